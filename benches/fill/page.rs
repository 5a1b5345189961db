//! Prints the tables, and puts them between the markers of the performance page. Targets are only
//! printed.

use std::fs;

use anyhow::Result;
use cuqmc::Cpu;

use crate::chart;
use cuqmc_benches::markdown::{replace_marked, table};
use cuqmc_benches::race::Times;

pub enum Goal {
    AtLeast(f64),
    AtMost(f64),
}

#[derive(Default)]
pub struct Page {
    parts: Vec<(&'static str, String)>,
    targets: Vec<String>,
    bars: Vec<(String, f64)>,
}

impl Page {
    pub fn table(
        &mut self,
        marker: &'static str,
        heading: &str,
        rows: impl IntoIterator<Item = String>,
    ) {
        let table = table(heading, rows);
        println!("{table}");
        self.parts.push((marker, table));
    }

    pub fn target(&mut self, work: &str, measured: f64, goal: Goal) {
        let (holds, goal) = match goal {
            Goal::AtLeast(least) => (measured >= least, format!("≥ {least}")),
            Goal::AtMost(most) => (measured <= most, format!("≤ {most}")),
        };
        let verdict = if holds { "" } else { ", **missed**" };
        self.targets.push(format!("{work} | {measured:.2} | {goal}{verdict}"));
    }

    pub fn chart(&mut self, times: &Times) {
        self.bars.clone_from(&times.0);
    }

    pub fn finish(mut self, write: bool) -> Result<()> {
        let targets = std::mem::take(&mut self.targets);
        println!("{}", table("Work | Measured | Target", targets));
        if !write {
            return Ok(());
        }
        self.parts.push(("machine", machine()));
        let docs = cuqmc_benches::in_project("docs");
        let mut text = fs::read_to_string(docs.join("performance/cpu.md"))?;
        for (marker, part) in &self.parts {
            text = replace_marked(&text, marker, part)?;
        }
        fs::write(docs.join("performance/cpu.md"), text)?;
        if !self.bars.is_empty() {
            chart::draw(&docs.join("images/performance.png"), self.bars)?;
        }
        Ok(())
    }
}

fn machine() -> String {
    let info = fs::read_to_string("/proc/cpuinfo").unwrap_or_default();
    let field = |name: &str| {
        let fields = info.lines().filter_map(|line| line.split_once(':'));
        fields
            .into_iter()
            .find(|(key, _)| key.trim() == name)
            .map_or("unknown", |(_, value)| value.trim())
    };
    let cpu = Cpu::new();
    format!(
        "Measured on {} (family {}, model {}) with {} and {} cores.\n",
        field("model name"),
        field("cpu family"),
        field("model"),
        cpu.active_instruction_set().name().to_uppercase(),
        cpu.thread_count()
    )
}
