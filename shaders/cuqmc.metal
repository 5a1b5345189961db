// cuqmc's default sampler, with paths. cuqmc.wgsl explains its functions.
// The licence is MIT or Apache-2.0, at your option.
// Generated with naga 30.0.1 by `cargo xtask shaders`: do not edit. Hash 46345df5c2bcf8e7

// language: metal2.0
#include <metal_stdlib>
#include <simd/simd.h>

using metal::uint;

struct type_2 {
    metal::uint4 inner[64];
};
struct CuqmcPath {
    metal::uint4 lap;
    uint seed;
    uint lap_sample;
    uint next;
    char _pad4[4];
};
constant uint CUQMC_NO_SEED = 4294967295u;
constant uint CUQMC_VECTOR_LENGTH = 256u;
constant type_2 cuqmc_vector = type_2 {{metal::uint4(1u, 2068691u, 1022087u, 955205u), metal::uint4(4170031u, 218557u, 1576553u, 454795u), metal::uint4(10160153u, 3182747u, 4205407u, 2816845u), metal::uint4(8642743u, 10343125u, 12205873u, 5658979u), metal::uint4(6159625u, 2372203u, 10514575u, 9601501u), metal::uint4(9692345u, 6219899u, 4696487u, 10956965u), metal::uint4(12893887u, 10004333u, 627601u, 5842051u), metal::uint4(2222807u, 14647093u, 2933089u, 3483379u), metal::uint4(6502639u, 485629u, 12159481u, 72763u), metal::uint4(2006561u, 3807539u, 6616009u, 6656683u), metal::uint4(490367u, 15500717u, 11214199u, 9692437u), metal::uint4(9314545u, 15346339u, 14064089u, 5878235u), metal::uint4(14196247u, 1009909u, 6122833u, 1023427u), metal::uint4(1303745u, 5033747u, 14189855u, 3273869u), metal::uint4(13511623u, 2535685u, 2500967u, 7764965u), metal::uint4(8262223u, 3265309u, 3277225u, 672331u), metal::uint4(7076321u, 11401331u, 5292095u, 7679981u), metal::uint4(7864633u, 9119227u, 2905591u, 8795797u), metal::uint4(13730929u, 5844259u, 6181721u, 13080155u), metal::uint4(8117369u, 7003067u, 15146927u, 13012285u), metal::uint4(3285215u, 4477901u, 6683017u, 8409067u), metal::uint4(723799u, 1864885u, 692633u, 12559643u), metal::uint4(853519u, 7780957u, 9207529u, 6258187u), metal::uint4(2928895u, 5086765u, 3749743u, 9314429u), metal::uint4(7254311u, 794405u, 4380577u, 5881267u), metal::uint4(3125831u, 2477189u, 2214865u, 2343235u), metal::uint4(7530881u, 260435u, 3839665u, 11630563u), metal::uint4(1306423u, 12879445u, 2676265u, 2598859u), metal::uint4(1504207u, 1306525u, 10355351u, 5968501u), metal::uint4(15664543u, 3595789u, 4008167u, 3740261u), metal::uint4(7136329u, 4274219u, 8330503u, 2853061u), metal::uint4(2862145u, 6719891u, 601105u, 15734275u), metal::uint4(11421953u, 4504531u, 14326031u, 9279325u), metal::uint4(4377775u, 258109u, 12439591u, 5483557u), metal::uint4(813769u, 10839979u, 1200751u, 93565u), metal::uint4(6982313u, 2120011u, 6983929u, 4361531u), metal::uint4(3836623u, 3302557u, 14488543u, 3185869u), metal::uint4(6843529u, 12638443u, 2609471u, 799469u), metal::uint4(932519u, 6386597u, 1690409u, 1464011u), metal::uint4(8555969u, 2890259u, 3327305u, 2992939u), metal::uint4(8896793u, 6015899u, 1048703u, 9888941u), metal::uint4(6945641u, 10504075u, 1776799u, 8849165u), metal::uint4(10356889u, 5028379u, 7525297u, 114403u), metal::uint4(10199239u, 4813829u, 2189297u, 13646755u), metal::uint4(3276383u, 15000653u, 13703663u, 4643837u), metal::uint4(3800311u, 7805845u, 3730823u, 959045u), metal::uint4(2817001u, 3387659u, 12682063u, 2897437u), metal::uint4(9787423u, 4365709u, 3474439u, 4074949u), metal::uint4(11474513u, 7926979u, 5617991u, 5001605u), metal::uint4(4935313u, 8868227u, 1463105u, 8577683u), metal::uint4(3239137u, 12763507u, 8971823u, 4207805u), metal::uint4(4358263u, 2113045u, 13496719u, 13767901u), metal::uint4(11244473u, 1058171u, 4176985u, 14503259u), metal::uint4(1731121u, 6755939u, 5426849u, 3543731u), metal::uint4(5783447u, 14697845u, 4113847u, 6219221u), metal::uint4(1732567u, 14753333u, 2308583u, 10081637u), metal::uint4(3346529u, 1213427u, 15463u, 2368741u), metal::uint4(13972991u, 7945517u, 12798329u, 1569467u), metal::uint4(4833649u, 5927971u, 3857681u, 243971u), metal::uint4(8285401u, 10312411u, 14769599u, 852077u), metal::uint4(2815063u, 4292533u, 5435009u, 8791123u), metal::uint4(250889u, 4445035u, 11729105u, 1349699u), metal::uint4(3434785u, 2730547u, 831031u, 2372437u), metal::uint4(14438969u, 11544827u, 6481687u, 9999349u)}};
constant uint CUQMC_LAP_LENGTH = 256u;
constant uint CUQMC_LAP_TAG = 608135816u;
constant uint CUQMC_OVERFLOW_TAG = 2242054355u;
constant uint CUQMC_OPEN_TAG = 320440878u;

inline uint cuqmc_naga_div(uint lhs, uint rhs) {
    return lhs / metal::select(rhs, 1u, rhs == 0u);
}

inline uint cuqmc_mirror(
    uint n
) {
    return ((((81u * n) - (216u * cuqmc_naga_div(n, 3u))) - (72u * cuqmc_naga_div(n, 9u))) - (24u * cuqmc_naga_div(n, 27u))) - (8u * cuqmc_naga_div(n, 81u));
}

inline uint cuqmc_naga_mod(uint lhs, uint rhs) {
    return lhs % metal::select(rhs, 1u, rhs == 0u);
}

inline uint cuqmc_prepend_digits(
    uint digits,
    uint fraction
) {
    uint _e4 = cuqmc_mirror(cuqmc_naga_mod(digits, 243u));
    uint _e9 = cuqmc_mirror(cuqmc_naga_div(digits, 243u));
    uint mirrored = (_e4 * 243u) + _e9;
    uint high = (mirrored << 16u) | (fraction >> 16u);
    uint low = (cuqmc_naga_mod(high, 59049u) << 16u) | (fraction & 65535u);
    return (cuqmc_naga_div(high, 59049u) << 16u) | cuqmc_naga_div(low, 59049u);
}

inline uint cuqmc_radical_inverse(
    uint index
) {
    uint _e6 = cuqmc_prepend_digits(cuqmc_naga_div(index, 59049u), 0u);
    uint _e7 = cuqmc_prepend_digits(cuqmc_naga_mod(index, 59049u), _e6);
    return _e7;
}

inline uint cuqmc_spread(
    uint bits
) {
    uint a_1 = (bits | (bits << 8u)) & 16711935u;
    uint b_1 = (a_1 | (a_1 << 4u)) & 252645135u;
    uint c_1 = (b_1 | (b_1 << 2u)) & 858993459u;
    return (c_1 | (c_1 << 1u)) & 1431655765u;
}

inline uint cuqmc_hilbert_index(
    uint x,
    uint y
) {
    uint turned = {};
    uint level = 15u;
    uint differ = x ^ y;
    turned = x;
    uint2 loop_bound = uint2(4294967295u);
    bool loop_init = true;
    while(true) {
        if (metal::all(loop_bound == uint2(0u))) { break; }
        loop_bound -= uint2(loop_bound.y == 0u, 1u);
        if (!loop_init) {
            uint _e35 = level;
            level = _e35 - 1u;
        }
        loop_init = false;
        uint _e6 = level;
        if (_e6 > 0u) {
        } else {
            break;
        }
        {
            uint _e10 = turned;
            uint _e11 = level;
            uint right = 0u - ((_e10 >> _e11) & 1u);
            uint _e17 = level;
            uint up = right ^ (0u - ((differ >> _e17) & 1u));
            uint _e23 = turned;
            uint _e28 = level;
            turned = _e23 ^ ((~(up) & (differ ^ right)) & ((1u << _e28) - 1u));
        }
    }
    uint _e37 = cuqmc_spread(differ);
    uint _e38 = turned;
    uint _e39 = cuqmc_spread(_e38);
    return _e37 | (_e39 << 1u);
}

inline uint cuqmc_child(
    uint key,
    uint number
) {
    uint a_2 = key ^ ((number + 1u) * 2654435769u);
    uint b_2 = (a_2 ^ (a_2 >> 16u)) * 569420461u;
    uint c_2 = (b_2 ^ (b_2 >> 15u)) * 1935289751u;
    return c_2 ^ (c_2 >> 15u);
}

inline uint cuqmc_outside_key(
    uint x_1,
    uint y_1
) {
    return ((x_1 >> 15u) * 3242174889u) + ((y_1 >> 15u) * 2447445413u);
}

inline uint cuqmc_sample(
    uint x_2,
    uint y_2,
    uint index_1,
    uint seed
) {
    uint _e8 = cuqmc_hilbert_index(x_2 & 32767u, y_2 & 32767u);
    uint _e9 = cuqmc_radical_inverse(_e8);
    uint _e13 = cuqmc_child(0u, seed);
    uint _e15 = cuqmc_outside_key(x_2, y_2);
    return ((_e9 + metal::reverse_bits(index_1)) + _e13) + _e15;
}

inline uint cuqmc_coordinate(
    uint sample,
    uint dimension
) {
    if (dimension < CUQMC_VECTOR_LENGTH) {
        return sample * cuqmc_vector.inner[dimension >> 2u][dimension & 3u];
    }
    uint _e13 = cuqmc_child(0u, dimension);
    return sample * (((6u * (_e13 >> 11u)) + 1u) + (_e13 & 4u));
}

inline float cuqmc_to_float(
    uint coordinate
) {
    uint _e4 = coordinate | 1u;
    uint excess = 255u >> (31u - metal::select(31 - metal::clz(_e4), uint(-1), _e4 == 0));
    return static_cast<float>(coordinate & ~(excess)) * 0.00000000023283064;
}

inline float cuqmc_draw(
    uint sample_1,
    uint dimension_1
) {
    uint _e2 = cuqmc_coordinate(sample_1, dimension_1);
    float _e3 = cuqmc_to_float(_e2);
    return _e3;
}

inline uint cuqmc_fold(
    uint coordinate_1
) {
    return (coordinate_1 << 1u) ^ (0u - (coordinate_1 >> 31u));
}

inline uint cuqmc_subkey(
    uint parent,
    uint key_1
) {
    uint _e2 = cuqmc_child(parent, key_1);
    return (_e2 == 0u) ? 57701188u : _e2;
}

inline uint cuqmc_owen_reversed(
    uint x_3,
    uint key_2
) {
    uint a_3 = ((x_3 ^ (x_3 * 1025551850u)) + key_2) * ((key_2 >> 16u) | 1u);
    uint b_3 = a_3 ^ (a_3 * 89287766u);
    return b_3 ^ (b_3 * 1403136100u);
}

inline uint cuqmc_shuffle(
    uint index_2,
    uint key_3
) {
    uint _e3 = cuqmc_owen_reversed(metal::reverse_bits(index_2), key_3);
    uint _e5 = cuqmc_owen_reversed(0u, key_3);
    return metal::reverse_bits(_e3 ^ _e5);
}

inline CuqmcPath cuqmc_resume(
    metal::uint4 state,
    uint seed_1
) {
    uint next = state.w & 255u;
    metal::uint4 lap = metal::uint4(state.xyz, state.w - next);
    uint _e13 = cuqmc_subkey(lap.z ^ CUQMC_LAP_TAG, lap.w);
    uint key_7 = (lap.w == 0u) ? lap.z : _e13;
    uint x_5 = (lap.x + key_7) & 32767u;
    uint y_4 = ((lap.x >> 16u) + (key_7 >> 16u)) & 32767u;
    uint _e32 = cuqmc_shuffle(lap.y, key_7);
    uint index_4 = (key_7 == 0u) ? lap.y : _e32;
    uint _e37 = cuqmc_sample(x_5, y_4, index_4, seed_1);
    return CuqmcPath {lap, seed_1, _e37, next};
}

inline CuqmcPath cuqmc_path(
    uint x_4,
    uint y_3,
    uint index_3,
    uint seed_2
) {
    uint pixel = (x_4 & 32767u) | ((y_3 & 32767u) << 16u);
    uint _e12 = cuqmc_child(0u, seed_2);
    uint _e13 = cuqmc_outside_key(x_4, y_3);
    uint key_8 = _e12 + _e13;
    CuqmcPath _e17 = cuqmc_resume(metal::uint4(pixel, index_3, key_8, 0u), seed_2);
    return _e17;
}

inline metal::uint4 cuqmc_advanced(
    metal::uint4 state_1,
    uint dimensions
) {
    uint drawn = state_1.w + dimensions;
    return metal::uint4(state_1.xy, state_1.z + ((drawn < dimensions) ? CUQMC_OVERFLOW_TAG : 0u), drawn);
}

inline metal::uint4 cuqmc_state(
    CuqmcPath path
) {
    metal::uint4 _e3 = cuqmc_advanced(path.lap, path.next);
    return _e3;
}

inline uint cuqmc_take(
    thread CuqmcPath& path_1,
    uint width
) {
    uint first = {};
    uint _e3 = path_1.next;
    first = ((_e3 + width) - 1u) & ~((width - 1u));
    uint _e12 = first;
    if (_e12 >= CUQMC_LAP_LENGTH) {
        metal::uint4 _e16 = path_1.lap;
        metal::uint4 _e18 = cuqmc_advanced(_e16, CUQMC_LAP_LENGTH);
        uint _e20 = path_1.seed;
        CuqmcPath _e21 = cuqmc_resume(_e18, _e20);
        path_1 = _e21;
        first = 0u;
    }
    uint _e24 = first;
    path_1.next = _e24 + width;
    uint _e26 = first;
    return _e26;
}

inline uint cuqmc_next_coordinate(
    thread CuqmcPath& path_2
) {
    uint _e2 = cuqmc_take(path_2, 1u);
    uint _e4 = path_2.lap_sample;
    return _e4 * cuqmc_vector.inner[_e2 >> 2u][_e2 & 3u];
}

inline float cuqmc_next1(
    thread CuqmcPath& path_3
) {
    uint _e1 = cuqmc_next_coordinate(path_3);
    float _e2 = cuqmc_to_float(_e1);
    return _e2;
}

inline metal::uint2 cuqmc_next_coordinates2(
    thread CuqmcPath& path_4
) {
    uint _e2 = cuqmc_take(path_4, 2u);
    metal::uint4 four = cuqmc_vector.inner[_e2 >> 2u];
    uint _e8 = path_4.lap_sample;
    return _e8 * (((_e2 & 2u) != 0u) ? four.zw : four.xy);
}

inline metal::float2 cuqmc_next2(
    thread CuqmcPath& path_5
) {
    metal::uint2 _e1 = cuqmc_next_coordinates2(path_5);
    float _e3 = cuqmc_to_float(_e1.x);
    float _e5 = cuqmc_to_float(_e1.y);
    return metal::float2(_e3, _e5);
}

inline metal::uint4 cuqmc_next_coordinates4(
    thread CuqmcPath& path_6
) {
    uint _e2 = cuqmc_take(path_6, 4u);
    uint _e4 = path_6.lap_sample;
    return _e4 * cuqmc_vector.inner[_e2 >> 2u];
}

inline metal::float4 cuqmc_next4(
    thread CuqmcPath& path_7
) {
    metal::uint4 _e1 = cuqmc_next_coordinates4(path_7);
    float _e3 = cuqmc_to_float(_e1.x);
    float _e5 = cuqmc_to_float(_e1.y);
    float _e7 = cuqmc_to_float(_e1.z);
    float _e9 = cuqmc_to_float(_e1.w);
    return metal::float4(_e3, _e5, _e7, _e9);
}

inline uint cuqmc_high_word(
    uint a,
    uint b,
    uint c
) {
    uint low_1 = ((a & 65535u) * (b & 65535u)) + (c & 65535u);
    uint middle = (((a >> 16u) * (b & 65535u)) + (low_1 >> 16u)) + (c >> 16u);
    uint other_middle = ((a & 65535u) * (b >> 16u)) + (middle & 65535u);
    return (((a >> 16u) * (b >> 16u)) + (middle >> 16u)) + (other_middle >> 16u);
}

inline uint cuqmc_below(
    thread CuqmcPath& path_8,
    uint n_1
) {
    uint _e2 = cuqmc_next_coordinate(path_8);
    uint _e4 = cuqmc_high_word(_e2, n_1, 0u);
    return _e4;
}

inline float cuqmc_white_noise(
    thread CuqmcPath& path_9
) {
    uint _e1 = cuqmc_next_coordinate(path_9);
    CuqmcPath _e2 = path_9;
    metal::uint4 _e3 = cuqmc_state(_e2);
    uint _e5 = cuqmc_child(_e1, _e3.x);
    uint _e7 = cuqmc_child(_e5, _e3.y);
    uint _e9 = cuqmc_child(_e7, _e3.z);
    uint _e11 = cuqmc_child(_e9, _e3.w);
    float _e12 = cuqmc_to_float(_e11);
    return _e12;
}

inline void cuqmc_skip(
    thread CuqmcPath& path_10,
    uint dimensions_1
) {
    uint _e4 = path_10.next;
    if (dimensions_1 <= (CUQMC_LAP_LENGTH - _e4)) {
        uint _e8 = path_10.next;
        path_10.next = _e8 + dimensions_1;
        return;
    } else {
        CuqmcPath _e10 = path_10;
        metal::uint4 _e11 = cuqmc_state(_e10);
        metal::uint4 _e12 = cuqmc_advanced(_e11, dimensions_1);
        uint _e14 = path_10.seed;
        CuqmcPath _e15 = cuqmc_resume(_e12, _e14);
        path_10 = _e15;
        return;
    }
}

inline CuqmcPath cuqmc_domain(
    CuqmcPath path_11,
    uint key_4
) {
    uint _e6 = cuqmc_subkey(path_11.lap.z, key_4);
    CuqmcPath _e10 = cuqmc_resume(metal::uint4(path_11.lap.xy, _e6, 0u), path_11.seed);
    return _e10;
}

inline CuqmcPath cuqmc_split_open(
    CuqmcPath path_12,
    uint key_5,
    uint k
) {
    uint _e5 = cuqmc_subkey(path_12.lap.z, key_5);
    uint _e10 = cuqmc_subkey(_e5 ^ CUQMC_OPEN_TAG, path_12.lap.y);
    CuqmcPath _e16 = cuqmc_resume(metal::uint4(path_12.lap.x, k, _e10, 0u), path_12.seed);
    return _e16;
}

inline CuqmcPath cuqmc_split(
    CuqmcPath path_13,
    uint key_6,
    uint n_2,
    uint k_1
) {
    if (k_1 >= n_2) {
        CuqmcPath _e5 = cuqmc_split_open(path_13, key_6, k_1);
        return _e5;
    }
    uint _e8 = cuqmc_subkey(path_13.lap.z, key_6);
    uint _e11 = cuqmc_high_word(path_13.lap.y, n_2, k_1);
    uint _e14 = cuqmc_subkey(_e8 ^ CUQMC_OVERFLOW_TAG, _e11);
    uint split_key = (_e11 == 0u) ? _e8 : _e14;
    CuqmcPath _e27 = cuqmc_resume(metal::uint4(path_13.lap.x, (path_13.lap.y * n_2) + k_1, split_key, 0u), path_13.seed);
    return _e27;
}
