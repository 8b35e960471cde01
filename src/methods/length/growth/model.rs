//! The von Bertalanffy curve by least squares: L = L∞ (1 - exp(-K (age - t0))).
//!
//! For one K the curve is a straight line in exp(-K age), so only K is searched for, and no start is needed.

use crate::methods::biology::Growth;
use crate::numerics::line::Line;
use crate::numerics::search::lowest;

/// K times the span of the ages: from a curve that is all but straight to one that is all but a step.
const CURVATURE: (f64, f64) = (0.02, 40.0);

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Fit {
    pub growth: Growth,
    pub t0: f64,
    /// Whether K lies inside the range searched, so that the lengths do level off.
    pub is_curved: bool,
}

/// Each point is `(age, mean length, number of fish)`, in order of age. `None` where the fish do not grow.
pub fn fit(points: &[(f64, f64, f64)], t0: Option<f64>) -> Option<Fit> {
    let origin = t0.unwrap_or(points.first()?.0);
    let span = points.last()?.0 - origin;
    if points.len() < if t0.is_some() { 2 } else { 3 } {
        return None;
    }
    // The sum of squares, L∞ and t0.
    let solve = |k: f64| {
        let grown: Vec<_> =
            points.iter().map(|(age, length, n)| (-(-k * (age - origin)).exp_m1(), *length, *n)).collect();
        let sum =
            |term: &dyn Fn(f64, f64) -> f64| grown.iter().map(|(x, y, n)| n * term(*x, *y)).sum::<f64>();
        let (first, rest) = match t0 {
            Some(_) => (0.0, sum(&|x, y| x * y) / sum(&|x, _| x * x)),
            None => Line::fit_counted(&grown).map(|line| (line.intercept, line.slope))?,
        };
        Some((
            sum(&|x, y| (y - first - rest * x).powi(2)),
            first + rest,
            origin + (rest / (first + rest)).ln() / k,
        ))
    };
    let (low, high) = ((CURVATURE.0 / span).ln(), (CURVATURE.1 / span).ln());
    let log_k = lowest(low, high, &|log_k| solve(log_k.exp()).map_or(f64::INFINITY, |it| it.0));
    let (_, linf, t0) = solve(log_k.exp())?;
    let is_curved = log_k > low + 0.01 && log_k < high - 0.01;
    (linf > 0.0 && t0.is_finite()).then(|| Fit { growth: Growth { linf, k: log_k.exp() }, t0, is_curved })
}
