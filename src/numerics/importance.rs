//! Sampling importance resampling (Rubin 1988), from a proposal that pilot runs move towards the posterior.

use rand::Rng;

use super::least_squares::sum_of_squares;
use super::matrix::{Matrix, centred_with_covariance};
use super::random::{Stream, effective_size, from_log_weights, normal, resample, stream};
use super::search::boundary;
use super::summary::mean;
use super::tails::normal_tail;

const PILOTS: usize = 5;
/// This share is drawn from the prior, which keeps every weight bounded (Hesterberg 1995).
const FROM_PRIOR: f64 = 0.1;
/// The proposal's variance, as a multiple of what a pilot found.
const WIDENING: f64 = 1.4;

/// A model whose parameters are independent standard normals under its prior.
pub struct Importance<'a> {
    /// Minus infinity where the data are impossible.
    pub log_likelihood: &'a dyn Fn(&[f64]) -> f64,
    pub parameters: usize,
    /// The proposal moves this many of the first parameters; the rest always come from the prior.
    pub tuned: usize,
    pub seed: u64,
    pub purpose: &'a str,
}

#[derive(Clone, Debug)]
pub struct Resampled {
    /// The log of the likelihood's mean over the prior.
    pub log_evidence: f64,
    pub effective_size: f64,
    /// The heaviest draw's share of all the weight.
    pub largest_share: f64,
    pub points: Vec<Vec<f64>>,
}

struct Proposal {
    centre: Vec<f64>,
    /// Lower triangular, as is its inverse.
    root: Matrix,
    inverse: Matrix,
    log_determinant: f64,
}

/// The share of a standard normal distribution that lies below `deviations`: a uniform prior from a normal one.
pub fn uniform(deviations: f64) -> f64 {
    normal_tail(-deviations)
}

fn times(lower: &Matrix, vector: &[f64]) -> Vec<f64> {
    let (mut product, entries) = (vec![0.0; vector.len()], lower.as_slice());
    for column in 0..vector.len() {
        for row in column..vector.len() {
            product[row] += entries[column * vector.len() + row] * vector[column];
        }
    }
    product
}

impl Proposal {
    fn new(centre: Vec<f64>, covariance: Matrix) -> Option<Self> {
        let root = covariance.cholesky()?.unpack();
        let inverse = root.solve_lower_triangular(&Matrix::identity(centre.len(), centre.len()))?;
        let log_determinant = (0..centre.len()).map(|at| root[(at, at)].ln()).sum();
        Some(Self { centre, root, inverse, log_determinant })
    }

    /// Moves a draw from the prior to one from the proposal, and returns the log of prior over proposal there.
    fn shift(&self, point: &mut [f64], stream: &mut Stream) -> f64 {
        let point = &mut point[..self.centre.len()];
        if stream.random::<f64>() > FROM_PRIOR {
            for (at, offset) in times(&self.root, point).into_iter().enumerate() {
                point[at] = self.centre[at] + offset;
            }
        }
        let offsets: Vec<f64> = point.iter().zip(&self.centre).map(|(it, centre)| it - centre).collect();
        let whitened = times(&self.inverse, &offsets);
        let log_ratio = (sum_of_squares(point) - sum_of_squares(&whitened)) / 2.0 - self.log_determinant;
        -(FROM_PRIOR + (1.0 - FROM_PRIOR) * log_ratio.exp()).ln()
    }
}

impl Importance<'_> {
    /// `kept` points resampled from `draws`; `None` if the data were impossible under all of them.
    pub fn sample(&self, draws: usize, kept: usize) -> Option<Resampled> {
        let (mut proposal, mut picker) = (None, stream(self.seed, self.purpose, 0));
        // Each draw has its own stream, so that it can be made again rather than stored.
        let draw = |proposal: &Option<Proposal>, round: usize, index: usize| {
            let mut stream = stream(self.seed, self.purpose, 1 + round * draws + index);
            let mut point: Vec<f64> = (0..self.parameters).map(|_| normal(&mut stream)).collect();
            (proposal.as_ref().map_or(0.0, |it| it.shift(&mut point, &mut stream)), point)
        };
        let log_weights = |proposal: &Option<Proposal>, round: usize, count: usize| {
            let weigh = |(log_ratio, point): (f64, Vec<f64>)| log_ratio + (self.log_likelihood)(&point);
            let logs: Vec<f64> =
                (0..count).map(|at| weigh(draw(proposal, round, at)).max(f64::NEG_INFINITY)).collect();
            logs.iter().any(|it| it.is_finite()).then_some(logs)
        };
        for round in 0..PILOTS {
            let Some(logs) = log_weights(&proposal, round, draws / 10) else { continue };
            // Flattened where need be, so that a few lucky draws cannot set the proposal.
            let flattened = |power: f64| from_log_weights(logs.iter().map(|log| log * power));
            let power = boundary(1.0, 1e-9, |power| {
                effective_size(&flattened(power)) >= (30 + 8 * self.tuned) as f64
            });
            let picks = resample(&flattened(power), 1000, &mut picker);
            let points: Vec<Vec<f64>> = picks.into_iter().map(|at| draw(&proposal, round, at).1).collect();
            let points = Matrix::from_fn(self.tuned, points.len(), |at, point| points[point][at]);
            let covariance = centred_with_covariance(&points).1 * WIDENING
                + Matrix::identity(self.tuned, self.tuned) * 1e-4;
            proposal = Proposal::new(points.column_mean().as_slice().into(), covariance).or(proposal);
        }
        let logs = log_weights(&proposal, PILOTS, draws)?;
        let weights = from_log_weights(logs.iter().copied());
        let picks = resample(&weights, kept, &mut picker);
        Some(Resampled {
            log_evidence: logs.iter().copied().fold(f64::MIN, f64::max) + mean(&weights).ln(),
            effective_size: effective_size(&weights),
            largest_share: 1.0 / weights.iter().sum::<f64>(),
            points: picks.into_iter().map(|at| draw(&proposal, PILOTS, at).1).collect(),
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::numerics::kernel::normal_density;
    use crate::numerics::summary::standard_deviation;
    use crate::testing::assert_near;

    fn sample(log_likelihood: &dyn Fn(&[f64]) -> f64) -> Option<Resampled> {
        Importance { log_likelihood, parameters: 3, tuned: 2, seed: 1, purpose: "" }.sample(20_000, 2000)
    }

    #[test]
    fn a_narrow_normal_posterior_far_in_the_priors_tail_has_its_known_evidence() {
        // The sum of two parameters is seen to be 5, with a variance of 0.01.
        let found = sample(&|at| normal_density(at[0] + at[1] - 5.0, 0.01).ln()).unwrap();
        assert_near(found.log_evidence, normal_density(5.0, 2.01).ln(), 0.03);
        let first: Vec<f64> = found.points.iter().map(|it| it[0]).collect();
        assert_near(mean(&first), 5.0 / 2.01, 0.05);
        assert_near(standard_deviation(&first), (1.01f64 / 2.01).sqrt(), 0.04);
        assert!(found.effective_size > 5000.0 && found.largest_share < 0.002);
    }

    #[test]
    fn impossible_data_give_nothing() {
        assert!(sample(&|_| f64::NEG_INFINITY).is_none() && sample(&|_| f64::NAN).is_none());
    }
}
