//! A food web: read from its tables, then balanced. Biomass is in t/km² and rates are yearly.

mod balance;
mod flows;
mod groups;
pub mod sheet;
mod wide;

use sheet::{Names, Sheet};

use super::tables::{CATCH, DIET, FATE, GROUPS};
use crate::methods::{Given, MethodError};
use crate::report::Check;
use crate::tables::listing;

/// An efficiency may pass 1 by this much through the rounding of its inputs.
const ROUNDING: f64 = 1e-6;

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum Role {
    #[default]
    Consumer,
    Producer,
    Detritus,
}

/// The parameter that the balance finds for a living group.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Unknown {
    Biomass,
    Pb,
    Qb,
    Ee,
    /// Both rates, in this ratio of production to consumption.
    Rates(f64),
}

#[derive(Clone, Debug, Default)]
pub struct Group {
    pub name: String,
    /// In the groups' table.
    pub row: usize,
    pub role: Role,
    pub unknown: Option<Unknown>,
    pub biomass: f64,
    /// For detritus, inflow over biomass.
    pub pb: f64,
    pub qb: f64,
    pub ee: f64,
    pub accumulation: f64,
    pub migration: f64,
    pub unassimilated: f64,
    pub detritus_import: f64,
    /// The share of its food that each group is.
    pub diet: Vec<f64>,
    /// And the share that comes from outside the area.
    pub diet_import: f64,
    pub trophic_level: f64,
}

#[derive(Clone, Debug, Default)]
pub struct Fleet {
    pub name: String,
    /// In the groups' table, if it is there.
    pub row: Option<usize>,
}

/// What one fleet takes of one group.
#[derive(Clone, Debug)]
pub struct Catch {
    pub fleet: usize,
    pub group: usize,
    pub landings: f64,
    pub discards: f64,
    pub price: Option<f64>,
}

/// The share of a source's waste that a detritus group receives. Sources count the groups, then the fleets.
#[derive(Clone, Debug)]
pub struct Fate {
    pub source: usize,
    pub pool: usize,
    pub share: f64,
}

#[derive(Clone, Debug, Default)]
pub struct Web {
    pub groups: Vec<Group>,
    pub fleets: Vec<Fleet>,
    pub catches: Vec<Catch>,
    pub fates: Vec<Fate>,
    /// What reading and balancing found doubtful.
    pub checks: Vec<Check>,
}

impl Unknown {
    pub fn name(self) -> &'static str {
        match self {
            Self::Biomass => "biomass",
            Self::Pb => "pb",
            Self::Qb => "qb",
            Self::Ee => "ee",
            Self::Rates(_) => "pb and qb",
        }
    }
}

impl Group {
    pub fn is_living(&self) -> bool {
        self.role != Role::Detritus
    }

    pub fn production(&self) -> f64 {
        self.biomass * self.pb
    }

    pub fn consumption(&self) -> f64 {
        self.biomass * self.qb
    }

    /// Deaths that the web does not explain; for detritus, the surplus.
    pub fn other_loss(&self) -> f64 {
        let stored = if self.is_living() { 0.0 } else { self.accumulation };
        self.production() * (1.0 - self.ee) - stored
    }

    /// Whether more is taken from it than it produces.
    pub fn is_overdrawn(&self) -> bool {
        self.ee > 1.0 + ROUNDING && self.is_living()
            || !self.is_living()
                && (self.ee.is_infinite() || self.other_loss() < -ROUNDING * self.production())
    }
}

impl Catch {
    pub fn total(&self) -> f64 {
        self.landings + self.discards
    }

    pub fn value(&self) -> f64 {
        self.landings * self.price.unwrap_or(1.0)
    }
}

impl Web {
    pub fn balanced(given: &Given) -> Result<Self, MethodError> {
        let mut web = Self::default();
        let (sheet, catch, fate) =
            (Sheet::of(given, &GROUPS)?, Sheet::of(given, &CATCH).ok(), Sheet::of(given, &FATE).ok());
        web.read_groups(sheet)?;
        web.read_diet(Sheet::of(given, &DIET)?)?;
        let columns = web.find_columns(sheet, catch.is_none())?;
        match catch {
            Some(catch) => web.read_catch(catch)?,
            None => web.read_catch_columns(sheet, &columns)?,
        }
        web.settle_prices(sheet)?;
        match fate {
            Some(fate) => web.read_fate(fate)?,
            None => web.read_fate_columns(sheet, &columns)?,
        }
        web.balance()?;
        Ok(web)
    }

    pub fn group_names(&self) -> Names {
        Names::new("group", &mut self.groups.iter().map(|it| it.name.as_str()))
    }

    pub fn fleet_names(&self) -> Names {
        Names::new("fleet", &mut self.fleets.iter().map(|it| it.name.as_str()))
    }

    /// The names of the groups that pass a test, as a list in words; `None` if there are none.
    pub fn those(&self, test: &dyn Fn(usize, &Group) -> bool) -> Option<String> {
        const MOST: usize = 8;
        let passing = self.groups.iter().enumerate().filter(|(at, it)| test(*at, it));
        let names: Vec<&str> = passing.map(|it| it.1.name.as_str()).collect();
        (!names.is_empty()).then(|| listing(&names, MOST))
    }

    pub fn eaten(&self, prey: usize) -> f64 {
        self.groups.iter().fold(0.0, |sum, it| sum + it.consumption() * it.diet[prey])
    }

    pub fn sum_catches(&self, amount: &dyn Fn(usize, &Catch) -> f64) -> f64 {
        self.catches.iter().enumerate().fold(0.0, |sum, (at, it)| sum + amount(at, it))
    }

    pub fn caught(&self, group: usize) -> f64 {
        self.sum_catches(&|_, it| if it.group == group { it.total() } else { 0.0 })
    }

    pub fn of_fleet(&self, fleet: usize, amount: &dyn Fn(usize, &Catch) -> f64) -> f64 {
        self.sum_catches(&|at, it| if it.fleet == fleet { amount(at, it) } else { 0.0 })
    }

    pub fn has_prices(&self) -> bool {
        self.catches.iter().any(|it| it.price.is_some())
    }
}
