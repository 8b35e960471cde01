//! The multispecies, multi-fleet production model: stocks that share fleets and eat each other, fitted together.

mod future;
mod read;
mod report;
mod scenarios;
#[cfg(test)]
mod tests;
mod web;
mod yields;

use read::{LINKS, SCENARIOS, Scenario};
use web::Web;

use super::beliefs::{Belief, PRIORS_TABLE, beliefs};
use super::records::{CATCH_RATES, EFFORT, Records, SERIES};
use crate::methods::history::CATCH_SCALE;
use crate::methods::request::unsuitable;
use crate::methods::state_space::fit::{CHAINS, Fit, MOST_STATES, sampler};
use crate::methods::state_space::model::MOST_STATE;
use crate::methods::state_space::settings::{self, K_MEDIAN, START_SPREAD};
use crate::methods::{Given, Kind, Method, MethodError, Outcome, Setting, Work};
use crate::numerics::nuts::Nuts;
use crate::numerics::random::stream;

const USUAL_DRAWS: usize = 8000;
const MOST_SPECIES: usize = 12;
/// Species times years, which bounds the time that a fit takes.
const MOST_SPECIES_YEARS: usize = 700;
/// A predator or prey was not at its carrying capacity even before any fishing.
const LINKED_START_SPREAD: f64 = 0.4;
/// How far above its carrying capacity its prey may lift a predator.
const MOST_PREDATOR_STATE: f64 = 5.0 * MOST_STATE;

#[rustfmt::skip]
pub const METHOD: Method = Method {
    key: "multispecies-production",
    title: "Multispecies, multi-fleet production",
    family: super::FAMILY,
    purpose: "Fits species that share fleets and eat each other, and projects them under changes in each fleet's effort.",
    tables: &[SERIES, EFFORT, LINKS, PRIORS_TABLE, SCENARIOS],
    settings: &[
        Setting::new("predation", "Predation", Kind::Choice(&["on", "off"]), "Off, each species is the single-species model.").default("on"),
        Setting::new("projection_years", "Years to project", Kind::Whole(1, 50), "From the year after the last catch.").default("10"),
        Setting::new("predation_sd_log", "Predation: prior spread", Kind::Number(0.0, 2.0),
            "How far consumption times preference may be from the table's, on the log scale. 0 takes it as known.").default("0.5"),
        Setting::new("holling", "Holling's exponent", Kind::Number(1.0, 3.0),
            "1 is his type II. 2 is type III, in which predators turn away from scarce prey.").default("1"),
        settings::SHAPE,
        Setting { unit: "share of capacity", ..settings::START_MEDIAN },
        START_SPREAD, settings::LEAST_ERROR, settings::CREEP,
        CATCH_RATES.default("always"),
        Setting::new("draws", "Draws", Kind::Whole(100, 100_000), "Left empty: 8,000, or as many as memory allows."),
        settings::ACCEPTANCE,
        CATCH_SCALE,
    ],
    plan,
};

struct Assessment {
    records: Records,
    beliefs: Vec<Belief>,
    web: Web,
    scenarios: Vec<Scenario>,
    projection_years: usize,
    sampler: Nuts,
    seed: u64,
}

fn plan(given: &Given) -> Result<Box<dyn Work>, MethodError> {
    Ok(Box::new(Assessment::read(given)?))
}

impl Assessment {
    fn read(given: &Given) -> Result<Self, MethodError> {
        let records = Records::read(given, MOST_SPECIES)?;
        let (names, years) = (records.names(), records.whole.catches.len());
        if names.len() * years > MOST_SPECIES_YEARS {
            let most = MOST_SPECIES_YEARS / years;
            return unsuitable(format!(
                "with {years} years, the limit is {most} species; add the lesser ones together"
            ));
        }
        let (beliefs, mut links, mut stocks) =
            (beliefs(given, &names)?, read::links(given, &names)?, Vec::new());
        links.retain(|_| given.text("predation") == "on");
        for (at, (species, belief)) in records.species.iter().zip(&beliefs).enumerate() {
            let (name, history) = (&species.name, records.history(&[species]));
            if history.indices.iter().all(|it| it.points.len() < 3) {
                return unsuitable(format!(
                    "{name} needs an index, or its fleets' effort, in three years or more"
                ));
            } else if history.largest_catch() < 1e-12 && belief.number(K_MEDIAN.key).is_none() {
                return unsuitable(format!(
                    "{name} has no catch to tell its size: give its k_median in the table of priors"
                ));
            }
            let mut model = belief.model(given, name, history)?;
            model.history.indices.iter_mut().for_each(|it| it.label = format!("{name}, {}", it.label));
            if belief.number(START_SPREAD.key).is_none()
                && links.iter().any(|it| it.predator == at || it.prey == at)
            {
                model.priors.start.sd = model.priors.start.sd.max(LINKED_START_SPREAD);
            }
            if links.iter().any(|it| it.predator == at && it.efficiency > 0.0) {
                model.priors.log_most_state = MOST_PREDATOR_STATE.ln();
            }
            stocks.push(model);
        }
        let web = Web::new(stocks, links, given.number("predation_sd_log")?, given.number("holling")?);
        // The draws are held twice over while they are sorted by species.
        let most = MOST_STATES / 2 / web.stocks.iter().map(|it| it.record_length()).sum::<usize>();
        let draws = given.whole("draws").unwrap_or(USUAL_DRAWS.min(most));
        if draws > most {
            return unsuitable(format!("with so many species and years, the limit is {most} draws"));
        }
        Ok(Self {
            scenarios: read::scenarios(given, &records)?,
            projection_years: given.whole("projection_years")?,
            sampler: sampler(draws, years, given.number("acceptance")?),
            seed: given.seed(),
            records,
            beliefs,
            web,
        })
    }
}

impl Work for Assessment {
    fn chunks(&self) -> usize {
        CHAINS
    }

    fn run(&self, chunk: usize) -> Vec<f64> {
        self.web.chain(self.sampler, &mut stream(self.seed, "predation", chunk))
    }

    fn finish(&self, parts: &[Vec<f64>]) -> Outcome {
        let (mut chains, mut first) = (Vec::new(), 0);
        for stock in &self.web.stocks {
            let end = first + stock.record_length() * self.sampler.draws + 1;
            chains.push(parts.iter().map(|part| part[first..end].to_vec()).collect::<Vec<_>>());
            first = end;
        }
        let strengths: Vec<f64> = parts.iter().flat_map(|part| &part[first..]).copied().collect();
        let fits = self.web.stocks.iter().zip(&chains).map(|(stock, chains)| Fit::new(stock, chains));
        report::outcome(self, fits.collect(), &strengths)
    }
}
