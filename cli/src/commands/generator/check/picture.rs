//! The scatter plots of `generator check`.

use anyhow::Result;
use cuqmc::generator::{Generator, Lattice, Net};

use super::report::Projection;
use super::{base, check_count};
use crate::args::within;
use crate::output::{FORMAT_HELP, OutputFile, choose_formats, format_parser};
use crate::plot::{self, Panel, Scatter};
use crate::wrong_call;

const USUAL_POINTS: u64 = 1024;
const MOST_POINTS: u64 = 16384;
const MOST_PAIRS: usize = 60;

#[derive(clap::Args)]
pub struct PlotArgs {
    /// Draw the worst pairs into this .png or .svg
    #[arg(long, visible_alias = "output", visible_short_alias = 'o', value_name = "FILE")]
    plot: Option<OutputFile>,
    #[arg(long = "format", value_name = "NAME", help = FORMAT_HELP, value_parser = format_parser(plot::FORMATS))]
    output_format: Option<&'static str>,
    /// Points to draw, rounded down to a power of the base unless they are a vector's own modulus
    /// [default: about 1024]
    #[arg(long, value_name = "N", requires = "plot", value_parser = within::<u64>(2..=MOST_POINTS))]
    plot_count: Option<u64>,
    /// Draw this pair instead of the worst; may be repeated
    #[arg(long = "pair", value_name = "I,J", requires = "plot", value_parser = parse_pair)]
    pairs: Vec<[usize; 2]>,
}

fn parse_pair(text: &str) -> Result<[usize; 2], &'static str> {
    let numbers: Result<Vec<usize>, _> =
        text.split(',').map(cuqmc::internal::options::whole_number).collect();
    numbers
        .ok()
        .and_then(|numbers| numbers.try_into().ok())
        .ok_or("expected two dimensions, such as 0,1")
}

impl PlotArgs {
    pub fn choose_format(&mut self) -> Result<()> {
        choose_formats(&mut self.plot, plot::FORMATS, self.output_format)
    }

    /// Draws the chosen pairs of `generator`, or else the `worst` of `paired`.
    pub fn save(
        &self,
        label: &str,
        generator: &Generator,
        paired: &Generator,
        worst: usize,
    ) -> Result<()> {
        let Some(file) = &self.plot else {
            return Ok(());
        };
        let points = self.points(generator)?;
        let pairs = match self.pairs.len() {
            0 => Projection::worst(paired, points, worst)?
                .iter()
                .map(Projection::dimensions)
                .collect(),
            1..=MOST_PAIRS => self.pairs.clone(),
            asked => {
                return Err(wrong_call(format!(
                    "a plot holds up to {MOST_PAIRS} pairs, not {asked}"
                )));
            }
        };
        if pairs.is_empty() {
            return Err(wrong_call("a plot needs two dimensions, but there is only one"));
        }
        let panels =
            pairs.into_iter().map(|pair| panel(generator, pair, points)).collect::<Result<_>>()?;
        let name = label.rsplit(std::path::is_separator).next().unwrap_or(label);
        file.save(&Scatter { title: format!("{name}: {points} points"), panels })
    }

    fn points(&self, generator: &Generator) -> Result<u64> {
        let base = base(generator);
        let (usual, modulus) = match generator {
            // Nothing but its modulus is a lattice that such a vector was built for.
            Generator::Lattice(lattice) if lattice.sequence_points().is_err() => {
                (lattice.points(), lattice.points())
            }
            Generator::Lattice(lattice) => {
                (lattice.points().map(|points| points.min(USUAL_POINTS)), lattice.points())
            }
            Generator::Net(net) => {
                (Some(net.last_index().min(USUAL_POINTS.max(base) - 1) + 1), None)
            }
            _ => (None, None),
        };
        let asked = self.plot_count.or(usual).unwrap_or(USUAL_POINTS);
        if asked > MOST_POINTS {
            let message = format!(
                "this generator needs {asked} points, but a plot holds up to {MOST_POINTS}"
            );
            return Err(wrong_call(message));
        }
        check_count(generator, "--plot-count", asked)?;
        Ok(if modulus == Some(asked) { asked } else { base.pow(asked.ilog(base)) })
    }
}

fn panel(generator: &Generator, pair: [usize; 2], count: u64) -> Result<Panel> {
    let dimensions = generator.dimensions();
    if let Some(outside) = pair.iter().find(|&&dimension| dimension >= dimensions) {
        let message = format!(
            "--pair names dimension {outside}, but they go from 0 to {}; see --dims",
            dimensions - 1
        );
        return Err(wrong_call(message));
    }
    let (projected, points): (Generator, _) = if let Generator::Net(net) = generator {
        let projected =
            Net::new(net.base(), net.rows(), &pair.map(|dimension| net.matrix(dimension)))?;
        (
            projected.into(),
            (0..count).map(|index| pair.map(|j| net_coordinate(net, j, index))).collect(),
        )
    } else {
        let lattice = generator.clone().into_lattice()?;
        let residues = pair.map(|dimension| lattice.components()[dimension] % count);
        let point = |index| residues.map(|residue| (index * residue % count) as f64 / count as f64);
        (
            Lattice::new(pair.map(|j| lattice.components()[j]).into(), None)?.into(),
            (0..count).map(point).collect(),
        )
    };
    let measure = Projection::worst(&projected, count, 1)?[0].measure();
    Ok(Panel { caption: format!("dimensions {} and {}: {measure}", pair[0], pair[1]), points })
}

/// A coordinate to as many digits as a picture can show.
fn net_coordinate(net: &Net, dimension: usize, index: u64) -> f64 {
    let base = u64::from(net.base());
    let columns = 0..index.checked_ilog(base).map_or(0, |last| last + 1);
    let digit = |row| {
        let term = |column: u32| {
            index / base.pow(column) % base * u64::from(net.digit(dimension, row, column as usize))
        };
        columns.clone().map(term).sum::<u64>() % base
    };
    (0..=USUAL_POINTS.ilog(base) as usize)
        .rev()
        .fold(0.0, |lower, row| (digit(row) as f64 + lower) / base as f64)
}
