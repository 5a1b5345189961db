//! What `generator check` finds, as text and as JSON.

use anyhow::Result;
use cuqmc::generator::Generator;
use cuqmc::generator::check::{Admissibility, Criterion, LatticeProjection, NetProjection};
use serde_json::{Value, json};

use super::base;

/// Offenders that the text names for each criterion and count.
const SHOWN: usize = 4;

/// The findings at one number of points.
pub struct Level {
    points: u64,
    /// For a vector, at a power of two.
    admissibility: Option<Admissibility>,
    worst: Vec<Projection>,
}

impl Level {
    /// `paired` is the part of `generator` whose pairs are examined.
    pub fn new(
        generator: &Generator,
        paired: &Generator,
        points: u64,
        worst: usize,
    ) -> Result<Self> {
        let admissibility = match generator {
            Generator::Lattice(lattice) if points.is_power_of_two() => {
                Some(lattice.admissibility(points.ilog2())?)
            }
            _ => None,
        };
        Ok(Self { points, admissibility, worst: Projection::worst(paired, points, worst)? })
    }
}

pub enum Projection {
    Lattice(LatticeProjection),
    Net(NetProjection),
}

impl Projection {
    pub fn worst(generator: &Generator, points: u64, count: usize) -> Result<Vec<Self>> {
        if let Generator::Net(net) = generator {
            let m = points.ilog(net.base().into());
            return Ok(net.worst_projections(m, count)?.into_iter().map(Self::Net).collect());
        }
        let lattice = generator.clone().into_lattice()?;
        Ok(lattice.worst_projections(points, count)?.into_iter().map(Self::Lattice).collect())
    }

    pub fn dimensions(&self) -> [usize; 2] {
        match self {
            Self::Lattice(projection) => projection.dimensions,
            Self::Net(projection) => projection.dimensions,
        }
    }

    pub fn measure(&self) -> String {
        match self {
            Self::Lattice(projection) => format!("merit {:.3}", projection.merit),
            Self::Net(projection) => format!("t = {}", projection.t_value),
        }
    }

    fn text(&self) -> String {
        let line = format!("{:<12} {}", pair(&self.dimensions()), self.measure());
        match self {
            Self::Lattice(LatticeProjection { dual: [x, y], .. }) => {
                format!("{line}, dual vector ({x}, {y})")
            }
            Self::Net(_) => line,
        }
    }

    fn json(&self) -> Value {
        match *self {
            Self::Lattice(LatticeProjection { dimensions, dual, length, merit, .. }) => {
                json!({ "dimensions": dimensions, "dual": dual, "length": length, "merit": merit })
            }
            Self::Net(NetProjection { dimensions, t_value, .. }) => {
                json!({ "dimensions": dimensions, "t_value": t_value })
            }
        }
    }
}

fn pair([first, second]: &[usize; 2]) -> String {
    format!("({first}, {second})")
}

pub fn text(label: &str, generator: &Generator, paired: usize, levels: &[Level]) -> String {
    let (base, dimensions) = (base(generator), generator.dimensions());
    let count = |points: u64| match points.ilog(base) {
        m if base.pow(m) == points => format!("{base}^{m}"),
        _ => points.to_string(),
    };
    let mut lines = vec![match generator {
        Generator::Lattice(lattice) => {
            let built_for =
                lattice.points().map(|points| format!(", built for {} points", count(points)));
            format!("{label}: a vector in {dimensions} dimensions{}", built_for.unwrap_or_default())
        }
        _ => format!("{label}: a base-{base} net in {dimensions} dimensions"),
    }];
    let mut section = |heading: String, rows: Vec<(String, String)>| {
        if !rows.is_empty() {
            lines.push(format!("\n{heading}"));
            lines.extend(rows.iter().map(|(key, row)| format!("{key:>9}  {row}")));
        }
    };
    let each_level = |row: fn(&Level) -> Option<String>| {
        levels.iter().filter_map(|level| Some((count(level.points), row(level)?))).collect()
    };
    section(
        "Admissibility, by points, as far as the pigeonhole bound allows; dimensions count from 0"
            .into(),
        each_level(|level| level.admissibility.as_ref().map(offences)),
    );
    section(
        format!("The worst pair of the first {paired} dimensions, by points"),
        each_level(|level| level.worst.first().map(Projection::text)),
    );
    if let Some(last) = levels.last() {
        let ranked = (1..)
            .zip(&last.worst)
            .map(|(rank, projection)| (format!("{rank}."), projection.text()));
        section(format!("The worst pairs at {} points", count(last.points)), ranked.collect());
    }
    lines.join("\n")
}

fn offences(report: &Admissibility) -> String {
    fn list<T>(name: &str, criterion: &Criterion<T>, show: fn(&T) -> String) -> Option<String> {
        let shown: Vec<_> = criterion.offenders.iter().take(SHOWN).map(show).collect();
        let more = criterion.offenders.len() - shown.len();
        let more = if more > 0 { format!(" and {more} more") } else { String::new() };
        (!shown.is_empty()).then(|| format!("{name:<8} {}{more}", shown.join(", ")))
    }
    if report.holds() {
        return "admissible".into();
    }
    let lists = [
        list("even", &report.even, usize::to_string),
        list("equal", &report.equal, pair),
        list("mirrored", &report.mirrored, pair),
        list("tiny", &report.tiny, usize::to_string),
    ];
    lists.into_iter().flatten().collect::<Vec<_>>().join(&format!("\n{:11}", ""))
}

pub fn json(generator: &Generator, paired: usize, levels: &[Level]) -> Value {
    fn criterion<T: Clone + Into<Value>>(criterion: &Criterion<T>) -> Value {
        json!({ "examined": criterion.examined, "offenders": Value::from(criterion.offenders.clone()) })
    }
    let level = |level: &Level| {
        let admissibility = level.admissibility.as_ref().map(|report| {
            json!({
                "holds": report.holds(),
                "even": criterion(&report.even),
                "equal": criterion(&report.equal),
                "mirrored": criterion(&report.mirrored),
                "tiny": criterion(&report.tiny),
            })
        });
        let worst: Vec<_> = level.worst.iter().map(Projection::json).collect();
        json!({ "points": level.points, "admissibility": admissibility, "worst": worst })
    };
    json!({
        "kind": if matches!(generator, Generator::Net(_)) { "net" } else { "lattice" },
        "dimensions": generator.dimensions(),
        "pair_dimensions": paired,
        "levels": levels.iter().map(level).collect::<Vec<_>>(),
    })
}
