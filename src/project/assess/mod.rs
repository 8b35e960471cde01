//! A whole assessment: interviews to posterior, posterior to projections, projections to advice.

mod alone;
#[cfg(test)]
mod brief;
mod caution;
mod common;
mod evidence;
mod figures;
#[cfg(test)]
mod fit_tests;
pub mod fits;
mod lent;
mod model;
pub mod per_recruit;
mod steps;
pub mod studies;
#[cfg(test)]
mod tests;
mod wishes;
mod wording;
pub mod workshop;

#[cfg(test)]
pub use brief::Brief;
use evidence::Evidence;
pub use evidence::{interviews_as_prior, interviews_as_source};
pub use figures::preference_figures;
use fits::Fit;
use model::Model;
use serde::{Deserialize, Serialize};
use wishes::Wishes;
pub use wording::Units;

use super::settings::{OutOfRange, Settings, StockModel};
use super::{Project, duplicates};
use crate::decision::advice::Advice;
use crate::decision::posterior::{CHUNK, PosteriorError};
use crate::decision::projection::Stock;
use crate::decision::score::Scorer;
use crate::decision::trial::Trial;
use crate::interview::stock::EffortError;
use crate::interview::{Fishery, Interview, is_default};
use crate::methods::{Outcome, Work};
use crate::numerics::summary::median;
use crate::report::numbers::{listed, readable, rounded};

/// Intervals in an assessment hold this share of the posterior.
const COVERAGE: f64 = 0.8;
/// Enough draws for steady intervals; more would only slow the report.
const MOST_DRAWS_SUMMARISED: usize = 20_000;

/// All that an assessment depends on, with no names in it.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Inputs {
    pub fishery: Fishery,
    pub settings: Settings,
    pub interviews: Vec<Interview>,
    /// The codes of interviews left out because their versions conflict.
    pub in_conflict: Vec<String>,
    /// The codes of interviews that seem to be of one fisher.
    pub repeats: Vec<Vec<String>>,
    /// How many interviews are left out for being of another round.
    #[serde(default, skip_serializing_if = "is_default")]
    pub of_other_rounds: usize,
    pub set_up_in_conflict: bool,
    pub fits: Vec<Fit>,
    /// A warning for each fit that is switched on but cannot be used.
    pub left_out: Vec<String>,
}

#[derive(Debug, thiserror::Error)]
pub enum AssessError {
    #[error(
        "The fishery's set-up or the settings were changed in two places at once. Settle that conflict first."
    )]
    Conflict,
    #[error(transparent)]
    Settings(#[from] OutOfRange),
    #[error("The highest level, {}, must be above the lowest, {}. Mend the range in the settings.", readable(*.1), readable(*.0))]
    Range(f64, f64),
    #[error(transparent)]
    Effort(#[from] EffortError),
    #[error(
        "Nothing tells {}. An interview that answers questions 6, 9 and 10 would; so would a fit to catch and effort.{}",
        listed(.parameters),
        .reasons.iter().map(|reason| format!("\n{reason}")).collect::<String>()
    )]
    Uncovered { parameters: Vec<String>, reasons: Vec<String> },
    #[error("{cause}{}", .reasons.iter().map(|reason| format!("\n{reason}")).collect::<String>())]
    PerRecruit { cause: per_recruit::PerRecruitError, reasons: Vec<String> },
    #[error("This works only with the logistic model, and the settings choose yield per recruit.")]
    OnlyLogistic,
    #[error("The sources cannot be combined: {0}.")]
    Posterior(#[from] PosteriorError),
}

impl Inputs {
    pub fn of(project: &Project) -> Self {
        let (fits, left_out) = fits::of(project);
        Self { fits, left_out, ..Self::without_fits(project) }
    }

    /// Whether no interview or fit has been offered at all, usable or not.
    pub fn is_empty(&self) -> bool {
        self.interviews.is_empty()
            && self.in_conflict.is_empty()
            && self.fits.is_empty()
            && self.left_out.is_empty()
    }

    fn without_fits(project: &Project) -> Self {
        let settings: Settings = project.only();
        let counts = |interview: &Interview| !interview.declined() && interview.round() == settings.round;
        let live = project
            .with_records::<Interview>()
            .filter(|(_, record, interview)| !record.is_binned() && counts(interview));
        let (conflicted, settled): (Vec<_>, Vec<_>) = live.partition(|(_, record, _)| record.has_conflict());
        let code = |id: &str| project.get::<Interview>(id).map(|interview| interview.code.clone());
        Self {
            fishery: project.only(),
            of_other_rounds: project
                .all::<Interview>()
                .filter(|(_, it)| it.round() != settings.round)
                .count(),
            interviews: settled.iter().map(|(_, _, interview)| interview.anonymous()).collect(),
            in_conflict: conflicted.iter().map(|(_, _, interview)| interview.code.clone()).collect(),
            repeats: duplicates::likely_repeats(project)
                .into_iter()
                .filter(|ids| project.get(ids[0]).is_some_and(counts))
                .map(|ids| ids.into_iter().filter_map(code).collect())
                .collect(),
            set_up_in_conflict: project
                .conflicts()
                .any(|key| key.starts_with("fishery/") || key.starts_with("settings/")),
            fits: Vec::new(),
            left_out: Vec::new(),
            settings,
        }
    }
}

pub struct Assessment {
    inputs: Inputs,
    fingerprint: String,
    evidence: Evidence,
    wishes: Wishes,
    model: Model,
    trial: Trial,
    scorer: Scorer,
}

impl Assessment {
    pub fn new(inputs: &Inputs, fingerprint: String) -> Result<Self, AssessError> {
        let Inputs { fishery, settings, .. } = inputs;
        if settings.model != StockModel::Logistic {
            return Err(AssessError::OnlyLogistic);
        }
        inputs.check()?;
        let efforts = fishery.yearly_efforts()?;
        let evidence = Evidence::gather(inputs)?;
        let steps_a_year = f64::from(evidence.steps_a_year);

        let model =
            Model::new(&evidence.sources, inputs, &evidence.efforts, evidence.steps_a_year, settings.draws);
        let model = model.map_err(|error| match error {
            AssessError::Uncovered { parameters, .. } => {
                AssessError::Uncovered { parameters, reasons: evidence.reasons(inputs).take(5).collect() }
            }
            other => other,
        })?;

        let highest_quota = || {
            let stocks = model.stocks(0).into_iter();
            rounded(1.5 * steps_a_year * median(stocks.map(|stock| stock.catch_today().max(stock.msy()))), 2)
        };
        let trial =
            inputs.trial(efforts.iter().map(|it| it.1).sum(), evidence.steps_a_year, &highest_quota)?;
        let wishes = Wishes::gather(inputs, evidence.steps_a_year);
        let scorer = wishes.scorer(&trial, settings, None);
        Ok(Self { inputs: inputs.clone(), fingerprint, evidence, wishes, model, trial, scorer })
    }

    /// Under other settings, and with no more than so many draws.
    fn quick(inputs: &Inputs, settings: &Settings, most_draws: usize) -> Result<Self, AssessError> {
        let settings = Settings { draws: settings.draws.min(most_draws), ..settings.clone() };
        Self::new(&Inputs { settings, ..inputs.clone() }, String::new())
    }

    /// The advice alone, worked out on this thread.
    fn advice(&self) -> Advice {
        let tally = |chunk| self.trial.tally(&self.model.stocks(chunk), &self.scorer);
        self.advice_from(&(0..self.model.posterior.chunks()).map(tally).collect::<Vec<_>>())
    }

    fn advice_from(&self, tallies: &[Vec<f64>]) -> Advice {
        let settings = &self.inputs.settings;
        Advice::new(settings.control, self.trial.results(tallies, settings.draws), settings.risk)
    }
}

/// The first chunks try each source alone; the rest try the posterior's draws.
impl Work for Assessment {
    fn chunks(&self) -> usize {
        self.sources_alone().len() + self.model.posterior.chunks()
    }

    fn run(&self, chunk: usize) -> Vec<f64> {
        match self.sources_alone().get(chunk) {
            Some(source) => self.tally_alone(source),
            None => self.trial.tally(&self.model.stocks(chunk - self.sources_alone().len()), &self.scorer),
        }
    }

    fn finish(&self, parts: &[Vec<f64>]) -> Outcome {
        let settings = &self.inputs.settings;
        let (alone, parts) = parts.split_at(self.sources_alone().len());
        let advice = self.advice_from(parts);
        let summarised = 0..parts.len().min(MOST_DRAWS_SUMMARISED / CHUNK);
        let stocks: Vec<Stock> = summarised.flat_map(|chunk| self.model.stocks(chunk)).collect();
        let mut report = self.report(&advice, &stocks);
        report.tables.splice(0..0, self.sources_table(&advice, alone));
        let error = self.monte_carlo_error(parts);
        report.checks.splice(0..0, self.risky_target_warning(&advice, &stocks));
        report.checks.extend(self.monthly_step_warning(&stocks));
        report.checks.push(Units::of(&self.inputs.fishery, settings.control).error_note(error));
        let mut details = self.inputs.details(&advice, &self.trial, &self.fingerprint);
        details.insert("advice_error".into(), error.into());
        Outcome { report, details, ..Outcome::default() }
    }
}
