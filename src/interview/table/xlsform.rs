//! The questionnaire as an XLSForm (xlsform.org), for ODK and KoboToolbox.

use super::columns::{RANKING, REPLIES, USUAL_UNIT, xml_name};
use crate::interview::cards::{CARD_COUNT, Card};
use crate::interview::discount::{Savings, Wait};
use crate::interview::fishery::{Item, Period};
use crate::interview::question::{Field, Form, Question};
use crate::interview::words::{LANGUAGES, OWN_LANGUAGE, Wording, Words};
use crate::interview::{Fishery, Interview};
use crate::tables::{Cell, Table};

/// Made once on the device, so that it survives edits on any server.
pub const INTERVIEW_ID: &str = "interview_id";
pub const REMARKS: &str = "remarks";
pub const UNIT_ENDING: &str = "__unit";

pub fn form_name(field: &Field) -> String {
    let part = |mark, id: &Option<String>| {
        id.as_ref().map(|id| format!("__{mark}_{}", xml_name(id))).unwrap_or_default()
    };
    format!("{}{}{}", field.question.key(), part("with", &field.gear), part("of", &field.subject))
}

/// Gaps go by position, from 1: the order is not known when the form is made.
pub fn gap_name(question: Question, position: usize) -> String {
    format!("{}_{position}", question.key())
}

pub fn offer_name(months: u32) -> String {
    format!("savings_{months}")
}

/// Two of the form's three sheets.
pub struct XlsForm {
    pub survey: Table,
    pub choices: Table,
    /// As the sheets' headers name it.
    pub first_language: String,
}

/// A text in each language.
type Texts = Vec<String>;

#[derive(Default)]
struct Line {
    kind: String,
    name: String,
    label: Texts,
    hint: Texts,
    /// Pairs of a column of `LOGIC` and its value.
    logic: Vec<(&'static str, String)>,
}

const LOGIC: [&str; 7] =
    ["relevant", "required", "constraint", "default", "appearance", "choice_filter", "calculation"];

impl Line {
    fn with(&mut self, column: &'static str, value: impl Into<String>) -> &mut Self {
        self.logic.push((column, value.into()));
        self
    }
}

struct Builder<'a> {
    fishery: &'a Fishery,
    languages: Vec<(String, Words)>,
    survey: Vec<Line>,
    /// Each with its list's name as its kind.
    choices: Vec<Line>,
}

/// Stands for `$` in the form's own references, so that a `${` in users' text can be made harmless.
const DOLLAR: char = '\u{e000}';

impl XlsForm {
    pub fn new(fishery: &Fishery, wording: &Wording) -> Self {
        let mut names: Vec<(&str, String)> =
            LANGUAGES.iter().map(|it| (it.code, format!("{} ({})", it.name, it.code))).collect();
        if !wording.own_name.is_empty() {
            // "mis" is the standard code for a language that has no other.
            names.insert(0, (OWN_LANGUAGE, format!("{} (mis)", wording.own_name.replace(':', " ").trim())));
        }
        let languages =
            names.into_iter().map(|(code, name)| (name, Words::new(code, fishery, wording))).collect();
        let mut form = Builder { fishery, languages, survey: Vec::new(), choices: Vec::new() };
        form.interview();
        Self {
            survey: form.sheet(&form.survey, "type", &["label", "hint"], &LOGIC),
            choices: form.sheet(&form.choices, "list_name", &["label"], &[]),
            first_language: form.languages[0].0.clone(),
        }
    }
}

impl Builder<'_> {
    /// The same questions in the same order as `Interview::steps`.
    fn interview(&mut self) {
        use Question::*;
        const STOCK: &str = "${parts} != 'preferences'";
        self.line("calculate", INTERVIEW_ID, Texts::new()).with("calculation", "once(uuid())");
        self.ask(Consent.into()).with("required", "yes");
        self.note("declined", "declined").with("relevant", "${consent} = 'no'");
        self.group("interview", "${consent} = 'yes'", &|form| {
            form.screen("about", &[Name, Site, Date, Interviewer].map(Field::from));
            form.ask(Parts.into()).with("default", "both");
            form.ask(YearsFishing.into()).with("relevant", STOCK);
            if !form.fishery.gears.is_empty() {
                form.ask(MainGear.into()).with("required", "yes");
            }
            form.ask_each(&[Sets, UsualEffort], None);
            form.ask(EffortLastYear.into()).with("relevant", STOCK);
            form.catches(None);
            form.group("stock", STOCK, &|form| {
                form.ask(Trend.into());
                form.ask(CatchRateLastYear.into()).with("relevant", "${trend} != 'same'");
                form.screen("unfished", &[UnfishedLow.into(), UnfishedHigh.into()]);
                form.ask_each(&[Recovery, AmountOfFishing], None);
            });
            form.ask_each(&[LeastCatchRate, LeastCatch, MostCatchRate, MostSets, MostEffort], None);
            if form.fishery.gears.len() > 1 {
                form.group("gears", STOCK, &Self::other_gears);
            }
            form.group("preferences", "${parts} != 'stock'", &|form| {
                form.ask_each(&[Household, IncomeShare, BankInterest], None);
                form.offers(&[], "");
                form.cards();
                form.categories();
            });
            form.line("text", REMARKS, form.said("note")).with("appearance", "multiline");
        });
    }

    fn ask_each(&mut self, questions: &[Question], gear: Option<&str>) {
        questions.iter().for_each(|question| _ = self.ask(question.for_gear(gear)));
    }

    fn catches(&mut self, gear: Option<&str>) {
        self.ask(Question::CatchRate.for_gear(gear));
        if self.fishery.categories.len() > 1 {
            let field = |category: &Item| Field::category_catch(gear, category);
            let name = format!("kinds_{}", xml_name(gear.unwrap_or_default()));
            self.screen(&name, &self.fishery.categories.iter().map(field).collect::<Vec<_>>());
        }
    }

    fn other_gears(&mut self) {
        use Question::*;
        self.ask(OtherGears.into()).with("choice_filter", "name != ${main_gear}");
        for gear in &self.fishery.gears {
            let (name, gear) = (xml_name(&gear.id), Some(gear.id.as_str()));
            self.group(&format!("gear_{name}"), &format!("selected(${{other_gears}}, '{name}')"), &|form| {
                form.ask_each(&[Sets, UsualEffort, EffortLastYear], gear);
                form.catches(gear);
                form.ask(MostEffort.for_gear(gear));
            });
        }
    }

    /// Every offer that the app could make after these replies, each shown only after the reply that leads to it.
    fn offers(&mut self, replies: &[Wait], relevant: &str) {
        let Some(months) = Savings::after(replies).offer() else { return };
        let later = |words: &Words| {
            let amount = months.to_string();
            let wait = words.with("some-months", &[("count", &amount), ("amount", &amount)]);
            words.with("choice-savings-later", &[("wait", &wait)])
        };
        let (name, field) = (offer_name(months), Question::Delay.into());
        let labels =
            [self.texts(&later), self.said("choice-savings-now"), self.said("choice-savings-either")];
        self.list(&name, REPLIES.iter().map(|(reply, _)| (*reply).into()).zip(labels).collect());
        let hint = if replies.is_empty() { self.about("help", &field) } else { Texts::new() };
        self.line(&format!("select_one {name}"), &name, self.about("q", &field))
            .with("relevant", relevant)
            .hint = hint;
        for (word, reply) in REPLIES {
            self.offers(&[replies, &[reply]].concat(), &format!("${{{name}}} = '{word}'"));
        }
    }

    fn cards(&mut self) {
        let card = |card: Card| {
            let share = |share: f64| format!("{}%", 100.0 * share);
            let label = |words: &Words| {
                let shares = words
                    .with("card-shares", &[("fish", &share(card.catch())), ("time", &share(card.effort()))]);
                format!("{card}: {}", if card == Card::TODAY { words.get("card-today") } else { shares })
            };
            (card.to_string(), self.texts(&label))
        };
        self.list(RANKING, Card::all().map(card).collect());
        let label = self.texts(&|words| format!("{} ({})", words.get("q-cards"), words.get("paper-ranking")));
        let hint = self.said("print-card-hint");
        self.line(&format!("rank {RANKING}"), RANKING, label).hint = hint;
        self.gaps(RANKING, Question::Gap, CARD_COUNT);
    }

    fn categories(&mut self) {
        let (question, count) = (Question::CategoryOrder, self.fishery.categories.len());
        if count > 1 {
            self.items(question.key(), &self.fishery.categories);
            self.ask(question.into()).kind = format!("rank {}", question.key());
            self.gaps(question.key(), Question::CategoryGap, count);
        }
    }

    /// A question for each pair of neighbours in the ranking `order`, which names them.
    fn gaps(&mut self, order: &str, question: Question, count: usize) {
        self.choices_of(Question::Gap);
        self.group(&format!("{order}_gaps"), &format!("${{{order}}} != ''"), &|form| {
            for at in 1..=count {
                let label = format!("jr:choice-name(selected-at(${{{order}}}, {}), '${{{order}}}')", at - 1);
                form.line("calculate", &format!("{order}_{at}"), Texts::new()).with("calculation", label);
            }
            for at in 1..count {
                let [first, second] = [at, at + 1].map(|at| format!("{DOLLAR}{{{order}_{at}}}"));
                let label = form.texts(&|words| format!("1. {first}\n2. {second}\n\n{}", words.get("q-gap")));
                form.line("select_one gap", &gap_name(question, at), label);
            }
        });
    }

    fn note(&mut self, name: &str, key: &str) -> &mut Line {
        self.line("note", name, self.said(key))
    }

    /// Several answers to one question, together.
    fn screen(&mut self, name: &str, fields: &[Field]) {
        let hint = self.about("help", &fields[0]);
        self.line("begin_group", name, Texts::new()).with("appearance", "field-list");
        self.line("note", &format!("{name}_question"), self.about("q", &fields[0])).hint = hint;
        fields.iter().for_each(|field| _ = self.answer(field, "label"));
        self.line("end_group", "", Texts::new());
    }

    /// The line returned is the one that governs whether the question is shown.
    fn ask(&mut self, field: Field) -> &mut Line {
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

    fn choices_of(&mut self, question: Question) -> &'static str {
        let keys =
            self.languages[0].1.choices(question, self.fishery).into_iter().map(|(key, _)| key).enumerate();
        let choice = |(at, key): (usize, String)| {
            (key, self.texts(&|words| words.choices(question, self.fishery).swap_remove(at).1))
        };
        self.list(question.key(), keys.map(choice).collect());
        question.key()
    }

    fn items(&mut self, list: &str, items: &[Item]) {
        self.list(
            list,
            items.iter().map(|item| (xml_name(&item.id), self.texts(&|_| item.name.clone()))).collect(),
        );
    }

    /// A list that is already there is left as it is.
    fn list(&mut self, list: &str, choices: Vec<(String, Texts)>) {
        for (name, label) in choices {
            if !name.is_empty()
                && !self.choices.iter().any(|choice| choice.kind == list && choice.name == name)
            {
                self.choices.push(Line { kind: list.into(), name, label, ..Line::default() });
            }
        }
    }

    fn group(&mut self, name: &str, relevant: &str, inside: &dyn Fn(&mut Self)) {
        self.line("begin_group", name, Texts::new()).with("relevant", relevant);
        inside(self);
        self.line("end_group", "", Texts::new());
    }

    fn line(&mut self, kind: &str, name: &str, label: Texts) -> &mut Line {
        self.survey.push_mut(Line { kind: kind.into(), name: name.into(), label, ..Line::default() })
    }

    fn texts(&self, text: &dyn Fn(&Words) -> String) -> Texts {
        self.languages.iter().map(|(_, words)| text(words)).collect()
    }

    fn said(&self, key: &str) -> Texts {
        self.texts(&|words| words.get(key))
    }

    fn about(&self, prefix: &str, field: &Field) -> Texts {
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
