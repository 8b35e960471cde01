//! The example: a simulated reef fishery with a known truth, as its fishers and its records might describe it.

mod data;
mod species;

use std::sync::LazyLock;

#[cfg(test)]
pub use data::{EXPERIMENT, SERIES};
use rand::Rng;
pub use species::species;

use super::{ONLY, Project};
use crate::interview::answer::Answer;
use crate::interview::cards::Card;
use crate::interview::discount::{Savings, Wait};
use crate::interview::fishery::{Item, Period};
use crate::interview::question::{Field, Question};
use crate::interview::ranking::Ranking;
use crate::interview::stock::steps_to_reach;
use crate::interview::{Fishery, Interview};
use crate::numerics::random::{Stream, index_below, normal, stream};
use crate::report::numbers::rounded;

pub const ID: &str = "example-reef";
/// The example's records are the same wherever they are made, so opening it twice changes nothing.
const EDITOR: &str = "example";
const FISHERS: usize = 40;
const SITES: [&str; 3] = ["North landing", "Lagoon", "South landing"];

/// The truth behind the answers: a yearly logistic stock, steady under today's effort.
pub mod truth {
    pub const B_NOW: f64 = 0.38;
    pub const R: f64 = 0.6;
    /// Each gear's id and name, its days a year, and its catch in kg a day.
    pub const GEARS: [(&str, &str, f64, f64); 2] =
        [("trap", "Basket trap", 9000.0, 9.0), ("line", "Handline", 15_000.0, 5.0)];
    /// In a year: what the stock grows.
    pub const SHARE_CAUGHT: f64 = R * (1.0 - B_NOW);

    pub fn catch() -> f64 {
        GEARS.iter().map(|gear| gear.2 * gear.3).sum()
    }

    pub fn b_inf() -> f64 {
        catch() / SHARE_CAUGHT / B_NOW
    }
}

pub fn reef() -> Project {
    static REEF: LazyLock<Project> = LazyLock::new(simulate);
    REEF.clone()
}

/// What [`reef`] gives, without the half second that its fits would hold up a page. To renew it:
/// `parfish example reef -o public/example-reef.json`.
pub fn shipped_reef() -> Project {
    let file = super::file::ProjectFile::parse(include_bytes!("../../../public/example-reef.json"));
    file.and_then(|file| file.open(None)).expect("a test holds the file to be the example")
}

#[test]
fn the_shipped_example_is_the_simulated_one() {
    assert!(shipped_reef() == reef(), "renew public/example-reef.json");
}

fn simulate() -> Project {
    let fishery = Fishery {
        name: "Example reef".into(),
        simulated: true,
        period: Period::Month,
        gears: truth::GEARS
            .iter()
            .map(|(id, name, effort, _)| Item::new(id, name).with_amount(*effort))
            .collect(),
        local_units: vec![Item::new("basket", "baskets").with_amount(12.0)],
        sites: SITES.map(String::from).into(),
        ..Fishery::default()
    };
    let mut project = Project::new(ID);
    project.edit(ONLY, EDITOR, |it: &mut Fishery| *it = fishery);
    for index in 0..FISHERS {
        project.edit(&format!("sim{:02}", index + 1), EDITOR, |it: &mut Interview| {
            *it = simulated_interview(index)
        });
    }
    data::add_fits(&mut project);
    project
}

/// The `index`th fisher of the example fishery; there are as many as are asked for.
pub fn simulated_interview(index: usize) -> Interview {
    let interview =
        Interview { code: format!("SIM-{:02}", index + 1), finished: true, ..Interview::default() };
    let mut fisher = Fisher { interview, stream: stream(2003, "example", index) };
    let site = SITES[index_below(&mut fisher.stream, SITES.len())];
    let heading = [
        (Question::Consent, "yes"),
        (Question::Site, site),
        (Question::Interviewer, "Simulated"),
        (Question::Parts, "both"),
    ];
    heading.into_iter().for_each(|(question, text)| fisher.interview.set(question, text));
    fisher.describe_stock(usize::from(index % 5 >= 2));
    fisher.describe_preferences();
    fisher.interview
}

struct Fisher {
    interview: Interview,
    stream: Stream,
}

impl Fisher {
    fn error(&mut self, spread: f64) -> f64 {
        (spread * normal(&mut self.stream)).exp()
    }

    /// Answers in round numbers, as fishers do, and returns what was said.
    fn say(&mut self, field: impl Into<Field>, value: f64) -> f64 {
        let said =
            if value < 5.0 { ((value * 2.0).round() / 2.0).max(0.5) } else { rounded(value.round(), 2) };
        *self.interview.answer_mut(field) = Answer::of_number(said);
        said
    }

    fn describe_stock(&mut self, main: usize) {
        use Question::*;
        let (gear, other) = (truth::GEARS[main], truth::GEARS[1 - main]);
        let errors = [0.5, 0.25, 0.2, 0.1, 0.06, 0.2, 0.15].map(|spread| self.error(spread));
        let [experience, skill, diligence, last_year, change, memory, patience] = errors;
        self.say(YearsFishing, (18.0 * experience).min(55.0));
        self.interview.set(MainGear, gear.0);
        let sets = self.say(Sets, (if main == 0 { 6.0 } else { 3.0 } * skill).round());
        let days = self.say(UsualEffort, (18.0 * diligence).min(25.0));
        self.say(EffortLastYear, 11.0 * days * last_year);
        let rate = self.say(CatchRate, gear.3 * skill);

        let earlier = rounded(rate * change, 2);
        let trend = if (change - 1.0).abs() < 0.05 {
            "same"
        } else if earlier > rate {
            "declining"
        } else {
            "increasing"
        };
        self.interview.set(Trend, trend);
        if trend != "same" {
            self.say(CatchRateLastYear, earlier);
        }
        let unfished = (rate / truth::B_NOW * memory).max(1.5 * rate);
        self.say(UnfishedLow, 0.85 * unfished);
        self.say(UnfishedHigh, 1.15 * unfished);
        self.say(Recovery, steps_to_reach(truth::B_NOW, 0.85, truth::R) * patience * patience);
        self.interview.set(AmountOfFishing, if memory > 0.95 { "too_much" } else { "just_right" });

        self.say(LeastCatchRate, 0.3 * rate);
        self.say(LeastCatch, 0.35 * rate * days);
        self.say(MostCatchRate, 4.0 * rate);
        self.say(MostSets, 2.0 * sets);
        self.say(MostEffort, 27.0);
        if self.stream.random_bool(0.3) {
            self.interview.set(OtherGears, other.0);
            let answers = [(UsualEffort, 3.0), (EffortLastYear, 30.0), (CatchRate, other.3 * skill)];
            for (question, value) in answers {
                let error = self.error(0.15);
                self.say(question.for_gear(Some(other.0)), value * error);
            }
        }
    }

    fn describe_preferences(&mut self) {
        let [household, share, patience, weariness] = [0.35, 0.25, 0.6, 0.4].map(|spread| self.error(spread));
        self.say(Question::Household, (6.0 * household).round());
        self.say(Question::IncomeShare, (7.0 * share).round().min(10.0) * 10.0);
        while let Some(offer) = Savings::after(&self.interview.savings).offer() {
            self.interview.savings.push(if f64::from(offer) < 14.0 * patience {
                Wait::Accepts
            } else {
                Wait::Rejects
            });
        }

        let whims: Vec<f64> = Card::all().map(|_| 0.02 * normal(&mut self.stream)).collect();
        let worth =
            |card: Card| card.catch().ln() - 0.16 * weariness * card.effort().powi(2) + whims[card.index()];
        self.interview.comparisons = Ranking::choices_of(worth);
        for (better, worse) in self.interview.card_order().iter().flat_map(|order| order.neighbours()) {
            let gap = ((worth(better) - worth(worse)) / 0.06).round().clamp(0.0, 4.0) as u8;
            self.interview.set(Field::gap(better, worse), gap.to_string());
        }
    }
}
