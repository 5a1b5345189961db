use image::Rgb;

use super::*;

const AWKWARD: &str = "a <b> & \u{7}\u{fffe}\u{ffff}c";

/// Saves a figure both ways, checks that text stayed text, and returns the PNG's pixels.
fn saved(figure: &impl Figure) -> RgbImage {
    let folder = tempfile::tempdir().unwrap();
    let mut files = ["figure.PNG", "figure.svg"]
        .map(|name| OutputFile::from(folder.path().join(name).into_os_string()));
    crate::output::choose_formats(&mut files, FORMATS, None).unwrap();
    let [png, svg] = files;
    png.save(figure).unwrap();
    svg.save(figure).unwrap();
    let text = std::fs::read_to_string(&svg.path).unwrap();
    assert!(text.contains("a &lt;b&gt; &amp;    c") && text.ends_with("</svg>\n"));
    assert_eq!(text.matches("<image ").count(), figure.pictures().len());
    image::open(&png.path).unwrap().into_rgb8()
}

fn coloured(image: &RgbImage) -> impl Iterator<Item = (u32, u32)> {
    let RGBColor(red, green, blue) = COLOURS[0];
    image
        .enumerate_pixels()
        .filter(move |(.., pixel)| pixel.0 == [red, green, blue])
        .map(|(x, y, _)| (x, y))
}

#[test]
fn scatter_has_its_origin_at_the_lower_left() {
    let panels = vec![Panel { caption: AWKWARD.into(), points: vec![[0.1, 0.1]] }];
    let image = saved(&Scatter { title: "points".into(), panels });
    let (x, y) = coloured(&image).next().unwrap();
    assert!(x < image.width() / 4 && y > image.height() * 3 / 4);
}

#[test]
fn curves_survive_values_without_a_logarithm() {
    for points in
        [vec![], vec![(1.0, 1.0)], vec![(1.0, 0.5), (2.0, 0.0), (4.0, f64::NAN), (1e9, 1e-12)]]
    {
        let lines = vec![Line { label: AWKWARD.into(), points: points.clone() }];
        let image = saved(&LogLog {
            title: "error".into(),
            x_label: "n".into(),
            y_label: "e".into(),
            lines,
        });
        assert_eq!(coloured(&image).any(|(x, _)| x < 700), !points.is_empty());
    }
}

#[test]
fn stacked_curves_keep_their_marks() {
    let curves = || LogLog {
        title: "error".into(),
        x_label: "n".into(),
        y_label: "e".into(),
        lines: vec![Line { label: AWKWARD.into(), points: vec![(3.0, 0.3)] }],
    };
    let image = saved(&Stacked(curves(), curves()));
    let half = image.height() / 2;
    let (upper, lower): (Vec<_>, Vec<_>) = coloured(&image).partition(|&(_, y)| y < half);
    assert!(lower.iter().map(|&(x, y)| (x, y - half)).eq(upper));
}

#[test]
fn a_grid_enlarges_without_blurring() {
    let RGBColor(red, green, blue) = COLOURS[0];
    let mut dot = RgbImage::new(5, 4);
    dot.put_pixel(2, 1, Rgb([red, green, blue]));
    let grid = || ImageGrid {
        title: "images".into(),
        column_labels: vec![AWKWARD.into()],
        row_labels: vec![],
        rows: vec![vec![dot.clone(), dot.clone()], vec![dot.clone()]],
        captions: vec![],
        zoom: 3,
    };
    assert_eq!(coloured(&saved(&grid())).count(), 3 * 9);
    assert_eq!(coloured(&saved(&Stacked(grid(), grid()))).count(), 6 * 9);
}

#[test]
fn a_wrong_path_fails_before_the_figure_is_made() {
    let file = OutputFile::from(std::ffi::OsString::from("no/such/folder/figure.png"));
    let error = file.save_with::<Scatter>(|| unreachable!()).unwrap_err();
    assert!(error.to_string().contains("cannot write no/such"));
}
