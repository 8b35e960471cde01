//! Changes to a table, and parts of it. An index outside the table changes nothing.

use super::column::Format;
use super::date::DateOrder;
use super::number::{self, DecimalMark};
use super::row::Row;
use super::table::Table;

impl Table {
    pub fn set_cell(&mut self, row: usize, column: usize, text: &str) {
        let text = number::trim(text);
        // Unchanged text keeps its standing as an exact number.
        if let Some(row) =
            self.rows.get_mut(row).filter(|row| column < self.headers.len() && row.get(column) != text)
        {
            row.set(column, text);
        }
    }

    pub fn rename_column(&mut self, column: usize, name: &str) {
        if let Some(header) = self.headers.get_mut(column) {
            *header = number::trim(name).into();
        }
    }

    /// Adds an empty row before `row`, or at the end. It takes a number that no other row has.
    pub fn insert_row(&mut self, row: usize) {
        let number = self.rows.iter().map(|row| row.number).max().unwrap_or(1).saturating_add(1);
        self.rows.insert(row.min(self.len()), Row::new(number));
    }

    pub fn remove_row(&mut self, row: usize) {
        if row < self.len() {
            self.rows.remove(row);
        }
    }

    pub fn add_column(&mut self, name: &str) {
        self.headers.push(number::trim(name).into());
    }

    /// Adds a column of text, with a cell for each row in turn.
    pub fn push_column(&mut self, name: &str, cells: &mut dyn Iterator<Item = String>) {
        let column = self.headers.len();
        self.add_column(name);
        self.set_text(column, true);
        self.rows.iter_mut().zip(cells).for_each(|(row, text)| row.set(column, number::trim(&text)));
    }

    /// These columns alone, under new names.
    pub fn selected(&self, columns: &[(usize, String)]) -> Table {
        let (columns, headers): (Vec<usize>, _) = columns.iter().cloned().unzip();
        let formats = columns.iter().map(|&column| self.format(column).clone()).collect();
        let rows = self.rows.iter().map(|row| row.select(&columns)).collect();
        Table { headers, formats, rows, warnings: self.warnings.clone() }
    }

    pub fn remove_column(&mut self, column: usize) {
        if self.format_mut(column).is_some() {
            let kept: Vec<usize> = (0..self.headers.len()).filter(|&other| other != column).collect();
            self.rows.iter_mut().for_each(|row| *row = row.select(&kept));
            self.headers.remove(column);
            self.formats.remove(column);
        }
    }

    /// Keeps the rows for whose index `keep` is true, such as those of one stock among many.
    pub fn filtered(&self, keep: &dyn Fn(usize) -> bool) -> Table {
        let rows = self
            .rows
            .iter()
            .enumerate()
            .filter(|(index, _)| keep(*index))
            .map(|(_, row)| row.clone())
            .collect();
        Table {
            headers: self.headers.clone(),
            formats: self.formats.clone(),
            rows,
            warnings: self.warnings.clone(),
        }
    }

    pub fn set_decimal_mark(&mut self, column: usize, mark: DecimalMark) {
        if let Some(format) = self.format_mut(column) {
            format.decimal = Some(mark);
        }
    }

    pub fn set_date_order(&mut self, column: usize, order: DateOrder) {
        if let Some(format) = self.format_mut(column) {
            format.date_order = Some(order);
        }
    }

    /// Whether the column is text whatever its cells look like.
    pub fn set_text(&mut self, column: usize, text: bool) {
        if let Some(format) = self.format_mut(column) {
            format.text = text;
        }
    }

    fn format_mut(&mut self, column: usize) -> Option<&mut Format> {
        self.formats.resize(self.headers.len(), Format::default());
        self.formats.get_mut(column)
    }
}
