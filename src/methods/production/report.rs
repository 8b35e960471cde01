//! A catch-effort fit in sentences, figures and checks.

use super::METHOD;
use super::data::Gear;
use super::model::{Production, at};
use crate::decision::Source;
use crate::decision::parameter::{B_INF, B_NOW, FISHING, Q, R};
use crate::methods::Outcome;
use crate::methods::bootstrap::{COVERAGE, Cloud};
use crate::methods::observed::{Fitted, fit_table, frequency, residual_figure};
use crate::numerics::optimise::Stop;
use crate::numerics::summary::{Interval, extent};
use crate::report::numbers::{counted, percent, readable};
use crate::report::{Axis, Check, Colour, Entry, Estimate, Figure, Report, ResultTable, Shape};

/// The 95% points of chi-squared with one, two and three degrees of freedom.
const SIGNIFICANT: [f64; 3] = [3.84, 5.99, 7.81];
const ENOUGH_POINTS: usize = 12;
/// As a share of the refits' covariance. In simulations they spread too little along the ridge of `r` and `K`.
const LEAST_KERNEL: f64 = 0.4;

impl Gear {
    fn parameter(&self) -> String {
        let kind = if self.has_effort { Q } else { FISHING };
        if self.name.is_empty() { kind.into() } else { format!("{kind}_{}", self.name) }
    }
}

impl Production {
    /// Why the data give no estimate, if they give none.
    pub fn cannot_tell(&self) -> Option<String> {
        if self.spare_points() < 2 {
            Some(format!("{} are too few for what has to be fitted", counted(self.points(), "observation")))
        } else if self.evidence_of_change() < SIGNIFICANT[self.model.bounds.len() - 1] {
            Some("a stock that never changed fits them about as well as one that the catches moved".into())
        } else if self.at_limits(&self.estimates, at::K).1 {
            Some(
                "the fit keeps improving as the stock grows, up to the limit of 100 times the largest catch"
                    .into(),
            )
        } else {
            None
        }
    }

    fn time() -> Axis {
        Axis::new("Year").years()
    }

    fn report(&self, summary: Vec<String>) -> Report {
        let data = &self.model.data;
        Report {
            title: METHOD.title.into(),
            summary,
            figures: self.series.iter().map(|it| it.figure(&data.years, &Self::time())).collect(),
            coverage: COVERAGE,
            tables: vec![fit_table(&self.series, &data.years, ("year", "Year"))],
            checks: data.checks.clone(),
            diagnostics: vec![residual_figure(&self.series, &data.years, &Self::time())],
            ..Report::default()
        }
    }

    pub fn without_estimates(&self, reason: String) -> Outcome {
        let verdict = format!("These data cannot tell the stock's size: {reason}.");
        let start =
            if self.model.known_start.is_none() { "the state in the first year (start), " } else { "" };
        let help = format!(
            "What would help: {start}more years in which fishing rises or falls a lot, a fishing experiment, or interviews."
        );
        let mut report = self.report(vec![verdict.clone(), help]);
        report.checks.insert(0, Check::warning(verdict));
        Outcome { report, ..Outcome::default() }
    }

    pub fn with_estimates(&self, cloud: &Cloud) -> Outcome {
        let data = &self.model.data;
        let interval = |position: usize| cloud.interval(position, self.estimates[position]);
        let (state, msy, unit) = (interval(at::B_NOW), interval(at::MSY), data.catch_unit.as_str());
        let (a_year, last) = (format!("{unit} a year").trim().to_owned(), data.catches.len() - 1);
        let range = |it: Interval, show: fn(f64) -> String| match cloud.points.is_empty() {
            true => String::new(),
            false => format!(" (likely between {} and {})", show(it.low), show(it.high)),
        };
        let mut report = self.report(vec![
            format!(
                "After {} the stock was at about {} of its unfished size{}.",
                data.years[last],
                percent(state.value),
                range(state, percent)
            ),
            format!(
                "The most it can yield for good is about {} {a_year}{}; the last catch was {}.",
                readable(msy.value),
                range(msy, readable),
                readable(data.catches[last])
            ),
        ]);
        report.estimates = vec![
            Estimate::new(B_NOW, "State after the last catch", "share of unfished", state),
            Estimate::new("msy", "Maximum sustainable yield (MSY)", &a_year, msy),
            Estimate::new(R, "Growth rate", "a year", interval(at::R)),
            Estimate::new("k", "Unfished stock", unit, interval(at::K)),
        ];
        if self.model.known_start.is_none() {
            report.estimates.push(Estimate::new(
                "start",
                "State in the first year",
                "share of unfished",
                interval(at::START),
            ));
        }
        for (gear, position) in data.gears.iter().zip(at::GEARS..) {
            let (label, unit) = match gear.has_effort {
                true => ("Catchability", "a unit of effort"),
                false => ("Last fishing mortality", "a year"),
            };
            let label = format!("{label}, {}", gear.name);
            report.estimates.push(Estimate::new(
                &gear.parameter(),
                label.trim_end_matches([',', ' ']),
                unit,
                interval(position),
            ));
        }

        let stocks: Vec<Interval> =
            (at::GEARS + data.gears.len()..self.estimates.len()).map(interval).collect();
        report.figures.insert(0, self.stock_figure(&stocks));
        report.tables.insert(0, self.stock_table(&stocks));
        report.diagnostics.push(cloud.figure(
            &self.estimates,
            (at::R, "Growth rate"),
            (at::K, "Unfished stock"),
        ));
        report.checks.extend(self.checks(cloud, &stocks));
        let details =
            [("converged".into(), (self.best.stop == Stop::Converged).into())].into_iter().collect();
        Outcome { report, source: Some(self.source(cloud)), details, handout: None }
    }

    fn source(&self, cloud: &Cloud) -> Source {
        let stock = [(B_NOW, at::B_NOW), (R, at::R), (B_INF, at::K)]
            .map(|(name, position)| (name.to_owned(), position));
        let gears = self.model.data.gears.iter().map(Gear::parameter).zip(at::GEARS..);
        let (names, positions): (Vec<String>, Vec<usize>) =
            stock.into_iter().chain(gears.filter(|(_, position)| self.estimates[*position] > 0.0)).unzip();
        // A fast stock that is rested overshoots its unfished size, but a source's state ends at 1.
        let value = |point: &[f64], position: usize| match position {
            at::B_NOW => point[position].min(1.0),
            _ => point[position],
        };
        let values = cloud.points.iter().flat_map(|point| positions.iter().map(move |it| value(point, *it)));
        frequency(METHOD.title, names, values.collect()).with_kernels_of_at_least(LEAST_KERNEL)
    }

    fn stock_figure(&self, stocks: &[Interval]) -> Figure {
        let data = &self.model.data;
        let by_year = || data.years.iter().copied().zip(stocks);
        let description =
            "The stock at the start of each year, with its 95% interval, and the catches taken from it.";
        let y = Axis::new(format!("Stock and catch, {}", data.catch_unit).trim_end_matches([',', ' ']))
            .including(0.0);
        Figure::new("The stock over the years", description, Self::time(), y)
            .with(
                "",
                Colour::Blue,
                Shape::Band(by_year().map(|(year, it)| (year, it.low, it.high)).collect()),
            )
            .with("Stock", Colour::Blue, Shape::Line(by_year().map(|(year, it)| (year, it.value)).collect()))
            .with(
                "Catch",
                Colour::Orange,
                Shape::Line(data.years.iter().copied().zip(data.catches.clone()).collect()),
            )
            .with("Half of unfished", Colour::Red, Shape::HorizontalRule(self.estimates[at::K] / 2.0))
    }

    fn stock_table(&self, stocks: &[Interval]) -> ResultTable {
        let data = &self.model.data;
        let row = |(step, stock): (usize, &Interval)| {
            let (year, catch) = (Entry::Whole(data.years[step] as i32), data.catches.get(step).copied());
            vec![year, catch.into(), stock.value.into(), stock.low.into(), stock.high.into()]
        };
        let columns =
            [("year", "Year"), ("catch", "Catch"), ("biomass", "Stock"), ("low", "Low"), ("high", "High")];
        ResultTable::new(
            "years",
            "The stock at the start of each year",
            &columns,
            stocks.iter().enumerate().map(row).collect(),
        )
    }

    fn checks(&self, cloud: &Cloud, stocks: &[Interval]) -> Vec<Check> {
        let mut checks: Vec<Check> = self.series.iter().flat_map(Fitted::checks).collect();
        let mut warn = |text: String| checks.push(Check::warning(text));
        if self.best.stop != Stop::Converged {
            warn("The search for the best fit did not settle; treat the estimates as rough.".into());
        }
        if self.points() < ENOUGH_POINTS {
            warn(format!(
                "{} are few for this model, and the intervals may be too narrow.",
                counted(self.points(), "observation")
            ));
        }
        let (lowest, highest) = extent(stocks.iter().map(|it| it.value));
        let lowest_at = stocks.iter().position(|it| it.value == lowest).unwrap_or(0);
        if lowest_at > 0
            && extent(stocks[lowest_at..].iter().map(|it| it.value)).1 - lowest < 0.1 * (highest - lowest)
        {
            warn(
                "This is a one-way trip: the stock fell and has not recovered. Such data confuse a large, slow stock \
                 with a small, fast one, so combine them with other evidence."
                    .into(),
            );
        }
        for (coordinate, name) in [(at::R, "growth rate"), (at::K, "unfished stock")] {
            let is_at_limit = |point: &[f64]| self.at_limits(point, coordinate) != (false, false);
            if is_at_limit(&self.estimates) {
                warn(format!(
                    "The {name} is at a limit of its range, so the limit set it and not the data. Do not rely on it or on MSY."
                ));
            } else if cloud.share(&is_at_limit) > 0.025 {
                let share = percent(cloud.share(&is_at_limit));
                warn(format!(
                    "In {share} of the refits the {name} is at a limit of its range, which cuts its interval short."
                ));
            }
        }
        if self.evidence_against_holding(at::K, self.model.bounds[at::K].1) < SIGNIFICANT[0] {
            warn("A stock 100 times the largest catch fits almost as well: these data set no upper limit to its size.".into());
        }
        if self.model.known_start.is_none() && self.at_limits(&self.estimates, at::START).1 {
            checks.push(Check::note("The first year's state is at its limit: an unfished stock."));
        }
        let last = self.model.data.years[self.model.data.catches.len() - 1];
        checks.push(Check::note(format!("As a source, this takes {last} to be last year.")));
        checks
    }
}
