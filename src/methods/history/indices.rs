//! A stock's abundance indices and their errors, from whichever tables hold them.

use super::{History, STOCK_NAMES, YEAR, catch_columns, own_rows};
use crate::methods::columns::{family, name_in};
use crate::methods::request::unsuitable;
use crate::methods::{Given, MethodError};
use crate::report::numbers::{listed, readable};
use crate::tables::{ColumnKind, Gaps, Table, fold};

const MOST_INDICES: usize = 30;
pub const SURVEY_WORDS: [&str; 3] = ["survey", "census", "acoustic"];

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

/// The columns that hold something, other than the year and the stock.
fn value_columns(table: &Table) -> Vec<usize> {
    let keys = [table.column(YEAR.names), table.column(STOCK_NAMES)];
    let holds = |it: &usize| {
        !keys.contains(&Some(*it)) && table.is_named(*it) && table.kind(*it) != ColumnKind::Empty
    };
    (0..table.headers().len()).filter(holds).collect()
}

/// Columns of errors: the name of the index that each belongs to, the column, and whether it holds CVs.
pub fn error_columns(table: &Table) -> Vec<(String, usize, bool)> {
    let of = |word: &'static str| family(table, word).into_iter().map(move |it| (it.0, it.1, word == "cv"));
    ["se", "sd", "cv"].into_iter().flat_map(of).collect()
}

impl History {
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
}
