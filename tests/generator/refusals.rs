//! What is truncated, inconsistent, ambiguous or absurd is refused, with the line and the cause.

use cuqmc::generator::{Generator, GeneratorError, Lattice, MAX_DIMENSIONS, MAX_FILE_BYTES, Net};

use crate::generator::formats::{DNET, LATNET_LATTICE, LATNET_SOBOL, LATTICE, PLATTICE, SOBOLJK};

#[test]
fn each_fault_is_named_with_its_line() {
    let faults = [
        ("", 1, "no line of numbers"),
        ("\u{89}PNG\n\0\0", 2, "not text"),
        ("1\0\n\x004\0", 1, "UTF-16 with a byte-order mark"),
        ("1\n4O3\n", 2, "`4O3` is not a whole number"),
        ("1O24\n433\n", 1, "`1O24`"),
        ("1\n-433\n", 2, "`-433`"),
        ("1\n1.025\n", 2, "`1.025`"),
        ("1\n433.000\n", 2, "thousands separator"),
        ("1\n1.07374E+09\n", 2, "rounded"),
        ("1\n9.007199254740994000e+15\n", 2, "rounded"),
        ("1\n4.335e+02\n", 2, "a fraction"),
        ("1 182,667 469,891\n", 1, "thousands separators"),
        ("1; 182 667\n", 1, "thousands separators"),
        ("1,\"182,667\"\n", 1, "thousands separator"),
        ("1 182\u{a0}667\n", 1, "thousands separators"),
        ("4 dimensions\n1\n433\n", 1, "`dimensions`"),
        ("g 1, 433,\n229, 317\n", 1, "`g`"),
        ("x,1\n2,433\n3,229\n", 1, "`x`"),
        ("1 3 5\n1 1 7\n", 1, "one vector or several matrices"),
        ("1 3 5\n1 1\n", 2, "differ in length"),
        ("j,g\n1,\n2,\n3,\n", 2, "components are missing"),
        ("1\n433\nend\n", 3, "`end`"),
        ("1\n0\n", 2, "cannot be 0"),
        ("1\n18446744073709551616\n", 2, "2^64 - 1"),
        ("1\n999999999999999999999999999999999999999999\n", 2, "too large"),
        ("1\n182,667\n469,891\n", 2, "thousands separator"),
        ("1\n433\n229\n182,667\n469,891\n", 4, "thousands separator"),
        ("g0: 1\n433\n229\n", 2, "starts with 1, not 433"),
        ("3\n1021\n5\n7\n9\n", 1, "starts with 1, not 3"),
        ("1 1\n2 433\n4 317\n", 3, "expected row 3"),
        ("1 1\n2 433\n3\n", 3, "row 3 is empty"),
        ("# lattice\n4\n1024\n1\n433\n", 5, "after 2 dimensions, but line 2 states 4"),
        ("# lattice\n1\n1024\n1\n433\n", 5, "after 2 dimensions, but line 2 states 1"),
        ("# lattice\n2\n", 2, "ends before the number of points"),
        ("# lattice\n2\n1\n1\n3\n", 3, "2 to 2^62 points"),
        ("# lattice\n99999999999999\n1024\n1\n", 2, "1 to 65536"),
        ("# dnet\n4\n1\n2\n2\n4 1\n", 2, "prime"),
        ("# dnet\n2\n1\n99999999999\n2\n2 1\n", 6, "line 4 states 99999999999"),
        ("# dnet\n2\n1\n2\n99999999999\n2 1\n", 5, "1 to 64 rows"),
        ("# dnet\n2\n2\n3\n4\n8 4 2\n8 12\n", 7, "has 2 numbers, but that on line 6 has 3"),
        ("# dnet\n2\n1\n1024\n4\n8 4 2\n", 6, "has 3 columns, but line 4 states 1024"),
        ("# dnet\n2\n1\n2\n3\n8 4\n", 6, "more than 3 digits"),
        ("# plattice\n2\n1\n4\n11\n1\n", 5, "no polynomial of degree 4"),
        ("# plattice\n2\n1\n3\n11\n8\n", 6, "degree below 3"),
        ("# plattice\n2\n1\n2 // Interlacing factor\n", 4, "interlaced"),
        ("2 1 0 1\n4 3 1 1 3 1\n", 2, "expected dimension 3"),
        ("d s a m_i\n2 1 0 1\n3 2 1 1\n", 3, "takes 2 direction numbers"),
        ("d s a m_i\n2 1 0 1\n3 2\n", 3, "ends early"),
        ("d s a m_i\n2 1 0 1\n3 99 1 1\n", 3, "degree must be"),
        ("2 1 0 1\n3 2 2 1 1\n", 2, "do not fit"),
        ("2 1 0 1\n3 2 1 1 2\n", 2, "must be odd"),
        ("# sobol\n1\n1 5\n", 3, "below 2^2"),
        ("# dshift\n2\n1\n31\n5\n", 1, "randomisation"),
    ];
    for (text, line, cause) in faults {
        let message = Generator::parse(text.as_bytes()).expect_err(text).to_string();
        assert!(
            message.starts_with(&format!("line {line}: ")) && message.contains(cause),
            "{text:?}: {message}"
        );
    }
}

#[test]
fn a_file_that_states_its_size_notices_any_lost_or_doubled_line() {
    for text in [LATTICE, DNET, PLATTICE, SOBOLJK, LATNET_SOBOL] {
        let lines: Vec<&str> = text.lines().collect();
        let same_or_refused = |lines: &[&str]| {
            let read = Generator::parse(lines.join("\n").as_bytes());
            assert!(read.is_err() || read.unwrap().0 == crate::generator::parse(text), "{lines:?}");
        };
        for at in 0..lines.len() {
            assert!(
                Generator::parse(lines[..at].join("\n").as_bytes()).is_err(),
                "{text} cut at {at}"
            );
            same_or_refused(&[&lines[..at], &lines[at + 1..]].concat());
            same_or_refused(&[&lines[..=at], &lines[at..]].concat());
        }
    }
}

#[test]
fn a_cut_within_the_last_number_is_a_warning() {
    let file = tempfile::NamedTempFile::new().unwrap();
    let warnings = |text: &str| {
        std::fs::write(&file, text).unwrap();
        Generator::read(&file, None).unwrap().1.concat()
    };
    assert_eq!(warnings(LATTICE) + &warnings(LATNET_LATTICE), "");
    assert!(warnings(&LATTICE[..LATTICE.len() - 2]).contains("line 8: the file stops at 31 "));
}

#[test]
fn sizes_are_limited() {
    let most = "1\n".repeat(MAX_DIMENSIONS);
    assert_eq!(crate::generator::parse(&most).dimensions(), MAX_DIMENSIONS);
    for text in [most.clone() + "1\n", most.repeat(2), "1 ".repeat(MAX_DIMENSIONS + 1)] {
        assert!(Generator::parse(text.as_bytes()).unwrap_err().to_string().contains("65536"));
    }
    for text in ["1 ".repeat(4_194_561), format!("{{\"vector\":[{}", "1,".repeat(4_300_000))] {
        assert!(
            Generator::parse(text.as_bytes()).unwrap_err().to_string().contains("4194560 numbers")
        );
    }
    assert!(matches!(
        Generator::parse(&vec![0; MAX_FILE_BYTES + 1]),
        Err(GeneratorError::TooLarge { .. })
    ));
}

#[test]
fn errors_name_the_file() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("vector.txt");
    assert!(Generator::read(&path, None).unwrap_err().to_string().contains("vector.txt"));
    std::fs::write(&path, "1\nx\n").unwrap();
    assert!(
        Generator::read(&path, None).unwrap_err().to_string().contains("vector.txt, line 2: `x`")
    );
}

#[test]
fn constructors_validate() {
    use GeneratorError::*;
    assert!(matches!(Lattice::new(vec![], None), Err(Dimensions { asked: 0, .. })));
    assert!(matches!(Lattice::new(vec![1, 0], None), Err(ZeroComponent { dimension: 1 })));
    assert!(matches!(Lattice::new(vec![1], Some(u64::MAX)), Err(Points(_))));
    assert!(matches!(Net::new(1, 1, &[[0]]), Err(Base(1))));
    assert!(matches!(Net::new(3, 41, &[[0]]), Err(Shape { limit: 40, .. })));
    assert!(matches!(Net::new(3, 1, &[[0; 42]]), Err(Shape { limit: 41, .. })));
    assert!(matches!(Net::new(2, 2, &[vec![1], vec![1, 2]]), Err(Ragged { dimension: 1, .. })));
    assert!(matches!(Net::new(3, 2, &[[8], [9]]), Err(Column { dimension: 1, value: 9, .. })));
    assert!(matches!(
        crate::generator::parse(DNET).truncated(3),
        Err(Dimensions { asked: 3, limit: 2 })
    ));
    assert!(matches!(crate::generator::parse(DNET).into_lattice(), Err(NotALattice)));
}
