//! Numbers and names as people type them.

use cuqmc::internal::options::{Order, Size, real_number, whole_number};
use cuqmc::{Dtype, Family, Layout, Sampler, Scramble};

#[test]
fn whole_numbers_are_exact() {
    let cases = [
        ("1e6 1E+6 1_000_000 10^6 10**6 0.1e7 1.000e6 1000000.0 +1000000 0xF4240", 1_000_000),
        ("2^20 2**20 1<<20 0x10_0000 4*2^18 2^(20) 0o4000000 2^21-2^20", 1 << 20),
        ("0xFF 0Xff 0b1111_1111 0255 2.55e2 2^8-1 0xfe+1", 255),
        ("2^64-1 18446744073709551615 1.8446744073709551615e19", u64::MAX),
        ("9007199254740993 2**53+1 9.007199254740993e15", (1 << 53) + 1),
    ];
    for (texts, value) in cases {
        for text in texts.split(' ') {
            assert_eq!(whole_number::<u64>(text).unwrap(), value, "{text}");
        }
    }
}

#[test]
fn a_wrong_number_is_told_the_forms_or_the_limit() {
    let wrong = " -1 1.5 1e-3 1,000 1.000 64k _1 1__0 0x 2^ 2^3^2 1-2 1<<4-1 1.25e1 ten ١ e";
    for text in wrong.split(' ') {
        let message = whole_number::<u32>(text).unwrap_err().to_string();
        assert!(message.contains("1_000_000, 1e6, 2^20, 2**20 or 0xFF"), "{text}: {message}");
    }
    for text in ["2^32", "1e10", "1e99999999999", "9^999", "1<<200", &"9".repeat(99)] {
        assert!(whole_number::<u32>(text).unwrap_err().to_string().contains("2^32 - 1"), "{text}");
    }
}

#[test]
fn real_numbers_and_sizes() {
    for text in "0.0625 6.25e-2 0.062_5 2^-4 2**-4 2^(-4) 1/16 1/2^4 4**-2".split(' ') {
        assert_eq!(real_number(text).unwrap(), 0.0625, "{text}");
    }
    for text in ["", "0,1", "-2^2", "1/2/3", "small"] {
        assert!(real_number(text).unwrap_err().to_string().contains("2^-10"), "{text}");
    }
    for text in ["16x32", "16X32", "16 × 32", "2^4x2**5", "0x10x0x20", "16x0x20", "16,32"] {
        assert_eq!(text.parse::<Size>().unwrap(), Size { width: 16, height: 32 }, "{text}");
    }
}

#[test]
fn names_may_have_capitals_and_other_punctuation() {
    for sampler in Sampler::all() {
        assert_eq!(sampler.name().to_uppercase().replace('-', "_").parse().ok(), Some(sampler));
    }
    assert_eq!("Sobol'".parse().ok(), Some(Family::Sobol));
    assert_eq!("Owen".parse().ok(), Some(Scramble::Owen));
    assert_eq!("PLANE".parse().ok(), Some(Layout::Plane));
    assert_eq!("Gray".parse().ok(), Some(Order::Gray));
    let types = ["float32", "np.float64", "half", "torch.bfloat16", "UInt32"];
    assert_eq!(types.map(|name| name.parse::<Dtype>().unwrap()), Dtype::ALL);
    assert!("float".parse::<Dtype>().unwrap_err().to_string().contains("f32, f64"));
}

#[test]
fn the_command_takes_them_in_every_kind_of_option() {
    let shell = crate::common::Shell::new();
    let pairs = [
        (
            "points --sequence Sobol --count 1e1 --dims 0x3 --start 2**20 --seed 1_000 \
             --dtype float64 --order Gray --part 1e0/2^2 --backend CPU --threads 2^1",
            "points --sequence sobol --count 10 --dims 3 --start 1048576 --seed 1000 \
             --dtype f64 --order gray --part 1/4",
        ),
        (
            "quality --sampler Independent --case Edges --spp 2^0,2^1 --dims 2e0 --side 0x10",
            "quality --sampler independent --case edges --spp 1,2 --dims 2 --side 16",
        ),
        ("generator show Kuo --dims 1e1 --json", "generator show kuo --dims 10 --json"),
    ];
    for (typed, plain) in pairs {
        assert_eq!(shell.ok(typed).to_lowercase(), shell.ok(plain).to_lowercase());
    }
    let integral = |options| {
        shell.json(&format!("integrate --dims 2 {options}"))["estimate"].as_f64().unwrap()
    };
    assert_eq!(
        integral("--function Genz_Gaussian --tolerance 2^-10 --replicates 2^3"),
        integral("--function genz-gaussian --tolerance 0.0009765625 --replicates 8")
    );
    shell.fails("points --dims 2 --count -5", 2, "1e6, 2^20");
    shell.fails("points --dims 2 --count 1.5", 2, "'--count <N>'");
    shell.fails("tiles -o own.tiles --sweeps 1e7", 2, "1..=1000000");
}
