//! The true stock: fish by age and growth type, so that fishing by length takes the fast growers first.

use crate::methods::biology::Growth;
use crate::methods::length::data::Classes;
use crate::methods::length::per_recruit::equations::lasting_recruits;
use crate::numerics::search::{lowest, rough_boundary};

/// Steps in a year.
const STEPS: usize = 4;
/// Growth types, evenly spaced over three standard deviations of L∞ either side of its mean.
const TYPES: usize = 21;
/// The share of the year over which fish are born.
const SEASON: f64 = 5.0 / 12.0;
/// Classes of length to the mean L∞, as fish are measured. The gear tells apart classes half as wide.
const CLASSES_TO_LINF: usize = 24;
const CLASSES: usize = 2 * CLASSES_TO_LINF;
/// Fishing mortality never passes this, a year.
pub const MOST_F: f64 = 6.0;

#[derive(Clone, Copy)]
pub struct Biology {
    pub growth: Growth,
    pub t0: f64,
    pub weight_power: f64,
    pub m: f64,
    /// The lengths of maturity, and at which half and three quarters are caught, as shares of L∞.
    pub maturity: f64,
    pub capture: (f64, f64),
    pub steepness: f64,
    pub recruitment_cv: f64,
    /// Of L∞ among fish.
    pub growth_cv: f64,
}

/// Fish of one growth type, in the middle of one step of their life.
struct Cell {
    length: f64,
    weight: f64,
    /// Of the gear's finer classes.
    class: usize,
}

/// One year's fishing, and the mean stock over that year.
#[derive(Clone, Default)]
pub struct Year {
    /// Numbers caught.
    pub by_length: Vec<f64>,
    pub by_age: Vec<f64>,
    /// Weights.
    pub catch: f64,
    pub fishable: f64,
    pub spawners: f64,
}

/// Numbers at the start of a year are held by age, then by growth type. Unfished recruitment is 1.
pub struct Population {
    pub biology: Biology,
    pub classes: Classes,
    ages: usize,
    /// By age, then growth type, then step.
    cells: Vec<Cell>,
    selected: Vec<f64>,
    births: Vec<f64>,
    pub unfished: Year,
}

impl Population {
    pub fn new(biology: Biology) -> Self {
        let Biology { growth, capture: (half, three_quarters), .. } = biology;
        let classes = Classes { start: 0.0, width: growth.linf / CLASSES_TO_LINF as f64, count: CLASSES };
        // By then natural deaths alone have left one fish in three thousand.
        let ages = (8.0 / biology.m).ceil() as usize + 1;
        let deviation = |kind: usize| 6.0 * kind as f64 / (TYPES - 1) as f64 - 3.0;
        let cell = |at: usize| {
            let kind = at / STEPS % TYPES;
            // Multiples of the golden ratio spread the birthdays evenly, whatever the growth.
            let head_start =
                SEASON * ((0.5 + 0.618_034 * (kind as f64 - (TYPES / 2) as f64)).rem_euclid(1.0) - 0.5);
            let grown = growth.length_at((Self::age_of(at) + head_start - biology.t0).max(0.0));
            let length = grown * (1.0 + biology.growth_cv * deviation(kind));
            let class = ((2.0 * length / classes.width) as usize).min(2 * CLASSES - 1);
            Cell { length, weight: (length / growth.linf).powf(biology.weight_power), class }
        };
        let selected = |class: usize| {
            let length = (class as f64 + 0.5) / (2 * CLASSES_TO_LINF) as f64;
            1.0 / (1.0 + 3f64.powf((half - length) / (three_quarters - half)))
        };
        let density = |kind| (-deviation(kind).powi(2) / 2.0).exp();
        let total: f64 = (0..TYPES).map(density).sum();
        let mut population = Self {
            biology,
            classes,
            ages,
            cells: (0..ages * TYPES * STEPS).map(cell).collect(),
            selected: (0..2 * CLASSES).map(selected).collect(),
            births: (0..TYPES).map(|kind| density(kind) / total).collect(),
            unfished: Year::default(),
        };
        population.unfished = population.per_recruit(0.0).1;
        population
    }

    /// Years since the middle of the season of births.
    fn age_of(cell: usize) -> f64 {
        (cell / (TYPES * STEPS)) as f64 + ((cell % STEPS) as f64 + 0.5) / STEPS as f64
    }

    /// A cell's age, length and class as measured.
    pub fn fish_in(&self, cell: usize) -> (f64, f64, usize) {
        (Self::age_of(cell), self.cells[cell].length, self.cells[cell].class / 2)
    }

    /// Fishes for a year and leaves the survivors in place. `caught` receives each cell's catch, if it has room.
    pub fn fish(&self, numbers: &mut [f64], f: f64, caught: &mut [f64]) -> Year {
        // For each class: the share that survives a step, the fish-years that one fish lives in it, and the selection.
        let fate = |selected: &f64| {
            let z = self.biology.m + f * selected;
            let survival = (-z / STEPS as f64).exp();
            (survival, (1.0 - survival) / z, *selected)
        };
        let fates: Vec<(f64, f64, f64)> = self.selected.iter().map(fate).collect();
        let mut year =
            Year { by_length: vec![0.0; CLASSES], by_age: vec![0.0; self.ages], ..Year::default() };
        let mature = self.biology.maturity * self.biology.growth.linf;
        for (group, alive) in numbers.iter_mut().enumerate() {
            let mut of_group = 0.0;
            for at in group * STEPS..(group + 1) * STEPS {
                let cell = &self.cells[at];
                let (survival, lived, selected) = fates[cell.class];
                let standing = *alive * lived;
                let catch = f * selected * standing;
                year.fishable += selected * standing * cell.weight;
                if cell.length >= mature {
                    year.spawners += standing * cell.weight;
                }
                year.by_length[cell.class / 2] += catch;
                of_group += catch;
                if at < caught.len() {
                    caught[at] += catch;
                }
                *alive *= survival;
            }
            year.by_age[group / TYPES] += of_group;
        }
        year.catch = f * year.fishable;
        year
    }

    pub fn cell_count(&self) -> usize {
        self.cells.len()
    }

    /// Makes every fish a year older, and adds recruits from last year's spawners, times their luck.
    pub fn renew(&self, numbers: &mut [f64], spawners: f64, luck: f64) {
        let (h, state) = (self.biology.steepness, spawners / self.unfished.spawners);
        let recruits = luck * 4.0 * h * state / (1.0 - h + (5.0 * h - 1.0) * state).max(1e-300);
        numbers.copy_within(..numbers.len() - TYPES, TYPES);
        numbers.iter_mut().zip(&self.births).for_each(|(fish, share)| *fish = recruits * share);
    }

    /// The steady numbers and year that one recruit a year leads to.
    pub fn per_recruit(&self, f: f64) -> (Vec<f64>, Year) {
        let mut numbers = self.births.clone();
        for group in 0..(self.ages - 1) * TYPES {
            let exposed: f64 =
                self.cells[group * STEPS..][..STEPS].iter().map(|it| self.selected[it.class]).sum();
            numbers.push(numbers[group] * (-self.biology.m - f * exposed / STEPS as f64).exp());
        }
        let year = self.fish(&mut numbers.clone(), f, &mut []);
        (numbers, year)
    }

    pub fn lasting_recruits(&self, per_recruit: &Year) -> f64 {
        lasting_recruits(self.biology.steepness, per_recruit.spawners / self.unfished.spawners)
    }

    /// Where the slope of the true yield per recruit is a tenth of its first value.
    pub fn f01(&self) -> f64 {
        let catch = |f: f64| self.per_recruit(f).1.catch;
        rough_boundary(24, 0.0, MOST_F, &|f| catch(f + 1e-5) - catch(f) <= 1e-6 * self.unfished.fishable)
    }

    pub fn msy(&self) -> f64 {
        let lasting = |log_f: f64| {
            let year = self.per_recruit(log_f.exp()).1;
            year.catch * self.lasting_recruits(&year)
        };
        lasting(lowest(-6.0, MOST_F.ln(), &|log_f| -lasting(log_f)))
    }
}
