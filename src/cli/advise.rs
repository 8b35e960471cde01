//! `parfish advise`.

use std::path::{Path, PathBuf};
use std::str::FromStr;

use super::output::print_outcome;
use super::{Failure, input};
use crate::decision::advice::Advice;
use crate::decision::draws::{self, DrawsError};
use crate::decision::parameter::{B_NOW, Domain};
use crate::decision::posterior::CHUNK;
use crate::decision::projection::Stock;
use crate::decision::score::Scorer;
use crate::decision::trial::{Control, Trial};
use crate::methods::Outcome;
use crate::numerics::summary::{evenly_spaced, median};
use crate::project::assess::Units;
use crate::project::settings::Allowed;
use crate::report::Report;
use crate::tables::TableError;

/// Scores are not tabulated here, so far more levels and years fit than in a project.
const LEVELS: Allowed = Allowed { high: 10_001.0, ..Allowed::LEVELS };
const YEARS: Allowed = Allowed { high: 10_000.0, ..Allowed::YEARS };

#[derive(Clone, Copy)]
pub struct Levels {
    pub low: f64,
    pub high: f64,
    pub count: usize,
}

impl FromStr for Levels {
    type Err = &'static str;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        let read = || match text.split(':').collect::<Vec<_>>()[..] {
            [low, high, count] => {
                Some(Self { low: low.parse().ok()?, high: high.parse().ok()?, count: count.parse().ok()? })
            }
            _ => None,
        };
        let levels = read().ok_or("give three numbers, such as 0:5000:21")?;
        let is_ordered = levels.low < levels.high || (levels.low == levels.high && levels.count == 1);
        if is_ordered { Ok(levels) } else { Err("HIGH must be above LOW") }
    }
}

pub fn control(text: &str) -> Result<Control, &'static str> {
    serde_json::from_value(text.into()).map_err(|_| "the controls are effort, quota and refuge")
}

#[derive(clap::Args)]
#[command(allow_negative_numbers = true)]
pub struct Advise {
    /// A table of draws, with columns b_now, r, b_inf and q
    draws: PathBuf,
    /// The whole fishery's effort in a year
    #[arg(long, value_name = "N")]
    effort_now: f64,
    /// effort, quota or refuge
    #[arg(long, value_parser = control, default_value = "effort")]
    control: Control,
    /// The levels to try: effort or catch in a year, or the closed share from 0 to 1
    #[arg(long, value_name = "LOW:HIGH:COUNT")]
    levels: Levels,
    #[arg(long, default_value_t = 50)]
    years: usize,
    /// The value of today's catch over the cost of today's effort
    #[arg(long, default_value_t = 1.0)]
    price_cost: f64,
    /// The discount rate a year, such as 0.05
    #[arg(long, default_value_t = 0.05)]
    discount: f64,
    /// The accepted chance of being overfished, from 0 to 1
    #[arg(long, default_value_t = 0.2)]
    risk: f64,
    /// The share of the unfished stock below which it is overfished
    #[arg(long, default_value_t = 0.5)]
    limit_state: f64,
    /// The most effort under a quota, or the effort beside a refuge; today's if not given
    #[arg(long, value_name = "N")]
    max_effort: Option<f64>,
    /// Has no effect: nothing here is random
    #[arg(long, hide = true)]
    seed: Option<u64>,
    #[command(flatten)]
    reading: input::Reading,
}

fn checked(flag: &str, allowed: Allowed, value: f64) -> Result<f64, Failure> {
    allowed.check(value).map_err(|error| Failure(format!("--{flag}: {error}")))
}

impl Advise {
    pub fn run(self, as_json: bool) -> Result<(), Failure> {
        let level = |value| checked("levels", Allowed::level_of(self.control), value);
        let effort_today = checked("effort-now", Allowed::EFFORT, self.effort_now)?;
        let count = checked("levels", LEVELS, self.levels.count as f64)? as usize;
        let trial = Trial {
            control: self.control,
            levels: evenly_spaced(level(self.levels.low)?, level(self.levels.high)?, count),
            effort_today,
            other_effort: checked("max-effort", Allowed::EFFORT, self.max_effort.unwrap_or(effort_today))?
                / effort_today,
            years: checked("years", YEARS, self.years as f64)? as usize,
            steps_a_year: 1,
            limit_state: checked("limit-state", Allowed::LIMIT_STATE, self.limit_state)?,
        };
        let ratio = checked("price-cost", Allowed::PRICE_COST, self.price_cost)?;
        let scorer =
            Scorer::price_cost(ratio, checked("discount", Allowed::DISCOUNT, self.discount)?, trial.steps());
        let risk = checked("risk", Allowed::RISK, self.risk)?;

        let stocks = read_stocks(&self.draws, &self.reading, effort_today)?;
        let tallies: Vec<Vec<f64>> =
            stocks.chunks(CHUNK).map(|stocks| trial.tally(stocks, &scorer)).collect();
        let advice = Advice::new(self.control, trial.results(&tallies, stocks.len()), risk);

        let units = Units { control: self.control, catch: "units", effort: "units of effort" };
        let today = if self.control == Control::Quota {
            median(stocks.iter().map(Stock::catch_today))
        } else {
            effort_today
        };
        let report = Report {
            title: format!("Advice from {}", self.draws.display()),
            summary: units.sentences(&advice, today),
            tables: vec![units.levels_table(&advice)],
            checks: advice.checks(),
            ..Report::default()
        };
        print_outcome(Outcome { report, details: advice.details(), ..Outcome::default() }, as_json)
    }
}

fn read_stocks(path: &Path, reading: &input::Reading, effort: f64) -> Result<Vec<Stock>, Failure> {
    let table = reading.table(path)?;
    let fault = |name: &str, value: f64| {
        // Draws from other tools can put a lightly fished stock somewhat above its unfished size.
        let most = if name == B_NOW { 2.0 } else { Domain::of(name).map_or(f64::INFINITY, |it| it.high) };
        (value <= 0.0 || value > most).then(|| match most.is_finite() {
            true => format!("{value} must be above 0 and at most {most}"),
            false => format!("{value} must be above 0"),
        })
    };
    // With so many picks, the seed moves a row's share by no more than one of them.
    draws::read_stocks(&table, effort, 1, &fault).map_err(|error| match error {
        DrawsError::Table(TableError::NoColumn { name, .. }) => Failure::in_file(
            path,
            format!("there is no column named \"{name}\"; draws need b_now, r, b_inf and q"),
        ),
        DrawsError::Table(error) => input::refusal(path, &error),
        DrawsError::Source(error) => Failure::in_file(path, error),
        DrawsError::OutOfBounds { row, column, cause } => {
            Failure::in_file(path, format!("{}: {cause}", table.place(row, column)))
        }
    })
}
