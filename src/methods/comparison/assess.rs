//! What an analyst makes of the samples, with the equations of the length and age methods.

use super::population::{MOST_F, Population};
use crate::methods::biology::Growth;
use crate::methods::length::cohort::equations::{
    Solver, Terminal, by_age, by_length, mean_fishing, with_plus_group,
};
use crate::methods::length::data::{Classes, added_counts, class_below, peak};
use crate::methods::length::elefan::evolved;
use crate::methods::length::elefan::score::{Peaks, restructured};
use crate::methods::length::growth::model;
use crate::methods::length::mortality::equations::{
    Point, age_points, beverton_holt_z, catch_curve, descending_limb, length_points, lengths_from,
};
use crate::numerics::random::{Stream, resample};
use crate::numerics::search::rough_boundary;

/// Fish aged from each class of length, for the growth curve.
const AGED_IN_CLASS: usize = 10;
/// The years and the fully caught ages that a VPA works through.
const VPA_YEARS: usize = 6;
const VPA_AGES: usize = 6;

/// A year's measured fish by class, its catch by age as the aged fish tell it, and its effort.
#[derive(Clone)]
pub struct Sample {
    pub lengths: Vec<f64>,
    pub ages: Vec<f64>,
    pub effort: f64,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Estimator {
    MeanLength,
    LengthCurve,
    AgeCurve,
    LengthVpa,
    AgeVpa,
}

/// ELEFAN on yearly samples. K is sought within `k`.
pub fn growth_from_lengths(
    classes: Classes,
    samples: &[Sample],
    k: (f64, f64),
    stream: &mut Stream,
) -> Option<Growth> {
    let pooled = added_counts(&mut samples.iter().map(|it| &it.lengths[..]));
    let below = |share| classes.middle(class_below(&pooled, share));
    let peaks = Peaks::new(classes, samples.iter().map(|it| (0.5, restructured(&it.lengths, 5))));
    let log_k = (k.0.ln(), k.1.ln());
    let bounds = [(0.8 * below(0.99), 1.4 * below(0.999)), log_k, (0.0, 1.0), (0.0, 0.0), (0.0, 0.0)];
    let curve = evolved(&bounds, &peaks, 10, stream).0;
    (peaks.available > 1e-9).then_some(Growth { linf: curve.linf, k: curve.k })
}

/// Least squares on fish aged from each class, as far as the measured fish go. `caught` is by cell.
pub fn growth_from_ages(
    stock: &Population,
    caught: &[f64],
    measured: &[f64],
    stream: &mut Stream,
) -> Option<Growth> {
    let mut aged = vec![0.0; caught.len()];
    for (class, count) in measured.iter().enumerate().filter(|it| *it.1 > 0.0) {
        let own = |(cell, catch): (usize, &f64)| if stock.fish_in(cell).2 == class { *catch } else { 0.0 };
        let weights: Vec<f64> = caught.iter().enumerate().map(own).collect();
        // One at a time, as a systematic sample would be steadier than a real one.
        for _ in 0..AGED_IN_CLASS.min(*count as usize) {
            aged[resample(&weights, 1, stream)[0]] += 1.0;
        }
    }
    let mut points: Vec<(f64, f64, f64)> = Vec::new();
    for (cell, count) in aged.into_iter().enumerate().filter(|it| it.1 > 0.0) {
        let (age, length, _) = stock.fish_in(cell);
        points.insert(points.partition_point(|it| it.0 <= age), (age, length, count));
    }
    model::fit(&points, None).filter(|it| it.is_curved).map(|it| it.growth)
}

fn falling_rate(points: &[Point]) -> Option<f64> {
    Some(-catch_curve(points, descending_limb(points)?)?.slope)
}

/// The F that, taken as the terminal one, is also what the cohorts give back.
fn consistent_f(gives_back: &dyn Fn(f64) -> f64) -> Option<f64> {
    let is_too_high = |log_f: f64| gives_back(log_f.exp()) <= log_f.exp();
    gives_back(1.0).is_finite().then(|| rough_boundary(10, -5.0, MOST_F.ln(), &is_too_high).exp())
}

/// Fishing mortality is taken to be in proportion to effort, which settles the last year's.
fn age_vpa(samples: &[Sample], m: f64) -> Option<f64> {
    let years = &samples[samples.len().saturating_sub(VPA_YEARS)..];
    let pooled = added_counts(&mut years.iter().map(|it| &it.ages[..]));
    let (first, today) = (peak(&pooled) + 1, years.last()?.effort);
    let end = pooled.len().min(first + VPA_AGES);
    let starts = (0..years.len()).map(|year| (year, first)).chain((first + 1..end).map(|age| (0, age)));
    let cohort = |(year, age): (usize, usize)| -> (usize, Vec<f64>) {
        (year, years[year..].iter().zip(age..end).map(|(sample, age)| sample.ages[age]).collect())
    };
    let cohorts: Vec<(usize, Vec<f64>)> = starts.map(cohort).collect();
    consistent_f(&|f| {
        let (mut caught, mut exposed) = (0.0, 0.0);
        for (year, catches) in &cohorts {
            let Some(last) = catches.iter().rposition(|it| *it > 0.0) else { continue };
            let terminal = Terminal { f: f * years[year + last].effort / today, is_plus_group: false };
            for (at, stage) in by_age(catches, m, terminal, Solver::Exact)[..last].iter().enumerate() {
                caught += catches[at];
                exposed += stage.standing * years[year + at].effort / today;
            }
        }
        caught / exposed
    })
}

impl Estimator {
    /// The last year's fishing mortality, never below zero; `None` where the samples give none.
    pub fn fishing(self, classes: &Classes, samples: &[Sample], growth: Growth, m: f64) -> Option<f64> {
        let Sample { lengths, ages, .. } = samples.last()?;
        let full = peak(lengths) + 1;
        let f = match self {
            Self::MeanLength => {
                beverton_holt_z(growth, lengths_from(classes, lengths, full)?.0, classes.lower(full)) - m
            }
            Self::LengthCurve => {
                let mut points = length_points(classes, lengths, growth);
                points.retain(|it| classes.middle(it.class) <= 0.95 * growth.linf);
                falling_rate(&points)? - m
            }
            Self::AgeCurve => falling_rate(&age_points(0.0, ages))? - m,
            Self::LengthVpa => {
                let catches = with_plus_group(classes, lengths, 0.9 * growth.linf);
                let fully_caught = full..catches.len() - 1;
                consistent_f(&|f| {
                    let stages = by_length(classes, &catches, growth, m, f, Solver::Exact);
                    stages.get(fully_caught.clone()).map_or(f64::NAN, mean_fishing)
                })?
            }
            Self::AgeVpa => age_vpa(samples, m)?,
        };
        f.is_finite().then_some(f.max(0.0))
    }
}
