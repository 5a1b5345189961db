//! `cuqmc quality` and `cuqmc generator search`, as a user calls them.

use crate::common::Shell;

const QUICK: &str = "quality --dims 4 --spp 1,4 --side 16 --integrands 4";

#[test]
fn a_searched_file_names_its_command_and_can_be_measured() {
    let shell = Shell::new();
    let search = "generator search --dims 4 --max-count 64 --projection 1,2=0.5";
    let report = shell.json(&format!("{search} -o mine.txt"));
    assert_eq!(report["vector"], shell.json("generator show mine.txt --dims 4")["vector"]);

    let text = String::from_utf8(shell.read("mine.txt")).unwrap();
    let header = text.lines().nth(1).unwrap().strip_prefix("# cuqmc ").unwrap();
    assert_eq!(shell.ok(header), text);

    let blurred = |options: &str| {
        let report =
            shell.json(&format!("quality --case edges --dims 4 --spp 1,4,16 --side 32 {options}"));
        report["results"][1]["ratio"]["blurred"].as_f64().unwrap()
    };
    assert!(blurred("--generator mine.txt") < 0.75 * blurred("--generator kuo"));
}

#[test]
fn quality_reports_ratios_that_no_thread_count_changes() {
    let shell = Shell::new();
    let report = shell.json(&format!("{QUICK} --sampler all --threads 1"));
    assert_eq!(report, shell.json(&format!("{QUICK} --sampler all --threads 3")));
    let results = report["results"].as_array().unwrap();
    assert_eq!(results.len(), 5 * cuqmc::Sampler::all().count());
    let at_four =
        |result: usize, key: &str| results[result]["counts"][1][key]["raw"].as_f64().unwrap();
    assert_eq!(results[0]["sampler"], "z-sobol");
    assert_eq!(at_four(1, "ratio"), at_four(1, "error") / at_four(0, "error"));
}

#[test]
fn quality_leaves_out_the_cases_that_do_not_fit() {
    let table = Shell::new().ok("quality --dims 2 --spp 1 --side 16");
    assert!(table.contains("smooth") && !table.contains("4d"), "{table}");
}

#[test]
fn quality_draws_its_pictures() {
    let shell = Shell::new();
    shell.ok(&format!("{QUICK} --case edges --curves curves.svg --images errors.png"));
    assert!(String::from_utf8(shell.read("curves.svg")).unwrap().contains("shifted-lattice"));
    assert!(shell.read("errors.png").starts_with(b"\x89PNG"));
}

/// Each call would run for hours if it were not refused first.
#[test]
fn quality_refuses_bad_input_before_any_work() {
    let shell = Shell::new();
    for (options, status, cause) in [
        ("--spp 0", 2, "from 1 to 1048576, not 0"),
        ("--side 15", 2, "from 16 to 256, not 15"),
        ("--integrands 0", 2, "from 1 to 4096, not 0"),
        ("--dims 1", 2, "not 1"),
        ("--first-dim 4294967295", 2, "to 65536"),
        ("--dims 2 --case edges,edges-4d", 2, "`edges-4d` does not fit"),
        ("--case edge", 2, "other-edges"),
        ("--sampler independent --generator kuo", 2, "generator"),
        ("--declared-spp 4", 2, "drop --declared-spp"),
        ("--curves curves.gif", 2, ".png or .svg"),
        ("--images a.png --image-at 1,2,3", 2, "two numbers"),
        ("--images a.png --image-at 32760,0", 2, "32768"),
        ("--images a.png --image-spp 0", 2, "not 0"),
        ("--curves missing/curves.svg", 1, "cannot write"),
    ] {
        shell.fails(&format!("quality --spp 1048576 {options}"), status, cause);
    }
    assert_eq!(shell.file_count(), 0);
}

#[test]
fn search_refuses_bad_input_and_keeps_the_old_file() {
    let shell = Shell::new();
    shell.write("old.txt", "old");
    for (options, cause) in [
        ("--dims 0", "1 to 1024 dimensions, not 0"),
        ("--dims 1025", "not 1025"),
        ("--dims 4 --max-count 100", "power of two from 8 to 65536, not 100"),
        ("--dims 4 --max-count 131072", "not 131072"),
        ("--dims 4 --min-count 128 --max-count 64", "from 1 to 64, not 128"),
        ("--dims 17 --max-count 64", "raise the largest count to 128"),
        ("--dims 4 --projection 1,4=1", "past the last dimension, 3"),
        ("--dims 4 --projection 2,2=1", "each once"),
        ("--dims 4 --projection 1,2", "as in 4,9=0.5"),
        ("--dims 4 --projection 1,2=nan", "not NaN"),
        ("--dims 4 --product-weights 1", "are for integration"),
        ("--dims 4 --for integration --product-weights 1,-1", "not -1"),
        ("--dims 2 --for integration --product-weights 1,1,1", "not 3"),
        ("--dims 500 --for integration --product-weights 1", "sum to 500"),
    ] {
        shell.fails(&format!("generator search -o old.txt {options}"), 2, cause);
    }
    shell.fails("generator search --dims 1024 -o missing/new.txt", 1, "cannot write");
    assert_eq!((shell.read("old.txt"), shell.file_count()), (b"old".to_vec(), 1));
}
