//! A method's inputs, as they were supplied and as they are read.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use super::declaration::{Kind, Method, Setting};
use super::guard::Guarded;
use super::work::Work;
use crate::decision::Source;
use crate::decision::projection::Stock;
use crate::decision::score::Fisher;
use crate::interview::{Fishery, Mode};
use crate::report::Check;
use crate::report::numbers::{listed, readable};
use crate::tables::{DecimalMark, Table, TableError, read_number};

#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct Request {
    /// By the key of the need that each meets.
    pub tables: BTreeMap<String, Table>,
    /// As typed, by key.
    pub settings: BTreeMap<String, String>,
    pub seed: u32,
    /// The project's units and gears, when run in a project.
    pub fishery: Option<Fishery>,
    /// What the project's interviews say, with a yearly `r`, for a method that can take its priors from them.
    pub interviews: Option<Source>,
    /// For a method that builds on the project's assessment. Each worker works it out from the task's inputs.
    #[serde(skip)]
    pub assessed: Option<Assessed>,
}

/// A project's posterior, preferences and policy.
#[derive(Clone, Debug)]
pub struct Assessed {
    /// Empty where the method has draws of its own.
    pub stocks: Vec<Stock>,
    pub steps_a_year: u32,
    /// In a year.
    pub effort_today: f64,
    /// With yearly discount rates. Empty where the price-cost ratio stands in for them.
    pub fishers: Vec<Fisher>,
    pub mode: Mode,
    pub years: usize,
    pub risk: f64,
    pub limit_state: f64,
    pub price_cost: f64,
    pub policy_rate: f64,
    /// What the assessment says of its evidence.
    pub checks: Vec<Check>,
}

/// The policy of a new project, for a run that has none.
impl Default for Assessed {
    fn default() -> Self {
        Self {
            stocks: Vec::new(),
            steps_a_year: 1,
            effort_today: 1.0,
            fishers: Vec::new(),
            mode: Mode::Corrected,
            years: 50,
            risk: 0.2,
            limit_state: 0.5,
            price_cost: 1.0,
            policy_rate: 0.05,
            checks: Vec::new(),
        }
    }
}

#[derive(Debug, thiserror::Error)]
pub enum MethodError {
    #[error("this method needs a table: {0}")]
    NoTable(&'static str),
    #[error("the table \"{table}\" has no column named \"{column}\" ({help})")]
    NoColumn { table: &'static str, column: &'static str, help: &'static str },
    #[error(transparent)]
    Table(#[from] TableError),
    #[error("row {row}, column \"{column}\": {cause}")]
    Cell { row: usize, column: String, cause: String },
    #[error("there is no setting \"{key}\"; the settings are {}", listed(.known))]
    UnknownSetting { key: String, known: Vec<&'static str> },
    #[error("the setting \"{label}\" ({key}) {cause}")]
    Setting { key: &'static str, label: &'static str, cause: String },
    /// The inputs are well formed but do not suit the method: why, and what would help.
    #[error("{0}")]
    Unsuitable(String),
}

impl MethodError {
    /// `row` and `column` are positions in the table; the message names them as the user sees them.
    pub fn at(table: &Table, row: usize, column: usize, cause: impl Into<String>) -> Self {
        Self::Cell {
            row: table.row_number(row),
            column: table.headers()[column].clone(),
            cause: cause.into(),
        }
    }
}

/// Refuses with [`MethodError::Unsuitable`].
pub fn unsuitable<T>(cause: impl ToString) -> Result<T, MethodError> {
    Err(MethodError::Unsuitable(cause.to_string()))
}

impl Setting {
    fn error(&self, cause: impl Into<String>) -> MethodError {
        MethodError::Setting { key: self.key, label: self.label, cause: cause.into() }
    }

    /// The numbers in a typed value: none, one, or two for a range.
    pub fn read(&self, text: &str) -> Result<Vec<f64>, MethodError> {
        let within = |text: &str, low: f64, high: f64| {
            // Settings are usually rates and ratios, so 1.250 is a decimal; 1,250 is still asked about.
            let value = read_number(text, (!text.contains(',')).then_some(DecimalMark::Point));
            match value.map_err(|error| self.error(format!("cannot be read: {error}")))? {
                value if (low..=high).contains(&value) => Ok(value),
                _ => Err(self.error(format!(
                    "must be from {} to {}, not {text}",
                    readable(low),
                    readable(high)
                ))),
            }
        };
        match self.kind {
            Kind::Number(low, high) => Ok(vec![within(text, low, high)?]),
            Kind::Whole(low, high) => match within(text, low as f64, high as f64)? {
                value if value.fract() == 0.0 => Ok(vec![value]),
                _ => Err(self.error(format!("must be a whole number, not {text}"))),
            },
            Kind::Range(low, high) => {
                let (first, second) =
                    text.split_once(':').ok_or_else(|| self.error("must be a range, LOW:HIGH"))?;
                let range = vec![within(first, low, high)?, within(second, low, high)?];
                if range[0] <= range[1] {
                    Ok(range)
                } else {
                    Err(self.error("must have its lower value first"))
                }
            }
            Kind::Choice(choices) if !choices.contains(&text) => {
                Err(self.error(format!("must be one of {}, not \"{text}\"", choices.join(", "))))
            }
            Kind::Choice(_) | Kind::Text => Ok(Vec::new()),
        }
    }
}

/// A request whose tables and settings meet its method's declaration.
pub struct Given<'a> {
    pub request: &'a Request,
    method: &'a Method,
}

impl Method {
    /// Unchecked, for reading inputs that are still being filled in.
    pub fn given<'a>(&'a self, request: &'a Request) -> Given<'a> {
        Given { request, method: self }
    }

    pub fn start(&self, request: &Request) -> Result<Box<dyn Work>, MethodError> {
        let given = self.given(request);
        let known: Vec<&str> = self.settings.iter().map(|setting| setting.key).collect();
        if let Some(key) = request.settings.keys().find(|key| !known.contains(&key.as_str())) {
            return Err(MethodError::UnknownSetting { key: key.clone(), known });
        }
        for setting in self.settings.iter().filter(|setting| given.is_set(setting.key)) {
            setting.read(given.text(setting.key))?;
        }
        for need in self.tables.iter().filter(|need| !need.optional || request.tables.contains_key(need.key))
        {
            let table = given.table(need.key)?;
            if let Some(column) = need.columns.iter().find(|it| !it.optional && it.find(table).is_none()) {
                return Err(MethodError::NoColumn {
                    table: need.label,
                    column: column.names[0],
                    help: column.help,
                });
            }
        }
        Ok(Box::new(Guarded((self.plan)(&given)?)))
    }
}

/// Keys are the method's own, so one that it has not declared is a fault in the program.
impl Given<'_> {
    fn setting(&self, key: &str) -> &'static Setting {
        self.method.settings.iter().find(|setting| setting.key == key).expect("the setting is declared")
    }

    pub fn seed(&self) -> u64 {
        self.request.seed.into()
    }

    pub fn table(&self, key: &str) -> Result<&Table, MethodError> {
        let label = || self.method.tables.iter().find(|need| need.key == key).map_or("", |need| need.label);
        self.request.tables.get(key).ok_or_else(|| MethodError::NoTable(label()))
    }

    /// What was typed, or else the default.
    pub fn text(&self, key: &str) -> &str {
        let typed = self.request.settings.get(key).map(|text| text.trim()).filter(|text| !text.is_empty());
        typed.unwrap_or(self.setting(key).default)
    }

    pub fn is_set(&self, key: &str) -> bool {
        !self.text(key).is_empty()
    }

    fn numbers(&self, key: &str) -> Result<Vec<f64>, MethodError> {
        let setting = self.setting(key);
        if self.is_set(key) { setting.read(self.text(key)) } else { Err(setting.error("is needed")) }
    }

    pub fn number(&self, key: &str) -> Result<f64, MethodError> {
        Ok(self.numbers(key)?[0])
    }

    /// For a setting that the method can do without.
    pub fn optional_number(&self, key: &str) -> Option<f64> {
        self.number(key).ok()
    }

    pub fn whole(&self, key: &str) -> Result<usize, MethodError> {
        Ok(self.number(key)? as usize)
    }

    pub fn range(&self, key: &str) -> Result<(f64, f64), MethodError> {
        self.numbers(key).map(|range| (range[0], range[1]))
    }
}
