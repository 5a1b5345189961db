//! Keeping requests for a caller who states the same options again and again.

use super::Request;
use super::builder::{RequestBuilder, Subject};
use super::files::Given;
use crate::error::Result;

/// Enough for the replicates of an integral, or for every sampler of a renderer.
const MOST_TABLES: usize = 64;
const MOST_TABLE_BYTES: usize = 128 << 20;

/// A longer file is parsed for every request, rather than kept for comparison.
const MOST_FILE_BYTES: u64 = 8 << 20;

/// How many of these requests, which come with the last used first, are worth keeping a table for.
pub(crate) fn recent_tables<'a>(requests: impl Iterator<Item = &'a Request>) -> usize {
    let mut bytes_before = 0;
    let fits = |request: &&Request| {
        let has_room = bytes_before < MOST_TABLE_BYTES;
        bytes_before += size_of_val(request.table());
        has_room
    };
    requests.take(MOST_TABLES).take_while(fits).count()
}

/// The requests that were built last. It is for callers that are given options with every call,
/// such as a binding for another language.
///
/// A request that comes from here again has the same table, so a GPU need not upload it again.
///
/// ```
/// use cuqmc::internal::{RequestCache};
/// use cuqmc::{Family, Request};
///
/// let (mut cache, halton) = (RequestCache::new(), Request::points(Family::Halton).count(64));
/// let first = cache.find(halton.clone()).or_else(|miss| miss.build().map(|it| cache.keep(it)))?;
/// let later = cache.find(halton.start(64)).ok().unwrap();
/// assert!(later.start() == 64 && std::ptr::eq(later.table(), first.table()));
/// # Ok::<(), cuqmc::Error>(())
/// ```
#[derive(Debug, Default)]
pub struct RequestCache {
    /// The last used is last.
    kept: Vec<Built>,
}

/// All that decides a request, but for its range.
#[derive(Debug, PartialEq)]
struct Key {
    options: RequestBuilder,
    /// What the files that the options name hold. A file's time would not show a quick change.
    files: Vec<Vec<u8>>,
}

/// Options that a [`RequestCache`] has no request for. Building one may take long, and is a step of
/// its own so that the cache need not be locked meanwhile.
#[derive(Debug)]
pub struct Miss(Box<(RequestBuilder, Option<Key>)>);

/// A request for a [`RequestCache`] to keep.
#[derive(Debug)]
pub struct Built {
    request: Request,
    key: Option<Key>,
}

impl RequestCache {
    /// An empty one.
    pub const fn new() -> Self {
        Self { kept: Vec::new() }
    }

    /// What these options would build, if a kept request differs from it only in its range.
    pub fn find(&mut self, options: RequestBuilder) -> Result<Request, Miss> {
        let key = Key::of(&options);
        if let Some(place) = self.kept.iter().rposition(|kept| kept.key == key)
            // For a range that is refused, building gives the full reason.
            && let Ok(request) = self.kept[place].request.with_range(options.start, options.count_or_one())
        {
            self.kept[place..].rotate_left(1);
            return Ok(request);
        }
        Err(Miss(Box::new((options, key))))
    }

    /// Keeps a request in place of those that were used longest ago, and returns it.
    pub fn keep(&mut self, built: Built) -> Request {
        let request = built.request.clone();
        if built.key.is_some() {
            self.kept.push(built);
            let recent = recent_tables(self.kept.iter().rev().map(|kept| &kept.request));
            self.kept.drain(..self.kept.len() - recent);
        }
        request
    }
}

impl Miss {
    /// See [`RequestBuilder::build`].
    pub fn build(self) -> Result<Built> {
        let (options, key) = *self.0;
        Ok(Built { request: options.build()?, key })
    }
}

impl Key {
    /// `None` if a file is too long, or cannot be read twice.
    fn of(options: &RequestBuilder) -> Option<Self> {
        let paths = [
            options.generator.as_ref().and_then(Given::path),
            options.permutations.as_ref().and_then(Given::path),
            options.tiles.as_ref().and_then(Given::path),
        ];
        let mut files = Vec::new();
        // A path that leads nowhere is a generator's name, or will be refused.
        for (path, file) in
            paths.into_iter().flatten().filter_map(|it| Some((it, it.metadata().ok()?)))
        {
            if !file.is_file() || file.len() > MOST_FILE_BYTES {
                return None;
            }
            files.push(std::fs::read(path).ok()?);
        }
        // A pixel sampler may plan for its count, and cares whether it starts at 0.
        let (start, count) = match options.subject {
            Subject::Pixels(_) => (options.start.min(1), options.count),
            Subject::Points(_) => (0, None),
        };
        Some(Self { options: RequestBuilder { start, count, ..options.clone() }, files })
    }
}
