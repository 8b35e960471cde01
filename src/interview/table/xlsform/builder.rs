//! How one question becomes lines of an XLSForm, and the lines its sheets.

use super::{UNIT_ENDING, XlsForm, form_name};
use crate::interview::fishery::{Item, Period};
use crate::interview::question::{Field, Form, Question};
use crate::interview::table::columns::{USUAL_UNIT, xml_name};
use crate::interview::words::{LANGUAGES, OWN_LANGUAGE, Wording, Words};
use crate::interview::{Fishery, Interview};
use crate::tables::{Cell, Table};

/// A text in each language.
pub type Texts = Vec<String>;

#[derive(Default)]
pub struct Line {
    pub kind: String,
    name: String,
    label: Texts,
    pub hint: Texts,
    /// Pairs of a column of `LOGIC` and its value.
    logic: Vec<(&'static str, String)>,
}

const LOGIC: [&str; 7] =
    ["relevant", "required", "constraint", "default", "appearance", "choice_filter", "calculation"];

impl Line {
    pub fn with(&mut self, column: &'static str, value: impl Into<String>) -> &mut Self {
        self.logic.push((column, value.into()));
        self
    }
}

pub struct Builder<'a> {
    pub fishery: &'a Fishery,
    languages: Vec<(String, Words)>,
    survey: Vec<Line>,
    /// Each with its list's name as its kind.
    choices: Vec<Line>,
}

/// Stands for `$` in the form's own references, so that a `${` in users' text can be made harmless.
pub const DOLLAR: char = '\u{e000}';

impl<'a> Builder<'a> {
    pub fn new(fishery: &'a Fishery, wording: &Wording) -> Self {
        let mut names: Vec<(&str, String)> =
            LANGUAGES.iter().map(|it| (it.code, format!("{} ({})", it.name, it.code))).collect();
        if !wording.own_name.is_empty() {
            // "mis" is the standard code for a language that has no other.
            names.insert(0, (OWN_LANGUAGE, format!("{} (mis)", wording.own_name.replace(':', " ").trim())));
        }
        let languages =
            names.into_iter().map(|(code, name)| (name, Words::new(code, fishery, wording))).collect();
        Self { fishery, languages, survey: Vec::new(), choices: Vec::new() }
    }

    pub fn finish(self) -> XlsForm {
        XlsForm {
            survey: self.sheet(&self.survey, "type", &["label", "hint"], &LOGIC),
            choices: self.sheet(&self.choices, "list_name", &["label"], &[]),
            first_language: self.languages[0].0.clone(),
        }
    }

    pub fn note(&mut self, name: &str, key: &str) -> &mut Line {
        self.line("note", name, self.said(key))
    }

    /// Several answers to one question, together.
    pub fn screen(&mut self, name: &str, fields: &[Field]) {
        let hint = self.about("help", &fields[0]);
        self.line("begin_group", name, Texts::new()).with("appearance", "field-list");
        self.line("note", &format!("{name}_question"), self.about("q", &fields[0])).hint = hint;
        fields.iter().for_each(|field| _ = self.answer(field, "label"));
        self.line("end_group", "", Texts::new());
    }

    /// The line returned is the one that governs whether the question is shown.
    pub fn ask(&mut self, field: Field) -> &mut Line {
        let (start, has_units) =
            (self.survey.len(), !field.question.form().other_units(self.fishery).is_empty());
        if has_units {
            self.line("begin_group", &format!("ask_{}", form_name(&field)), Texts::new())
                .with("appearance", "field-list");
        }
        let (at, hint) = (self.answer(&field, "q"), self.about("help", &field));
        self.survey[at].hint = hint;
        if has_units {
            self.line("end_group", "", Texts::new());
        }
        &mut self.survey[start]
    }

    /// Adds the field, and its unit if there is a choice of one. Gives the field's position.
    fn answer(&mut self, field: &Field, prefix: &str) -> usize {
        let (at, name, question, fishery) =
            (self.survey.len(), form_name(field), field.question, self.fishery);
        let (form, mut label) = (question.form(), self.about(prefix, field));
        let other_units = form.other_units(fishery);
        let kind = match form {
            Form::Text if question == Question::Site && !fishery.sites.is_empty() => {
                self.list(
                    "site",
                    fishery
                        .sites
                        .iter()
                        .map(|site| (xml_name(site), self.texts(&|_| site.clone())))
                        .collect(),
                );
                "select_one site".into()
            }
            Form::Text => "text".into(),
            Form::Date => "date".into(),
            Form::Choice(_) => format!("select_one {}", self.choices_of(question)),
            Form::Gear | Form::Gears => {
                self.items("gear", &fishery.gears);
                format!("{} gear", if form == Form::Gear { "select_one" } else { "select_multiple" })
            }
            _ => "decimal".into(),
        };
        for (label, unit) in label.iter_mut().zip(self.texts(&|words| words.unit_of(question, None, fishery)))
        {
            if form.is_numeric() && other_units.is_empty() && !unit.is_empty() {
                *label += &format!(" ({unit})");
            }
        }
        let line = self.line(&kind, &name, label);
        match form {
            Form::Date => line.with("default", "today()"),
            Form::Percent if question == Question::IncomeShare => {
                line.with("constraint", ". >= 0 and . <= 100")
            }
            _ if form.is_numeric() => line.with("constraint", ". >= 0"),
            _ => line,
        };
        if !other_units.is_empty() {
            self.unit(&name, question, &other_units);
        }
        at
    }

    fn unit(&mut self, name: &str, question: Question, others: &[String]) {
        let (list, usual) = match question.form() {
            Form::Duration(usual) => ("duration", Period::key(usual)),
            Form::EffortPerPeriod => ("period", self.fishery.period.key()),
            _ => ("catch_unit", USUAL_UNIT),
        };
        let choice = |unit: Option<&str>| {
            (
                xml_name(unit.unwrap_or(usual)),
                self.texts(&|words| words.unit_of(question, unit, self.fishery)),
            )
        };
        self.list(
            list,
            std::iter::once(None).chain(others.iter().map(|unit| Some(unit.as_str()))).map(choice).collect(),
        );
        let line = self.line(
            &format!("select_one {list}"),
            &format!("{name}{UNIT_ENDING}"),
            self.said("choose-unit"),
        );
        line.with("default", usual).with("required", "yes").with("appearance", "columns-pack");
    }

    pub fn choices_of(&mut self, question: Question) -> &'static str {
        let keys =
            self.languages[0].1.choices(question, self.fishery).into_iter().map(|(key, _)| key).enumerate();
        let choice = |(at, key): (usize, String)| {
            (key, self.texts(&|words| words.choices(question, self.fishery).swap_remove(at).1))
        };
        self.list(question.key(), keys.map(choice).collect());
        question.key()
    }

    pub fn items(&mut self, list: &str, items: &[Item]) {
        self.list(
            list,
            items.iter().map(|item| (xml_name(&item.id), self.texts(&|_| item.name.clone()))).collect(),
        );
    }

    /// A list that is already there is left as it is.
    pub fn list(&mut self, list: &str, choices: Vec<(String, Texts)>) {
        for (name, label) in choices {
            if !name.is_empty()
                && !self.choices.iter().any(|choice| choice.kind == list && choice.name == name)
            {
                self.choices.push(Line { kind: list.into(), name, label, ..Line::default() });
            }
        }
    }

    pub fn group(&mut self, name: &str, relevant: &str, inside: &dyn Fn(&mut Self)) {
        self.line("begin_group", name, Texts::new()).with("relevant", relevant);
        inside(self);
        self.line("end_group", "", Texts::new());
    }

    pub fn line(&mut self, kind: &str, name: &str, label: Texts) -> &mut Line {
        self.survey.push_mut(Line { kind: kind.into(), name: name.into(), label, ..Line::default() })
    }

    pub fn texts(&self, text: &dyn Fn(&Words) -> String) -> Texts {
        self.languages.iter().map(|(_, words)| text(words)).collect()
    }

    pub fn said(&self, key: &str) -> Texts {
        self.texts(&|words| words.get(key))
    }

    pub fn about(&self, prefix: &str, field: &Field) -> Texts {
        self.texts(&|words| {
            words.about(prefix, field, &Interview::default(), self.fishery).unwrap_or_default()
        })
    }

    fn sheet(&self, lines: &[Line], first: &str, translated: &[&str], logic: &[&str]) -> Table {
        let mut headers = vec![first.to_owned(), "name".into()];
        for column in translated {
            headers.extend(self.languages.iter().map(|(language, _)| format!("{column}::{language}")));
        }
        headers.extend(logic.iter().map(|&column| column.into()));
        let row = |line: &Line| {
            let mut cells: Vec<Cell> = vec![line.kind.as_str().into(), line.name.as_str().into()];
            for texts in [&line.label, &line.hint].into_iter().take(translated.len()) {
                let text = |at| {
                    texts.get(at).map_or("", String::as_str).replace("${", "$ {").replace(DOLLAR, "$").into()
                };
                cells.extend((0..self.languages.len()).map(text));
            }
            let value = |column: &&str| {
                line.logic.iter().find(|(name, _)| name == column).map_or("", |(_, value)| value).into()
            };
            cells.extend(logic.iter().map(value));
            cells
        };
        Table::new(headers, lines.iter().map(row).collect())
    }
}
