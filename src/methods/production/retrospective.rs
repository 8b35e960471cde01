//! What a rule would have yielded from a past year on, if the fitted stock is the true one (Medley 2003, section 5.3.2).

use super::model::{Production, at};
use super::{METHOD as PRODUCTION, data};
use crate::methods::bootstrap::{Bootstrap, COVERAGE, Cloud, Refit};
use crate::methods::{Finished, Given, Kind, Method, MethodError, Outcome, Setting, Work};
use crate::numerics::random::Stream;
use crate::numerics::search::boundary;
use crate::numerics::summary::Interval;
use crate::report::numbers::{percent, readable};
use crate::report::{Axis, Check, Colour, Entry, Estimate, Figure, Report, ResultTable, Shape};

pub const METHOD: Method = Method {
    key: "retrospective",
    title: "What a rule would have yielded",
    purpose: "Replays the fitted stock from a past year under a quota or an effort limit, beside what really happened.",
    settings: &[
        Setting::new(
            "from",
            "First year of the rule",
            Kind::Whole(1000, 3000),
            "Left empty, the second year of the series.",
        ),
        Setting::new("quota", "Quota", Kind::Number(0.0, 1e15), "Left empty, there is none.")
            .unit("catch a year"),
        Setting::new(
            "effort",
            "Effort",
            Kind::Number(0.0, 1000.0),
            "Under a quota, the most that may be used.",
        )
        .unit("% of the last year's")
        .default("100"),
        PRODUCTION.settings[0],
        PRODUCTION.settings[1],
        PRODUCTION.settings[2],
        PRODUCTION.settings[3],
    ],
    plan,
    ..PRODUCTION
};

struct Retrospective {
    production: Production,
    /// The position of the rule's first year.
    from: usize,
    quota: f64,
    effort: f64,
}

/// One course of events from the rule's first year. The states run one year further.
struct Course {
    catches: Vec<f64>,
    states: Vec<f64>,
}

impl Course {
    fn total(&self) -> f64 {
        self.catches.iter().sum()
    }

    fn end(&self) -> f64 {
        self.states[self.catches.len()]
    }
}

fn plan(given: &Given) -> Result<Box<dyn Work>, MethodError> {
    let production = Production::fit(data::Data::read(given)?, given.optional_number("start"))?;
    if let Some(reason) = production.cannot_tell() {
        return Ok(Box::new(Finished(production.without_estimates(reason))));
    }
    let years = &production.model.data.years[..production.model.data.catches.len()];
    let from = given
        .optional_number("from")
        .map_or(Some(1), |from| years.iter().position(|year| *year == from))
        .ok_or_else(|| {
            MethodError::Unsuitable(format!(
                "the rule's first year (from) must be from {} to {}",
                years[0],
                years[years.len() - 1]
            ))
        })?;
    let (quota, effort) =
        (given.optional_number("quota").unwrap_or(f64::INFINITY), given.number("effort")? / 100.0);
    Bootstrap::plan(given, Box::new(Retrospective { production, from, quota, effort }))
}

impl Retrospective {
    /// What happened, and what would have, for one fit.
    fn courses(&self, fit: &[f64]) -> [Course; 2] {
        let data = &self.production.model.data;
        let (r, k, stocks, last) =
            (fit[at::R], fit[at::K], &fit[at::GEARS + data.gears.len()..], data.catches.len() - 1);
        let actual = Course {
            catches: data.catches[self.from..].to_vec(),
            states: stocks[self.from..].iter().map(|stock| stock / k).collect(),
        };
        let share_caught = 1.0 - (1.0 - data.catches[last] / stocks[last]).powf(self.effort);
        let (mut state, mut ruled) =
            (actual.states[0], Course { catches: Vec::new(), states: vec![actual.states[0]] });
        for _ in &actual.catches {
            let catch = (share_caught * state * k).min(self.quota);
            state = (state + r * state * (1.0 - state) - catch / k).max(0.0);
            ruled.catches.push(catch);
            ruled.states.push(state);
        }
        [actual, ruled]
    }

    fn figure(
        &self,
        cloud: &Cloud,
        title: &str,
        description: &str,
        y: Axis,
        path: fn(&Course) -> &[f64],
    ) -> Figure {
        let years = &self.production.model.data.years[self.from..];
        let line = |course: &Course| years.iter().copied().zip(path(course).iter().copied()).collect();
        let refits: Vec<Course> =
            cloud.points.iter().map(|fit| self.courses(fit)).map(|[_, ruled]| ruled).collect();
        let spread = |(index, year): (usize, &f64)| {
            let interval = Interval::of(refits.iter().map(|course| path(course)[index]), COVERAGE);
            (*year, interval.low, interval.high)
        };
        let band = years
            .iter()
            .enumerate()
            .take(refits.first().map_or(0, |course| path(course).len()))
            .map(spread)
            .collect();
        let [actual, ruled] = self.courses(&self.production.estimates);
        Figure::new(title, description, Axis::new("Year").years(), y.including(0.0))
            .with("", Colour::Blue, Shape::Band(band))
            .with("As it was", Colour::Orange, Shape::DashedLine(line(&actual)))
            .with("Under the rule", Colour::Blue, Shape::Line(line(&ruled)))
    }
}

/// The yearly rate at which a gain that comes after a loss is just cancelled.
fn break_even_rate(actual: &Course, ruled: &Course) -> Option<f64> {
    let gains = || ruled.catches.iter().zip(&actual.catches).map(|(ruled, actual)| ruled - actual).zip(0..);
    let is_loss =
        |rate: f64| gains().map(|(gain, year)| gain * (-rate * f64::from(year)).exp()).sum::<f64>() < 0.0;
    (!is_loss(0.0) && is_loss(2.0)).then(|| boundary(0.0, 2.0, is_loss))
}

impl Refit for Retrospective {
    fn refit(&self, stream: &mut Stream) -> Option<Vec<f64>> {
        self.production.refit(stream)
    }

    fn outcome(&self, cloud: &Cloud) -> Outcome {
        let (data, [actual, ruled]) = (&self.production.model.data, self.courses(&self.production.estimates));
        let estimate = |key, label, unit: &str, value: fn(&[Course; 2]) -> f64| {
            let best = value(&self.courses(&self.production.estimates));
            let refits = cloud.points.iter().map(|fit| value(&self.courses(fit))).chain([best]);
            Estimate::new(key, label, unit, Interval { value: best, ..Interval::of(refits, COVERAGE) })
        };
        let unit = data.catch_unit.as_str();
        let mut summary = vec![
            format!("From {} on, the rule would have given a total catch of {} {unit}, against the {} that were caught.", data.years[self.from], readable(ruled.total()), readable(actual.total())).replace(" ,", ","),
            format!(
                "The stock would have ended at {} of unfished rather than {}, so catch rates would be {} times what they are.",
                percent(ruled.end()),
                percent(actual.end()),
                readable(ruled.end() / actual.end())
            ),
        ];
        summary.extend(break_even_rate(&actual, &ruled).map(|rate| {
            format!(
                "The gain comes after lean years: it pays at discount rates below {} a year.",
                percent(rate)
            )
        }));

        let row = |index: usize| {
            let values =
                [actual.catches[index], ruled.catches[index], actual.states[index], ruled.states[index]];
            std::iter::once(Entry::Whole(data.years[self.from + index] as i32))
                .chain(values.map(Entry::from))
                .collect()
        };
        let columns = [
            ("year", "Year"),
            ("catch", "Catch"),
            ("catch_under_rule", "Catch under the rule"),
            ("state", "State"),
            ("state_under_rule", "State under the rule"),
        ];
        let mut checks = self.production.with_estimates(cloud).report.checks;
        checks.push(Check::note("This takes the fitted model to be right. A steadier catch would also have left less to learn the stock's behaviour from."));
        let report = Report {
            title: METHOD.title.into(),
            summary,
            figures: vec![
                self.figure(
                    cloud,
                    "The stock, and with it the catch rate",
                    "The band holds 95% of the refits.",
                    Axis::new("Share of the unfished stock").percent(),
                    |it| &it.states,
                ),
                self.figure(
                    cloud,
                    "The catch",
                    "What was caught, and what the rule would have allowed.",
                    Axis::new("Catch a year"),
                    |it| &it.catches,
                ),
            ],
            estimates: vec![
                estimate("catch_under_rule", "Total catch under the rule", unit, |it| it[1].total()),
                estimate("catch", "Total catch as it was", unit, |it| it[0].total()),
                estimate("state_under_rule", "Last state under the rule", "share of unfished", |it| {
                    it[1].end()
                }),
                estimate("catch_rate_ratio", "Last catch rate under the rule", "times the real one", |it| {
                    it[1].end() / it[0].end()
                }),
            ],
            tables: vec![ResultTable::new(
                "years",
                "Year by year",
                &columns,
                (0..actual.catches.len()).map(row).collect(),
            )],
            checks,
            ..Report::default()
        };
        Outcome { report, ..Outcome::default() }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::methods::tests::{estimate, run};
    use crate::testing::assert_near;

    /// A stock with r 0.5 and K 1,000 that is fished hard and then lightly, with an exact index.
    fn series() -> String {
        let (mut stock, mut text) = (1000.0, "year,catch,index\n".to_owned());
        for year in 0..80 {
            let catch = stock * if year < 15 { 0.4 } else { 0.2 };
            text += &format!("{},{catch},{}\n", 1940 + year, stock / 100.0);
            stock += 0.5 * stock * (1.0 - stock / 1000.0) - catch;
        }
        text
    }

    #[test]
    fn a_quota_that_can_always_be_caught_gives_its_sum_and_its_equilibrium() {
        let settings = [("start", "1"), ("bootstraps", "20"), ("from", "1941"), ("quota", "80")];
        let outcome = run(&METHOD, &[&series()], &settings).unwrap();
        assert_near(estimate(&outcome, "catch_under_rule").value, 79.0 * 80.0, 1e-6);
        assert_near(estimate(&outcome, "state_under_rule").value, 0.8, 0.002);
        assert_near(estimate(&outcome, "catch_rate_ratio").value, 0.8 / 0.6, 0.005);
    }

    #[test]
    fn the_effort_that_was_used_gives_the_catch_that_was_taken() {
        let outcome =
            run(&METHOD, &[&series()], &[("start", "1"), ("bootstraps", "20"), ("from", "1955")]).unwrap();
        assert_near(
            estimate(&outcome, "catch_under_rule").value / estimate(&outcome, "catch").value,
            1.0,
            0.002,
        );
    }

    #[test]
    fn a_loss_of_one_and_then_a_gain_of_two_break_even_at_the_logarithm_of_two() {
        let course = |catches: [f64; 2]| Course { catches: catches.into(), states: Vec::new() };
        assert_near(break_even_rate(&course([5.0, 5.0]), &course([4.0, 7.0])).unwrap(), 2f64.ln(), 1e-12);
    }
}
