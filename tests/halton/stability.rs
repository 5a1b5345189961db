//! What must not change: the seeded values, and the GPU's freedom from long division.

use cuqmc::generator::Generator;
use cuqmc::{Family, Request, Scramble, ptx};

use crate::halton::{agreed, halton, pixels};

#[test]
fn values_are_pinned() {
    let image = |sampler| pixels(sampler).size(1920, 1080).window(1000, 700, 2, 2).dimensions(400);
    let net = Request::points(Family::Net).generator(Generator::random_net(5, 2, None).unwrap());
    let found = [
        halton(400).scramble(Scramble::Linear),
        halton(400).seed(1),
        image("hilbert-halton").seed(1).declared_count(10),
        image("image-halton").seed(1),
        net.clone().seed(1).scramble(Scramble::Xor),
        net.clone().seed(1).scramble(Scramble::Matrix),
        net.seed(1),
    ]
    .map(|builder| {
        let values = agreed(&builder.count(20).build().unwrap());
        values
            .iter()
            .fold(0u32, |hash, value| (hash ^ value).wrapping_mul(0x0100_0193).rotate_left(13))
    });
    let pinned =
        [0xcb3ee1d7, 0xdd2811db, 0xfea2f81a, 0xcb55414d, 0x22e615b0, 0x81dab38f, 0x4b3c6842];
    assert_eq!(found, pinned, "{found:#x?}");
}

#[test]
fn no_kernel_divides_64_bit_integers() {
    let requests = [halton(1), pixels("hilbert-halton"), pixels("image-halton")];
    for request in requests.map(|builder| builder.build().unwrap()) {
        let kernels = ptx::SAMPLERS.split(".entry ").filter(|kernel| {
            let name = kernel.split('(').next().unwrap();
            // Those for normal deviates draw with the same code, and call the exact formula.
            name.ends_with(request.kernel()) && !name.contains("normal_")
        });
        let bodies: Vec<&str> = kernels.map(|kernel| kernel.split("\n}").next().unwrap()).collect();
        assert!(bodies.len() >= 2, "the PTX lacks {}", request.kernel());
        for word in bodies.iter().flat_map(|body| body.split_whitespace()) {
            // A call could hide one.
            let banned = ["div.u64", "div.s64", "rem.u64", "rem.s64", "call"];
            assert!(!banned.iter().any(|start| word.starts_with(start)), "{word}");
        }
    }
}
