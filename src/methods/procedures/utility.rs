//! Performance measures, and what they are worth: U = (P Y - K Y / A^0.5 - MC) [V <= 50%], or the fishers' score.

use super::futures::{BLOCK, Block, Futures};
use super::lanes::{Lanes, WIDTH, all};
use super::rule::{Family, Rule};
use super::settings::*;
use super::setup::Setup;
use crate::decision::score::{Fisher, ScoreTable, Scorer};
use crate::methods::{Assessed, Given, MethodError};
use crate::numerics::summary::evenly_spaced;
use crate::report::Check;
use crate::report::numbers::{counted, readable};

/// Scores are tabulated at this many efforts.
const EFFORT_NODES: usize = 43;

/// Positions among a rule's [`Means`].
pub mod measure {
    pub const YIELD: usize = 0;
    pub const ABUNDANCE: usize = 1;
    pub const VARIABILITY: usize = 2;
    pub const MONITORING_COST: usize = 3;
    pub const REVENUE: usize = 4;
    pub const FISHING_COST: usize = 5;
    pub const STABLE: usize = 6;
    pub const UTILITY: usize = 7;
    pub const COLLAPSED: usize = 8;
    pub const OVERFISHED: usize = 9;
    /// Rises smoothly to 1 as the lowest stock nears collapse, so it ranks rules that no future of the search broke.
    pub const NEARNESS: usize = 10;
    pub const UTILITY_SQUARED: usize = 11;
    pub const COUNT: usize = 12;
}

/// Each measure's mean over the futures.
pub type Means = [f64; measure::COUNT];

pub struct Costs {
    /// Of a unit of catch; zero where nothing has a cost.
    price: f64,
    /// Of a survey with a CV of 1.
    survey: f64,
    /// Of a year's catch rates.
    index: f64,
}

impl Costs {
    pub fn read(given: &Given, families: &[Family]) -> Result<Self, MethodError> {
        let survey = match families.iter().any(|it| it.has_surveys()) {
            true => given.number(STATION_COST.key)? * given.number(STATION_CV.key)?.powi(2),
            false => 0.0,
        };
        let index = given.number(INDEX_COST.key)?;
        let needs_price = survey + index > 0.0 || given.text(UTILITY.key) == "money";
        Ok(Self { price: if needs_price { given.number(PRICE.key)? } else { 0.0 }, survey, index })
    }

    /// Of one survey, and of a year's catch rates.
    pub fn of(&self, rule: &Rule) -> (f64, f64) {
        (
            if rule.family.has_surveys() { self.survey / rule.values[0].powi(2) } else { 0.0 },
            if rule.family.keeps_catch_rates() { self.index } else { 0.0 },
        )
    }
}

pub enum Judge {
    Money { fishing_cost: f64, exponent: f64, most_variability: f64 },
    Score(Scorer),
}

impl Judge {
    pub fn read(
        given: &Given,
        project: &Assessed,
        years: usize,
        highest_effort: f64,
        checks: &mut Vec<Check>,
    ) -> Result<Self, MethodError> {
        let (choice, discount) = (given.text(UTILITY.key), given.optional_number(DISCOUNT.key));
        if choice == "money" {
            return Ok(Self::Money {
                fishing_cost: given.number(FISHING_COST.key)?,
                exponent: given.number(COST_EXPONENT.key)?,
                most_variability: given.number(MOST_VARIABILITY.key)?,
            });
        }
        if choice == "price-cost" || project.fishers.is_empty() {
            let ratio = given.optional_number(PRICE_COST.key).unwrap_or(project.price_cost);
            let discount = discount.unwrap_or(project.policy_rate);
            let text = format!(
                "Rules are judged by a price-cost ratio of {} and a discount rate of {} a year",
                readable(ratio),
                readable(discount)
            );
            checks.push(match choice {
                "fishers" => Check::warning(format!("{text}, as no fisher's own preferences are in use.")),
                _ => Check::note(format!("{text}.")),
            });
            return Ok(Self::Score(Scorer::price_cost(ratio, discount, years - 1)));
        }
        let discounting =
            |it: &Fisher| Fisher { discount_a_step: discount.unwrap_or(it.discount_a_step), ..it.clone() };
        let fishers: Vec<Fisher> = project.fishers.iter().map(discounting).collect();
        checks.push(Check::note(format!(
            "Rules are judged by the discounted preference score of {}, in which 0 is today's catch for today's effort. An impatient fisher counts only the first \
             years, and then it is the accepted risks that protect the later ones.",
            counted(fishers.len(), "fisher")
        )));
        let efforts = evenly_spaced(0.0, highest_effort, EFFORT_NODES);
        Ok(Self::Score(Scorer::Fishers(ScoreTable::new(&fishers, project.mode, &efforts, years - 1))))
    }
}

impl Setup {
    pub fn is_in_money(&self) -> bool {
        matches!(self.judge, Judge::Money { .. })
    }

    /// Adds one year to each future's score. Monitoring is paid for out of the catch.
    pub fn score(&self, scorer: &Scorer, rule: &Rule, futures: &mut [Futures], year: usize) {
        let (survey, index) = self.costs.of(rule);
        let in_catch = |cost: f64| all(if cost > 0.0 { (cost / self.costs.price).min(1e20) } else { 0.0 });
        let (survey, index) = (in_catch(survey), in_catch(index));
        for it in futures {
            let kept = (it.catch - (it.surveyed * survey + index) * it.per_size).fast_max(Lanes::ZERO);
            let (catches, efforts) = ((kept / it.catch_today).to_array(), it.effort.to_array());
            for (lane, score) in it.score.as_mut_array().iter_mut().enumerate() {
                *score += scorer.at(year, catches[lane].into(), efforts[lane].into()) as f32;
            }
        }
    }

    /// Each rule's means over the same futures. Only one block of them is held at a time.
    pub fn evaluate(&self, rules: &[Rule], purpose: &str, replicates: usize) -> Vec<Means> {
        let mut sums = vec![[0.0; measure::COUNT]; rules.len()];
        let mut order: Vec<usize> = (0..rules.len()).collect();
        order.sort_unstable_by_key(|at| rules[*at].opening());
        for first in (0..replicates).step_by(BLOCK) {
            let mut block = Block::new(self, purpose, first, replicates);
            for &at in &order {
                block.run(&rules[at]);
                self.add(&block, &rules[at], &mut sums[at]);
            }
        }
        sums.as_flattened_mut().iter_mut().for_each(|sum| *sum /= replicates as f64);
        sums
    }

    fn add(&self, block: &Block, rule: &Rule, sums: &mut Means) {
        let (powers, per_year, (survey, index)) =
            (&block.powers, 1.0 / self.years as f64, self.costs.of(rule));
        let (fishing_cost, exponent, most_variability) = match self.judge {
            Judge::Money { fishing_cost, exponent, most_variability } => {
                (fishing_cost, exponent, most_variability)
            }
            Judge::Score(_) => (0.0, 0.0, f64::INFINITY),
        };
        for (group, it) in block.futures.iter().enumerate() {
            let swing = powers.exp2((it.swings.0 + powers.log2(it.swings.1)) * all(per_year));
            let dearness = powers.exp2(powers.log2(it.indices * all(per_year)) * all(-exponent));
            for lane in 0..WIDTH.min(block.count - group * WIDTH) {
                let of = |lanes: &Lanes| f64::from(lanes.as_array()[lane]);
                let (catch, variability) =
                    (of(&it.catches) * of(&it.size) * per_year, 100.0 * (of(&swing) - 1.0));
                let monitoring = index + survey * of(&it.surveys) * per_year;
                let (revenue, fishing) = (self.costs.price * catch, fishing_cost * catch * of(&dearness));
                let stable =
                    f64::from(variability <= most_variability || rule.family == Family::ConstantCatch);
                let utility = if self.is_in_money() {
                    (revenue - fishing - monitoring) * stable
                } else {
                    of(&it.score)
                };
                let lowest = of(&it.lowest) * of(&it.state_today);
                let nearness = self.collapse / lowest.max(self.collapse);
                let measures: Means = [
                    catch,
                    of(&it.indices) * per_year,
                    variability,
                    monitoring,
                    revenue,
                    fishing,
                    stable,
                    utility,
                    f64::from(lowest < self.collapse),
                    of(&it.years_overfished) * per_year,
                    (nearness * nearness) * (nearness * nearness),
                    utility * utility,
                ];
                for at in 0..measure::COUNT {
                    sums[at] += measures[at];
                }
            }
        }
    }

    /// Whether both risks are within those accepted, as far as these futures show.
    pub fn accepts(&self, means: &Means) -> bool {
        means[measure::COLLAPSED] <= self.accepted[0]
            && means[measure::OVERFISHED] <= self.accepted[1] + 1e-12
    }
}
