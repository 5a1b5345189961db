//! The Hilbert curve, four levels per look-up.

const SWAP: usize = 1;
const FLIP: usize = 2;

/// The table's index is the curve's orientation, then four bits of x, then four bits of y. An entry
/// holds the next eight bits of the position on the curve, and above them the next orientation.
static STEPS: [u16; 4 << 8] = steps();

/// The position of a pixel on the Hilbert curve of order 16, whatever the image's size.
///
/// ```
/// use cuqmc_kernels::pixel::hilbert_index;
///
/// assert_eq!([(1, 0), (0, 1), (2, 0)].map(|(x, y)| hilbert_index(x, y)), [1, 3, 14]);
/// assert_eq!(hilbert_index(1919, 1079), 2437354);
/// ```
#[inline(always)]
pub fn hilbert_index(x: u32, y: u32) -> u32 {
    let (mut index, mut step) = (0, 0);
    for level in [12, 8, 4, 0] {
        let cell = (((x >> level) & 15) << 4) | (y >> level) & 15;
        step = u32::from(STEPS[(step & 0x300 | cell) as usize]);
        index = (index << 8) | step & 0xff;
    }
    index
}

const fn steps() -> [u16; 4 << 8] {
    let mut steps = [0; 4 << 8];
    let mut entry = 0;
    while entry < steps.len() {
        let (mut orientation, mut index, mut level) = (entry >> 8, 0, 4);
        while level > 0 {
            level -= 1;
            let flip = orientation / FLIP;
            let (x, y) = ((entry >> (4 + level)) & 1 ^ flip, (entry >> level) & 1 ^ flip);
            let (right, up) = if orientation & SWAP == 0 { (x, y) } else { (y, x) };
            index = (index << 2) | (3 * right) ^ up;
            if up == 0 {
                orientation ^= SWAP | (right * FLIP);
            }
        }
        steps[entry] = ((orientation << 8) | index) as u16;
        entry += 1;
    }
    steps
}
