//! A report as plain text, for a terminal.

use std::fmt;

use super::numbers::readable;
use super::{Level, Report};

impl fmt::Display for Report {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        writeln!(out, "{}\n", self.title)?;
        self.summary.iter().try_for_each(|sentence| writeln!(out, "{sentence}"))?;
        if !self.estimates.is_empty() {
            writeln!(out, "\n{}", self.estimates_title())?;
            let rows = self.estimates.iter().map(|estimate| {
                let interval = estimate.interval;
                let range = format!("({} to {})", readable(interval.low), readable(interval.high));
                let range = if interval.low < interval.high { range } else { String::new() };
                vec![estimate.label.clone(), readable(interval.value), range, estimate.unit.clone()]
            });
            write_columns(out, &rows.collect::<Vec<_>>())?;
        }
        for table in &self.tables {
            writeln!(out, "\n{}", table.title)?;
            let headers = table.columns.iter().map(|(_, label)| label.clone()).collect();
            let rows = table.rows.iter().map(|row| row.iter().map(ToString::to_string).collect());
            write_columns(out, &std::iter::once(headers).chain(rows).collect::<Vec<_>>())?;
        }
        // Warnings are not repeated here: commands send them to standard error.
        self.checks_at(Level::Note).try_for_each(|note| write!(out, "\nNote: {note}"))
    }
}

fn write_columns(out: &mut fmt::Formatter, rows: &[Vec<String>]) -> fmt::Result {
    let width = |column: usize| rows.iter().map(|row| row[column].chars().count()).max().unwrap_or(0);
    let widths: Vec<usize> = (0..rows.first().map_or(0, Vec::len)).map(width).collect();
    // `format!` panics at a width over 65,535, which a cell of the user's can have.
    let padded =
        |(cell, width): (&String, &usize)| format!("  {cell}{}", " ".repeat(width - cell.chars().count()));
    rows.iter().try_for_each(|row| {
        let line: String = row.iter().zip(&widths).map(padded).collect();
        writeln!(out, "{}", line.trim_end())
    })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::report::ResultTable;

    #[test]
    fn a_column_is_as_wide_as_its_longest_cell_however_long() {
        let name = "é".repeat(70_000);
        let rows = vec![vec![name.as_str().into(), 1.0.into()]];
        let table = ResultTable::new("", "", &[("", "a"), ("", "b")], rows);
        let text = Report { tables: vec![table], ..Report::default() }.to_string();
        assert!(text.ends_with(&format!("  a{}  b\n  {name}  1\n", " ".repeat(69_999))));
    }
}
