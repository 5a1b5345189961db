//! Each format reads right, however it was saved.

use cuqmc::generator::{Generator, Net};

use crate::generator::{lattice, parse};

pub const LATTICE: &str =
    "# lattice\n# Für Tests\n4 # dimensions\n1024 # points\n1\n433\n229\n317\n";
pub const LATNET_LATTICE: &str = "# Merit: 1.5e+3\n# Parameters for a lattice rule, embedded from 2 to 10\n\
                              4    # 4 dimensions\n1024 # modulus\n# Coordinates\n1\n433\n229\n317";
const KUO: &str = "   1        1\n   2      433\n   3      229\n   4      317\n";
const COLUMN: &str = "1\n433\n229\n317\n";
const ROW: &str = "1 433 229 317\n";

pub const DNET: &str = "# dnet\n2 # base\n2\n3\n4\n8 4 2\n8 12 10\n";
const DNET_WITH_POINTS: &str = "# dnet\n2\n2\n8 # supports 2^3 points\n4\n8 4 2\n8 12 10\n";
const LATNET_DNET: &str = "# Parameters for a digital net in base 2\n2\n3\n4\n8 4 2\n8 12 10";

pub const PLATTICE: &str = "# plattice\n2\n2\n3\n11\n1\n6\n";
const LATNET_PLATTICE: &str =
    "# Parameters for a polynomial lattice rule in base 2\n2\n3\n11\n1\n6";

const JOE_KUO: &str = "d s a m_i\n2 1 0 1 \n3 2 1 1 1 \n4 3 1 1 3 5 \n5 3 2 1 1 7 \n";
const JOE_KUO_FROM_ZERO: &str = "d s a m_i\n0 0 0\n1 1 0 1\n2 2 1 1 1\n3 3 1 1 3 5\n4 3 2 1 1 7\n";
pub const SOBOLJK: &str =
    "# soboljk\n# 5 dimensions\n2 1 0 1\n3 2 1 1 1\n4 3 1 1 3 5\n5 3 2 1 1 7\n";
const LATNET_SOBOLJK: &str =
    "# Parameters for Sobol points, in JK format\n5\n2 1 0 1\n3 2 1 1 1\n4 3 1 1 3 5\n5 3 2 1 1 7";
const SOBOL: &str = "# sobol\n1\n1 1\n1 3 5\n1 1 7\n";
pub const LATNET_SOBOL: &str =
    "# Parameters m_{j,c} for Sobol points\n5 # 5 dimensions\n1\n1 1\n1 3 5\n1 1 7";

/// Files that hold the same generator, group by group.
pub const TWINS: [&[&str]; 5] = [
    &[LATTICE, LATNET_LATTICE],
    &[
        KUO,
        COLUMN,
        ROW,
        "[1, 433, 229, 317]",
        "[1 433 229\n 317]",
        "1.0\n433.0\n229.0\n317.0\n",
        "1.000000000000000000e+00 4.330000000000000000e+02 2.29E+02 317\n",
        "0 1\n1 433\n2 229\n3 317\n",
    ],
    &[DNET, DNET_WITH_POINTS, LATNET_DNET],
    &[PLATTICE, LATNET_PLATTICE],
    &[JOE_KUO, JOE_KUO_FROM_ZERO, SOBOLJK, LATNET_SOBOLJK, SOBOL, LATNET_SOBOL],
];

fn net(text: &str) -> Net {
    parse(text).into_net().unwrap()
}

#[test]
fn vectors_and_matrices_hold_the_numbers_written() {
    assert_eq!(parse(LATTICE), lattice(&[1, 433, 229, 317], Some(1024)));
    assert_eq!(parse(KUO), lattice(&[1, 433, 229, 317], None));
    assert_eq!(net(DNET), Net::new(2, 4, &[[8, 4, 2], [8, 12, 10]]).unwrap());
    let ternary = net("# dnet\n3\n1\n9\n3\n11 26\n");
    assert_eq!([0, 1, 2, 3].map(|row| ternary.digit(0, row, 0)), [1, 0, 2, 0]);
    assert_eq!((ternary.columns(), ternary.last_index()), (2, 8));
    assert!(ternary.binary_columns(0).is_none());
}

#[test]
fn sixty_four_rows_keep_their_top_half() {
    let net = net("# dnet\n2\n1\n2\n64\n18446744073709551615 9223372041149743105\n");
    assert!(net.binary_columns(0).unwrap().eq([u32::MAX, 0x8000_0001]));
}

#[test]
fn polynomials_become_their_fractions() {
    // 1/(z³ + z + 1) has the digits 0010111, over and over, and (z² + z)/(z³ + z + 1) has 1110010.
    let digits =
        |period: &str, skip| u64::from_str_radix(&period.repeat(6)[skip..skip + 32], 2).unwrap();
    let expected =
        ["0010111", "1110010"].map(|period| [0, 1, 2].map(|column| digits(period, column)));
    assert_eq!(net(PLATTICE), Net::new(2, 32, &expected).unwrap());

    // In base 3, z/(2z² + 1) = 2/z + 2/z³ + …: multiplied out, 4 = 1 and 2 + 4 = 0.
    let ternary = net("# plattice\n3\n1\n2\n19\n3\n");
    let column = |column| (0..5).map(|row| ternary.digit(0, row, column)).collect::<Vec<_>>();
    assert_eq!([column(0), column(1)], [[2, 0, 2, 0, 2], [0, 2, 0, 2, 0]]);
}

#[test]
fn direction_numbers_follow_the_recurrence() {
    // For z³ + z + 1, m_k = 4·m_(k−2) xor 8·m_(k−3) xor m_(k−3).
    let net = net(JOE_KUO);
    let numbers =
        net.binary_columns(3).unwrap().zip(1..7).map(|(column, place)| column >> (32 - place));
    assert!(numbers.eq([1, 3, 5, 12 ^ 8 ^ 1, 20 ^ 24 ^ 3, 20 ^ 40 ^ 5]));
    assert!(
        net.binary_columns(0)
            .unwrap()
            .eq((0..64).map(|c| 0x8000_0000u32.checked_shr(c).unwrap_or(0)))
    );
    assert_eq!((net.dimensions(), net.last_index()), (5, u64::MAX));
}

pub fn saved_otherwise(text: &str) -> Vec<(&'static str, Vec<u8>)> {
    let each_line = |change: &dyn Fn(&str) -> String| {
        text.lines().map(|line| change(line) + "\n").collect::<String>()
    };
    let utf16 =
        |text: &str, bytes: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(bytes).collect();
    let marked = format!("\u{feff}{text}");
    let texts = [
        ("unchanged", text.to_owned()),
        ("byte-order mark", marked.clone()),
        ("CRLF", text.replace('\n', "\r\n")),
        ("CR", text.replace('\n', "\r")),
        ("tabs", text.replace(' ', "\t")),
        ("commas", text.replace(", ", " ").replace(' ', ",")),
        ("no-break spaces", text.replace(' ', "\u{a0}")),
        ("blank lines", text.replace('\n', "\n \n\n")),
        ("title", format!("My generator, version 2\n{text}")),
        ("Markdown", format!("```text\n{text}\n```\n")),
        ("no last line break", text.trim_end().to_owned()),
        ("spreadsheet", each_line(&|line| format!("\"{}\";;", line.replace(' ', "\";\"")))),
    ];
    let encodings = [
        ("UTF-16LE", utf16(&marked, u16::to_le_bytes)),
        ("UTF-16BE", utf16(&marked, u16::to_be_bytes)),
        ("Latin-1", text.chars().map(|c| c as u8).collect()),
    ];
    texts.into_iter().map(|(name, text)| (name, text.into_bytes())).chain(encodings).collect()
}

#[test]
fn twins_agree_however_they_are_saved() {
    for twins in TWINS {
        let expected = parse(twins[0]);
        for text in twins {
            for (how, bytes) in saved_otherwise(text) {
                // Brackets within cells are no numbers.
                if how == "spreadsheet" && text.starts_with('[') {
                    continue;
                }
                let read =
                    Generator::parse(&bytes).map(|it| it.0).map_err(|error| error.to_string());
                assert_eq!(read.as_ref(), Ok(&expected), "{how}:\n{text}");
            }
        }
    }
}

#[test]
fn matrices_and_direction_numbers_show_their_format_by_their_layout() {
    for text in [DNET, DNET_WITH_POINTS, LATNET_DNET, SOBOLJK] {
        let uncommented: Vec<_> = text.lines().map(|it| it.split('#').next().unwrap()).collect();
        assert_eq!(parse(&uncommented.join("\n")), parse(text));
    }
}

#[test]
fn a_keyword_is_a_whole_comment() {
    assert_eq!(parse(&format!("# lattice\n{KUO}")), parse(KUO));
    assert_eq!(parse(&format!("# lattice for the thesis\n{COLUMN}")), parse(COLUMN));
}

#[test]
fn a_sequence_uses_only_the_powers_of_two_in_a_modulus() {
    let sequence = |points: u64| {
        parse(&format!("# lattice\n2\n{points}\n1\n7\n")).into_lattice().unwrap().sequence_points()
    };
    assert_eq!(sequence(1024).unwrap(), Some(1024));
    assert_eq!(sequence(1024 * 81).unwrap(), Some(1024));
    assert!(sequence(1021).unwrap_err().to_string().contains("exactly 1021 points"));
}
