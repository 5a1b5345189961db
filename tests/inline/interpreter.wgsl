// Runs the scripts of script.rs, one an invocation. It follows the text of cuqmc.wgsl.

@group(0) @binding(0) var<storage, read> scripts: array<u32>;
@group(0) @binding(1) var<storage, read_write> results: array<vec4<u32>>;

fn run_step(sample: CuqmcSample, seed: u32, path: ptr<function, CuqmcPath>, call: u32, v: vec4<u32>) -> vec4<u32> {
    switch call {
        case 0u, 1u: {
            var words: vec4<u32>;
            for (var n = 0u; n < 4u; n++) {
                let float = bitcast<u32>(cuqmc_draw(sample, v.x + n));
                words[n] = select(float, cuqmc_coordinate(sample, v.x + n), call == 0u);
            }
            return words;
        }
        case 2u: {
            let floats = vec3(cuqmc_to_float(v.x), cuqmc_to_float(v.y), cuqmc_to_float(v.z));
            return vec4(bitcast<vec3<u32>>(floats), cuqmc_fold(v.w));
        }
        case 3u: { return vec4(bitcast<u32>(cuqmc_next1(path)), 0u, 0u, 0u); }
        case 4u: { return vec4(bitcast<vec2<u32>>(cuqmc_next2(path)), 0u, 0u); }
        case 5u: { return bitcast<vec4<u32>>(cuqmc_next4(path)); }
        case 6u: { return vec4(cuqmc_next_coordinate(path), 0u, 0u, 0u); }
        case 7u: { return vec4(cuqmc_next_coordinates2(path), 0u, 0u); }
        case 8u: { return cuqmc_next_coordinates4(path); }
        case 9u: { return vec4(cuqmc_below(path, v.x), bitcast<u32>(cuqmc_white_noise(path)), 0u, 0u); }
        case 10u: { cuqmc_skip(path, v.x); }
        case 11u: { *path = cuqmc_domain(*path, v.x); }
        case 12u: { *path = cuqmc_split(*path, v.x, v.y, v.z); }
        case 13u: { *path = cuqmc_split_open(*path, v.x, v.y); }
        case 14u: { *path = cuqmc_resume(cuqmc_state(*path), seed); }
        case 15u: { *path = cuqmc_resume(v, seed); }
        case 16u: { return vec4(bitcast<vec2<u32>>(cuqmc_next2_smooth(path)), 0u, 0u); }
        case 17u: {
            let choice = cuqmc_choose(path, v.x);
            return vec4(choice.index, bitcast<u32>(choice.rest), 0u, 0u);
        }
        default: {
            let choice = cuqmc_choose2_smooth(path, v.x);
            return vec4(choice.index, bitcast<vec2<u32>>(choice.rest), 0u);
        }
    }
    return cuqmc_state(*path);
}

fn four_words(at: u32) -> vec4<u32> {
    return vec4(scripts[at], scripts[at + 1u], scripts[at + 2u], scripts[at + 3u]);
}

@compute @workgroup_size(64)
fn main(@builtin(global_invocation_id) id: vec3<u32>) {
    let start = id.x * (6u + 24u * 5u);
    let place = four_words(start);
    let seed = select(scripts[start + 4u], CUQMC_NO_SEED, place.w == 0u);
    let sample = cuqmc_sample(place.x, place.y, place.z, seed);
    var path = cuqmc_path(place.x, place.y, place.z, seed);
    for (var n = 0u; n < 24u; n++) {
        let at = start + 6u + 5u * n;
        results[24u * id.x + n] = run_step(sample, seed, &path, scripts[at], four_words(at + 1u));
    }
}
