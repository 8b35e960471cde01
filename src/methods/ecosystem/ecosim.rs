//! Ecosim: a balanced web through the years, as effort and primary production change.

use super::FAMILY;
use super::charts::{self, FLOW, change, largest, ratio, row};
use super::dynamics::grid::Grid;
use super::dynamics::scenario::{CHANGE_YEAR, Drivers, EFFORT, PRODUCTION, Scenario, YEARS};
use super::dynamics::{Course, FINE, HANDLING, Model, VULNERABILITY, runaway, sound_web};
use super::tables::{CATCH, DIET, FATE, GROUPS, SCENARIO};
use super::web::{Catch, Web};
use crate::methods::intervals::opening;
use crate::methods::{Given, Method, MethodError, Outcome, Work};
use crate::report::numbers::percent;
use crate::report::{Check, Entry, Estimate, Report, ResultTable};

pub const METHOD: Method = Method {
    key: "ecosim",
    title: "Food web over time (Ecosim)",
    family: FAMILY,
    purpose: "Tells which groups and fleets gain and lose when effort or primary production changes.",
    tables: &[GROUPS, DIET, CATCH, FATE, SCENARIO],
    settings: &[EFFORT.example("0.7"), PRODUCTION, CHANGE_YEAR, YEARS, VULNERABILITY, HANDLING],
    plan,
};

/// A fall to this share of the biomass at the start is warned of.
const COLLAPSE: f64 = 0.2;

struct Simulation {
    model: Model,
    /// The one asked for, then one with no change.
    scenarios: [Scenario; 2],
}

fn plan(given: &Given) -> Result<Box<dyn Work>, MethodError> {
    let web = sound_web(given)?;
    let (scenario, grid) = (Scenario::read(given, &web)?, Grid::uniform(&web, 1));
    let unchanged = Scenario::steady(Drivers::unchanged(&web), scenario.years.len());
    Ok(Box::new(Simulation { model: Model::new(given, web, grid)?, scenarios: [scenario, unchanged] }))
}

impl Work for Simulation {
    fn chunks(&self) -> usize {
        self.scenarios.len()
    }

    fn run(&self, chunk: usize) -> Vec<f64> {
        self.model.run(&self.scenarios[chunk], FINE)
    }

    fn finish(&self, parts: &[Vec<f64>]) -> Outcome {
        let course = |at: usize| Course::new(&self.model, &self.scenarios[at], &parts[at]);
        match (course(0), course(1)) {
            (Some(course), Some(unchanged)) => {
                Outcome { report: report(&course, &unchanged), ..Outcome::default() }
            }
            _ => runaway(METHOD.title),
        }
    }
}

/// The living groups that gain and lose most, in words. `ratios` are of their biomass.
pub(super) fn extremes(web: &Web, ratios: &[f64]) -> String {
    let extreme = |sign: f64| {
        let gain = |at: usize| f64::from(web.groups[at].is_living()) * sign * (ratios[at] - 1.0);
        let at = largest(ratios.len(), 1, &gain)[0];
        (gain(at) >= 0.005).then(|| format!("{} ({})", web.groups[at].name, change(ratios[at])))
    };
    match (extreme(1.0), extreme(-1.0)) {
        (Some(gain), Some(loss)) => format!("Biomass gains most for {gain} and loses most for {loss}."),
        (Some(gain), None) => format!("Biomass gains most for {gain}, and no group loses."),
        (None, Some(loss)) => format!("Biomass falls most for {loss}, and no group gains."),
        (None, None) => "No group's biomass differs by as much as 0.5%.".into(),
    }
}

pub(super) fn collapses(course: &Course) -> Option<Check> {
    let falls = |at: usize| (0..course.years()).any(|year| course.biomass(year)[at] < COLLAPSE);
    let names = course.web().those(&|at, it| it.is_living() && falls(at))?;
    Some(Check::warning(format!(
        "Biomass falls below {} of that at the start for {names}.",
        percent(COLLAPSE)
    )))
}

fn report(course: &Course, unchanged: &Course) -> Report {
    let (web, last, end) = (course.web(), course.years() - 1, course.scenario.last_year());
    let relative =
        |amount: fn(&Catch) -> f64| ratio(course.sum(last, &amount), web.sum_catches(&|_, it| amount(it)));
    let (landings, value) = (relative(|it| it.landings), relative(Catch::value));
    let mut report = opening(METHOD.title, extremes(web, course.last_biomass()));
    let description = format!("Biomass at the end of {end}, against that at the start.");
    report.figures = vec![
        charts::winners_and_losers(course, &description, course.last_biomass()),
        charts::biomass_over_time(course),
    ];
    report.tables = vec![groups(course, unchanged), by_year(course)];
    if !web.catches.is_empty() {
        let worth =
            if web.has_prices() { format!(", and their value is {}", change(value)) } else { String::new() };
        report
            .summary
            .insert(0, format!("Against the start, landings in {end} are {}{worth}.", change(landings)));
        report.figures.insert(1, charts::landings_over_time(course));
        report.estimates = vec![
            Estimate::plain("landings", "Landings in the last year", FLOW, course.landings(last)),
            Estimate::plain("relative_landings", "Landings against the start", "times", landings),
        ];
        report.estimates.extend(
            web.has_prices()
                .then(|| Estimate::plain("relative_value", "Value against the start", "times", value)),
        );
        report.tables.insert(1, fleets(course));
    }
    if course.scenario.years == unchanged.scenario.years {
        report
            .summary
            .push("Effort and production were left as they are; change one to see its effect.".into());
    }
    report.checks = collapses(course).into_iter().chain(web.checks.clone()).collect();
    let is_steady = web.groups.iter().all(|it| it.accumulation == 0.0);
    if is_steady && unchanged.last_biomass().iter().any(|it| (it - 1.0).abs() > 0.01) {
        report.checks.push(Check::warning(
            "The web is unstable at these vulnerabilities: it leaves its balance even if nothing changes.",
        ));
    }
    report
}

fn groups(course: &Course, unchanged: &Course) -> ResultTable {
    let (web, ends) = (course.web(), course.last_biomass());
    let entries = |at: usize| {
        let (group, caught) = (&web.groups[at], course.caught(course.years() - 1, at));
        row(
            &group.name,
            &[group.biomass * ends[at], ends[at], unchanged.last_biomass()[at], web.caught(at), caught],
        )
    };
    let columns = [
        ("group", "Group"),
        ("biomass", "Biomass"),
        ("relative_biomass", "Against the start"),
        ("relative_biomass_unchanged", "Had nothing changed"),
        ("catch_at_start", "Catch at the start"),
        ("catch", "Catch"),
    ];
    ResultTable::new("groups", "Groups in the last year", &columns, (0..ends.len()).map(entries).collect())
}

fn fleets(course: &Course) -> ResultTable {
    let (web, last) = (course.web(), course.years() - 1);
    let entries = |at: usize| {
        let (before, after) =
            (web.of_fleet(at, &|_, it| it.landings), course.of_fleet(last, at, |it| it.landings));
        let effort = course.scenario.last().effort[at];
        row(&web.fleets[at].name, &[effort, before, after, after / before / effort])
    };
    let columns = [
        ("fleet", "Fleet"),
        ("effort", "Effort"),
        ("landings_at_start", "Landings at the start"),
        ("landings", "Landings"),
        ("relative_catch_rate", "Catch rate against the start"),
    ];
    ResultTable::new(
        "fleets",
        "Fleets in the last year",
        &columns,
        (0..web.fleets.len()).map(entries).collect(),
    )
}

pub(super) fn by_year(course: &Course) -> ResultTable {
    let mut rows = Vec::new();
    for year in 0..course.years() {
        for (at, (group, relative)) in course.web().groups.iter().zip(course.biomass(year)).enumerate() {
            let mut entries =
                row(&group.name, &[group.biomass * relative, *relative, course.caught(year, at)]);
            entries.insert(0, Entry::Whole(course.scenario.first_year + year as i32));
            rows.push(entries);
        }
    }
    let columns = [
        ("year", "Year"),
        ("group", "Group"),
        ("biomass", "Biomass at its end"),
        ("relative_biomass", "Against the start"),
        ("catch", "Catch"),
    ];
    ResultTable::new("years", "Groups year by year", &columns, rows)
}
