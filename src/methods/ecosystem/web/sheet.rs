//! Reading one of a method's several tables, with errors that say which, and finding groups by name.

use crate::methods::{Column, Given, MethodError, TableNeed};
use crate::report::numbers::{listed, readable};
use crate::tables::{Table, fold};

/// The least and the greatest that a cell may hold.
pub type Bounds = (f64, f64);
pub const AMOUNT: Bounds = (0.0, 1e12);
pub const SHARE_OF_ONE: Bounds = (0.0, 1.0);

#[derive(Clone, Copy)]
pub struct Sheet<'a> {
    pub table: &'a Table,
    key: &'static str,
}

impl<'a> Sheet<'a> {
    pub fn new(table: &'a Table, need: &TableNeed) -> Self {
        Self { table, key: need.key }
    }

    pub fn of(given: &'a Given, need: &TableNeed) -> Result<Self, MethodError> {
        Ok(Self::new(given.table(need.key)?, need))
    }

    pub fn rows(self) -> std::ops::Range<usize> {
        0..self.table.len()
    }

    pub fn fault(self, row: usize, column: usize, cause: &str) -> MethodError {
        MethodError::at(self.table, row, column, format!("in the {} table, {cause}", self.key))
    }

    /// For a column that the table's declaration makes sure of.
    pub fn column(self, column: &Column) -> usize {
        column.find(self.table).unwrap_or(0)
    }

    pub fn text(self, row: usize, column: Option<usize>) -> &'a str {
        column.map_or("", |column| self.table.text(row, column).trim())
    }

    /// A cell that holds a word or a code, in one spelling: `1.0` gives `1`, and `NA` nothing.
    /// A bare symbol, such as a tick, stays as it is, so that it is not taken for an empty cell.
    pub fn word(self, row: usize, column: Option<usize>) -> String {
        match column.map_or(Ok(None), |column| self.table.number(row, column)) {
            Ok(code) => code.map_or_else(String::new, |code| code.to_string()),
            Err(_) => match fold(self.text(row, column)) {
                word if word.is_empty() => self.text(row, column).into(),
                word => word,
            },
        }
    }

    pub fn cell(
        self,
        row: usize,
        column: Option<usize>,
        (low, high): Bounds,
    ) -> Result<Option<f64>, MethodError> {
        let Some(column) = column else { return Ok(None) };
        match self.table.number(row, column)? {
            Some(value) if !(low..=high).contains(&value) => {
                let cause =
                    format!("{} is not from {} to {}", readable(value), readable(low), readable(high));
                Err(self.fault(row, column, &cause))
            }
            Some(value) if value != 0.0 && value.abs() < 1e-30 => {
                Err(self.fault(row, column, "this number is too small to work with; write 0"))
            }
            value => Ok(value),
        }
    }

    pub fn number(self, row: usize, column: &Column, bounds: Bounds) -> Result<Option<f64>, MethodError> {
        self.cell(row, column.find(self.table), bounds)
    }

    pub fn needed(self, row: usize, column: usize, bounds: Bounds) -> Result<f64, MethodError> {
        self.cell(row, Some(column), bounds)?
            .ok_or_else(|| self.fault(row, column, "a number is needed here"))
    }

    /// The position among `names` of the one in a cell.
    pub fn named(self, row: usize, column: usize, names: &Names) -> Result<usize, MethodError> {
        names.position(self.text(row, Some(column))).map_err(|cause| self.fault(row, column, &cause))
    }

    /// The positions among `names` of those in a cell that lists one or more.
    pub fn all_named(self, row: usize, column: usize, names: &Names) -> Result<Vec<usize>, MethodError> {
        let text = self.text(row, Some(column));
        let parts = Some(names.split(text)).filter(|parts| !parts.is_empty()).unwrap_or(vec![text]);
        parts
            .iter()
            .map(|part| names.position(part).map_err(|cause| self.fault(row, column, &cause)))
            .collect()
    }
}

pub struct Names {
    kind: &'static str,
    written: Vec<String>,
    folded: Vec<String>,
}

impl Names {
    pub fn new(kind: &'static str, names: &mut dyn Iterator<Item = &str>) -> Self {
        let written: Vec<String> = names.map(String::from).collect();
        Self { kind, folded: written.iter().map(|name| fold(name)).collect(), written }
    }

    /// Case, spacing and punctuation count only where they alone tell two apart, as `cod <40` from `cod >40`.
    pub fn find(&self, name: &str) -> Option<usize> {
        self.written.iter().position(|it| it.eq_ignore_ascii_case(name)).or_else(|| {
            let name = fold(name);
            let first = self.folded.iter().position(|it| !name.is_empty() && *it == name)?;
            (!self.folded[first + 1..].contains(&name)).then_some(first)
        })
    }

    /// The names in a list such as `reef;seagrass`. One name that has such a mark in it stays whole.
    pub fn split<'t>(&self, text: &'t str) -> Vec<&'t str> {
        let is_whole = self.find(text).is_some();
        let parts = text.split(|mark| !is_whole && [';', ',', '|', '+'].contains(&mark));
        parts.map(str::trim).filter(|part| !part.is_empty() && *part != "NA").collect()
    }

    pub fn position(&self, name: &str) -> Result<usize, String> {
        self.find(name).ok_or_else(|| {
            let known = match self.written.len() {
                1..=12 => format!("; there are {}", listed(&self.written)),
                _ => String::new(),
            };
            format!(
                "\"{}\" is not the name of a {}{known}",
                name.chars().take(60).collect::<String>(),
                self.kind
            )
        })
    }
}
