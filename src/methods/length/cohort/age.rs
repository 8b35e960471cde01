//! Virtual population analysis: cohorts followed through a table of catches by year and age.

use super::equations::{Stage, Terminal, by_age, by_year_and_age, mean_fishing};
use super::{Guess, Steady, TERMINAL_ERROR, guesses, overflow, solver};
use crate::methods::intervals::{around, finished, likely, opening};
use crate::methods::length::FAMILY;
use crate::methods::length::data::{Frequencies, Sample, added, peak};
use crate::methods::length::settings::{AGES, M, M_ERROR, RATE, SPECIES, YEARS};
use crate::methods::{Given, Kind, Method, MethodError, Setting, Work};
use crate::numerics::summary::Interval;
use crate::report::{Axis, Check, Colour, Entry, Estimate, Figure, Report, ResultTable, Shape};

pub const METHOD: Method = Method {
    key: "age-vpa",
    title: "Cohort analysis by age (VPA)",
    family: FAMILY,
    purpose: "Tells the numbers in the sea and the fishing mortality by year and age, from the catch at age.",
    tables: &[AGES],
    settings: &[
        M,
        Setting::new(
            "terminal_f",
            "Terminal F",
            RATE,
            "A guess at fishing mortality in the last year and at the oldest age.",
        )
        .unit("a year")
        .default("0.5"),
        Setting::new(
            "plus_group",
            "The last age holds all older fish",
            Kind::Choice(&["yes", "no"]),
            "As in 7+.",
        )
        .default("yes"),
        Setting::new(
            "solver",
            "Solver",
            Kind::Choice(&["vpa", "pope"]),
            "The exact catch equation, or Pope's approximation.",
        )
        .default("vpa"),
        M_ERROR,
        TERMINAL_ERROR,
        SPECIES,
        Setting {
            help: "Use only these years, FIRST:LAST. A single year is read as one steady cohort.",
            ..YEARS
        },
    ],
    plan,
};

fn plan(given: &Given) -> Result<Box<dyn Work>, MethodError> {
    let data = Frequencies::of_ages(given)?;
    let (years, is_plus_group) = (data.by_year(), given.text("plus_group") == "yes");
    let catches: Vec<Vec<f64>> =
        years.iter().map(|it| it.counts.iter().map(|it| it * data.scale).collect()).collect();
    let ages: Vec<f64> = (0..data.classes.count).map(|age| data.classes.lower(age)).collect();
    let mut report = match &catches[..] {
        [catches] => {
            let solve = &|(m, f)| by_age(catches, m, Terminal { f, is_plus_group }, solver(given));
            let steady = Steady {
                title: METHOD.title,
                stage: ("age", "Age"),
                places: ages,
                catches,
                weights: None,
                solve,
            };
            steady.report(given, given.number("terminal_f")?)?
        }
        _ => followed(given, &years, &ages, &catches, is_plus_group)?,
    };
    report.checks.splice(..0, data.checks);
    Ok(finished(report))
}

fn first_of_unbroken(years: &[Sample]) -> Result<i32, MethodError> {
    let advice = "cohorts can be followed only through unbroken years";
    let first = years[0]
        .when
        .year
        .ok_or_else(|| MethodError::Unsuitable(format!("the samples have no years; {advice}")))?;
    match (first..).zip(years).find(|(year, sample)| sample.when.year != Some(*year)) {
        Some((year, _)) => Err(MethodError::Unsuitable(format!("there is no catch for {year}; {advice}"))),
        None => Ok(first),
    }
}

fn followed(
    given: &Given,
    years: &[Sample],
    ages: &[f64],
    catches: &[Vec<f64>],
    is_plus_group: bool,
) -> Result<Report, MethodError> {
    let (first, true_ages) = (first_of_unbroken(years)?, ages.len() - usize::from(is_plus_group));
    if true_ages < 3 {
        return Err(MethodError::Unsuitable(
            "a cohort analysis needs three or more ages besides a plus group".into(),
        ));
    }
    let solve = |(m, f): Guess| by_year_and_age(catches, m, Terminal { f, is_plus_group }, solver(given));
    let full = peak(&added(years)[..true_ages - 1])..true_ages - 1;
    // Each year's mean F, and its fish of the youngest age.
    let summary = |stages: &[Vec<Option<Stage>>]| -> Vec<[f64; 2]> {
        let fished = |year: &[Option<Stage>]| {
            mean_fishing(&year[full.clone()].iter().flatten().copied().collect::<Vec<_>>())
        };
        stages.iter().map(|year| [fished(year).max(0.0), year[0].map_or(0.0, |it| it.entering)]).collect()
    };
    let (guess, others) = guesses(given, given.number("terminal_f")?)?;
    let stages = solve(guess);
    let (best, draws): (_, Vec<_>) =
        (summary(&stages), others.into_iter().map(|it| summary(&solve(it))).collect());
    if !draws.iter().chain([&best]).flatten().flatten().all(|it| *it < 1e100) {
        return Err(overflow());
    }
    let yearly = |year: usize| [0, 1].map(|at| around(best[year][at], draws.iter().map(|it| it[year][at])));
    let yearly: Vec<[Interval; 2]> = (0..years.len()).map(yearly).collect();
    // The last year's F is the guess itself, and the year before depends on it heavily.
    let settled = years.len().saturating_sub(2).max(1);
    let mean = |at: usize| {
        let of = |it: &Vec<[f64; 2]>| it[..settled].iter().map(|year| year[at]).sum::<f64>() / settled as f64;
        around(of(&best), draws.iter().map(of))
    };
    let mut report = opening(
        METHOD.title,
        format!(
            "From {first} to {}, fishing mortality at ages {} to {} averaged {}.",
            first + settled as i32 - 1,
            ages[full.start],
            ages[full.end - 1],
            likely(mean(0), "a year")
        ),
    );
    report.summary.push(
        "The last year's fishing mortality is the guess that you gave, so this does not tell today's state."
            .into(),
    );
    report.estimates = vec![
        Estimate::new("f", "Mean fishing mortality", "a year", mean(0)),
        Estimate::new("recruits", "Mean number at the youngest age", "in the table's unit", mean(1)),
    ];
    let figure = |at: usize, title: &str, label: &str| {
        let dated = (first..).map(f64::from).zip(yearly.iter().map(|it| it[at]));
        let (band, line) = dated.map(|(year, it)| ((year, it.low, it.high), (year, it.value))).unzip();
        let description = "The latest years rest most on the guess at the terminal F. It holds for every age, so \
                           young fish that the gear seldom takes seem too few in the last year.";
        Figure::new(title, description, Axis::new("Year").years(), Axis::new(label).including(0.0))
            .with("95% interval", Colour::Blue, Shape::Band(band))
            .with("Estimate", Colour::Blue, Shape::Line(line))
    };
    report.figures = vec![
        figure(0, "Fishing mortality", "F, a year"),
        figure(1, "Recruitment", "Fish of the youngest age"),
    ];
    let row = |(year, [f, recruits]): (i32, &[Interval; 2])| {
        [Entry::Whole(year)]
            .into_iter()
            .chain([f.value, f.low, f.high, recruits.value].map(Entry::from))
            .collect()
    };
    let columns = [
        ("year", "Year"),
        ("f", "Mean F"),
        ("f_low", "Low"),
        ("f_high", "High"),
        ("recruits", "Youngest fish"),
    ];
    report.tables.push(ResultTable::new(
        "years",
        "Each year",
        &columns,
        (first..).zip(&yearly).map(row).collect(),
    ));
    let cell = |(year, age): (usize, usize)| {
        let stage = stages[year][age];
        let place = [first + year as i32, ages[age] as i32].map(Entry::Whole);
        place
            .into_iter()
            .chain(
                [Some(catches[year][age]), stage.map(|it| it.entering), stage.map(|it| it.f)]
                    .map(Entry::from),
            )
            .collect()
    };
    let cells = (0..years.len()).flat_map(|year| (0..ages.len()).map(move |age| (year, age)));
    let columns =
        [("year", "Year"), ("age", "Age"), ("catch", "Catch"), ("n", "Fish at the year's start"), ("f", "F")];
    report.tables.push(ResultTable::new("ages", "Each year and age", &columns, cells.map(cell).collect()));
    if years.len() < 4 || mean(0).value < 0.5 * guess.0 {
        report.checks.push(Check::warning(
            "With so few years or such light fishing, the numbers rest mostly on the guesses.",
        ));
    }
    report.checks.push(Check::note(
        "The catches must be the whole fishery's. The intervals show doubt about M and the terminal F, and nothing else.",
    ));
    Ok(report)
}
