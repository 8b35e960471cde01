//! One interview as it is stored: answers only. Everything else is derived from them.

use std::collections::{BTreeMap, BTreeSet};

use serde::{Deserialize, Serialize};

use super::answer::{Answer, BadNumber};
use super::cards::{Card, Order};
use super::discount::{Savings, Wait};
use super::fishery::{Fishery, Item};
use super::is_default;
use super::question::{Field, Question};
use super::ranking::{Comparison, Ranking};

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Interview {
    /// Stands for the fisher wherever a name should not appear.
    pub code: String,
    /// By [`Field::key`].
    pub answers: BTreeMap<String, Answer>,
    /// The choices between two cards, in the order made.
    #[serde(skip_serializing_if = "is_default")]
    pub comparisons: Vec<Comparison>,
    /// An order set by hand, which overrides the comparisons.
    #[serde(skip_serializing_if = "is_default")]
    pub order: Option<Order>,
    /// The replies to the savings-scheme offers, in the order made.
    #[serde(skip_serializing_if = "is_default")]
    pub savings: Vec<Wait>,
    /// The doubts that the interviewer has checked and found to be no slip.
    #[serde(skip_serializing_if = "is_default")]
    pub confirmed: BTreeSet<String>,
    /// The fisher's entry in the sampling frame.
    #[serde(skip_serializing_if = "is_default")]
    pub listed_as: Option<String>,
    /// Where to resume.
    #[serde(skip_serializing_if = "is_default")]
    pub step: String,
    #[serde(skip_serializing_if = "is_default")]
    pub finished: bool,
}

/// A number that cannot be used, and which answer it is.
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
#[error("the answer to {} cannot be used: {cause}", .field.question.described())]
pub struct BadAnswer {
    pub field: Field,
    pub cause: BadNumber,
}

impl Question {
    /// `question 6 (cpue_now)`, for messages to the analyst.
    pub fn described(self) -> String {
        self.number()
            .map_or_else(|| self.key().into(), |number| format!("question {number} ({})", self.key()))
    }
}

impl Interview {
    pub fn answer(&self, field: impl Into<Field>) -> Option<&Answer> {
        self.answers.get(&field.into().key())
    }

    pub fn answer_mut(&mut self, field: impl Into<Field>) -> &mut Answer {
        self.answers.entry(field.into().key()).or_default()
    }

    pub fn set(&mut self, field: impl Into<Field>, text: impl Into<String>) {
        self.answer_mut(field).retype(text);
    }

    pub fn text(&self, field: impl Into<Field>) -> Option<&str> {
        self.answer(field)?.given()
    }

    /// A numeric answer in the question's usual unit.
    pub fn number(&self, field: impl Into<Field>, fishery: &Fishery) -> Result<Option<f64>, BadAnswer> {
        let field = field.into();
        let Some(answer) = self.answers.get(&field.key()) else { return Ok(None) };
        let converted = answer.number().and_then(|number| match (number, &answer.unit) {
            (Some(number), Some(unit)) => {
                let factor = field.question.form().conversion(unit, fishery).ok_or(BadNumber::UnknownUnit)?;
                Ok(Some(number * factor))
            }
            _ => Ok(number),
        });
        converted.map_err(|cause| BadAnswer { field, cause })
    }

    /// A usable answer above zero. For optional answers only: the review reports those that cannot be read.
    pub fn positive(&self, field: impl Into<Field>, fishery: &Fishery) -> Option<f64> {
        self.number(field, fishery).ok()?.filter(|value| *value > 0.0)
    }

    pub fn round(&self) -> u32 {
        self.answer(Question::Round).and_then(|answer| answer.number().ok()?).map_or(1, |round| round as u32)
    }

    pub fn declined(&self) -> bool {
        self.text(Question::Consent) == Some("no")
    }

    /// The gear named in the answer, or else the fishery's only gear.
    pub fn main_gear<'a>(&self, fishery: &'a Fishery) -> Option<&'a Item> {
        match (self.text(Question::MainGear), fishery.gears.as_slice()) {
            (Some(id), _) => fishery.gear(id),
            (None, [only]) => Some(only),
            (None, _) => None,
        }
    }

    pub fn other_gears<'a>(&self, fishery: &'a Fishery) -> Vec<&'a Item> {
        let ids: Vec<&str> = self.text(Question::OtherGears).unwrap_or_default().split(' ').collect();
        let main = self.main_gear(fishery);
        fishery.gears.iter().filter(|gear| ids.contains(&gear.id.as_str()) && Some(*gear) != main).collect()
    }

    /// The field that holds a question's answer for a gear, if the fisher uses that gear.
    pub fn field_for_gear(&self, question: Question, gear: &Item, fishery: &Fishery) -> Option<Field> {
        if self.main_gear(fishery) == Some(gear) {
            return Some(question.into());
        }
        self.other_gears(fishery).contains(&gear).then(|| question.for_gear(Some(&gear.id)))
    }

    /// The cards from best to worst, once that is settled.
    pub fn card_order(&self) -> Option<Order> {
        self.order.or_else(|| Ranking::after(&self.comparisons).order())
    }

    /// The score given to the gap between two cards or catch categories.
    pub fn gap_size(&self, gap: Field) -> Option<f64> {
        self.text(gap)?.parse().ok().filter(|size| (0.0..=4.0).contains(size))
    }

    /// The months that the fisher would just wait for a fifth more.
    pub fn delay_months(&self, fishery: &Fishery) -> Option<f64> {
        self.positive(Question::Delay, fishery).or_else(|| Savings::after(&self.savings).delay())
    }

    /// The catch categories from most to least valued. Any not yet placed come last.
    pub fn category_order<'a>(&self, fishery: &'a Fishery) -> Vec<&'a Item> {
        let placed: Vec<&str> = self.text(Question::CategoryOrder).unwrap_or_default().split(' ').collect();
        let mut categories: Vec<&Item> = fishery.categories.iter().collect();
        categories
            .sort_by_key(|category| placed.iter().position(|id| *id == category.id).unwrap_or(usize::MAX));
        categories
    }

    /// Whether any answer names this gear, local unit or catch category.
    pub fn refers_to(&self, id: &str) -> bool {
        let names = |text: &str| text.split([' ', '@', '/']).any(|word| word == id);
        self.answers
            .iter()
            .any(|(key, answer)| names(key) || names(&answer.text) || answer.unit.as_deref() == Some(id))
    }

    /// A copy without what would identify a person.
    pub fn anonymous(&self) -> Self {
        let mut copy = Self { listed_as: None, step: String::new(), ..self.clone() };
        copy.answers.remove(Question::Name.key());
        copy.answers.remove(Question::Interviewer.key());
        copy.answers.values_mut().for_each(|answer| answer.note.clear());
        copy
    }
}

impl Field {
    /// Named by its two cards, so that a gap still holds if they stay neighbours when the order changes.
    pub fn gap(better: Card, worse: Card) -> Self {
        Question::Gap.about(format!("{better}{worse}"))
    }

    pub fn category_catch(gear: Option<&str>, category: &Item) -> Self {
        Self { subject: Some(category.id.clone()), ..Question::CategoryCatch.for_gear(gear) }
    }

    pub fn category_gap(better: &Item, worse: &Item) -> Self {
        Question::CategoryGap.about(format!("{} {}", better.id, worse.id))
    }
}
