//! One cell to one answer: a number with its unit, a choice, names from the set-up, or a date.

use super::{Result, RowReader, yes_or_no};
use crate::interview::Interview;
use crate::interview::answer::{Answer, Withheld};
use crate::interview::fishery::Item;
use crate::interview::question::{Field, Form, Question};
use crate::interview::table::columns::{UNIT, find_item, items_chosen_in, shown, unit_named};
use crate::interview::words::{LANGUAGES, Wording, Words};
use crate::tables::{Cell, DateOrder, DecimalMark, TableError, fold, read_date};

impl RowReader<'_> {
    pub(super) fn read_typed(&mut self, field: &Field, column: usize) {
        let typed = self.free_text(column);
        let with_unit = typed.strip_suffix(']').and_then(|rest| rest.rsplit_once('['));
        let (text, unit) = match with_unit.filter(|_| field.question.form().is_numeric()) {
            Some((text, unit)) => {
                let id = find_item(&self.rows.fishery.local_units, unit)
                    .filter(|_| field.question.form() == Form::Catch);
                (text.trim(), Some(id.map_or(unit, |item| &item.id).to_owned()))
            }
            None => (typed, None),
        };
        let answer = self.interview.answer_mut(field.clone());
        if !typed.is_empty() && (answer.text.trim(), &answer.unit) != (text, &unit) {
            (answer.text, answer.unit, answer.mark) = (text.into(), unit, None);
        }
    }

    pub(super) fn read_number(&mut self, field: &Field, column: usize) -> Result<()> {
        let (table, fishery) = (&self.rows.table, &*self.rows.fishery);
        let value = match table.number(self.row, column) {
            Err(_)
                if ["dk", "dontknow", "doesnotknow"]
                    .contains(&fold(table.text(self.row, column)).as_str()) =>
            {
                self.interview.answer_mut(field.clone()).withheld = Some(Withheld::DoesNotKnow);
                return Ok(());
            }
            value => value?,
        };
        let unit = if value.is_some() { self.unit(field, column)? } else { None };
        // A spreadsheet saves about ten digits.
        let agrees = |interview: &Interview| match (shown(interview, field, fishery), value) {
            (Cell::Number(stored), Some(value)) => (stored - value).abs() <= 1e-7 * value.abs(),
            (stored, value) => stored == Cell::Missing && value.is_none(),
        };
        if unit.is_none() {
            for mark in [
                self.interview.answer_mut(field.clone()).mark,
                Some(DecimalMark::Point),
                Some(DecimalMark::Comma),
            ] {
                self.interview.answer_mut(field.clone()).mark = mark;
                if agrees(&self.interview) {
                    return Ok(());
                }
            }
        }
        if field.question == Question::Delay && value.is_none() {
            self.interview.savings.clear();
        }
        self.replace(field, Answer { unit, ..value.map(Answer::of_number).unwrap_or_default() });
        Ok(())
    }

    /// The unit named beside a number or in its header, unless that is the usual one.
    fn unit(&self, field: &Field, column: usize) -> Result<Option<String>> {
        let (form, fishery) = (field.question.form(), &self.rows.fishery);
        let beside = self.rows.answers.iter().find(|(other, ending, _)| other == field && *ending == UNIT);
        match beside
            .map(|(.., column)| (*column, self.free_text(*column)))
            .filter(|(_, text)| !text.is_empty())
        {
            Some((column, text)) => unit_named(text, form, fishery).ok_or_else(|| {
                self.not_understood(
                    column,
                    "a unit in the project's set-up, or week, month, lunar_month or year",
                )
            }),
            None => {
                let in_header = self.rows.table.unit(column).filter(|_| *field == field.question.into());
                Ok(in_header.and_then(|text| unit_named(text, form, fishery)?))
            }
        }
    }

    pub(super) fn read_words(&mut self, field: &Field, column: usize) -> Result<()> {
        let (table, fishery, text) = (&self.rows.table, &*self.rows.fishery, self.free_text(column));
        let stored = shown(&self.interview, field, fishery);
        if stored == text.into() || stored == Cell::Missing && text.is_empty() {
            return Ok(());
        }
        let answer = match (field.question.form(), items_chosen_in(field.question, fishery)) {
            (Form::Text, None) => text.into(),
            _ if table.is_missing(self.row, column) => String::new(),
            (form, Some(items)) => self.item_ids(column, items, form == Form::Gear)?,
            (Form::Choice(keys), _) => self
                .choice(field.question, text)
                .ok_or_else(|| self.not_understood(column, format!("one of {}", keys.join(", "))))?,
            _ => self.date(column, &stored),
        };
        self.replace(field, Answer::typed(answer));
        Ok(())
    }

    fn item_ids(&self, column: usize, items: &[Item], is_single: bool) -> Result<String> {
        let split_at = |separator| -> Option<Vec<&str>> {
            let names = self.free_text(column).split(separator).filter(|name| !name.trim().is_empty());
            names.map(|name| Some(find_item(items, name)?.id.as_str())).collect()
        };
        let ids = [';', ',', ' '].into_iter().find_map(split_at).filter(|ids| !is_single || ids.len() == 1);
        ids.map(|ids| ids.join(" ")).ok_or_else(|| {
            let names: Vec<&str> = items.iter().map(|item| item.name.as_str()).collect();
            self.not_understood(column, format!("among those in the project's set-up ({})", names.join(", ")))
        })
    }

    /// By its key, or by its words in any language.
    fn choice(&self, question: Question, text: &str) -> Option<String> {
        let (Form::Choice(keys), fishery) = (question.form(), &self.rows.fishery) else { return None };
        let text = yes_or_no(text)
            .filter(|_| question == Question::Consent)
            .map_or(text, |yes| if yes { "yes" } else { "no" });
        let is_it = |words: &str| fold(words) == fold(text);
        keys.iter().find(|key| is_it(key)).map(|key| (*key).into()).or_else(|| {
            let words =
                LANGUAGES.iter().map(|language| Words::new(language.code, fishery, &Wording::default()));
            words
                .flat_map(|words| words.choices(question, fishery))
                .find(|(_, words)| is_it(words))
                .map(|(key, _)| key)
        })
    }

    /// No result depends on the date, so one in doubt is kept as written.
    fn date(&mut self, column: usize, stored: &Cell) -> String {
        let text = self.free_text(column);
        let error: TableError = match self.rows.table.date(self.row, column) {
            Ok(date) => return date.map(|date| date.to_string()).unwrap_or_default(),
            Err(error) => error,
        };
        let mut readings = [DateOrder::DayFirst, DateOrder::MonthFirst]
            .into_iter()
            .filter_map(|order| read_date(text, Some(order)));
        readings.find(|date| *stored == date.to_string().into()).map_or_else(
            || {
                self.warnings.push(format!("Kept as written: {error}."));
                text.into()
            },
            |date| date.to_string(),
        )
    }
}
