//! Foraging-arena dynamics. With y a group's biomass over that in the balanced web, and c its capacity in a cell,
//! predator j eats of prey i
//!
//! `Q[i, j] = Q0[i, j] * V y[j] / (V - 1 + y[j] / c[j]) * D y[i] / (D - 1 + y[i])`
//!
//! where V is the vulnerability and D the handling parameter. A producer feeds likewise on a constant supply.

mod course;
mod doubts;
pub mod grid;
pub mod scenario;

pub use course::{Course, FINE, MOST_WORK};
pub use doubts::{runaway, sound_web};
use grid::Grid;
use scenario::Drivers;

use super::tables::{self, GROUPS};
use super::web::sheet::Sheet;
use super::web::{Catch, Role, Web};
use crate::methods::{Given, Kind, MethodError, Setting};
use crate::numerics::ode::TRACE;

const VULNERABILITIES: (f64, f64) = (1.01, 1e6);
/// On a map, a group that turns over faster than daily is slowed to that. Its equilibria stay the same.
const FASTEST_TURNOVER: f64 = 365.0;

pub const VULNERABILITY: Setting = Setting::new(
    "vulnerability",
    "Vulnerability",
    Kind::Number(VULNERABILITIES.0, VULNERABILITIES.1),
    "How many times more a predator could eat in all, were it very numerous. Near 1, prey control predators; \
     at 10 or more, predators control prey.",
)
.default("2");
pub const HANDLING: Setting = Setting::new(
    "handling",
    "Handling limit",
    Kind::Number(1.01, 1e6),
    "How many times more of a prey a predator could eat, were the prey very numerous.",
)
.default("1000");

/// One group's terms, as flows in the balanced web.
#[derive(Clone)]
struct Terms {
    vulnerability: f64,
    /// Its prey, and the flow from each.
    prey: Vec<(usize, f64)>,
    /// Imported food, or a producer's production.
    supply: f64,
    /// The shares of its intake that become biomass and waste.
    growth: f64,
    waste: f64,
    other_loss: f64,
    emigration: f64,
    /// Immigration, or imported detritus.
    inflow: f64,
    /// Turns a flow into a rate of change of relative biomass.
    per_flow: f64,
    /// Below 1 if it is slowed.
    pace: f64,
}

#[derive(Clone)]
pub struct Model {
    pub web: Web,
    pub grid: Grid,
    terms: Vec<Terms>,
    handling: f64,
    /// For each of the web's catches.
    catchability: Vec<f64>,
    /// By side and group: the flow across it for a unit of difference in crowding.
    conductance: Vec<f64>,
}

struct Scratch {
    spread: Vec<f64>,
    crowding: Vec<f64>,
    exposed: Vec<f64>,
    wastes: Vec<f64>,
}

#[inline(always)]
fn saturating(limit: f64, amount: f64, crowding: f64) -> f64 {
    limit * amount / (limit - 1.0 + crowding.abs())
}

impl Model {
    /// Groups start in proportion to their capacity. Feeding and fishing are scaled so that over the whole grid,
    /// with nothing closed, they then equal the balanced web's.
    pub fn new(given: &Given, web: Web, grid: Grid) -> Result<Self, MethodError> {
        let (sheet, count) = (Sheet::of(given, &GROUPS)?, web.groups.len());
        let (usual, handling) = (given.number(VULNERABILITY.key)?, given.number(HANDLING.key)?);
        let capacity = |cell: usize, group: usize| grid.capacity[cell * count + group];
        let mut terms = Vec::new();
        for (at, group) in web.groups.iter().enumerate() {
            let link = |prey: usize| {
                let exposed = |cell| saturating(handling, capacity(cell, prey), capacity(cell, prey));
                (
                    prey,
                    group.consumption() * group.diet[prey]
                        / grid.mean(&|cell| capacity(cell, at) * exposed(cell)),
                )
            };
            // Diets need not add up to 1, so intake is rescaled to keep the web's own production and waste.
            let eaten = group.diet.iter().sum::<f64>();
            let outside = if eaten > 0.0 { group.diet_import } else { 1.0 };
            let (supply, growth) = match group.role {
                Role::Consumer => (group.consumption() * outside, group.pb / group.qb / (eaten + outside)),
                Role::Producer => (group.production(), 1.0),
                Role::Detritus => (0.0, 0.0),
            };
            let pace = if grid.cells > 1 { (FASTEST_TURNOVER / group.pb).min(1.0) } else { 1.0 };
            terms.push(Terms {
                vulnerability: sheet
                    .number(group.row, &tables::VULNERABILITY, VULNERABILITIES)?
                    .unwrap_or(usual),
                prey: (0..count).filter(|prey| group.diet[*prey] > 0.0).map(link).collect(),
                supply,
                growth,
                waste: group.unassimilated / (eaten + outside),
                other_loss: group.other_loss(),
                emigration: group.migration.max(0.0),
                inflow: group.detritus_import - group.migration.min(0.0),
                per_flow: if group.biomass > 0.0 { pace / group.biomass } else { 0.0 },
                pace,
            });
        }
        let mut conductance = Vec::new();
        for &(from, to) in &grid.sides {
            let least = |at: usize| capacity(from, at).min(capacity(to, at));
            conductance.extend((0..count).map(|at| terms[at].pace * grid.movement[at] * least(at)));
        }
        let mut spread = vec![0.0; grid.closed.len()];
        grid.opened().spread_effort(&web, &Drivers::unchanged(&web).effort, &grid.capacity, &mut spread);
        let mut model = Self { web, grid, terms, handling, catchability: Vec::new(), conductance };
        let catchability = |catch| 1.0 / model.exposure(catch, &spread, &model.grid.capacity);
        model.catchability = model.web.catches.iter().map(catchability).collect();
        Ok(model)
    }

    /// The mean over the cells of a fleet's effort times a group's biomass.
    fn exposure(&self, catch: &Catch, spread: &[f64], state: &[f64]) -> f64 {
        let (groups, fleets) = (self.terms.len(), self.web.fleets.len());
        self.grid.mean(&|cell| spread[cell * fleets + catch.fleet] * state[cell * groups + catch.group])
    }

    /// Roughly; it sets the number of steps a year on a map.
    pub fn fastest_rate(&self) -> f64 {
        let rate = |at: usize| self.terms[at].pace * (self.web.groups[at].pb + 8.0 * self.grid.movement[at]);
        (0..self.terms.len()).map(rate).fold(0.0, f64::max)
    }

    fn scratch(&self) -> Scratch {
        let (groups, fleets) = (self.terms.len(), self.web.fleets.len());
        let [spread, crowding, exposed, wastes] =
            [self.grid.closed.len(), self.grid.capacity.len(), groups, groups + fleets]
                .map(|size| vec![0.0; size]);
        Scratch { spread, crowding, exposed, wastes }
    }

    fn rates(&self, drivers: &Drivers, state: &[f64], out: &mut [f64], scratch: &mut Scratch) {
        let (web, groups, fleets) = (&self.web, self.terms.len(), self.web.fleets.len());
        let Scratch { spread, crowding, exposed, wastes } = scratch;
        self.grid.spread_effort(web, &drivers.effort, state, spread);
        for cell in 0..self.grid.cells {
            let own = cell * groups..(cell + 1) * groups;
            let (y, capacity) = (&state[own.clone()], &self.grid.capacity[own.clone()]);
            let (flow, crowding) = (&mut out[own.clone()], &mut crowding[own]);
            for (at, terms) in self.terms.iter().enumerate() {
                crowding[at] = y[at] / capacity[at];
                exposed[at] = saturating(self.handling, y[at], y[at]);
                flow[at] = terms.inflow * capacity[at] - (terms.other_loss + terms.emigration) * y[at];
            }
            for (at, terms) in self.terms.iter().enumerate() {
                let feeding = saturating(terms.vulnerability, y[at], crowding[at]);
                let mut intake = terms.supply * drivers.production[at] * feeding;
                for &(prey, usual) in &terms.prey {
                    let eaten = usual * feeding * exposed[prey];
                    flow[prey] -= eaten;
                    intake += eaten;
                }
                flow[at] += terms.growth * intake;
                wastes[at] = terms.other_loss * y[at] + terms.waste * intake;
            }
            wastes[groups..].fill(0.0);
            for (catch, catchability) in web.catches.iter().zip(&self.catchability) {
                let haul = catchability * spread[cell * fleets + catch.fleet] * y[catch.group];
                flow[catch.group] -= haul * (catch.landings + catch.discards);
                wastes[groups + catch.fleet] += haul * catch.discards;
            }
            for fate in &web.fates {
                flow[fate.pool] += fate.share * wastes[fate.source];
            }
            for (at, terms) in self.terms.iter().enumerate() {
                // A trace of strays lets a group that was wiped out come back.
                flow[at] = flow[at] * terms.per_flow + TRACE * (capacity[at] - y[at]);
            }
        }
        for (&(from, to), conductance) in self.grid.sides.iter().zip(self.conductance.chunks(groups)) {
            for (at, conductance) in conductance.iter().enumerate() {
                let (from, to) = (from * groups + at, to * groups + at);
                let moved = conductance * (crowding[from] - crowding[to]);
                out[from] -= moved;
                out[to] += moved;
            }
        }
    }
}
