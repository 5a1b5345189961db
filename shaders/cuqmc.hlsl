// cuqmc's default sampler, with paths. cuqmc.wgsl explains its functions.
// The licence is MIT or Apache-2.0, at your option.
// Generated with naga 30.0.1 by `cargo xtask shaders`: do not edit. Hash 38f84702aa84f89a

struct CuqmcPath {
    uint4 lap;
    uint seed;
    uint lap_sample;
    uint next;
    int _end_pad_0;
};


static const uint CUQMC_NO_SEED = 4294967295u;
static const uint CUQMC_VECTOR_LENGTH = 256u;
static const uint4 cuqmc_vector[64] = { uint4(1u, 2068691u, 1022087u, 955205u), uint4(4170031u, 218557u, 1576553u, 454795u), uint4(10160153u, 3182747u, 4205407u, 2816845u), uint4(8642743u, 10343125u, 12205873u, 5658979u), uint4(6159625u, 2372203u, 10514575u, 9601501u), uint4(9692345u, 6219899u, 4696487u, 10956965u), uint4(12893887u, 10004333u, 627601u, 5842051u), uint4(2222807u, 14647093u, 2933089u, 3483379u), uint4(6502639u, 485629u, 12159481u, 72763u), uint4(2006561u, 3807539u, 6616009u, 6656683u), uint4(490367u, 15500717u, 11214199u, 9692437u), uint4(9314545u, 15346339u, 14064089u, 5878235u), uint4(14196247u, 1009909u, 6122833u, 1023427u), uint4(1303745u, 5033747u, 14189855u, 3273869u), uint4(13511623u, 2535685u, 2500967u, 7764965u), uint4(8262223u, 3265309u, 3277225u, 672331u), uint4(7076321u, 11401331u, 5292095u, 7679981u), uint4(7864633u, 9119227u, 2905591u, 8795797u), uint4(13730929u, 5844259u, 6181721u, 13080155u), uint4(8117369u, 7003067u, 15146927u, 13012285u), uint4(3285215u, 4477901u, 6683017u, 8409067u), uint4(723799u, 1864885u, 692633u, 12559643u), uint4(853519u, 7780957u, 9207529u, 6258187u), uint4(2928895u, 5086765u, 3749743u, 9314429u), uint4(7254311u, 794405u, 4380577u, 5881267u), uint4(3125831u, 2477189u, 2214865u, 2343235u), uint4(7530881u, 260435u, 3839665u, 11630563u), uint4(1306423u, 12879445u, 2676265u, 2598859u), uint4(1504207u, 1306525u, 10355351u, 5968501u), uint4(15664543u, 3595789u, 4008167u, 3740261u), uint4(7136329u, 4274219u, 8330503u, 2853061u), uint4(2862145u, 6719891u, 601105u, 15734275u), uint4(11421953u, 4504531u, 14326031u, 9279325u), uint4(4377775u, 258109u, 12439591u, 5483557u), uint4(813769u, 10839979u, 1200751u, 93565u), uint4(6982313u, 2120011u, 6983929u, 4361531u), uint4(3836623u, 3302557u, 14488543u, 3185869u), uint4(6843529u, 12638443u, 2609471u, 799469u), uint4(932519u, 6386597u, 1690409u, 1464011u), uint4(8555969u, 2890259u, 3327305u, 2992939u), uint4(8896793u, 6015899u, 1048703u, 9888941u), uint4(6945641u, 10504075u, 1776799u, 8849165u), uint4(10356889u, 5028379u, 7525297u, 114403u), uint4(10199239u, 4813829u, 2189297u, 13646755u), uint4(3276383u, 15000653u, 13703663u, 4643837u), uint4(3800311u, 7805845u, 3730823u, 959045u), uint4(2817001u, 3387659u, 12682063u, 2897437u), uint4(9787423u, 4365709u, 3474439u, 4074949u), uint4(11474513u, 7926979u, 5617991u, 5001605u), uint4(4935313u, 8868227u, 1463105u, 8577683u), uint4(3239137u, 12763507u, 8971823u, 4207805u), uint4(4358263u, 2113045u, 13496719u, 13767901u), uint4(11244473u, 1058171u, 4176985u, 14503259u), uint4(1731121u, 6755939u, 5426849u, 3543731u), uint4(5783447u, 14697845u, 4113847u, 6219221u), uint4(1732567u, 14753333u, 2308583u, 10081637u), uint4(3346529u, 1213427u, 15463u, 2368741u), uint4(13972991u, 7945517u, 12798329u, 1569467u), uint4(4833649u, 5927971u, 3857681u, 243971u), uint4(8285401u, 10312411u, 14769599u, 852077u), uint4(2815063u, 4292533u, 5435009u, 8791123u), uint4(250889u, 4445035u, 11729105u, 1349699u), uint4(3434785u, 2730547u, 831031u, 2372437u), uint4(14438969u, 11544827u, 6481687u, 9999349u) };
static const uint CUQMC_LAP_LENGTH = 256u;
static const uint CUQMC_LAP_TAG = 608135816u;
static const uint CUQMC_OVERFLOW_TAG = 2242054355u;
static const uint CUQMC_OPEN_TAG = 320440878u;

uint cuqmc_naga_div(uint lhs, uint rhs) {
    return lhs / (rhs == 0u ? 1u : rhs);
}

uint cuqmc_mirror(uint n)
{
    return (((((81u * n) - (216u * cuqmc_naga_div(n, 3u))) - (72u * cuqmc_naga_div(n, 9u))) - (24u * cuqmc_naga_div(n, 27u))) - (8u * cuqmc_naga_div(n, 81u)));
}

uint cuqmc_naga_mod(uint lhs, uint rhs) {
    return lhs % (rhs == 0u ? 1u : rhs);
}

uint cuqmc_prepend_digits(uint digits, uint fraction)
{
    const uint _e4 = cuqmc_mirror(cuqmc_naga_mod(digits, 243u));
    const uint _e9 = cuqmc_mirror(cuqmc_naga_div(digits, 243u));
    uint mirrored = ((_e4 * 243u) + _e9);
    uint high = ((mirrored << 16u) | (fraction >> 16u));
    uint low = ((cuqmc_naga_mod(high, 59049u) << 16u) | (fraction & 65535u));
    return ((cuqmc_naga_div(high, 59049u) << 16u) | cuqmc_naga_div(low, 59049u));
}

uint cuqmc_radical_inverse(uint index)
{
    const uint _e6 = cuqmc_prepend_digits(cuqmc_naga_div(index, 59049u), 0u);
    const uint _e7 = cuqmc_prepend_digits(cuqmc_naga_mod(index, 59049u), _e6);
    return _e7;
}

uint cuqmc_spread(uint bits)
{
    uint a_1 = ((bits | (bits << 8u)) & 16711935u);
    uint b_1 = ((a_1 | (a_1 << 4u)) & 252645135u);
    uint c_1 = ((b_1 | (b_1 << 2u)) & 858993459u);
    return ((c_1 | (c_1 << 1u)) & 1431655765u);
}

uint cuqmc_hilbert_index(uint x, uint y)
{
    uint turned = (uint)0;
    uint level = 15u;

    uint differ = (x ^ y);
    turned = x;
    uint2 loop_bound = uint2(4294967295u, 4294967295u);
    bool loop_init = true;
    while(true) {
        if (all(loop_bound == uint2(0u, 0u))) { break; }
        loop_bound -= uint2(loop_bound.y == 0u, 1u);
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
    const uint _e37 = cuqmc_spread(differ);
    uint _e38 = turned;
    const uint _e39 = cuqmc_spread(_e38);
    return (_e37 | (_e39 << 1u));
}

uint cuqmc_child(uint key, uint number)
{
    uint a_2 = (key ^ ((number + 1u) * 2654435769u));
    uint b_2 = ((a_2 ^ (a_2 >> 16u)) * 569420461u);
    uint c_2 = ((b_2 ^ (b_2 >> 15u)) * 1935289751u);
    return (c_2 ^ (c_2 >> 15u));
}

uint cuqmc_outside_key(uint x_1, uint y_1)
{
    return (((x_1 >> 15u) * 3242174889u) + ((y_1 >> 15u) * 2447445413u));
}

uint cuqmc_sample(uint x_2, uint y_2, uint index_1, uint seed)
{
    const uint _e8 = cuqmc_hilbert_index((x_2 & 32767u), (y_2 & 32767u));
    const uint _e9 = cuqmc_radical_inverse(_e8);
    const uint _e13 = cuqmc_child(0u, seed);
    const uint _e15 = cuqmc_outside_key(x_2, y_2);
    return (((_e9 + reversebits(index_1)) + _e13) + _e15);
}

uint cuqmc_coordinate(uint sample_, uint dimension)
{
    if ((dimension < CUQMC_VECTOR_LENGTH)) {
        return (sample_ * cuqmc_vector[min(uint((dimension >> 2u)), 63u)][min(uint((dimension & 3u)), 3u)]);
    }
    const uint _e13 = cuqmc_child(0u, dimension);
    return (sample_ * (((6u * (_e13 >> 11u)) + 1u) + (_e13 & 4u)));
}

float cuqmc_to_float(uint coordinate)
{
    uint excess = (255u >> (31u - firstbithigh((coordinate | 1u))));
    return (float((coordinate & ~(excess))) * 2.3283064e-10);
}

float cuqmc_draw(uint sample_1, uint dimension_1)
{
    const uint _e2 = cuqmc_coordinate(sample_1, dimension_1);
    const float _e3 = cuqmc_to_float(_e2);
    return _e3;
}

uint cuqmc_fold(uint coordinate_1)
{
    return ((coordinate_1 << 1u) ^ (0u - (coordinate_1 >> 31u)));
}

uint cuqmc_subkey(uint parent, uint key_1)
{
    const uint _e2 = cuqmc_child(parent, key_1);
    return ((_e2 == 0u) ? 57701188u : _e2);
}

uint cuqmc_owen_reversed(uint x_3, uint key_2)
{
    uint a_3 = (((x_3 ^ (x_3 * 1025551850u)) + key_2) * ((key_2 >> 16u) | 1u));
    uint b_3 = (a_3 ^ (a_3 * 89287766u));
    return (b_3 ^ (b_3 * 1403136100u));
}

uint cuqmc_shuffle(uint index_2, uint key_3)
{
    const uint _e3 = cuqmc_owen_reversed(reversebits(index_2), key_3);
    const uint _e5 = cuqmc_owen_reversed(0u, key_3);
    return reversebits((_e3 ^ _e5));
}

CuqmcPath ConstructCuqmcPath(uint4 arg0, uint arg1, uint arg2, uint arg3) {
    CuqmcPath ret = (CuqmcPath)0;
    ret.lap = arg0;
    ret.seed = arg1;
    ret.lap_sample = arg2;
    ret.next = arg3;
    return ret;
}

CuqmcPath cuqmc_resume(uint4 state, uint seed_1)
{
    uint next = (state.w & 255u);
    uint4 lap = uint4(state.xyz, (state.w - next));
    const uint _e13 = cuqmc_subkey((lap.z ^ CUQMC_LAP_TAG), lap.w);
    uint key_7 = ((lap.w == 0u) ? lap.z : _e13);
    uint x_5 = ((lap.x + key_7) & 32767u);
    uint y_4 = (((lap.x >> 16u) + (key_7 >> 16u)) & 32767u);
    const uint _e32 = cuqmc_shuffle(lap.y, key_7);
    uint index_4 = ((key_7 == 0u) ? lap.y : _e32);
    const uint _e37 = cuqmc_sample(x_5, y_4, index_4, seed_1);
    const CuqmcPath cuqmcpath = ConstructCuqmcPath(lap, seed_1, _e37, next);
    return cuqmcpath;
}

CuqmcPath cuqmc_path(uint x_4, uint y_3, uint index_3, uint seed_2)
{
    uint pixel = ((x_4 & 32767u) | ((y_3 & 32767u) << 16u));
    const uint _e12 = cuqmc_child(0u, seed_2);
    const uint _e13 = cuqmc_outside_key(x_4, y_3);
    uint key_8 = (_e12 + _e13);
    const CuqmcPath _e17 = cuqmc_resume(uint4(pixel, index_3, key_8, 0u), seed_2);
    const CuqmcPath cuqmcpath_1 = _e17;
    return cuqmcpath_1;
}

uint4 cuqmc_advanced(uint4 state_1, uint dimensions)
{
    uint drawn = (state_1.w + dimensions);
    return uint4(state_1.xy, (state_1.z + ((drawn < dimensions) ? CUQMC_OVERFLOW_TAG : 0u)), drawn);
}

uint4 cuqmc_state(CuqmcPath path)
{
    const uint4 _e3 = cuqmc_advanced(path.lap, path.next);
    return _e3;
}

uint cuqmc_take(inout CuqmcPath path_1, uint width)
{
    uint first = (uint)0;

    uint _e3 = path_1.next;
    first = (((_e3 + width) - 1u) & ~((width - 1u)));
    uint _e12 = first;
    if ((_e12 >= CUQMC_LAP_LENGTH)) {
        uint4 _e16 = path_1.lap;
        const uint4 _e18 = cuqmc_advanced(_e16, CUQMC_LAP_LENGTH);
        uint _e20 = path_1.seed;
        const CuqmcPath _e21 = cuqmc_resume(_e18, _e20);
        path_1 = _e21;
        first = 0u;
    }
    uint _e24 = first;
    path_1.next = (_e24 + width);
    uint _e26 = first;
    return _e26;
}

uint cuqmc_next_coordinate(inout CuqmcPath path_2)
{
    const uint _e2 = cuqmc_take(path_2, 1u);
    uint _e4 = path_2.lap_sample;
    return (_e4 * cuqmc_vector[min(uint((_e2 >> 2u)), 63u)][min(uint((_e2 & 3u)), 3u)]);
}

float cuqmc_next1(inout CuqmcPath path_3)
{
    const uint _e1 = cuqmc_next_coordinate(path_3);
    const float _e2 = cuqmc_to_float(_e1);
    return _e2;
}

uint2 cuqmc_next_coordinates2(inout CuqmcPath path_4)
{
    const uint _e2 = cuqmc_take(path_4, 2u);
    uint4 four = cuqmc_vector[min(uint((_e2 >> 2u)), 63u)];
    uint _e8 = path_4.lap_sample;
    return (_e8 * (((_e2 & 2u) != 0u) ? four.zw : four.xy));
}

float2 cuqmc_next2(inout CuqmcPath path_5)
{
    const uint2 _e1 = cuqmc_next_coordinates2(path_5);
    const float _e3 = cuqmc_to_float(_e1.x);
    const float _e5 = cuqmc_to_float(_e1.y);
    return float2(_e3, _e5);
}

uint4 cuqmc_next_coordinates4(inout CuqmcPath path_6)
{
    const uint _e2 = cuqmc_take(path_6, 4u);
    uint _e4 = path_6.lap_sample;
    return (_e4 * cuqmc_vector[min(uint((_e2 >> 2u)), 63u)]);
}

float4 cuqmc_next4(inout CuqmcPath path_7)
{
    const uint4 _e1 = cuqmc_next_coordinates4(path_7);
    const float _e3 = cuqmc_to_float(_e1.x);
    const float _e5 = cuqmc_to_float(_e1.y);
    const float _e7 = cuqmc_to_float(_e1.z);
    const float _e9 = cuqmc_to_float(_e1.w);
    return float4(_e3, _e5, _e7, _e9);
}

uint cuqmc_high_word(uint a, uint b, uint c)
{
    uint low_1 = (((a & 65535u) * (b & 65535u)) + (c & 65535u));
    uint middle = ((((a >> 16u) * (b & 65535u)) + (low_1 >> 16u)) + (c >> 16u));
    uint other_middle = (((a & 65535u) * (b >> 16u)) + (middle & 65535u));
    return ((((a >> 16u) * (b >> 16u)) + (middle >> 16u)) + (other_middle >> 16u));
}

uint cuqmc_below(inout CuqmcPath path_8, uint n_1)
{
    const uint _e2 = cuqmc_next_coordinate(path_8);
    const uint _e4 = cuqmc_high_word(_e2, n_1, 0u);
    return _e4;
}

float cuqmc_white_noise(inout CuqmcPath path_9)
{
    const uint _e1 = cuqmc_next_coordinate(path_9);
    CuqmcPath _e2 = path_9;
    const uint4 _e3 = cuqmc_state(_e2);
    const uint _e5 = cuqmc_child(_e1, _e3.x);
    const uint _e7 = cuqmc_child(_e5, _e3.y);
    const uint _e9 = cuqmc_child(_e7, _e3.z);
    const uint _e11 = cuqmc_child(_e9, _e3.w);
    const float _e12 = cuqmc_to_float(_e11);
    return _e12;
}

void cuqmc_skip(inout CuqmcPath path_10, uint dimensions_1)
{
    uint _e4 = path_10.next;
    if ((dimensions_1 <= (CUQMC_LAP_LENGTH - _e4))) {
        uint _e8 = path_10.next;
        path_10.next = (_e8 + dimensions_1);
        return;
    } else {
        CuqmcPath _e10 = path_10;
        const uint4 _e11 = cuqmc_state(_e10);
        const uint4 _e12 = cuqmc_advanced(_e11, dimensions_1);
        uint _e14 = path_10.seed;
        const CuqmcPath _e15 = cuqmc_resume(_e12, _e14);
        path_10 = _e15;
        return;
    }
}

CuqmcPath cuqmc_domain(CuqmcPath path_11, uint key_4)
{
    const uint _e6 = cuqmc_subkey(path_11.lap.z, key_4);
    const CuqmcPath _e10 = cuqmc_resume(uint4(path_11.lap.xy, _e6, 0u), path_11.seed);
    const CuqmcPath cuqmcpath_2 = _e10;
    return cuqmcpath_2;
}

CuqmcPath cuqmc_split_open(CuqmcPath path_12, uint key_5, uint k)
{
    const uint _e5 = cuqmc_subkey(path_12.lap.z, key_5);
    const uint _e10 = cuqmc_subkey((_e5 ^ CUQMC_OPEN_TAG), path_12.lap.y);
    const CuqmcPath _e16 = cuqmc_resume(uint4(path_12.lap.x, k, _e10, 0u), path_12.seed);
    const CuqmcPath cuqmcpath_3 = _e16;
    return cuqmcpath_3;
}

CuqmcPath cuqmc_split(CuqmcPath path_13, uint key_6, uint n_2, uint k_1)
{
    if ((k_1 >= n_2)) {
        const CuqmcPath _e5 = cuqmc_split_open(path_13, key_6, k_1);
        const CuqmcPath cuqmcpath_4 = _e5;
        return cuqmcpath_4;
    }
    const uint _e8 = cuqmc_subkey(path_13.lap.z, key_6);
    const uint _e11 = cuqmc_high_word(path_13.lap.y, n_2, k_1);
    const uint _e14 = cuqmc_subkey((_e8 ^ CUQMC_OVERFLOW_TAG), _e11);
    uint split_key = ((_e11 == 0u) ? _e8 : _e14);
    const CuqmcPath _e27 = cuqmc_resume(uint4(path_13.lap.x, ((path_13.lap.y * n_2) + k_1), split_key, 0u), path_13.seed);
    const CuqmcPath cuqmcpath_5 = _e27;
    return cuqmcpath_5;
}
