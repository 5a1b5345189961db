//! Which pixels of a scene the figure shows.

use anyhow::Result;

use crate::args::{Size, Window};
use crate::wrong_call;

/// Five crops of this width make a figure that a page shows without scaling it.
pub const CELL_WIDTH: u32 = 156;
const USUAL_CROP: [u32; 2] = [CELL_WIDTH / 2, 56];
/// It bounds the figure's memory.
const MAX_CROP_SIDE: u32 = 512;

/// Where a scene's noise is most telling, from the image's centre, in image heights.
fn detail(scene: &str) -> [f64; 2] {
    match scene {
        "cornell" => [-0.25, 0.25],
        "shadows" => [0.15, 0.05],
        _ => [0.0, 0.1],
    }
}

/// The pixels to show, measured from the corner of the window that is rendered.
pub fn crop(scene: &str, given: Option<Window>, size: Size, window: [u32; 4]) -> Result<[u32; 4]> {
    let [left, top, width, height] = window;
    let Some(Window([x, y, w, h])) = given else {
        let (w, h) = (USUAL_CROP[0].min(width), USUAL_CROP[1].min(height));
        let corner = |axis: usize, side: u32, start: u32, crop: u32| {
            let centre = 0.5 * f64::from(side) + detail(scene)[axis] * f64::from(size.height);
            (centre as u32).saturating_sub(start + crop / 2)
        };
        let (x, y) = (corner(0, size.width, left, w), corner(1, size.height, top, h));
        return Ok([x.min(width - w), y.min(height - h), w, h]);
    };
    if ![w, h].iter().all(|side| (1..=MAX_CROP_SIDE).contains(side)) {
        return Err(wrong_call(format!(
            "the crop is {w}x{h}; each side must be 1 to {MAX_CROP_SIDE}"
        )));
    }
    if x < left
        || y < top
        || x.saturating_add(w) > left + width
        || y.saturating_add(h) > top + height
    {
        return Err(wrong_call(format!(
            "the crop {x},{y},{w},{h} reaches outside the pixels that are rendered, \
             {left},{top},{width},{height}; move it, or render more"
        )));
    }
    Ok([x - left, y - top, w, h])
}
