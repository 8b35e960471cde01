use serde::{Deserialize, Serialize};

use super::column::{ColumnKind, ColumnSummary, Format, Look, Tally};
use super::date::{self, Date, DateReading};
use super::error::{Place, TableError, excerpt};
use super::names;
use super::number::{self, NumberError, Reading};
use super::row::Row;
use super::warning::TableWarning;

#[derive(Clone, Debug, PartialEq)]
pub enum Cell {
    Missing,
    Number(f64),
    Text(String),
}

impl From<f64> for Cell {
    fn from(value: f64) -> Self {
        Self::Number(value)
    }
}

impl From<Option<f64>> for Cell {
    fn from(value: Option<f64>) -> Self {
        value.map_or(Self::Missing, Self::Number)
    }
}

impl From<&str> for Cell {
    fn from(text: &str) -> Self {
        Self::Text(text.into())
    }
}

impl From<String> for Cell {
    fn from(text: String) -> Self {
        Self::Text(text)
    }
}

/// Named columns of raw cells. Rows and columns are indexed from 0; a cell outside the table is empty.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Table {
    pub(super) headers: Vec<String>,
    #[serde(default)]
    pub(super) formats: Vec<Format>,
    pub(super) rows: Vec<Row>,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub(super) warnings: Vec<TableWarning>,
}

static PLAIN: Format = Format { decimal: None, date_order: None, text: false, missing: Vec::new() };

impl Table {
    /// A table for output. Text stays text, and a number that is not finite is missing.
    pub fn new(headers: Vec<String>, rows: Vec<Vec<Cell>>) -> Table {
        let mut formats = vec![Format::default(); headers.len()];
        let mut packed = |(cells, number): (Vec<Cell>, usize)| {
            let mut row = Row::new(number);
            for (cell, format) in cells.iter().zip(&mut formats) {
                match cell {
                    Cell::Missing => row.push(""),
                    Cell::Number(value) => row.push_number(*value),
                    Cell::Text(text) => {
                        format.text |= !text.is_empty();
                        row.push(text);
                    }
                }
            }
            row
        };
        let rows = rows.into_iter().zip(2..).map(&mut packed).collect();
        Table { headers, formats, rows, warnings: Vec::new() }
    }

    pub fn headers(&self) -> &[String] {
        &self.headers
    }

    pub fn len(&self) -> usize {
        self.rows.len()
    }

    pub fn is_empty(&self) -> bool {
        self.rows.is_empty()
    }

    pub fn warnings(&self) -> &[TableWarning] {
        &self.warnings
    }

    /// The column with one of these names, whatever its case, spacing, accents or unit, or with a synonym.
    pub fn column(&self, names: &[&str]) -> Option<usize> {
        names::find(&self.headers, names)
    }

    /// As `column`, with an error that lists the columns there are.
    pub fn required_column(&self, names: &[&str]) -> Result<usize, TableError> {
        self.column(names).ok_or_else(|| TableError::NoColumn {
            name: names.first().copied().unwrap_or_default().into(),
            found: self.headers.iter().map(|header| excerpt(header)).collect(),
        })
    }

    /// False for a column that the header leaves blank, such as the row numbers that R and pandas write.
    pub fn is_named(&self, column: usize) -> bool {
        let is_made_up =
            |name: &String| self.warnings.contains(&TableWarning::Unnamed { column: name.clone() });
        self.headers.get(column).is_some_and(|name| !name.is_empty() && !is_made_up(name))
    }

    /// The `mm` of `Length (mm)` or `length_mm`.
    pub fn unit(&self, column: usize) -> Option<&str> {
        names::split_unit(self.headers.get(column)?).1
    }

    /// The row's number as the user sees it in the file.
    pub fn row_number(&self, row: usize) -> usize {
        self.rows.get(row).map_or(row + 2, |row| row.number)
    }

    pub fn place(&self, row: usize, column: usize) -> Place {
        Place {
            row: self.row_number(row),
            column: excerpt(self.headers.get(column).map_or("", String::as_str)),
        }
    }

    /// The cell as it was written.
    pub fn text(&self, row: usize, column: usize) -> &str {
        self.rows.get(row).map_or("", |row| row.get(column))
    }

    /// Whether the cell is empty, `NA`, a dash, or a code such as -999.
    pub fn is_missing(&self, row: usize, column: usize) -> bool {
        let look = self.look(row, column);
        look.is_missing() || look.is_number() && self.number(row, column) == Ok(None)
    }

    /// `None` is a missing value, which is never zero.
    pub fn number(&self, row: usize, column: usize) -> Result<Option<f64>, TableError> {
        let (format, text) = (self.format(column), self.text(row, column));
        let value = match self.look(row, column) {
            Look::Missing | Look::Placeholder => return Ok(None),
            Look::Number(Reading::Certain { value, .. }) => value,
            _ => number::read_number(text, format.decimal).map_err(|error| {
                let (place, text) = (self.place(row, column), excerpt(text));
                match error {
                    NumberError::Ambiguous { with_point, with_comma, .. } => {
                        TableError::AmbiguousNumber { place, text, with_point, with_comma }
                    }
                    _ => TableError::NotANumber { place, text },
                }
            })?,
        };
        Ok(Some(value).filter(|value| !format.missing.contains(value)))
    }

    pub fn required_number(&self, row: usize, column: usize) -> Result<f64, TableError> {
        self.number(row, column)?.ok_or_else(|| TableError::MissingValue { place: self.place(row, column) })
    }

    pub fn date(&self, row: usize, column: usize) -> Result<Option<Date>, TableError> {
        let text = self.text(row, column);
        if let Some(date) = date::read_date(text, self.format(column).date_order) {
            return Ok(Some(date));
        }
        let place = self.place(row, column);
        match date::scan(text) {
            Some(DateReading::Either { day_first, month_first }) => {
                Err(TableError::AmbiguousDate { place, text: excerpt(text), day_first, month_first })
            }
            _ if self.is_missing(row, column) => Ok(None),
            // A date cell that has lost its format shows as a number.
            _ => {
                let serial = self.number(row, column).ok().flatten().and_then(Date::from_serial);
                serial.map(Some).ok_or_else(|| TableError::NotADate { place, text: excerpt(text) })
            }
        }
    }

    pub fn kind(&self, column: usize) -> ColumnKind {
        if self.format(column).text { ColumnKind::Text } else { Tally::of(&self.rows, column).kind() }
    }

    /// Whether the column has some text and not one number.
    pub fn holds_only_words(&self, column: usize) -> bool {
        let looks = || (0..self.len()).map(|row| self.look(row, column));
        !looks().any(Look::is_number) && looks().any(|look| look == Look::Text)
    }

    pub fn summary(&self, column: usize) -> ColumnSummary {
        let (kind, decimal) = (self.kind(column), self.format(column).decimal);
        let mut summary = ColumnSummary { kind, missing: 0, unreadable: Vec::new(), range: None, decimal };
        for row in 0..self.len() {
            match (kind, self.number(row, column)) {
                (_, Ok(None)) => summary.missing += 1,
                (ColumnKind::Numbers, Ok(Some(value))) => {
                    let (low, high) = summary.range.unwrap_or((value, value));
                    summary.range = Some((low.min(value), high.max(value)));
                }
                (ColumnKind::Numbers, Err(_)) => summary.unreadable.push(row),
                (ColumnKind::Dates, _) if self.date(row, column).is_err() => summary.unreadable.push(row),
                _ => {}
            }
        }
        summary
    }

    /// Refuses the first broken number, such as `123.123.12`, in any column of numbers.
    pub fn check_numbers(&self) -> Result<(), TableError> {
        for column in (0..self.headers.len()).filter(|&column| self.kind(column) == ColumnKind::Numbers) {
            if let Some(row) = (0..self.len()).find(|&row| self.look(row, column) == Look::Malformed) {
                self.number(row, column)?;
            }
        }
        Ok(())
    }

    pub(super) fn look(&self, row: usize, column: usize) -> Look {
        self.rows.get(row).map_or(Look::Missing, |row| Look::of(row, column))
    }

    pub(super) fn format(&self, column: usize) -> &Format {
        self.formats.get(column).unwrap_or(&PLAIN)
    }
}
