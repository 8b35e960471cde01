//! From a fisher's catch rates to the logistic model's parameters (Medley 2003, eq. 27-30).

mod pool;

pub use pool::pooled;

use super::answer::BadNumber;
use super::fishery::Item;
use super::question::Question;
use super::sheet::BadAnswer;
use super::{Fishery, Interview, Mode};
use crate::numerics::search::boundary;
use crate::numerics::summary::mean;

/// The logistic stock turns chaotic when it grows faster than this in one step.
pub const MOST_GROWTH_A_STEP: f64 = 2.0;
/// The unfished state is never quite reached, so a single-number answer means this share of it.
const MOST_RECOVERED: f64 = 0.95;
const LONGEST_RECOVERY_YEARS: f64 = 500.0;

#[derive(Clone, Debug, PartialEq, thiserror::Error)]
pub enum NoParameters {
    #[error("{} was not answered", .0.described())]
    Missing(Question),
    #[error("the answer to {} is zero", .0.described())]
    Zero(Question),
    #[error(transparent)]
    Bad(#[from] BadAnswer),
    #[error("the least unfished catch rate is above the greatest")]
    RangeReversed,
    #[error("today's catch rate is already as high as on a recovered ground")]
    AlreadyRecovered,
    #[error("the recovery is too fast for the model's time step; a monthly step allows faster ones")]
    RecoveryTooFast,
    #[error("the recovery would take more than {LONGEST_RECOVERY_YEARS} years")]
    RecoveryTooSlow,
    #[error("the change since last year leaves no room for any catch")]
    NoCatchImplied,
    #[error("the change since last year would need more than the whole stock to be caught")]
    WholeStockCaught,
    #[error("no interview gives a catch rate for the gear \"{0}\" (question 6 or 17)")]
    GearWithoutRate(String),
}

/// What one fisher's answers imply on their own, before the fishery's size is known.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Belief {
    pub b_now: f64,
    /// In one step, like the next.
    pub r: f64,
    pub share_caught: f64,
    pub catch_rate: f64,
    /// The state that counts as recovered.
    pub recovered: f64,
}

impl Belief {
    pub fn of(interview: &Interview, fishery: &Fishery, steps_a_year: u32) -> Result<Self, NoParameters> {
        Account::of(interview, fishery)?.belief(steps_a_year)
    }
}

/// The share of the unfished stock that a fisher sees, even if their other answers fit no logistic stock.
pub fn state_seen(interview: &Interview, fishery: &Fishery) -> Option<f64> {
    Account::of(interview, fishery).ok().map(|account| account.b_now.min(1.0))
}

/// A fisher's answers on the stock, whether or not any logistic stock could fit them.
#[derive(Clone)]
struct Account {
    catch_rate: f64,
    /// Last year's catch rate over today's.
    last_year: f64,
    b_now: f64,
    recovered: f64,
    /// A fisher who thinks the stock recovered already may not have been able to say.
    recovery_years: Result<f64, NoParameters>,
}

impl Account {
    fn of(interview: &Interview, fishery: &Fishery) -> Result<Self, NoParameters> {
        use Question::*;
        let optional = |question| match interview.number(question, fishery)? {
            Some(0.0) => Err(NoParameters::Zero(question)),
            number => Ok(number),
        };
        let needed = |question| optional(question)?.ok_or(NoParameters::Missing(question));
        let now = needed(CatchRate)?;
        let last = if interview.text(Trend) == Some("same") {
            now
        } else {
            optional(CatchRateLastYear)?.unwrap_or(now)
        };
        let (low, high) = (optional(UnfishedLow)?, optional(UnfishedHigh)?);
        let (low, high) = low.or(high).zip(high.or(low)).ok_or(NoParameters::Missing(UnfishedLow))?;
        if low > high {
            return Err(NoParameters::RangeReversed);
        }

        let unfished = (low + high) / 2.0;
        Ok(Self {
            catch_rate: now,
            last_year: last / now,
            b_now: now / unfished,
            recovered: (low / unfished).min(MOST_RECOVERED),
            recovery_years: needed(Recovery),
        })
    }

    fn belief(self, steps_a_year: u32) -> Result<Belief, NoParameters> {
        let Self { catch_rate, last_year, b_now, recovered, recovery_years } = self;
        if b_now >= recovered {
            return Err(NoParameters::AlreadyRecovered);
        }
        let (years, steps) = (recovery_years?, f64::from(steps_a_year));
        if years > LONGEST_RECOVERY_YEARS {
            return Err(NoParameters::RecoveryTooSlow);
        }
        let recovers = |r| reaches(b_now, recovered, r, years * steps);
        if !recovers(MOST_GROWTH_A_STEP) {
            return Err(NoParameters::RecoveryTooFast);
        }
        let r = boundary(0.0, MOST_GROWTH_A_STEP, recovers);

        // Eq. 29: the catch is the fall in the stock plus its growth.
        match (1.0 - 1.0 / last_year) / steps + r * (1.0 - last_year * b_now) {
            share if share <= 0.0 => Err(NoParameters::NoCatchImplied),
            share if share >= 1.0 => Err(NoParameters::WholeStockCaught),
            share_caught => Ok(Belief { b_now, r, share_caught, catch_rate, recovered }),
        }
    }
}

/// Eq. 28: whether the unfished path reaches `goal` within `steps`, linear in a last part-step.
/// Once true it stays true for any larger `r`, so bisection finds the smallest.
fn reaches(mut state: f64, goal: f64, r: f64, mut steps: f64) -> bool {
    while steps > 0.0 && state < goal {
        state += steps.min(1.0) * r * state * (1.0 - state);
        steps -= 1.0;
    }
    state >= goal
}

/// How many steps the unfished path takes to reach `goal`; at most 600.
pub fn steps_to_reach(state: f64, goal: f64, r: f64) -> f64 {
    boundary(0.0, 600.0, |steps| reaches(state, goal, r, steps))
}

#[derive(Clone, Debug, PartialEq)]
pub struct Parameters {
    pub b_now: f64,
    pub r: f64,
    pub b_inf: f64,
    /// One for each gear in use.
    pub q: Vec<f64>,
}

#[derive(Clone, Debug, PartialEq, thiserror::Error)]
pub enum EffortError {
    #[error("The fishery has no gear. Add one, with last year's total effort, in the fishery's set-up.")]
    NoGear,
    #[error(
        "Last year's total effort for \"{0}\" is missing. Enter it in the fishery's set-up (0 if the gear is not used), \
         or raise it from the list of fishers."
    )]
    Missing(String),
    #[error("Last year's total effort for \"{0}\" cannot be used: {1}. Mend it in the fishery's set-up.")]
    Bad(String, BadNumber),
    #[error("Last year's total effort is zero. Enter it in the fishery's set-up.")]
    Zero,
}

impl Fishery {
    /// The gears in use, each with the whole fishery's effort last year.
    pub fn yearly_efforts(&self) -> Result<Vec<(&Item, f64)>, EffortError> {
        let mut efforts = Vec::new();
        for gear in &self.gears {
            let effort = gear.amount.number().map_err(|cause| EffortError::Bad(gear.name.clone(), cause))?;
            efforts.push((gear, effort.ok_or_else(|| EffortError::Missing(gear.name.clone()))?));
        }
        efforts.retain(|(_, effort)| *effort > 0.0);
        match (self.gears.is_empty(), efforts.is_empty()) {
            (true, _) => Err(EffortError::NoGear),
            (_, true) => Err(EffortError::Zero),
            _ => Ok(efforts),
        }
    }
}

/// Each interview's parameters, or the reason why it gives none.
pub fn parameters(
    interviews: &[&Interview],
    fishery: &Fishery,
    steps_a_year: u32,
    mode: Mode,
) -> Result<Vec<Result<Parameters, NoParameters>>, EffortError> {
    let beliefs = interviews.iter().map(|it| Belief::of(it, fishery, steps_a_year)).collect();
    scaled_up(interviews, beliefs, fishery, steps_a_year, mode)
}

/// Each interview's belief, as the parameters of the whole fishery.
fn scaled_up(
    interviews: &[&Interview],
    beliefs: Vec<Result<Belief, NoParameters>>,
    fishery: &Fishery,
    steps_a_year: u32,
    mode: Mode,
) -> Result<Vec<Result<Parameters, NoParameters>>, EffortError> {
    let efforts = fishery.yearly_efforts()?;
    let samples: Vec<GearSample> =
        fishery.gears.iter().map(|gear| GearSample::new(gear, interviews, fishery)).collect();
    let sample = |gear: &Item| samples.iter().find(|sample| sample.gear == gear);

    let of = |(interview, belief): (&&Interview, Result<Belief, NoParameters>)| {
        let belief = belief?;
        let main =
            interview.main_gear(fishery).and_then(sample).ok_or(NoParameters::Missing(Question::MainGear))?;
        // All of a fisher's rates shrink by one factor, so that their ratios stay as spoken.
        let main_rate = main.shrunk(belief.catch_rate);
        let mut relative_rates = Vec::new();
        for (gear, _) in &efforts {
            let own = own_rate(interview, gear, fishery)?.map(|rate| rate / belief.catch_rate);
            let typical = || Some(sample(gear)?.mean_rate? / main_rate);
            relative_rates
                .push(own.or_else(typical).ok_or_else(|| NoParameters::GearWithoutRate(gear.name.clone()))?);
        }
        // One step's effort, in units of the fisher's main gear.
        let yearly: f64 =
            efforts.iter().zip(&relative_rates).map(|((_, effort), relative)| effort * relative).sum();
        let effort = yearly / f64::from(steps_a_year);
        let q = match mode {
            Mode::Corrected => -(-belief.share_caught).ln_1p() / effort,
            Mode::Published => belief.share_caught / effort,
        };
        Ok(Parameters {
            b_now: belief.b_now,
            r: belief.r,
            b_inf: main_rate / belief.b_now * effort / belief.share_caught,
            q: relative_rates.iter().map(|relative| q * relative).collect(),
        })
    };
    Ok(interviews.iter().zip(beliefs).map(of).collect())
}

fn own_rate(interview: &Interview, gear: &Item, fishery: &Fishery) -> Result<Option<f64>, BadAnswer> {
    let Some(field) = interview.field_for_gear(Question::CatchRate, gear, fishery) else { return Ok(None) };
    Ok(interview.number(field, fishery)?.filter(|rate| *rate > 0.0))
}

/// What the whole sample says of one gear's catch rate.
struct GearSample<'a> {
    gear: &'a Item,
    /// Over all who use the gear.
    mean_rate: Option<f64>,
    /// Over those whose main gear it is.
    main_mean: f64,
    main_count: usize,
}

impl<'a> GearSample<'a> {
    fn new(gear: &'a Item, interviews: &[&Interview], fishery: &Fishery) -> Self {
        let rate = |interview: &&Interview| own_rate(interview, gear, fishery).ok().flatten();
        let all: Vec<f64> = interviews.iter().filter_map(rate).collect();
        let main: Vec<f64> =
            interviews.iter().filter(|it| it.main_gear(fishery) == Some(gear)).filter_map(rate).collect();
        Self {
            gear,
            mean_rate: (!all.is_empty()).then(|| mean(&all)),
            main_mean: mean(&main),
            main_count: main.len(),
        }
    }

    /// Eq. 27: one fisher's own rate as an estimate of the fishery's mean.
    fn shrunk(&self, rate: f64) -> f64 {
        let root = (self.main_count as f64).sqrt();
        (rate + (root - 1.0) * self.main_mean) / root
    }
}

#[cfg(test)]
pub mod tests;
