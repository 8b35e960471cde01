//! The tables of predation and of scenarios.

use super::super::records::{Records, named, total};
use super::web::Link;
use crate::methods::cells::blank_or_within;
use crate::methods::columns::family;
use crate::methods::request::unsuitable;
use crate::methods::{Column, Given, MethodError, TableNeed};
use crate::report::numbers::listed;
use crate::tables::{ColumnKind, fold};

/// Besides today's effort; as many as there are colours.
const MOST_SCENARIOS: usize = 6;
const MOST_LINKS: usize = 40;

pub const LINKS: TableNeed = TableNeed {
    key: "predation",
    label: "Who eats whom",
    help: "A row for each predator and each of its prey. Without it the species only share their fleets.",
    optional: true,
    columns: &[
        Column::needed(&["predator"], "A species of the catch table"),
        Column::needed(&["prey"], "Another, or the same"),
        Column::needed(&["consumption"], "The most that the predator eats a year, in its own weights"),
        Column::optional(&["preference"], "This prey's share of that, 0 to 1; 1 if empty"),
        Column::optional(
            &["half_saturation"],
            "The prey's share of its capacity at which half as much is eaten; 0.5 if empty",
        ),
        Column::optional(&["efficiency"], "The share of this food that becomes predator; 0.1 if empty"),
    ],
    template: "predator,prey,consumption,preference,half_saturation,efficiency\n\
               Grouper,Sardine,3,0.4,0.5,0.05\nSnapper,Sardine,4,0.2,0.5,0.05\n",
};

pub const SCENARIOS: TableNeed = TableNeed {
    key: "scenarios",
    label: "Effort scenarios",
    help: "A row for each of up to six. Without it: all effort cut or raised by a fifth, and each main fleet halved.",
    optional: true,
    columns: &[
        Column::needed(&["scenario"], "Its name"),
        Column::optional(
            &["effort", "effort_*"],
            "A fleet's effort as a multiple of the last year's; 1 if empty",
        ),
    ],
    template: "scenario,effort_trap,effort_net\nAll cut by 30%,0.7,0.7\nTraps halved,0.5,1\nNets doubled,1,2\n",
};

pub struct Scenario {
    pub name: String,
    /// Each fleet's, as a multiple of its last year's.
    pub efforts: Vec<f64>,
}

pub fn links(given: &Given, names: &[&str]) -> Result<Vec<Link>, MethodError> {
    let mut links: Vec<Link> = Vec::new();
    let Some(table) = given.request.tables.get(LINKS.key) else { return Ok(links) };
    let [predator, prey, consumption] = [0, 1, 2].map(|at| LINKS.columns[at].find(table).unwrap_or(0));
    let mut preferred = vec![0.0; names.len()];
    for row in 0..table.len() {
        let number = |column: usize, bounds| {
            blank_or_within(table, row, table.column(LINKS.columns[column].names), bounds)
        };
        let preference = number(3, (0.0, 1.0))?;
        let link = Link {
            predator: named(table, row, predator, names)?,
            prey: named(table, row, prey, names)?,
            strength: number(2, (0.0, 100.0))?.unwrap_or(table.required_number(row, consumption)?)
                * preference.unwrap_or(1.0),
            half_saturation: number(4, (0.01, 1.0))?.unwrap_or(0.5),
            efficiency: number(5, (0.0, 1.0))?.unwrap_or(0.1),
        };
        preferred[link.predator] += preference.unwrap_or(0.0);
        if links.iter().any(|it| (it.predator, it.prey) == (link.predator, link.prey)) {
            return Err(MethodError::at(table, row, prey, "an earlier row has the same predator and prey"));
        } else if preferred[link.predator] > 1.02 {
            return Err(MethodError::at(table, row, predator, "its preferences add up to more than 1"));
        }
        links.push(link);
    }
    links.retain(|it| it.strength > 1e-12);
    match links.len() {
        0..=MOST_LINKS => Ok(links),
        count => {
            unsuitable(format!("there are {count} pairs of predator and prey; the limit is {MOST_LINKS}"))
        }
    }
}

/// The first is today's effort.
pub fn scenarios(given: &Given, records: &Records) -> Result<Vec<Scenario>, MethodError> {
    let fleets: Vec<&str> = records.fleets.iter().map(|it| it.name.as_str()).collect();
    let even = |name: &str, effort: f64| Scenario { name: name.into(), efforts: vec![effort; fleets.len()] };
    let mut scenarios = vec![even("Today's effort", 1.0)];
    let Some(table) = given.request.tables.get(SCENARIOS.key) else {
        scenarios.extend([even("All cut by 20%", 0.8), even("All raised by 20%", 1.2)]);
        let caught = |fleet: usize| records.species.iter().map(|it| total(&it.catches[fleet])).sum::<f64>();
        let is_main =
            |fleet: &usize| (0..fleets.len()).filter(|other| caught(*other) > caught(*fleet)).count() < 4;
        for fleet in (0..fleets.len()).filter(|it| fleets.len() > 1 && is_main(it)).take(4) {
            let mut scenario = even(&format!("Half the {} effort", fleets[fleet].replace('_', " ")), 1.0);
            scenario.efforts[fleet] = 0.5;
            scenarios.push(scenario);
        }
        return Ok(scenarios);
    };
    if !(1..=MOST_SCENARIOS).contains(&table.len()) {
        return unsuitable(format!("give 1 to {MOST_SCENARIOS} scenarios, not {}", table.len()));
    }
    let (name, efforts) = (table.required_column(SCENARIOS.columns[0].names)?, family(table, "effort"));
    for row in 0..table.len() {
        let mut own = vec![None; fleets.len()];
        let mut all = None;
        for column in
            (0..table.headers().len()).filter(|it| *it != name && table.kind(*it) != ColumnKind::Empty)
        {
            let heading = table.headers()[column].as_str();
            let fleet = fold(efforts.iter().find(|it| it.1 == column).map_or(heading, |it| &it.0));
            let slot = match fleets.iter().position(|it| fold(it) == fleet) {
                Some(at) => &mut own[at],
                None if fleet.is_empty() || fleet == "all" => &mut all,
                None if table.holds_only_words(column) => continue,
                None => {
                    let known = if fleets == [""] {
                        "the one fleet's is headed effort".into()
                    } else {
                        format!("the fleets are {}", listed(&fleets))
                    };
                    return unsuitable(format!(
                        "the scenarios' column \"{heading}\" names no fleet; {known}"
                    ));
                }
            };
            *slot = blank_or_within(table, row, table.column(&[heading]), (0.0, 10.0))?;
        }
        if table.text(row, name).is_empty() {
            return Err(MethodError::at(table, row, name, "the scenario has no name"));
        }
        let efforts = own.iter().map(|it| it.or(all).unwrap_or(1.0)).collect();
        scenarios.push(Scenario { name: table.text(row, name).into(), efforts });
    }
    Ok(scenarios)
}
