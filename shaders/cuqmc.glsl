// cuqmc's default sampler, with paths. cuqmc.wgsl explains its functions.
// The licence is MIT or Apache-2.0, at your option.
// Generated with naga 30.0.1 by `cargo xtask shaders`: do not edit. Hash 03631619ff919ff0

struct CuqmcSample {
    uint shift;
    uvec3 origin;
};
struct CuqmcPath {
    uvec4 state;
    uint shift;
};
struct CuqmcPairChoice {
    uint index;
    vec2 rest;
};
struct CuqmcChoice {
    uint index;
    float rest;
};
const uint CUQMC_NO_SEED = 4294967295u;
const uint CUQMC_LAP_TAG = 608135816u;
const uint CUQMC_EACH_BYTE = 16843009u;
const uint CUQMC_VECTOR_LENGTH = 256u;
const uint CUQMC_OVERFLOW_TAG = 2242054355u;
const uint CUQMC_OPEN_TAG = 320440878u;

uvec4 cuqmc_vector[64] = uvec4[64](uvec4(1u, 2068691u, 4561031u, 4936517u), uvec4(3773513u, 6151211u, 10191919u, 9203389u), uvec4(12497431u, 10008821u, 4263065u, 6374939u), uvec4(9688049u, 10829731u, 8224351u, 1909837u), uvec4(1903657u, 11998667u, 13124497u, 15021187u), uvec4(4825295u, 5110429u, 10734455u, 15814421u), uvec4(4849471u, 10735853u, 152633u, 7442171u), uvec4(12913703u, 14688293u, 7227745u, 12091123u), uvec4(48695u, 7714645u, 12820145u, 10312675u), uvec4(3803975u, 468869u, 3458287u, 4427005u), uvec4(3522791u, 5724773u, 8455055u, 6971101u), uvec4(128249u, 2297147u, 10698577u, 5682115u), uvec4(10648841u, 1318507u, 12484439u, 2412725u), uvec4(2955391u, 60589u, 12420895u, 7720589u), uvec4(12355105u, 12786995u, 2618201u, 4798043u), uvec4(10468457u, 5861003u, 4305985u, 14472595u), uvec4(1695353u, 5161403u, 1868489u, 15653803u), uvec4(11410135u, 6679349u, 2082433u, 8904787u), uvec4(5130721u, 6452339u, 5443121u, 4294243u), uvec4(15759727u, 676477u, 4956377u, 2701019u), uvec4(3323089u, 3050563u, 2962535u, 2526437u), uvec4(8804233u, 7419371u, 5976319u, 4447789u), uvec4(11344655u, 11320669u, 15863495u, 9816581u), uvec4(8527511u, 12920437u, 26785u, 9126067u), uvec4(15018001u, 9341443u, 10107761u, 1281571u), uvec4(4255681u, 3321875u, 13479449u, 6824603u), uvec4(15231679u, 6928237u, 9560287u, 2671565u), uvec4(14167223u, 1231573u, 5048249u, 11911547u), uvec4(6273961u, 4186187u, 5464487u, 1366181u), uvec4(2448799u, 1992205u, 4318799u, 12469021u), uvec4(14459311u, 8961853u, 8805895u, 265157u), uvec4(7481065u, 11552267u, 10963447u, 2790037u), uvec4(13160711u, 12440773u, 13986473u, 6617419u), uvec4(9013879u, 8219669u, 3914135u, 9556853u), uvec4(8331409u, 8297347u, 3640199u, 4840517u), uvec4(3480865u, 4048435u, 5294383u, 6098365u), uvec4(5320961u, 9499603u, 8692183u, 11042869u), uvec4(3485081u, 5011739u, 3023503u, 13871069u), uvec4(7478177u, 7719347u, 14784311u, 196181u), uvec4(2442329u, 11925851u, 7724737u, 13510931u), uvec4(4857161u, 799531u, 10959953u, 7473859u), uvec4(733489u, 8002403u, 14275433u, 14906251u), uvec4(2190433u, 9574387u, 8392679u, 8746853u), uvec4(5539649u, 12619411u, 9387953u, 2952931u), uvec4(290065u, 10974467u, 1136071u, 4361989u), uvec4(5370889u, 13686635u, 9018023u, 906149u), uvec4(6789745u, 4971299u, 43039u, 3472781u), uvec4(2935801u, 737851u, 11308417u, 10495315u), uvec4(10163783u, 4122757u, 3501847u, 1010677u), uvec4(8311279u, 7255037u, 2329759u, 9167629u), uvec4(7804415u, 14458157u, 14069359u, 6308221u), uvec4(9923033u, 9773531u, 12636137u, 9343243u), uvec4(11025121u, 7018355u, 6344329u, 1133291u), uvec4(13732217u, 12148411u, 4877887u, 10209773u), uvec4(9535433u, 13525675u, 7048159u, 2786509u), uvec4(11943599u, 12851773u, 10145015u, 15305621u), uvec4(1895153u, 4863139u, 8879569u, 3635011u), uvec4(3047705u, 10046363u, 1252799u, 3698797u), uvec4(13611359u, 5074253u, 3805711u, 6688349u), uvec4(844601u, 3042299u, 10454375u, 1396709u), uvec4(4065719u, 14217685u, 11328463u, 2333597u), uvec4(12266281u, 7567051u, 15653711u, 10433053u), uvec4(13621945u, 11823739u, 13121407u, 2567597u), uvec4(11401511u, 4831013u, 736855u, 11882933u));


uint cuqmc_mirror(uint n, uint base) {
    return (((((((n % 3u) * base) + ((n / 3u) % 3u)) * base) + ((n / 9u) % 3u)) * base) + (n / 27u));
}

uint cuqmc_place(uint h) {
    uint _e8 = cuqmc_mirror((h % 81u), 4u);
    return (((h / 81u) << 8u) | _e8);
}

uint cuqmc_spread(uint bits) {
    uint a_1 = ((bits | (bits << 8u)) & 16711935u);
    uint b_1 = ((a_1 | (a_1 << 4u)) & 252645135u);
    uint c_1 = ((b_1 | (b_1 << 2u)) & 858993459u);
    return ((c_1 | (c_1 << 1u)) & 1431655765u);
}

uint cuqmc_hilbert_index(uint x, uint y) {
    uint turned = 0u;
    uint level = 15u;
    uint differ = (x ^ y);
    turned = x;
    bool loop_init = true;
    while(true) {
        if (!loop_init) {
            uint _e35 = level;
            level = (_e35 - 1u);
        }
        loop_init = false;
        uint _e6 = level;
        if ((_e6 > 0u)) {
        } else {
            break;
        }
        {
            uint _e10 = turned;
            uint _e11 = level;
            uint right = (0u - ((_e10 >> _e11) & 1u));
            uint _e17 = level;
            uint up = (right ^ (0u - ((differ >> _e17) & 1u)));
            uint _e23 = turned;
            uint _e28 = level;
            turned = (_e23 ^ ((~(up) & (differ ^ right)) & ((1u << _e28) - 1u)));
        }
    }
    uint _e37 = cuqmc_spread(differ);
    uint _e38 = turned;
    uint _e39 = cuqmc_spread(_e38);
    return (_e37 | (_e39 << 1u));
}

uint cuqmc_outside_key(uint x_1, uint y_1) {
    return (((x_1 >> 15u) * 3242174889u) + ((y_1 >> 15u) * 2447445413u));
}

uint cuqmc_child(uint key, uint number) {
    uint a_2 = (key ^ ((number + 1u) * 2654435769u));
    uint b_2 = ((a_2 ^ (a_2 >> 16u)) * 569420461u);
    uint c_2 = ((b_2 ^ (b_2 >> 15u)) * 1935289751u);
    return (c_2 ^ (c_2 >> 15u));
}

CuqmcPath cuqmc_path(uint x_2, uint y_2, uint index, uint seed) {
    uint _e8 = cuqmc_hilbert_index((x_2 & 32767u), (y_2 & 32767u));
    uint _e9 = cuqmc_place(_e8);
    uint _e10 = cuqmc_outside_key(x_2, y_2);
    uint _e15 = cuqmc_child(0u, seed);
    return CuqmcPath(uvec4((_e9 ^ (_e10 << 8u)), index, _e15, 0u), 0u);
}

uint cuqmc_subkey(uint parent, uint key_1) {
    uint _e2 = cuqmc_child(parent, key_1);
    return ((_e2 == 0u) ? 57701188u : _e2);
}

uint cuqmc_weighted(uint digits) {
    return ((digits * 16976155u) >> 24u);
}

uint cuqmc_in_bytes(uint place) {
    uint pairs = (((place & 255u) | ((place & 255u) << 12u)) & 983055u);
    return ((pairs | (pairs << 6u)) & 50529027u);
}

uint cuqmc_high_word(uint a, uint b, uint c) {
    uint low = (((a & 65535u) * (b & 65535u)) + (c & 65535u));
    uint middle = ((((a >> 16u) * (b & 65535u)) + (low >> 16u)) + (c >> 16u));
    uint other_middle = (((a & 65535u) * (b >> 16u)) + (middle & 65535u));
    return ((((a >> 16u) * (b >> 16u)) + (middle >> 16u)) + (other_middle >> 16u));
}

uint cuqmc_radical_inverse(uint place_1) {
    uint run = 0u;
    uint digits_1 = 0u;
    uint part = 0u;
    run = (place_1 >> 8u);
    uint _e4 = cuqmc_in_bytes(place_1);
    uint _e5 = cuqmc_weighted(_e4);
    digits_1 = _e5;
    bool loop_init_1 = true;
    while(true) {
        if (!loop_init_1) {
            uint _e25 = part;
            part = (_e25 + 1u);
        }
        loop_init_1 = false;
        uint _e9 = part;
        if ((_e9 < 4u)) {
        } else {
            break;
        }
        {
            uint _e12 = digits_1;
            uint _e15 = run;
            uint _e19 = cuqmc_mirror((_e15 % 81u), 3u);
            digits_1 = ((_e12 * 81u) + _e19);
            uint _e21 = run;
            run = (_e21 / 81u);
        }
    }
    uint _e27 = digits_1;
    uint _e28 = digits_1;
    uint _e30 = digits_1;
    uint _e33 = cuqmc_high_word(_e30, 2025271011u, 0u);
    uint _e34 = cuqmc_high_word(_e28, 995507236u, _e33);
    return (_e27 + _e34);
}

uint cuqmc_shuffled_shift(uint place_2, uint key_2) {
    uint _e4 = cuqmc_child(key_2, (place_2 >> 8u));
    uint _e5 = cuqmc_in_bytes(place_2);
    uint product = (((_e5 << 8u) + _e4) * ((_e4 >> 16u) | 1u));
    uint choices = ((((product ^ (product * 89287766u)) >> 3u) & 522133279u) * 6u);
    uint flips = (((choices >> 5u) & CUQMC_EACH_BYTE) * 3u);
    uint _e35 = cuqmc_weighted(((_e5 ^ flips) + ((choices >> 6u) & 50529027u)));
    return ((_e4 + (_e35 * 53024287u)) + ((_e35 * 39646u) >> 16u));
}

uint cuqmc_owen_reversed(uint x_3, uint key_3) {
    uint a_3 = (((x_3 ^ (x_3 * 1025551850u)) + key_3) * ((key_3 >> 16u) | 1u));
    uint b_3 = (a_3 ^ (a_3 * 89287766u));
    return (b_3 ^ (b_3 * 1403136100u));
}

uint cuqmc_lap_shift(uvec3 origin, uint first_dimension) {
    uint key_4 = 0u;
    key_4 = origin.z;
    if ((first_dimension != 0u)) {
        uint _e6 = key_4;
        uint _e9 = cuqmc_subkey((_e6 ^ CUQMC_LAP_TAG), first_dimension);
        key_4 = _e9;
    }
    uint _e10 = key_4;
    if ((_e10 == 0u)) {
        uint _e14 = cuqmc_radical_inverse(origin.x);
        return (_e14 + bitfieldReverse(origin.y));
    }
    uint _e19 = key_4;
    uint _e20 = cuqmc_shuffled_shift(origin.x, _e19);
    uint _e23 = key_4;
    uint _e24 = cuqmc_owen_reversed(bitfieldReverse(origin.y), _e23);
    return (_e20 + _e24);
}

CuqmcSample cuqmc_sample(uint x_4, uint y_3, uint index_1, uint seed_1) {
    CuqmcPath _e4 = cuqmc_path(x_4, y_3, index_1, seed_1);
    uvec3 origin_1 = _e4.state.xyz;
    uint _e8 = cuqmc_lap_shift(origin_1, 0u);
    return CuqmcSample(_e8, origin_1);
}

uint cuqmc_coordinate(CuqmcSample point, uint dimension) {
    uint shift = 0u;
    uint j = (dimension % CUQMC_VECTOR_LENGTH);
    shift = point.shift;
    if ((j != dimension)) {
        uint _e9 = cuqmc_lap_shift(point.origin, (dimension - j));
        shift = _e9;
    }
    uint _e10 = shift;
    uint _e18 = cuqmc_vector[(j >> 2u)][(j & 3u)];
    return (_e10 * _e18);
}

float cuqmc_to_float(uint coordinate) {
    uint excess = (255u >> (31u - uint(findMSB((coordinate | 1u)))));
    return (float((coordinate & ~(excess))) * 2.3283064e-10);
}

float cuqmc_draw(CuqmcSample point_1, uint dimension_1) {
    uint _e2 = cuqmc_coordinate(point_1, dimension_1);
    float _e3 = cuqmc_to_float(_e2);
    return _e3;
}

uint cuqmc_fold(uint coordinate_1) {
    return ((coordinate_1 << 1u) ^ (0u - (coordinate_1 >> 31u)));
}

uvec4 cuqmc_state(CuqmcPath path) {
    return path.state;
}

uint cuqmc_present_shift(uvec4 state) {
    uint _e7 = cuqmc_lap_shift(state.xyz, (state.w - (state.w % CUQMC_VECTOR_LENGTH)));
    return _e7;
}

CuqmcPath cuqmc_resume(uvec4 state_1, uint seed_2) {
    uint _e2 = cuqmc_present_shift(state_1);
    return CuqmcPath(state_1, _e2);
}

uvec4 cuqmc_advanced(uvec4 state_2, uint dimensions) {
    uint drawn = (state_2.w + dimensions);
    return uvec4(state_2.xy, (state_2.z + ((drawn < dimensions) ? CUQMC_OVERFLOW_TAG : 0u)), drawn);
}

uint cuqmc_take(inout CuqmcPath path_1, uint width) {
    uvec4 _e3 = path_1.state;
    uint _e7 = path_1.state.w;
    uvec4 _e12 = cuqmc_advanced(_e3, ((0u - _e7) & (width - 1u)));
    uint first = (_e12.w % CUQMC_VECTOR_LENGTH);
    if ((first == 0u)) {
        uint _e19 = cuqmc_present_shift(_e12);
        path_1.shift = _e19;
    }
    uvec4 _e21 = cuqmc_advanced(_e12, width);
    path_1.state = _e21;
    return first;
}

uint cuqmc_next_coordinate(inout CuqmcPath path_2) {
    uint _e2 = cuqmc_take(path_2, 1u);
    uint _e4 = path_2.shift;
    uint _e12 = cuqmc_vector[(_e2 >> 2u)][(_e2 & 3u)];
    return (_e4 * _e12);
}

float cuqmc_next1(inout CuqmcPath path_3) {
    uint _e1 = cuqmc_next_coordinate(path_3);
    float _e2 = cuqmc_to_float(_e1);
    return _e2;
}

uvec2 cuqmc_next_coordinates2(inout CuqmcPath path_4) {
    uint _e2 = cuqmc_take(path_4, 2u);
    uvec4 four = cuqmc_vector[(_e2 >> 2u)];
    uint _e9 = path_4.shift;
    return (_e9 * (((_e2 & 2u) != 0u) ? four.zw : four.xy));
}

vec2 cuqmc_next2(inout CuqmcPath path_5) {
    uvec2 _e1 = cuqmc_next_coordinates2(path_5);
    float _e3 = cuqmc_to_float(_e1.x);
    float _e5 = cuqmc_to_float(_e1.y);
    return vec2(_e3, _e5);
}

CuqmcPairChoice cuqmc_choose2_smooth(inout CuqmcPath path_6, uint n_1) {
    uvec2 _e2 = cuqmc_next_coordinates2(path_6);
    uint _e7 = cuqmc_fold((_e2.x * max(n_1, 1u)));
    float _e8 = cuqmc_to_float(_e7);
    uint _e10 = cuqmc_fold(_e2.y);
    float _e11 = cuqmc_to_float(_e10);
    vec2 rest = vec2(_e8, _e11);
    uint _e15 = cuqmc_high_word(_e2.x, n_1, 0u);
    return CuqmcPairChoice(_e15, rest);
}

vec2 cuqmc_next2_smooth(inout CuqmcPath path_7) {
    CuqmcPairChoice _e2 = cuqmc_choose2_smooth(path_7, 1u);
    return _e2.rest;
}

uvec4 cuqmc_next_coordinates4(inout CuqmcPath path_8) {
    uint _e2 = cuqmc_take(path_8, 4u);
    uint _e4 = path_8.shift;
    uvec4 _e9 = cuqmc_vector[(_e2 >> 2u)];
    return (_e4 * _e9);
}

vec4 cuqmc_next4(inout CuqmcPath path_9) {
    uvec4 _e1 = cuqmc_next_coordinates4(path_9);
    float _e3 = cuqmc_to_float(_e1.x);
    float _e5 = cuqmc_to_float(_e1.y);
    float _e7 = cuqmc_to_float(_e1.z);
    float _e9 = cuqmc_to_float(_e1.w);
    return vec4(_e3, _e5, _e7, _e9);
}

uint cuqmc_below(inout CuqmcPath path_10, uint n_2) {
    uint _e2 = cuqmc_next_coordinate(path_10);
    uint _e4 = cuqmc_high_word(_e2, n_2, 0u);
    return _e4;
}

CuqmcChoice cuqmc_choose(inout CuqmcPath path_11, uint n_3) {
    uint _e2 = cuqmc_next_coordinate(path_11);
    uint _e4 = cuqmc_high_word(_e2, n_3, 0u);
    float _e8 = cuqmc_to_float((_e2 * max(n_3, 1u)));
    return CuqmcChoice(_e4, _e8);
}

float cuqmc_white_noise(inout CuqmcPath path_12) {
    uint _e1 = cuqmc_next_coordinate(path_12);
    CuqmcPath _e2 = path_12;
    uvec4 _e3 = cuqmc_state(_e2);
    uint _e5 = cuqmc_child(_e1, _e3.x);
    uint _e7 = cuqmc_child(_e5, _e3.y);
    uint _e9 = cuqmc_child(_e7, _e3.z);
    uint _e11 = cuqmc_child(_e9, _e3.w);
    float _e12 = cuqmc_to_float(_e11);
    return _e12;
}

void cuqmc_skip(inout CuqmcPath path_13, uint dimensions_1) {
    uvec4 _e4 = path_13.state;
    uvec4 _e5 = cuqmc_advanced(_e4, dimensions_1);
    path_13.state = _e5;
    uvec4 _e8 = path_13.state;
    uint _e9 = cuqmc_present_shift(_e8);
    path_13.shift = _e9;
    return;
}

CuqmcPath cuqmc_domain(CuqmcPath path_14, uint key_5) {
    uint _e6 = cuqmc_subkey(path_14.state.z, key_5);
    return CuqmcPath(uvec4(path_14.state.xy, _e6, 0u), 0u);
}

CuqmcPath cuqmc_split_open(CuqmcPath path_15, uint key_6, uint k) {
    uint _e5 = cuqmc_subkey(path_15.state.z, key_6);
    uint _e10 = cuqmc_subkey((_e5 ^ CUQMC_OPEN_TAG), path_15.state.y);
    return CuqmcPath(uvec4(path_15.state.x, k, _e10, 0u), 0u);
}

CuqmcPath cuqmc_split(CuqmcPath path_16, uint key_7, uint n_4, uint k_1) {
    if ((k_1 >= n_4)) {
        CuqmcPath _e5 = cuqmc_split_open(path_16, key_7, k_1);
        return _e5;
    }
    uint _e8 = cuqmc_subkey(path_16.state.z, key_7);
    uint _e11 = cuqmc_high_word(path_16.state.y, n_4, k_1);
    uint _e14 = cuqmc_subkey((_e8 ^ CUQMC_OVERFLOW_TAG), _e11);
    uint split_key = ((_e11 == 0u) ? _e8 : _e14);
    return CuqmcPath(uvec4(path_16.state.x, ((path_16.state.y * n_4) + k_1), split_key, 0u), 0u);
}
