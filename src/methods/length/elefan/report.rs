//! The growth curve through the peaks, and how firmly the samples hold it.

use super::score::{Curve, restructured};
use super::{METHOD, Month, Search};
use crate::methods::Outcome;
use crate::methods::biology::Growth;
use crate::methods::bootstrap::Cloud;
use crate::methods::intervals::{around, mark_unconverged, say_first};
use crate::numerics::summary::{evenly_spaced, extent};
use crate::report::{Axis, Check, Colour, Entry, Estimate, Figure, ResultTable, Shape};

const MOST_MONTHS_DRAWN: usize = 36;

/// `found` holds each search's curve and score, best first.
pub(super) fn outcome(search: &Search, found: &[(Curve, f64)], cloud: &Cloud) -> Outcome {
    let (best, explained) = found[0];
    let mut outcome = search.source.outcome(METHOD.title, Growth { linf: best.linf, k: best.k }, cloud);
    let report = &mut outcome.report;
    // Times of year lie on a circle, so each refit's is taken within half a year of the best.
    let time = |best: f64, at| around(best, cloud.column(at).map(|it| it - (it - best).round()));
    report.estimates.push(Estimate::new(
        "anchor",
        "Time of zero length",
        "of the year",
        time(best.anchor, 2),
    ));
    if search.bounds[3].1 > 0.0 {
        report.estimates.extend([
            Estimate::new("amplitude", "Seasonal swing C", "", around(best.amplitude, cloud.column(3))),
            Estimate::new("summer", "Time of fastest growth", "of the year", time(best.summer, 4)),
        ]);
    }
    let goodness = around(search.peaks.goodness(explained), cloud.column(5));
    report.estimates.push(Estimate::new("rn", "Goodness of fit Rn", "out of 1", goodness));
    report.figures.push(figure(search, &best));
    report.tables.push(searches(search, found));
    report.checks.extend(search.checks.iter().cloned().chain(checks(search, &best)));
    let k = around(best.k, cloud.column(1));
    if k.high > 4.0 * k.low {
        let doubt = "These samples do not settle the growth rate: quite different curves fit them about as well. More \
                     months with small fish, or some aged fish, would help.";
        say_first(report, doubt.into());
    }
    let scores = |it: &Month| (it.sample.when.label(), restructured(&it.sample.counts, search.window).into());
    outcome.details.extend([
        ("asp".into(), search.peaks.available.into()),
        ("esp".into(), explained.into()),
        ("restructured".into(), serde_json::Value::Object(search.months.iter().map(scores).collect())),
    ]);
    if !search.agree(found) {
        mark_unconverged(
            &mut outcome,
            "only one search found the best curve, so there may be a better; narrow the ranges",
        );
    }
    outcome
}

fn checks(search: &Search, best: &Curve) -> Vec<Check> {
    let mut checks = Vec::new();
    for (name, value, (low, high)) in
        [("L∞", best.linf, search.bounds[0]), ("K", best.k.ln(), search.bounds[1])]
    {
        if (value - low).min(high - value) < 0.02 * (high - low) {
            checks.push(Check::warning(format!(
                "{name} is at the edge of the range searched. Widen that range."
            )));
        }
    }
    let longest =
        search.months.iter().filter_map(|it| it.sample.counts.iter().rposition(|it| *it > 0.0)).max();
    if best.linf > search.classes.lower(longest.unwrap_or(0) + 1) {
        checks.push(Check::warning(
            "L∞ is beyond the longest fish measured. A larger L∞ with a lower K scores much the same, so both may be \
             further out than their intervals say; φ′ is firmer. Narrow the range of L∞ if it is roughly known.",
        ));
    }
    let mut months: Vec<_> = search.months.iter().map(|it| it.sample.when.month).collect();
    months.sort_unstable();
    months.dedup();
    if months.len() < 4 {
        checks.push(Check::warning(
            "The samples cover fewer than four months of the year, which shows little growth.",
        ));
    }
    checks.push(Check::note(
        "The method assumes one cohort a year. Old cohorts merge, so it is least reliable for slow-growing fish.",
    ));
    checks
}

fn searches(search: &Search, found: &[(Curve, f64)]) -> ResultTable {
    let row = |(curve, explained): &(Curve, f64)| {
        [search.peaks.goodness(*explained), curve.linf, curve.k, curve.anchor].map(Entry::from).into()
    };
    let columns = [("rn", "Rn"), ("linf", "L∞"), ("k", "K"), ("anchor", "Time of zero length")];
    ResultTable::new("curves", "What each search found", &columns, found.iter().map(row).collect())
}

fn figure(search: &Search, best: &Curve) -> Figure {
    let months = &search.months[search.months.len().saturating_sub(MOST_MONTHS_DRAWN)..];
    let first_year = months[0].sample.when.year;
    let years =
        |it: &Month| f64::from(it.sample.when.year.zip(first_year).map_or(0, |(own, first)| own - first));
    let (first, last) = extent(months.iter().map(|it| years(it) + it.season));
    let reach = 0.6 * (last - first) / (months.len() - 1) as f64;
    let (mut peaks, mut troughs) = (Vec::new(), Vec::new());
    for month in months {
        let (time, scores) = (years(month) + month.season, restructured(&month.sample.counts, search.window));
        let most = extent(month.sample.counts.iter().copied()).1;
        for (class, (count, score)) in
            month.sample.counts.iter().zip(scores).enumerate().filter(|it| *it.1.0 > 0.0)
        {
            let far = (12.0 * (time + reach * count / most), search.classes.lower(class + 1));
            if score > 0.0 { &mut peaks } else { &mut troughs }
                .push([(12.0 * time, search.classes.lower(class)), far]);
        }
    }
    let start = first_year.map_or("the year".into(), |year| year.to_string());
    let mut figure = Figure::new(
        "Growth through the peaks",
        "Each sample's lengths lie on their side at its date. Each line follows the fish born in one year.",
        Axis::new(format!("Months from the start of {start}")),
        Axis::new("Length").including(0.0),
    )
    .with("Peaks", Colour::Blue, Shape::Bars(peaks))
    .with("Troughs", Colour::Grey, Shape::Bars(troughs));
    let births = (first - best.lifespan().min(15.0)).floor() as i32..=last.floor() as i32;
    for birth in births.rev().take(40).map(|year| f64::from(year) + best.anchor) {
        let (from, to) = (birth.max(first - reach), (birth + best.lifespan()).min(last + reach));
        if from < to {
            let line =
                evenly_spaced(from, to, 40).into_iter().map(|it| (12.0 * it, best.length_at(it - birth)));
            let label = if figure.layers.len() == 2 { "Growth" } else { "" };
            figure = figure.with(label, Colour::Red, Shape::Line(line.collect()));
        }
    }
    figure
}
