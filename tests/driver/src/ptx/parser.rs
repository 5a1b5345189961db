//! The directives of a module: its header, variables and function signatures.

use super::tokens::Tokens;
use super::{Definition, Initial, Linkage, Operand, Space, Type, Unit, Variable, body};
use crate::error::{Result, bail, ensure, error};

pub fn parse(text: &str) -> Result<Unit<'_>> {
    ensure!(text.is_ascii(), InvalidPtx, "PTX is ASCII text");
    let mut tokens = Tokens::new(text);
    unit(&mut tokens).map_err(|error| error.at(format_args!("line {}", tokens.line)))
}

fn unit<'a>(tokens: &mut Tokens<'a>) -> Result<Unit<'a>> {
    let mut unit = header(tokens)?;
    while !tokens.next.is_empty() {
        let linkage = match tokens.next {
            ".visible" => Linkage::Visible,
            ".weak" | ".common" => Linkage::Weak,
            ".extern" => Linkage::Extern,
            _ => Linkage::Private,
        };
        if linkage != Linkage::Private {
            tokens.take();
        }
        match tokens.take() {
            ".file" => tokens.skip_line(),
            ".section" => tokens.skip_past("}")?,
            kind @ (".entry" | ".func") => {
                let mut function = signature(tokens, linkage, kind == ".entry")?;
                if !tokens.eat(";") {
                    body::parse(tokens, &mut function, &mut unit.variables)?;
                }
                unit.functions.push(function);
            }
            space @ (".global" | ".const" | ".shared") => {
                unit.variables.push(Variable { linkage, ..variable(tokens, space)? });
                tokens.expect(";")?;
            }
            other => bail!(InvalidPtx, "unknown directive `{other}`"),
        }
    }
    Ok(unit)
}

fn header<'a>(tokens: &mut Tokens<'a>) -> Result<Unit<'a>> {
    tokens.expect(".version")?;
    let version = tokens.take().replace('.', "").parse();
    tokens.expect(".target")?;
    let target = tokens.take().strip_prefix("sm_").and_then(|number| number.parse().ok());
    let (Ok(version), Some(target)) = (version, target) else {
        bail!(InvalidPtx, "expected `.version N.N` and `.target sm_NN`");
    };
    if tokens.eat(",") {
        tokens.expect("debug")?;
    }
    tokens.expect(".address_size")?;
    tokens.expect("64")?;
    Ok(Unit { version, target, ..Unit::default() })
}

fn signature<'a>(
    tokens: &mut Tokens<'a>,
    linkage: Linkage,
    is_entry: bool,
) -> Result<Definition<'a>> {
    let mut function = Definition {
        linkage,
        is_entry,
        results: parameters(tokens)?,
        name: tokens.name()?,
        parameters: parameters(tokens)?,
        max_threads: None,
        required_block: None,
        scopes: Vec::new(),
        statements: Vec::new(),
    };
    while tokens.next.starts_with('.') {
        match tokens.take() {
            ".noreturn" => {}
            ".maxntid" => function.max_threads = Some(extents(tokens)?.iter().product()),
            ".reqntid" => function.required_block = Some(extents(tokens)?),
            ".minnctapersm" | ".maxnreg" => drop(tokens.integer()?),
            other => bail!(InvalidPtx, "unknown directive `{other}`"),
        }
    }
    Ok(function)
}

fn extents(tokens: &mut Tokens) -> Result<[u32; 3]> {
    let mut extents = [1; 3];
    for extent in &mut extents {
        *extent = tokens.integer()?.min(1024) as u32;
        if !tokens.eat(",") {
            break;
        }
    }
    Ok(extents)
}

fn parameters<'a>(tokens: &mut Tokens<'a>) -> Result<Vec<Variable<'a>>> {
    if !tokens.eat("(") {
        return Ok(Vec::new());
    }
    tokens.list(")", |tokens| {
        tokens.expect(".param")?;
        variable(tokens, ".param")
    })
}

pub fn scalar_type(tokens: &mut Tokens) -> Result<Type> {
    let token = tokens.take();
    token
        .strip_prefix('.')
        .and_then(Type::parse)
        .ok_or_else(|| error!(InvalidPtx, "unknown type `{token}`"))
}

/// A declaration, after the directive that names its space.
pub fn variable<'a>(tokens: &mut Tokens<'a>, space: &str) -> Result<Variable<'a>> {
    let space = Space::parse(&space[1..]).expect("the caller matched a space");
    let alignment = if tokens.eat(".align") { Some(tokens.integer()? as usize) } else { None };
    let element = scalar_type(tokens)?;
    let alignment = alignment.unwrap_or(element.size());
    ensure!(alignment.is_power_of_two(), InvalidPtx, "an alignment of {alignment}");
    // These describe what a pointer points to, not the parameter itself.
    if tokens.eat(".ptr") {
        let _ = tokens.eat(".global") || tokens.eat(".const");
        if tokens.eat(".align") {
            tokens.integer()?;
        }
    }
    let name = tokens.name()?;
    let mut count = Some(1);
    if tokens.eat("[") {
        count = if tokens.next == "]" { None } else { Some(tokens.integer()? as usize) };
        tokens.expect("]")?;
    }
    let initial = if !tokens.eat("=") {
        Vec::new()
    } else if tokens.eat("{") {
        tokens.list("}", initial)?
    } else {
        vec![initial(tokens)?]
    };
    let count = count.unwrap_or(initial.len());
    ensure!(initial.len() <= count, InvalidPtx, "too many values for `{name}`");
    let may_have_values = matches!(space, Space::Global | Space::Const);
    ensure!(may_have_values || initial.is_empty(), InvalidPtx, "`{name}` cannot be initialised");
    let size = count * element.size();
    Ok(Variable { name, linkage: Linkage::Private, space, element, alignment, size, initial })
}

fn initial<'a>(tokens: &mut Tokens<'a>) -> Result<Initial<'a>> {
    if tokens.eat("generic") {
        tokens.expect("(")?;
        let name = tokens.name()?;
        tokens.expect(")")?;
        return Ok(Initial { value: Operand::Name(name, tokens.offset()?), shift: 0 });
    }
    match tokens.operand()? {
        Operand::Integer(mask @ 1..) if tokens.eat("(") => {
            let value = initial(tokens)?.value;
            tokens.expect(")")?;
            Ok(Initial { value, shift: mask.trailing_zeros() })
        }
        value => Ok(Initial { value, shift: 0 }),
    }
}
