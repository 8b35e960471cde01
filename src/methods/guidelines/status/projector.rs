//! Projections for scenarios, where a table of past seasons is given.

use crate::methods::guidelines::season::history::{History, SEASONS};
use crate::methods::guidelines::season::model::{Model, Projection};
use crate::methods::guidelines::season::{figures, report};
use crate::methods::guidelines::weeks::Weeks;
use crate::methods::{Given, MethodError};
use crate::report::{Figure, ResultTable};

pub struct Projector {
    pub(super) history: History,
    pub(super) model: Model,
}

impl Projector {
    pub fn read(given: &Given) -> Result<Option<Self>, MethodError> {
        if given.table(SEASONS.key).is_err() {
            return Ok(None);
        }
        let history = History::read(given)?;
        let model = Model::read(given, &history.ended(&|_| true))?;
        Ok(Some(Self { history, model }))
    }

    /// Weeks are matched by their numbers.
    pub(super) fn project(&self, weeks: &Weeks, values: &[Option<f64>]) -> Vec<Projection> {
        let value = |week: &usize| *values.get(weeks.numbers.iter().position(|own| own == week)?)?;
        let values: Vec<_> = self.history.weeks.numbers.iter().map(value).collect();
        self.model.project(&self.history.ended(&|_| true), i32::MAX, &values)
    }

    /// What a manager would be shown after these weeks.
    pub fn outlook(&self, weeks: &Weeks, values: &[Option<f64>]) -> Option<(Figure, ResultTable)> {
        let now = [self.project(weeks, values).pop()?];
        let table = report::projections("latest", "The projections", &self.model, &self.history.weeks, &now);
        Some((figures::beliefs(&self.model, &now[0]), table))
    }
}
