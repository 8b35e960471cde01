//! An assessment's result in sentences, numbers and checks.

use super::common::naming;
use super::{Assessment, COVERAGE};
use crate::decision::advice::Advice;
use crate::decision::parameter::{B_INF, B_NOW, Q, R, catchability};
use crate::decision::projection::Stock;
use crate::decision::source::ENOUGH_FISHERS;
use crate::decision::trial::Control;
use crate::interview::{Fishery, Interview};
use crate::numerics::summary::{Interval, median};
use crate::report::numbers::{listed, percent, readable};
use crate::report::{Check, Entry, Estimate, Report, ResultTable};

/// A change smaller than this is within the precision of the answers behind it.
const SAME_AS_TODAY: f64 = 0.025;

/// The words for a control's levels.
pub struct Units<'a> {
    pub control: Control,
    pub catch: &'a str,
    pub effort: &'a str,
}

impl<'a> Units<'a> {
    pub fn of(fishery: &'a Fishery, control: Control) -> Self {
        Self { control, catch: &fishery.catch_unit, effort: &fishery.effort_unit_plural }
    }

    pub fn level(&self, level: f64) -> String {
        match self.control {
            Control::Effort => format!("{} {} a year", readable(level), self.effort),
            Control::Quota => format!("{} {} a year", readable(level), self.catch),
            Control::Refuge => format!("{} closed", percent(level)),
        }
    }

    pub fn axis(&self) -> String {
        match self.control {
            Control::Effort => format!("Effort, {} a year", self.effort),
            Control::Quota => format!("Quota, {} a year", self.catch),
            Control::Refuge => "Share of the grounds closed".into(),
        }
    }

    /// The advice and its two reference points. `today` is today's level of the control.
    pub fn sentences(&self, advice: &Advice, today: f64) -> Vec<String> {
        let level = self.level(advice.advice);
        let change = advice.advice / today - 1.0;
        let against_today = match change {
            _ if change.abs() < SAME_AS_TODAY => "much as today".into(),
            _ => {
                format!("{} {} than today", percent(change.abs()), if change < 0.0 { "less" } else { "more" })
            }
        };
        let headline = match self.control {
            Control::Refuge if advice.advice == 0.0 => "No closed area is needed.".into(),
            Control::Refuge => format!("Close about {} of the fishing grounds.", percent(advice.advice)),
            _ if advice.advice == 0.0 => {
                "Pause fishing: no level tried does better within the accepted risk.".into()
            }
            Control::Effort => format!("Fish about {level} in all, {against_today}."),
            Control::Quota => format!("Limit the total catch to about {level}, {against_today}."),
        };
        let target = format!("The target, which scores best, is {}.", self.level(advice.target));
        let limit = match advice.limit {
            Some(limit) => format!(
                "The limit, which keeps the chance of an overfished stock within {}, is {}. The advice is the more cautious of the two.",
                percent(advice.risk),
                self.level(limit)
            ),
            None => {
                format!("No level keeps the chance of an overfished stock within {}.", percent(advice.risk))
            }
        };
        vec![headline, format!("{target} {limit}")]
    }

    pub fn levels_table(&self, advice: &Advice) -> ResultTable {
        let rows = advice
            .levels
            .iter()
            .map(|it| [it.level, it.score, it.p_overfished].map(Entry::from).into())
            .collect();
        let axis = self.axis();
        let columns = [
            ("level", axis.as_str()),
            ("score", "Expected score"),
            ("p_overfished", "Chance of being overfished"),
        ];
        ResultTable::new("levels", "Each level tried", &columns, rows)
    }
}

pub(super) fn parameter_label(name: &str, fishery: &Fishery) -> String {
    match (name, fishery.gears.iter().find(|gear| catchability(&gear.id) == name)) {
        (B_NOW, _) => "the stock's state".into(),
        (R, _) => "the growth rate".into(),
        (B_INF, _) => "the unfished stock's size".into(),
        (Q, _) => "the catchability".into(),
        (_, Some(gear)) => format!("the catchability of {}", gear.name),
        _ => name.into(),
    }
}

impl Assessment {
    pub(super) fn report(&self, advice: &Advice, stocks: &[Stock]) -> Report {
        let fishery = &self.inputs.fishery;
        let units = Units::of(fishery, advice.control);
        let steps = f64::from(self.trial.steps_a_year);
        let today = match advice.control {
            Control::Effort => self.trial.effort_today,
            Control::Quota => steps * median(stocks.iter().map(Stock::catch_today)),
            Control::Refuge => 0.0,
        };

        let estimates = self.estimates(stocks);
        let state = estimates[0].interval;
        let mut summary = units.sentences(advice, today);
        summary.push(format!(
            "The stock is now at about {} of its unfished size (likely between {} and {}); below {} it counts as overfished.",
            percent(state.value),
            percent(state.low),
            percent(state.high),
            percent(self.trial.limit_state)
        ));
        Report {
            title: self.inputs.title(),
            summary,
            figures: self.figures(advice, &units, today, stocks),
            estimates,
            coverage: COVERAGE,
            tables: [self.interviews_table(), units.levels_table(advice)]
                .into_iter()
                .filter(|it| !it.rows.is_empty())
                .collect(),
            checks: [
                advice.checks(),
                self.checks(),
                vec![self.inputs.provenance(self.trial.steps_a_year, &self.fingerprint)],
            ]
            .concat(),
            diagnostics: self.parameter_figures(),
        }
    }

    pub(super) fn estimates(&self, stocks: &[Stock]) -> Vec<Estimate> {
        let units = Units::of(&self.inputs.fishery, self.trial.control);
        let steps = f64::from(self.trial.steps_a_year);
        let (catch, effort) = (format!("{} a year", units.catch), format!("{} a year", units.effort));
        let estimate = |key, label, unit: &str, value: &dyn Fn(&Stock) -> f64| {
            Estimate::new(key, label, unit, Interval::of(stocks.iter().map(value), COVERAGE))
        };
        vec![
            estimate(B_NOW, "Stock's state", "share of unfished", &|stock| stock.b_now),
            estimate("catch_now", "Catch today", &catch, &|stock| steps * stock.catch_today()),
            estimate("msy", "Maximum sustainable yield (MSY)", &catch, &|stock| steps * stock.msy()),
            estimate("effort_msy", "Effort at MSY", &effort, &|stock| {
                self.trial.effort_today * stock.effort_at_msy()
            }),
            estimate(R, "Growth rate", if steps > 1.0 { "a month" } else { "a year" }, &|stock| stock.r),
            estimate(B_INF, "Unfished stock", units.catch, &|stock| stock.b_inf),
        ]
    }

    pub(super) fn checks(&self) -> Vec<Check> {
        let (fishery, interviews) = (&self.inputs.fishery, &self.inputs.interviews);
        let label = |name: &str| parameter_label(name, fishery);
        let mut checks: Vec<Check> =
            self.model.posterior.findings.iter().map(|finding| finding.check(&label)).collect();
        let unusable =
            self.inputs.codes_where(&|index, it| it.covers_stock() && self.evidence.fishers[index].is_err());
        let level = if unusable.len() * 5 > interviews.len() { Check::warning } else { Check::note };
        checks.extend(naming(
            level,
            &unusable,
            "gave no stock parameters alone, for the reasons in the table of interviews",
        ));
        checks.extend(self.inputs.interview_checks());
        checks.extend(self.evidence.checks.iter().cloned());
        checks.extend(self.wishes.checks.iter().cloned());
        if self.evidence.sources.len() == 1 && self.evidence.has_interviews {
            checks.push(Check::note(
                "This rests on interviews alone. Fishers can all be wrong in the same way, and their answers will not \
                 show it. In simulations, hopeful fishers or catch rates that hid a decline led to overfishing far \
                 more often than promised. If either may hold here, widen the interviews to 3; in any case, check \
                 the advice against catches.",
            ));
            checks.extend((self.evidence.sources[0].len() < ENOUGH_FISHERS).then(|| {
                Check::note(format!(
                    "Fewer than {ENOUGH_FISHERS} interviews tell of the stock, so the advice is probably more cautious than it need be."
                ))
            }));
        } else {
            let names: Vec<String> =
                self.evidence.sources.iter().map(|it| format!("\"{}\"", it.name)).collect();
            checks.push(Check::note(format!("The evidence on the stock is from {}.", listed(&names))));
        }
        checks
    }

    fn interviews_table(&self) -> ResultTable {
        let row = |(index, interview): (usize, &Interview)| {
            let (stock, preference) = (&self.evidence.fishers[index], &self.wishes.preferences[index]);
            let is_point = self.evidence.is_point[index];
            let faults = [
                stock.as_ref().err().filter(|_| interview.covers_stock()).map(|reason| match is_point {
                    true => {
                        format!("No stock parameters alone: {reason}. Pooled with the others, it gives some.")
                    }
                    false => format!("No stock parameters: {reason}."),
                }),
                preference
                    .as_ref()
                    .err()
                    .filter(|_| interview.covers_preferences())
                    .map(|reason| format!("No preferences: {reason}.")),
            ];
            let used = match (stock.is_ok() || is_point, preference.is_ok()) {
                (true, true) => "Stock and preferences",
                (true, false) => "Stock",
                (false, true) => "Preferences",
                (false, false) => "Nothing",
            };
            let stock = stock.as_ref().ok();
            vec![
                Entry::Text(interview.code.clone()),
                Entry::Text(used.into()),
                Entry::from(stock.map(|it| it.b_now)),
                Entry::from(stock.map(|it| it.r)),
                Entry::from(stock.map(|it| it.b_inf)),
                Entry::from(preference.as_ref().ok().and_then(|it| it.discount)),
                Entry::Text(faults.into_iter().flatten().collect::<Vec<_>>().join(" ")),
            ]
        };
        let columns = [
            ("id", "Interview"),
            ("gives", "Gives"),
            (B_NOW, "State"),
            (R, "Growth rate"),
            (B_INF, "Unfished stock"),
            ("discount", "Discount rate"),
            ("remarks", "Remarks"),
        ];
        ResultTable::new(
            "interviews",
            "What each interview gave",
            &columns,
            self.inputs.interviews.iter().enumerate().map(row).collect(),
        )
    }
}
