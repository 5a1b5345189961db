// Runs the scripts of script.rs, one an invocation. It follows the text of cuqmc.glsl, or that of
// cuqmc.hlsl.

#ifdef HLSL
#define uvec4 uint4
#define bits asuint
[[vk::binding(0)]] StructuredBuffer<uint> scripts;
[[vk::binding(1)]] RWStructuredBuffer<uint4> results;
#else
#define bits floatBitsToUint
layout(binding = 0) readonly buffer Scripts { uint scripts[]; };
layout(binding = 1) buffer Results { uvec4 results[]; };
#endif

uvec4 run_step(CuqmcSample plain, uint seed, inout CuqmcPath path, uint call, uvec4 v) {
    if (call < 2u) {
        uvec4 words = v;
        for (uint n = 0u; n < 4u; n++) {
            uint word = call == 0u ? cuqmc_coordinate(plain, v.x + n) : bits(cuqmc_draw(plain, v.x + n));
            words = uvec4(words.yzw, word);
        }
        return words;
    }
    if (call == 2u) {
        return uvec4(bits(cuqmc_to_float(v.x)), bits(cuqmc_to_float(v.y)),
                     bits(cuqmc_to_float(v.z)), cuqmc_fold(v.w));
    }
    if (call == 3u) return uvec4(bits(cuqmc_next1(path)), 0u, 0u, 0u);
    if (call == 4u) return uvec4(bits(cuqmc_next2(path)), 0u, 0u);
    if (call == 5u) return bits(cuqmc_next4(path));
    if (call == 6u) return uvec4(cuqmc_next_coordinate(path), 0u, 0u, 0u);
    if (call == 7u) return uvec4(cuqmc_next_coordinates2(path), 0u, 0u);
    if (call == 8u) return cuqmc_next_coordinates4(path);
    if (call == 9u) {
        uint choice = cuqmc_below(path, v.x);
        return uvec4(choice, bits(cuqmc_white_noise(path)), 0u, 0u);
    }
    if (call == 16u) return uvec4(bits(cuqmc_next2_smooth(path)), 0u, 0u);
    if (call == 17u) {
        CuqmcChoice choice = cuqmc_choose(path, v.x);
        return uvec4(choice.index, bits(choice.rest), 0u, 0u);
    }
    if (call == 18u) {
        CuqmcPairChoice choice = cuqmc_choose2_smooth(path, v.x);
        return uvec4(choice.index, bits(choice.rest), 0u);
    }
    if (call == 10u) cuqmc_skip(path, v.x);
    if (call == 11u) path = cuqmc_domain(path, v.x);
    if (call == 12u) path = cuqmc_split(path, v.x, v.y, v.z);
    if (call == 13u) path = cuqmc_split_open(path, v.x, v.y);
    if (call == 14u) path = cuqmc_resume(cuqmc_state(path), seed);
    if (call == 15u) path = cuqmc_resume(v, seed);
    return cuqmc_state(path);
}

uvec4 four_words(uint at) {
    return uvec4(scripts[at], scripts[at + 1u], scripts[at + 2u], scripts[at + 3u]);
}

void interpret(uint id) {
    uint start = id * (6u + 24u * 5u);
    uvec4 place = four_words(start);
    uint seed = place.w == 0u ? CUQMC_NO_SEED : scripts[start + 4u];
    CuqmcSample plain = cuqmc_sample(place.x, place.y, place.z, seed);
    CuqmcPath path = cuqmc_path(place.x, place.y, place.z, seed);
    for (uint n = 0u; n < 24u; n++) {
        uint at = start + 6u + 5u * n;
        results[24u * id + n] = run_step(plain, seed, path, scripts[at], four_words(at + 1u));
    }
}

#ifdef HLSL
[numthreads(64, 1, 1)] void main(uint3 id : SV_DispatchThreadID) { interpret(id.x); }
#else
layout(local_size_x = 64) in;
void main() { interpret(gl_GlobalInvocationID.x); }
#endif
