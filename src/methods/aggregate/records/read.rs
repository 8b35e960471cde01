//! From the tables of catch and of effort.

use super::{CATCH_RATES, EFFORT, Fleet, Records, SERIES, SPECIES, Species, added_up};
use crate::methods::columns::{family, name_in};
use crate::methods::history::{CATCH_SCALE, History, SURVEY_WORDS, YEAR, YEARS, error_columns};
use crate::methods::request::unsuitable;
use crate::methods::{Given, MethodError};
use crate::report::numbers::{listed, readable};
use crate::tables::{ColumnKind, Gaps, Table, fold};

const MOST_FLEETS: usize = 20;
const MOST_INDICES: usize = 10;
const AMOUNTS: std::ops::Range<f64> = 1e-12..1e18;
/// Rows of these "species" would count the catch twice.
const TOTALS: [&str; 4] = ["total", "all", "allspecies", "sum"];

type Family = Vec<(String, usize)>;

fn filled(table: &Table, word: &str) -> Family {
    family(table, word).into_iter().filter(|it| table.kind(it.1) != ColumnKind::Empty).collect()
}

fn index_columns(table: &Table) -> Result<Family, MethodError> {
    let mut columns = Family::new();
    for member in ["index", "cpue"].iter().chain(&SURVEY_WORDS).flat_map(|word| filled(table, word)) {
        if columns.iter().all(|it| it.1 != member.1) {
            columns.push(member);
        }
    }
    match columns.len() {
        0..=MOST_INDICES => Ok(columns),
        count => unsuitable(format!("there are {count} indices; the limit is {MOST_INDICES}")),
    }
}

/// Adds the indices to `history`, and returns each one's values by year.
fn add_indices(
    history: &mut History,
    table: &Table,
    columns: &Family,
) -> Result<Vec<Vec<Option<f64>>>, MethodError> {
    let (errors, mut readings) = (error_columns(table), Vec::new());
    for (name, column) in columns {
        let (heading, mut values) = (name_in(&table.headers()[*column]), vec![None; history.catches.len()]);
        if table.kind(*column) != ColumnKind::Empty {
            let own = errors
                .iter()
                .find(|it| it.0 == *name || it.0 == heading || it.0.is_empty() && columns.len() == 1);
            history.add_index(table, *column, heading.clone(), own.map(|it| (table, it.1, it.2)))?;
            let series = table.series(table.required_column(YEAR.names)?, *column, Gaps::Allowed)?;
            values = (0..values.len()).map(|step| series.in_year(history.year(step))).collect();
        }
        readings.push(values);
    }
    Ok(readings)
}

/// Each species' name and rows, in the order that they first appear.
fn by_species(table: &Table, most: usize) -> Result<Vec<(String, Table)>, MethodError> {
    let (column, mut keys) = (table.required_column(SPECIES.names)?, Vec::new());
    let cells: Vec<String> = (0..table.len()).map(|row| fold(table.text(row, column))).collect();
    for (row, key) in cells.iter().enumerate() {
        if key.is_empty() {
            return Err(MethodError::at(table, row, column, "the species has no name"));
        } else if TOTALS.contains(&key.as_str()) {
            return Err(MethodError::at(
                table,
                row,
                column,
                "remove the rows of totals, which would count twice",
            ));
        } else if keys.iter().all(|it: &usize| cells[*it] != *key) {
            keys.push(row);
        }
        if keys.len() > most {
            return unsuitable(format!(
                "this method takes up to {most} species; add the lesser ones together"
            ));
        }
    }
    let own =
        |first: usize| (table.text(first, column).into(), table.filtered(&|row| cells[row] == cells[first]));
    Ok(keys.into_iter().map(own).collect())
}

/// The years from the first catch to the last, with no catch yet.
fn span(table: &Table, columns: &Family) -> Result<History, MethodError> {
    let (year, mut first_year, mut last) = (table.required_column(YEAR.names)?, i32::MAX, 0);
    for row in (0..table.len()).filter(|row| columns.iter().any(|it| !table.is_missing(*row, it.1))) {
        let year = whole_year(table, row, year)?;
        (first_year, last) = (first_year.min(year), last.max(year));
    }
    let (count, (least, most)) = ((last - first_year + 1).max(0) as usize, YEARS.into_inner());
    match YEARS.contains(&count) {
        true => Ok(History { first_year, catches: vec![0.0; count], ..History::default() }),
        false => unsuitable(format!(
            "this method takes {least} to {most} years of catch, and the table has {count}"
        )),
    }
}

fn whole_year(table: &Table, row: usize, column: usize) -> Result<i32, MethodError> {
    match table.required_number(row, column)? {
        year if year.fract() == 0.0 && (0.0..10_000.0).contains(&year) => Ok(year as i32),
        _ => Err(MethodError::at(table, row, column, "is not a whole year")),
    }
}

/// A column by year. A year may repeat, as it does beside each species, but only with the same value.
fn amounts(table: &Table, column: usize, years: &History) -> Result<Vec<Option<f64>>, MethodError> {
    let (year, mut values) = (table.required_column(YEAR.names)?, vec![None; years.catches.len()]);
    for row in 0..table.len() {
        let Some(value) = table.number(row, column)? else { continue };
        let year = whole_year(table, row, year)?;
        let cause = match years.step(year).and_then(|step| values[step].replace(value)) {
            _ if value < 0.0 => format!("{} is negative", readable(value)),
            _ if value > 0.0 && !AMOUNTS.contains(&value) => format!("{} is too extreme", readable(value)),
            Some(other) if other != value => format!("another row gives {} for {year}", readable(other)),
            _ => continue,
        };
        return Err(MethodError::at(table, row, column, cause));
    }
    Ok(values)
}

fn group_of(table: &Table) -> Result<String, MethodError> {
    let Some(column) = table.column(&["group"]).filter(|it| Some(*it) != table.column(SPECIES.names)) else {
        return Ok(String::new());
    };
    let mut rows = (0..table.len()).filter(|row| !fold(table.text(*row, column)).is_empty());
    let group = rows.next().map_or("Others", |row| table.text(row, column));
    match rows.find(|row| fold(table.text(*row, column)) != fold(group)) {
        Some(row) => {
            Err(MethodError::at(table, row, column, format!("an earlier row puts it in \"{group}\"")))
        }
        None => Ok(group.into()),
    }
}

/// The columns that every species' rows are read by.
struct Layout {
    fleets: Family,
    /// A column of totals that stands beside the fleets'.
    total: Option<usize>,
    indices: Family,
    scale: f64,
}

impl Layout {
    fn species(&self, name: &str, table: &Table, mut history: History) -> Result<Species, MethodError> {
        let (year, mut catches) = (table.required_column(YEAR.names)?, Vec::new());
        for (_, column) in &self.fleets {
            let values = amounts(table, *column, &history)?;
            if values.iter().any(Option::is_some) {
                table.series(year, *column, Gaps::Refused)?;
                if values.contains(&None) {
                    let heading = &table.headers()[*column];
                    history.warn(format!(
                        "\"{heading}\" covers only some of the years, and was taken as 0 in the rest."
                    ));
                }
            }
            let values: Vec<f64> = values.iter().map(|it| it.unwrap_or(0.0) * self.scale).collect();
            history.catches.iter_mut().zip(&values).for_each(|(sum, value)| *sum += value);
            catches.push(values);
        }
        if let Some(column) = self.total {
            let totals = amounts(table, column, &history)?;
            let differs = |step: &usize| {
                totals[*step].is_some_and(|it| {
                    (it * self.scale - history.catches[*step]).abs() > 0.02 * history.largest_catch()
                })
            };
            if let Some(step) = (0..totals.len()).find(differs) {
                let year = history.year(step);
                return unsuitable(format!(
                    "the fleets' catches in {year} do not add up to the total; add a column catch_other"
                ));
            }
        }
        let readings = add_indices(&mut history, table, &self.indices)?;
        Ok(Species { name: name.into(), group: group_of(table)?, history, catches, readings })
    }
}

impl Records {
    /// The method must declare [`SERIES`], [`EFFORT`], [`CATCH_RATES`] and [`CATCH_SCALE`].
    pub fn read(given: &Given, most_species: usize) -> Result<Self, MethodError> {
        let (table, scale) = (given.table(SERIES.key)?, given.number(CATCH_SCALE.key)?);
        let mut fleets = filled(table, "catch");
        let total =
            fleets.iter().position(|it| it.0.is_empty() && fleets.len() > 1).map(|at| fleets.remove(at).1);
        if fleets.len() > MOST_FLEETS {
            return unsuitable(format!("there are {} fleets; the limit is {MOST_FLEETS}", fleets.len()));
        }
        let mut whole = span(table, &fleets)?;
        whole.unit = match &given.request.fishery {
            Some(fishery) => fishery.catch_unit.clone(),
            None => table.unit(fleets[0].1).filter(|_| scale == 1.0).unwrap_or("").into(),
        };
        let (layout, mut species) =
            (Layout { fleets, total, indices: index_columns(table)?, scale }, Vec::new());
        for (name, rows) in by_species(table, most_species)? {
            let read = layout.species(&name, &rows, whole.clone());
            species.push(read.or_else(|error| unsuitable(format!("{name}: {error}")))?);
        }
        whole.catches = added_up(&species.iter().collect::<Vec<_>>(), &|it| &it.history.catches);
        if !AMOUNTS.contains(&whole.largest_catch()) {
            return unsuitable(format!(
                "the largest catch is {}; check its unit",
                readable(whole.largest_catch())
            ));
        }
        let efforts = given.request.tables.get(EFFORT.key);
        if let Some(table) = efforts.filter(|it| it.column(SPECIES.names).is_none()) {
            add_indices(&mut whole, table, &index_columns(table)?)?;
        }
        let mut records = Self {
            species,
            fleets: Vec::new(),
            whole,
            index_labels: layout.indices.iter().map(|it| table.headers()[it.1].clone()).collect(),
            always_takes_rates: given.text(CATCH_RATES.key) == "always",
        };
        records.add_fleets(efforts.unwrap_or(table), layout.fleets.into_iter().map(|it| it.0).collect())?;
        Ok(records)
    }

    fn add_fleets(&mut self, table: &Table, mut names: Vec<String>) -> Result<(), MethodError> {
        let mut columns = filled(table, "effort");
        // One effort for the whole fishery makes it one fleet.
        if matches!(&columns[..], [(name, _)] if name.is_empty() || names == [""]) {
            names = vec![columns[0].0.clone()];
            self.species.iter_mut().for_each(|it| it.catches = vec![it.history.catches.clone()]);
        }
        for (at, name) in names.into_iter().enumerate() {
            let efforts = match columns.iter().position(|it| fold(&it.0) == fold(&name)) {
                Some(own) => amounts(table, columns.remove(own).1, &self.whole)?,
                None => vec![None; self.whole.catches.len()],
            };
            let caught = |step: usize| self.species.iter().any(|it| it.catches[at][step] > 0.0);
            if let Some(step) = (0..efforts.len()).find(|step| efforts[*step] == Some(0.0) && caught(*step)) {
                let (year, fleet) = (self.whole.year(step), format!("effort {name}"));
                return unsuitable(format!(
                    "{} is 0 in {year}, which has a catch; leave it empty if it is not known",
                    fleet.trim()
                ));
            }
            self.fleets.push(Fleet { name, efforts });
        }
        let unused: Vec<&str> = columns.iter().map(|it| table.headers()[it.1].as_str()).collect();
        if !unused.is_empty() {
            self.whole
                .warn(format!("Not used: {}. No column of catch names the same fleet.", listed(&unused)));
        }
        Ok(())
    }
}
