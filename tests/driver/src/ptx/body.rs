//! A function's body: nested scopes of declarations, labels and instructions.

use super::parser::{scalar_type, variable};
use super::tokens::Tokens;
use super::{Definition, Scope, Statement, Variable};
use crate::error::{Result, ensure};

/// Shared variables outlive a call, so they join the module's `variables`.
pub fn parse<'a>(
    tokens: &mut Tokens<'a>,
    function: &mut Definition<'a>,
    variables: &mut Vec<Variable<'a>>,
) -> Result {
    let Definition { scopes, statements, .. } = function;
    tokens.expect("{")?;
    scopes.push(Scope::default());
    let mut open = Some(0);
    while let Some(scope) = open {
        if tokens.eat("{") {
            scopes.push(Scope { parent: open, ..Scope::default() });
            open = Some(scopes.len() - 1);
        } else if tokens.eat("}") {
            open = scopes[scope].parent;
        } else if tokens.eat(".reg") {
            registers(tokens, &mut scopes[scope])?;
        } else if tokens.eat(".loc") {
            tokens.skip_line();
        } else if tokens.eat(".pragma") {
            tokens.skip_past(";")?;
        } else if let space @ (".local" | ".param" | ".shared") = tokens.next {
            tokens.take();
            let home =
                if space == ".shared" { &mut *variables } else { &mut scopes[scope].variables };
            home.push(variable(tokens, space)?);
            tokens.expect(";")?;
        } else {
            let guard = if tokens.eat("@") { Some(tokens.operand()?) } else { None };
            let (name, line) = (tokens.name()?, tokens.line);
            if guard.is_none() && tokens.eat(":") {
                label(tokens, name, statements.len(), &mut scopes[scope])?;
            } else {
                let operands = tokens.list(";", Tokens::operand)?;
                statements.push(Statement { line, scope, guard, opcode: name, operands });
            }
        }
    }
    Ok(())
}

fn registers<'a>(tokens: &mut Tokens<'a>, scope: &mut Scope<'a>) -> Result {
    let ty = scalar_type(tokens)?;
    tokens.list(";", |tokens| {
        let name = tokens.name()?;
        if tokens.eat("<") {
            scope.register_ranges.insert(name, (ty, tokens.integer()?));
            tokens.expect(">")
        } else {
            scope.registers.insert(name, ty);
            Ok(())
        }
    })?;
    Ok(())
}

fn label<'a>(
    tokens: &mut Tokens<'a>,
    name: &'a str,
    position: usize,
    scope: &mut Scope<'a>,
) -> Result {
    if tokens.eat(".branchtargets") {
        scope.branch_tables.insert(name, tokens.list(";", Tokens::name)?);
    } else if tokens.eat(".callprototype") {
        // Each call is checked against the function that it reaches instead.
        tokens.skip_past(";")?;
    } else {
        let is_new = scope.labels.insert(name, position).is_none();
        ensure!(is_new, InvalidPtx, "the label `{name}` is defined twice");
    }
    Ok(())
}
