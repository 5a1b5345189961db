//! Files in which a number is lost or added, so that later dimensions would shift unnoticed.

use cuqmc::generator::Generator;

use crate::{lattice, parse, read_named};

#[test]
fn what_would_shift_dimensions_is_refused_with_its_line() {
    let faults = [
        ("1,433,,317\n", 1, "component 3 is empty"),
        ("1;433;\"\";317\n", 1, "component 3 is empty"),
        ("1\t433\t\t317\n", 1, "component 3 is empty"),
        (",433,229\n", 1, "component 1 is empty"),
        ("z\n1\n433\n\"\"\n317\n", 4, "component 3 is empty"),
        ("1,\n433,\n,\n317,\n", 3, "component 3 is empty"),
        ("1,433,229\n317,95,\n7,9,11\n", 2, "component 6 is empty"),
        ("1,433,229\n,95,7\n", 2, "component 4 is empty"),
        ("z = [1, 433,\n, 317]\n", 2, "component 3 is empty"),
        ("j,z\n1,1\n2,\n3,229\n", 3, "dimension 2 is empty"),
        ("8,4,,1\n8,12,,15\n", 1, "a cell is empty"),
        ("1\n433\n#REF!\n317\n", 3, "`#REF!` in cell 1 is a spreadsheet error"),
        ("1,433,#N/A,317\n", 1, "`#N/A` in cell 3 is a spreadsheet error"),
        ("1;433;\"#DIV/0!\"\n", 1, "cell 3 is a spreadsheet error"),
        ("1,433,#####,317\n", 1, "cell 3 is a spreadsheet error"),
        ("5\n1\n433\n229\n", 1, "or `# format: dimensions vector`"),
        ("2 1024\n1\n433\n", 1, "`# format: dimensions points vector`"),
        ("#WERT!\n433\n229\n", 1, "spreadsheet error"),
        ("1\n#¿NOMBRE?\n229\n", 2, "spreadsheet error"),
        ("1\nErr:502\n229\n", 2, "spreadsheet error"),
        ("NaN\n433\n229\n", 1, "a missing value"),
        ("[1] 1 NA 229\n", 1, "a missing value"),
        ("[1] 1 433\n[4] 317\n", 2, "index here is 4, but should be 3"),
        ("[4] 317 95\n", 1, "index here is 4, but should be 1"),
        ("Columns 1 through 2\n1 433\nColumn 4\n317\n", 3, "column 4 follows column 2"),
        ("Columns 1 through 3\n1 433\n", 2, "line 1 calls for 3"),
        ("array([1, 433, ..., 317, 95])\n", 1, "left out of the printout"),
        ("[1 433 ...\n 317 95]\n", 1, "left out of the printout"),
        ("z = [1, 433,\n229\n", 1, "never closed"),
        ("int z[4] = {1, 433, 229};\n", 1, "declared with 4 numbers, but has 3"),
        ("int z[] = {1, 0433};\n", 1, "octal"),
        ("a = [1, 433]\nb = [1, 229]\n", 2, "or the one on line 1"),
        ("a = [1, 4x3]\nb = [1, 229]\n", 1, "`4x3`"),
        ("z = [1,\n433]\n229\n", 3, "go on after the array"),
        ("1 433 /* 229\n317\n", 1, "never closed"),
        (",0,1\n0,8,4\n2,8,12\n", 3, "out of turn"),
        ("{\"dimensions\":3,\"vector\":[1,433]}", 1, "3 dimensions are stated"),
        ("{\"vector\":[1,433]}\n{\"vector\":[1,229]}", 2, "goes on after"),
        ("{\"vector\":[1,433],\"points\":10", 1, "never closed"),
        ("3\n1\n433\n229\n", 1, "or `# format: dimensions vector`"),
        ("3\n1 433 229\n", 1, "or `# format: dimensions vector`"),
        ("3 433 229 317\n", 1, "or `# format: dimensions vector`"),
        ("1021\n1\n433\n229\n", 1, "or `# format: points vector`"),
        ("1024\n1\n433\n229\n", 1, "or `# format: points vector`"),
        ("1009 433 229\n", 1, "or `# format: points vector`"),
        ("3 1024 1 433 229\n", 1, "or `# format: dimensions points vector`"),
        ("# format: dimensions vector\n4 1 433\n", 2, "4 dimensions are stated"),
    ];
    let mut wrong = Vec::new();
    for (text, line, cause) in faults {
        let read = Generator::parse(text.as_bytes()).map_err(|error| error.to_string());
        if !read
            .as_ref()
            .is_err_and(|it| it.starts_with(&format!("line {line}: ")) && it.contains(cause))
        {
            wrong.push(format!("{text:?}: {read:?}"));
        }
    }
    assert!(wrong.is_empty(), "{}", wrong.join("\n"));
}

#[test]
fn a_first_line_says_which_reading_is_meant() {
    let read = |format: &str, numbers: &str| parse(&format!("# format: {format}\n{numbers}\n"));
    assert_eq!(read("vector", "3\n1\n433\n229"), lattice(&[3, 1, 433, 229], None));
    assert_eq!(read("vector", "1 374\n428 6"), lattice(&[1, 374, 428, 6], None));
    assert_eq!(read("dimensions vector", "3\n1\n433\n229"), lattice(&[1, 433, 229], None));
    assert_eq!(read("points vector", "1021 1 374"), lattice(&[1, 374], Some(1021)));
    assert_eq!(read("dimensions, points, vector", "2 1024\n1 433"), lattice(&[1, 433], Some(1024)));
}

#[test]
fn what_is_only_doubtful_reads_with_a_warning() {
    for (text, components, cause) in [
        ("433\n229\n317\n", &[433, 229, 317][..], "line 1: the list starts with 433, not 1"),
        ("z = [1024, 1, 433]\n", &[1024, 1, 433], "line 1: 1024 could be the first component"),
        ("1\n433\n\n317\n", &[1, 433, 317], "line 3: this blank line"),
        ("1\n433\n#229\n317\n", &[1, 433, 317], "line 3: `#229` is skipped"),
        ("1\n433\n#####\n317\n", &[1, 433, 317], "line 3: `#####` is skipped"),
        ("1 +33 229\n", &[1, 33, 229], "line 1: `+33` is not written like"),
        ("1 4#3 229\n", &[1, 4], "line 1: `#3` is skipped"),
        ("1\t\t433\t\t229\n", &[1, 433, 229], "line 1: several tabs"),
        ("weights = [4, 2]\n1\n433\n", &[1, 433], "line 1: this line holds numbers"),
    ] {
        let (generator, warnings) = read_named("vector.txt", text).unwrap();
        assert_eq!(generator, lattice(components, None));
        assert!(warnings.contains(cause), "{text:?}: {warnings}");
    }
    // A spreadsheet writes an empty cell of a single column as a blank line.
    assert!(read_named("z.csv", "1\n433\n\n317\n").unwrap_err().contains("component 3 is empty"));
    assert_eq!(read_named("z.csv", "1\n\n433\n\n317\n\n").unwrap().1, "");
}
