//! What paths cost beside plain draws, for the default sampler.

use anyhow::Result;
use cuqmc::kernels::Quad;
use cuqmc::{Request, Sampler};

use crate::cases::{DIMENSIONS, IMAGE};
use crate::draws::{INDICES, baseline, count_slots, expected};
use crate::sass::Listing;

pub struct Paths {
    /// For draws of 1, 2 and 4 dimensions: that width, and the instructions per coordinate of a
    /// plain draw and of a path's.
    pub draws: Vec<(u32, f64, f64)>,
    /// A new domain, with its first coordinate.
    pub domain: f64,
}

pub fn ours(probes: &Listing, peers: &Listing) -> Result<Paths> {
    let image = Request::pixels(Sampler::default()).size(IMAGE[0], IMAGE[1]);
    let image = image.count(INDICES.into()).dimensions(DIMENSIONS);
    let plain = image.clone().build()?;
    let one_later = image.clone().first_dimension(4).build()?;
    let loads_and_stores = baseline(peers, 2)? - baseline(peers, 1)?;

    // The cost of the second slot, which `second` gives from the first slot and its own group.
    let further = |name: &str, second: &dyn Fn(Quad, u32) -> Result<[f32; 4]>| {
        let wanted = |slots: &[Quad], k: usize| {
            let values =
                if k == 0 { expected(&plain, slots[0]) } else { second(slots[0], slots[1].0[3]) };
            Ok(values?.map(f32::to_bits))
        };
        let [one, two] = [1, 2].map(|draws| count_slots(probes, name, draws, &plain, wanted));
        anyhow::Ok(two? - one? - loads_and_stores)
    };
    let mut draws = Vec::new();
    for width in [1, 2, 4] {
        let any_group = |Quad([x, y, i, _]), group| expected(&plain, Quad([x, y, i, group]));
        let drawn = further(&format!("draw_{width}"), &any_group)?;
        let next = further(&format!("next_{width}"), &|first, _| expected(&one_later, first))?;
        draws.push((width, drawn / 4.0, next / 4.0));
    }
    let in_domain = |Quad([x, y, i, _]), key| {
        let [first, ..] = expected(&image.clone().domain(&[key]).build()?, Quad([x, y, i, 0]))?;
        Ok([first; 4])
    };
    Ok(Paths { draws, domain: further("domain", &in_domain)? })
}
