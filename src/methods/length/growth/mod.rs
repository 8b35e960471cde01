//! Growth from fish whose ages are known.

pub mod model;
mod source;
#[cfg(test)]
mod tests;

use std::collections::BTreeSet;

use model::Fit;
pub use source::GrowthSource;

use super::FAMILY;
use super::data::records::rows_of;
use super::data::{AGE, LENGTH, resampled};
use super::settings::{AGE_NAMES, COUNT, LENGTH_NAMES, SOURCE_SPECIES, SPECIES_COLUMN, WEIGHT_A, WEIGHT_B};
use crate::methods::bootstrap::{BOOTSTRAPS, Bootstrap, Cloud, Refit};
use crate::methods::cells::{amount, left_out};
use crate::methods::intervals::{around, finished, opening, say_first};
use crate::methods::{Column, Given, Kind, Method, MethodError, Outcome, Setting, TableNeed, Work};
use crate::numerics::random::Stream;
use crate::numerics::summary::evenly_spaced;
use crate::report::{Axis, Check, Colour, Estimate, Figure, Shape};

const MOST_POINTS_DRAWN: usize = 1500;

pub const METHOD: Method = Method {
    key: "growth",
    title: "Growth from length at age",
    family: FAMILY,
    purpose: "Tells how fast the fish grow, from fish that have been both measured and aged.",
    tables: &[TableNeed {
        key: "aged",
        label: "Aged fish",
        help: "One row a fish, or one for each age and length with a count.",
        optional: false,
        columns: &[
            Column::needed(AGE_NAMES, "In years"),
            Column::needed(LENGTH_NAMES, "The fish's length"),
            COUNT,
            SPECIES_COLUMN,
        ],
        template: include_str!("aged.csv"),
    }],
    settings: &[
        Setting::new(
            "t0",
            "Age at zero length",
            Kind::Number(-10.0, 5.0),
            "Left empty, it is fitted. Fix it where young fish are lacking.",
        )
        .unit("years"),
        SOURCE_SPECIES,
        WEIGHT_A,
        WEIGHT_B,
        Setting { help: "How often to refit to resampled fish.", ..BOOTSTRAPS },
    ],
    plan,
};

struct Aged {
    /// Age and length, in order of age.
    fish: Vec<(f64, f64)>,
    counts: Vec<f64>,
    t0: Option<f64>,
    source: GrowthSource,
    checks: Vec<Check>,
}

impl Aged {
    fn read(given: &Given) -> Result<Self, MethodError> {
        let table = given.table("aged")?;
        let (ages, lengths, count) =
            (table.required_column(AGE_NAMES)?, table.required_column(LENGTH_NAMES)?, COUNT.find(table));
        let (mut rows, mut lacking) = (Vec::new(), BTreeSet::new());
        for row in rows_of(table, given.text("species"))? {
            let count = count.map_or(Ok(Some(1.0)), |column| amount(table, row, column, 1e9))?;
            match (amount(table, row, ages, AGE.most)?, amount(table, row, lengths, LENGTH.most)?, count) {
                (Some(age), Some(length), Some(count)) if length > 0.0 => rows.push(((age, length), count)),
                _ => drop(lacking.insert(table.row_number(row))),
            }
        }
        rows.retain(|row| row.1 > 0.0);
        rows.sort_by(|a, b| a.0.0.total_cmp(&b.0.0));
        let (fish, counts) = rows.into_iter().unzip();
        let checks = left_out(&lacking, "age, length or count").into_iter().collect();
        Ok(Self { fish, counts, t0: given.optional_number("t0"), source: GrowthSource::new(given), checks })
    }

    fn fit(&self, counts: &[f64]) -> Option<Fit> {
        let mut means: Vec<(f64, f64, f64)> = Vec::new();
        for ((age, length), count) in self.fish.iter().zip(counts).filter(|it| *it.1 > 0.0) {
            match means.last_mut().filter(|last| last.0 == *age) {
                Some((_, mean, fish)) => {
                    *fish += count;
                    *mean += (length - *mean) * count / *fish;
                }
                None => means.push((*age, *length, *count)),
            }
        }
        model::fit(&means, self.t0)
    }

    fn points(&self, y: &dyn Fn(f64, f64) -> f64) -> Shape {
        let shown = self.fish.iter().step_by(self.fish.len().div_ceil(MOST_POINTS_DRAWN));
        Shape::Points(shown.map(|(age, length)| (*age, y(*age, *length))).collect())
    }

    fn figure(&self) -> Figure {
        let (age, length) = (Axis::new("Age, years").including(0.0), Axis::new("Length").including(0.0));
        Figure::new("Length at age", "Each point is a fish.", age, length).with(
            "Fish",
            Colour::Blue,
            self.points(&|_, it| it),
        )
    }
}

fn plan(given: &Given) -> Result<Box<dyn Work>, MethodError> {
    let aged = Aged::read(given)?;
    if aged.fish.chunk_by(|a, b| a.0 == b.0).count() < 3 || aged.fish.len() < 4 {
        return Err(MethodError::Unsuitable(
            "a growth curve needs at least four fish, of at least three ages".into(),
        ));
    }
    if let Some(best) = aged.fit(&aged.counts).filter(|fit| fit.is_curved) {
        return Bootstrap::plan(given, Box::new((aged, best)));
    }
    let help = "What would help: both very young and very old fish, or fixing the age at zero length.";
    let mut report = opening(METHOD.title, help.into());
    (report.figures, report.checks) = (vec![aged.figure()], aged.checks);
    say_first(
        &mut report,
        "These data cannot tell the growth curve: the lengths do not rise and then level off.".into(),
    );
    Ok(finished(report))
}

impl Refit for (Aged, Fit) {
    fn refit(&self, stream: &mut Stream) -> Option<Vec<f64>> {
        let counts = &self.0.counts;
        let fit = self.0.fit(&resampled(counts, counts.iter().sum(), stream))?;
        Some(vec![fit.growth.linf, fit.growth.k, fit.t0])
    }

    fn outcome(&self, cloud: &Cloud) -> Outcome {
        let (aged, Fit { growth, t0, .. }) = self;
        let mut outcome = aged.source.outcome(METHOD.title, *growth, cloud);
        let report = &mut outcome.report;
        report
            .estimates
            .insert(2, Estimate::new("t0", "Age at zero length", "years", around(*t0, cloud.column(2))));
        let (youngest, oldest) = (aged.fish[0].0, aged.fish[aged.fish.len() - 1].0);
        let at = |age: f64| {
            let refits = cloud.points.iter().map(|it| it[0] * -(-it[1] * (age - it[2])).exp_m1());
            let length = around(growth.length_at(age - t0), refits);
            ((age, length.low, length.high), (age, length.value))
        };
        let (band, line) = evenly_spaced(youngest, oldest, 40).into_iter().map(at).unzip();
        let figure = aged.figure().with("95% interval", Colour::Red, Shape::Band(band));
        report.figures.push(figure.with("Fitted", Colour::Red, Shape::Line(line)));
        let description =
            "Each fish's length less the fitted length. A bend means that the curve does not suit.";
        report.diagnostics.push(
            Figure::new("Residuals", description, Axis::new("Age, years"), Axis::new("Length less fitted"))
                .with("", Colour::Blue, aged.points(&|age, length| length - growth.length_at(age - t0)))
                .with("", Colour::Grey, Shape::HorizontalRule(0.0)),
        );
        report.checks.extend(aged.checks.iter().cloned());
        if growth.length_at(oldest - t0) < 0.8 * growth.linf {
            report.checks.push(Check::warning(
                "Even the oldest fish are far short of L∞, so L∞ and K are extrapolated.",
            ));
        }
        if growth.length_at(youngest - t0) > 0.6 * growth.linf && aged.t0.is_none() {
            report.checks.push(Check::warning(
                "There are no young fish, so K may be too low. Try fixing the age at zero length.",
            ));
        }
        report.checks.push(Check::note("Gear that takes only the larger of the young fish makes K too low."));
        outcome
    }
}
