//! The paper's figure: a column for each sampler, and a row for each count.

use super::crop::CELL_WIDTH;
use super::plan::Plan;
use super::study::Study;
use crate::plot::ImageGrid;

pub fn grid(plan: &Plan, studies: &[Study]) -> ImageGrid {
    let (_, [_, _, width, height]) = plan.scenes[0];
    let subject = match plan.shows_errors {
        true => "Errors times √spp",
        false => "Crops",
    };
    let mut grid = ImageGrid {
        title: format!("{subject}, and under each the image's blurred error"),
        column_labels: plan.contenders.iter().map(|it| it.name.clone()).collect(),
        row_labels: Vec::new(),
        rows: Vec::new(),
        captions: Vec::new(),
        zoom: (CELL_WIDTH / width.max(height)).max(1),
    };
    for study in studies {
        for (row, spp) in plan.counts.iter().enumerate() {
            let outcomes = study.outcomes.iter().map(|column| &column[row]);
            let captions = outcomes.clone().map(|it| format!("{:.2}%", 100.0 * it.noise.blurred));
            grid.row_labels.push(match studies.len() {
                1 => format!("{spp} spp"),
                _ => format!("{}, {spp} spp", study.scene),
            });
            grid.captions.push(captions.collect());
            grid.rows.push(outcomes.map(|it| it.crop.clone()).collect());
        }
    }
    grid
}
