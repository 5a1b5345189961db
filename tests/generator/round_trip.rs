//! Properties of the reader and the writer on random input.

use cuqmc::generator::{Generator, GeneratorError, Net};
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::{Index, select};

use crate::generator::formats::TWINS;
use crate::generator::{lattice, parse, seeded};

fn nets() -> impl Strategy<Value = Generator> {
    let bases = select(vec![(2u32, 64usize), (3, 40), (7, 22), (65_537, 3), (4_294_967_291, 2)]);
    let shapes = bases.prop_flat_map(|(base, most)| (Just(base), 1..=most, 1..=most));
    shapes.prop_flat_map(|(base, rows, columns)| {
        let largest = (u128::from(base).pow(rows as u32) - 1) as u64;
        vec(vec(0..=largest, columns), 1..5)
            .prop_map(move |matrices| Net::new(base, rows, &matrices).unwrap().into())
    })
}

fn lattices() -> impl Strategy<Value = Generator> {
    (vec(1..=u64::MAX, 1..20), 2..=1u64 << 62)
        .prop_map(|(components, points)| lattice(&components, Some(points)))
}

/// Whatever the bytes, there is a generator that survives writing, or an error on one of the lines.
fn reads_or_refuses(bytes: &[u8]) {
    match Generator::parse(bytes) {
        Ok((generator, _)) => {
            assert_eq!(parse(&generator.to_lddata("")).to_lddata(""), generator.to_lddata(""))
        }
        Err(GeneratorError::Parse { line, .. }) => {
            assert!((1..=bytes.split(|byte| b"\r\n".contains(byte)).count()).contains(&line));
        }
        Err(other) => panic!("an error without a line: {other}"),
    }
}

proptest! {
    #![proptest_config(seeded(2000))]

    #[test]
    fn what_is_written_reads_back(generator in prop_oneof![nets(), lattices()], comment in vec(any::<char>(), 0..20)) {
        prop_assert_eq!(parse(&generator.to_lddata(&String::from_iter(comment))), generator);
    }

    #[test]
    fn bare_lists_read_back(rest in vec(prop_oneof![4..9u64, 1..=u64::MAX], 1..20), separator in select(vec!["\n", ", ", "\t"])) {
        let components: Vec<u64> = [1].into_iter().chain(rest).collect();
        let text = components.iter().map(u64::to_string).collect::<Vec<_>>().join(separator);
        prop_assert_eq!(parse(&text), lattice(&components, None));
    }

    #[test]
    fn the_kind_of_a_table_does_not_depend_on_its_numbers(rows in vec(vec(prop_oneof![0..4u64, 0..9999u64], 4), 3..6)) {
        let text: String = rows.iter().map(|row| format!("{row:?}\n").replace(['[', ']', ','], "")).collect();
        let message = Generator::parse(text.as_bytes()).unwrap_err().to_string();
        prop_assert!(message.contains("# format: vector") && message.contains("# format: columns"));
    }

    #[test]
    fn damaged_files_never_panic(
        text in select(TWINS.concat()),
        damage in vec((any::<Index>(), prop_oneof![any::<u8>(), select(&b"0123456789 \n#"[..])]), 1..4),
        cut in any::<Index>(),
    ) {
        let mut bytes = text.as_bytes().to_vec();
        for (place, byte) in damage {
            *place.get_mut(&mut bytes) = byte;
        }
        reads_or_refuses(&bytes);
        reads_or_refuses(&bytes[..cut.index(bytes.len())]);
    }

    #[test]
    fn extreme_numbers_never_panic(
        keyword in select(vec!["", "lattice", "dnet", "plattice", "sobol", "0 dimensions"]),
        lines in vec(prop_oneof![4 => Just(1usize), 1 => 1..6usize].prop_flat_map(|width| {
            vec(prop_oneof![4 => 0..4u128, 1 => select(vec![64, 65, 1 << 32, 1 << 64, u128::MAX])], width)
        }), 1..7),
    ) {
        let body: Vec<_> = lines.iter().map(|line| format!("{line:?}")).collect();
        reads_or_refuses(format!("# {keyword}\n{}", body.join("\n")).as_bytes());
    }
}

#[test]
fn an_unknown_number_of_points_is_written_as_two_to_the_32() {
    assert_eq!(parse(&lattice(&[1, 5], None).to_lddata("")), lattice(&[1, 5], Some(1 << 32)));
}
