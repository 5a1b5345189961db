// cuqmc's default sampler, with paths. cuqmc.wgsl explains its functions.
// The licence is MIT or Apache-2.0, at your option.
// Generated with naga 30.0.1 by `cargo xtask shaders`: do not edit. Hash d7a82ed46e6561c0

// language: metal2.0
#include <metal_stdlib>
#include <simd/simd.h>

using metal::uint;

struct CuqmcSample {
    uint shift;
    char _pad1[12];
    metal::uint3 origin;
};
struct CuqmcPath {
    metal::uint4 state;
    uint shift;
    char _pad2[12];
};
struct type_3 {
    metal::uint4 inner[64];
};
struct CuqmcPairChoice {
    uint index;
    char _pad1[4];
    metal::float2 rest;
};
struct CuqmcChoice {
    uint index;
    float rest;
};
constant uint CUQMC_NO_SEED = 4294967295u;
constant uint CUQMC_LAP_TAG = 608135816u;
constant uint CUQMC_EACH_BYTE = 16843009u;
constant uint CUQMC_VECTOR_LENGTH = 256u;
constant type_3 cuqmc_vector = type_3 {{metal::uint4(1u, 2068691u, 2890855u, 6128869u), metal::uint4(726671u, 2986973u, 10669961u, 3699179u), metal::uint4(6561623u, 3715253u, 6171025u, 13816451u), metal::uint4(3423929u, 12173947u, 4028767u, 13763917u), metal::uint4(653879u, 6870869u, 4229225u, 561803u), metal::uint4(13427591u, 14841925u, 13907119u, 3398717u), metal::uint4(3035737u, 1033051u, 10977329u, 2862179u), metal::uint4(14118463u, 12996077u, 1910497u, 7130995u), metal::uint4(1792079u, 8599837u, 10333481u, 826571u), metal::uint4(8826311u, 9906949u, 8098289u, 2742691u), metal::uint4(10031609u, 14959675u, 9439511u, 7117301u), metal::uint4(7291631u, 5793533u, 6566689u, 6207539u), metal::uint4(11398721u, 6398867u, 4092407u, 15764117u), metal::uint4(10664473u, 3764891u, 15506335u, 13284365u), metal::uint4(508711u, 9554213u, 9615689u, 3758891u), metal::uint4(651647u, 1755053u, 9322193u, 1329731u), metal::uint4(4438391u, 13121813u, 4036463u, 5508221u), metal::uint4(5224865u, 7836595u, 7331753u, 6241355u), metal::uint4(6566513u, 10000163u, 7924097u, 12892499u), metal::uint4(6462935u, 144437u, 12629705u, 4475819u), metal::uint4(8422873u, 9237979u, 13506425u, 5793979u), metal::uint4(13822655u, 2766701u, 15097607u, 5849797u), metal::uint4(8823449u, 391195u, 15594337u, 4140275u), metal::uint4(10370255u, 1120925u, 8903215u, 938173u), metal::uint4(2242199u, 10672757u, 4578385u, 3942083u), metal::uint4(10131487u, 14589325u, 2672393u, 749675u), metal::uint4(1038607u, 385885u, 1152479u, 3916493u), metal::uint4(14503591u, 12332965u, 13590271u, 10075181u), metal::uint4(5528807u, 9629285u, 7245113u, 8309243u), metal::uint4(1869239u, 3834325u, 3967681u, 3252499u), metal::uint4(9077831u, 4978309u, 8390833u, 9334243u), metal::uint4(676841u, 1264907u, 5016593u, 11204099u), metal::uint4(1810055u, 9935173u, 4560601u, 1664219u), metal::uint4(11971679u, 13468237u, 2204729u, 2255611u), metal::uint4(14394079u, 372173u, 8906137u, 864539u), metal::uint4(4577521u, 10277539u, 12101569u, 2185235u), metal::uint4(1890415u, 11132797u, 11070647u, 8894165u), metal::uint4(12465193u, 1761739u, 1300913u, 5390563u), metal::uint4(1235177u, 961547u, 7920047u, 8775485u), metal::uint4(2240249u, 1452859u, 9013879u, 9703445u), metal::uint4(1514449u, 14250307u, 14750519u, 7221845u), metal::uint4(14993849u, 15487867u, 3298433u, 6043219u), metal::uint4(13978511u, 13022941u, 7986785u, 462323u), metal::uint4(6942103u, 6729589u, 197567u, 4818541u), metal::uint4(10205969u, 3506947u, 6190385u, 4954979u), metal::uint4(11330017u, 14610547u, 718505u, 7176523u), metal::uint4(2292775u, 14413861u, 10578953u, 6143851u), metal::uint4(11093927u, 12582565u, 2769727u, 2025709u), metal::uint4(4321255u, 9481061u, 1315649u, 3894931u), metal::uint4(471503u, 2673053u, 10046471u, 8034757u), metal::uint4(10867223u, 9766133u, 3101833u, 13656299u), metal::uint4(15501823u, 669997u, 9023135u, 10168589u), metal::uint4(13477961u, 5293099u, 1479529u, 3122059u), metal::uint4(7545113u, 11004827u, 5512825u, 11873723u), metal::uint4(9781105u, 12930595u, 11573023u, 9538189u), metal::uint4(2458823u, 10374149u, 1497959u, 5370341u), metal::uint4(120577u, 13551059u, 14120273u, 5125571u), metal::uint4(9944903u, 563077u, 15644887u, 9401653u), metal::uint4(3307855u, 112669u, 14936879u, 13587389u), metal::uint4(4042327u, 1805749u, 4986713u, 5976667u), metal::uint4(3233953u, 1052851u, 12226295u, 13026709u), metal::uint4(11834495u, 10081453u, 1409993u, 5112491u), metal::uint4(13998095u, 10667101u, 4538863u, 7263229u), metal::uint4(15872033u, 15101747u, 13375121u, 6498691u)}};
constant uint CUQMC_OVERFLOW_TAG = 2242054355u;
constant uint CUQMC_OPEN_TAG = 320440878u;

inline uint cuqmc_naga_mod(uint lhs, uint rhs) {
    return lhs % metal::select(rhs, 1u, rhs == 0u);
}

inline uint cuqmc_naga_div(uint lhs, uint rhs) {
    return lhs / metal::select(rhs, 1u, rhs == 0u);
}

inline uint cuqmc_mirror(
    uint n,
    uint base
) {
    return (((((cuqmc_naga_mod(n, 3u) * base) + cuqmc_naga_mod(cuqmc_naga_div(n, 3u), 3u)) * base) + cuqmc_naga_mod(cuqmc_naga_div(n, 9u), 3u)) * base) + cuqmc_naga_div(n, 27u);
}

inline uint cuqmc_place(
    uint h
) {
    uint _e8 = cuqmc_mirror(cuqmc_naga_mod(h, 81u), 4u);
    return (cuqmc_naga_div(h, 81u) << 8u) | _e8;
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

inline uint cuqmc_outside_key(
    uint x_1,
    uint y_1
) {
    return ((x_1 >> 15u) * 3242174889u) + ((y_1 >> 15u) * 2447445413u);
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

inline CuqmcPath cuqmc_path(
    uint x_2,
    uint y_2,
    uint index,
    uint seed
) {
    uint _e8 = cuqmc_hilbert_index(x_2 & 32767u, y_2 & 32767u);
    uint _e9 = cuqmc_place(_e8);
    uint _e10 = cuqmc_outside_key(x_2, y_2);
    uint _e15 = cuqmc_child(0u, seed);
    return CuqmcPath {metal::uint4(_e9 ^ (_e10 << 8u), index, _e15, 0u), 0u};
}

inline uint cuqmc_subkey(
    uint parent,
    uint key_1
) {
    uint _e2 = cuqmc_child(parent, key_1);
    return (_e2 == 0u) ? 57701188u : _e2;
}

inline uint cuqmc_weighted(
    uint digits
) {
    return (digits * 16976155u) >> 24u;
}

inline uint cuqmc_in_bytes(
    uint place
) {
    uint pairs = ((place & 255u) | ((place & 255u) << 12u)) & 983055u;
    return (pairs | (pairs << 6u)) & 50529027u;
}

inline uint cuqmc_high_word(
    uint a,
    uint b,
    uint c
) {
    uint low = ((a & 65535u) * (b & 65535u)) + (c & 65535u);
    uint middle = (((a >> 16u) * (b & 65535u)) + (low >> 16u)) + (c >> 16u);
    uint other_middle = ((a & 65535u) * (b >> 16u)) + (middle & 65535u);
    return (((a >> 16u) * (b >> 16u)) + (middle >> 16u)) + (other_middle >> 16u);
}

inline uint cuqmc_radical_inverse(
    uint place_1
) {
    uint run = {};
    uint digits_1 = {};
    uint part = 0u;
    run = place_1 >> 8u;
    uint _e4 = cuqmc_in_bytes(place_1);
    uint _e5 = cuqmc_weighted(_e4);
    digits_1 = _e5;
    uint2 loop_bound_1 = uint2(4294967295u);
    bool loop_init_1 = true;
    while(true) {
        if (metal::all(loop_bound_1 == uint2(0u))) { break; }
        loop_bound_1 -= uint2(loop_bound_1.y == 0u, 1u);
        if (!loop_init_1) {
            uint _e25 = part;
            part = _e25 + 1u;
        }
        loop_init_1 = false;
        uint _e9 = part;
        if (_e9 < 4u) {
        } else {
            break;
        }
        {
            uint _e12 = digits_1;
            uint _e15 = run;
            uint _e19 = cuqmc_mirror(cuqmc_naga_mod(_e15, 81u), 3u);
            digits_1 = (_e12 * 81u) + _e19;
            uint _e21 = run;
            run = cuqmc_naga_div(_e21, 81u);
        }
    }
    uint _e27 = digits_1;
    uint _e28 = digits_1;
    uint _e30 = digits_1;
    uint _e33 = cuqmc_high_word(_e30, 2025271011u, 0u);
    uint _e34 = cuqmc_high_word(_e28, 995507236u, _e33);
    return _e27 + _e34;
}

inline uint cuqmc_shuffled_shift(
    uint place_2,
    uint key_2
) {
    uint _e4 = cuqmc_child(key_2, place_2 >> 8u);
    uint _e5 = cuqmc_in_bytes(place_2);
    uint product = ((_e5 << 8u) + _e4) * ((_e4 >> 16u) | 1u);
    uint choices = (((product ^ (product * 89287766u)) >> 3u) & 522133279u) * 6u;
    uint flips = ((choices >> 5u) & CUQMC_EACH_BYTE) * 3u;
    uint _e35 = cuqmc_weighted((_e5 ^ flips) + ((choices >> 6u) & 50529027u));
    return (_e4 + (_e35 * 53024287u)) + ((_e35 * 39646u) >> 16u);
}

inline uint cuqmc_owen_reversed(
    uint x_3,
    uint key_3
) {
    uint a_3 = ((x_3 ^ (x_3 * 1025551850u)) + key_3) * ((key_3 >> 16u) | 1u);
    uint b_3 = a_3 ^ (a_3 * 89287766u);
    return b_3 ^ (b_3 * 1403136100u);
}

inline uint cuqmc_lap_shift(
    metal::uint3 origin,
    uint first_dimension
) {
    uint key_4 = {};
    key_4 = origin.z;
    if (first_dimension != 0u) {
        uint _e6 = key_4;
        uint _e9 = cuqmc_subkey(_e6 ^ CUQMC_LAP_TAG, first_dimension);
        key_4 = _e9;
    }
    uint _e10 = key_4;
    if (_e10 == 0u) {
        uint _e14 = cuqmc_radical_inverse(origin.x);
        return _e14 + metal::reverse_bits(origin.y);
    }
    uint _e19 = key_4;
    uint _e20 = cuqmc_shuffled_shift(origin.x, _e19);
    uint _e23 = key_4;
    uint _e24 = cuqmc_owen_reversed(metal::reverse_bits(origin.y), _e23);
    return _e20 + _e24;
}

inline CuqmcSample cuqmc_sample(
    uint x_4,
    uint y_3,
    uint index_1,
    uint seed_1
) {
    CuqmcPath _e4 = cuqmc_path(x_4, y_3, index_1, seed_1);
    metal::uint3 origin_1 = _e4.state.xyz;
    uint _e8 = cuqmc_lap_shift(origin_1, 0u);
    return CuqmcSample {_e8, {}, origin_1};
}

inline uint cuqmc_coordinate(
    CuqmcSample point,
    uint dimension
) {
    uint shift = {};
    uint j = cuqmc_naga_mod(dimension, CUQMC_VECTOR_LENGTH);
    shift = point.shift;
    if (j != dimension) {
        uint _e9 = cuqmc_lap_shift(point.origin, dimension - j);
        shift = _e9;
    }
    uint _e10 = shift;
    return _e10 * cuqmc_vector.inner[j >> 2u][j & 3u];
}

inline float cuqmc_to_float(
    uint coordinate
) {
    uint _e4 = coordinate | 1u;
    uint excess = 255u >> (31u - metal::select(31 - metal::clz(_e4), uint(-1), _e4 == 0));
    return static_cast<float>(coordinate & ~(excess)) * 0.00000000023283064;
}

inline float cuqmc_draw(
    CuqmcSample point_1,
    uint dimension_1
) {
    uint _e2 = cuqmc_coordinate(point_1, dimension_1);
    float _e3 = cuqmc_to_float(_e2);
    return _e3;
}

inline uint cuqmc_fold(
    uint coordinate_1
) {
    return (coordinate_1 << 1u) ^ (0u - (coordinate_1 >> 31u));
}

inline metal::uint4 cuqmc_state(
    CuqmcPath path
) {
    return path.state;
}

inline uint cuqmc_present_shift(
    metal::uint4 state
) {
    uint _e7 = cuqmc_lap_shift(state.xyz, state.w - cuqmc_naga_mod(state.w, CUQMC_VECTOR_LENGTH));
    return _e7;
}

inline CuqmcPath cuqmc_resume(
    metal::uint4 state_1,
    uint seed_2
) {
    uint _e2 = cuqmc_present_shift(state_1);
    return CuqmcPath {state_1, _e2};
}

inline metal::uint4 cuqmc_advanced(
    metal::uint4 state_2,
    uint dimensions
) {
    uint drawn = state_2.w + dimensions;
    return metal::uint4(state_2.xy, state_2.z + ((drawn < dimensions) ? CUQMC_OVERFLOW_TAG : 0u), drawn);
}

inline uint cuqmc_take(
    thread CuqmcPath& path_1,
    uint width
) {
    metal::uint4 _e3 = path_1.state;
    uint _e7 = path_1.state.w;
    metal::uint4 _e12 = cuqmc_advanced(_e3, (0u - _e7) & (width - 1u));
    uint first = cuqmc_naga_mod(_e12.w, CUQMC_VECTOR_LENGTH);
    if (first == 0u) {
        uint _e19 = cuqmc_present_shift(_e12);
        path_1.shift = _e19;
    }
    metal::uint4 _e21 = cuqmc_advanced(_e12, width);
    path_1.state = _e21;
    return first;
}

inline uint cuqmc_next_coordinate(
    thread CuqmcPath& path_2
) {
    uint _e2 = cuqmc_take(path_2, 1u);
    uint _e4 = path_2.shift;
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
    uint _e8 = path_4.shift;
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

inline CuqmcPairChoice cuqmc_choose2_smooth(
    thread CuqmcPath& path_6,
    uint n_1
) {
    metal::uint2 _e2 = cuqmc_next_coordinates2(path_6);
    uint _e7 = cuqmc_fold(_e2.x * metal::max(n_1, 1u));
    float _e8 = cuqmc_to_float(_e7);
    uint _e10 = cuqmc_fold(_e2.y);
    float _e11 = cuqmc_to_float(_e10);
    metal::float2 rest = metal::float2(_e8, _e11);
    uint _e15 = cuqmc_high_word(_e2.x, n_1, 0u);
    return CuqmcPairChoice {_e15, {}, rest};
}

inline metal::float2 cuqmc_next2_smooth(
    thread CuqmcPath& path_7
) {
    CuqmcPairChoice _e2 = cuqmc_choose2_smooth(path_7, 1u);
    return _e2.rest;
}

inline metal::uint4 cuqmc_next_coordinates4(
    thread CuqmcPath& path_8
) {
    uint _e2 = cuqmc_take(path_8, 4u);
    uint _e4 = path_8.shift;
    return _e4 * cuqmc_vector.inner[_e2 >> 2u];
}

inline metal::float4 cuqmc_next4(
    thread CuqmcPath& path_9
) {
    metal::uint4 _e1 = cuqmc_next_coordinates4(path_9);
    float _e3 = cuqmc_to_float(_e1.x);
    float _e5 = cuqmc_to_float(_e1.y);
    float _e7 = cuqmc_to_float(_e1.z);
    float _e9 = cuqmc_to_float(_e1.w);
    return metal::float4(_e3, _e5, _e7, _e9);
}

inline uint cuqmc_below(
    thread CuqmcPath& path_10,
    uint n_2
) {
    uint _e2 = cuqmc_next_coordinate(path_10);
    uint _e4 = cuqmc_high_word(_e2, n_2, 0u);
    return _e4;
}

inline CuqmcChoice cuqmc_choose(
    thread CuqmcPath& path_11,
    uint n_3
) {
    uint _e2 = cuqmc_next_coordinate(path_11);
    uint _e4 = cuqmc_high_word(_e2, n_3, 0u);
    float _e8 = cuqmc_to_float(_e2 * metal::max(n_3, 1u));
    return CuqmcChoice {_e4, _e8};
}

inline float cuqmc_white_noise(
    thread CuqmcPath& path_12
) {
    uint _e1 = cuqmc_next_coordinate(path_12);
    CuqmcPath _e2 = path_12;
    metal::uint4 _e3 = cuqmc_state(_e2);
    uint _e5 = cuqmc_child(_e1, _e3.x);
    uint _e7 = cuqmc_child(_e5, _e3.y);
    uint _e9 = cuqmc_child(_e7, _e3.z);
    uint _e11 = cuqmc_child(_e9, _e3.w);
    float _e12 = cuqmc_to_float(_e11);
    return _e12;
}

inline void cuqmc_skip(
    thread CuqmcPath& path_13,
    uint dimensions_1
) {
    metal::uint4 _e4 = path_13.state;
    metal::uint4 _e5 = cuqmc_advanced(_e4, dimensions_1);
    path_13.state = _e5;
    metal::uint4 _e8 = path_13.state;
    uint _e9 = cuqmc_present_shift(_e8);
    path_13.shift = _e9;
    return;
}

inline CuqmcPath cuqmc_domain(
    CuqmcPath path_14,
    uint key_5
) {
    uint _e6 = cuqmc_subkey(path_14.state.z, key_5);
    return CuqmcPath {metal::uint4(path_14.state.xy, _e6, 0u), 0u};
}

inline CuqmcPath cuqmc_split_open(
    CuqmcPath path_15,
    uint key_6,
    uint k
) {
    uint _e5 = cuqmc_subkey(path_15.state.z, key_6);
    uint _e10 = cuqmc_subkey(_e5 ^ CUQMC_OPEN_TAG, path_15.state.y);
    return CuqmcPath {metal::uint4(path_15.state.x, k, _e10, 0u), 0u};
}

inline CuqmcPath cuqmc_split(
    CuqmcPath path_16,
    uint key_7,
    uint n_4,
    uint k_1
) {
    if (k_1 >= n_4) {
        CuqmcPath _e5 = cuqmc_split_open(path_16, key_7, k_1);
        return _e5;
    }
    uint _e8 = cuqmc_subkey(path_16.state.z, key_7);
    uint _e11 = cuqmc_high_word(path_16.state.y, n_4, k_1);
    uint _e14 = cuqmc_subkey(_e8 ^ CUQMC_OVERFLOW_TAG, _e11);
    uint split_key = (_e11 == 0u) ? _e8 : _e14;
    return CuqmcPath {metal::uint4(path_16.state.x, (path_16.state.y * n_4) + k_1, split_key, 0u), 0u};
}
