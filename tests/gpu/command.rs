//! `cuqmc ptx`, and the other commands on a GPU.

use std::collections::BTreeSet;
use std::process::{Command, Output};

use cuqmc::kernels::tables::words;
use cuqmc::ptx::{Launch, SAMPLERS};
use cuqmc::{Dtype, Request};
use serde_json::Value;

use crate::driver::cuqmc;

pub fn json(command: &mut Command) -> Value {
    let output = command.output().unwrap();
    assert!(output.status.success(), "{output:?}");
    serde_json::from_slice(&output.stdout).unwrap()
}

#[track_caller]
pub fn assert_fails(output: Output, status: i32, part: &str) {
    let message = String::from_utf8_lossy(&output.stderr);
    assert!(output.status.code() == Some(status) && message.contains(part), "{output:?}");
}

fn number(value: &Value) -> usize {
    value.as_u64().unwrap() as usize
}

/// The offset and the size of each parameter, as the PTX declares them.
fn parameters(entry: &str) -> Vec<(usize, usize)> {
    let list = SAMPLERS.split_once(&format!(".entry {entry}(")).unwrap().1;
    let mut end: usize = 0;
    let place = |declaration: &str| {
        let (alignment, size) = match declaration.split_whitespace().collect::<Vec<_>>()[..] {
            [".param", ".u64", ..] => (8, 8),
            [".param", ".align", alignment, ".b8", name] => {
                let size = name.split(['[', ']']).nth(1).unwrap();
                (alignment.parse().unwrap(), size.parse().unwrap())
            }
            _ => panic!("{declaration}"),
        };
        end = end.next_multiple_of(alignment) + size;
        (end - size, size)
    };
    list.split_once(')').unwrap().0.split(',').map(place).collect()
}

fn extents(list: &Value) -> Vec<(usize, usize)> {
    let extent = |item: &Value| (number(&item["offset"]), number(&item["size"]));
    list.as_array().unwrap().iter().map(extent).collect()
}

#[test]
fn the_manifest_describes_the_ptx() {
    let manifest = json(&mut cuqmc("ptx --json"));
    let mut names = BTreeSet::new();
    for entry in manifest["entries"].as_array().unwrap() {
        let name = entry["name"].as_str().unwrap();
        let signature = &manifest["signatures"][entry["signature"].as_str().unwrap()];
        assert_eq!(extents(signature), parameters(name), "{name}");
        names.insert(name);
    }
    assert_eq!(names, crate::entries());
    let (global, version) = (&manifest["abi_version_global"], &manifest["abi_version"]);
    assert!(SAMPLERS.contains(&format!("{}[4] = {{{version}}};", global.as_str().unwrap())));
}

#[test]
fn the_manifest_leaves_out_no_field() {
    for layout in json(&mut cuqmc("ptx --json"))["structs"].as_object().unwrap().values() {
        let end = extents(&layout["fields"]).into_iter().fold(0, |end, (offset, size)| {
            assert_eq!(offset, end, "{layout}");
            end + size
        });
        assert_eq!(end, number(&layout["size"]));
    }
}

#[test]
fn the_module_is_printed_or_written() {
    assert!(cuqmc("ptx").output().unwrap().stdout == SAMPLERS.as_bytes());
    let folder = tempfile::tempdir().unwrap();
    let mut one_entry = cuqmc("ptx --entry integrate_independent -o one.ptx");
    assert!(one_entry.current_dir(&folder).output().unwrap().stdout.is_empty());
    let written = std::fs::read_to_string(folder.path().join("one.ptx")).unwrap();
    assert_eq!(written, cuqmc::ptx::with_only("integrate_independent"));
    assert_fails(cuqmc("ptx --entry fill").output().unwrap(), 2, "`fill`");
    assert_fails(cuqmc("ptx --sampler z-sobol").output().unwrap(), 2, "--table");
}

#[test]
fn a_table_comes_with_the_arguments_of_its_launch() {
    let folder = tempfile::tempdir().unwrap();
    let mut command = cuqmc(
        "ptx --table t.bin --sampler image-sobol --size 90x70 --spp 3 --start 5 --dims 6 --seed 9 \
         --dtype f16 --json",
    );
    let manifest = json(command.current_dir(&folder));
    let builder = Request::pixels("image-sobol".parse().unwrap()).size(90, 70).seed(9);
    let request = builder.start(5).count(3).dimensions(6).build().unwrap();
    let table = std::fs::read(folder.path().join("t.bin")).unwrap();
    assert!(table == bytemuck::cast_slice::<u32, u8>(words(request.table())));

    let launch = &manifest["launch"];
    assert_eq!(launch["entry"], Launch::fill(&request, Dtype::F16).unwrap().entry);
    assert_eq!(number(&launch["table_quads"]) * 16, table.len());
    assert_eq!(launch["out_bytes"], 90 * 70 * 3 * 6 * 2);
    assert_eq!(launch["settings"]["key"], request.settings().key);
    assert_eq!(launch["job"]["dtype"], manifest["dtypes"]["f16"]);
    let first_and_count = "05000000000000000300000000000000";
    assert!(launch["job_hex"].as_str().unwrap().starts_with(first_and_count));
}

#[test]
fn validate_passes_on_the_gpu() {
    let report =
        json(&mut cuqmc("validate --backend cuda --sampler all --size 21x9 --spp 3 --json"));
    let pixels = 21 * 9 * cuqmc::Sampler::all().count();
    assert_eq!((&report["backend"], &report["mismatches"]), (&"cuda".into(), &0.into()));
    assert_eq!(report["coordinates"], pixels * 3 * 8);
    assert_eq!(report["integrals"], pixels);
}
