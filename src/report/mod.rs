//! What every result is made of: sentences, figures, numbers and checks.

mod axis;
mod draw;
mod figure;
pub mod html;
pub mod numbers;
mod table;
mod text;

pub use axis::Axis;
pub use draw::{draw, draw_with_title};
pub use figure::{Colour, Figure, Shape};
use serde::{Deserialize, Serialize};
pub use table::{Entry, ResultTable};

use crate::numerics::summary::Interval;

/// Shown in this order: a plain sentence, figures, the numbers, then the diagnostics.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Report {
    pub title: String,
    /// The first sentence is the answer.
    pub summary: Vec<String>,
    pub figures: Vec<Figure>,
    pub estimates: Vec<Estimate>,
    /// The share of the distribution that the estimates' intervals hold.
    pub coverage: f64,
    pub tables: Vec<ResultTable>,
    pub checks: Vec<Check>,
    /// Figures for judging the result rather than for reading it.
    pub diagnostics: Vec<Figure>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Estimate {
    /// The name in JSON output.
    pub key: String,
    pub label: String,
    pub unit: String,
    pub interval: Interval,
}

impl Estimate {
    pub fn new(key: &str, label: &str, unit: &str, interval: Interval) -> Self {
        Self { key: key.into(), label: label.into(), unit: unit.into(), interval }
    }

    /// A value that has no interval.
    pub fn plain(key: &str, label: &str, unit: &str, value: f64) -> Self {
        Self::new(key, label, unit, Interval { value, low: value, high: value })
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Check {
    pub level: Level,
    pub text: String,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Level {
    Note,
    /// Read before acting on the result.
    Warning,
}

impl Check {
    pub fn note(text: impl Into<String>) -> Self {
        Self { level: Level::Note, text: text.into() }
    }

    pub fn warning(text: impl Into<String>) -> Self {
        Self { level: Level::Warning, text: text.into() }
    }
}

impl Report {
    pub fn checks_at(&self, level: Level) -> impl Iterator<Item = &str> {
        self.checks.iter().filter(move |check| check.level == level).map(|check| check.text.as_str())
    }

    /// The warnings to show under the summary, less one that is itself the headline.
    pub fn further_warnings(&self) -> impl Iterator<Item = &str> {
        self.checks_at(Level::Warning).filter(|text| self.summary.first().is_none_or(|first| first != text))
    }

    pub fn estimates_title(&self) -> String {
        match self.estimates.iter().any(|it| it.interval.low < it.interval.high) {
            true => format!("Estimates, with {} intervals", numbers::percent(self.coverage)),
            false => "Estimates".into(),
        }
    }

    /// `None` if there are no estimates.
    pub fn estimates_table(&self) -> Option<ResultTable> {
        let row = |it: &Estimate| {
            let bound = |value: f64| Entry::from((it.interval.low < it.interval.high).then_some(value));
            vec![
                it.label.as_str().into(),
                it.interval.value.into(),
                bound(it.interval.low),
                bound(it.interval.high),
                it.unit.as_str().into(),
            ]
        };
        let columns = [
            ("estimate", "Estimate"),
            ("value", "Value"),
            ("low", "Low"),
            ("high", "High"),
            ("unit", "Unit"),
        ];
        (!self.estimates.is_empty()).then(|| {
            ResultTable::new(
                "estimates",
                &self.estimates_title(),
                &columns,
                self.estimates.iter().map(row).collect(),
            )
        })
    }
}
