//! Settles each column's decimal mark, date order and codes for missing values.

use std::collections::BTreeMap;

use super::ReadOptions;
use super::delimiter::Delimiter;
use crate::tables::column::{ColumnKind, Format, Look, Tally};
use crate::tables::date::{self, DateOrder, DateReading};
use crate::tables::error::{TableError, excerpt};
use crate::tables::names;
use crate::tables::number::{DecimalMark, Reading, format_number};
use crate::tables::row::Row;
use crate::tables::table::Table;
use crate::tables::warning::TableWarning;

const SENTINELS: [f64; 7] = [-99.0, -999.0, -999.9, -999.99, -9999.0, -9999.9, -99999.0];

/// Which decimal marks were seen.
#[derive(Clone, Copy, Default)]
struct Marks {
    point: bool,
    comma: bool,
}

impl Marks {
    fn add(&mut self, mark: DecimalMark) {
        *(if mark == DecimalMark::Point { &mut self.point } else { &mut self.comma }) = true;
    }

    fn only(self) -> Option<DecimalMark> {
        (self.point != self.comma).then_some(if self.point { DecimalMark::Point } else { DecimalMark::Comma })
    }
}

/// What one pass over a column shows.
#[derive(Clone, Default)]
struct Evidence {
    tally: Tally,
    /// The decimal marks that its cells prove.
    proven: Marks,
    /// The marks in its cells like `1,250`.
    doubtful: Marks,
    doubtful_rows: Vec<usize>,
    sentinel_rows: Vec<(usize, f64)>,
    /// The least number that is no sentinel, or zero.
    least: f64,
    placeholder_rows: Vec<usize>,
    other_rows: Vec<usize>,
}

impl Evidence {
    fn add(&mut self, index: usize, row: &Row, column: usize) {
        let look = Look::of(row, column);
        self.tally.add(look, row.get(column));
        match look {
            Look::Number(Reading::Certain { value, .. }) if SENTINELS.contains(&value) => {
                self.sentinel_rows.push((index, value));
            }
            Look::Number(Reading::Certain { value, shows }) => {
                self.least = self.least.min(value);
                shows.into_iter().for_each(|mark| self.proven.add(mark));
            }
            Look::Number(Reading::Either { written, decimal, .. }) => {
                if SENTINELS.contains(&decimal) {
                    self.sentinel_rows.push((index, decimal));
                } else {
                    self.least = self.least.min(decimal);
                }
                self.doubtful.add(written);
                self.doubtful_rows.push(index);
            }
            Look::Placeholder => self.placeholder_rows.push(index),
            Look::Missing => {}
            Look::Date | Look::Malformed | Look::Text => self.other_rows.push(index),
        }
    }
}

pub(super) fn settle(
    table: &mut Table,
    delimiter: Option<Delimiter>,
    options: &ReadOptions,
) -> Result<(), TableError> {
    let mut columns = vec![Evidence::default(); table.headers.len()];
    for (index, row) in table.rows.iter().enumerate() {
        columns
            .iter_mut()
            .take(row.len())
            .enumerate()
            .for_each(|(column, seen)| seen.add(index, row, column));
    }
    table.formats = table
        .headers
        .iter()
        .map(|name| Format { text: names::holds_labels(name), ..Format::default() })
        .collect();
    for name in &options.text_columns {
        table.set_text(table.required_column(&[name])?, true);
    }
    let mut in_table = Marks::default();
    for (seen, _) in
        columns.iter().zip(&table.formats).filter(|(seen, format)| seen.tally.is_numeric() && !format.text)
    {
        in_table.point |= seen.proven.point;
        in_table.comma |= seen.proven.comma;
    }

    // Kobo writes semicolons and workbooks, but its decimals always have a point.
    let delimiter =
        if table.headers.iter().any(|name| name == "_uuid") { Some(Delimiter::Comma) } else { delimiter };

    for (column, seen) in columns.iter().enumerate() {
        let (mark, is_assumed) = decimal_mark(seen, in_table, delimiter, options.decimal);
        table.formats[column].decimal = mark;
        if table.formats[column].text {
            continue;
        }
        if seen.tally.kind() == ColumnKind::Dates {
            table.formats[column].date_order = date_order(table, column).or(options.date_order);
        }
        if let Some(&row) = seen.doubtful_rows.first().filter(|_| seen.tally.is_numeric()) {
            let value = table.required_number(row, column)?;
            let (place, text) = (table.place(row, column), table.text(row, column).into());
            let warning = TableWarning::AssumedNumber { column: place.column, row: place.row, text, value };
            table.warnings.extend(is_assumed.then_some(warning));
        }
        if seen.tally.is_numeric() || seen.tally.kind() == ColumnKind::Empty {
            note_gaps(table, column, seen, options.keep_sentinels);
        }
    }
    Ok(())
}

/// The mark by which cells like `1,250` are read, and whether the user should be told of it.
fn decimal_mark(
    seen: &Evidence,
    in_table: Marks,
    delimiter: Option<Delimiter>,
    answer: Option<DecimalMark>,
) -> (Option<DecimalMark>, bool) {
    use DecimalMark::{Comma, Point};
    let (own, written) = (seen.proven.only(), seen.doubtful.only());
    // 1.250 among 1.3 and 0.95 is a decimal whatever was answered, perhaps for another column or file.
    if own.is_some() && (own == written || seen.doubtful_rows.is_empty()) {
        return (own, false);
    }
    if answer.is_some() || seen.proven.point && seen.proven.comma {
        return (answer, false);
    }
    if own.is_some() {
        return (own, true);
    }
    if let Some(mark) = in_table.only() {
        // A cell typed later into a column of whole numbers follows the table too.
        return (Some(mark), written != Some(mark));
    }
    match (delimiter, written) {
        (Some(Delimiter::Comma), Some(Point)) if !in_table.comma => (Some(Point), false),
        // Semicolons go with decimal commas, but not everywhere: it takes a whole column of three decimals.
        (Some(Delimiter::Semicolon), Some(Comma))
            if !in_table.point && seen.doubtful_rows.len() >= seen.tally.numbers.max(3) =>
        {
            (Some(Comma), true)
        }
        // A long list of numbers with three decimals each is how programs write.
        (Some(Delimiter::None | Delimiter::Spaces), Some(Point))
            if !in_table.comma && seen.doubtful_rows.len() >= seen.tally.numbers.max(8) =>
        {
            (Some(Point), true)
        }
        _ => (None, false),
    }
}

fn date_order(table: &Table, column: usize) -> Option<DateOrder> {
    let mut shown = table.rows.iter().filter_map(|row| match date::scan(row.get(column))? {
        DateReading::Certain { shows, .. } => shows,
        DateReading::Either { .. } => None,
    });
    shown.next().filter(|&first| shown.all(|other| other == first))
}

/// Warns of every cell in a column of numbers that gives no number, but for plain blanks and `NA`.
fn note_gaps(table: &mut Table, column: usize, seen: &Evidence, keep_sentinels: bool) {
    let name = table.place(0, column).column;
    let mut codes: BTreeMap<String, Vec<usize>> = BTreeMap::new();
    // Among numbers of its own size, such as log densities, -999 is just a number; and -999.000 may be thousands.
    let is_code = |&&(row, value): &&(usize, f64)| {
        !keep_sentinels && seen.least > value / 10.0 && table.number(row, column) == Ok(Some(value))
    };
    let sentinels: Vec<(usize, f64)> = seen.sentinel_rows.iter().filter(is_code).copied().collect();
    for (row, value) in sentinels {
        if !table.formats[column].missing.contains(&value) {
            table.formats[column].missing.push(value);
        }
        codes.entry(format_number(value)).or_default().push(table.row_number(row));
    }
    for &row in &seen.placeholder_rows {
        codes.entry(table.text(row, column).into()).or_default().push(table.row_number(row));
    }
    table.warnings.extend(codes.into_iter().map(|(code, rows)| TableWarning::MissingCode {
        column: name.clone(),
        code,
        rows,
    }));
    if let Some(&first) = seen.other_rows.first() {
        let rows = seen.other_rows.iter().map(|&row| table.row_number(row)).collect();
        let example = excerpt(table.text(first, column));
        table.warnings.push(TableWarning::NotNumbers { column: name, example, rows });
    }
}
