//! The spawning potential of each year, and how far the fits can be trusted.

use super::model::{Fishing, LEAST_F_OVER_M};
use super::{Assessment, METHOD, Year, quantities};
use crate::methods::Outcome;
use crate::methods::bootstrap::Cloud;
use crate::methods::cells::some_of;
use crate::methods::intervals::{around, likely, mark_unconverged, opening, say_first, worded};
use crate::methods::length::data::bars;
use crate::numerics::summary::Interval;
use crate::report::numbers::{percent, readable};
use crate::report::{Axis, Check, Colour, Entry, Estimate, Figure, ResultTable, Shape};

const LIMIT: f64 = 0.2;
const TARGET: f64 = 0.4;
const MOST_FITS_DRAWN: usize = 8;

pub(super) fn outcome(run: &Assessment, cloud: &Cloud) -> Outcome {
    let intervals = |(index, year): (usize, &Year)| {
        let best = quantities(&run.model, &year.fit);
        std::array::from_fn(|at| around(best[at], cloud.column(4 * index + at)))
    };
    let all: Vec<[Interval; 4]> = run.years.iter().enumerate().map(intervals).collect();
    let (last, [spr, f_over_m, sl50, sl95]) = (&run.years[all.len() - 1], all[all.len() - 1]);
    let verdict = match spr.value {
        value if value < LIMIT => "below the usual limit of 20%",
        value if value < TARGET => "between the usual limit of 20% and the usual target of 40%",
        _ => "above the usual target of 40%",
    };
    let (when, kept) = (last.sample.when.label(), worded(spr, "", percent));
    let mut report = opening(
        METHOD.title,
        format!("In {when} the stock kept {kept} of its unfished spawning, {verdict}."),
    );
    report.summary.push(format!(
        "Fishing killed full-sized fish {} as fast as natural causes did. The gear kept half of the fish of length \
         {}; half are mature at {}.",
        likely(f_over_m, "times"),
        readable(sl50.value),
        readable(run.life.maturity.l50)
    ));
    report.estimates = vec![
        Estimate::new("spr", "Spawning potential ratio", "of unfished", spr),
        Estimate::new("f_over_m", "Fishing over natural mortality", "", f_over_m),
        Estimate::new("sl50", "Length at 50% selection", "", sl50),
        Estimate::new("sl95", "Length at 95% selection", "", sl95),
    ];
    report.figures.extend(trend(run, &all));
    report.figures.push(fit_figure(run, last));
    report.diagnostics =
        run.years.iter().rev().skip(1).take(MOST_FITS_DRAWN).map(|it| fit_figure(run, it)).collect();
    report.tables.push(table(run, &all));
    report.checks = [run.checks.clone(), checks(run)].concat();
    if last.sample.counts.iter().filter(|count| **count > 0.0).count() < 4 || last.size < 30.0 {
        (report.summary, report.estimates) = (Vec::new(), Vec::new());
        say_first(
            &mut report,
            format!("There are too few fish or lengths in {when} to tell the stock's state."),
        );
    }
    let mut outcome = Outcome { report, ..Outcome::default() };
    if let Some(years) = years_where(run, &|year| !year.fit.has_converged) {
        mark_unconverged(&mut outcome, &format!("the search did not settle for {years}"));
    }
    outcome
}

fn years_where(run: &Assessment, holds: &dyn Fn(&Year) -> bool) -> Option<String> {
    let labels: Vec<String> =
        run.years.iter().filter(|it| holds(it)).map(|it| it.sample.when.label()).collect();
    (!labels.is_empty()).then(|| some_of(&labels))
}

fn checks(run: &Assessment) -> Vec<Check> {
    let warning = |holds: &dyn Fn(&Year) -> bool, text: &str| {
        years_where(run, holds).map(|years| Check::warning(format!("In {years}, {text}")))
    };
    // The greatest gap between the observed and fitted cumulative shares, against what chance would give.
    let fits_badly = |year: &Year| {
        let (total, shares) = (year.sample.total(), run.model.shares(year.fit.fishing));
        let gaps = year.sample.counts.iter().zip(shares).scan(0.0, |gap, (count, share)| {
            *gap += count / total - share;
            Some(f64::abs(*gap))
        });
        gaps.fold(0.0, f64::max) > (1.0 / year.size.sqrt()).max(0.05)
    };
    [
        warning(
            &|year| year.fit.fishing.f_over_m > 5.0,
            "fishing seems over five times natural mortality. Gear that misses large fish, or too large an \
             asymptotic length, would look the same.",
        ),
        warning(
            &|year| year.fit.fishing.f_over_m < 2.0 * LEAST_F_OVER_M,
            "there are as many large fish as with no fishing at all. The asymptotic length may be too small, or M/K \
             too large.",
        ),
        warning(
            &|year| year.fit.fishing.selectivity.l50 > 0.85 * run.life.linf,
            "the gear seems to select only the very largest fish, which leaves fishing mortality poorly known.",
        ),
        warning(
            &fits_badly,
            "the model fits the lengths badly. A strong year class, several gears or a wrong life history can do that.",
        ),
        Some(Check::note(
            "The method assumes steady recruitment and fishing, and gear that catches the largest fish as well as any. \
             The answer lags a change in fishing by about a generation.",
        )),
    ]
    .into_iter()
    .flatten()
    .collect()
}

fn table(run: &Assessment, all: &[[Interval; 4]]) -> ResultTable {
    let row = |(year, [spr, fishing, sl50, sl95]): (&Year, &[Interval; 4])| {
        let numbers =
            [spr.value, spr.low, spr.high, fishing.value, fishing.low, fishing.high, sl50.value, sl95.value];
        [year.sample.year_entry()]
            .into_iter()
            .chain(numbers.map(Entry::from))
            .chain([year.sample.total().into()])
            .collect()
    };
    let columns = [
        ("year", "Year"),
        ("spr", "SPR"),
        ("spr_low", "Low"),
        ("spr_high", "High"),
        ("f_over_m", "F/M"),
        ("f_over_m_low", "Low"),
        ("f_over_m_high", "High"),
        ("sl50", "50% selected"),
        ("sl95", "95% selected"),
        ("count", "Count"),
    ];
    ResultTable::new("years", "Each year on its own", &columns, run.years.iter().zip(all).map(row).collect())
}

fn trend(run: &Assessment, all: &[[Interval; 4]]) -> Option<Figure> {
    let dated =
        run.years.iter().zip(all).filter_map(|(year, it)| Some((f64::from(year.sample.when.year?), it[0])));
    let (band, points): (Vec<_>, Vec<_>) =
        dated.map(|(year, it)| ((year, it.low, it.high), (year, it.value))).unzip();
    let share = Axis::new("Share of unfished spawning").percent().including(0.0);
    let description = "Each year's spawning potential ratio, against the usual limit and target.";
    (points.len() > 1).then(|| {
        Figure::new("Spawning potential", description, Axis::new("Year").years(), share)
            .with("95% interval", Colour::Blue, Shape::Band(band))
            .with("Best fit", Colour::Blue, Shape::Points(points))
            .with("Target", Colour::Green, Shape::HorizontalRule(TARGET))
            .with("Limit", Colour::Red, Shape::HorizontalRule(LIMIT))
    })
}

fn fit_figure(run: &Assessment, year: &Year) -> Figure {
    let total = year.sample.total();
    let observed: Vec<f64> = year.sample.counts.iter().map(|count| count / total).collect();
    let curve = |fishing| {
        run.model
            .shares(fishing)
            .into_iter()
            .enumerate()
            .map(|(class, it)| (run.classes.middle(class), it))
            .collect()
    };
    Figure::new(
        format!("Lengths in {}", year.sample.when.label()),
        "The catch by length, with the fitted model and what the same gear would catch from an unfished stock.",
        Axis::new("Length"),
        Axis::new("Share of the catch").percent().including(0.0),
    )
    .with("Measured", Colour::Blue, bars(&run.classes, &observed))
    .with("Fitted", Colour::Black, Shape::Line(curve(year.fit.fishing)))
    .with("If unfished", Colour::Green, Shape::DashedLine(curve(Fishing { f_over_m: 0.0, ..year.fit.fishing })))
    .with("Maturity", Colour::Orange, Shape::VerticalRule(run.life.maturity.l50))
}
