//! The whole's status, and how its MSY compares with those of its parts.

use super::super::LIMIT_STATE;
use super::super::figures::side_by_side;
use super::{Level, METHOD, Part};
use crate::methods::Outcome;
use crate::methods::bootstrap::COVERAGE;
use crate::methods::intervals::likely;
use crate::methods::priors::Fishers;
use crate::methods::state_space::fit::Fit;
use crate::methods::state_space::model::Draw;
use crate::methods::state_space::settings::Origins;
use crate::methods::state_space::{report, residuals};
use crate::methods::stocks::thinned;
use crate::numerics::summary::{Interval, evenly_spaced, extent, median};
use crate::report::numbers::{listed, percent, readable};
use crate::report::{Axis, Check, Colour, Entry, Estimate, Figure, Report, ResultTable, Shape};

/// Spans of years whose MSYs differ by more than this factor do not describe one ecosystem.
const MOST_SHIFT: f64 = 1.25;

/// A part that was fitted.
struct Fitted<'a> {
    name: &'a str,
    fit: &'a Fit<'a>,
    msy: Interval,
    state: Interval,
    /// Why its numbers are not to be relied on.
    doubt: Option<&'static str>,
}

impl<'a> Fitted<'a> {
    fn new(name: &'a str, fit: &'a Fit<'a>) -> Self {
        let doubt = match fit.failure() {
            Some(_) => Some("did not converge"),
            None => report::size_is_mostly_prior(fit).then_some("mostly from the prior"),
        };
        let (stocks, now) = (fit.stocks(), fit.model.years());
        Self {
            name,
            fit,
            msy: stocks.interval(&|it| it.msy),
            state: stocks.interval(&|it| it.states[now]),
            doubt,
        }
    }

    /// The median B/Bmsy and F/Fmsy.
    fn status(&self, step: usize) -> (f64, f64) {
        let (stocks, catch) = (self.fit.stocks().draws, self.fit.model.history.catches[step]);
        (
            median(stocks.iter().map(|it| it.b_bmsy(step))),
            median(stocks.iter().map(|it| it.f_fmsy(step, catch))),
        )
    }
}

pub fn outcome(fits: &[Fit], parts: &[Part], origins: &Origins) -> Outcome {
    let (whole, history) = (Fitted::new("All as one", &fits[0]), &fits[0].model.history);
    let mut outcome = report::outcome(whole.fit);
    let report = &mut outcome.report;
    report.title = METHOD.title.into();
    report.summary[1] = format!(
        "Taken as one stock, all the species can yield about {} for good: the multispecies MSY. The last catch was {}.",
        likely(whole.msy, &history.a_year()),
        readable(history.last_catch())
    );
    report.summary.swap(0, 1);
    let (mut totals, mut tables) = (vec![(whole.name, whole.msy, whole.doubt.is_some())], Vec::new());
    for (level, key, title) in [
        (Level::Group, "groups", "Each group as one stock"),
        (Level::Species, "species", "Each species alone"),
        (Level::Period, "periods", "The whole, fitted to shorter spans of years"),
    ] {
        let own: Vec<&Part> = parts.iter().filter(|it| it.level == level).collect();
        let fitted: Vec<Fitted> =
            own.iter().filter_map(|it| Some(Fitted::new(&it.name, &fits[it.model.ok()?]))).collect();
        tables.extend((!own.is_empty()).then(|| table(key, title, &own, &fitted)));
        if level == Level::Period && !own.is_empty() {
            add_periods(&whole, &fitted, report);
        } else if !own.is_empty() {
            let label = if level == Level::Group { "Sum of groups" } else { "Sum of species" };
            let is_doubtful = fitted.iter().any(|it| it.doubt.is_some());
            totals.extend(add_sum(&whole, key, &own, &fitted, report).map(|sum| (label, sum, is_doubtful)));
            add_status(level, &fitted, report);
        }
    }
    report.tables.splice(0..0, tables);
    if totals.len() > 1 {
        let description = "The MSY of the whole, and the sums of its parts' own MSYs, with 95% intervals. Grey is doubtful.";
        let x = Axis::new(format!("Yield, {}", history.a_year()));
        let figure = side_by_side("Multispecies MSY beside the sums", description, x, &totals);
        report
            .figures
            .insert(0, figure.with("Last catch", Colour::Orange, Shape::VerticalRule(history.last_catch())));
    }
    residuals::add(whole.fit, report);
    if origins.interviews {
        Fishers::declare(&mut outcome);
    }
    report::judge(whole.fit, origins.k_is_a_guess, &mut outcome);
    outcome
}

fn table(key: &str, title: &str, parts: &[&Part], fitted: &[Fitted]) -> ResultTable {
    let (mut fitted, mut rows) = (fitted.iter(), Vec::new());
    for part in parts {
        let mut row = vec![part.name.as_str().into(), part.share.into()];
        let own = part.model.ok().and_then(|_| fitted.next());
        if let Some(it) = own {
            let (b, f) = it.status(it.fit.model.years() - 1);
            row.extend([it.msy.value, it.msy.low, it.msy.high, it.state.value, b, f].map(Entry::from));
        }
        row.resize(8, Entry::Missing);
        row.push(part.model.err().or(own.and_then(|it| it.doubt)).map_or(Entry::Missing, Entry::from));
        rows.push(row);
    }
    let columns = [
        ("name", "Name"),
        ("share", "Share of the catch"),
        ("msy", "MSY"),
        ("low", "Low"),
        ("high", "High"),
        ("b_now", "Share of unfished"),
        ("b_bmsy", "B/Bmsy"),
        ("f_fmsy", "F/Fmsy"),
        ("doubt", "Doubt"),
    ];
    ResultTable::new(key, title, &columns, rows)
}

/// The sum of the parts' MSYs, if every part with a catch has one. The fits are independent, so draws add up.
fn add_sum(
    whole: &Fitted,
    key: &str,
    parts: &[&Part],
    fitted: &[Fitted],
    report: &mut Report,
) -> Option<Interval> {
    let lacking: Vec<&str> =
        parts.iter().filter(|it| it.model.is_err() && it.share > 0.0).map(|it| it.name.as_str()).collect();
    let is_stuck = fitted.iter().any(|it| it.fit.failure().is_some());
    let doubts: Vec<String> =
        fitted.iter().filter_map(|it| Some(format!("{} ({})", it.name, it.doubt?))).collect();
    if !doubts.is_empty() {
        let help =
            if is_stuck { "Firmer priors, more draws or a higher acceptance" } else { "Firmer priors" };
        let text =
            format!("Do not rely on {}, nor on a sum that holds them. {help} would help.", listed(&doubts));
        report.checks.push(Check::warning(text));
    }
    if !lacking.is_empty() {
        let text = format!(
            "The MSYs of the {key} were not added up, since {} could not be fitted.",
            listed(&lacking)
        );
        report.checks.push(Check::warning(text));
        return None;
    }
    let sums = (0..whole.fit.draws.len()).map(|at| fitted.iter().map(|it| it.fit.draws[at].msy()).sum());
    let (sum, unit) = (Interval::of(sums, COVERAGE), whole.fit.model.history.a_year());
    let label = format!("Sum of the MSYs of the {key}");
    let after_msy = report.estimates.iter().position(|it| it.key == "k").unwrap_or(0);
    report.estimates.insert(after_msy, Estimate::new(&format!("msy_sum_{key}"), &label, &unit, sum));
    if key == "species" {
        report.summary.push(format!(
            "The species' own MSYs add up to {}{}, {} of the multispecies MSY. That sum is no target: no one level of \
             fishing gives every species its MSY.",
            if doubts.is_empty() { "" } else { "a doubtful " },
            likely(sum, &unit),
            percent(sum.value / whole.msy.value)
        ));
    }
    if sum.high < whole.msy.value {
        let text =
            format!("The whole seems to yield more than its {key} can together. Trust the lower figure.");
        report.checks.push(Check::warning(text));
    }
    Some(sum)
}

fn add_status(level: Level, fitted: &[Fitted], report: &mut Report) {
    if fitted.is_empty() {
        return;
    } else if level == Level::Group {
        let description = "Each group's median path, with a dot on its last year. Left of the upright line it is too \
                           small to yield MSY; above the level line it is fished too hard.";
        let axis = |label| Axis::new(label).including(0.0).including(1.5);
        let mut figure = Figure::new(
            "Kobe plot of the groups",
            description,
            axis("Stock (B/Bmsy)"),
            axis("Fishing (F/Fmsy)"),
        )
        .with("", Colour::Black, Shape::VerticalRule(1.0))
        .with("", Colour::Black, Shape::HorizontalRule(1.0));
        for (at, group) in fitted.iter().enumerate() {
            let path: Vec<_> = (0..group.fit.model.years()).map(|step| group.status(step)).collect();
            let (b, f) = path[path.len() - 1];
            figure = figure.with_line(group.name, at, path).with(
                "",
                Colour::nth(at),
                Shape::Bubbles(vec![(b, f, 6.0)]),
            );
        }
        return report.figures.push(figure);
    }
    let rows: Vec<_> = fitted.iter().map(|it| (it.name, it.state, it.doubt.is_some())).collect();
    let description =
        "Each species after the last catch, fitted alone, with its 95% interval. Grey is doubtful.";
    let figure = side_by_side(
        "The state of each species",
        description,
        Axis::new("Share of unfished").percent(),
        &rows,
    );
    report.figures.insert(0, figure.with("Limit", Colour::Red, Shape::VerticalRule(LIMIT_STATE)));
    let low: Vec<&str> = fitted.iter().filter(|it| it.state.value < LIMIT_STATE).map(|it| it.name).collect();
    if !low.is_empty() {
        let text =
            format!("Probably below 20% of unfished, whatever the state of the whole: {}.", listed(&low));
        report.checks.push(Check::warning(text));
    }
}

fn add_periods(whole: &Fitted, periods: &[Fitted], report: &mut Report) {
    let curve = |it: &Fitted| {
        let draws: Vec<&Draw> = thinned(&it.fit.draws, 500).collect();
        let k = median(draws.iter().map(|it| it.k));
        // The curve through the median K and the median MSY.
        let typical = Draw { k, r: 1.0, ..*draws[0] };
        let point =
            |state: f64| (state * k, typical.surplus(state.max(1e-9)) * k * it.msy.value / typical.msy());
        evenly_spaced(0.0, 1.0, 41).into_iter().map(point).collect()
    };
    let told: Vec<&Fitted> = periods.iter().filter(|it| it.doubt.is_none()).collect();
    let unit = whole.fit.model.history.a_year();
    let x = || Axis::new(format!("Yield, {unit}")).including(0.0);
    let mut rows = vec![("All years", whole.msy, whole.doubt.is_some())];
    rows.extend(periods.iter().map(|it| (it.name, it.msy, it.doubt.is_some())));
    let description =
        "The multispecies MSY from each span of years, with its 95% interval. Grey is doubtful.";
    report.figures.push(side_by_side("MSY by the years used", description, x(), &rows));
    if told.is_empty() {
        return report
            .summary
            .push("No shorter span of years can tell the MSY, so a shift in it would not show.".into());
    }
    let description =
        "The lasting yield at each size of the stock, from the spans of years that can tell it.";
    let figure = Figure::new("Production curves", description, Axis::new("Stock"), x());
    let figure = figure.with("All years", Colour::Blue, Shape::Line(curve(whole)));
    report.figures.push(
        told.iter().enumerate().fold(figure, |figure, (at, it)| figure.with_line(it.name, at, curve(it))),
    );
    let (low, high) = extent(told.iter().map(|it| it.msy.value).chain([whole.msy.value]));
    let is_outside =
        |one: &Fitted, other: &Fitted| !(other.msy.low..=other.msy.high).contains(&one.msy.value);
    let differ = |a: &Fitted, b: &Fitted| {
        a.msy.value > MOST_SHIFT * b.msy.value && is_outside(a, b) && is_outside(b, a)
    };
    let all = || told.iter().copied().chain([whole]);
    let is_real = all().any(|a| all().any(|b| differ(a, b)));
    report.summary.push(format!(
        "With the years used, the multispecies MSY shifts from {} to {}{}.",
        readable(low),
        readable(high),
        if is_real || high <= MOST_SHIFT * low { "" } else { ", which the doubt in each can explain" }
    ));
    if is_real {
        report.checks.push(Check::warning(
            "The MSY depends much on the years used. The mix of species may have changed: a higher MSY from later \
             years often means that the large, slow species have been lost.",
        ));
    }
}
