//! What the closures change, and where the animals and the fishing end up.

use super::map::{Cell, Closure};
use super::{METHOD, Simulation};
use crate::methods::ecosystem::charts::{self, FLOW, change, largest, ratio, row};
use crate::methods::ecosystem::dynamics::Course;
use crate::methods::ecosystem::ecosim::{by_year, collapses, extremes};
use crate::methods::intervals::opening;
use crate::report::numbers::{percent, rounded};
use crate::report::{Axis, Check, Colour, Entry, Estimate, Figure, Report, ResultTable, Shape};

/// A group whose biomass the map alone changes by more than this factor is warned of.
const MOST_DRIFT: f64 = 1.25;

/// `courses` are in the order of the simulation's models.
pub fn report(simulation: &Simulation, courses: &[Course]) -> Report {
    let (unmapped, open, course) = (&courses[0], &courses[1], &courses[courses.len() - 1]);
    let (web, cells, grid) = (course.web(), &simulation.cells, &course.model.grid);
    let (last, end, groups) = (course.years() - 1, course.scenario.last_year(), web.groups.len());
    let has_closures = courses.len() > 2;
    let before = |at: usize| if has_closures { open.last_biomass()[at] } else { 1.0 };
    let ratios: Vec<f64> = (0..groups).map(|at| ratio(course.last_biomass()[at], before(at))).collect();
    let (landings, against, sentence) = if has_closures {
        let landings = ratio(course.landings(last), open.landings(last));
        let share = percent(grid.mean(&|cell| f64::from(cells[cell].closure != Closure::Open)));
        let sentence = format!(
            "With {share} of the sea closed, landings in {end} are {}, against no closure.",
            change(landings)
        );
        (landings, "no closure", sentence)
    } else {
        let landings = ratio(course.landings(last), web.sum_catches(&|_, it| it.landings));
        (
            landings,
            "the start",
            format!("With no cell closed, landings in {end} are {}, against the start.", change(landings)),
        )
    };
    let mut report = opening(METHOD.title, sentence);
    report.summary.push(extremes(web, &ratios));
    report.estimates = vec![
        Estimate::plain("landings", "Landings in the last year", FLOW, course.landings(last)),
        Estimate::plain("relative_landings", &format!("Landings against {against}"), "times", landings),
    ];

    let mut spread = vec![0.0; grid.closed.len()];
    grid.spread_effort(web, &course.scenario.last().effort, course.last_state(), &mut spread);
    let all_caught = web.sum_catches(&|_, it| it.total()).max(f64::MIN_POSITIVE);
    let effort = |cell: usize| {
        web.sum_catches(&|_, it| it.total() * spread[cell * web.fleets.len() + it.fleet]) / all_caught
    };
    let density = |cell: usize, at: usize| course.last_state()[cell * groups + at] * web.groups[at].biomass;

    let description = format!("Biomass over the whole map at the end of {end}, against {against}.");
    report.figures.push(charts::winners_and_losers(course, &description, &ratios));
    let moved =
        |at: usize| if web.groups[at].is_living() { ((ratios[at] - 1.0).abs() * 1e5).round() } else { -1.0 };
    for at in simulation.shown.map_or_else(|| largest(groups, 3, &moved), |at| vec![at]) {
        let title = format!("Biomass of {}", web.groups[at].name);
        report.figures.push(map(cells, &title, &end, ("t/km²", Colour::Blue), &|cell| density(cell, at)));
    }
    if !web.catches.is_empty() {
        report.figures.push(map(
            cells,
            "Fishing effort",
            &end,
            ("Times the usual mean", Colour::Orange),
            &effort,
        ));
        let mut figure = charts::landings_over_time(course);
        if has_closures {
            let line =
                open.line(all_caught - web.sum_catches(&|_, it| it.discards), &|year| open.landings(year));
            figure = figure.with("All, with no closure", Colour::Blue, Shape::DashedLine(line));
        }
        report.figures.push(figure);
    }
    report.tables = vec![
        group_table(cells, course, open),
        fleet_table(course, open),
        cell_table(cells, course, &effort),
        by_year(course),
    ];

    report.checks.extend(collapses(course));
    let drift = |at: usize| (open.last_biomass()[at] + 0.01) / (unmapped.last_biomass()[at] + 0.01);
    if let Some(names) =
        web.those(&|at, it| it.is_living() && !(1.0 / MOST_DRIFT..MOST_DRIFT).contains(&drift(at)))
    {
        report.checks.push(Check::warning(format!(
            "The map alone moves the biomass of {names} far from Ecosim's. Check the habitats and dispersal against the diets."
        )));
    }
    report.checks.extend(web.checks.clone());
    report.checks.push(Check::note(
        "A closure is taken to be obeyed, and the effort that it displaces moves to the fleet's other grounds at no cost.",
    ));
    report
}

fn map(
    cells: &[Cell],
    title: &str,
    end: &str,
    (unit, colour): (&str, Colour),
    value: &dyn Fn(usize) -> f64,
) -> Figure {
    let centre = |cell: &Cell| (cell.column as f64, -(cell.row as f64));
    // Rounded, so that the solver's error does not show as a pattern on an even map.
    let square =
        |(at, (x, y)): (usize, (f64, f64))| ([(x - 0.5, y - 0.5), (x + 0.5, y + 0.5)], rounded(value(at), 3));
    let closed: Vec<_> = cells.iter().filter(|it| it.closure != Closure::Open).map(centre).collect();
    let description = format!("At the end of {end}. Darker is more, and land is white.");
    let blank = || Axis::new("").without_ticks();
    let figure = Figure::new(title, description, blank(), blank()).drawn_to_scale().with(
        unit,
        colour,
        Shape::Heat(cells.iter().map(centre).enumerate().map(square).collect()),
    );
    if closed.is_empty() { figure } else { figure.with("Closed", Colour::Red, Shape::Points(closed)) }
}

fn group_table(cells: &[Cell], course: &Course, open: &Course) -> ResultTable {
    let (groups, last) = (&course.web().groups, course.years() - 1);
    let entries = |at: usize| {
        let local = |is_closed: bool, course: &Course| -> f64 {
            let own = (0..cells.len()).filter(|cell| (cells[*cell].closure != Closure::Open) == is_closed);
            own.map(|cell| course.last_state()[cell * groups.len() + at]).sum()
        };
        let [inside, outside] = [true, false].map(|it| local(it, course) / local(it, open));
        let ends = [course.last_biomass()[at], open.last_biomass()[at]];
        row(
            &groups[at].name,
            &[ends[0] * groups[at].biomass, ends[0], ends[1], inside, outside, course.caught(last, at)],
        )
    };
    let columns = [
        ("group", "Group"),
        ("biomass", "Biomass"),
        ("relative_biomass", "Against the start"),
        ("relative_biomass_open", "With no closure"),
        ("gain_inside", "Times more in closed cells"),
        ("gain_outside", "Times more in open cells"),
        ("catch", "Catch"),
    ];
    ResultTable::new("groups", "Groups in the last year", &columns, (0..groups.len()).map(entries).collect())
}

fn fleet_table(course: &Course, open: &Course) -> ResultTable {
    let (fleets, last) = (&course.web().fleets, course.years() - 1);
    let entries =
        |at: usize| row(&fleets[at].name, &[course, open].map(|it| it.of_fleet(last, at, |it| it.landings)));
    let columns = [("fleet", "Fleet"), ("landings", "Landings"), ("landings_open", "With no closure")];
    ResultTable::new("fleets", "Fleets in the last year", &columns, (0..fleets.len()).map(entries).collect())
}

fn cell_table(cells: &[Cell], course: &Course, effort: &dyn Fn(usize) -> f64) -> ResultTable {
    let (groups, mut rows) = (&course.web().groups, Vec::new());
    for (at, (cell, state)) in cells.iter().zip(course.last_state().chunks(groups.len())).enumerate() {
        let place = vec![Entry::Whole(cell.row as i32), Entry::Whole(cell.column as i32), effort(at).into()];
        rows.extend(
            groups
                .iter()
                .zip(state)
                .map(|(it, y)| [place.clone(), row(&it.name, &[it.biomass * y])].concat()),
        );
    }
    let columns = [
        ("row", "Row"),
        ("column", "Column"),
        ("effort", "Effort"),
        ("group", "Group"),
        ("biomass", "Biomass"),
    ];
    ResultTable::new("cells", "Cells in the last year", &columns, rows)
}
