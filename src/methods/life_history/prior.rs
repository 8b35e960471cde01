//! One species' prior: its own estimates where it has enough, and its group's where it has not.

use rand::Rng;

use super::read::Species;
use crate::methods::MethodError;
use crate::methods::biology::{Growth, LengthWeight, PAULY_ERROR, pauly_mortality};
use crate::numerics::kernel::{Floor, fit_smoothing};
use crate::numerics::matrix::{Matrix, at_least, least_squares_operator, map_eigenvalues};
use crate::numerics::random::{Stream, index_below, normal};
use crate::numerics::summary::{extent, median};
use crate::report::numbers::readable;

/// Fewer estimates than this cannot show their own spread.
pub(super) const ENOUGH: usize = 8;
/// How far one published estimate may be from a local stock: standard deviations of ln L∞ and ln K, and
/// their correlation. The least smoothing is this covariance over the number of estimates.
const ONE_ESTIMATE: (f64, f64, f64) = (0.12, 0.3, -0.7);
/// The same, of ln M.
const PUBLISHED_MORTALITY_ERROR: f64 = 0.25;
/// Recruits are taken to be at most this share of a draw's asymptotic length.
const LARGEST_RECRUIT: f64 = 0.95;
/// The dependent model needs species of this many different sizes.
const LEAST_SIZES: usize = 3;

pub(super) struct Options<'a> {
    pub temperature: f64,
    pub few: &'a str,
    pub widening: f64,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Basis {
    Own,
    Borrowed,
    /// Neither the species nor its group has enough estimates to smooth by.
    Stated,
    Pooled,
    Dependent {
        is_extrapolated: bool,
    },
}

pub(super) struct Prior<'a> {
    pub species: &'a Species,
    pub basis: Basis,
    /// The species' own, or failing that its group's.
    pub weights: Vec<LengthWeight>,
    /// ln L∞ and ln K, one estimate a column; in the dependent model, moved to the species' own size.
    points: Matrix,
    /// The dependent model's prediction is a sum of the estimates with these weights; empty otherwise.
    leverages: Vec<f64>,
    root: Matrix,
    temperature: f64,
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Draw {
    pub growth: Growth,
    pub m: f64,
    pub a0: f64,
    pub w_exp: f64,
    /// In kg.
    pub w_inf: Option<f64>,
}

fn log_points(species: &[&Species]) -> Matrix {
    let logs = species.iter().flat_map(|it| &it.growths).flat_map(|(it, _)| [it.linf.ln(), it.k.ln()]);
    let logs: Vec<f64> = logs.collect();
    Matrix::from_column_slice(2, logs.len() / 2, &logs)
}

fn pick<T: Copy>(items: &[T], stream: &mut Stream) -> Option<T> {
    (!items.is_empty()).then(|| items[index_below(stream, items.len())])
}

/// The dependent probability model (sections 4.3.3 and 4.4.5): ln L∞ and ln K regressed on ln Lmax.
struct Regression {
    points: Matrix,
    leverages: Vec<f64>,
    is_extrapolated: bool,
}

impl Regression {
    fn new(lmax: f64, similar: &[&Species]) -> Option<Self> {
        let usable = similar.iter().copied().filter(|it| it.lmax.is_some() && !it.growths.is_empty());
        let usable: Vec<&Species> = usable.collect();
        let sizes = usable.iter().flat_map(|it| it.growths.iter().flat_map(|_| it.lmax));
        // Centred on the species' own size, the intercept is its prediction.
        let sizes: Vec<f64> = sizes.map(|size| (size / lmax).ln()).collect();
        let (smallest, largest) = extent(sizes.iter().copied());
        if usable.len() < LEAST_SIZES || largest - smallest < 0.1 {
            return None;
        }
        let design = Matrix::from_fn(sizes.len(), 2, |row, term| if term == 0 { 1.0 } else { sizes[row] });
        let (operator, observed) = (least_squares_operator(&design), log_points(&usable));
        let fitted = &observed * operator.transpose();
        // Residuals are smaller than the errors that they stand for.
        let inflation = (sizes.len() as f64 / (sizes.len() - 2) as f64).sqrt();
        let moved = |axis: usize, row: usize| {
            let residual = observed[(axis, row)] - fitted[(axis, 0)] - fitted[(axis, 1)] * sizes[row];
            fitted[(axis, 0)] + inflation * residual
        };
        Some(Self {
            points: Matrix::from_fn(2, sizes.len(), moved),
            leverages: operator.row(0).iter().copied().collect(),
            is_extrapolated: smallest > 0.2 || largest < -0.2,
        })
    }
}

impl<'a> Prior<'a> {
    /// `None` for a species with no length at recruitment, which only lends its estimates to others.
    pub fn new(
        species: &'a Species,
        all: &[Species],
        options: &Options,
    ) -> Result<Option<Self>, MethodError> {
        if species.recruit_lengths.is_empty() {
            return Ok(None);
        }
        let group: Vec<&Species> = all.iter().filter(|it| it.group == species.group).collect();
        let (own, pooled) = (log_points(&[species]), log_points(&group));
        let count = own.ncols();
        let few = if count == 0 && options.few == "borrow" { "dependent" } else { options.few };
        let regression = species.lmax.filter(|_| count < ENOUGH && few == "dependent").and_then(|lmax| {
            Regression::new(lmax, &group).or_else(|| Regression::new(lmax, &all.iter().collect::<Vec<_>>()))
        });

        let smoothing = |points: &Matrix| match points.ncols() >= ENOUGH {
            true => fit_smoothing(points, Floor::QuarterOfNormalReference),
            false => Matrix::zeros(2, 2),
        };
        let (basis, smoothing, points, leverages) = match regression {
            Some(Regression { points, leverages, is_extrapolated }) => {
                (Basis::Dependent { is_extrapolated }, smoothing(&points), points, leverages)
            }
            None if count >= ENOUGH => (Basis::Own, smoothing(&own), own, Vec::new()),
            None if pooled.ncols() > count && (count == 0 || few == "pool") => {
                (Basis::Pooled, smoothing(&pooled), pooled, Vec::new())
            }
            None if count > 0 => {
                let basis = if pooled.ncols() >= ENOUGH { Basis::Borrowed } else { Basis::Stated };
                (basis, smoothing(&pooled), own, Vec::new())
            }
            None => {
                return Err(MethodError::Unsuitable(format!(
                    "nothing tells how {} grows. Give it an estimate of linf and k, put it in a group that has \
                     some, or give the greatest length (lmax) of it and of {LEAST_SIZES} species of different \
                     sizes that have estimates",
                    species.name
                )));
            }
        };

        let linf = median(points.row(0).iter().copied()).exp();
        if let Some(length) = species.recruit_lengths.iter().find(|it| **it >= LARGEST_RECRUIT * linf) {
            return Err(MethodError::Unsuitable(format!(
                "{} would recruit at {} cm, but it grows only to about {} cm. Are both lengths in cm?",
                species.name,
                readable(*length),
                readable(linf)
            )));
        }
        let (length, rate, correlation) = ONE_ESTIMATE;
        let both = correlation * length * rate;
        let least = Matrix::from_row_slice(2, 2, &[length * length, both, both, rate * rate]);
        let widening = if basis == Basis::Own { 1.0 } else { options.widening };
        let smoothing = at_least(&smoothing, &(least / count.max(1) as f64));
        let weights = match species.weights.is_empty() {
            true => group.iter().flat_map(|it| it.weights.clone()).collect(),
            false => species.weights.clone(),
        };
        let root = map_eigenvalues(&smoothing, f64::sqrt) * widening;
        Ok(Some(Self { species, basis, weights, points, leverages, root, temperature: options.temperature }))
    }

    /// Growth, and the estimate that it was drawn round.
    fn growth(&self, stream: &mut Stream) -> (Growth, usize) {
        let estimate = index_below(stream, self.points.ncols());
        let noise = Matrix::from_fn(2, 1, |_, _| normal(stream));
        let mut logs = &self.root * noise + self.points.column(estimate);
        if !self.leverages.is_empty() {
            // One bootstrap refit. Both regressions take their residual from the same record.
            let prediction = self.points.column_mean();
            for leverage in &self.leverages {
                let record = self.points.column(index_below(stream, self.leverages.len()));
                (0..2).for_each(|axis| logs[axis] += leverage * (record[axis] - prediction[axis]));
            }
        }
        (Growth { linf: logs[0].exp(), k: logs[1].exp() }, estimate)
    }

    pub fn draw(&self, stream: &mut Stream) -> Draw {
        let species = self.species;
        let (growth, estimate) = self.growth(stream);
        let beside = match self.basis {
            Basis::Pooled | Basis::Dependent { .. } => pick(&species.growths, stream).and_then(|it| it.1),
            _ => species.growths[estimate].1,
        };
        let (m, error) = match beside.or_else(|| pick(&species.mortalities, stream)) {
            Some(published) => (published, PUBLISHED_MORTALITY_ERROR),
            None => (pauly_mortality(growth, self.temperature), PAULY_ERROR),
        };
        let recruit = pick(&species.recruit_lengths, stream).unwrap_or_default();
        let weight = pick(&self.weights, stream);
        Draw {
            growth,
            m: m * (error * normal(stream)).exp(),
            a0: growth.age_at(recruit.min(LARGEST_RECRUIT * growth.linf)),
            w_exp: weight.map_or_else(|| stream.random_range(2.5..3.5), |it| it.b),
            w_inf: weight.map(|it| it.grams_at(growth.linf) / 1000.0),
        }
    }
}
