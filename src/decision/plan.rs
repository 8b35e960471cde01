//! A mix of controls, brought in at once or by degrees, and what it would mean year by year.

use serde::{Deserialize, Serialize};

use super::projection::{Future, Rule, Stock};
use super::score::{Fisher, step_weights};
use crate::numerics::summary::median;

/// A year's futures are scored in this many groups of like catch, which is quick enough to follow a slider.
const GROUPS: usize = 20;
/// Smaller changes in a fisher's score, as a share of the best card's less the worst's, are not noticed.
const UNNOTICED: f64 = 0.005;
/// A year is lean if its catch is this much below what it would otherwise have been.
const LEAN: f64 = 0.98;

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Plan {
    /// Relative to today.
    pub effort: f64,
    /// The whole fishery's catch in a year.
    pub quota: Option<f64>,
    /// The share of the grounds that is closed.
    pub closed: f64,
    /// The plan comes in by equal steps over this many years; 1 is at once.
    pub years_to_phase_in: u32,
}

impl Plan {
    pub const AS_TODAY: Self = Self { effort: 1.0, quota: None, closed: 0.0, years_to_phase_in: 1 };

    /// The rule in a year, counted from 0. A quota comes down from `catch_today`.
    fn rule(&self, year: usize, catch_today: f64, steps_a_year: u32) -> Rule {
        let done = ((year + 1) as f64 / f64::from(self.years_to_phase_in.max(1))).min(1.0);
        let quota =
            self.quota.map_or(f64::INFINITY, |quota| quota + (1.0 - done) * (catch_today - quota).max(0.0));
        Rule {
            effort: 1.0 + done * (self.effort.max(0.0) - 1.0),
            quota: quota.max(0.0) / f64::from(steps_a_year),
            refuge: done * self.closed.clamp(0.0, 1.0),
        }
    }
}

/// Draws of the stock, and how to project them.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Futures {
    pub stocks: Vec<Stock>,
    pub years: usize,
    pub steps_a_year: u32,
    pub limit_state: f64,
}

/// The middle future in one year. Catch and effort are relative to today's.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Year {
    pub catch: f64,
    pub effort: f64,
    /// At the year's end.
    pub state: f64,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Prospect {
    pub years: Vec<Year>,
    pub p_overfished: f64,
    /// For each year, equally likely pairs of catch and effort.
    spreads: Vec<Vec<(f64, f64)>>,
}

impl Futures {
    /// In a year, in the catch unit.
    pub fn catch_today(&self) -> f64 {
        f64::from(self.steps_a_year) * median(self.stocks.iter().map(Stock::catch_today))
    }

    pub fn state_today(&self) -> f64 {
        median(self.stocks.iter().map(|stock| stock.b_now))
    }

    pub fn prospect(&self, plan: &Plan) -> Prospect {
        let (catch_today, steps) = (self.catch_today(), f64::from(self.steps_a_year));
        let mut futures: Vec<Future> =
            self.stocks.iter().map(|stock| Future::new(stock, &Rule::AS_TODAY)).collect();
        let (mut years, mut spreads, mut overfished) = (Vec::new(), Vec::new(), 0u32);
        for year in 0..self.years {
            if year < plan.years_to_phase_in.max(1) as usize {
                let rule = plan.rule(year, catch_today, self.steps_a_year);
                futures.iter_mut().zip(&self.stocks).for_each(|(future, stock)| future.follow(stock, &rule));
            }
            let mut outcomes = vec![(0.0, 0.0); futures.len()];
            for _ in 0..self.steps_a_year {
                for (future, outcome) in futures.iter_mut().zip(&mut outcomes) {
                    let (catch, effort) = future.step();
                    *outcome = (outcome.0 + catch / steps, outcome.1 + effort / steps);
                    overfished += u32::from(future.state() < self.limit_state);
                }
            }
            outcomes.sort_unstable_by(|a, b| a.0.total_cmp(&b.0));
            let mean = |group: &[(f64, f64)]| {
                group.iter().fold((0.0, 0.0), |sum, it| {
                    (sum.0 + it.0 / group.len() as f64, sum.1 + it.1 / group.len() as f64)
                })
            };
            let groups = GROUPS.min(outcomes.len());
            spreads.push(
                (0..groups)
                    .map(|group| {
                        mean(
                            &outcomes[group * outcomes.len() / groups..(group + 1) * outcomes.len() / groups],
                        )
                    })
                    .collect(),
            );
            years.push(Year {
                catch: outcomes[outcomes.len() / 2].0,
                effort: median(outcomes.iter().map(|outcome| outcome.1)),
                state: median(futures.iter().map(Future::state)),
            });
        }
        Prospect {
            years,
            spreads,
            p_overfished: f64::from(overfished) / (steps * (self.years * futures.len()) as f64),
        }
    }
}

/// How many fishers would gain, and lose, by their own preferences and patience.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Verdict {
    pub better: usize,
    pub same: usize,
    pub worse: usize,
}

impl Prospect {
    /// Each fisher's expected score in an average discounted year, on a scale where card A less card C is 1.
    pub fn scores(&self, fishers: &[Fisher], steps_a_year: u32) -> Vec<f64> {
        let score = |fisher: &Fisher| {
            let weights =
                step_weights(fisher.discount_a_step * f64::from(steps_a_year), self.spreads.len() - 1);
            let expected = |spread: &Vec<(f64, f64)>| {
                spread.iter().map(|it| fisher.preference.score(it.0, it.1)).sum::<f64>() / spread.len() as f64
            };
            let counted = weights.iter().zip(&self.spreads).filter(|(weight, _)| **weight > 1e-5);
            counted.map(|(weight, spread)| weight * expected(spread)).sum::<f64>()
                / weights.iter().sum::<f64>()
                / fisher.preference.surface.span()
        };
        fishers.iter().map(score).collect()
    }

    /// The number of first years in which the catch is lower than under `otherwise`; `None` if it never catches up.
    pub fn lean_years(&self, otherwise: &Self) -> Option<usize> {
        self.years.iter().zip(&otherwise.years).position(|(year, other)| year.catch >= LEAN * other.catch)
    }
}

impl Verdict {
    pub fn of(scores: &[f64], otherwise: &[f64]) -> Self {
        let count = |sign: f64| {
            scores.iter().zip(otherwise).filter(|(score, other)| sign * (*score - *other) > UNNOTICED).count()
        };
        let (better, worse) = (count(1.0), count(-1.0));
        Self { better, worse, same: scores.len() - better - worse }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::interview::Mode;
    use crate::interview::cards::Card;
    use crate::interview::preference::{Preference, Surface};
    use crate::testing::assert_near;

    /// Steady at a fifth of unfished, with 0.4 of it caught each year.
    fn depleted() -> Futures {
        Futures {
            stocks: vec![Stock::new(0.2, 0.5, 1000.0, -f64::ln(0.6))],
            years: 200,
            steps_a_year: 1,
            limit_state: 0.4,
        }
    }

    #[test]
    fn a_plan_comes_in_by_equal_steps() {
        let plan = Plan { effort: 0.6, quota: Some(40.0), closed: 0.2, years_to_phase_in: 4 };
        let (second, last) = (plan.rule(1, 80.0, 1), plan.rule(9, 80.0, 12));
        assert_eq!(second, Rule { effort: 0.8, quota: 60.0, refuge: 0.1 });
        assert_eq!(last, Rule { effort: 0.6, quota: 40.0 / 12.0, refuge: 0.2 });
    }

    #[test]
    fn phasing_in_changes_the_way_but_not_the_end() {
        let plan = Plan { effort: 0.7, closed: 0.3, ..Plan::AS_TODAY };
        let (sudden, gradual) =
            (depleted().prospect(&plan), depleted().prospect(&Plan { years_to_phase_in: 5, ..plan }));
        assert_near(sudden.years[0].catch, 0.7 * (1.0 - 0.6f64.powf(0.7)) / 0.4, 1e-12);
        assert_near(gradual.years[0].catch, 0.94 * (1.0 - 0.6f64.powf(0.94)) / 0.4, 1e-12);
        assert_near(gradual.years[199].state, sudden.years[199].state, 1e-9);
    }

    /// With a quarter caught each year the catch goes 0.625, 0.719, 0.816, 0.913, 1.009 of today's.
    #[test]
    fn lean_years_come_before_the_gain_which_only_the_patient_wait_for() {
        let (today, plan) = (
            depleted().prospect(&Plan::AS_TODAY),
            Plan { effort: f64::ln(0.75) / f64::ln(0.6), ..Plan::AS_TODAY },
        );
        let prospect = depleted().prospect(&plan);
        assert_eq!(prospect.lean_years(&today), Some(4));
        assert_near(prospect.years[199].catch, 0.25 * 0.5 / 0.08, 1e-9);

        let only_catch: Vec<f64> = Card::all().map(Card::catch).collect();
        let preference = Preference::unbounded(Surface::fit(only_catch.try_into().unwrap(), Mode::Corrected));
        let fishers = [0.02, 0.03, 2.0].map(|discount_a_step| Fisher {
            preference: preference.clone(),
            importance: 1.0,
            discount_a_step,
        });
        assert_eq!(
            Verdict::of(&prospect.scores(&fishers, 1), &today.scores(&fishers, 1)),
            Verdict { better: 2, same: 0, worse: 1 }
        );
    }
}
