//! Numbers read from a table within bounds, and the naming of what was left out.

use std::collections::BTreeSet;
use std::fmt::Display;

use super::{Column, MethodError};
use crate::report::Check;
use crate::report::numbers::{counted, readable};
use crate::tables::{Table, listing};

/// A list cut short after a dozen.
pub fn some_of(items: &[impl Display]) -> String {
    listing(items, 12)
}

pub fn left_out(rows: &BTreeSet<usize>, lack: &str) -> Option<Check> {
    let (amount, rows) = (counted(rows.len(), "row"), rows.iter().collect::<Vec<_>>());
    (!rows.is_empty())
        .then(|| Check::warning(format!("Left out {amount} with no {lack}: {}.", some_of(&rows))))
}

/// A number that is missing, or from zero to `most`.
pub fn amount(table: &Table, row: usize, column: usize, most: f64) -> Result<Option<f64>, MethodError> {
    let refusal =
        |cause| Err(MethodError::at(table, row, column, format!("{} {cause}", table.text(row, column))));
    match table.number(row, column)? {
        Some(value) if value < 0.0 => refusal("is below zero"),
        Some(value) if value > most => {
            refusal("is too large to be right; leave the cell empty if it is unknown")
        }
        value => Ok(value),
    }
}

/// A number from `low` to `high`. It is `None` only where an optional column is absent or blank.
pub fn bounded(
    table: &Table,
    row: usize,
    column: &Column,
    low: f64,
    high: f64,
) -> Result<Option<f64>, MethodError> {
    let Some(at) = column.find(table) else { return Ok(None) };
    if !column.optional {
        table.required_number(row, at)?;
    }
    blank_or_within(table, row, Some(at), (low, high))
}

/// The same for a column that is known by its position, if the table has it.
pub fn blank_or_within(
    table: &Table,
    row: usize,
    column: Option<usize>,
    (low, high): (f64, f64),
) -> Result<Option<f64>, MethodError> {
    let Some(column) = column else { return Ok(None) };
    match table.number(row, column)? {
        Some(value) if !(low..=high).contains(&value) => {
            let cause =
                format!("must be from {} to {}, not {}", readable(low), readable(high), readable(value));
            Err(MethodError::at(table, row, column, cause))
        }
        value => Ok(value),
    }
}
