//! A stock's yearly catches and abundance indices, joined by year.

mod indices;

use std::borrow::Cow;
use std::collections::BTreeSet;

#[cfg(test)]
pub use indices::Observation;
pub use indices::{Index, SURVEY_WORDS, error_columns};

use super::columns::{check_one_unit, family};
use super::request::unsuitable;
use super::{Column, Given, Kind, MethodError, Setting};
use crate::report::Check;
use crate::report::numbers::{listed, readable};
use crate::tables::{ColumnKind, Gaps, Table, fold};

pub const YEARS: std::ops::RangeInclusive<usize> = 3..=200;
const STOCK_NAMES: &[&str] = &["stock", "ground"];

pub const YEAR: Column = Column::needed(&["year"], "The year");
pub const CATCH: Column = Column::needed(
    &["catch", "catch_*", "total", "tot"],
    "The year's catch; catch_trap, catch_line and so on are added up",
);
pub const STOCK: Setting =
    Setting::new("stock", "Stock", Kind::Text, "Which to assess, where a column \"stock\" names several.");
pub const CATCH_SCALE: Setting = Setting::new(
    "catch_scale",
    "Multiply catches by",
    Kind::Number(1e-9, 1e12),
    "To reach the project's catch unit: 1000 for a table in tonnes and a project in kg.",
)
.default("1");

#[derive(Clone, Debug, Default)]
pub struct History {
    pub first_year: i32,
    pub catches: Vec<f64>,
    pub indices: Vec<Index>,
    pub unit: String,
    pub checks: Vec<Check>,
}

/// The rows of the chosen stock.
fn own_rows<'a>(given: &'a Given, key: &str) -> Result<Cow<'a, Table>, MethodError> {
    let (table, wanted) = (given.table(key)?, given.text(STOCK.key));
    let column =
        table.column(STOCK_NAMES).filter(|it| table.kind(*it) == ColumnKind::Text || !wanted.is_empty());
    let Some(column) = column else { return Ok(Cow::Borrowed(table)) };
    let names: BTreeSet<&str> = (0..table.len()).map(|row| table.text(row, column)).collect();
    let own = table.filtered(&|row| fold(table.text(row, column)) == fold(wanted));
    match wanted {
        "" if names.len() < 2 => Ok(Cow::Borrowed(table)),
        _ if !wanted.is_empty() && !own.is_empty() => Ok(Cow::Owned(own)),
        _ => unsuitable(format!(
            "set \"stock\" to one of the table's {}, such as {}",
            names.len(),
            listed(&names.into_iter().take(8).collect::<Vec<_>>())
        )),
    }
}

pub fn catch_columns(table: &Table) -> Vec<usize> {
    let members = family(table, "catch");
    let total = members.iter().find(|it| it.0.is_empty()).map(|it| it.1).or(table.column(&["total", "tot"]));
    total.map_or_else(|| members.iter().map(|it| it.1).collect(), |total| vec![total])
}

impl History {
    /// The catches of the table `series`. The method must declare [`STOCK`] and [`CATCH_SCALE`].
    pub fn of_catches(given: &Given) -> Result<Self, MethodError> {
        let (table, scale) = (own_rows(given, "series")?, given.number(CATCH_SCALE.key)?);
        let (year, columns) = (table.required_column(YEAR.names)?, catch_columns(&table));
        check_one_unit(&table, &columns)?;
        let gears = columns.iter().map(|column| table.series(year, *column, Gaps::Refused));
        let gears = gears.collect::<Result<Vec<_>, _>>()?;
        let years = || gears.iter().flat_map(|gear| &gear.points).map(|point| point.year);
        let (first_year, last) = (years().min().unwrap_or(0), years().max().unwrap_or(0));
        if !YEARS.contains(&((last - first_year + 1) as usize)) {
            let (least, most) = YEARS.into_inner();
            return unsuitable(format!(
                "the catches run from {first_year} to {last}; this method takes {least} to {most} years"
            ));
        }
        let mut history = Self { first_year, ..Self::default() };
        for year in first_year..=last {
            match gears.iter().filter_map(|gear| gear.in_year(year)).reduce(|sum, catch| sum + catch) {
                Some(catch) => history.catches.push(catch * scale),
                None => return unsuitable(format!("the year {year} has no catch (write 0 if it was none)")),
            }
        }
        for (gear, column) in gears.iter().zip(&columns) {
            if gear.points.len() < history.catches.len() {
                let name = &table.headers()[*column];
                history.warn(format!(
                    "\"{name}\" covers only some of the years, and was taken as 0 in the rest."
                ));
            } else if !gear.blank_years.is_empty() {
                let text = format!("Rows outside {first_year} to {last} have no catch, and were left out.");
                history.checks.push(Check::note(text));
            }
        }
        match history.largest_catch() {
            0.0 => return unsuitable("every catch is zero"),
            1e-12..1e18 => {}
            largest => {
                return unsuitable(format!("the largest catch is {}; check its unit", readable(largest)));
            }
        }
        // In `Catch (trap)` and `Catch (line)` the brackets hold no unit.
        let is_shared = |unit: &&str| columns.iter().filter_map(|it| table.unit(*it)).all(|it| it == *unit);
        history.unit = match &given.request.fishery {
            Some(fishery) => fishery.catch_unit.clone(),
            None => table.unit(columns[0]).filter(is_shared).filter(|_| scale == 1.0).unwrap_or("").into(),
        };
        Ok(history)
    }

    pub fn warn(&mut self, text: String) {
        self.checks.push(Check::warning(text));
    }

    pub fn step(&self, year: i32) -> Option<usize> {
        usize::try_from(year - self.first_year).ok().filter(|step| *step < self.catches.len())
    }

    pub fn year(&self, step: usize) -> i32 {
        self.first_year + step as i32
    }

    pub fn last_year(&self) -> i32 {
        self.year(self.catches.len() - 1)
    }

    pub fn last_catch(&self) -> f64 {
        self.catches[self.catches.len() - 1]
    }

    pub fn largest_catch(&self) -> f64 {
        self.catches.iter().copied().fold(0.0, f64::max)
    }

    /// The unit of a yield.
    pub fn a_year(&self) -> String {
        format!("{} a year", self.unit).trim().into()
    }
}
