//! Which of the usual layouts a table of lengths or ages has.

use super::records::Measure;
use super::when::{Clock, When, in_headings};
use super::{AGE, LENGTH};
use crate::methods::MethodError;
use crate::methods::cells::some_of;
use crate::methods::length::settings::COUNT;
use crate::report::Check;
use crate::tables::{ColumnKind, DecimalMark, Table, fold, read_number};

/// One run of records down the table: where its values and counts are, and its sample if a heading gives that.
pub struct Strand {
    pub value: Value,
    pub count: Option<usize>,
    pub when: Option<When>,
}

#[derive(Clone, Copy)]
pub enum Value {
    Column(usize),
    Heading(Class),
}

/// A value, and whether it is the lower edge of a range.
pub type Class = (f64, bool);

/// `12.5`, `X12.5`, `age 3`, `12 cm`, `10-12` or `84+`.
pub fn class_in(text: &str) -> Option<Class> {
    let is_padding = |c: char| c.is_alphabetic() || " _[]()+".contains(c);
    let number = |text: &str| read_number(text, (!text.contains(',')).then_some(DecimalMark::Point)).ok();
    let bare = text.trim_matches(is_padding);
    let words = fold(&text.replace(bare, ""));
    ["", "x", "l", "a", "age", "len", "length", "cm", "mm", "plus"].contains(&&*words).then_some(())?;
    match bare.split_once(['-', '–']) {
        Some((low, high)) => number(low).filter(|low| Some(*low) < number(high)).map(|low| (low, true)),
        None => Some((number(bare)?, false)),
    }
}

/// Whether the column lists classes once each, in even steps but for a few gaps.
fn lists_classes(table: &Table, column: usize) -> bool {
    let value =
        |row| table.number(row, column).ok().flatten().or_else(|| Some(class_in(table.text(row, column))?.0));
    let values: Vec<f64> = (0..table.len()).filter_map(value).collect();
    are_even(&values)
}

pub fn are_even(values: &[f64]) -> bool {
    let steps: Vec<f64> = values.windows(2).map(|pair| pair[1] - pair[0]).collect();
    let even = steps.iter().filter(|step| (**step - steps[0]).abs() < 1e-6).count();
    steps.len() >= 2 && steps.iter().all(|step| step * steps[0] > 0.0) && 4 * even >= 3 * steps.len()
}

pub fn strands(table: &Table, measure: Measure, clock: &mut Clock) -> Result<Vec<Strand>, MethodError> {
    let columns = 0..table.headers().len();
    let heading = |column: usize| table.headers()[column].as_str();
    let named = table.column(measure.names);
    if named.is_none() {
        let class = |it| {
            class_in(heading(it)).filter(|class| table.is_named(it) && !(1700.0..2300.0).contains(&class.0))
        };
        let across: Vec<Strand> = (columns.clone())
            .filter_map(|it| Some(Strand { value: Value::Heading(class(it)?), count: Some(it), when: None }))
            .collect();
        if across.len() >= 3 {
            if across[0].count != Some(0) {
                *clock = Clock::of(table).or_first_column();
            }
            return Ok(across);
        }
    }
    let times = in_headings(table, named)?;
    let is_time = |column| times.iter().any(|time| time.0 == column);
    if named.is_none() && !times.is_empty() && columns.clone().all(is_time) {
        let fish = |(column, when)| Strand { value: Value::Column(column), count: None, when: Some(when) };
        return Ok(times.into_iter().map(fish).collect());
    }
    let has_other_name = table.is_named(0) && times.is_empty();
    let first = Some(0)
        .filter(|_| !has_other_name && !clock.uses(0) && (columns.len() == 1 || lists_classes(table, 0)));
    let Some(column) =
        named.or(first.filter(|_| !times.is_empty() || !columns.clone().any(|it| table.is_named(it))))
    else {
        return Err(table
            .required_column(&[measure.word])
            .err()
            .map_or(MethodError::NoTable(measure.word), Into::into));
    };
    let strand = |count, when| Strand { value: Value::Column(column), count, when };
    let (count, is_listed) = (COUNT.find(table), lists_classes(table, column));
    if times.len() > 1 || (times.len() == 1 && is_listed && count.is_none()) {
        return Ok(times.into_iter().map(|(it, when)| strand(Some(it), Some(when))).collect());
    }
    let others = ["weight", "age", "length", "id", "sex", "total", "sum"].map(|name| table.column(&[name]));
    let holds_counts = |it: &usize| {
        *it > column
            && !clock.uses(*it)
            && !others.contains(&Some(*it))
            && table.kind(*it) == ColumnKind::Numbers
    };
    let samples: Vec<usize> = columns.filter(holds_counts).collect();
    Ok(match samples[..] {
        [only] if count.is_none() && is_listed => vec![strand(Some(only), None)],
        [_, _, ..] if count.is_none() && is_listed => {
            samples.iter().map(|it| strand(Some(*it), Some(When::named(heading(*it))))).collect()
        }
        _ => vec![strand(count, None)],
    })
}

/// Whether the table is a grid of samples by classes, with nothing to say whether those are lengths or ages.
pub fn has_classes_unnamed(table: &Table) -> bool {
    let is_count = |strand: &Strand| strand.count.is_some();
    [LENGTH, AGE].iter().all(|measure| table.column(measure.names).is_none())
        && strands(table, LENGTH, &mut Clock::of(table))
            .is_ok_and(|it| it.len() > 1 && it.iter().all(is_count))
}

impl Strand {
    pub fn column(&self) -> usize {
        match self.value {
            Value::Column(column) => column,
            Value::Heading(_) => self.count.unwrap_or(0),
        }
    }
}

/// Warnings of a column that was guessed to hold counts, or that may hold counts and was not used.
pub fn doubts(table: &Table, strands: &[Strand], clock: &Clock) -> Vec<Check> {
    let quoted = |column: usize| format!("\"{}\"", table.headers()[column]);
    let text = match strands {
        [Strand { count: Some(column), when: None, .. }] if COUNT.find(table).is_none() => {
            Some(format!("The column {} was taken to hold counts of fish.", quoted(*column)))
        }
        [_] => None,
        _ => {
            let is_used =
                |at| clock.uses(at) || strands.iter().any(|it| it.count == Some(at) || it.column() == at);
            let is_total = |at: usize| ["total", "sum"].contains(&&*fold(&table.headers()[at]));
            let is_unused =
                |at: &usize| !is_used(*at) && !is_total(*at) && table.kind(*at) == ColumnKind::Numbers;
            let unused: Vec<String> = (1..table.headers().len()).filter(is_unused).map(quoted).collect();
            (!unused.is_empty())
                .then(|| format!("These columns of numbers were not used: {}.", some_of(&unused)))
        }
    };
    text.into_iter().map(Check::warning).collect()
}
