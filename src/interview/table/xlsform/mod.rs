//! The questionnaire as an XLSForm (xlsform.org), for ODK and KoboToolbox.

mod builder;

use builder::{Builder, DOLLAR, Texts};

use super::columns::{RANKING, REPLIES, xml_name};
use crate::interview::Fishery;
use crate::interview::cards::{CARD_COUNT, Card};
use crate::interview::discount::{Savings, Wait};
use crate::interview::fishery::Item;
use crate::interview::question::{Field, Question};
use crate::interview::words::{Wording, Words};
use crate::tables::Table;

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

impl XlsForm {
    pub fn new(fishery: &Fishery, wording: &Wording) -> Self {
        let mut form = Builder::new(fishery, wording);
        form.interview();
        form.finish()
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
}
