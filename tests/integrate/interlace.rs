//! Higher-order nets: their values, their rates under a scramble, and their limits.

use cuqmc::generator::Generator;
use cuqmc::integrate::{Integrand, Integrator, Sequence, TestFunction};
use cuqmc::{Cpu, Family, Request, RequestBuilder, Sampler, Scramble};

use crate::integrate::root_mean_square;

fn values(builder: RequestBuilder) -> Vec<u32> {
    let request = builder.build().unwrap();
    let mut values = vec![0; request.len()];
    Cpu::new().fill(&request, &mut values).unwrap();
    values
}

fn sobol(factor: u32) -> RequestBuilder {
    Request::points(Family::Sobol).interlace(factor)
}

#[test]
fn the_points_are_those_of_qmcpy() {
    // The top 32 bits from QMCPy 2.4: `DigitalNetB2(d, randomize="FALSE", alpha=factor)`.
    let known: [(u32, u64, &[u32]); 9] = [
        (2, 5, &[0x8c00_0000, 0xec00_0000, 0xdc00_0000]),
        (2, 1023, &[0xbaab_b000, 0x9f8a_7000, 0xb829_7000]),
        (2, 99999, &[0xbfc2_6957, 0xd23a_2e66, 0xe7c2_c3e5]),
        (3, 100, &[0x6a91_b800, 0xd251_b800]),
        (3, 1023, &[0xbadb_2f9c, 0x5f40_91bc]),
        (3, 99999, &[0xbb7c_4d56, 0xf8b7_0262]),
        (4, 2, &[0x7f00_0000, 0x2f00_0000]),
        (4, 100, &[0x75b3_0df0, 0x9005_29f0]),
        (4, 99999, &[0xbdce_c32a, 0xfa7e_c219]),
    ];
    for (factor, index, point) in known {
        let request = sobol(factor).scramble(Scramble::None).start(index);
        assert_eq!(values(request.clone().dimensions(point.len() as u32)), point);
        assert_eq!(values(request.first_dimension(1).dimensions(1)), point[1..2]);
    }
}

#[test]
fn a_factor_of_one_changes_nothing_and_more_dimensions_change_no_earlier_one() {
    let plain = Request::points(Family::Sobol).seed(3).count(8);
    assert_eq!(values(plain.clone().interlace(1)), values(plain));
    let point = |dimensions| values(sobol(3).seed(3).start(77).dimensions(dimensions));
    assert_eq!(point(2), point(5)[..2]);
    let seeded = |scramble| values(sobol(2).seed(3).count(8).scramble(scramble));
    assert_eq!(seeded(Scramble::Matrix), values(sobol(2).seed(3).count(8)));
    assert_ne!(seeded(Scramble::Matrix), seeded(Scramble::Xor));
}

#[test]
fn scrambled_nets_keep_their_higher_order() {
    let exact = Integrand::new(TestFunction::Oscillatory, 1).integral();
    for (factor, scramble, least) in
        [(2, Scramble::Matrix, 2.1), (3, Scramble::Matrix, 2.8), (2, Scramble::Xor, 1.8)]
    {
        let error = |count| {
            let integrator = Integrator::new(1).interlace(factor).scramble(scramble).count(count);
            let estimate =
                integrator.replicates(128).integrate_test_function(TestFunction::Oscillatory);
            root_mean_square(&estimate.unwrap().replicates, exact)
        };
        let rate = (error(1 << 4) / error(1 << 10)).log2() / 6.0;
        println!("order {factor}, {scramble:?}: N^-{rate:.2}");
        assert!(rate > least, "order {factor}, {scramble:?}: {rate}");
    }
}

#[test]
fn what_cannot_be_interlaced_is_refused() {
    let net = || Request::points(Family::Net).interlace(2);
    for (request, expected) in [
        (sobol(0), "use 1 to 8"),
        (sobol(u32::MAX), "use 1 to 8"),
        (sobol(2).dimensions(10601), "at most 10600"),
        (sobol(2).scramble(Scramble::Owen), "use `matrix` or `xor`"),
        (sobol(2).part(0, 2), "loses its higher order"),
        (net().base(3), "in base 2"),
        (net().generator(Generator::sobol(3).unwrap()), "take 4 matrices"),
        (Request::points(Family::Halton).interlace(2), "only the sequences sobol and net"),
        (Request::pixels(Sampler::default()).interlace(2), "only the sequences sobol and net"),
    ] {
        let error = request.build().unwrap_err();
        assert!(error.is_wrong_call() && error.to_string().contains(expected), "{error}");
    }
    let noise = Integrator::new(1).sequence(Sequence::MonteCarlo).interlace(2).points(0, 0..1);
    assert!(noise.unwrap_err().to_string().contains("cannot be interlaced"));
}
