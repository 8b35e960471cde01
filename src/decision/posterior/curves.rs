//! Each source beside the posterior, for one parameter.

use super::Posterior;
use super::smooth::Axis;
use crate::decision::parameter::Scale;
use crate::numerics::bandwidth::normal_reference;
use crate::numerics::kernel::Density;
use crate::numerics::matrix::Matrix;
use crate::numerics::summary::{evenly_spaced, extent, quantile, sorted};
use crate::report::{self, Colour, Figure, Shape};

const GRID_POINTS: usize = 120;
const DRAWS_SHOWN: usize = 3000;

impl Posterior {
    pub fn figure(&self, position: usize, title: &str, unit: &str) -> Figure {
        let axis = &self.axes[position];
        let draws: Vec<f64> =
            self.all_draws().take(DRAWS_SHOWN).map(|draw| axis.standardised(draw[position])).collect();
        let combined = Density {
            axes: vec![position],
            points: Matrix::from_row_slice(1, draws.len(), &draws),
            weights: vec![1.0; draws.len()],
            smoothing: Matrix::from_element(1, 1, normal_reference(&draws).max(1e-3).powi(2)),
        };

        let is_log = axis.domain.scale == Scale::Log;
        let x = if is_log { report::Axis::new(unit).logarithms() } else { report::Axis::new(unit) };
        let x = if axis.domain.high == 1.0 { x.percent().including(0.0).including(1.0) } else { x };
        let y = report::Axis::new("How likely").without_ticks().including(0.0);
        let (description, label) = match self.names.len() {
            1 => ("What the one source says, and the draws taken from it.", "Drawn"),
            _ => ("What each source says, and all of them together.", "Together"),
        };
        let description = format!("{description} Each curve is scaled to the same height.");
        let band = curve(&combined, 0, axis).into_iter().map(|(x, height)| (x, 0.0, height)).collect();
        let mut figure = Figure::new(title, description, x, y).with(label, Colour::Blue, Shape::Band(band));
        for (index, (name, density)) in self.names.iter().zip(&self.densities).enumerate() {
            if let Some(dimension) = density.axes.iter().position(|own| *own == position) {
                figure = figure.with_line(name, index, curve(density, dimension, axis));
            }
        }
        figure
    }
}

/// The marginal density over its own range, on a log axis for a parameter smoothed on logs.
fn curve(density: &Density, dimension: usize, axis: &Axis) -> Vec<(f64, f64)> {
    let points = sorted(density.points.row(dimension).iter().copied());
    let reach = 2.8 * density.smoothing[(dimension, dimension)].sqrt();
    let (low, high) = axis.standardised_bounds();
    let grid = evenly_spaced(
        (quantile(&points, 0.005) - reach).max(low),
        (quantile(&points, 0.995) + reach).min(high),
        GRID_POINTS,
    );
    let at = |standardised: f64| {
        let mirrored = [standardised, 2.0 * low - standardised, 2.0 * high - standardised];
        let height: f64 = mirrored.iter().map(|at| density.marginal(dimension, *at)).sum();
        let natural = axis.natural(standardised);
        match axis.domain.scale {
            Scale::Log => (natural.ln(), height),
            scale => (natural, height / scale.slope(natural)),
        }
    };
    // The tail beside a stray value can pass the smallest number that there is.
    let curve: Vec<(f64, f64)> =
        grid.into_iter().map(at).filter(|it| it.0.is_finite() && it.1.is_finite()).collect();
    let (_, peak) = extent(curve.iter().map(|point| point.1));
    curve.into_iter().map(|(x, height)| (x, height / peak.max(f64::MIN_POSITIVE))).collect()
}
