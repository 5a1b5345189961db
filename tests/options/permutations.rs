//! Files of Halton's digit permutations.

use cuqmc::internal::options::parse_permutations;
use proptest::prelude::*;

use crate::common::seeded;

const PLAIN: &str = "0 1\n0 2 1\n0 3 2 1 4\n";

fn expected() -> Vec<Vec<u32>> {
    vec![vec![0, 1], vec![0, 2, 1], vec![0, 3, 2, 1, 4]]
}

#[test]
fn they_are_read_as_people_save_them() {
    let utf16 = format!("\u{feff}{PLAIN}").encode_utf16().flat_map(u16::to_le_bytes).collect();
    let texts = [
        PLAIN,
        "```text\n0 1\n0 2 1\n0 3 2 1 4\n```\n",
        "0 1\r0 2 1\r0 3 2 1 4",
        "Faure's digits\r\n\r\n# base 2\r\n0;1;;;\r\n0;2;1;; # base 3\r\n0;3;2;1;4\r\n",
        "\"0\",\"1\",\"\"\n\"0\",\"2\",\"1\"\n\"0\",\"3\",\"2\",\"1\",\"4\"\n",
        "0\t1\tNaN\tNaN\n0.0\t2.0\t1.0\tNaN\n0.000e+00\t3.000e+00\t2\t1\t4\n",
        "[[0, 1], [0, 2, 1], [0, 3, 2, 1, 4]]",
        "[\n [\n  0,\n  1\n ],\n [\n  0,\n  2,\n  1\n ],\n [0, 3,\n 2, 1, 4]\n]\n",
        "int digits[][5] = {\n  {0, 1},\n  {0, 2, 1},\n  {0, 3, 2, 1, 4},\n};\n",
        "[[1]]\n[1] 0 1\n\n[[2]]\n[1] 0 2 1\n\n[[3]]\n[1] 0 3 2\n[4] 1 4\n",
    ];
    for bytes in texts.map(Vec::from).into_iter().chain([utf16]) {
        let text = String::from_utf8_lossy(&bytes);
        let found = parse_permutations(&bytes, 9).unwrap_or_else(|error| panic!("{text}: {error}"));
        assert_eq!(found, expected(), "{text}");
    }
}

#[test]
fn damage_is_an_error_with_its_line() {
    let cases = [
        ("0,1\n0,,1\n", "line 2: the permutation of dimension 1 has 2 digits"),
        ("0,1\n0,2,1,#REF!\n", "line 2: `#REF!`"),
        ("0 1\nbase 3\n0 2 1\n", "line 2: `base`"),
        ("0 1\n0 2.5 1\n", "line 2: `2.5`"),
        ("0 1\n0 -2 1\n", "line 2: `-2`"),
        ("1 2\n1 3 2\n", "line 1: the permutation of dimension 0 has the digit 2"),
        ("2 0 1\n", "line 1: the permutation of dimension 0 has 3 digits"),
        ("0 1\n\n0 3 2 1 4\n", "line 3: the permutation of dimension 1 has 5 digits"),
        ("[[0, 1],\n [0, 2", "line 1: the bracket or comment here is never closed"),
        ("[[0, 1],\n [0,\n x, 1]]", "line 3: `x`"),
        ("0 1]\n", "line 1: a bracket closes no list"),
    ];
    for (text, cause) in cases {
        let message = parse_permutations(text.as_bytes(), 9).unwrap_err().to_string();
        assert!(message.starts_with(cause), "{text}: {message}");
    }
}

#[test]
fn only_what_is_asked_for_is_kept() {
    let long = format!("{PLAIN}{}", "0\n".repeat(1000));
    assert_eq!(parse_permutations(long.as_bytes(), 3).unwrap(), expected());
    let too_large = vec![0; cuqmc::generator::MAX_FILE_BYTES + 1];
    assert!(parse_permutations(&too_large, 1).unwrap_err().to_string().contains("128 MiB"));
}

proptest! {
    #![proptest_config(seeded(2000))]

    #[test]
    fn a_damaged_byte_never_gives_other_permutations(at in 0..PLAIN.len(), byte: u8) {
        let mut bytes = Vec::from(PLAIN);
        bytes[at] = byte;
        if let Ok(found) = parse_permutations(&bytes, 3) {
            // A request refuses too few.
            prop_assert!(expected().starts_with(&found), "{found:?}");
        }
    }
}
