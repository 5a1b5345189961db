//! Files in which a number is lost or added, so that later dimensions would shift unnoticed.

use cuqmc::generator::Generator;

use crate::generator::{lattice, parse, read_named};

#[test]
fn what_would_shift_dimensions_is_refused_with_its_line() {
    let faults = [
        ("1,433,,317\n", 1, "component 3 is empty"),
        ("1;433;\"\";317\n", 1, "component 3 is empty"),
        ("1\t433\t\t317\n", 1, "component 3 is empty"),
        (",433,229\n", 1, "starts with 1, not 433"),
        ("z\n1\n433\n\"\"\n317\n", 4, "component 3 is empty"),
        ("1,\n433,\n,\n317,\n", 3, "component 3 is empty"),
        ("1,433,229\n,95,7\n", 2, "number 4 is empty"),
        ("z = [1, 433,\n, 317]\n", 2, "component 3 is empty"),
        ("j,z\n1,1\n2,\n3,229\n", 3, "differ in length"),
        ("8,4,,1\n8,12,,15\n", 1, "number 3 is empty"),
        ("1\n433\n#REF!\n317\n", 3, "`#REF!` is a spreadsheet error"),
        ("1,433,#N/A,317\n", 1, "spreadsheet error; mend the cell (cell 3)"),
        ("1;433;\"#DIV/0!\"\n", 1, "`#DIV/0!` is a spreadsheet error"),
        ("1,433,#####,317\n", 1, "a cell shows ###"),
        ("5\n1\n433\n229\n", 1, "# format: dimensions vector"),
        ("2 1024\n1\n433\n", 2, "# format: dimensions points vector"),
        ("#WERT!\n433\n229\n", 1, "spreadsheet error"),
        ("1\n#¿NOMBRE?\n229\n", 2, "spreadsheet error"),
        ("1\nErr:502\n229\n", 2, "`Err:502`"),
        ("NaN\n433\n229\n", 1, "a missing value"),
        ("[1] 1 NA 229\n", 1, "a missing value"),
        ("[1] 1 433\n[4] 317\n", 2, "at number 4, but 3 is next"),
        ("[4] 317 95\n", 1, "at number 4, but 1 is next"),
        ("Columns 1 through 2\n1 433\nColumn 4\n317\n", 3, "at number 4, but 3 is next"),
        ("array([1, 433, ..., 317, 95])\n", 1, "a printout left out"),
        ("[1 433 ...\n 317 95]\n", 1, "a printout left out"),
        ("z = [1, 433,\n229\n", 1, "never closed"),
        ("int z[] = {1, 0433};\n", 1, "octal"),
        ("a = [1, 433]\nb = [1, 229]\n", 2, "`b`"),
        ("a = [1, 4x3]\nb = [1, 229]\n", 1, "`4x3`"),
        ("z = [1,\n433]\n229\n", 3, "go on after the array"),
        ("1 433 /* 229\n317\n", 1, "never closed"),
        (",0,1\n0,8,4\n2,8,12\n", 3, "expected row 1"),
        ("z = range(1, 9)\n", 1, "no line of numbers"),
        ("z = c(1, rep(3, 2))\n", 1, "`rep`"),
        ("z = [1 2 4\n1 3 5]\n", 1, "several matrices"),
        ("weights = [1, 2]\n1\n433\n", 2, "go on after the array"),
        ("z = [1024, 1, 433]\n", 1, "# format: points vector"),
        ("3\n1\n433\n229\n", 1, "# format: dimensions vector"),
        ("3\n1 433 229\n", 2, "# format: dimensions vector"),
        ("3 433 229 317\n", 1, "# format: dimensions vector"),
        ("1021\n1\n433\n229\n", 1, "# format: points vector"),
        ("1024\n1\n433\n229\n", 1, "# format: points vector"),
        ("1009 433 229\n", 1, "# format: points vector"),
        ("3 1024 1 433 229\n", 1, "# format: dimensions points vector"),
        ("# format: dimensions vector\n4 1 433\n", 2, "line 2 states 4"),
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
fn json_is_held_to_what_it_states() {
    for (text, cause) in [
        (r#"{"dimensions":3,"vector":[1,433]}"#, "3 dimensions are stated"),
        (r#"{"columns":3,"matrices":[[2,1]]}"#, "3 columns are stated"),
        (r#"{"vector":[1,433]} {"vector":[1,229]}"#, "trailing characters at line 1"),
        (r#"{"vector":[1,433],"points":10"#, "no valid JSON"),
        (r#"{"vector":[1,null,229]}"#, "`null` is a missing value"),
        (r#"{"vector":[[1,433],[229,317]]}"#, "in `vector`"),
        (r#"{"matrices":[2,1]}"#, "row 1: a matrix is a list"),
        ("// mine\n{\"vector\":[1,433]}", "no valid JSON: expected value at line 1"),
        (r#"{"z":[1,433]}"#, "called `vector` or `matrices`"),
    ] {
        let message = read_named("z.json", text).unwrap_err();
        assert!(message.contains(cause), "{text}: {message}");
    }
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
        ("1\n433\n\n317\n", &[1, 433, 317][..], "line 3: this line has no number"),
        ("1\n433\n#229\n317\n", &[1, 433, 317], "perhaps component 3 is empty"),
        ("1\n433\n#####\n317\n", &[1, 433, 317], "perhaps component 3 is empty"),
    ] {
        let (generator, warnings) = read_named("vector.txt", text).unwrap();
        assert_eq!(generator, lattice(components, None));
        assert!(warnings.contains(cause), "{text:?}: {warnings}");
    }
    // A spreadsheet writes an empty cell of a single column as a blank line.
    assert!(read_named("z.csv", "1\n433\n\n317\n").unwrap_err().contains("component 3 is empty"));
    assert_eq!(read_named("z.csv", "1\n\n433\n\n317\n\n").unwrap().1, "");
}
