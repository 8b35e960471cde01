//! A method as it was set up and last run in a project, and whether that result still stands.

mod corrections;
#[cfg(test)]
mod tests;

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use super::Project;
use super::assess::{Inputs, interviews_as_prior};
use super::dataset::Dataset;
use super::ids::digest;
use super::status::Status;
use super::task::Task;
use crate::decision::Source;
use crate::interview::{Fishery, is_default};
use crate::methods::{self, Kind, Method, Outcome, Request};
use crate::report::Level;
use crate::report::numbers::rounded;
use crate::tables::Table;

/// A method takes the interviews as its prior when one of its choices is set to this.
const INTERVIEWS: &str = "interviews";
/// A method that declares this table takes the project's own posterior in its absence.
pub const POSTERIOR: &str = "posterior";
/// A method takes the fishers' preferences when it has this setting, and that is anything but money.
const UTILITY: (&str, &str) = ("utility", "money");
/// Far finer than any frequency is known, and it keeps the project small.
pub const FIGURES_KEPT: usize = 6;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct MethodRun {
    pub name: String,
    pub method: String,
    /// The id of a stored table for each of the method's tables, by key.
    pub tables: BTreeMap<String, String>,
    /// As typed, by key.
    pub settings: BTreeMap<String, String>,
    pub seed: u32,
    pub is_source: bool,
    /// Multiplies the source's bandwidths.
    pub widening: f64,
    /// The id of the fishery's gear for a gear of the fit, where the names do not tell; empty for none.
    #[serde(skip_serializing_if = "is_default")]
    pub gears: BTreeMap<String, String>,
    pub result: Option<RunResult>,
}

/// What an assessment needs of a run. The rest of its report comes from running it again.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct RunResult {
    pub inputs_hash: String,
    pub seed: u32,
    pub version: String,
    pub headline: String,
    pub warnings: Vec<String>,
    pub frequency: Option<Source>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub status: Option<Status>,
}

/// Why a run gives an assessment nothing.
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
pub enum Unusable {
    #[error("this release has no method \"{0}\"")]
    NoMethod(String),
    #[error("a table that it uses has been deleted")]
    TableGone,
    #[error("it or one of its tables was changed in two places at once; settle that conflict")]
    Conflict,
    #[error("it has not been run yet")]
    NotRun,
    #[error("its inputs have changed since it was run; run it again")]
    Stale,
    #[error("an earlier release may have worked it out wrongly; run it again")]
    Corrected,
    #[error("its last run gave no parameter frequency")]
    NoFrequency,
}

impl Default for MethodRun {
    fn default() -> Self {
        Self {
            name: String::new(),
            method: String::new(),
            tables: BTreeMap::new(),
            settings: BTreeMap::new(),
            seed: 1,
            is_source: false,
            widening: 1.0,
            gears: BTreeMap::new(),
            result: None,
        }
    }
}

impl MethodRun {
    /// With a stored table for each that the method needs, where one suits.
    pub fn new(method: &Method, project: &Project) -> Self {
        let table = |need: &methods::TableNeed| {
            // A grid with no heading to tell what it counts is left for the user to choose.
            let (id, _) = project.tables_for(need).find(|(_, it)| need.has_its_headings(&it.table))?;
            Some((need.key.into(), id.into()))
        };
        let is_taken = |name: &String| project.all::<Self>().any(|(_, run)| run.name == *name);
        let mut names =
            std::iter::once(method.title.into()).chain((2..).map(|it| format!("{} {it}", method.title)));
        Self {
            name: names.find(|name| !is_taken(name)).unwrap_or_default(),
            method: method.key.into(),
            tables: method.tables.iter().filter(|need| !need.optional).filter_map(table).collect(),
            ..Self::default()
        }
    }

    /// Whether any of its choices, by key and value, is such.
    fn chooses(&self, is_such: &dyn Fn(&str, &str) -> bool) -> bool {
        methods::find(&self.method).into_iter().flat_map(|method| method.settings).any(|setting| {
            let typed = self.settings.get(setting.key).map(|it| it.trim()).filter(|it| !it.is_empty());
            matches!(setting.kind, Kind::Choice(_)) && is_such(setting.key, typed.unwrap_or(setting.default))
        })
    }

    pub fn takes_interviews(&self) -> bool {
        self.chooses(&|_, choice| choice == INTERVIEWS)
    }

    pub fn takes_assessment(&self) -> bool {
        takes_posterior(&self.method) || self.chooses(&|key, choice| key == UTILITY.0 && choice != UTILITY.1)
    }

    /// Each of its tables, with the key of the need that it meets.
    pub fn datasets<'a>(&'a self, project: &'a Project) -> Result<Vec<(&'a str, &'a Dataset)>, Unusable> {
        let find = |(key, id): (&'a String, &String)| match project.record::<Dataset>(id) {
            Some(record) if record.has_conflict() => Err(Unusable::Conflict),
            Some(record) if record.is_binned() => Err(Unusable::TableGone),
            _ => Ok((key.as_str(), project.get(id).ok_or(Unusable::TableGone)?)),
        };
        self.tables.iter().map(find).collect()
    }

    fn request_without_tables(&self, project: &Project) -> Request {
        // No fit depends on these, so changing them makes none stale.
        let fishery =
            Fishery { name: String::new(), sites: Vec::new(), local_units: Vec::new(), ..project.only() };
        let interviews = self.takes_interviews().then(|| interviews_as_prior(project)).flatten();
        Request {
            tables: BTreeMap::new(),
            settings: self.settings.clone(),
            seed: self.seed,
            fishery: Some(fishery),
            interviews: interviews.map(|source| to_figures(source, FIGURES_KEPT)),
            assessed: None,
        }
    }

    pub fn request(&self, project: &Project) -> Result<Request, Unusable> {
        let tables = self.datasets(project)?.into_iter().map(|(key, it)| (key.into(), (*it.table).clone()));
        Ok(Request { tables: tables.collect(), ..self.request_without_tables(project) })
    }

    pub fn task(&self, project: &Project) -> Result<Task, Unusable> {
        Ok(self.task_of(self.request(project)?, project))
    }

    /// With tables that are not the project's.
    pub fn task_on(&self, tables: BTreeMap<String, Table>, project: &Project) -> Task {
        self.task_of(Request { tables, ..self.request_without_tables(project) }, project)
    }

    fn task_of(&self, request: Request, project: &Project) -> Task {
        let key = self.method.clone();
        match self.takes_assessment() {
            true => Task::MethodOnAssessment { key, request, inputs: Box::new(Inputs::to_lend(project)) },
            false => Task::Method { key, request },
        }
    }

    /// Changes with anything that the result depends on.
    pub fn inputs_hash(&self, project: &Project) -> Result<String, Unusable> {
        methods::find(&self.method).ok_or_else(|| Unusable::NoMethod(self.method.clone()))?;
        let tables: Vec<_> =
            self.datasets(project)?.into_iter().map(|(key, it)| (key, it.table.digest())).collect();
        let inputs = (&self.method, tables, self.request_without_tables(project));
        let mut bytes = serde_json::to_vec(&inputs).unwrap_or_default();
        if self.takes_assessment() {
            bytes.extend(Task::Assess(Inputs::to_lend(project)).to_json().bytes());
        }
        Ok(digest(&bytes))
    }

    /// Keeps the outcome of the inputs that had this hash, with its frequency to so many significant figures.
    pub fn keep(&mut self, inputs_hash: String, outcome: &Outcome, figures: usize) {
        self.result = Some(RunResult {
            inputs_hash,
            seed: self.seed,
            version: env!("CARGO_PKG_VERSION").into(),
            headline: outcome.report.summary.first().cloned().unwrap_or_default(),
            warnings: outcome.report.checks_at(Level::Warning).map(String::from).collect(),
            frequency: outcome.source.clone().map(|source| to_figures(source, figures)),
            status: Status::of(outcome),
        });
    }
}

pub fn takes_posterior(method: &str) -> bool {
    methods::find(method).is_some_and(|method| method.tables.iter().any(|need| need.key == POSTERIOR))
}

fn to_figures(mut source: Source, figures: usize) -> Source {
    source.values.iter_mut().for_each(|value| *value = rounded(*value, figures));
    // A covariance can need more digits than its points to stay one.
    source.least_spread.iter_mut().flatten().for_each(|value| *value = rounded(*value, 10));
    source
}

impl Project {
    pub fn tables_for(&self, need: &methods::TableNeed) -> impl Iterator<Item = (&str, &Dataset)> {
        self.all::<Dataset>().filter(|(_, it)| need.suits(&it.table))
    }

    /// A run's result, if it is that of its inputs as they are now.
    pub fn current_result(&self, id: &str) -> Result<&RunResult, Unusable> {
        let run = self.get::<MethodRun>(id).ok_or(Unusable::NotRun)?;
        if self.record::<MethodRun>(id).is_some_and(|record| record.has_conflict()) {
            return Err(Unusable::Conflict);
        }
        let (hash, result) = (run.inputs_hash(self)?, run.result.as_ref().ok_or(Unusable::NotRun)?);
        match result.inputs_hash == hash {
            true if corrections::may_be_wrong(run, self) => Err(Unusable::Corrected),
            true => Ok(result),
            false => Err(Unusable::Stale),
        }
    }
}
