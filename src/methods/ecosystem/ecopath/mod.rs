//! Ecopath: one year's flows through a food web, balanced.

pub mod advice;
mod figures;

use super::FAMILY;
use super::charts::{FLOW, row};
use super::tables::{CATCH, DIET, FATE, GROUPS};
use super::web::{Catch, Group, Role, Unknown, Web};
use crate::methods::intervals::opening;
use crate::methods::{Finished, Given, Method, MethodError, Outcome, Work};
use crate::report::numbers::{counted, readable};
use crate::report::{Entry, Estimate, ResultTable};

pub const METHOD: Method = Method {
    key: "ecopath",
    title: "Food-web balance (Ecopath)",
    family: FAMILY,
    purpose: "Tells whether each group produces enough for its predators and the fishery, and finds one missing \
              parameter a group.",
    tables: &[GROUPS, DIET, CATCH, FATE],
    settings: &[],
    plan,
};

fn plan(given: &Given) -> Result<Box<dyn Work>, MethodError> {
    let web = Web::balanced(given)?;
    let overdrawn = web.those(&|_, it| it.is_overdrawn());
    let drawn_down =
        web.those(&|at, it| it.is_living() && web.eaten(at) + web.caught(at) > 1.001 * it.production());
    let size = counted(web.groups.len(), "group");
    let sentence = match (&overdrawn, drawn_down) {
        (Some(names), _) => format!("The web does not balance: more is taken from {names} than is produced."),
        (None, Some(names)) => format!(
            "The web of {size} balances, but only by a fall in biomass or by immigration: more is taken from {names} \
             than is produced."
        ),
        (None, None) => {
            format!("The web of {size} balances: each produces at least what is eaten and caught of it.")
        }
    };
    let mut report = opening(METHOD.title, sentence);
    let sum = |amount: fn(&Group) -> f64| web.groups.iter().map(amount).fold(0.0, |sum, it| sum + it);
    let primary = sum(|it| f64::from(it.role == Role::Producer) * it.production());
    report.estimates = vec![
        Estimate::plain(
            "biomass",
            "Living biomass",
            "t/km²",
            sum(|it| f64::from(it.is_living()) * it.biomass),
        ),
        Estimate::plain("primary_production", "Primary production", FLOW, primary),
    ];
    let catch = web.sum_catches(&|_, it| it.total());
    if catch > 0.0 {
        let level = web.sum_catches(&|_, it| weighted_level(&web, it)) / catch;
        report.summary.push(format!(
            "Fishing takes {} {FLOW}, at a mean trophic level of {}.",
            readable(catch),
            readable(level)
        ));
        report.estimates.push(Estimate::plain("catch", "Catch, with discards", FLOW, catch));
        report.estimates.push(Estimate::plain(
            "catch_trophic_level",
            "Trophic level of the catch",
            "",
            level,
        ));
    } else {
        report.summary.push("No fishing is counted.".into());
    }
    report.figures = vec![figures::food_web(&web), figures::uses(&web)];
    report.tables = vec![groups(&web), mortality(&web)];
    report.tables.extend((catch > 0.0).then(|| fleets(&web)));
    report.checks = [advice::on_balance(&web), web.checks.clone(), advice::on_rates(&web)].concat();
    let mut outcome = Outcome { report, ..Outcome::default() };
    outcome.details.insert("balanced".into(), overdrawn.is_none().into());
    Ok(Box::new(Finished(outcome)))
}

fn weighted_level(web: &Web, catch: &Catch) -> f64 {
    catch.total() * web.groups[catch.group].trophic_level
}

/// One above its catch. Not a number for a fleet that catches nothing.
fn fleet_level(web: &Web, fleet: usize) -> f64 {
    1.0 + web.of_fleet(fleet, &|_, it| weighted_level(web, it)) / web.of_fleet(fleet, &|_, it| it.total())
}

fn groups(web: &Web) -> ResultTable {
    let entries = |(at, it): (usize, &Group)| {
        let numbers = [it.trophic_level, it.biomass, it.pb, it.qb, it.ee, it.pb / it.qb, web.caught(at)];
        let mut entries = row(&it.name, &numbers);
        entries.extend([it.accumulation.into(), it.unknown.map_or("", Unknown::name).into()]);
        entries.insert(0, Entry::Whole(at as i32 + 1));
        entries
    };
    let columns = [
        ("number", "No."),
        ("group", "Group"),
        ("trophic_level", "Trophic level"),
        ("biomass", "Biomass"),
        ("pb", "P/B"),
        ("qb", "Q/B"),
        ("ee", "EE"),
        ("pq", "P/Q"),
        ("catch", "Catch"),
        ("biomass_accumulation", "Biomass accumulation"),
        ("estimated", "Estimated"),
    ];
    ResultTable::new("groups", "Groups", &columns, web.groups.iter().enumerate().map(entries).collect())
}

fn mortality(web: &Web) -> ResultTable {
    let entries = |(at, it): (usize, &Group)| {
        row(&it.name, &[web.caught(at), web.eaten(at), it.other_loss()].map(|flow| flow / it.biomass))
    };
    let columns =
        [("group", "Group"), ("fishing", "Fishing"), ("predation", "Predation"), ("other", "Other")];
    let rows = web.groups.iter().enumerate().filter(|it| it.1.is_living()).map(entries).collect();
    ResultTable::new("mortality", "Mortality, a year", &columns, rows)
}

fn fleets(web: &Web) -> ResultTable {
    let entries = |at: usize| {
        let (landings, discards) =
            (web.of_fleet(at, &|_, it| it.landings), web.of_fleet(at, &|_, it| it.discards));
        row(&web.fleets[at].name, &[landings, discards, fleet_level(web, at)])
    };
    let columns = [
        ("fleet", "Fleet"),
        ("landings", "Landings"),
        ("discards", "Discards"),
        ("trophic_level", "Trophic level"),
    ];
    ResultTable::new("fleets", "Fleets", &columns, (0..web.fleets.len()).map(entries).collect())
}
