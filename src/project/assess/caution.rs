//! How far to lean on the advice: its Monte Carlo error, its step, and why the target may be riskier than the limit.

use super::{Assessment, Units};
use crate::decision::advice::Advice;
use crate::decision::posterior::CHUNK;
use crate::decision::projection::Stock;
use crate::decision::trial::Control;
use crate::numerics::random::{index_below, stream};
use crate::numerics::summary::{median, standard_deviation};
use crate::project::settings::TimeStep;
use crate::report::Check;
use crate::report::numbers::{percent, rounded, significant};

const RESAMPLES: usize = 200;
const LEAST_CHUNKS: usize = 4;
/// A yearly discount rate under which the future counts almost in full.
const PATIENT: f64 = 0.01;
const DEPLETED: f64 = 0.5;

impl Assessment {
    /// The standard error of the advice, by resampling whole chunks of draws; `None` if there are too few.
    pub(super) fn monte_carlo_error(&self, tallies: &[Vec<f64>]) -> Option<f64> {
        let (settings, mut stream) =
            (&self.inputs.settings, stream(self.inputs.settings.seed.into(), "error", 0));
        let whole = &tallies[..settings.draws / CHUNK];
        let mut resampled = || {
            let picked: Vec<Vec<f64>> =
                whole.iter().map(|_| whole[index_below(&mut stream, whole.len())].clone()).collect();
            Advice::new(settings.control, self.trial.results(&picked, CHUNK * picked.len()), settings.risk)
                .advice
        };
        (whole.len() >= LEAST_CHUNKS)
            .then(|| standard_deviation(&(0..RESAMPLES).map(|_| resampled()).collect::<Vec<_>>()))
    }

    /// The step was the app's choice, and for a depleted stock it is not the cautious one (see docs/trust.md).
    pub(super) fn monthly_step_warning(&self, stocks: &[Stock]) -> Option<Check> {
        let settings = &self.inputs.settings;
        let is_switched = settings.step == TimeStep::Automatic && self.trial.steps_a_year > 1;
        (is_switched && median(stocks.iter().map(|it| it.b_now)) < DEPLETED).then(|| {
            Check::warning(
                "The stock seems depleted, and the automatic step is a month. That allows more fishing than a yearly \
                 step, and too much if the stock grows in one season. Try a yearly step in the settings too, and take \
                 the more cautious advice.",
            )
        })
    }

    /// The reason is found by taking away each suspect in turn.
    pub(super) fn risky_target_warning(&self, advice: &Advice, stocks: &[Stock]) -> Option<Check> {
        let risk_at = |advice: &Advice, level: f64| {
            advice.levels.iter().find(|it| it.level == level).map_or(0.0, |it| it.p_overfished)
        };
        let chance = risk_at(advice, advice.target);
        if advice.limit.is_none() || chance <= advice.risk {
            return None;
        }
        let stocks = &stocks[..stocks.len().min(CHUNK)];
        let advise = |stocks: &[Stock], scorer| {
            Advice::new(
                advice.control,
                self.trial.results(&[self.trial.tally(stocks, scorer)], stocks.len()),
                advice.risk,
            )
        };
        let middle = |of: fn(&Stock) -> f64| median(stocks.iter().map(of));
        let typical = Stock {
            b_now: middle(|it| it.b_now),
            r: middle(|it| it.r),
            b_inf: middle(|it| it.b_inf),
            fishing: middle(|it| it.fishing),
            noise: 0.0,
            ..stocks[0]
        };
        let patient_scorer = self.wishes.scorer(&self.trial, &self.inputs.settings, Some(PATIENT));
        let patient = advise(stocks, &patient_scorer).target;

        let reason = if risk_at(advice, patient) <= advice.risk {
            format!(
                "The reason is discounting: at {} a year the target would be within the limit.",
                percent(PATIENT)
            )
        } else if risk_at(&advise(&[typical], &self.scorer), advice.target) <= advice.risk {
            "The reason is uncertainty: the target would be safe for the most likely stock, but not for many others that fit the evidence.".into()
        } else if patient != advice.target {
            format!(
                "Discounting is part of the reason: at {} a year that chance would be {}. The rest is that the most preferred catch holds the stock near or below the limit state.",
                percent(PATIENT),
                percent(risk_at(advice, patient))
            )
        } else {
            "The reason is that the most preferred catch holds the stock near or below the limit state, however patient fishers are.".into()
        };
        Some(Check::warning(format!(
            "The target is riskier than the limit: its chance of an overfished stock is {}. {reason} Fishers may find the advice harder to accept.",
            percent(chance)
        )))
    }
}

impl Units<'_> {
    pub(super) fn error_note(&self, error: Option<f64>) -> Check {
        let size = |error: f64| match self.control {
            Control::Refuge => format!("{} percentage points", significant(100.0 * error, 1)),
            _ => self.level(rounded(error, 1)),
        };
        Check::note(match error {
            Some(0.0) => "Another seed would very likely give the same advice: its Monte Carlo error is less than one level.".into(),
            Some(error) => format!("Another seed would move the advice by about {} (its Monte Carlo standard error).", size(error)),
            None => "There are too few draws to tell how much another seed would move the advice.".into(),
        })
    }
}
