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
    vec4(1u, 2068691u, 1022087u, 955205u),
    vec4(4170031u, 218557u, 1576553u, 454795u),
    vec4(10160153u, 3182747u, 4205407u, 2816845u),
    vec4(8642743u, 10343125u, 12205873u, 5658979u),
    vec4(6159625u, 2372203u, 10514575u, 9601501u),
    vec4(9692345u, 6219899u, 4696487u, 10956965u),
    vec4(12893887u, 10004333u, 627601u, 5842051u),
    vec4(2222807u, 14647093u, 2933089u, 3483379u),
    vec4(6502639u, 485629u, 12159481u, 72763u),
    vec4(2006561u, 3807539u, 6616009u, 6656683u),
    vec4(490367u, 15500717u, 11214199u, 9692437u),
    vec4(9314545u, 15346339u, 14064089u, 5878235u),
    vec4(14196247u, 1009909u, 6122833u, 1023427u),
    vec4(1303745u, 5033747u, 14189855u, 3273869u),
    vec4(13511623u, 2535685u, 2500967u, 7764965u),
    vec4(8262223u, 3265309u, 3277225u, 672331u),
    vec4(7076321u, 11401331u, 5292095u, 7679981u),
    vec4(7864633u, 9119227u, 2905591u, 8795797u),
    vec4(13730929u, 5844259u, 6181721u, 13080155u),
    vec4(8117369u, 7003067u, 15146927u, 13012285u),
    vec4(3285215u, 4477901u, 6683017u, 8409067u),
    vec4(723799u, 1864885u, 692633u, 12559643u),
    vec4(853519u, 7780957u, 9207529u, 6258187u),
    vec4(2928895u, 5086765u, 3749743u, 9314429u),
    vec4(7254311u, 794405u, 4380577u, 5881267u),
    vec4(3125831u, 2477189u, 2214865u, 2343235u),
    vec4(7530881u, 260435u, 3839665u, 11630563u),
    vec4(1306423u, 12879445u, 2676265u, 2598859u),
    vec4(1504207u, 1306525u, 10355351u, 5968501u),
    vec4(15664543u, 3595789u, 4008167u, 3740261u),
    vec4(7136329u, 4274219u, 8330503u, 2853061u),
    vec4(2862145u, 6719891u, 601105u, 15734275u),
    vec4(11421953u, 4504531u, 14326031u, 9279325u),
    vec4(4377775u, 258109u, 12439591u, 5483557u),
    vec4(813769u, 10839979u, 1200751u, 93565u),
    vec4(6982313u, 2120011u, 6983929u, 4361531u),
    vec4(3836623u, 3302557u, 14488543u, 3185869u),
    vec4(6843529u, 12638443u, 2609471u, 799469u),
    vec4(932519u, 6386597u, 1690409u, 1464011u),
    vec4(8555969u, 2890259u, 3327305u, 2992939u),
    vec4(8896793u, 6015899u, 1048703u, 9888941u),
    vec4(6945641u, 10504075u, 1776799u, 8849165u),
    vec4(10356889u, 5028379u, 7525297u, 114403u),
    vec4(10199239u, 4813829u, 2189297u, 13646755u),
    vec4(3276383u, 15000653u, 13703663u, 4643837u),
    vec4(3800311u, 7805845u, 3730823u, 959045u),
    vec4(2817001u, 3387659u, 12682063u, 2897437u),
    vec4(9787423u, 4365709u, 3474439u, 4074949u),
    vec4(11474513u, 7926979u, 5617991u, 5001605u),
    vec4(4935313u, 8868227u, 1463105u, 8577683u),
    vec4(3239137u, 12763507u, 8971823u, 4207805u),
    vec4(4358263u, 2113045u, 13496719u, 13767901u),
    vec4(11244473u, 1058171u, 4176985u, 14503259u),
    vec4(1731121u, 6755939u, 5426849u, 3543731u),
    vec4(5783447u, 14697845u, 4113847u, 6219221u),
    vec4(1732567u, 14753333u, 2308583u, 10081637u),
    vec4(3346529u, 1213427u, 15463u, 2368741u),
    vec4(13972991u, 7945517u, 12798329u, 1569467u),
    vec4(4833649u, 5927971u, 3857681u, 243971u),
    vec4(8285401u, 10312411u, 14769599u, 852077u),
    vec4(2815063u, 4292533u, 5435009u, 8791123u),
    vec4(250889u, 4445035u, 11729105u, 1349699u),
    vec4(3434785u, 2730547u, 831031u, 2372437u),
    vec4(14438969u, 11544827u, 6481687u, 9999349u),
);
