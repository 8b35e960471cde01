//! Ecospace: Ecosim in every cell of a map, with habitats, dispersal, and cells closed to fishing.

pub mod map;
mod report;

use map::Cell;

use super::FAMILY;
use super::dynamics::grid::Grid;
use super::dynamics::scenario::{CHANGE_YEAR, EFFORT, PRODUCTION, Scenario, YEARS};
use super::dynamics::{Course, FINE, HANDLING, MOST_WORK, Model, VULNERABILITY, runaway, sound_web};
use super::tables::{CATCH, DIET, FATE, GROUPS, MAP, SCENARIO};
use crate::methods::{Given, Kind, Method, MethodError, Outcome, Setting, Work};

pub const METHOD: Method = Method {
    key: "ecospace",
    title: "Food web on a map (Ecospace)",
    family: FAMILY,
    purpose: "Tells what closing parts of the sea does to each group and fleet, as animals move and fishing shifts.",
    tables: &[MAP, GROUPS, DIET, CATCH, FATE, SCENARIO],
    settings: &[
        Setting::new("cell_size", "Side of a cell", Kind::Number(0.01, 1000.0), "Cells are square.").unit("km").example("5"),
        Setting::new(
            "dispersal",
            "Dispersal",
            Kind::Number(0.0, 1e4),
            "For groups that have none in their table: about 300 for pelagic fish, 30 for bottom fish, 3 if sedentary.",
        )
        .unit("km a year")
        .default("300"),
        Setting::new(
            "poor_habitat",
            "Worth of other habitats",
            Kind::Number(0.01, 1.0),
            "A group's feeding grounds outside its own habitats, as a share of those inside.",
        )
        .default("0.1"),
        Setting::new("show", "Group to map", Kind::Text, "If empty, the three that the closures change most."),
        EFFORT,
        PRODUCTION,
        CHANGE_YEAR,
        YEARS.example("10"),
        VULNERABILITY,
        HANDLING,
    ],
    plan,
};

struct Simulation {
    cells: Vec<Cell>,
    scenario: Scenario,
    shown: Option<usize>,
    /// With no map; with the map; and with the map's closures too, if it has any.
    models: Vec<Model>,
}

fn plan(given: &Given) -> Result<Box<dyn Work>, MethodError> {
    let (mut web, cells) = (sound_web(given)?, map::read_cells(given.table(MAP.key)?)?);
    let (grid, scenario) = (map::grid(given, &mut web, &cells)?, Scenario::read(given, &web)?);
    let shown = given.is_set("show").then(|| web.group_names().position(given.text("show"))).transpose();
    let shown = shown
        .map_err(|cause| MethodError::Unsuitable(format!("the group to map cannot be used: {cause}")))?;
    let mut grids = vec![Grid::uniform(&web, 1), grid.opened()];
    grids.extend(grid.closed.contains(&true).then_some(grid));
    let models =
        grids.into_iter().map(|grid| Model::new(given, web.clone(), grid)).collect::<Result<Vec<_>, _>>()?;
    // A single cell takes implicit steps, whose number the rates do not set.
    let work = models[1].fastest_rate() * models[1].work_of_a_step() * scenario.years.len() as f64;
    if cells.len() > 1 && work > MOST_WORK {
        return Err(MethodError::Unsuitable(format!(
            "this is {:.0} times the most work that a run may take: use fewer and larger cells, fewer years, or slower dispersal",
            (work / MOST_WORK).ceil()
        )));
    }
    Ok(Box::new(Simulation { cells, scenario, shown, models }))
}

impl Work for Simulation {
    fn chunks(&self) -> usize {
        self.models.len()
    }

    fn run(&self, chunk: usize) -> Vec<f64> {
        self.models[chunk].run(&self.scenario, FINE)
    }

    fn finish(&self, parts: &[Vec<f64>]) -> Outcome {
        let courses =
            self.models.iter().zip(parts).map(|(model, part)| Course::new(model, &self.scenario, part));
        match courses.collect::<Option<Vec<_>>>() {
            Some(courses) => Outcome { report: report::report(self, &courses), ..Outcome::default() },
            None => runaway(METHOD.title),
        }
    }
}
