//! What a request allows, but its author probably did not mean.

use std::collections::HashMap;
use std::ops::Range;

use cuqmc_kernels::Scramble;
use cuqmc_tables::RENDER;

use super::checks::largest_index;
use crate::block::Block;
use crate::generator::{Generator, Lattice};
use crate::samplers::definition::{Extra, Options};
use crate::samplers::source::{Entry, Source};

/// What is known once the options are, and stays true of every range and window.
#[derive(Debug)]
pub(super) struct Warnings {
    standing: Vec<String>,
    whole_set: Option<u64>,
}

/// What the caller said, beside the sampler's own options.
pub(super) struct Stated {
    pub declared_count: Option<u32>,
    pub start: u64,
    pub is_in_domain: bool,
    /// See [`whole_set`].
    pub whole_set: Option<u64>,
}

impl Warnings {
    pub fn new(entry: &Entry, options: &Options, stated: &Stated, of_files: Vec<String>) -> Self {
        let vector = match &options.extras.generator {
            Some(Generator::Lattice(lattice)) => Some(lattice),
            _ => None,
        };
        let found = [
            // The seed also chooses a domain's key.
            unused_seed(options).filter(|_| !stated.is_in_domain),
            declared_count(entry, options, stated),
            past_the_vector(entry, options),
            vector.and_then(|vector| even_components(vector, &options.dimensions)),
            vector.and_then(|vector| repeated_components(vector, &options.dimensions)),
        ];
        let standing = of_files.into_iter().chain(found.into_iter().flatten()).collect();
        Self { standing, whole_set: stated.whole_set }
    }

    /// All the warnings about one block.
    pub fn list(&self, source: &Source, block: &Block, normal: bool) -> Vec<String> {
        let found = [
            past_the_points(source, block),
            self.whole_set.and_then(|points| part_of_a_set(points, block)),
            normal.then(|| origin(source, block)).flatten(),
        ];
        self.standing.iter().cloned().chain(found.into_iter().flatten()).collect()
    }
}

/// The number of points of a polynomial lattice, which are evenly spread only all together.
pub(super) fn whole_set(generator: Option<&Generator>) -> Option<u64> {
    match generator {
        Some(Generator::Net(net)) if net.is_polynomial_lattice() => net.last_index().checked_add(1),
        _ => None,
    }
}

/// A sequence refuses this. A pixel sampler does not, because earlier releases accepted it.
fn unused_seed(options: &Options) -> Option<String> {
    (options.seed.is_some() && options.scramble == Some(Scramble::None)).then(|| {
        format!(
            "the seed has no effect on {} with the scramble `none`; leave out one of them",
            options.name
        )
    })
}

fn declared_count(entry: &Entry, options: &Options, stated: &Stated) -> Option<String> {
    let (name, start) = (options.name, stated.start);
    match (entry.takes.contains(&Extra::DeclaredCount), stated.declared_count) {
        (false, Some(_)) => Some(format!(
            "the declared count has no effect on {name}, whose samples are the same for every \
             count; leave it out"
        )),
        (true, None) if start > 0 => Some(format!(
            "{name} starts after sample 0, but plans for only this request's {} samples per \
             pixel, so it does not continue the earlier ones evenly; give every request the \
             total as its declared count",
            options.settings.samples
        )),
        _ => None,
    }
}

/// Only pixel samplers get this far: a sequence refuses dimensions that it does not have.
fn past_the_vector(entry: &Entry, options: &Options) -> Option<String> {
    let length = options.extras.generator.as_ref().map_or(4 * RENDER.len(), Generator::dimensions);
    let has_vector = entry.is_per_pixel() && entry.takes.contains(&Extra::Generator);
    (has_vector && options.dimensions.end as usize > length).then(|| {
        format!(
            "dimension {} is past the generator vector, which has {length} components; {} goes on \
             with hashed ones, and some pairs of those are strongly correlated or even equal; use \
             a longer vector, or take further dimensions from another domain",
            options.dimensions.end - 1,
            options.name
        )
    })
}

/// The components that the request uses, with their dimensions.
fn used(vector: &Lattice, dimensions: &Range<u32>) -> impl Iterator<Item = (usize, u64)> {
    let components = vector.components().iter().copied().enumerate();
    components.take(dimensions.end as usize).skip(dimensions.start as usize)
}

fn even_components(vector: &Lattice, dimensions: &Range<u32>) -> Option<String> {
    let mut even = used(vector, dimensions).filter(|(_, component)| component % 2 == 0);
    let (dimension, component) = even.next()?;
    let others = match even.count() {
        0 => String::new(),
        count => format!(", like {count} more"),
    };
    Some(format!(
        "the generator's component {component} in dimension {dimension} is even{others}, so that \
         dimension repeats its values; use a vector of odd components, built for a power of two"
    ))
}

fn repeated_components(vector: &Lattice, dimensions: &Range<u32>) -> Option<String> {
    let mut first_use = HashMap::new();
    used(vector, dimensions).find_map(|(dimension, component)| {
        let earlier = first_use.insert(component, dimension)?;
        Some(format!(
            "dimensions {earlier} and {dimension} both have the component {component}, so they \
             move together; use fewer dimensions, or a vector of distinct components"
        ))
    })
}

fn past_the_points(source: &Source, block: &Block) -> Option<String> {
    let last = largest_index(block, source.enumeration());
    let points = source.limits().built_for.filter(|&points| last >= points)?;
    Some(format!(
        "index {last} is past the {points} points that the generator vector was built for; the \
         points are valid, but may fill the cube less evenly"
    ))
}

fn part_of_a_set(points: u64, block: &Block) -> Option<String> {
    (block.count < points).then(|| {
        format!(
            "the generator is a polynomial lattice of {points} points, and {} of them may cover \
             only a corner of the cube; use all {points}, or a generator built for fewer",
            block.count
        )
    })
}

fn origin(source: &Source, block: &Block) -> Option<String> {
    let (coordinate, index) =
        (source.reference(block.x, block.y), source.enumeration().index(block.first));
    let is_origin = block.dimension_range().take(8).all(|j| coordinate(index, j) == 0);
    is_origin.then(|| {
        "the first point is the origin, whose normal deviate is -6.34 in every dimension, and \
         that can dominate an average; randomise with a seed, or start at 1"
            .to_owned()
    })
}
