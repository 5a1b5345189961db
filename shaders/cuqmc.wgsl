// cuqmc's default sampler, `shifted-lattice`, with paths. It has no bindings, so it can be pasted
// into any shader, and it gives the same bits as cuqmc in Rust and C++.
//
//     var path = cuqmc_path(x, y, index, seed);
//     let film = cuqmc_next2(&path);
//     var shadow = cuqmc_domain(path, LIGHTS);
//
// The licence is MIT or Apache-2.0, at your option.

// The seed that gives the values of a sampler without a seed.
const CUQMC_NO_SEED = 0xffffffffu;

// ---- Samples: any dimension, in any order ----

struct CuqmcSample {
    // What multiplies the generator vector.
    shift: u32,
    // The pixel's place, the index and the seed's key, from which later dimensions are made.
    origin: vec3<u32>,
}

// The sample with this index in pixel (x, y), to be passed to `cuqmc_coordinate` or `cuqmc_draw`.
fn cuqmc_sample(x: u32, y: u32, index: u32, seed: u32) -> CuqmcSample {
    let origin = cuqmc_path(x, y, index, seed).state.xyz;
    return CuqmcSample(cuqmc_lap_shift(origin, 0u), origin);
}

// One coordinate of a sample, in units of 2^-32.
fn cuqmc_coordinate(point: CuqmcSample, dimension: u32) -> u32 {
    let j = dimension % CUQMC_VECTOR_LENGTH;
    var shift = point.shift;
    if j != dimension {
        shift = cuqmc_lap_shift(point.origin, dimension - j);
    }
    return shift * cuqmc_vector[j >> 2u][j & 3u];
}

// The same coordinate in [0, 1).
fn cuqmc_draw(point: CuqmcSample, dimension: u32) -> f32 {
    return cuqmc_to_float(cuqmc_coordinate(point, dimension));
}

// The largest float not above a coordinate, so never 1.0.
fn cuqmc_to_float(coordinate: u32) -> f32 {
    // A GPU may round a conversion either way, so the bits that a float cannot hold are cleared.
    let excess = 0xffu >> (31u - firstLeadingBit(coordinate | 1u));
    return f32(coordinate & ~excess) * 0x1p-32f;
}

// The tent map, 1 - |2u - 1|, of a coordinate.
fn cuqmc_fold(coordinate: u32) -> u32 {
    return (coordinate << 1u) ^ (0u - (coordinate >> 31u));
}

// ---- Paths: dimensions in order, with branches ----

// A path has the values of `cuqmc_sample`. It goes through the generator vector again and again, and
// each such lap has a shift of its own.
struct CuqmcPath {
    // The pixel's place, the index, the domain's key, and the dimensions that are used up.
    state: vec4<u32>,
    // A lap's first draw sets this, so branching only hashes a key.
    shift: u32,
}

// The path of the sample with this index in pixel (x, y).
fn cuqmc_path(x: u32, y: u32, index: u32, seed: u32) -> CuqmcPath {
    let place = cuqmc_place(cuqmc_hilbert_index(x & 0x7fffu, y & 0x7fffu));
    return CuqmcPath(vec4(place ^ (cuqmc_outside_key(x, y) << 8u), index, cuqmc_child(0u, seed), 0u), 0u);
}

// All that must be stored to go on later, as in the queue of a wavefront renderer.
fn cuqmc_state(path: CuqmcPath) -> vec4<u32> {
    return path.state;
}

// Goes on from a stored state, with the same seed.
fn cuqmc_resume(state: vec4<u32>, seed: u32) -> CuqmcPath {
    return CuqmcPath(state, cuqmc_present_shift(state));
}

// The next dimension, in [0, 1).
fn cuqmc_next1(path: ptr<function, CuqmcPath>) -> f32 {
    return cuqmc_to_float(cuqmc_next_coordinate(path));
}

// The next two dimensions that are stratified together. They start at an even dimension.
fn cuqmc_next2(path: ptr<function, CuqmcPath>) -> vec2<f32> {
    let c = cuqmc_next_coordinates2(path);
    return vec2(cuqmc_to_float(c.x), cuqmc_to_float(c.y));
}

// `cuqmc_next2` for a decision on which the result depends smoothly, such as the point on a lamp.
// It is folded by the tent map.
fn cuqmc_next2_smooth(path: ptr<function, CuqmcPath>) -> vec2<f32> {
    return cuqmc_choose2_smooth(path, 1u).rest;
}

// Two aligned pairs, from a multiple of four on.
fn cuqmc_next4(path: ptr<function, CuqmcPath>) -> vec4<f32> {
    let c = cuqmc_next_coordinates4(path);
    return vec4(cuqmc_to_float(c.x), cuqmc_to_float(c.y), cuqmc_to_float(c.z), cuqmc_to_float(c.w));
}

// The plain draws in units of 2^-32.
fn cuqmc_next_coordinate(path: ptr<function, CuqmcPath>) -> u32 {
    let j = cuqmc_take(path, 1u);
    return (*path).shift * cuqmc_vector[j >> 2u][j & 3u];
}

fn cuqmc_next_coordinates2(path: ptr<function, CuqmcPath>) -> vec2<u32> {
    let j = cuqmc_take(path, 2u);
    let four = cuqmc_vector[j >> 2u];
    return (*path).shift * select(four.xy, four.zw, (j & 2u) != 0u);
}

fn cuqmc_next_coordinates4(path: ptr<function, CuqmcPath>) -> vec4<u32> {
    let j = cuqmc_take(path, 4u);
    return (*path).shift * cuqmc_vector[j >> 2u];
}

// A whole number below `n` from the next dimension, such as the choice of a light. It is 0 if `n`
// is 0.
fn cuqmc_below(path: ptr<function, CuqmcPath>, n: u32) -> u32 {
    return cuqmc_high_word(cuqmc_next_coordinate(path), n, 0u);
}

struct CuqmcChoice {
    index: u32,
    rest: f32,
}

// `cuqmc_below`, and what is left of the number, stretched to [0, 1) again. The samples that make
// the same choice are stratified in that rest.
fn cuqmc_choose(path: ptr<function, CuqmcPath>, n: u32) -> CuqmcChoice {
    let u = cuqmc_next_coordinate(path);
    return CuqmcChoice(cuqmc_high_word(u, n, 0u), cuqmc_to_float(u * max(n, 1u)));
}

struct CuqmcPairChoice {
    index: u32,
    rest: vec2<f32>,
}

// `cuqmc_choose` and `cuqmc_next2_smooth` from one pair: one of `n` lamps, and a point on it.
fn cuqmc_choose2_smooth(path: ptr<function, CuqmcPath>, n: u32) -> CuqmcPairChoice {
    let c = cuqmc_next_coordinates2(path);
    let rest = vec2(cuqmc_to_float(cuqmc_fold(c.x * max(n, 1u))), cuqmc_to_float(cuqmc_fold(c.y)));
    return CuqmcPairChoice(cuqmc_high_word(c.x, n, 0u), rest);
}

// White noise in [0, 1), for code that must not be stratified. It uses up one dimension.
fn cuqmc_white_noise(path: ptr<function, CuqmcPath>) -> f32 {
    let u = cuqmc_next_coordinate(path);
    let s = cuqmc_state(*path);
    return cuqmc_to_float(cuqmc_child(cuqmc_child(cuqmc_child(cuqmc_child(u, s.x), s.y), s.z), s.w));
}

// Leaves out this many dimensions.
fn cuqmc_skip(path: ptr<function, CuqmcPath>, dimensions: u32) {
    (*path).state = cuqmc_advanced((*path).state, dimensions);
    (*path).shift = cuqmc_present_shift((*path).state);
}

// The path that branches off under `key`: independent of this one and of those with other keys,
// and as well stratified. It does not depend on how much this path has drawn.
fn cuqmc_domain(path: CuqmcPath, key: u32) -> CuqmcPath {
    return CuqmcPath(vec4(path.state.xy, cuqmc_subkey(path.state.z, key), 0u), 0u);
}

// Sub-sample `k` of `n` that branch off under `key`. They are stratified within this sample, and
// together with those of the pixel's other samples, which must all use the same `n`.
fn cuqmc_split(path: CuqmcPath, key: u32, n: u32, k: u32) -> CuqmcPath {
    if k >= n {
        return cuqmc_split_open(path, key, k);
    }
    // The new index is index * n + k. What does not fit into 32 bits goes into the key.
    let inner = cuqmc_subkey(path.state.z, key);
    let high = cuqmc_high_word(path.state.y, n, k);
    let split_key = select(cuqmc_subkey(inner ^ CUQMC_OVERFLOW_TAG, high), inner, high == 0u);
    return CuqmcPath(vec4(path.state.x, path.state.y * n + k, split_key, 0u), 0u);
}

// Sub-sample `k` of a number that is not known in advance. They are stratified within this sample,
// and independent of those of other samples.
fn cuqmc_split_open(path: CuqmcPath, key: u32, k: u32) -> CuqmcPath {
    let split_key = cuqmc_subkey(cuqmc_subkey(path.state.z, key) ^ CUQMC_OPEN_TAG, path.state.y);
    return CuqmcPath(vec4(path.state.x, k, split_key, 0u), 0u);
}

// ---- The rest is internal. It follows kernels/src, which explains it ----

const CUQMC_EACH_BYTE = 0x01010101u;

// These keep the keys of laps and splits apart from those of a caller's domains.
const CUQMC_LAP_TAG = 0x243f6a88u;
const CUQMC_OVERFLOW_TAG = 0x85a308d3u;
const CUQMC_OPEN_TAG = 0x13198a2eu;

// Uses up `width` aligned dimensions, and gives the first one's number in its lap.
fn cuqmc_take(path: ptr<function, CuqmcPath>, width: u32) -> u32 {
    let state = cuqmc_advanced((*path).state, (0u - (*path).state.w) & (width - 1u));
    let first = state.w % CUQMC_VECTOR_LENGTH;
    if first == 0u {
        (*path).shift = cuqmc_present_shift(state);
    }
    (*path).state = cuqmc_advanced(state, width);
    return first;
}

// The shift of the lap that a state stands in.
fn cuqmc_present_shift(state: vec4<u32>) -> u32 {
    return cuqmc_lap_shift(state.xyz, state.w - state.w % CUQMC_VECTOR_LENGTH);
}

// The shift of the lap that starts at this dimension, from a place, an index and a domain's key.
fn cuqmc_lap_shift(origin: vec3<u32>, first_dimension: u32) -> u32 {
    var key = origin.z;
    if first_dimension != 0u {
        key = cuqmc_subkey(key ^ CUQMC_LAP_TAG, first_dimension);
    }
    if key == 0u {
        return cuqmc_radical_inverse(origin.x) + reverseBits(origin.y);
    }
    return cuqmc_shuffled_shift(origin.x, key) + cuqmc_owen_reversed(reverseBits(origin.y), key);
}

// After this many more dimensions. Past 2^32 of them, the count starts over under another key.
fn cuqmc_advanced(state: vec4<u32>, dimensions: u32) -> vec4<u32> {
    let drawn = state.w + dimensions;
    return vec4(state.xy, state.z + select(0u, CUQMC_OVERFLOW_TAG, drawn < dimensions), drawn);
}

// The key that `key` gives to its child with this number.
fn cuqmc_child(key: u32, number: u32) -> u32 {
    let a = key ^ ((number + 1u) * 0x9e3779b9u);
    let b = (a ^ (a >> 16u)) * 0x21f0aaadu;
    let c = (b ^ (b >> 15u)) * 0x735a2d97u;
    return c ^ (c >> 15u);
}

// The key of a domain inside the domain `parent`. It is never 0.
fn cuqmc_subkey(parent: u32, key: u32) -> u32 {
    let hash = cuqmc_child(parent, key);
    return select(hash, 0x03707344u, hash == 0u);
}

// Zero inside the largest image. It keeps the pixels outside from repeating the image.
fn cuqmc_outside_key(x: u32, y: u32) -> u32 {
    return (x >> 15u) * 0xc13fa9a9u + (y >> 15u) * 0x91e10da5u;
}

// Owen's scramble on reversed bits: each bit is flipped by a hash of the bits below it.
fn cuqmc_owen_reversed(x: u32, key: u32) -> u32 {
    let a = ((x ^ (x * 0x3d20adeau)) + key) * ((key >> 16u) | 1u);
    let b = a ^ (a * 0x05526c56u);
    return b ^ (b * 0x53a22864u);
}

// The high word of a * b + c, from 16-bit halves: WGSL has no 64-bit integers.
fn cuqmc_high_word(a: u32, b: u32, c: u32) -> u32 {
    let low = (a & 0xffffu) * (b & 0xffffu) + (c & 0xffffu);
    let middle = (a >> 16u) * (b & 0xffffu) + (low >> 16u) + (c >> 16u);
    let other_middle = (a & 0xffffu) * (b >> 16u) + (middle & 0xffffu);
    return (a >> 16u) * (b >> 16u) + (middle >> 16u) + (other_middle >> 16u);
}

// A pixel's position on the Hilbert curve of order 16. Its low bit at each level is x xor y, which
// swapping or flipping both leaves alone. So only x is turned, and gives the high bits.
fn cuqmc_hilbert_index(x: u32, y: u32) -> u32 {
    let differ = x ^ y;
    var turned = x;
    for (var level = 15u; level > 0u; level--) {
        let right = 0u - ((turned >> level) & 1u);
        let up = right ^ (0u - ((differ >> level) & 1u));
        turned ^= ~up & (differ ^ right) & ((1u << level) - 1u);
    }
    return cuqmc_spread(differ) | (cuqmc_spread(turned) << 1u);
}

// Moves 16 bits to the even places.
fn cuqmc_spread(bits: u32) -> u32 {
    let a = (bits | (bits << 8u)) & 0x00ff00ffu;
    let b = (a | (a << 4u)) & 0x0f0f0f0fu;
    let c = (b | (b << 2u)) & 0x33333333u;
    return (c | (c << 1u)) & 0x55555555u;
}

// The number of a position's run of 81, above a byte with its four digits in that run.
fn cuqmc_place(h: u32) -> u32 {
    return ((h / 81u) << 8u) | cuqmc_mirror(h % 81u, 4u);
}

// Mirrors four digits in base 3, and reads them in this base.
fn cuqmc_mirror(n: u32, base: u32) -> u32 {
    return ((n % 3u * base + n / 3u % 3u) * base + n / 9u % 3u) * base + n / 27u;
}

// A place's four digits, one in each byte.
fn cuqmc_in_bytes(place: u32) -> u32 {
    let pairs = ((place & 0xffu) | ((place & 0xffu) << 12u)) & 0x000f000fu;
    return (pairs | (pairs << 6u)) & (3u * CUQMC_EACH_BYTE);
}

// 27 times the top byte, plus 9, 3 and 1 times the others.
fn cuqmc_weighted(digits: u32) -> u32 {
    return (digits * 0x0103091bu) >> 24u;
}

// The radical inverse in base 3 of a place's position, in units of 2^-32 and rounded down.
fn cuqmc_radical_inverse(place: u32) -> u32 {
    var run = place >> 8u;
    var digits = cuqmc_weighted(cuqmc_in_bytes(place));
    for (var part = 0u; part < 4u; part++) {
        digits = digits * 81u + cuqmc_mirror(run % 81u, 3u);
        run /= 81u;
    }
    // A product with 2^32 / 3^20, whose fraction is given to 64 binary places.
    return digits + cuqmc_high_word(digits, 0x3b563c24u, cuqmc_high_word(digits, 0x78b72ee3u, 0u));
}

// What stands for it in the domain with this key, which is not 0.
fn cuqmc_shuffled_shift(place: u32, key: u32) -> u32 {
    let run_shift = cuqmc_child(key, place >> 8u);
    let digits = cuqmc_in_bytes(place);
    let product = ((digits << 8u) + run_shift) * ((run_shift >> 16u) | 1u);
    let choices = (((product ^ (product * 0x05526c56u)) >> 3u) & (31u * CUQMC_EACH_BYTE)) * 6u;
    let flips = ((choices >> 5u) & CUQMC_EACH_BYTE) * 3u;
    let steps = cuqmc_weighted((digits ^ flips) + ((choices >> 6u) & (3u * CUQMC_EACH_BYTE)));
    // Each step is 2^32 / 81.
    return run_shift + steps * 53024287u + ((steps * 39646u) >> 16u);
}

// The generator vector `render`. It is never written. As a `const`, SPIR-V would copy all of it for
// each draw, and Mesa's driver for the CPU would take minutes to compile a shader.
// From here on, `cargo xtask shaders` writes this file.
const CUQMC_VECTOR_LENGTH = 256u;
var<private> cuqmc_vector = array<vec4<u32>, 64>(
    vec4(1u, 2068691u, 2890855u, 6128869u),
    vec4(726671u, 2986973u, 10669961u, 3699179u),
    vec4(6561623u, 3715253u, 6171025u, 13816451u),
    vec4(3423929u, 12173947u, 4028767u, 13763917u),
    vec4(653879u, 6870869u, 4229225u, 561803u),
    vec4(13427591u, 14841925u, 13907119u, 3398717u),
    vec4(3035737u, 1033051u, 10977329u, 2862179u),
    vec4(14118463u, 12996077u, 1910497u, 7130995u),
    vec4(1792079u, 8599837u, 10333481u, 826571u),
    vec4(8826311u, 9906949u, 8098289u, 2742691u),
    vec4(10031609u, 14959675u, 9439511u, 7117301u),
    vec4(7291631u, 5793533u, 6566689u, 6207539u),
    vec4(11398721u, 6398867u, 4092407u, 15764117u),
    vec4(10664473u, 3764891u, 15506335u, 13284365u),
    vec4(508711u, 9554213u, 9615689u, 3758891u),
    vec4(651647u, 1755053u, 9322193u, 1329731u),
    vec4(4438391u, 13121813u, 4036463u, 5508221u),
    vec4(5224865u, 7836595u, 7331753u, 6241355u),
    vec4(6566513u, 10000163u, 7924097u, 12892499u),
    vec4(6462935u, 144437u, 12629705u, 4475819u),
    vec4(8422873u, 9237979u, 13506425u, 5793979u),
    vec4(13822655u, 2766701u, 15097607u, 5849797u),
    vec4(8823449u, 391195u, 15594337u, 4140275u),
    vec4(10370255u, 1120925u, 8903215u, 938173u),
    vec4(2242199u, 10672757u, 4578385u, 3942083u),
    vec4(10131487u, 14589325u, 2672393u, 749675u),
    vec4(1038607u, 385885u, 1152479u, 3916493u),
    vec4(14503591u, 12332965u, 13590271u, 10075181u),
    vec4(5528807u, 9629285u, 7245113u, 8309243u),
    vec4(1869239u, 3834325u, 3967681u, 3252499u),
    vec4(9077831u, 4978309u, 8390833u, 9334243u),
    vec4(676841u, 1264907u, 5016593u, 11204099u),
    vec4(1810055u, 9935173u, 4560601u, 1664219u),
    vec4(11971679u, 13468237u, 2204729u, 2255611u),
    vec4(14394079u, 372173u, 8906137u, 864539u),
    vec4(4577521u, 10277539u, 12101569u, 2185235u),
    vec4(1890415u, 11132797u, 11070647u, 8894165u),
    vec4(12465193u, 1761739u, 1300913u, 5390563u),
    vec4(1235177u, 961547u, 7920047u, 8775485u),
    vec4(2240249u, 1452859u, 9013879u, 9703445u),
    vec4(1514449u, 14250307u, 14750519u, 7221845u),
    vec4(14993849u, 15487867u, 3298433u, 6043219u),
    vec4(13978511u, 13022941u, 7986785u, 462323u),
    vec4(6942103u, 6729589u, 197567u, 4818541u),
    vec4(10205969u, 3506947u, 6190385u, 4954979u),
    vec4(11330017u, 14610547u, 718505u, 7176523u),
    vec4(2292775u, 14413861u, 10578953u, 6143851u),
    vec4(11093927u, 12582565u, 2769727u, 2025709u),
    vec4(4321255u, 9481061u, 1315649u, 3894931u),
    vec4(471503u, 2673053u, 10046471u, 8034757u),
    vec4(10867223u, 9766133u, 3101833u, 13656299u),
    vec4(15501823u, 669997u, 9023135u, 10168589u),
    vec4(13477961u, 5293099u, 1479529u, 3122059u),
    vec4(7545113u, 11004827u, 5512825u, 11873723u),
    vec4(9781105u, 12930595u, 11573023u, 9538189u),
    vec4(2458823u, 10374149u, 1497959u, 5370341u),
    vec4(120577u, 13551059u, 14120273u, 5125571u),
    vec4(9944903u, 563077u, 15644887u, 9401653u),
    vec4(3307855u, 112669u, 14936879u, 13587389u),
    vec4(4042327u, 1805749u, 4986713u, 5976667u),
    vec4(3233953u, 1052851u, 12226295u, 13026709u),
    vec4(11834495u, 10081453u, 1409993u, 5112491u),
    vec4(13998095u, 10667101u, 4538863u, 7263229u),
    vec4(15872033u, 15101747u, 13375121u, 6498691u),
);
