//! A stock's yearly catches and abundance indices, joined by year.

use std::borrow::Cow;
use std::collections::BTreeSet;

use super::columns::{check_one_unit, family, name_in};
use super::{Column, Given, Kind, MethodError, Setting};
use crate::report::Check;
use crate::report::numbers::{listed, readable};
use crate::tables::{ColumnKind, Gaps, Table, fold};

pub const YEARS: std::ops::RangeInclusive<usize> = 3..=200;
const MOST_INDICES: usize = 30;
const STOCK_NAMES: &[&str] = &["stock", "ground"];
pub const SURVEY_WORDS: [&str; 3] = ["survey", "census", "acoustic"];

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

#[derive(Clone, Debug)]
pub struct Index {
    pub label: String,
    /// The heading without the word "index".
    pub name: String,
    /// In order of year; never empty.
    pub points: Vec<Observation>,
}

#[derive(Clone, Copy, Debug)]
pub struct Observation {
    /// Years since the first catch.
    pub step: usize,
    pub log_value: f64,
    /// Of `log_value`; zero where none was given.
    pub variance: f64,
}

impl Index {
    pub fn is_survey(&self) -> bool {
        SURVEY_WORDS.iter().any(|word| fold(&self.label).contains(word))
    }
}

pub fn unsuitable<T>(text: impl Into<String>) -> Result<T, MethodError> {
    Err(MethodError::Unsuitable(text.into()))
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

/// The columns that hold something, other than the year and the stock.
fn value_columns(table: &Table) -> Vec<usize> {
    let keys = [table.column(YEAR.names), table.column(STOCK_NAMES)];
    let holds = |it: &usize| {
        !keys.contains(&Some(*it)) && table.is_named(*it) && table.kind(*it) != ColumnKind::Empty
    };
    (0..table.headers().len()).filter(holds).collect()
}

pub fn catch_columns(table: &Table) -> Vec<usize> {
    let members = family(table, "catch");
    let total = members.iter().find(|it| it.0.is_empty()).map(|it| it.1).or(table.column(&["total", "tot"]));
    total.map_or_else(|| members.iter().map(|it| it.1).collect(), |total| vec![total])
}

/// Columns of errors: the name of the index that each belongs to, the column, and whether it holds CVs.
pub fn error_columns(table: &Table) -> Vec<(String, usize, bool)> {
    let of = |word: &'static str| family(table, word).into_iter().map(move |it| (it.0, it.1, word == "cv"));
    ["se", "sd", "cv"].into_iter().flat_map(of).collect()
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

    /// Also the indices beside the catches, and those of any tables `indices` and `errors`, as JABBA lays them out.
    pub fn with_indices(given: &Given) -> Result<Self, MethodError> {
        let mut history = Self::of_catches(given)?;
        let optional = |key| given.request.tables.contains_key(key).then(|| own_rows(given, key)).transpose();
        let (series, further, errors) =
            (own_rows(given, "series")?, optional("indices")?, optional("errors")?);
        let mut unused_errors = errors.as_deref().map_or(Vec::new(), value_columns);
        for (table, is_all_indices) in [(Some(&series), false), (further.as_ref(), true)] {
            let Some(table) = table else { continue };
            let own_errors = error_columns(table);
            let named: Vec<_> =
                ["index", "cpue"].iter().chain(&SURVEY_WORDS).flat_map(|word| family(table, word)).collect();
            let name_of = |column: usize| match named.iter().find(|it| it.1 == column) {
                Some((name, _)) if !name.is_empty() => name.clone(),
                _ => name_in(&table.headers()[column]),
            };
            let is_index = |column: &usize| {
                let is_error = own_errors.iter().any(|it| it.1 == *column);
                named.iter().any(|it| it.1 == *column) || (is_all_indices && !is_error)
            };
            let (columns, mut unused): (Vec<usize>, Vec<usize>) =
                value_columns(table).into_iter().partition(is_index);
            for &column in &columns {
                let (name, label) = (name_of(column), &table.headers()[column]);
                let is_own = |other: &str| other == name || other == name_in(label);
                let beside =
                    own_errors.iter().find(|it| is_own(&it.0) || (it.0.is_empty() && columns.len() == 1));
                let apart = errors.as_deref().and_then(|errors| {
                    let marked =
                        error_columns(errors).into_iter().find(|it| is_own(&it.0)).map(|it| (it.1, it.2));
                    let (at, is_cv) = marked.or(errors.column(&[label, &name]).map(|at| (at, false)))?;
                    Some((errors, at, is_cv))
                });
                unused.retain(|it| beside.is_none_or(|own| own.1 != *it));
                unused_errors.retain(|it| apart.is_none_or(|own| own.1 != *it));
                history.add_index(
                    table,
                    column,
                    name.clone(),
                    apart.or(beside.map(|it| (&**table, it.1, it.2))),
                )?;
            }
            unused.retain(|it| is_all_indices || !catch_columns(table).contains(it));
            // An index other than a survey is likely to be the same catch rate again.
            if !is_all_indices && history.indices.iter().all(Index::is_survey) {
                let used = history.add_catch_rates(table)?;
                unused.retain(|it| !used.contains(it));
            }
            history.name_unused(
                table,
                &unused,
                "An index's heading starts with \"index\", and its errors' with \"se\" or \"cv\".",
            );
        }
        if let Some(errors) = &errors {
            history.name_unused(errors, &unused_errors, "No index has the same heading as these errors.");
        }
        match history.indices.len() {
            0 => unsuitable(
                "no index of the stock falls in the years of catch: add a column \"index\", or use catch-only",
            ),
            1..=MOST_INDICES => Ok(history),
            count => unsuitable(format!("there are {count} indices; the limit is {MOST_INDICES}")),
        }
    }

    pub fn warn(&mut self, text: String) {
        self.checks.push(Check::warning(text));
    }

    fn name_unused(&mut self, table: &Table, columns: &[usize], hint: &str) {
        let names: Vec<&str> = columns.iter().map(|column| table.headers()[*column].as_str()).collect();
        if !names.is_empty() {
            self.warn(format!("Not used: {}. {hint}", listed(&names)));
        }
    }

    /// An index for each column of effort that has its own catch. Returns the columns used.
    fn add_catch_rates(&mut self, table: &Table) -> Result<Vec<usize>, MethodError> {
        let (year, catches, mut used) =
            (table.required_column(YEAR.names)?, family(table, "catch"), Vec::new());
        for (gear, effort) in
            family(table, "effort").into_iter().filter(|it| table.kind(it.1) != ColumnKind::Empty)
        {
            let Some((_, catch)) = catches.iter().find(|it| it.0 == gear) else { continue };
            let (caught, efforts) =
                (table.series(year, *catch, Gaps::Allowed)?, table.series(year, effort, Gaps::Allowed)?);
            let rates = efforts
                .points
                .iter()
                .filter_map(|it| Some((it.year, caught.in_year(it.year)? / it.value, 0.0)));
            let label = format!("Catch rate {gear}");
            self.keep_index(label.trim(), name_in(&label), rates.collect());
            used.extend([*catch, effort]);
        }
        Ok(used)
    }

    pub fn add_index(
        &mut self,
        table: &Table,
        column: usize,
        name: String,
        errors: Option<(&Table, usize, bool)>,
    ) -> Result<(), MethodError> {
        let read =
            |table: &Table, column| table.series(table.required_column(YEAR.names)?, column, Gaps::Allowed);
        let (label, series) = (&table.headers()[column], read(table, column)?);
        if let Some(point) =
            series.points.iter().find(|it| it.value > 0.0 && !(1e-30..1e30).contains(&it.value))
        {
            let cause = format!("{} is too extreme for an index", readable(point.value));
            return Err(MethodError::Cell { row: point.row, column: label.clone(), cause });
        }
        let mut points: Vec<_> = series.points.iter().map(|it| (it.year, it.value, 0.0)).collect();
        if let Some((table, column, is_cv)) = errors.filter(|it| it.0.kind(it.1) != ColumnKind::Empty) {
            let errors = read(table, column)?;
            let largest = errors.points.iter().map(|it| it.value).fold(0.0, f64::max);
            if let Some(point) = errors.points.iter().find(|it| it.value > 3.0) {
                let cause =
                    format!("{} is too large for an error on the log scale; write 20% as 0.2", point.value);
                return Err(MethodError::Cell {
                    row: point.row,
                    column: table.headers()[column].clone(),
                    cause,
                });
            }
            if points.iter().any(|point| errors.in_year(point.0).is_none()) {
                self.warn(format!(
                    "Some years of \"{label}\" have no error, and were given its largest, {largest}."
                ));
            }
            for point in &mut points {
                let square = errors.in_year(point.0).unwrap_or(largest).powi(2);
                point.2 = if is_cv { square.ln_1p() } else { square };
            }
        }
        self.keep_index(label, name, points);
        Ok(())
    }

    /// From `(year, value, variance)`.
    pub fn keep_index(&mut self, label: &str, name: String, values: Vec<(i32, f64, f64)>) {
        let (mut points, mut outside, mut zeros) = (Vec::new(), Vec::new(), Vec::new());
        for (year, value, variance) in values {
            match self.step(year) {
                Some(step) if value.ln().is_finite() => {
                    points.push(Observation { step, log_value: value.ln(), variance })
                }
                Some(_) => zeros.push(year.to_string()),
                None => outside.push(year.to_string()),
            }
        }
        for (years, why) in
            [(zeros, "a zero has no logarithm"), (outside, "it lies outside the years of catch")]
        {
            if !years.is_empty() {
                self.warn(format!("\"{label}\" for {} was left out: {why}.", listed(&years)));
            }
        }
        let is_same = |other: &Index| {
            let values =
                |points: &[Observation]| points.iter().map(|it| (it.step, it.log_value)).collect::<Vec<_>>();
            values(&other.points) == values(&points)
        };
        if self.indices.iter().any(is_same) {
            self.warn(format!("\"{label}\" repeats another index, and was not counted again."));
        } else if !points.is_empty() {
            self.indices.push(Index { label: label.into(), name, points });
        }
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
