//! What a request allows, but its author probably did not mean.

use std::collections::HashMap;
use std::ops::Range;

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
    /// A sequence is evenly spread at the powers of this number.
    base: Option<u64>,
}

impl Warnings {
    pub fn new(
        entry: &Entry,
        options: &Options,
        whole_set: Option<u64>,
        of_files: Vec<String>,
    ) -> Self {
        let vector = match &options.extras.generator {
            Some(Generator::Lattice(lattice)) => Some(lattice),
            _ => None,
        };
        let found = [
            vector.and_then(|vector| even_components(vector, &options.dimensions)),
            vector.and_then(|vector| repeated_components(vector, &options.dimensions)),
        ];
        let standing = of_files.into_iter().chain(found.into_iter().flatten()).collect();
        Self { standing, whole_set, base: base(entry, options) }
    }

    /// All the warnings about one block.
    pub fn list(&self, source: &Source, block: &Block, normal: bool) -> Vec<String> {
        let found = [
            past_the_points(source, block),
            (self.whole_set.and_then(|points| part_of_a_set(points, block)))
                .or_else(|| uneven_count(self.base?, block)),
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

/// The components that the request uses, with their dimensions.
fn used(vector: &Lattice, dimensions: &Range<u32>) -> impl Iterator<Item = (usize, u64)> {
    let components = vector.components().iter().copied().enumerate();
    // A pixel sampler's dimensions past the vector's end go through it again.
    let start = if dimensions.end as usize > components.len() { 0 } else { dimensions.start };
    components.take(dimensions.end as usize).skip(start as usize)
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

/// Of the sequences, only Halton's takes no generator, and it has no count that is best.
fn base(entry: &Entry, options: &Options) -> Option<u64> {
    let has_one = !entry.is_per_pixel() && entry.takes.contains(&Extra::Generator);
    has_one.then(|| match &options.extras.generator {
        Some(Generator::Net(net)) => net.base().into(),
        _ => 2,
    })
}

/// A later start may well complete an even count.
fn uneven_count(base: u64, &Block { first, count, .. }: &Block) -> Option<String> {
    let below = base.pow(count.ilog(base));
    (first == 0 && below != count).then(|| {
        let name = if base == 2 { "two".to_owned() } else { base.to_string() };
        format!(
            "the count {count} is no power of {name}, so the points are unevenly spread, and the \
             error may be many times that of {below} or {} points; use such a count",
            u128::from(below) * u128::from(base)
        )
    })
}

fn origin(source: &Source, block: &Block) -> Option<String> {
    let (coordinate, index) =
        (source.reference(block.x, block.y), source.enumeration().index(block.first));
    let is_origin = block.dimension_range().take(8).all(|j| coordinate(index, j) == 0);
    is_origin.then(|| {
        "the first point is the origin, whose normal deviate is below -6 in every dimension, and \
         that can dominate an average; randomise with a seed, and name no fixed scramble"
            .to_owned()
    })
}
