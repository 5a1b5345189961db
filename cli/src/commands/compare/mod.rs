//! `cuqmc compare`: the paper's figure, and the numbers behind it.

mod args;
mod crop;
mod figure;
mod plan;
mod report;
mod study;

use anyhow::Result;

pub use self::args::Args;
use self::plan::Plan;
use self::study::Study;
use crate::output::note;
use crate::progress;

pub fn run(mut args: Args) -> Result<()> {
    crate::output::choose_formats([&mut args.output], crate::plot::FORMATS, args.output_format)?;
    let plan = Plan::new(&args)?;
    for warning in &plan.warnings {
        note!("warning: {warning}");
    }
    let backend = args.backend.open_for(crate::rendering::work(plan.paths()))?;
    let mut studies = Vec::new();
    args.output.save_with(|| {
        let bar = progress::bar(plan.paths(), "");
        for &(scene, crop) in &plan.scenes {
            bar.set_message(scene);
            studies.push(Study::new(scene, crop, &plan, &backend, &bar)?);
        }
        Ok(figure::grid(&plan, &studies))
    })?;
    note!("wrote {}", args.output.path.display());
    let print = if args.json { report::json } else { report::tables };
    print(&plan, &studies, &backend)
}
