//! Stocks from a table of draws.

use super::Source;
use super::parameter::{B_INF, B_NOW, Q, R};
use super::projection::Stock;
use super::source::SourceTableError;
use crate::numerics::random::{resample, stream};
use crate::tables::{Table, TableError};

const WEIGHTED_PICKS: usize = 100_000;

pub enum DrawsError {
    Table(TableError),
    Source(SourceTableError),
    /// At these positions in the table.
    OutOfBounds {
        row: usize,
        column: usize,
        cause: String,
    },
}

/// Stocks that count equally: one a row, or picks by the rows' weights if they have any. `effort` is a year's.
/// `fault` says what is wrong, if anything, with a value of the parameter so named.
pub fn read_stocks(
    table: &Table,
    effort: f64,
    seed: u64,
    fault: &dyn Fn(&str, f64) -> Option<String>,
) -> Result<Vec<Stock>, DrawsError> {
    let mut columns = Vec::new();
    for name in [B_NOW, R, B_INF, Q] {
        let column = table.required_column(&[name]).map_err(DrawsError::Table)?;
        for row in 0..table.len() {
            if let Some(cause) = fault(name, table.required_number(row, column).map_err(DrawsError::Table)?) {
                return Err(DrawsError::OutOfBounds { row, column, cause });
            }
        }
        columns.push((name.to_owned(), column));
    }
    let source = Source::from_columns("", table, &columns).map_err(DrawsError::Source)?;
    let stocks: Vec<Stock> =
        source.points().map(|it| Stock::new(it[0], it[1], it[2], it[3] * effort)).collect();
    if source.weights.is_empty() {
        return Ok(stocks);
    }
    let picks = resample(&source.weights, WEIGHTED_PICKS, &mut stream(seed, "weights", 0));
    Ok(picks.into_iter().map(|at| stocks[at]).collect())
}
