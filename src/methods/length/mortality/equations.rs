//! Estimators of total mortality, a year.

use crate::methods::biology::Growth;
use crate::methods::length::data::{Classes, peak};
use crate::numerics::line::Line;

/// Beverton and Holt (1956): Z = K (L∞ - mean) / (mean - L'), from the mean length of fish longer than L'.
pub fn beverton_holt_z(growth: Growth, mean_length: f64, fully_caught: f64) -> f64 {
    growth.k * (growth.linf - mean_length) / (mean_length - fully_caught)
}

/// The mean and standard deviation of length in class `first` and above; `None` if those are empty.
pub fn lengths_from(classes: &Classes, counts: &[f64], first: usize) -> Option<(f64, f64)> {
    let sum = |term: &dyn Fn(f64) -> f64| {
        (first..counts.len()).map(|it| counts[it] * term(classes.middle(it))).sum::<f64>()
    };
    let total = sum(&|_| 1.0);
    let mean = sum(&|length| length) / total;
    // Fish also vary within their class.
    (total > 0.0).then(|| {
        (mean, (sum(&|length| (length - mean).powi(2)) / total + classes.width.powi(2) / 12.0).sqrt())
    })
}

/// One class on a catch curve.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Point {
    pub class: usize,
    pub age: f64,
    /// The logarithm of the catch for each year of age that the class spans.
    pub log_catch: f64,
}

/// Classes of age. Empty ones have no logarithm and are left out.
pub fn age_points(first_age: f64, counts: &[f64]) -> Vec<Point> {
    let point =
        |(class, count): (usize, &f64)| Point { class, age: first_age + class as f64, log_catch: count.ln() };
    counts.iter().enumerate().filter(|it| *it.1 > 0.0).map(point).collect()
}

/// Pauly (1983): each count over the time that a fish takes to grow through its class, at the age of the midpoint.
/// Classes that are empty or reach the asymptote are left out.
pub fn length_points(classes: &Classes, counts: &[f64], growth: Growth) -> Vec<Point> {
    let point = |class: usize| {
        let duration = growth.age_at(classes.lower(class + 1)) - growth.age_at(classes.lower(class));
        Point { class, age: growth.age_at(classes.middle(class)), log_catch: (counts[class] / duration).ln() }
    };
    (0..counts.len())
        .filter(|it| counts[*it] > 0.0 && classes.lower(it + 1) < growth.linf)
        .map(point)
        .collect()
}

/// The first and last class of the usual choice: from the one after the highest point, up to the first gap.
/// A last point that jumps up is taken to hold all older fish too, and is left out.
pub fn descending_limb(points: &[Point]) -> Option<(usize, usize)> {
    let heights: Vec<f64> = points.iter().map(|point| point.log_catch).collect();
    let after = points.get(peak(&heights) + 1..)?;
    let unbroken = after.chunk_by(|a, b| a.class + 1 == b.class).next()?;
    let limb = match if unbroken.len() >= 3 { unbroken } else { after } {
        [kept @ .., last]
            if kept.len() >= 3 && last.log_catch > kept[kept.len() - 1].log_catch + 2f64.ln() =>
        {
            kept
        }
        limb => limb,
    };
    Some((limb[0].class, limb[limb.len() - 1].class))
}

/// The line through the points from class `first` to class `last`. Its slope is -Z.
pub fn catch_curve(points: &[Point], (first, last): (usize, usize)) -> Option<Line> {
    Line::fit(points.iter().filter(|it| (first..=last).contains(&it.class)).map(|it| (it.age, it.log_catch)))
}
