//! Aggregate production: the whole catch as one stock, beside its groups, its species and shorter spans of years.

mod report;
#[cfg(test)]
mod tests;

use std::ops::Range;

use super::beliefs::{PRIORS_TABLE, beliefs, warnings_of};
use super::records::{CATCH_RATES, EFFORT, Records, SERIES, Species, total};
use crate::methods::history::{CATCH_SCALE, History};
use crate::methods::priors::{Fishers, Lognormal, PRIORS, RESILIENCE, growth_range};
use crate::methods::request::unsuitable;
use crate::methods::state_space::fit::{CHAINS, Fit, MOST_STATES, sampler};
use crate::methods::state_space::model::Model;
use crate::methods::state_space::report::without_contrast;
use crate::methods::state_space::settings::{self, Origins, Stated};
use crate::methods::{Finished, Given, Kind, Method, MethodError, Outcome, Setting, Work};
use crate::numerics::nuts::Nuts;
use crate::numerics::random::stream;
use crate::report::Check;
use crate::tables::fold;

const MOST_SPECIES: usize = 60;
const MOST_PERIODS: usize = 6;
const USUAL_DRAWS: usize = 4000;

const PERIODS: Setting = Setting::new(
    "periods",
    "Spans of years to compare",
    Kind::Text,
    "Such as 1971:1995, 1996:2020; or none. Left empty: two spans from the first year, and two to the last.",
);

#[rustfmt::skip]
pub const METHOD: Method = Method {
    key: "aggregate-production",
    title: "Aggregate production",
    family: super::FAMILY,
    purpose: "Fits the whole catch as one stock, for the multispecies MSY, and compares it with its groups and species.",
    tables: &[SERIES, EFFORT, PRIORS_TABLE],
    settings: &[
        settings::SHAPE,
        PERIODS,
        PRIORS,
        Setting { help: "Of the catch as a whole. Species and groups take theirs from the table of priors.", ..RESILIENCE },
        settings::R_MEDIAN, settings::R_SPREAD, settings::K_MEDIAN, settings::K_SPREAD,
        settings::START_MEDIAN, settings::START_SPREAD, settings::LEAST_ERROR, settings::CREEP,
        CATCH_RATES.default("if-no-index"),
        Setting::new("draws", "Draws", Kind::Whole(100, 100_000), "For each fit. Left empty: 4,000, or as many as memory allows."),
        settings::ACCEPTANCE,
        CATCH_SCALE,
    ],
    plan,
};

#[derive(Clone, Copy, PartialEq)]
enum Level {
    Group,
    Species,
    Period,
}

/// Some of the species, or some of the years.
struct Part {
    level: Level,
    name: String,
    /// Of the whole catch.
    share: f64,
    /// Its place among the models, or why it has none.
    model: Result<usize, &'static str>,
}

struct Comparison {
    /// The first is the whole's.
    models: Vec<Model>,
    parts: Vec<Part>,
    origins: Origins,
    sampler: Nuts,
    seed: u64,
}

fn periods(given: &Given, history: &History) -> Result<Vec<Range<usize>>, MethodError> {
    let (text, years) = (given.text(PERIODS.key), history.catches.len());
    if fold(text) == "none" || text.is_empty() && years < 14 {
        return Ok(Vec::new());
    } else if text.is_empty() {
        let short = (years / 2).max(10);
        let long = (short + years) / 2;
        return Ok(vec![0..short, 0..long, years - long..years, years - short..years]);
    }
    let words = text.split(|c: char| !c.is_ascii_digit()).filter(|word| !word.is_empty());
    let steps: Vec<Option<usize>> = words.map(|word| history.step(word.parse().ok()?)).collect();
    let span = |pair: &[Option<usize>]| Some(pair[0]?..(*pair.get(1)?)? + 1).filter(|it| it.len() >= 5);
    let spans: Option<Vec<_>> = steps.chunks(2).map(span).collect();
    spans.filter(|it| (1..=MOST_PERIODS).contains(&it.len())).ok_or_else(|| MethodError::Setting {
        key: PERIODS.key,
        label: PERIODS.label,
        cause: format!(
            "must be none, or up to {MOST_PERIODS} spans FIRST:LAST, each of 5 years or more within {}:{}",
            history.first_year,
            history.last_year()
        ),
    })
}

/// Each group, if there are several, and then each species.
fn sets(records: &Records) -> Vec<(Level, &str, Vec<&Species>)> {
    let mut sets: Vec<(Level, &str, Vec<&Species>)> = Vec::new();
    for species in &records.species {
        match sets.iter_mut().find(|it| fold(it.1) == fold(&species.group)) {
            Some(set) => set.2.push(species),
            None => sets.push((Level::Group, &species.group, vec![species])),
        }
    }
    if sets.len() == 1 {
        sets.clear();
    }
    sets.extend(records.species.iter().map(|it| (Level::Species, it.name.as_str(), vec![it])));
    sets
}

fn plan(given: &Given) -> Result<Box<dyn Work>, MethodError> {
    let records = Records::read(given, MOST_SPECIES)?;
    if records.species.len() < 2 {
        return unsuitable("the table has only one species: use the method state-space");
    }
    let mut history = records.history(&records.species.iter().collect::<Vec<_>>());
    if history.indices.is_empty() {
        return unsuitable(
            "the whole catch has no index: give the effort, an index for the whole in the table of effort, or an \
             index in the same years for species that make up 80% of the catch",
        );
    }
    settings::remove_creep(&mut history, given)?;
    let number = |key: &str| given.optional_number(METHOD.settings.iter().find(|it| it.key == key)?.key);
    let (growth, fishers, shape) = (growth_range(given), Fishers::read(given)?, settings::shape(given)?);
    let (whole, origins) = settings::model(history, Stated { number: &number, growth, fishers, shape })?;
    if let Some(mut outcome) = without_contrast(&whole.history) {
        outcome.report.title = METHOD.title.into();
        return Ok(Box::new(Finished(outcome)));
    }

    let (mut models, mut parts, mut checks) = (vec![whole.clone()], Vec::new(), Vec::<Check>::new());
    let mut add = |level, name: String, history: &History, model: &dyn Fn() -> Result<Model, MethodError>| {
        let place = match without_contrast(history) {
            _ if history.largest_catch() < 1e-12 => Err("no catch"),
            _ if history.indices.is_empty() => Err("no index"),
            Some(_) => Err("its index shows no change"),
            None => Ok(models.len()),
        };
        models.extend(place.ok().map(|_| model()).transpose()?);
        parts.push(Part {
            level,
            name,
            share: total(&history.catches) / total(&whole.history.catches),
            model: place,
        });
        Ok::<_, MethodError>(())
    };
    let sets = sets(&records);
    // Species come first, so that a name which is also a group's means the species.
    let beliefs = beliefs(given, &sets.iter().rev().map(|it| it.1).collect::<Vec<_>>())?;
    for ((level, name, members), belief) in sets.iter().zip(beliefs.iter().rev()) {
        let history = records.history(members);
        checks.extend(warnings_of(name, &history));
        add(*level, (*name).into(), &history, &|| belief.model(given, name, history.clone()))?;
    }
    for steps in periods(given, &whole.history)? {
        let mut model = whole.within(steps.clone());
        if steps.start > 0 {
            // What was said of the first year says nothing of a later one.
            model.priors.start = Lognormal::new(0.5, 0.5);
        }
        let name = format!("{} to {}", model.history.first_year, model.history.last_year());
        add(Level::Period, name, &model.history, &|| Ok(model.clone()))?;
    }
    if beliefs.iter().any(|it| !it.knows_growth()) {
        checks.push(Check::note(
            "Species and groups with no resilience or growth rate among the priors got a broad one.",
        ));
    }
    models[0].history.checks.extend(checks);

    let most = MOST_STATES / models.iter().map(Model::record_length).sum::<usize>();
    let draws = given.whole("draws").unwrap_or(USUAL_DRAWS.min(most));
    if draws > most {
        return unsuitable(format!("with so many species and years, the limit is {most} draws"));
    }
    let sampler = sampler(draws, whole.years(), given.number("acceptance")?);
    Ok(Box::new(Comparison { models, parts, origins, sampler, seed: given.seed() }))
}

impl Work for Comparison {
    fn chunks(&self) -> usize {
        CHAINS * self.models.len()
    }

    fn run(&self, chunk: usize) -> Vec<f64> {
        self.models[chunk / CHAINS].chain(self.sampler, &mut stream(self.seed, "aggregate", chunk))
    }

    fn finish(&self, parts: &[Vec<f64>]) -> Outcome {
        let fits =
            self.models.iter().zip(parts.chunks(CHAINS)).map(|(model, chains)| Fit::new(model, chains));
        report::outcome(&fits.collect::<Vec<_>>(), &self.parts, &self.origins)
    }
}
