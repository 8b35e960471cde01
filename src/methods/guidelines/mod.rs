//! Simple decision guidelines (Pestal 2004): objectives, an in-season projection, and a manager's judgement
//! put into two tables.

pub mod objectives;
pub mod scenarios;
mod season;
pub mod status;
#[cfg(test)]
mod tests;
mod weeks;

use super::{Given, Kind, Method, MethodError, Setting};
use crate::numerics::summary::sorted;
use crate::report::ResultTable;
use crate::tables::{Table, fold};

pub const METHODS: &[&Method] = &[&objectives::METHOD, &season::METHOD, &scenarios::METHOD, &status::METHOD];

const FAMILY: &str = "Simple decision guidelines";
const MOST_GRADES: usize = 8;
const GRADES: Setting = Setting::new(
    "grades",
    "Grades of status",
    Kind::Text,
    "Their names, the best first, with commas between. Left empty: A, B, C, D.",
);
const BOUNDS: Setting = Setting::new(
    "bounds",
    "Totals that part the grades",
    Kind::Text,
    "With colons between, as 3500:5500:8000. Left empty, past seasons fall evenly among the grades.",
)
.example("3500:5500:8000");

/// Whether two names are one, whatever their case and spacing.
fn is_same(first: &str, second: &str) -> bool {
    first == second || !fold(first).is_empty() && fold(first) == fold(second)
}

/// The totals that part the grades, lowest first; none if they are not set.
fn bounds(given: &Given) -> Result<Vec<f64>, MethodError> {
    let (one, mut bounds) = (Setting { kind: Kind::Number(0.0, 1e12), ..BOUNDS }, Vec::new());
    for text in given.text(BOUNDS.key).split([':', ';']).filter(|text| !text.trim().is_empty()) {
        bounds.extend(one.read(text.trim())?);
    }
    if bounds.len() >= MOST_GRADES {
        let cause = format!("can give at most {} totals", MOST_GRADES - 1);
        return Err(MethodError::Setting { key: BOUNDS.key, label: BOUNDS.label, cause });
    }
    Ok(sorted(bounds))
}

/// The best first.
fn grades(given: &Given) -> Result<Vec<String>, MethodError> {
    let typed = given.text(GRADES.key).split([',', ';', ':']).map(str::trim).filter(|name| !name.is_empty());
    let (mut names, bounds): (Vec<String>, _) = (typed.map(String::from).collect(), bounds(given)?.len());
    if names.is_empty() {
        names.extend(('A'..='Z').take(if bounds == 0 { 4 } else { bounds + 1 }).map(String::from));
    }
    let repeats = |at: usize| names[..at].iter().any(|it| it.to_lowercase() == names[at].to_lowercase());
    let cause = if !(2..=MOST_GRADES).contains(&names.len()) || (0..names.len()).any(repeats) {
        format!("must give 2 to {MOST_GRADES} different names, with commas between")
    } else if bounds > 0 && bounds + 1 != names.len() {
        format!("has {} names, which need {} bounds and not {bounds}", names.len(), names.len() - 1)
    } else {
        return Ok(names);
    };
    Err(MethodError::Setting { key: GRADES.key, label: GRADES.label, cause })
}

fn at_most(table: &Table, most: usize, rows: &str) -> Result<(), MethodError> {
    match table.len() {
        0 => Err(MethodError::Unsuitable(format!("the table has no {rows}"))),
        count if count > most => {
            Err(MethodError::Unsuitable(format!("the table has {count} {rows}, and the limit is {most}")))
        }
        _ => Ok(()),
    }
}

/// A cell that is blank, or holds an amount.
fn amount(table: &Table, row: usize, column: usize) -> Result<Option<f64>, MethodError> {
    match table.number(row, column)? {
        Some(value) if value != 0.0 && !(1e-9..=1e12).contains(&value) => {
            Err(MethodError::at(table, row, column, "is below zero, or too small or large to be right"))
        }
        value => Ok(value),
    }
}

/// A table with a further column for each grade, known in JSON by `prefix` and the grade.
fn with_grades(mut table: ResultTable, grades: &[String], prefix: &str, heading: &str) -> ResultTable {
    table
        .columns
        .extend(grades.iter().map(|grade| (format!("{prefix}_{grade}"), format!("{heading} {grade}"))));
    table
}
