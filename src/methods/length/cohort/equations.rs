//! A cohort's numbers and fishing mortality, worked back from its catches.

use crate::methods::biology::Growth;
use crate::methods::length::data::Classes;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Solver {
    /// Solves the catch equation, C / N' = (F / Z)(exp(Z t) - 1), for F (Gulland 1965).
    Exact,
    /// Takes all the catch halfway through: N = (N' H + C) H with H = exp(M t / 2) (Pope 1972; Jones 1984).
    Halfway,
}

/// What is assumed of a cohort's last stage.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Terminal {
    pub f: f64,
    /// Whether the stage holds all older fish, and does not end after a year.
    pub is_plus_group: bool,
}

/// An age, or a length class.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Stage {
    pub entering: f64,
    /// A year.
    pub f: f64,
    /// The fish-years lived in it, which in a steady stock is the number standing in it.
    pub standing: f64,
}

impl Terminal {
    pub fn stage(self, catch: f64, m: f64) -> Stage {
        let dying = if self.is_plus_group { 1.0 } else { -(-self.f - m).exp_m1() };
        Stage { entering: catch / self.f * (self.f + m) / dying, f: self.f, standing: catch / self.f }
    }
}

/// F t, given the catch for each survivor and M t.
fn exact_fishing(ratio: f64, natural: f64) -> f64 {
    // The catch is rising and convex in F, so Newton's steps from above the root fall to it without overshooting.
    let mut fishing = ratio.ln_1p();
    for _ in 0..50 {
        let (total, grown) = (fishing + natural, (fishing + natural).exp_m1());
        let slope = natural / (total * total) * grown + fishing / total * (grown + 1.0);
        let step = (fishing / total * grown - ratio) / slope;
        if step.is_nan() || step <= 1e-14 * fishing {
            break;
        }
        fishing -= step;
    }
    fishing
}

fn earlier(survivors: f64, catch: f64, m: f64, years: f64, solver: Solver) -> Stage {
    let entering = match solver {
        Solver::Exact => survivors * (exact_fishing(catch / survivors, m * years) + m * years).exp(),
        Solver::Halfway => (survivors * (m * years / 2.0).exp() + catch) * (m * years / 2.0).exp(),
    };
    // Deaths that were not catches were natural.
    let standing = (entering - survivors - catch) / m;
    Stage { entering, f: catch / standing, standing }
}

/// The stages up to the last that has a catch.
fn worked_back(
    catches: &[f64],
    last: &dyn Fn(f64) -> Stage,
    step: &dyn Fn(usize, f64) -> Stage,
) -> Vec<Stage> {
    let Some(end) = catches.iter().rposition(|catch| *catch > 0.0) else { return Vec::new() };
    let mut stages = vec![last(catches[end]); end + 1];
    for at in (0..end).rev() {
        stages[at] = step(at, stages[at + 1].entering);
    }
    stages
}

/// One stage a year, up to the last age with a catch.
pub fn by_age(catches: &[f64], m: f64, terminal: Terminal, solver: Solver) -> Vec<Stage> {
    let step = |age: usize, survivors: f64| {
        let stage = earlier(survivors, catches[age], m, 1.0, solver);
        match solver {
            Solver::Exact => stage,
            Solver::Halfway => Stage { f: ((stage.entering / survivors).ln() - m).max(0.0), ..stage },
        }
    };
    worked_back(catches, &|catch| terminal.stage(catch, m), &step)
}

/// The catches up to the plus group: the last class with fish, or the one that reaches `longest` with all above it.
pub fn with_plus_group(classes: &Classes, catches: &[f64], longest: f64) -> Vec<f64> {
    let last = catches.iter().rposition(|catch| *catch > 0.0).unwrap_or(0);
    let plus = (0..last).find(|class| classes.lower(class + 1) >= longest).unwrap_or(last);
    [&catches[..plus], &[catches[plus..].iter().sum()]].concat()
}

/// A steady stock's yearly catches by class, as `with_plus_group` gives them below the asymptote.
pub fn by_length(
    classes: &Classes,
    catches: &[f64],
    growth: Growth,
    m: f64,
    terminal_f: f64,
    solver: Solver,
) -> Vec<Stage> {
    let step = |class: usize, survivors| {
        let years = growth.age_at(classes.lower(class + 1)) - growth.age_at(classes.lower(class));
        earlier(survivors, catches[class], m, years, solver)
    };
    worked_back(catches, &|catch| Terminal { f: terminal_f, is_plus_group: true }.stage(catch, m), &step)
}

/// Each cohort of a table of catches, `[year][age]`, worked back from the last year or the oldest true age.
/// A plus group mixes cohorts, so it only takes the terminal F. A cohort has no stages after its last catch.
pub fn by_year_and_age(
    catches: &[Vec<f64>],
    m: f64,
    terminal: Terminal,
    solver: Solver,
) -> Vec<Vec<Option<Stage>>> {
    let (years, all_ages) = (catches.len(), catches.first().map_or(0, Vec::len));
    let ages = all_ages.saturating_sub(usize::from(terminal.is_plus_group));
    let one_year = Terminal { is_plus_group: false, ..terminal };
    let mut stages = vec![vec![None; all_ages]; years];
    for (year, age) in (0..years).map(|year| (year, 0)).chain((1..ages).map(|age| (0, age))) {
        let cohort: Vec<f64> = (year..years).zip(age..ages).map(|(year, age)| catches[year][age]).collect();
        for (older, stage) in by_age(&cohort, m, one_year, solver).into_iter().enumerate() {
            stages[year + older][age + older] = Some(stage);
        }
    }
    for (year, catches) in stages.iter_mut().zip(catches).filter(|_| ages < all_ages) {
        year[ages] = Some(one_year.stage(catches[ages], m));
    }
    stages
}

/// Fishing mortality averaged over the fish standing in these stages.
pub fn mean_fishing(stages: &[Stage]) -> f64 {
    stages.iter().map(|it| it.f * it.standing).sum::<f64>() / stages.iter().map(|it| it.standing).sum::<f64>()
}
