//! One future: five years of sampling at steady effort, then years of assessing and following the rule.

use super::Study;
use super::assess::{Estimator, Sample, growth_from_ages, growth_from_lengths};
use super::population::{MOST_F, Year};
use crate::methods::biology::{Growth, pauly_mortality, ralston_mortality};
use crate::methods::intervals::scattered;
use crate::methods::length::data::{added_counts, resampled};
use crate::methods::length::per_recruit::equations::PerRecruit;
use crate::numerics::random::{Stream, stream};

const STUDY_YEARS: usize = 5;
/// The catch is averaged over this many last years.
const CATCH_YEARS: usize = 10;

#[derive(Clone, Copy, PartialEq)]
pub enum Mortality {
    Pauly,
    Ralston,
    Known,
}

#[derive(Clone, Copy)]
pub struct Procedure {
    pub name: &'static str,
    /// Whether growth comes from aged fish, and not from lengths.
    pub is_aged: bool,
    /// `None` is a manager who knows the truth.
    pub estimator: Option<Estimator>,
}

/// The chapter's pairings, then the yardstick.
pub const PROCEDURES: [Procedure; 6] = [
    Procedure { name: "lengths only", is_aged: false, estimator: Some(Estimator::MeanLength) },
    Procedure { name: "aged growth", is_aged: true, estimator: Some(Estimator::LengthCurve) },
    Procedure { name: "age catch curve", is_aged: true, estimator: Some(Estimator::AgeCurve) },
    Procedure { name: "length VPA", is_aged: false, estimator: Some(Estimator::LengthVpa) },
    Procedure { name: "age VPA", is_aged: true, estimator: Some(Estimator::AgeVpa) },
    Procedure { name: "perfect knowledge", is_aged: false, estimator: None },
];

/// What to multiply effort by, given today's F over the target (section 10.2.2).
pub fn change(ratio: f64) -> f64 {
    match ratio {
        ..0.8 => 1.2,
        ..=1.17 => 1.0 / ratio,
        _ => 1.0 / 1.17,
    }
}

/// Every procedure meets the same recruitments in the same future.
#[derive(Clone)]
pub struct Future {
    numbers: Vec<f64>,
    f: f64,
    pub samples: Vec<Sample>,
    nature: Stream,
    sampling: Stream,
}

/// The measures of one future, which the yearly F over F0.1 follows.
pub const FINAL_F: usize = 0;
pub const FINAL_BIOMASS: usize = 1;
pub const YEARS_LOW: usize = 2;
pub const CATCH: usize = 3;
pub const FIRST_CHANGE: usize = 4;
pub const FAILURES: usize = 5;
pub const MEASURES: usize = 6;

impl Study {
    /// Lognormal, with a mean of 1.
    fn luck(&self, nature: &mut Stream) -> f64 {
        let variance = self.stock.biology.recruitment_cv.powi(2).ln_1p();
        scattered((-variance / 2.0).exp(), variance.sqrt(), nature)
    }

    fn live(&self, future: &mut Future, caught: &mut [f64]) -> Year {
        let year = self.stock.fish(&mut future.numbers, future.f, caught);
        self.stock.renew(&mut future.numbers, year.spawners, self.luck(&mut future.nature));
        year
    }

    /// Measures and ages fish from the year's catch. Lengths stay as counts, and ages are raised to the catch.
    fn sample(&self, future: &mut Future, year: &Year) {
        let raising = year.by_age.iter().sum::<f64>() / self.sample_size;
        let lengths = resampled(&year.by_length, self.sample_size, &mut future.sampling);
        let ages = resampled(&year.by_age, self.sample_size, &mut future.sampling)
            .iter()
            .map(|it| it * raising)
            .collect();
        future.samples.push(Sample { lengths, ages, effort: future.f });
    }

    /// The stock when management starts, and its growth as estimated from ages or from lengths.
    pub fn begin(&self, f: f64, replicate: usize, is_aged: Option<bool>) -> (Future, Option<Growth>) {
        let (mut numbers, year) = self.stock.per_recruit(f);
        let recruits = self.stock.lasting_recruits(&year);
        let [mut nature, sampling, mut analyst] =
            ["recruits", "samples", "growth"].map(|it| stream(self.seed, it, replicate));
        let types = numbers.len() / year.by_age.len();
        for cohort in numbers.chunks_mut(types) {
            let size = recruits * self.luck(&mut nature);
            cohort.iter_mut().for_each(|it| *it *= size);
        }
        let mut future = Future { numbers, f, samples: Vec::new(), nature, sampling };
        let mut caught = vec![0.0; self.stock.cell_count()];
        for _ in 0..STUDY_YEARS {
            let year = self.live(&mut future, &mut caught);
            self.sample(&mut future, &year);
        }
        let k = self.stock.biology.growth.k;
        let growth = is_aged.and_then(|is_aged| match is_aged {
            true => {
                let measured = added_counts(&mut future.samples.iter().map(|it| &it.lengths[..]));
                growth_from_ages(&self.stock, &caught, &measured, &mut analyst)
            }
            false => growth_from_lengths(
                self.stock.classes,
                &future.samples,
                (k / self.k_reach, k * self.k_reach),
                &mut analyst,
            ),
        });
        (future, growth)
    }

    pub fn natural(&self, equation: Mortality, growth: Growth) -> f64 {
        match equation {
            Mortality::Pauly => pauly_mortality(growth, self.temperature),
            Mortality::Ralston => ralston_mortality(growth.k),
            Mortality::Known => self.stock.biology.m,
        }
    }

    /// The analyst's growth, M and F0.1, which are then kept for good. The length at first capture is known.
    pub fn beliefs(&self, procedure: Procedure, growth: Growth) -> (Growth, f64, f64) {
        let paired = if procedure.is_aged { Mortality::Ralston } else { Mortality::Pauly };
        let (m, truth) = (self.natural(self.mortality.unwrap_or(paired), growth), self.stock.biology);
        let capture = (truth.capture.0 * truth.growth.linf / growth.linf).min(0.95);
        (growth, m, PerRecruit { k: growth.k, m, capture }.f01())
    }

    /// The measures, then each year's F over the true F0.1. A year with no assessment leaves effort as it was.
    pub fn manage(
        &self,
        procedure: Procedure,
        (future, growth): &(Future, Option<Growth>),
        tuning: f64,
    ) -> Vec<f64> {
        let (mut future, beliefs) = (future.clone(), growth.map(|it| self.beliefs(procedure, it)));
        let (mut result, unfished, years) = (vec![0.0; MEASURES], &self.stock.unfished, self.years as f64);
        result.push(future.f / self.f01);
        for at in 0..self.years {
            let ratio = match procedure.estimator {
                Some(estimator) => beliefs.and_then(|(growth, m, target)| {
                    Some(
                        estimator.fishing(&self.stock.classes, &future.samples, growth, m)?
                            / (tuning * target),
                    )
                }),
                None => Some(future.f / self.f01),
            };
            let factor = ratio.map_or(1.0, change);
            future.f = (future.f * factor).min(MOST_F);
            let year = self.live(&mut future, &mut []);
            self.sample(&mut future, &year);
            if at == 0 {
                result[FIRST_CHANGE] = factor;
            }
            if at + CATCH_YEARS >= self.years {
                result[CATCH] += year.catch / self.msy / CATCH_YEARS as f64;
            }
            result[FAILURES] += f64::from(ratio.is_none()) / years;
            result[YEARS_LOW] += f64::from(year.spawners < self.limit * unfished.spawners) / years;
            (result[FINAL_F], result[FINAL_BIOMASS]) =
                (future.f / self.f01, year.fishable / unfished.fishable);
            result.push(result[FINAL_F]);
        }
        result
    }
}
