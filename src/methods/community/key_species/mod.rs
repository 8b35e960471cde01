//! One limit on effort for a fishery of many species, set by the most vulnerable (FAO Technical Paper 487, chapter 12).

mod guideline;
mod report;

use guideline::{Guideline, Life};

use super::{LIMIT, MANY_SPECIES, SPECIES, species_names};
use crate::methods::cells::{bounded, some_of};
use crate::methods::intervals::scattered;
use crate::methods::length::per_recruit::equations::PerRecruit;
use crate::methods::length::settings::{K_ERROR, M_ERROR};
use crate::methods::{Column, Given, Kind, Method, MethodError, Outcome, Setting, TableNeed, Work};
use crate::numerics::random::stream;
use crate::numerics::summary::mean;
use crate::tables::{Table, fold};

const LC: Column = Column::needed(&["lc", "lc50", "capture_length"], "The length at which half are caught");
const LINF: Column = Column::needed(&["linf", "loo", "l∞"], "Asymptotic length, in the same unit");
const K: Column = Column::needed(&["k"], "Growth rate, a year");
const M: Column = Column::needed(&["m", "natural_mortality"], "Natural mortality, a year");
const LM: Column =
    Column::optional(&["lm", "lm50", "l50", "maturity_length"], "The length at which half are mature");
const Q: Column =
    Column::optional(&["q", "catchability"], "Fishing mortality for each unit of yearly effort");
const RELATIVE_Q: Column = Column::optional(
    &["relative_q", "relative_catchability"],
    "On any scale; one species then needs q or f too",
);
const F: Column = Column::optional(&["f", "f_now", "fishing_mortality"], "Fishing mortality today, a year");
const UNFISHED: Column =
    Column::optional(&["unfished_biomass", "b0"], "Of fishable size, for yields by weight");
const EFFORT: Kind = Kind::Number(1e-6, 1e12);
const MOST_SPECIES: usize = 200;
/// Chunks of draws, and the draws in each.
const DRAWS: (usize, usize) = (8, 50);

pub const METHOD: Method = Method {
    key: "key-species",
    title: "Effort limit from key species",
    family: MANY_SPECIES,
    purpose: "Sets one limit on effort that protects every species, and tells what more effort would cost the vulnerable ones.",
    tables: &[TableNeed {
        key: "species",
        label: "Species and their capture",
        help: "One row for each main species, or guild of like species.",
        optional: false,
        columns: &[LC, SPECIES, LINF, K, M, LM, Q, RELATIVE_Q, F, UNFISHED],
        template: "species,linf,k,m,lc,lm,q,unfished_biomass\nSimulated grouper,95,0.12,0.24,38,52,0.00006,300\n\
                   Simulated snapper,78,0.2,0.38,36,39,0.00009,520\nSimulated emperor,50,0.25,0.5,27,,0.00007,800\n\
                   Simulated jobfish,70,0.3,0.6,37,36,0.00008,650\n",
    }],
    settings: &[
        Setting::new("effort", "Effort today", EFFORT, "A year, in the unit that q refers to.")
            .example("4000"),
        Setting::new(
            "priority",
            "Priority species",
            Kind::Text,
            "To see what its best effort would cost the others.",
        ),
        Setting::new("trial_effort", "Effort to try", EFFORT, "To see what it would cost each species."),
        Setting::new(
            "target",
            "Target",
            Kind::Choice(&["fmsy", "f01"]),
            "The greatest lasting yield, or F0.1.",
        )
        .default("fmsy"),
        Setting::new(
            "fishery",
            "The fishery is",
            Kind::Choice(&["settled", "new"]),
            "In a new or lightly fished one, the size at capture is expected to fall to half of L∞.",
        )
        .default("settled"),
        Setting::new(
            "steepness",
            "Steepness",
            Kind::Number(0.25, 1.0),
            "The share of unfished recruitment that a fifth of the spawners give.",
        )
        .default("0.75"),
        LIMIT,
        M_ERROR,
        K_ERROR,
    ],
    plan,
};

struct Species {
    name: String,
    linf: f64,
    life: Life,
    q: Option<f64>,
    relative_q: Option<f64>,
    f_now: Option<f64>,
    unfished: Option<f64>,
    best_f: f64,
    set_by: &'static str,
}

impl Species {
    fn read(table: &Table, row: usize, name: String, guideline: Guideline) -> Result<Self, MethodError> {
        let cell = |column: Column, low, high| bounded(table, row, &column, low, high);
        let needed = |column, low, high| cell(column, low, high).map(Option::unwrap_or_default);
        let linf = needed(LINF, 0.01, 10_000.0)?;
        let (least, most) = (0.1 * linf, 0.98 * linf);
        let (k, m) = (needed(K, 0.005, 20.0)?, needed(M, 0.005, 20.0)?);
        let fish = PerRecruit { k, m, capture: needed(LC, least, most)? / linf };
        let life = Life { fish, maturity: cell(LM, least, most)?.map(|it| it / linf) };
        let (best_f, set_by) = guideline.best_f(life);
        Ok(Self {
            name,
            linf,
            life,
            q: cell(Q, 1e-15, 1000.0)?,
            relative_q: cell(RELATIVE_Q, 1e-15, 1e9)?,
            f_now: cell(F, 0.0, 20.0)?,
            unfished: cell(UNFISHED, 0.0, 1e15)?,
            best_f,
            set_by,
        })
    }

    fn best_effort(&self) -> Option<f64> {
        Some(self.best_f / self.q?)
    }
}

struct Fishery {
    species: Vec<Species>,
    guideline: Guideline,
    today: Option<f64>,
    /// Empty, unless efforts are multiples of today's.
    unit: &'static str,
    trial: Option<f64>,
    priority: Option<usize>,
    /// Of K and M.
    errors: (f64, f64),
    seed: u64,
}

/// Catchability is as given, or else today's F over today's effort, or else scaled from the relative values.
fn fill_catchabilities(all: &mut [Species], today: Option<f64>) {
    for it in all.iter_mut() {
        it.q = it.q.or(it.f_now.filter(|f| *f > 1e-9).zip(today).map(|(f, effort)| f / effort));
    }
    let log_scales: Vec<f64> = all.iter().filter_map(|it| Some((it.q? / it.relative_q?).ln())).collect();
    let scale = (!log_scales.is_empty()).then(|| mean(&log_scales).exp());
    for it in all {
        it.q = it.q.or(it.relative_q.zip(scale).map(|(relative, scale)| relative * scale));
        it.f_now = it.f_now.or(it.q.zip(today).map(|(q, effort)| q * effort));
    }
}

fn plan(given: &Given) -> Result<Box<dyn Work>, MethodError> {
    let table = given.table("species")?;
    let guideline = Guideline {
        steepness: given.number("steepness")?,
        limit: given.number(LIMIT.key)?,
        aims_at_f01: given.text("target") == "f01",
        is_new_fishery: given.text("fishery") == "new",
    };
    let (names, mut species) = (species_names(table, MOST_SPECIES)?, Vec::new());
    for (row, name) in names.iter().enumerate() {
        species.push(Species::read(table, row, name.clone(), guideline)?);
    }
    let is_relative = !given.is_set("effort")
        && species.iter().all(|it| it.q.is_none())
        && species.iter().any(|it| it.f_now.is_some());
    let (today, unit) =
        if is_relative { (Some(1.0), "times today's") } else { (given.optional_number("effort"), "") };
    fill_catchabilities(&mut species, today);
    let priority =
        species.iter().position(|it| fold(&it.name) == fold(given.text("priority")) && it.q.is_some());
    if given.is_set("priority") && priority.is_none() {
        let cause = format!("must have a catchability, and be one of {}", some_of(&names));
        return Err(MethodError::Setting { key: "priority", label: "Priority species", cause });
    }
    let (trial, errors) =
        (given.optional_number("trial_effort"), (given.number(K_ERROR.key)?, given.number(M_ERROR.key)?));
    Ok(Box::new(Fishery { species, guideline, today, unit, trial, priority, errors, seed: given.seed() }))
}

impl Work for Fishery {
    fn chunks(&self) -> usize {
        DRAWS.0
    }

    /// The limit on effort, with each species' K and M drawn afresh.
    fn run(&self, chunk: usize) -> Vec<f64> {
        let mut stream = stream(self.seed, METHOD.key, chunk);
        let mut effort = |it: &Species| {
            let fish = it.life.fish;
            let (k, m) = (
                scattered(fish.k, self.errors.0, &mut stream),
                scattered(fish.m, self.errors.1, &mut stream),
            );
            Some(self.guideline.best_f(Life { fish: PerRecruit { k, m, ..fish }, ..it.life }).0 / it.q?)
        };
        (0..DRAWS.1).filter_map(|_| self.species.iter().filter_map(&mut effort).reduce(f64::min)).collect()
    }

    fn finish(&self, parts: &[Vec<f64>]) -> Outcome {
        Outcome { report: self.report(parts.concat()), ..Outcome::default() }
    }
}
