//! The map's table, and the grid that it makes for a web.

use std::f64::consts::PI;

use crate::methods::ecosystem::dynamics::grid::Grid;
use crate::methods::ecosystem::tables::*;
use crate::methods::ecosystem::web::sheet::{Names, Sheet};
use crate::methods::ecosystem::web::{Role, Web};
use crate::methods::{Given, MethodError};
use crate::report::Check;
use crate::report::numbers::listed;
use crate::tables::{Table, fold};

const LONGEST_SIDE: f64 = 40.0;
const MOST_CELLS: usize = 900;

/// A cell of sea.
#[derive(Clone, PartialEq)]
pub struct Cell {
    /// Its row of the table.
    pub entry: usize,
    pub row: usize,
    pub column: usize,
    pub habitat: String,
    pub closure: Closure,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Closure {
    Open,
    /// To the fleets that its row names.
    Partial,
    Full,
}

pub fn read_cells(table: &Table) -> Result<Vec<Cell>, MethodError> {
    let (sheet, mut cells) = (Sheet::new(table, &MAP), Vec::<Cell>::new());
    let (rows, columns) = (table.required_column(ROW.names)?, table.required_column(COLUMN.names)?);
    let (habitats, closures, mut taken) = (HABITAT.find(table), CLOSED.find(table), Vec::new());
    for entry in sheet.rows() {
        let place = |column: usize| match sheet.needed(entry, column, (0.0, LONGEST_SIDE))? {
            place if place.fract() == 0.0 => Ok(place as usize),
            _ => Err(sheet.fault(entry, column, "this must be a whole number")),
        };
        let (row, column, habitat) = (place(rows)?, place(columns)?, sheet.text(entry, habitats));
        if taken.contains(&(row, column)) {
            return Err(sheet.fault(entry, columns, "this cell is in an earlier row too"));
        }
        taken.push((row, column));
        let closure = match sheet.word(entry, closures).as_str() {
            "" | "no" | "n" | "0" | "false" | "open" => Closure::Open,
            "yes" | "y" | "1" | "true" | "closed" | "all" | "x" | "✓" | "✔" => Closure::Full,
            _ => Closure::Partial,
        };
        if fold(habitat) != "land" {
            cells.push(Cell { entry, row, column, habitat: habitat.into(), closure });
        }
    }
    match cells.len() {
        1..=MOST_CELLS => Ok(cells),
        _ => Err(MethodError::Unsuitable(format!("a map must have from 1 to {MOST_CELLS} cells of sea"))),
    }
}

/// The distinct habitats, and each cell's position among them.
pub fn habitats(cells: &[Cell]) -> (Vec<&str>, Vec<usize>) {
    let (mut names, mut folded, mut positions) = (Vec::new(), Vec::new(), Vec::new());
    for cell in cells {
        let name = fold(&cell.habitat);
        positions.push(folded.iter().position(|it| *it == name).unwrap_or(names.len()));
        if !folded.contains(&name) {
            folded.push(name);
            names.push(cell.habitat.as_str());
        }
    }
    (names, positions)
}

/// Closes a cell to all fleets, or opens it.
pub fn set_closed(table: &mut Table, entry: usize, is_closed: bool) {
    let column = CLOSED.find(table).unwrap_or_else(|| {
        table.add_column(CLOSED.names[0]);
        table.headers().len() - 1
    });
    table.set_cell(entry, column, if is_closed { "yes" } else { "no" });
}

pub fn grid(given: &Given, web: &mut Web, cells: &[Cell]) -> Result<Grid, MethodError> {
    let (map, sheet, mut grid) =
        (Sheet::of(given, &MAP)?, Sheet::of(given, &GROUPS)?, Grid::uniform(web, cells.len()));
    let (names, kinds) = habitats(cells);
    let (known, mut absent) = (Names::new("habitat", &mut names.iter().copied()), Vec::new());
    // For each cell, whether it suits the group or fleet in a row. One with no habitat on the map is at home anywhere.
    let mut suited = |row: Option<usize>| -> Vec<bool> {
        let mut liked = Vec::new();
        for name in known.split(row.map_or("", |row| sheet.text(row, HABITATS.find(sheet.table)))) {
            match known.find(name) {
                Some(kind) => liked.push(kind),
                None if absent.contains(&name) => {}
                None => absent.push(name),
            }
        }
        kinds.iter().map(|kind| liked.is_empty() || liked.contains(kind)).collect()
    };

    let (groups, fleets) = (web.groups.len(), web.fleets.len());
    let (poor, side) = (given.number("poor_habitat")?, given.number("cell_size")?);
    let (richness, mut guessed) = (FERTILITY.find(map.table), vec![false; groups]);
    for (at, group) in web.groups.iter().enumerate() {
        let mut capacity: Vec<f64> =
            suited(Some(group.row)).iter().map(|it| if *it { 1.0 } else { poor }).collect();
        if let Some(column) = richness.filter(|_| group.role == Role::Producer) {
            for (capacity, cell) in capacity.iter_mut().zip(cells) {
                *capacity *= map.needed(cell.entry, column, (1e-3, 1e6))?;
            }
        }
        let mean = grid.mean(&|cell| capacity[cell]);
        (0..cells.len()).for_each(|cell| grid.capacity[cell * groups + at] = capacity[cell] / mean);
        let dispersal = sheet.number(group.row, &DISPERSAL, (0.0, 1e4))?;
        guessed[at] = dispersal.is_none() && web.caught(at) > 0.0;
        // Swimming straight in a random direction, an animal crosses a given side at this rate.
        grid.movement[at] = dispersal.unwrap_or(given.number("dispersal")?) / (PI * side);
    }
    if let Some(names) = web.those(&|at, _| guessed[at]) {
        let text = format!(
            "The setting gives the dispersal of {names}. It decides how much a closure protects them."
        );
        web.checks.push(Check::warning(text));
    }
    for (at, fleet) in web.fleets.iter().enumerate() {
        suited(fleet.row)
            .into_iter()
            .enumerate()
            .for_each(|(cell, is_suited)| grid.grounds[cell * fleets + at] = is_suited);
    }
    if !absent.is_empty() {
        web.checks.push(Check::warning(format!(
            "These habitats are not on the map, and are ignored: {}.",
            listed(&absent)
        )));
    }
    for (at, cell) in cells.iter().enumerate() {
        let barred = match cell.closure {
            Closure::Open => Vec::new(),
            Closure::Partial => map.all_named(cell.entry, map.column(&CLOSED), &web.fleet_names())?,
            Closure::Full => (0..fleets).collect(),
        };
        barred.into_iter().for_each(|fleet| grid.closed[at * fleets + fleet] = true);
        let is_beside = |other: &usize| {
            cells[*other].row.abs_diff(cell.row) + cells[*other].column.abs_diff(cell.column) == 1
        };
        grid.sides.extend((0..at).filter(is_beside).map(|other| (other, at)));
    }
    Ok(grid)
}
