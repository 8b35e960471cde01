//! A model run through a scenario, and what it gave.

use super::Model;
use super::scenario::Scenario;
use crate::methods::ecosystem::web::{Catch, Web};
use crate::numerics::ode::{EXPLICIT, IMPLICIT, Solver};

/// A step's relative error. Results are good to about the same, or 100 times it for plankton that cycle.
pub const FINE: f64 = 1e-6;
/// The steps of one run times the terms in each: a few minutes' work. Progress cannot show within a run.
pub const MOST_WORK: f64 = 1.5e10;

impl Model {
    /// About as many terms as one step works out.
    pub fn work_of_a_step(&self) -> f64 {
        let links = self.terms.iter().map(|it| it.prey.len() + 10).sum::<usize>();
        let in_a_cell = (links + 3 * self.web.catches.len()) as f64;
        match self.grid.cells {
            // An explicit step takes the rates three times; an implicit one once more for each group.
            1 => in_a_cell * (1.0 + self.terms.len() as f64 / 3.0),
            cells => in_a_cell * cells as f64,
        }
    }

    /// What [`Course`] reads. Empty if the equations cannot be followed within [`MOST_WORK`].
    pub fn run(&self, scenario: &Scenario, tolerance: f64) -> Vec<f64> {
        let (web, grid, groups) = (&self.web, &self.grid, self.web.groups.len());
        let (scheme, steps_a_year) = match grid.cells {
            1 => (&IMPLICIT, 1000),
            _ => (&EXPLICIT, 1000 + 4 * self.fastest_rate() as usize),
        };
        let most_steps = (MOST_WORK / self.work_of_a_step()) as usize;
        let steps_left = steps_a_year.saturating_mul(scenario.years.len() + 10).min(most_steps);
        let mut solver = Solver { scheme, tolerance, step: 0.01, steps_left };
        let (mut state, mut scratch, mut values) = (grid.capacity.clone(), self.scratch(), Vec::new());
        let mut spread = vec![0.0; grid.closed.len()];
        for drivers in &scenario.years {
            let mut hauls = vec![0.0; web.catches.len()];
            let mut fish = |state: &[f64], years: f64| {
                grid.spread_effort(web, &drivers.effort, state, &mut spread);
                for (at, haul) in hauls.iter_mut().enumerate() {
                    *haul += years * self.catchability[at] * self.exposure(&web.catches[at], &spread, state);
                }
            };
            let mut rates = |state: &[f64], out: &mut [f64]| self.rates(drivers, state, out, &mut scratch);
            if solver.advance(&mut state, 1.0, &mut rates, &mut fish).is_none()
                || state.iter().any(|it| *it > 1e12)
            {
                return Vec::new();
            }
            values.extend((0..groups).map(|at| grid.mean(&|cell| state[cell * groups + at])));
            values.extend(hauls);
        }
        values.extend(state);
        values
    }
}

/// Years count from 0. Biomass is at their ends, and like the catches is relative to the balanced web's.
#[derive(Clone, Copy)]
pub struct Course<'a> {
    pub model: &'a Model,
    pub scenario: &'a Scenario,
    values: &'a [f64],
}

impl<'a> Course<'a> {
    pub fn new(model: &'a Model, scenario: &'a Scenario, values: &'a [f64]) -> Option<Self> {
        (!values.is_empty()).then_some(Self { model, scenario, values })
    }

    pub fn web(&self) -> &'a Web {
        &self.model.web
    }

    pub fn years(&self) -> usize {
        self.scenario.years.len()
    }

    fn since(&self, year: usize) -> &'a [f64] {
        &self.values[year * (self.web().groups.len() + self.web().catches.len())..]
    }

    pub fn biomass(&self, year: usize) -> &'a [f64] {
        &self.since(year)[..self.web().groups.len()]
    }

    pub fn last_biomass(&self) -> &'a [f64] {
        self.biomass(self.years() - 1)
    }

    /// By cell and group.
    pub fn last_state(&self) -> &'a [f64] {
        self.since(self.years())
    }

    /// A year's sum of an amount that goes with each of the web's catches.
    pub fn sum(&self, year: usize, amount: &dyn Fn(&Catch) -> f64) -> f64 {
        let hauls = &self.since(year)[self.web().groups.len()..];
        self.web().sum_catches(&|at, it| hauls[at] * amount(it))
    }

    pub fn landings(&self, year: usize) -> f64 {
        self.sum(year, &|it| it.landings)
    }

    pub fn caught(&self, year: usize, group: usize) -> f64 {
        self.sum(year, &|it| if it.group == group { it.total() } else { 0.0 })
    }

    pub fn of_fleet(&self, year: usize, fleet: usize, amount: fn(&Catch) -> f64) -> f64 {
        self.sum(year, &|it| if it.fleet == fleet { amount(it) } else { 0.0 })
    }

    /// Points to draw, from the year before the run.
    pub fn line(&self, start: f64, value: &dyn Fn(usize) -> f64) -> Vec<(f64, f64)> {
        let first = f64::from(self.scenario.first_year);
        let later = (0..self.years()).map(|year| (first + year as f64, value(year)));
        std::iter::once((first - 1.0, start)).chain(later).collect()
    }
}
