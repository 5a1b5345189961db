//! Random access: what it costs to set a pixel up, and to draw four dimensions from it.

use anyhow::{Result, ensure};
use cuqmc::kernels::Quad;
use cuqmc::kernels::hash::child;
use cuqmc::{Family, Request, Sampler, reference};

use crate::bytes_of;
use crate::cases::{DIMENSIONS, IMAGE, curand_uniform, points};
use crate::sass::{Launch, Listing, address_of};

const THREADS: u32 = 512;
pub const INDICES: u32 = 1024;

/// The default sampler where the compiler can see that a dimension is inside the vector.
pub const BOUNDED: &str = "shifted-lattice, bounded";

/// Mean instructions, less the baseline's.
pub struct Draw {
    pub name: &'static str,
    /// The set-up and one draw of four dimensions.
    pub first: f64,
    /// Each further draw of four.
    pub further: f64,
}

impl Draw {
    pub fn set_up(&self) -> f64 {
        self.first - self.further
    }
}

/// A thread's pixel, and the index and group of one of its draws.
fn slot(thread: u32, draw: u32) -> Quad {
    let random = |field: u32, limit: u32| child(child(0, thread), field) % limit;
    Quad([
        random(0, IMAGE[0]),
        random(1, IMAGE[1]),
        random(2 + 2 * draw, INDICES),
        random(3 + 2 * draw, DIMENSIONS / 4),
    ])
}

/// The reference's four values for a slot.
pub fn expected<T: cuqmc::Element + Default>(
    request: &Request,
    Quad([x, y, index, group]): Quad,
) -> Result<[T; 4]> {
    let mut one = request.with_range(index.into(), 1)?;
    if request.shape().len() == 4 {
        one = one.with_window(x, y, 1, 1)?;
    }
    let mut values = [T::default(); DIMENSIONS as usize];
    reference::fill(&one, &mut values)?;
    Ok(values.as_chunks().0[group as usize])
}

/// The mean count of the kernel that makes so many `draws`, each of which must store `expected`.
fn count(
    listing: &Listing,
    name: &str,
    draws: u32,
    request: &Request,
    expected: impl Fn(Quad) -> Result<[u32; 4]>,
) -> Result<f64> {
    count_slots(listing, name, draws, request, |slots, k| expected(slots[k]))
}

/// The same where what is stored in slot `k` may depend on all of the thread's slots.
pub fn count_slots(
    listing: &Listing,
    name: &str,
    draws: u32,
    request: &Request,
    expected: impl Fn(&[Quad], usize) -> Result<[u32; 4]>,
) -> Result<f64> {
    let slots: Vec<Quad> = (0..THREADS * draws).map(|k| slot(k / draws, k % draws)).collect();
    let words = [address_of(0), address_of(1), request.table().len() as u64].map(u64::to_le_bytes);
    let kernel = format!("{}_{name}", if draws == 1 { "one" } else { "two" });
    let launch = Launch {
        listing,
        kernel: &kernel,
        blocks: 1,
        block_size: THREADS,
        parameters: [words.as_flattened(), bytes_of(request.settings())].concat(),
        buffers: &[bytes_of(&slots[..]), bytes_of(request.table())],
    };
    let mut instructions = 0;
    for (thread, slots) in (0..).zip(slots.chunks(draws as usize)) {
        let mut trace = launch.run(thread)?;
        trace.stores.sort_unstable();
        let stored: Vec<u32> = trace.stores.iter().map(|&(_, value)| value).collect();
        let wanted = (0..slots.len()).map(|k| expected(slots, k)).collect::<Result<Vec<_>>>()?;
        ensure!(
            stored == wanted.as_flattened(),
            "{kernel} stores {stored:x?} for {slots:?}, not {wanted:x?}"
        );
        instructions += trace.instructions;
    }
    Ok(instructions as f64 / f64::from(THREADS))
}

pub fn baseline(peers: &Listing, draws: u32) -> Result<f64> {
    count(peers, "baseline", draws, &Request::points(Family::Lattice).build()?, |slot| Ok(slot.0))
}

pub fn ours(probes: &Listing, peers: &Listing) -> Result<Vec<Draw>> {
    let baselines = [baseline(peers, 1)?, baseline(peers, 2)?];
    let image = |sampler| Request::pixels(sampler).size(IMAGE[0], IMAGE[1]);
    let default = Sampler::default();
    let built_in = [(default.name(), "built_in"), (BOUNDED, "bounded")];
    let built_in = built_in.map(|(name, probe)| (name, Some(probe), image(default)));
    let others = Sampler::all().filter(|&sampler| sampler != default);
    let pixels = others.map(|sampler| (sampler.name(), None, image(sampler)));
    let families = [Family::Sobol, Family::Lattice, Family::Halton];
    let points = families.map(|family| (family.name(), None, points(family)));
    let cases = built_in.into_iter().chain(pixels).chain(points);
    let draws = cases.map(|(name, probe, builder)| {
        let request = builder.count(INDICES.into()).dimensions(DIMENSIONS).build()?;
        let probe = probe.unwrap_or(request.kernel());
        let wanted = |slot| Ok(expected(&request, slot)?.map(f32::to_bits));
        let first = count(probes, probe, 1, &request, wanted)? - baselines[0];
        let both = count(probes, probe, 2, &request, wanted)? - baselines[1];
        Ok(Draw { name, first, further: both - first })
    });
    draws.collect()
}

/// cuRAND's instructions a coordinate to initialise and draw.
pub fn curand(peers: &Listing) -> Result<f64> {
    let request = points(Family::Sobol).order(cuqmc::Order::Gray).dimensions(DIMENSIONS).build()?;
    let wanted = |slot| Ok(expected(&request, slot)?.map(curand_uniform));
    Ok((count(peers, "curand", 1, &request, wanted)? - baseline(peers, 1)?) / 4.0)
}
