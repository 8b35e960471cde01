//! Draws of a stock's history, and what every Bayesian assessment reports of them.

use super::Outcome;
use super::bootstrap::COVERAGE;
use super::history::History;
use super::observed::frequency;
use crate::decision::Source;
use crate::decision::parameter::{B_INF, B_NOW, FISHING, R};
use crate::numerics::summary::{Interval, median};
use crate::report::numbers::{percent, readable};
use crate::report::{Axis, Check, Colour, Entry, Estimate, Figure, Report, ResultTable, Shape};

const SOURCE_POINTS: usize = 1000;

#[derive(Clone, Copy, Debug)]
pub struct Stock<'a> {
    pub unfished: f64,
    pub msy: f64,
    /// The state that yields MSY.
    pub peak: f64,
    /// Shares of unfished at the start of each year of catch, and after the last.
    pub states: &'a [f64],
}

/// Equally likely draws; at least one.
pub struct Stocks<'a> {
    pub history: &'a History,
    pub draws: Vec<Stock<'a>>,
}

impl Stock<'_> {
    pub fn b_bmsy(&self, step: usize) -> f64 {
        self.states[step] / self.peak
    }

    /// Of the shares caught.
    pub fn f_fmsy(&self, step: usize, catch: f64) -> f64 {
        catch / self.msy / self.b_bmsy(step)
    }
}

pub fn years_axis() -> Axis {
    Axis::new("Year").years()
}

/// A median line within its band.
pub fn with_band(figure: Figure, label: &str, colour: Colour, first_year: i32, path: &[Interval]) -> Figure {
    let by_year = || (first_year..).map(f64::from).zip(path);
    figure.with("", colour, Shape::Band(by_year().map(|(year, it)| (year, it.low, it.high)).collect())).with(
        label,
        colour,
        Shape::Line(by_year().map(|(year, it)| (year, it.value)).collect()),
    )
}

/// At most `most` items, evenly spread.
pub fn thinned<T>(items: &[T], most: usize) -> impl Iterator<Item = &T> {
    items.iter().step_by(items.len().div_ceil(most).max(1))
}

impl Stocks<'_> {
    pub fn interval(&self, of: &dyn Fn(&Stock) -> f64) -> Interval {
        Interval::of(self.draws.iter().map(of), COVERAGE)
    }

    fn share(&self, holds: &dyn Fn(&Stock) -> bool) -> f64 {
        self.draws.iter().filter(|it| holds(it)).count() as f64 / self.draws.len() as f64
    }

    /// The status and yield in words, numbers and figures, with the checks on the data.
    pub fn report(&self, title: &str) -> Report {
        let (history, years) = (self.history, self.history.catches.len());
        let (last, catch, a_year) = (years - 1, history.last_catch(), history.a_year());
        let states: Vec<Interval> = (0..=years).map(|step| self.interval(&|it| it.states[step])).collect();
        let ratios = |(step, catch): (usize, &f64)| {
            [self.interval(&|it| it.b_bmsy(step)), self.interval(&|it| it.f_fmsy(step, *catch))]
        };
        let ratios: Vec<[Interval; 2]> = history.catches.iter().enumerate().map(ratios).collect();
        let (now, msy) = (states[years], self.interval(&|it| it.msy));
        let summary = vec![
            format!(
                "After {} the stock was at about {} of its unfished size (likely between {} and {}).",
                history.last_year(),
                percent(now.value),
                percent(now.low),
                percent(now.high)
            ),
            format!(
                "The most it can yield for good (MSY) is about {} {a_year} ({} to {}); the last catch was {}.",
                readable(msy.value),
                readable(msy.low),
                readable(msy.high),
                readable(catch)
            ),
            format!(
                "In that year the chance that the stock was too small to yield MSY was {}, and that it was fished too hard, {}.",
                percent(self.share(&|it| it.b_bmsy(last) < 1.0)),
                percent(self.share(&|it| it.f_fmsy(last, catch) > 1.0))
            ),
        ];
        let estimates = vec![
            Estimate::new(B_NOW, "State after the last catch", "share of unfished", now),
            Estimate::new("b_bmsy", "Stock at the start of the last year", "B/Bmsy", ratios[last][0]),
            Estimate::new("f_fmsy", "Fishing in the last year", "F/Fmsy", ratios[last][1]),
            Estimate::new("msy", "Maximum sustainable yield (MSY)", &a_year, msy),
            Estimate::new("k", "Unfished stock", &history.unit, self.interval(&|it| it.unfished)),
            Estimate::new(
                "bmsy",
                "Stock that yields MSY",
                &history.unit,
                self.interval(&|it| it.unfished * it.peak),
            ),
            Estimate::new(
                "fmsy",
                "Share caught at MSY",
                "a year",
                self.interval(&|it| it.msy / it.unfished / it.peak),
            ),
        ];
        Report {
            title: title.into(),
            summary,
            figures: vec![self.state_figure(&states), self.kobe_figure(&ratios), self.catch_figure(msy)],
            estimates,
            coverage: COVERAGE,
            tables: vec![self.years_table(&states, &ratios)],
            checks: history.checks.clone(),
            diagnostics: Vec::new(),
        }
    }

    fn state_figure(&self, states: &[Interval]) -> Figure {
        let description = "The stock at the start of each year, with its 95% interval.";
        let y = Axis::new("Share of unfished").percent().including(0.0);
        let figure = Figure::new("The stock over the years", description, years_axis(), y);
        let peak = Shape::HorizontalRule(median(self.draws.iter().map(|it| it.peak)));
        with_band(figure, "Stock", Colour::Blue, self.history.first_year, states).with(
            "Yields MSY",
            Colour::Red,
            peak,
        )
    }

    fn catch_figure(&self, msy: Interval) -> Figure {
        let history = self.history;
        let y = Axis::new(format!("Catch, {}", history.a_year())).including(0.0);
        let figure = Figure::new(
            "Catch and MSY",
            "Each year's catch, against MSY with its 95% interval.",
            years_axis(),
            y,
        );
        let catches = (history.first_year..).map(f64::from).zip(history.catches.iter().copied()).collect();
        with_band(figure, "MSY", Colour::Green, history.first_year, &vec![msy; history.catches.len()]).with(
            "Catch",
            Colour::Orange,
            Shape::Line(catches),
        )
    }

    fn kobe_figure(&self, ratios: &[[Interval; 2]]) -> Figure {
        let (last, catch) = (ratios.len() - 1, self.history.last_catch());
        // The few draws of a vanishing stock would squeeze all else into a corner.
        let cloud = thinned(&self.draws, 300).map(|it| (it.b_bmsy(last), it.f_fmsy(last, catch)));
        let cloud = cloud.filter(|point| point.1 <= 1.5 * ratios[last][1].high).collect();
        let path: Vec<(f64, f64)> = ratios.iter().map(|[b, f]| (b.value, f.value)).collect();
        let mark =
            |step: usize| (path[step].0, path[step].1, format!("{:02}", self.history.year(step) % 100));
        let description = "The stock's path, with its first and last years marked. Left of the upright line it is \
                           too small to yield MSY; above the level line it is fished too hard.";
        let axis = |label| Axis::new(label).including(0.0).including(1.5);
        Figure::new("Kobe plot", description, axis("Stock (B/Bmsy)"), axis("Fishing (F/Fmsy)"))
            .with("Last year's draws", Colour::Grey, Shape::Points(cloud))
            .with("", Colour::Red, Shape::VerticalRule(1.0))
            .with("", Colour::Red, Shape::HorizontalRule(1.0))
            .with("Median path", Colour::Blue, Shape::Line(path.clone()))
            .with("", Colour::Blue, Shape::Markers(vec![mark(0), mark(last)]))
    }

    fn years_table(&self, states: &[Interval], ratios: &[[Interval; 2]]) -> ResultTable {
        let row = |(step, state): (usize, &Interval)| {
            let ratio = |which: usize| ratios.get(step).map(|it| it[which].value).into();
            vec![
                Entry::Whole(self.history.year(step)),
                self.history.catches.get(step).copied().into(),
                median(self.draws.iter().map(|it| it.unfished * it.states[step])).into(),
                state.value.into(),
                state.low.into(),
                state.high.into(),
                ratio(0),
                ratio(1),
            ]
        };
        let columns = [
            ("year", "Year"),
            ("catch", "Catch"),
            ("biomass", "Stock"),
            ("state", "Share of unfished"),
            ("low", "Low"),
            ("high", "High"),
            ("b_bmsy", "B/Bmsy"),
            ("f_fmsy", "F/Fmsy"),
        ];
        let rows = states.iter().enumerate().map(row).collect();
        ResultTable::new("years", "The stock at the start of each year", &columns, rows)
    }

    /// Each draw as the logistic stock with the same unfished size and MSY.
    pub fn source(&self, title: &str) -> Source {
        let (last, catch) = (self.history.catches.len() - 1, self.history.last_catch());
        let names = &[B_NOW, R, B_INF, FISHING][..if catch > 0.0 { 4 } else { 3 }];
        let point = |it: &Stock| {
            let fishing = -(-(catch / it.unfished / it.states[last]).min(0.99)).ln_1p();
            [it.states[last + 1].min(1.0), 4.0 * it.msy / it.unfished, it.unfished, fishing]
                .into_iter()
                .take(names.len())
        };
        let values = thinned(&self.draws, SOURCE_POINTS).flat_map(point).collect();
        frequency(title, names.iter().map(|name| (*name).into()).collect(), values)
    }
}

/// Puts a reason to distrust the result before all else, and keeps the result from being a source.
pub fn withhold(outcome: &mut Outcome, verdict: String, help: &str) {
    outcome.report.checks.insert(0, Check::warning(verdict.clone()));
    outcome.report.summary.splice(0..0, [verdict, help.into()]);
    outcome.source = None;
}
