//! The limits of a request. Each message names the value, the limit and the way out.

use cuqmc_kernels::pixel::MAX_SIDE;
use cuqmc_kernels::sequence::Enumeration;
use cuqmc_kernels::{Scramble, Settings};

use super::builder::RequestBuilder;
use crate::block::Block;
use crate::error::{Result, require};
use crate::samplers::source::{Entry, Source};

/// See [`Request::MAX_LEN`](crate::Request::MAX_LEN).
pub(super) const MAX_LEN: u64 = 1 << 48;

pub(super) fn window(block: &Block, settings: &Settings) -> Result<()> {
    let (image_width, image_height) = (settings.width, settings.height);
    require!(
        [image_width, image_height].iter().all(|side| (1..=MAX_SIDE).contains(side)),
        "the image is {image_width}x{image_height}; each side must be 1 to {MAX_SIDE}"
    );
    let Block { x, y, width, height, .. } = *block;
    require!(
        width > 0 && height > 0,
        "the window is {width}x{height}; each side must be at least 1"
    );
    let inside =
        |start: u32, len: u32, side: u32| start.checked_add(len).is_some_and(|end| end <= side);
    require!(
        inside(x, width, image_width) && inside(y, height, image_height),
        "the window {x},{y},{width},{height} reaches outside the {image_width}x{image_height} \
         image; move it, or give a larger size"
    );
    Ok(())
}

/// What can be refused before any table is built.
pub(super) fn extent(block: &Block, per_pixel: bool) -> Result<()> {
    let Block { first, count, .. } = *block;
    let (what, last, limit) = match per_pixel {
        true => ("samples per pixel", u32::MAX.into(), "2^32"),
        false => ("points", u64::MAX, "2^64"),
    };
    require!(count > 0, "0 {what} were asked for; ask for at least 1");
    require!(
        first.checked_add(count - 1).is_some_and(|end| end <= last),
        "{count} {what} from index {first} on would pass the last index, {limit} - 1; \
         lower the start or the count"
    );
    require!(
        !per_pixel || count <= last,
        "{count} {what} are too many at once; the limit is {last}"
    );
    Ok(())
}

/// Without a declared count, a sampler that needs one plans for the `undeclared` samples of its first
/// request. Later ones would not go on evenly from those: z-sobol's error grows more than tenfold.
pub(super) fn planned(block: &Block, name: &str, undeclared: Option<u64>) -> Result<()> {
    let Some(planned) = undeclared else { return Ok(()) };
    let last = block.last();
    require!(
        last < planned,
        "{name} arranges a pixel's samples by their total, and sample {last} is past the {planned} \
         that it knows of; give every pass the total as its declared count"
    );
    Ok(())
}

/// Refuses more than a back end can count.
pub(super) fn length(block: &Block) -> Result<()> {
    let len = block.shape().iter().map(|&extent| u128::from(extent)).product::<u128>();
    require!(
        len <= u128::from(MAX_LEN).min(isize::MAX as u128),
        "{len} coordinates are too many; the limit is 2^48 a request, so ask for them in parts"
    );
    Ok(())
}

pub(super) fn range(block: &Block, source: &Source) -> Result<()> {
    extent(block, source.entry().is_per_pixel())?;
    let (last, last_position) = (block.last(), source.enumeration().last_position());
    require!(
        last <= last_position,
        "point {last} of this part has an index past 2^64 - 1; its last point is {last_position}"
    );
    let (index, last_index) =
        (largest_index(block, source.enumeration()), source.limits().last_index);
    require!(
        index <= last_index,
        "index {index} is past the last that this generator defines, {last_index}; \
         lower the start or the count, or use a larger generator"
    );
    Ok(())
}

/// Gray order wanders through the whole power of two that holds the last position.
pub(crate) fn largest_index(block: &Block, enumeration: &Enumeration) -> u64 {
    let last = block.last();
    match last.checked_ilog2() {
        Some(top) if enumeration.is_gray() => {
            enumeration.index(0xaaaa_aaaa_aaaa_aaaa >> (63 - top))
        }
        _ => enumeration.index(last),
    }
}

/// The scramble that the caller's choice and seed come to. Unscrambled points start at the origin,
/// and some of their dimensions move together, so a sequence gives them only on demand.
pub(super) fn scramble(entry: &Entry, name: &str, options: &RequestBuilder) -> Result<Scramble> {
    let seeded = options.seed.is_some();
    let Some(scramble) = options.scramble else {
        let is_scrambled = seeded || !(entry.is_per_pixel() || options.permutations.is_some());
        return Ok(entry.scrambles.first().copied().filter(|_| is_scrambled).unwrap_or_default());
    };
    require!(!entry.scrambles.is_empty(), "{name} has no choice of scramble; leave it out");
    let names: Vec<&str> = entry.scrambles.iter().map(|scramble| scramble.name()).collect();
    require!(
        scramble == Scramble::None || entry.scrambles.contains(&scramble),
        "{name} has no scramble `{}`; use none, {}",
        scramble.name(),
        names.join(", ")
    );
    require!(
        !seeded || scramble.is_seeded(),
        "the scramble `{}` would ignore the seed; drop the seed, or use `{}`",
        scramble.name(),
        names[0]
    );
    Ok(scramble)
}
