//! A block of futures, drawn once and then run under one rule after another.
//!
//! Amounts are shares of each future's stock today, and logarithms are to base 2. A year is a few short loops over
//! the block, so that the processor always has independent work in hand.

use std::f64::consts::LOG2_E;
use std::ops::Range;

use rand::Rng;

use super::lanes::{Lanes, Powers, WIDTH, all, in_place};
use super::rule::{FIRST_SURVEYS, Rule};
use super::setup::{Model, Setup};
use super::utility::Judge;
use super::{delay_difference, logistic};
use crate::numerics::random::{TinyStream, normal, stream};

/// Futures in a block.
pub const BLOCK: usize = 128;
pub const NO_LIMIT: f64 = 1e30;

/// What one future draws at its start.
pub struct Draw {
    /// Today's stock, in the catch unit.
    pub size: f64,
    /// As a share of unfished.
    pub state: f64,
    /// In a year.
    pub catch_today: f64,
    pub beta: f64,
    /// The standard deviations of the logarithms of growth or recruitment, and of the catch rate.
    pub noise: f64,
    pub rate_error: f64,
    /// The model's own constants.
    pub terms: [f64; 6],
}

/// Four futures.
#[derive(Clone, Copy, Default)]
pub struct Futures {
    pub size: Lanes,
    pub per_size: Lanes,
    pub state_today: Lanes,
    pub catch_today: Lanes,
    pub beta: Lanes,
    pub terms: [Lanes; 6],

    pub stock: Lanes,
    pub numbers: Lanes,
    pub log_stock: Lanes,
    /// The catch rate that the stock gives, relative to today's.
    pub index: Lanes,
    /// The logarithm of last year's catch rate, before any error.
    pub log_last_rate: Lanes,
    pub quota: Lanes,
    /// The effort allowed, and that used, relative to today's.
    pub most_effort: Lanes,
    pub effort: Lanes,
    pub catch: Lanes,

    /// A catch-rate rule's effort or quota, relative to today's.
    pub allowed: Lanes,
    /// 1 in a year with a survey, and 0 otherwise.
    pub surveyed: Lanes,
    pub surveys: Lanes,
    pub log_scales: Lanes,
    pub estimate: Lanes,
    pub estimates: Lanes,

    pub catches: Lanes,
    pub indices: Lanes,
    pub lowest: Lanes,
    pub years_overfished: Lanes,
    pub score: Lanes,
    last_catch: Lanes,
    /// The product of each year's larger catch over the smaller, as a power of 2 and a factor: no logarithm a year.
    pub swings: (Lanes, Lanes),
}

/// One year's chance for four futures.
#[derive(Clone, Copy, Default)]
pub struct Luck {
    /// Multiplies recruitment or the stock; its mean is 1.
    pub growth: Lanes,
    /// A standard normal, since a survey's precision belongs to the rule.
    pub survey: Lanes,
    pub log_rate: Lanes,
}

pub struct Block<'a> {
    setup: &'a Setup,
    pub powers: Powers,
    /// Lanes beyond this many only fill the last four.
    pub count: usize,
    start: Vec<Futures>,
    /// After the first years of the rule in `opened_by`.
    opening: Vec<Futures>,
    opened_by: Option<Rule>,
    /// By year, then as `futures`.
    pub luck: Vec<Luck>,
    pub futures: Vec<Futures>,
}

impl<'a> Block<'a> {
    /// The futures from `first` on, of `total`. Each has its own stream, whatever block it falls in.
    pub fn new(setup: &'a Setup, purpose: &str, first: usize, total: usize) -> Self {
        let (count, powers) = (BLOCK.min(total - first), Powers::new());
        let groups = count.div_ceil(WIDTH);
        let mut start = vec![Futures::default(); groups];
        let mut luck = vec![Luck::default(); groups * setup.years];
        for at in 0..groups * WIDTH {
            let mut source = stream(setup.seed, purpose, first + at);
            let mut chance = TinyStream(source.random());
            let draw = match &setup.model {
                Model::DelayDifference(model) => model.draw(&mut source),
                Model::Logistic(model) => model.draw(&mut source),
            };
            let set = |lanes: &mut Lanes, value: f64| lanes.as_mut_array()[at % WIDTH] = value as f32;
            let it = &mut start[at / WIDTH];
            set(&mut it.size, draw.size);
            set(&mut it.per_size, 1.0 / draw.size);
            set(&mut it.state_today, draw.state);
            set(&mut it.catch_today, draw.catch_today / draw.size);
            set(&mut it.beta, draw.beta);
            it.terms.iter_mut().zip(draw.terms).for_each(|(lanes, term)| set(lanes, term));
            for year in 0..setup.years {
                let year = &mut luck[year * groups + at / WIDTH];
                set(&mut year.growth, LOG2_E * draw.noise * (normal(&mut chance) - draw.noise / 2.0));
                set(&mut year.survey, normal(&mut chance));
                set(
                    &mut year.log_rate,
                    LOG2_E * draw.rate_error * (normal(&mut chance) - draw.rate_error / 2.0),
                );
            }
        }
        luck.iter_mut().for_each(|it| it.growth = powers.exp2(it.growth));
        for it in &mut start {
            (it.stock, it.lowest, it.allowed, it.swings.1) = (powers.one, powers.one, powers.one, powers.one);
            it.numbers = it.terms[0];
        }
        Self {
            setup,
            powers,
            count,
            futures: start.clone(),
            opening: start.clone(),
            opened_by: None,
            start,
            luck,
        }
    }

    /// Runs every year under the rule, and shows `watch` the end of each.
    pub fn watch(&mut self, rule: &Rule, watch: &mut dyn FnMut(&[Futures])) {
        self.futures.copy_from_slice(&self.start);
        self.run_years(rule, 0..self.setup.years, watch);
    }

    /// Runs every year, but for first years that are the same as under the last rule.
    pub fn run(&mut self, rule: &Rule) {
        let opening_years = FIRST_SURVEYS.min(self.setup.years);
        if self.opened_by.is_some_and(|last| last.opening() == rule.opening()) {
            self.futures.copy_from_slice(&self.opening);
        } else {
            self.futures.copy_from_slice(&self.start);
            self.run_years(rule, 0..opening_years, &mut |_| ());
            self.opening.copy_from_slice(&self.futures);
            self.opened_by = Some(*rule);
        }
        self.run_years(rule, opening_years..self.setup.years, &mut |_| ());
    }

    fn run_years(&mut self, rule: &Rule, years: Range<usize>, watch: &mut dyn FnMut(&[Futures])) {
        let Self { setup, powers, futures, .. } = self;
        let first_luck = &self.luck[..futures.len()];
        for year in years {
            let luck = &self.luck[year * futures.len()..][..futures.len()];
            observe(futures, powers);
            rule.decide(futures, [luck, first_luck], year, setup, powers);
            match &setup.model {
                Model::DelayDifference(model) => delay_difference::advance(model, futures, luck, powers),
                Model::Logistic(model) => logistic::advance(model, futures, luck, powers),
            }
            tally(futures, year, setup.limit_state, powers);
            if let Judge::Score(scorer) = &setup.judge {
                setup.score(scorer, rule, futures, year);
            }
            watch(futures);
        }
    }
}

#[inline(never)]
fn observe(futures: &mut [Futures], powers: &Powers) {
    for it in &mut *futures {
        it.log_stock = powers.log2(it.stock);
        it.lowest = it.lowest.fast_min(it.stock);
    }
    for it in futures {
        it.index = powers.exp2(it.beta * it.log_stock);
        it.indices += it.index;
    }
}

#[inline(never)]
fn tally(futures: &mut [Futures], year: usize, limit_state: f64, powers: &Powers) {
    let (nothing, limit_state) = (powers.nothing, all(limit_state));
    for it in futures {
        let it = in_place(it);
        it.catches += it.catch;
        it.years_overfished += (it.stock * it.state_today).simd_lt(limit_state) & powers.one;
        let catch = it.catch.fast_max(nothing);
        if year > 0 {
            let swing = catch.fast_max(it.last_catch) / catch.fast_min(it.last_catch);
            let (exponent, factor) = powers.split(it.swings.1 * swing);
            it.swings = (it.swings.0 + exponent, factor);
        }
        it.last_catch = catch;
    }
}
