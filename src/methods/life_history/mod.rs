//! Priors on growth, mortality and recruitment, from published estimates (Medley 2003, section 4.3.3).

mod prior;
mod read;
mod report;
#[cfg(test)]
mod tests;

use prior::{Options, Prior};

use super::{Column, Finished, Given, Kind, Method, MethodError, Setting, TableNeed, Work};
use crate::numerics::random::stream;
use crate::tables::fold;

const SPECIES: Column = Column::needed(&["species", "name", "scientific_name"], "the species' name");
const GROUP: Column = Column::optional(
    &["group", "genus", "family"],
    "similar species share a group; the first word of the name if absent",
);
const LINF: Column = Column::needed(&["linf", "loo", "l∞", "length_infinity"], "asymptotic length, cm");
const K: Column = Column::needed(&["k", "growth_rate"], "von Bertalanffy growth rate, a year");
const M: Column = Column::optional(&["m", "natural_mortality"], "natural mortality, a year");
const A: Column = Column::optional(&["a", "lw_a"], "a of weight = a × length^b, in grams and cm");
const B: Column = Column::optional(&["b", "lw_b", "w_exp"], "b of weight = a × length^b");
const WINF: Column = Column::optional(&["winf", "woo", "w∞"], "asymptotic weight in grams, in place of a");
const LMAX: Column = Column::optional(
    &["lmax", "max_length"],
    "greatest length, cm; it stands in for a species with no growth estimates",
);
const RECRUIT: Column = Column::optional(
    &["recruit_length", "lr", "lc"],
    "length at which your fishery starts to catch the species, cm",
);
const LENGTH: Column = Column::needed(&["length"], "one fish's length, cm");
const COUNT: Column = Column::optional(&["count"], "the number of fish of that length; 1 if absent");

pub const METHOD: Method = Method {
    key: "life-history",
    title: "Life-history priors",
    family: "Many species",
    purpose: "Each species' growth, natural mortality and age at recruitment, from published estimates.",
    tables: &[
        TableNeed {
            key: "estimates",
            label: "Published estimates",
            help: "One row for each published estimate; a species may have many rows, and cells may be empty.",
            optional: false,
            columns: &[SPECIES, LINF, K, GROUP, M, A, B, WINF, LMAX, RECRUIT],
            template: include_str!("estimates.csv"),
        },
        TableNeed {
            key: "lengths",
            label: "Lengths in the catch",
            help: "A sample of the catch, whose smaller fish give the length at recruitment.",
            optional: true,
            columns: &[SPECIES, LENGTH, COUNT],
            template: include_str!("lengths.csv"),
        },
    ],
    settings: &[
        Setting::new(
            "temperature",
            "Water temperature",
            Kind::Number(3.0, 35.0),
            "The yearly mean at the surface, for Pauly's natural mortality.",
        )
        .unit("°C")
        .default("27"),
        Setting::new(
            "recruit_length",
            "Length at recruitment",
            Kind::Number(0.1, 1000.0),
            "For species that have none in either table.",
        )
        .unit("cm"),
        Setting::new(
            "percentile",
            "Percentile for recruitment",
            Kind::Number(0.0, 50.0),
            "This percentile of the lengths in the catch is the length at recruitment.",
        )
        .default("5"),
        Setting::new(
            "few",
            "Species with few estimates",
            Kind::Choice(&["borrow", "pool", "dependent"]),
            "Keep their own estimates and borrow the group's smoothing; pool the group's estimates; or predict \
             them from the species' greatest length.",
        )
        .default("borrow"),
        Setting::new(
            "widen",
            "Widening",
            Kind::Number(1.0, 5.0),
            "Multiplies the smoothing of species with few estimates.",
        )
        .default("1"),
        Setting::new("draws", "Draws", Kind::Whole(100, 5000), "The size of the parameter frequency.")
            .default("500"),
    ],
    plan,
};

fn plan(given: &Given) -> Result<Box<dyn Work>, MethodError> {
    let species = read::species(given)?;
    let options = Options {
        temperature: given.number("temperature")?,
        few: given.text("few"),
        widening: given.number("widen")?,
    };
    let count = given.whole("draws")?;
    let (mut priors, mut lenders) = (Vec::new(), Vec::new());
    for own in &species {
        let Some(prior) = Prior::new(own, &species, &options)? else {
            lenders.push(own.name.as_str());
            continue;
        };
        let mut stream = stream(given.seed(), &fold(&own.name), priors.len());
        let draws = (0..count).map(|_| prior.draw(&mut stream)).collect();
        priors.push((prior, draws));
    }
    if priors.is_empty() {
        return Err(MethodError::Unsuitable(
            "no species has a length at recruitment. Add a column \"recruit_length\", a table of lengths in \
             the catch, or the setting \"Length at recruitment\" (recruit_length)"
                .into(),
        ));
    }
    Ok(Box::new(Finished(report::outcome(&priors, &lenders, options.temperature))))
}
