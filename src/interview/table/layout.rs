//! Which column of a table holds which answer.

use std::borrow::Cow;
use std::collections::{BTreeMap, BTreeSet};

use super::InterviewTableError;
use super::columns::*;
use super::submissions;
use crate::interview::Fishery;
use crate::interview::question::{Field, Form, Question};
use crate::report::numbers::listed;
use crate::tables::{Table, TableError, fold};

const OTHER_COLUMNS: [&str; 11] = [
    ID,
    RANKING,
    GAPS,
    COMPARISONS,
    SAVINGS,
    CONFIRMED,
    LISTED_AS,
    FINISHED,
    CHECKSUM,
    WITHHELD[0].0,
    WITHHELD[1].0,
];

/// A table understood as interviews: ParFish's own, one made by hand, or an export from ODK or Kobo.
pub struct InterviewRows<'a> {
    pub(super) table: Cow<'a, Table>,
    /// Without a fishery, a default one with no gears.
    pub(super) fishery: Cow<'a, Fishery>,
    /// By field and ending; the ending is empty for the answer itself.
    pub(super) answers: Vec<(Field, &'static str, usize)>,
    pub(super) others: BTreeMap<&'static str, usize>,
    /// Whether the ids are those that a server gave to submissions, and not codes.
    pub are_submissions: bool,
    pub warnings: Vec<String>,
}

impl<'a> InterviewRows<'a> {
    pub fn new(table: &'a Table, fishery: Option<&'a Fishery>) -> Result<Self, InterviewTableError> {
        let (has_fishery, mut warnings) = (fishery.is_some(), Vec::new());
        let fishery = fishery.map_or_else(Cow::default, Cow::Borrowed);
        let converted = submissions::to_own_columns(table, &fishery, &mut warnings)?;
        let are_submissions = converted.is_some();
        let table = converted.map_or(Cow::Borrowed(table), Cow::Owned);
        table.required_column(&[ID])?;
        let others =
            OTHER_COLUMNS.into_iter().filter_map(|name| Some((name, table.column(&[name])?))).collect();
        let mut rows = Self { table, fishery, answers: Vec::new(), others, are_submissions, warnings };
        rows.find_answers(has_fishery)?;
        rows.check_ids()?;
        if has_fishery {
            let unknown_units: Vec<String> =
                rows.answers.iter().filter_map(|answer| rows.unknown_unit(answer)).collect();
            rows.warnings.extend(unknown_units);
        }
        Ok(rows)
    }

    pub fn len(&self) -> usize {
        self.table.len()
    }

    pub fn id(&self, row: usize) -> &str {
        self.text(row, ID).unwrap_or_default()
    }

    pub fn row_number(&self, row: usize) -> usize {
        self.table.row_number(row)
    }

    /// `None` if the table has no such column; empty if the cell is missing.
    pub fn text(&self, row: usize, name: &str) -> Option<&str> {
        let column = *self.others.get(name)?;
        Some(if name != ID && self.table.is_missing(row, column) { "" } else { self.table.text(row, column) })
    }

    fn find_answers(&mut self, has_fishery: bool) -> Result<(), InterviewTableError> {
        let table = &*self.table;
        // Plain questions are found however their names are spelt.
        let plain: Vec<(usize, Field)> = Question::ALL
            .iter()
            .filter_map(|question| {
                Some((table.column(&[question.key()])?, field_named(question.key(), &self.fishery)?))
            })
            .collect();
        let mut unread = Vec::new();
        for (column, header) in table.headers().iter().enumerate() {
            let ending =
                [TYPED, UNIT, NOTE].into_iter().find(|ending| header.ends_with(ending)).unwrap_or_default();
            let field = field_named(&header[..header.len() - ending.len()], &self.fishery)
                .or_else(|| Some(plain.iter().find(|(at, _)| *at == column && ending.is_empty())?.1.clone()))
                .filter(|field| has_own_column(field.question) || !ending.is_empty());
            let is_filled = || (0..table.len()).any(|row| !table.is_missing(row, column));
            let Some(field) = field else {
                let needs_fishery = !has_fishery && header.contains(['@', '/']);
                if !needs_fishery
                    && table.is_named(column)
                    && !self.others.values().any(|at| *at == column)
                    && is_filled()
                {
                    unread.push(format!("\"{header}\""));
                }
                continue;
            };
            if let Some((.., first)) =
                self.answers.iter().find(|(other, end, _)| *other == field && *end == ending)
            {
                return Err(InterviewTableError::ColumnTwice(
                    table.headers()[*first].clone(),
                    header.clone(),
                ));
            } else if has_fishery || items_chosen_in(field.question, &self.fishery).is_none() {
                self.answers.push((field, ending, column));
            } else if field.question == Question::MainGear && ending.is_empty() {
                let gears: BTreeSet<&str> = (0..table.len())
                    .map(|row| table.text(row, column))
                    .filter(|gear| !gear.is_empty())
                    .collect();
                let warning = "The fishers have different main gears, which are treated as one here. Import the table into a project to keep them apart.";
                self.warnings.extend((gears.len() > 1).then(|| warning.into()));
            }
        }
        if !unread.is_empty() {
            self.warnings.push(format!(
                "Not read, as naming no answer, gear or category that is known: {}.",
                listed(&unread)
            ));
        }
        // Into a project, a table may bring just one corrected column.
        if !has_fishery || self.answers.is_empty() && !self.others.contains_key(RANKING) {
            table.required_column(&[Question::CatchRate.key()])?;
        }
        Ok(())
    }

    /// A warning, if the answer's header names a unit that cannot be converted.
    fn unknown_unit(&self, (field, ending, column): &(Field, &str, usize)) -> Option<String> {
        let (form, fishery, header) = (field.question.form(), &*self.fishery, &self.table.headers()[*column]);
        // The end of a name such as `recovery_years` is no unit.
        let unit = self.table.unit(*column).filter(|_| field_named(header, fishery).is_none())?;
        let usual = match form {
            Form::Catch => fishery.catch_unit.clone(),
            Form::Duration(period) => format!("{}s", period.key()),
            Form::EffortPerPeriod if fold(unit) != fold(&fishery.effort_unit_plural) => {
                format!("{} a {}", fishery.effort_unit_plural, fishery.period.key().replace('_', " "))
            }
            _ => return None,
        };
        (ending.is_empty() && unit_named(unit, form, fishery).is_none()).then(|| {
            format!("Column \"{header}\": the unit \"{unit}\" is not known, so it is read as {usual}.")
        })
    }

    fn check_ids(&self) -> Result<(), InterviewTableError> {
        let mut seen = BTreeMap::new();
        for index in 0..self.len() {
            let (id, row) = (self.id(index), self.row_number(index));
            if id.is_empty() {
                return Err(
                    TableError::MissingValue { place: self.table.place(index, self.others[ID]) }.into()
                );
            } else if let Some(first_row) = seen.insert(id, row) {
                return Err(InterviewTableError::IdTwice { id: id.into(), first_row, row });
            }
        }
        Ok(())
    }
}
