//! From keywords to the options of a request.

use cuqmc::{Family, Request, RequestBuilder as Builder};
use pyo3::prelude::*;

use crate::generator::Choice;
use crate::keywords::{Keywords, named, one_or_more, path, table, tuple, whole};

/// A request's options, and the warnings about a generator file that was read for them.
pub type Options = (Builder, Vec<String>);

pub fn points(keywords: &mut Keywords) -> PyResult<Options> {
    let family: Family = keywords.take("sequence", named)?.unwrap_or_default();
    let builder = Request::points(family)
        .count(keywords.require("count", whole)?)
        .maybe(keywords.take("order", named)?, Builder::order)
        .maybe(keywords.take("part", tuple)?, |builder, [part, of]| builder.part(part, of))
        .maybe(keywords.take("base", whole)?, Builder::base)
        .maybe(keywords.take("interlace", whole)?, Builder::interlace);
    let with_permutations = |value: &Bound<PyAny>| match path(value) {
        Ok(path) => Ok(builder.clone().permutations_file(path)),
        Err(_) => Ok(builder.clone().permutations(table(value)?)),
    };
    let builder = keywords.take("permutations", with_permutations)?.unwrap_or(builder);
    let is_one_request = !keywords.has("replicates")?;
    randomisation(output(builder, keywords)?, keywords, is_one_request)
}

pub fn pixels(keywords: &mut Keywords) -> PyResult<Options> {
    let is_one_request = !keywords.has("replicates")?;
    let (builder, warnings) = sampler(keywords, is_one_request)?;
    let [width, height] = keywords.require("size", tuple)?;
    let builder = builder
        .size(width, height)
        .count(keywords.require("spp", whole)?)
        .maybe(keywords.take("declared_spp", whole)?, Builder::declared_count)
        .maybe(keywords.take("window", tuple)?, |builder, [x, y, w, h]| builder.window(x, y, w, h));
    Ok((output(builder, keywords)?, warnings))
}

/// A pixel sampler, without the samples that are wanted of it.
pub fn sampler(keywords: &mut Keywords, is_one_request: bool) -> PyResult<Options> {
    let builder = Request::pixels(keywords.take("sampler", named)?.unwrap_or_default())
        .maybe(keywords.take("instances", whole)?, Builder::instances)
        .maybe(keywords.take("tiles", path)?, Builder::tiles_file)
        .maybe(keywords.take("domain", one_or_more)?, |builder, keys| builder.domain(&keys));
    randomisation(builder, keywords, is_one_request)
}

/// A generator's file is read here if several requests will share it. One request reads its file
/// itself, and so a later call can tell that nothing has changed.
fn randomisation(
    builder: Builder,
    keywords: &mut Keywords,
    is_one_request: bool,
) -> PyResult<Options> {
    let builder = builder
        .maybe(keywords.take("seed", whole)?, Builder::seed)
        .maybe(keywords.take("scramble", named)?, Builder::scramble)
        .fold(keywords.flag("fold")?);
    let with_generator = |value: &Bound<PyAny>| {
        if is_one_request && let Ok(path) = path(value) {
            return Ok((builder.clone().generator_named(path), Vec::new()));
        }
        Ok(match Choice::new(value)? {
            Choice::Name(name) => (builder.clone().generator_named(name), Vec::new()),
            Choice::Value(generator, warnings) => (builder.clone().generator(generator), warnings),
        })
    };
    Ok(keywords.take("generator", with_generator)?.unwrap_or((builder, Vec::new())))
}

fn output(builder: Builder, keywords: &mut Keywords) -> PyResult<Builder> {
    Ok(builder
        .dimensions(keywords.require("dims", whole)?)
        .maybe(keywords.take("start", whole)?, Builder::start)
        .maybe(keywords.take("first_dim", whole)?, Builder::first_dimension)
        .maybe(keywords.take("layout", named)?, Builder::layout)
        .normal(keywords.flag("normal")?)
        .maybe(keywords.flag("fast_normal")?.then_some(true), Builder::fast_normal))
}
