//! Requests that may start at a later sample, whatever their sampler.

use cuqmc::{Request, RequestBuilder, Sampler};

/// A request for a sampler that plans for this many samples, if it plans at all.
pub fn planning(sampler: Sampler, total: u32) -> RequestBuilder {
    let declared = sampler.takes_declared_count().then_some(total);
    Request::pixels(sampler).maybe(declared, RequestBuilder::declared_count)
}
