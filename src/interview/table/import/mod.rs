//! One row of a table to an interview.

mod answers;
mod cards;

use super::columns::*;
use super::{InterviewRows, InterviewTableError};
use crate::interview::answer::Answer;
use crate::interview::question::Field;
use crate::interview::{Interview, is_default};
use crate::tables::fold;

type Result<T> = std::result::Result<T, InterviewTableError>;

impl InterviewRows<'_> {
    /// `stored` with the row laid over it. A column that the table lacks changes nothing, an empty cell clears
    /// its answer, and a cell that agrees with the stored answer leaves that as it was typed.
    pub fn read(&self, row: usize, stored: &Interview, warnings: &mut Vec<String>) -> Result<Interview> {
        let mut interview = stored.clone();
        if stored.code.is_empty() {
            (interview.code, interview.finished) = (self.id(row).into(), true);
        }
        let mut reader = RowReader { rows: self, row, interview, warnings };
        reader.read_state()?;
        reader.read_withheld();
        // As typed first: the answer's own column then overrules it if the two disagree.
        for (field, _, column) in self.answers.iter().filter(|(_, ending, _)| *ending == TYPED) {
            reader.read_typed(field, *column);
        }
        for (field, ending, column) in &self.answers {
            match *ending {
                "" if field.question.form().is_numeric() => reader.read_number(field, *column)?,
                "" => reader.read_words(field, *column)?,
                NOTE => reader.interview.answer_mut(field.clone()).note = reader.free_text(*column).into(),
                _ => {}
            }
        }
        reader.read_cards()?;
        let mut interview = reader.interview;
        interview
            .answers
            .retain(|key, answer| !is_default(answer) || stored.answers.get(key) == Some(answer));
        Ok(interview)
    }
}

struct RowReader<'a> {
    rows: &'a InterviewRows<'a>,
    row: usize,
    interview: Interview,
    warnings: &'a mut Vec<String>,
}

fn parts(list: &str) -> impl Iterator<Item = &str> {
    list.split(';').map(str::trim).filter(|part| !part.is_empty())
}

impl<'a> RowReader<'a> {
    fn other(&self, name: &str) -> Option<&'a str> {
        self.rows.text(self.row, name)
    }

    /// Only R's `NA` is missing here: a name or note can be anything else.
    fn free_text(&self, column: usize) -> &'a str {
        Some(self.rows.table.text(self.row, column)).filter(|text| *text != "NA").unwrap_or_default()
    }

    fn not_understood(&self, column: usize, expected: impl Into<String>) -> InterviewTableError {
        let table = &self.rows.table;
        let text = table.text(self.row, column).chars().take(100).collect();
        InterviewTableError::NotUnderstood {
            place: table.place(self.row, column),
            text,
            expected: expected.into(),
        }
    }

    fn read_state(&mut self) -> Result<()> {
        let refuse =
            |reader: &Self, name, expected| reader.not_understood(reader.rows.others[name], expected);
        if let Some(text) = self.other(COMPARISONS) {
            let pairs: Option<_> =
                text.split_whitespace().map(|pair| pair.to_owned().try_into().ok()).collect();
            self.interview.comparisons =
                pairs.ok_or_else(|| refuse(self, COMPARISONS, "pairs of cards, such as NB JF"))?;
        }
        if let Some(text) = self.other(SAVINGS) {
            let reply = |word: &str| {
                REPLIES.iter().find(|(name, _)| fold(name) == fold(word)).map(|(_, reply)| *reply)
            };
            let replies: Option<_> = text.split_whitespace().map(reply).collect();
            self.interview.savings = replies
                .ok_or_else(|| refuse(self, SAVINGS, "a list of accepts, rejects and cannot_choose"))?;
        }
        if let Some(text) = self.other(FINISHED).filter(|text| !text.is_empty()) {
            self.interview.finished = yes_or_no(text).ok_or_else(|| refuse(self, FINISHED, "yes or no"))?;
        }
        if let Some(text) = self.other(CONFIRMED) {
            self.interview.confirmed = parts(text).map(String::from).collect();
        }
        if let Some(text) = self.other(LISTED_AS) {
            self.interview.listed_as = Some(text.to_owned()).filter(|id| !id.is_empty());
        }
        Ok(())
    }

    fn read_withheld(&mut self) {
        for (name, reason) in WITHHELD {
            let Some(list) = self.other(name) else { continue };
            let before = self.interview.answers.values_mut().filter(|answer| answer.withheld == Some(reason));
            before.for_each(|answer| answer.withheld = None);
            for field in parts(list).filter_map(|name| field_named(name, &self.rows.fishery)) {
                self.interview.answer_mut(field).withheld = Some(reason);
            }
        }
    }

    /// Keeps the note, and for a blank the reason why there is no answer.
    fn replace(&mut self, field: &Field, new: Answer) {
        let answer = self.interview.answer_mut(field.clone());
        let withheld = answer.withheld.filter(|_| new.text.is_empty());
        *answer = Answer { withheld, note: std::mem::take(&mut answer.note), ..new };
    }
}

fn yes_or_no(text: &str) -> Option<bool> {
    match fold(text).as_str() {
        "yes" | "y" | "true" | "1" | "oui" | "si" | "sim" | "ndiyo" | "ya" => Some(true),
        "no" | "n" | "false" | "0" | "non" | "nao" | "hapana" | "tidak" => Some(false),
        _ => None,
    }
}
