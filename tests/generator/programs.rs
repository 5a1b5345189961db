//! Vectors and matrices as programs print them, and as source code holds them.

use cuqmc::generator::Generator;

use crate::generator::formats::saved_otherwise;
use crate::generator::{lattice, net, read_named};

/// Each holds 1, 433, 229, 317, 95.
pub const VECTORS: &[&str] = &[
    // R
    "[1]   1 433 229 317  95\n",
    "> z\n [1]   1 433\n [3] 229 317\n [5]  95\n> \n",
    "> z <- c(1, 433, 229, 317, 95)\n> print(z)\n[1] 1 433 229 317 95\n",
    "z <- c(1L, 433L, 229L,\n       317L, 95L)\n",
    "\"\",\"x\"\n\"1\",1\n\"2\",433\n\"3\",229\n\"4\",317\n\"5\",95\n",
    "     [,1] [,2] [,3]\n[1,]    1  433  229\n     [,4] [,5]\n[1,]  317   95\n",
    "     [,1]\n[1,]    1\n[2,]  433\n[3,]  229\n[4,]  317\n[5,]   95\n",
    "[[1]]\n[1] 1 433 229 317 95\n",
    "\"\",\"a\",\"b\",\"c\",\"d\",\"e\"\n\"1\",1,433,229,317,95\n",
    // MATLAB, Octave and Julia
    ">> z\n\nz =\n\n  1×5 uint32 row vector\n\n  Columns 1 through 4\n\n  1  433  229  317\n\n  Column 5\n\n  95\n\n>> \n",
    "z =\n\n Columns 1 through 3:\n\n  1 433 229\n\n Columns 4 and 5:\n\n  317 95\n",
    "% a vector\nz = [1 433 229 ...\n     317 95]'; % five of them\n",
    "z = [1; 433; 229; 317; 95];\n",
    "ans = 1 433 229 317 95\n",
    // Python
    "z = [1, 433, 229, 317, 95]\n",
    "import numpy as np\nz: np.ndarray = np.array([\n    1, 433,\n    229, 317,\n    95,\n], dtype=np.uint64)\n",
    "In [2]: z\nOut[2]: array([  1, 433, 229,\n       317,  95], dtype=uint64)\n",
    "[np.int64(1), np.int64(433), np.int64(229), np.int64(317), np.int64(95)]\n",
    "z = np.array([1, 433, 229, 317, 95], np.uint64)\n",
    "tensor([  1., 433., 229., 317.,  95.])\n",
    "[[  1]\n [433]\n [229]\n [317]\n [ 95]]\n",
    // pandas
    ",0\n0,1\n1,433\n2,229\n3,317\n4,95\n",
    "0\n1\n433\n229\n317\n95\n",
    ",0,1,2,3,4\n0,1,433,229,317,95\n",
    "0,1,2,3,4\n1,433,229,317,95\n",
    ",j,z\n0,1,1\n1,2,433\n2,3,229\n3,4,317\n4,5,95\n",
    "0      1\n1    433\n2    229\n3    317\n4     95\nName: z, dtype: int64\n",
    // C, C++ and Rust
    "unsigned z[] = {0x1u, 0x1B1u, 0xe5u, 0x13du, 0x5fu};\n",
    "#pragma once\n/* A vector\n   of 5 */\nstatic const uint64_t z[5] =\n{\n  1ULL, 433ULL, /* third: */ 229ULL,\n  317ULL, 95ULL, // last\n};\n#endif\n",
    "const int points = 1024;\nconstexpr std::array<int, 5> z = {{1, 433, 229, 317, 95}};\n",
    "pub const Z: [u32; 5] = [1, 433, 229, 317, 95];\n",
    // Spreadsheets, and our own JSON
    "Column 1\n1\n433\n229\n317\n95\n",
    ";z;\n;1;\n;433;\n;229;\n;317;\n;95;\n;;\n",
    "{\"kind\":\"lattice\",\"dimensions\":5,\"points\":null,\"vector\":[1,433,229,317,95]}\n",
    "{\"by\": {\"a\": [2, {}]}, \"vector\": [1, 433.0, 229, 317, 95], \"merit\": 1e-3}",
    "{\n  \"vector\": [\n    1,\n    433,\n    229,\n    317,\n    95\n  ],\n  \"command\": \"a \\\"[#1\",\n  \"warnings\": [\"a: b\", \"c\"]\n}\n",
];

/// Each holds the first two matrices of Sobol', for 16 points, once the order of the bits is stated.
const MATRICES: &[&str] = &[
    "# format: columns lsb\n1 2 4 8\n1 3 5 15\n",
    "# p=2\n1 0 0 0\n0 1 0 0\n0 0 1 0\n0 0 0 1\n\n1 1 1 1\n0 1 0 1\n0 0 1 1\n0 0 0 1\n\n",
    "C = [[8, 4, 2, 1], [8, 12, 10, 15]]\n",
    "array([[ 8,  4,  2,\n         1],\n       [ 8, 12, 10,\n        15]], dtype=uint64)\n",
    "((8,4,2,1),(8,12,10,15))\n",
    "C = [8 4 2 1; 8 12 10 15];\n",
    "C =\n\n  Columns 1 through 3\n\n  8 4 2\n  8 12 10\n\n  Column 4\n\n  1\n  15\n",
    "     [,1] [,2] [,3] [,4]\n[1,]    8    4    2    1\n[2,]    8   12   10   15\n",
    ",0,1,2,3\n0,8,4,2,1\n1,8,12,10,15\n",
    "\"\",\"V1\",\"V2\",\"V3\",\"V4\"\n\"1\",8,4,2,1\n\"2\",8,12,10,15\n",
    "uint32_t c[2][4] = {\n  {0x8, 0x4, 0x2, 0x1},\n  {0x8, 0xc, 0xa, 0xf},\n};\n",
    "{\"kind\":\"net\",\"dimensions\":2,\"base\":2,\"columns\":4,\"rows\":4,\"matrices\":[[8,4,2,1],[8,12,10,15]]}\n",
];

pub fn matrices() -> Vec<String> {
    let top =
        |text: &str| if text.starts_with(['#', '{']) { "" } else { "# format: columns msb\n" };
    MATRICES.iter().map(|text| [top(text), text].concat()).collect()
}

pub fn sobol() -> Generator {
    net(2, 4, &[&[8, 4, 2, 1], &[8, 12, 10, 15]])
}

#[test]
fn printouts_and_source_code_read_without_a_warning() {
    let vector = lattice(&[1, 433, 229, 317, 95], None);
    let mut wrong = Vec::new();
    let vectors = VECTORS.iter().map(|text| text.to_string()).collect();
    for (texts, expected) in [(vectors, vector), (matrices(), sobol())] {
        for text in &texts {
            let kept = ["unchanged", "byte-order mark", "CRLF", "CR", "UTF-16LE"];
            for (how, bytes) in saved_otherwise(text).iter().filter(|it| kept.contains(&it.0)) {
                let read = Generator::parse(bytes).map_err(|it| it.to_string());
                if read != Ok((expected.clone(), Vec::new())) {
                    wrong.push(format!("{how}, {text:?}: {read:?}"));
                    break;
                }
            }
        }
    }
    assert!(wrong.is_empty(), "{}", wrong.join("\n"));
}

#[test]
fn the_order_of_a_columns_bits_comes_from_a_comment_or_the_name() {
    let table = "3 6 4\n5 1 2\n";
    let (forwards, backwards) =
        (net(2, 3, &[&[3, 6, 4], &[5, 1, 2]]), net(2, 3, &[&[6, 3, 1], &[5, 4, 2]]));
    let message = read_named("table.txt", table).unwrap_err();
    assert!(message.contains("# format: columns msb"), "{message}");
    for (name, top, expected) in [
        ("table.col", "", &backwards),
        ("table.lsb.txt", "", &backwards),
        ("table.msb.col", "", &forwards),
        ("table.col", "# format: columns msb\n", &forwards),
    ] {
        assert_eq!(read_named(name, [top, table].concat()), Ok((expected.clone(), String::new())));
    }
    assert_eq!(read_named("one.col", "1 2 4\n").unwrap().0, net(2, 3, &[&[4, 2, 1]]));
    assert!(read_named("other.col", "4 2 1\n4 6 5\n").unwrap_err().contains("upside down"));
    assert_eq!(read_named("vector.col", "1\n5\n").unwrap().0, lattice(&[1, 5], None));
}

#[test]
fn digits_need_their_base() {
    let digits = "1 0 0\n0 1 0\n0 0 1\n\n2 1 1\n0 1 2\n0 0 1\n";
    let file = tempfile::NamedTempFile::new().unwrap();
    let read = |text: &str, base| {
        std::fs::write(&file, text).unwrap();
        Generator::read(&file, base).map(|it| it.0).map_err(|it| it.to_string())
    };
    let ternary = net(3, 3, &[&[9, 3, 1], &[18, 12, 16]]);
    assert_eq!(read(digits, Some(3)).as_ref(), Ok(&ternary));
    assert_eq!(read(&format!("# base 3\n{}", digits.replace("\n\n", "\n")), None), Ok(ternary));
    assert_eq!(read(digits, Some(5)), Ok(net(5, 3, &[&[25, 5, 1], &[50, 30, 36]])));
    assert_eq!(
        read("# b=3\n1 0\n0 1\n2 2\n\n1 1\n0 1\n0 0\n", None),
        Ok(net(3, 3, &[&[11, 5], &[9, 12]]))
    );
    for (text, base, cause) in [
        (digits, None, "give the base"),
        (&format!("# format: digits\n{digits}"), None, "`# base 3`"),
        (digits, Some(2), "line 5: a number here is no digit in base 2"),
        (&digits[..digits.len() - 6], Some(3), "line 5: the matrix that starts here has 2 rows"),
        (&format!("# p=3\n{digits}"), Some(5), "matrices in base 3; leave the base out"),
        ("1 433\n", Some(3), "holds a lattice's vector"),
    ] {
        let message = read(text, base).unwrap_err();
        assert!(message.contains(cause), "{message}");
    }
    let bits = read_named("bits.dat", "# format: digits\n1 0\n0 1\n").unwrap();
    assert!(bits.0 == net(2, 2, &[&[2, 1]]) && bits.1.contains("base 2 is assumed"));
}

#[test]
fn a_line_of_any_length_is_read() {
    let components: Vec<u64> = (0..50_000).map(|index| 2 * index * index + 1).collect();
    for text in [format!("z = {components:?}"), format!("{{\"vector\":{components:?}}}")] {
        assert!(crate::generator::parse(&text) == lattice(&components, None));
    }
}
