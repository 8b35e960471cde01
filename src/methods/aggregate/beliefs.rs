//! Priors for each species or group, from a table, and the state-space model that they give.

use super::records::{SPECIES, named};
use crate::methods::cells::blank_or_within;
use crate::methods::columns::name_in;
use crate::methods::history::History;
use crate::methods::priors::{RESILIENCE, growth_range_of};
use crate::methods::request::unsuitable;
use crate::methods::state_space::model::Model;
use crate::methods::state_space::settings::{self, Stated};
use crate::methods::state_space::settings::{
    K_MEDIAN, K_SPREAD, LEAST_ERROR, R_MEDIAN, R_SPREAD, SHAPES, START_MEDIAN, START_SPREAD,
};
use crate::methods::{Column, Given, Kind, MethodError, Setting, TableNeed};
use crate::report::{Check, Level};

/// Those that a row can give, each under its key.
const NUMBERS: [Setting; 7] = [R_MEDIAN, R_SPREAD, K_MEDIAN, K_SPREAD, START_MEDIAN, START_SPREAD, SHAPES];

pub const PRIORS_TABLE: TableNeed = TableNeed {
    key: "priors",
    label: "Priors by species",
    help: "A row for each species or group that you know something of. Any cell may be empty.",
    optional: true,
    columns: &[
        SPECIES,
        Column::optional(&["resilience"], "very-low, low, medium or high, as FishBase gives it"),
        Column::optional(&["r_median"], "Its growth rate, with r_sd_log for the spread"),
        Column::optional(&["k_median"], "Its carrying capacity, with k_sd_log"),
        Column::optional(&["start_median"], "Its first year's share of that, with start_sd_log"),
        Column::optional(&["shape"], "Pella and Tomlinson's m, if it is not the common one"),
    ],
    template: "species,resilience,start_median\nGrouper,low,1.1\nSnapper,medium,\nEmperor,medium,\nSardine,high,0.8\n",
};

#[derive(Clone, Copy, Default)]
pub struct Belief {
    growth: Option<(f64, f64)>,
    numbers: [Option<f64>; NUMBERS.len()],
}

/// One for each of `names`.
pub fn beliefs(given: &Given, names: &[&str]) -> Result<Vec<Belief>, MethodError> {
    let mut beliefs = vec![None::<Belief>; names.len()];
    if let Some(table) = given.request.tables.get(PRIORS_TABLE.key) {
        let name = table.required_column(SPECIES.names)?;
        for row in 0..table.len() {
            let mut belief = Belief::default();
            if let Some(column) = table.column(&[RESILIENCE.key]).filter(|it| !table.is_missing(row, *it)) {
                let range = growth_range_of(&name_in(table.text(row, column)).replace('_', "-"));
                let fault =
                    || MethodError::at(table, row, column, format!("must be one of {}", RESILIENCE.kind));
                belief.growth = Some(range.ok_or_else(fault)?);
            }
            for (number, setting) in belief.numbers.iter_mut().zip(&NUMBERS) {
                if let Kind::Number(low, high) = setting.kind {
                    *number = blank_or_within(table, row, table.column(&[setting.key]), (low, high))?;
                }
            }
            if beliefs[named(table, row, name, names)?].replace(belief).is_some() {
                return Err(MethodError::at(table, row, name, "is in an earlier row too"));
            }
        }
    }
    Ok(beliefs.into_iter().map(Option::unwrap_or_default).collect())
}

impl Belief {
    pub fn number(&self, key: &str) -> Option<f64> {
        self.numbers[NUMBERS.iter().position(|it| it.key == key)?]
    }

    pub fn knows_growth(&self) -> bool {
        self.growth.is_some() || self.number(R_MEDIAN.key).is_some()
    }

    /// The first state and the shape fall back on the settings.
    pub fn model(&self, given: &Given, name: &str, mut history: History) -> Result<Model, MethodError> {
        let is_common = |key: &str| [START_MEDIAN.key, START_SPREAD.key, LEAST_ERROR.key].contains(&key);
        let number = |key: &str| {
            self.number(key).or_else(|| given.optional_number(Some(key).filter(|it| is_common(it))?))
        };
        let shape = self.number(SHAPES.key).unwrap_or(settings::shape(given)?);
        settings::remove_creep(&mut history, given)?;
        match settings::model(history, Stated { number: &number, growth: self.growth, fishers: None, shape })
        {
            Ok((model, _)) => Ok(model),
            Err(error) => unsuitable(format!("{name}: {error}")),
        }
    }
}

/// The warnings on one part's data, under its name.
pub fn warnings_of(name: &str, history: &History) -> Vec<Check> {
    let warnings = history.checks.iter().filter(|it| it.level == Level::Warning);
    warnings.map(|it| Check::warning(format!("{name}: {}", it.text))).collect()
}
