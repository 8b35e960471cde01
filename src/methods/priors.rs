//! Priors that several methods share: from a word for resilience, or from the fishers' interviews.

use super::{Given, Kind, MethodError, Outcome, Setting};
use crate::decision::parameter::{B_INF, B_NOW, R};
use crate::numerics::kernel::normal_density;
use crate::numerics::summary::{evenly_spaced, quantile, sorted, standard_deviation};
use crate::report::{Axis, Check, Colour, Figure, Shape};

/// Half the width of a normal distribution's 95% interval, in standard deviations. Seeded draws depend on
/// its rounding, so it is not `intervals::NORMAL_REACH`.
pub const Z_95: f64 = 1.959_964;

pub const RESILIENCE: Setting = Setting::new(
    "resilience",
    "Resilience",
    Kind::Choice(&["very-low", "low", "medium", "high"]),
    "As FishBase gives it. It sets the prior for the growth rate, unless you give that yourself.",
);

pub const PRIORS: Setting = Setting::new(
    "priors",
    "Take priors from",
    Kind::Choice(&["settings", "interviews"]),
    "The project's interviews can stand in for the priors that you leave empty.",
)
.default("settings");

/// The growth rates that go with the chosen resilience (Martell and Froese 2013).
pub fn growth_range(given: &Given) -> Option<(f64, f64)> {
    growth_range_of(given.text(RESILIENCE.key))
}

pub fn growth_range_of(resilience: &str) -> Option<(f64, f64)> {
    match resilience {
        "very-low" => Some((0.015, 0.1)),
        "low" => Some((0.05, 0.5)),
        "medium" => Some((0.2, 1.0)),
        "high" => Some((0.6, 1.5)),
        _ => None,
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Lognormal {
    pub log_median: f64,
    pub sd: f64,
}

impl Lognormal {
    pub fn new(median: f64, sd: f64) -> Self {
        Self { log_median: median.ln(), sd }
    }

    /// The one with this 95% interval.
    pub fn spanning((low, high): (f64, f64)) -> Self {
        Self::new((low * high).sqrt(), (high / low).ln() / (2.0 * Z_95))
    }

    /// The value this many standard deviations from the median.
    pub fn at(self, deviations: f64) -> f64 {
        (self.log_median + deviations * self.sd).exp()
    }

    /// The log density of a logarithm, less a constant, and its slope.
    pub fn log_density(self, log_value: f64) -> (f64, f64) {
        let deviations = (log_value - self.log_median) / self.sd;
        (-deviations * deviations / 2.0, -deviations / self.sd)
    }

    pub fn curve(self) -> Vec<(f64, f64)> {
        let point = |z: f64| (self.log_median + z * self.sd, normal_density(z * self.sd, self.sd * self.sd));
        evenly_spaced(-3.0, 3.0, 61).into_iter().map(point).collect()
    }
}

/// What the fishers say of the logistic stock.
#[derive(Clone, Copy, Debug)]
pub struct Fishers {
    pub r: Lognormal,
    pub unfished: Lognormal,
    pub state: Lognormal,
}

impl Fishers {
    /// `None` unless the interviews were asked for. The method must declare [`PRIORS`].
    pub fn read(given: &Given) -> Result<Option<Self>, MethodError> {
        /// However well the fishers agree, they may all be wrong together.
        const SHARED_ERROR: f64 = 0.25;
        if given.text(PRIORS.key) != "interviews" {
            return Ok(None);
        }
        let fit = |parameter: &str| {
            let source = given.request.interviews.as_ref()?;
            let weight = |at: usize| source.weights.get(at).copied().unwrap_or(1.0);
            let logs = source.column(parameter)?.enumerate().map(|(at, value)| (weight(at), value.ln()));
            let total: f64 = logs.clone().map(|it| it.0).sum();
            let log_median = logs.clone().map(|(weight, log)| weight * log).sum::<f64>() / total;
            let variance = logs.map(|(weight, log)| weight * (log - log_median).powi(2)).sum::<f64>() / total;
            // Few fishers cannot show their own spread.
            let shared = SHARED_ERROR.powi(2) * (source.widening.powi(2) + 3.0 / source.len() as f64);
            log_median.is_finite().then(|| Lognormal { log_median, sd: (variance + shared).sqrt() })
        };
        match (fit(R), fit(B_INF), fit(B_NOW)) {
            (Some(r), Some(unfished), Some(state)) => Ok(Some(Self { r, unfished, state })),
            _ => Err(MethodError::Unsuitable(
                "priors from the interviews need a project with at least one interview that tells of the stock".into(),
            )),
        }
    }

    /// Says that a result holds the interviews' evidence already.
    pub fn declare(outcome: &mut Outcome) {
        outcome.report.checks.push(Check::note(
            "The priors came from the interviews, with the state after the last catch taken as today's. Using this \
             result as a source beside the interviews counts them twice.",
        ));
    }
}

/// A smooth density of logarithms.
pub fn density(values: impl Iterator<Item = f64>) -> Vec<(f64, f64)> {
    let logs = sorted(values.map(f64::ln));
    let sample: Vec<f64> =
        evenly_spaced(0.001, 0.999, 400).into_iter().map(|it| quantile(&logs, it)).collect();
    let width = (0.2 * standard_deviation(&sample)).max(1e-3);
    let height =
        |at: f64| sample.iter().map(|it| normal_density(at - it, width * width)).sum::<f64>() / 400.0;
    evenly_spaced(sample[0] - width, sample[399] + width, 60).into_iter().map(|at| (at, height(at))).collect()
}

/// Both are densities of logarithms.
pub fn prior_figure(label: &str, prior: Vec<(f64, f64)>, posterior: Vec<(f64, f64)>) -> Figure {
    let description = "Where the two curves are alike, the answer is the prior's and not the data's.";
    let y = Axis::new("").without_ticks().including(0.0);
    Figure::new(format!("{label}: prior and posterior"), description, Axis::new(label).logarithms(), y)
        .with("Prior", Colour::Grey, Shape::DashedLine(prior))
        .with("Posterior", Colour::Blue, Shape::Line(posterior))
}

/// Runs a method with priors from twenty fishers who all give this `b_now`, `r` and `b_inf`.
#[cfg(test)]
pub fn run_with_fishers(
    method: &super::Method,
    tables: &[&str],
    settings: &[(&str, &str)],
    answers: [f64; 3],
) -> Outcome {
    let read = |csv: &&str| crate::tables::read_table(csv.as_bytes(), &Default::default()).unwrap();
    let names = [B_NOW, R, B_INF].map(String::from).into();
    let request = super::Request {
        tables: method.tables.iter().map(|need| need.key.into()).zip(tables.iter().map(read)).collect(),
        settings: settings
            .iter()
            .chain(&[(PRIORS.key, "interviews")])
            .map(|it| (it.0.into(), it.1.into()))
            .collect(),
        interviews: Some(crate::decision::Source::new("Interviews", names, answers.repeat(20))),
        ..Default::default()
    };
    let outcome = super::run_to_end(&*method.start(&request).unwrap(), || ());
    assert!(outcome.report.checks.iter().any(|check| check.text.contains("counts them twice")));
    outcome
}
