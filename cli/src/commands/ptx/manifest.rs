//! What a host in another language needs to launch the kernels, taken from their Rust types and
//! lists. A test holds it to the PTX.

use std::mem::offset_of;

use cuqmc::kernels::gpu::{ABI_VERSION, Job};
use cuqmc::kernels::{Quad, Settings, with_pixel_samplers, with_sequences};
use cuqmc::ptx::Launch;
use cuqmc::{Dtype, Scramble};
use serde_json::{Map, Value, json};

const LAUNCH_RULES: &[&str] = &[
    "Any grid and block shape works, with no shared memory. launch.threads says how many threads suit a job.",
    "table is aligned to 16 bytes, and may be null if table_quads is 0.",
    "out is aligned to its type. With 16 bytes, and dimensions a multiple of 4, stores have 128 bits.",
    "A kernel writes nothing if out_bytes is too small, out is misaligned, or the job is past a limit.",
    "A job has at most 2^30 pixels, 2^31 values for each pixel or sequence, and fewer than 2^24 dimensions.",
    "The domain kernels read the domain's hashed key from settings.domain_key.",
    "Zero is the default of every field of settings and job.",
];

/// Each kind of entry, and the shape of what it writes.
const PIXEL_KINDS: &[(&str, &str)] = &[
    ("fill_pixels", "dtype[height][width][count][dimensions]"),
    ("fill_planes", "dtype[count][dimensions][height][width]"),
    ("normal_pixels", "as fill_pixels, with exact normal deviates in f32 or f64"),
    ("normal_planes", NORMAL_PLANES),
    ("integrate", "u64[height][width]"),
    ("domain_fill", "as fill_pixels, or as fill_planes if settings.domain_in_planes is 1"),
    ("domain_normal", "as domain_fill, with exact normal deviates in f32 or f64"),
    ("domain_integrate", "u64[height][width]"),
];
const SEQUENCE_KINDS: &[(&str, &str)] = &[
    ("fill_points", "dtype[count][dimensions]"),
    ("fill_planes", "dtype[dimensions][count]"),
    ("normal_points", "as fill_points, with exact normal deviates in f32 or f64"),
    ("normal_planes", NORMAL_PLANES),
];
const NORMAL_PLANES: &str = "as fill_planes, with exact normal deviates in f32 or f64";
const CONVERSIONS: &[(&str, &str)] = &[
    ("u32_to_f32", "f32[count], in place"),
    ("u32_to_f32_clz", "f32[count], in place"),
    ("u32_to_normal_f32", "f32[count], in place"),
    ("f64_to_normal_f64", "f64[count], in place"),
];

/// The table of a struct's fields, and a function that reads those that are numbers.
macro_rules! fields {
    ($describe:ident, $values:ident, $Struct:ty { $($field:ident: $Type:ty),* } $($opaque:ident)*) => {
        fn $describe() -> Value {
            let sample = <$Struct>::default();
            let fields = [
                $(json!({
                    "name": stringify!($field),
                    "type": stringify!($Type),
                    "offset": offset_of!($Struct, $field),
                    "size": size_of_val::<$Type>(&sample.$field),
                }),)*
                $(json!({
                    "name": stringify!($opaque),
                    "type": "bytes",
                    "offset": offset_of!($Struct, $opaque),
                    "size": size_of_val(&sample.$opaque),
                }),)*
            ];
            json!({ "size": size_of::<$Struct>(), "fields": fields })
        }

        fn $values(value: &$Struct) -> (Value, String) {
            // SAFETY: the fields are integers, and leave no padding.
            let bytes = unsafe {
                std::slice::from_raw_parts(std::ptr::from_ref(value).cast::<u8>(), size_of::<$Struct>())
            };
            let hex = bytes.iter().map(|byte| format!("{byte:02x}")).collect();
            (json!({ $(stringify!($field): value.$field),* }), hex)
        }
    };
}

fields!(
    settings_fields,
    settings_values,
    Settings {
        key: u32,
        scramble: u32,
        samples: u32,
        instances: u32,
        width: u32,
        height: u32,
        domain_key: u32,
        domain_in_planes: u32
    }
);
fields!(job_fields, job_values, Job {
    first: u64, count: u64, x: u32, y: u32, width: u32, height: u32,
    first_dimension: u32, dimensions: u32, dtype: u32, fold: u32
} enumeration);

/// Lays parameters out as the driver does, each at the next multiple of its alignment.
macro_rules! parameters {
    ($($name:ident: $Type:ty = $type:literal),*) => {{
        let mut end: usize = 0;
        let mut place = |size: usize, alignment: usize| {
            end = end.next_multiple_of(alignment) + size;
            end - size
        };
        json!([$({
            "name": stringify!($name),
            "type": $type,
            "offset": place(size_of::<$Type>(), align_of::<$Type>()),
            "size": size_of::<$Type>(),
        }),*])
    }};
}

fn entries() -> Vec<Value> {
    macro_rules! names {
        ($(($module:ident, $Type:ident, $name:literal)),*) => { &[$((stringify!($module), $name)),*][..] };
    }
    let mut entries = Vec::new();
    for (samplers, kinds) in
        [(with_pixel_samplers!(names), PIXEL_KINDS), (with_sequences!(names), SEQUENCE_KINDS)]
    {
        for (module, sampler) in samplers {
            entries.extend(kinds.iter().map(|(kind, output)| {
                let name = format!("{kind}_{module}");
                json!({ "name": name, "sampler": sampler, "signature": "sampler", "output": output })
            }));
        }
    }
    let conversion = |(name, output): &(&str, &str)| json!({ "name": name, "signature": "conversion", "output": output });
    entries.extend(CONVERSIONS.iter().map(conversion));
    entries
}

pub fn entry_names() -> Vec<String> {
    let name = |entry: &Value| entry["name"].as_str().map(String::from);
    entries().iter().filter_map(name).collect()
}

pub fn manifest() -> Value {
    let scrambles = Scramble::ALL.iter().map(|&s| (s.name().to_owned(), json!(s as u32)));
    json!({
        "abi_version": ABI_VERSION,
        "abi_version_global": "cuqmc_abi_version",
        "entries": entries(),
        "signatures": {
            "sampler": parameters!(
                settings: Settings = "settings",
                job: Job = "job",
                table: u64 = "pointer",
                table_quads: u64 = "u64",
                out: u64 = "pointer",
                out_bytes: u64 = "u64"
            ),
            "conversion": parameters!(values: u64 = "pointer", count: u64 = "u64"),
        },
        "structs": { "settings": settings_fields(), "job": job_fields() },
        "quad_bytes": size_of::<Quad>(),
        "dtypes": { "f32": Job::F32, "f64": Job::F64, "f16": Job::F16, "bf16": Job::BF16, "u32": Job::U32, "fast_normal": Job::FAST_NORMAL },
        "scrambles": Map::from_iter(scrambles),
        "launch_rules": LAUNCH_RULES,
    })
}

/// The arguments of one launch. Each struct comes by field, and as its bytes.
pub fn launch(launch: &Launch, dtype: Dtype) -> Value {
    let request = &launch.request;
    let (settings, settings_hex) = settings_values(request.settings());
    let (job, job_hex) = job_values(&launch.job);
    json!({
        "entry": launch.entry,
        "settings": settings,
        "settings_hex": settings_hex,
        "job": job,
        "job_hex": job_hex,
        "table_quads": request.table().len(),
        "out_bytes": request.len() * dtype.size(),
        "shape": request.shape(),
        "threads": launch.threads,
        "then": launch.then,
    })
}
