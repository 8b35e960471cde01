//! A table of results.

use std::fmt;

use serde::{Deserialize, Serialize};
use serde_json::Value;

use super::numbers::significant;
use crate::tables::{Cell, Table};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct ResultTable {
    /// The name in JSON output.
    pub key: String,
    pub title: String,
    /// Each column's name in JSON output, and its heading for the reader.
    pub columns: Vec<(String, String)>,
    pub rows: Vec<Vec<Entry>>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Entry {
    Missing,
    Number(f64),
    /// A year or a count, shown with all its digits.
    Whole(i32),
    Text(String),
}

impl Entry {
    pub fn count(count: usize) -> Self {
        Self::Whole(count as i32)
    }
}

impl ResultTable {
    pub fn new(key: &str, title: &str, columns: &[(&str, &str)], rows: Vec<Vec<Entry>>) -> Self {
        let columns = columns.iter().map(|(key, label)| ((*key).into(), (*label).into())).collect();
        Self { key: key.into(), title: title.into(), columns, rows }
    }

    pub fn is_numeric(&self, column: usize) -> bool {
        self.rows.iter().any(|row| matches!(row.get(column), Some(Entry::Number(_) | Entry::Whole(_))))
    }

    /// One object a row.
    pub fn to_json(&self) -> Value {
        let value = |entry: &Entry| match entry {
            Entry::Missing => Value::Null,
            Entry::Number(number) => (*number).into(),
            Entry::Whole(number) => (*number).into(),
            Entry::Text(text) => text.as_str().into(),
        };
        let object = |row: &Vec<Entry>| {
            self.columns
                .iter()
                .zip(row)
                .map(|((key, _), entry)| (key.clone(), value(entry)))
                .collect::<Value>()
        };
        self.rows.iter().map(object).collect()
    }

    /// For export to a spreadsheet, with every digit.
    pub fn to_table(&self) -> Table {
        let cell = |entry: &Entry| match entry {
            Entry::Missing => Cell::Missing,
            Entry::Number(number) => Cell::Number(*number),
            Entry::Whole(number) => Cell::Number((*number).into()),
            Entry::Text(text) => Cell::Text(text.clone()),
        };
        let headers = self.columns.iter().map(|(_, label)| label.clone()).collect();
        Table::new(headers, self.rows.iter().map(|row| row.iter().map(cell).collect()).collect())
    }
}

impl From<f64> for Entry {
    fn from(number: f64) -> Self {
        if number.is_finite() { Self::Number(number) } else { Self::Missing }
    }
}

impl From<Option<f64>> for Entry {
    fn from(number: Option<f64>) -> Self {
        number.map_or(Self::Missing, Self::from)
    }
}

impl From<&str> for Entry {
    fn from(text: &str) -> Self {
        Self::Text(text.into())
    }
}

impl fmt::Display for Entry {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::Missing => Ok(()),
            Self::Number(number) => {
                out.write_str(&significant(*number, if number.abs() >= 1000.0 { 4 } else { 3 }))
            }
            Self::Whole(number) => write!(out, "{number}"),
            Self::Text(text) => out.write_str(text),
        }
    }
}
