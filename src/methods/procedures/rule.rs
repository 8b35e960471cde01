//! The kinds of rule, and what each decides in a year.

use std::f64::consts::LOG2_E;

use super::futures::{Futures, Luck, NO_LIMIT};
use super::lanes::{Lanes, Powers, all, in_place};
use super::settings::{ALLOWANCE, CV, RATE, TAC, THRESHOLD, TRIGGER};
use super::setup::Setup;
use crate::methods::Setting;

/// Adaptive monitoring opens with so many yearly surveys, to scale the catch rate to the stock.
pub const FIRST_SURVEYS: usize = 10;
/// A catch-rate rule: from each share of the good catch rate upward, this share of the full allowance. It has
/// steps so that it can be read from a card. The lowest is not zero, which would leave no catch rate to go by.
pub const BANDS: [(f64, f64); 5] = [(0.0, 0.1), (0.4, 0.25), (0.6, 0.5), (0.8, 0.75), (1.0, 1.0)];

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Family {
    ConstantCatch,
    ConstantEffort,
    Fixed,
    Adaptive,
    RateEffort,
    RateQuota,
}
use Family::*;

impl Family {
    /// Those that a choice of `rules` stands for.
    pub fn chosen(choice: &str) -> Vec<Self> {
        let is_chosen = |it: &Self| match choice {
            "all" => true,
            "village" => !it.has_surveys(),
            "monitoring" => !it.is_relative_to_today(),
            _ => it.names().0 == choice,
        };
        [ConstantCatch, ConstantEffort, Fixed, Adaptive, RateEffort, RateQuota]
            .into_iter()
            .filter(is_chosen)
            .collect()
    }

    /// Its key and its title.
    pub fn names(self) -> (&'static str, &'static str) {
        match self {
            ConstantCatch => ("constant-catch", "Constant catch"),
            ConstantEffort => ("constant-effort", "Constant effort"),
            Fixed => ("fixed-monitoring", "Fixed monitoring"),
            Adaptive => ("adaptive-monitoring", "Adaptive monitoring"),
            RateEffort => ("catch-rate-effort", "Catch-rate rule on effort"),
            RateQuota => ("catch-rate-quota", "Catch-rate rule on quota"),
        }
    }

    /// What is searched over. The last sets how hard the stock is fished.
    pub fn attributes(self) -> &'static [Setting] {
        match self {
            ConstantCatch => &[TAC],
            ConstantEffort => &[ALLOWANCE],
            Fixed => &[CV, RATE],
            Adaptive => &[CV, THRESHOLD, RATE],
            RateEffort | RateQuota => &[TRIGGER, ALLOWANCE],
        }
    }

    pub fn has_surveys(self) -> bool {
        matches!(self, Fixed | Adaptive)
    }

    pub fn keeps_catch_rates(self) -> bool {
        matches!(self, Adaptive | RateEffort | RateQuota)
    }

    pub fn is_relative_to_today(self) -> bool {
        matches!(self, ConstantEffort | RateEffort | RateQuota)
    }

    pub fn limits_effort(self) -> bool {
        matches!(self, ConstantEffort | RateEffort)
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Rule {
    pub family: Family,
    /// In the order of the family's attributes.
    pub values: [f64; 3],
}

impl Rule {
    pub const AS_TODAY: Self = Self { family: ConstantEffort, values: [1.0, 0.0, 0.0] };

    /// The catch, allowance or exploitation rate.
    pub fn level(&self) -> f64 {
        self.values[self.family.attributes().len() - 1]
    }

    /// All that bears on its first [`FIRST_SURVEYS`] years, in which a threshold plays no part.
    pub fn opening(&self) -> (u8, [u64; 3]) {
        let [first, second, third] = self.values;
        (
            self.family as u8,
            [first, if self.family == Adaptive { 0.0 } else { second }, third].map(f64::to_bits),
        )
    }

    /// Sets the year's quota and most effort. `luck` is this year's and the first year's.
    pub fn decide(
        &self,
        futures: &mut [Futures],
        luck: [&[Luck]; 2],
        year: usize,
        setup: &Setup,
        powers: &Powers,
    ) {
        if year == 0 {
            for it in &mut *futures {
                (it.quota, it.most_effort) = match self.family.limits_effort() {
                    true => (all(NO_LIMIT), all(self.level())),
                    false => (all(self.level()) * it.per_size, all(setup.most_effort.unwrap_or(NO_LIMIT))),
                };
            }
        }
        match self.family {
            ConstantCatch | ConstantEffort => {}
            Fixed | Adaptive => {
                self.follow_estimates(futures, luck[0], year, setup.is_lagged && year > 0, powers)
            }
            RateEffort | RateQuota => self.follow_catch_rates(futures, luck, setup, powers),
        }
    }

    #[inline(never)]
    fn follow_estimates(
        &self,
        futures: &mut [Futures],
        luck: &[Luck],
        year: usize,
        is_lagged: bool,
        powers: &Powers,
    ) {
        let cv = self.values[0];
        let (spread, bias, rate) = (all(LOG2_E * cv), all(LOG2_E * cv * cv / 2.0), all(self.level()));
        let is_certain = all(f64::from(self.family == Fixed || year < FIRST_SURVEYS)).simd_eq(powers.one);
        let share_of_sum = all(self.values[1] / year.max(1) as f64);
        for (it, luck) in futures.iter_mut().zip(luck) {
            let it = in_place(it);
            let is_surveyed = is_certain | it.estimate.simd_lt(share_of_sum * it.estimates);
            let log_survey = it.log_stock + spread * luck.survey - bias;
            let log_rate = it.beta * it.log_stock + luck.log_rate;
            it.surveyed = is_surveyed & powers.one;
            it.surveys += it.surveyed;
            it.log_scales += is_surveyed & (log_survey - log_rate);
            let log_estimate: Lanes = is_surveyed.select(log_survey, log_rate + it.log_scales / it.surveys);
            let estimate = powers.exp2(log_estimate);
            it.quota = rate * if is_lagged { it.estimate } else { estimate };
            it.estimate = estimate;
            it.estimates += estimate;
        }
    }

    /// Last year's recorded catch rate is set against that of the year before the rule began. Both have errors.
    fn follow_catch_rates(
        &self,
        futures: &mut [Futures],
        [luck, first]: [&[Luck]; 2],
        setup: &Setup,
        powers: &Powers,
    ) {
        let [good_rate, full, _] = self.values;
        let bands = BANDS.map(|(from, share)| (all(from * good_rate), all(share * full)));
        let (down, up) = (all(1.0 - setup.change), all(1.0 + setup.change));
        let catch_today = all(setup.catch_today.unwrap_or(0.0));
        for ((it, luck), first) in futures.iter_mut().zip(luck).zip(first) {
            let rate = powers.exp2(it.log_last_rate + (luck.log_rate - first.log_rate));
            let aim = bands.iter().fold(Lanes::ZERO, |aim, band| aim.fast_max(rate.simd_ge(band.0) & band.1));
            it.allowed = aim.fast_max(down * it.allowed).fast_min(up * it.allowed);
            match self.family {
                RateEffort => it.most_effort = it.allowed,
                _ => it.quota = it.allowed * catch_today * it.per_size,
            }
        }
    }
}
