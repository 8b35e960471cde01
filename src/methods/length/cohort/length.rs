//! Cohort analysis by length (Jones 1984).

use super::equations::{Solver, by_length, with_plus_group};
use super::{Steady, TERMINAL_ERROR, solver};
use crate::methods::intervals::finished;
use crate::methods::length::FAMILY;
use crate::methods::length::data::{Frequencies, added};
use crate::methods::length::settings::{
    BIN_WIDTH, K, LENGTHS, LENGTHS_ARE, LINF, M, M_ERROR, SIZE, SPECIES, TABLE_UNIT, WEIGHT_A, WEIGHT_B,
    YEARS, weight,
};
use crate::methods::{Given, Kind, Method, MethodError, Setting, Work};
use crate::report::Check;
use crate::report::numbers::{counted, significant};

pub const METHOD: Method = Method {
    key: "length-cohort",
    title: "Cohort analysis by length",
    family: FAMILY,
    purpose: "Tells the numbers in the sea and the fishing mortality at each length, from a year's catch by length.",
    tables: &[LENGTHS],
    settings: &[
        LINF,
        K,
        M,
        Setting::new(
            "terminal_f_over_z",
            "F/Z of the largest fish",
            Kind::Number(0.01, 0.99),
            "A guess at fishing's share of their deaths.",
        )
        .default("0.5"),
        Setting::new(
            "plus_length",
            "Plus group from",
            SIZE,
            "Longer fish are added together. Left empty, 90% of L∞.",
        ),
        Setting::new(
            "solver",
            "Solver",
            Kind::Choice(&["vpa", "jones"]),
            "The exact catch equation, or Jones's approximation.",
        )
        .default("vpa"),
        WEIGHT_A.example("0.012"),
        WEIGHT_B,
        M_ERROR,
        TERMINAL_ERROR,
        SPECIES,
        YEARS,
        BIN_WIDTH,
        LENGTHS_ARE,
        TABLE_UNIT,
    ],
    plan,
};

fn plan(given: &Given) -> Result<Box<dyn Work>, MethodError> {
    let ((data, growth), m) = (Frequencies::with_growth(given)?, given.number(M.key)?);
    let mut years: Vec<_> = data.samples.iter().map(|it| it.when.year).collect();
    years.dedup();
    let yearly: Vec<f64> =
        added(&data.samples).iter().map(|it| it * data.scale / years.len() as f64).collect();
    let classes = data.classes;
    let longest = given.optional_number("plus_length").unwrap_or(0.9 * growth.linf) + 1e-6 * classes.width;
    let catches = with_plus_group(&classes, &yearly, longest.min(growth.linf));
    let (plus, solver, share) = (catches.len() - 1, solver(given), given.number("terminal_f_over_z")?);
    let middle =
        |class| if class < plus { classes.middle(class) } else { (classes.lower(plus) + growth.linf) / 2.0 };
    let steady = Steady {
        title: METHOD.title,
        stage: ("length_mid", "Length"),
        places: (0..=plus).map(|class| classes.middle(class)).collect(),
        catches: &catches,
        weights: weight(given).map(|it| (0..=plus).map(|class| it.grams_at(middle(class)) / 1e6).collect()),
        solve: &|(m, terminal_f)| by_length(&classes, &catches, growth, m, terminal_f, solver),
    };
    let mut report = steady.report(given, m * share / (1.0 - share))?;
    report.checks.splice(..0, data.checks);
    report.checks.push(Check::note(format!(
        "The last class holds all fish from length {}.",
        significant(classes.lower(plus), 5)
    )));
    if years.len() > 1 {
        report
            .checks
            .push(Check::note(format!("The catch is the mean of {}.", counted(years.len(), "year"))));
    }
    let slowest = growth.age_at(classes.lower(plus)) - growth.age_at(classes.lower(plus - 1));
    if solver == Solver::Halfway && m * slowest > 0.3 {
        report.checks.push(Check::warning(
            "Fish stay too long in the last classes for Jones's approximation; use the solver vpa.",
        ));
    }
    Ok(finished(report))
}
