//! Catches, efforts and indices, joined by year.

use std::collections::BTreeSet;

use crate::methods::columns::{check_one_unit, family, name_in};
use crate::methods::observed::{Observed, errors};
use crate::methods::request::unsuitable;
use crate::methods::{Given, MethodError};
use crate::numerics::summary::extent;
use crate::report::Check;
use crate::report::numbers::{listed, readable};
use crate::tables::{ColumnKind, Gaps, Series, Table, fold};

const MOST_YEARS: usize = 500;
const INDEX_WORDS: [&str; 4] = ["index", "cpue", "survey", "census"];

pub struct Data {
    /// The years of catch, and the one after them.
    pub years: Vec<f64>,
    /// All gears' together.
    pub catches: Vec<f64>,
    pub gears: Vec<Gear>,
    /// The catches of the gears that have effort, in the gears' order; then the indices.
    pub series: Vec<Observed>,
    pub catch_unit: String,
    pub checks: Vec<Check>,
}

pub struct Gear {
    /// Empty for the whole fishery.
    pub name: String,
    pub last_catch: f64,
    pub has_effort: bool,
}

struct GearColumns {
    name: String,
    catch: Series,
    effort: Option<Series>,
}

impl Data {
    pub fn read(given: &Given) -> Result<Self, MethodError> {
        let table = given.table("series")?;
        let mut checks = Vec::new();
        let gears = match table.column(&["gear"]) {
            Some(column) => gears_in_rows(table, column)?,
            None => gears_in_columns(table)?,
        };
        if gears.is_empty() {
            return unsuitable("the table has no rows");
        }
        let (first, last) = extent(gears.iter().flat_map(|it| &it.catch.points).map(|it| it.year.into()));
        if last - first >= MOST_YEARS as f64 {
            return unsuitable(format!(
                "the catches run from {first} to {last}; the limit is {MOST_YEARS} years"
            ));
        }
        let years: Vec<f64> = (first as i32..=last as i32 + 1).map(f64::from).collect();
        let scale = given.number("catch_scale")?;
        let catches = total_catches(&gears, &years, &mut checks)?.iter().map(|it| it * scale).collect();
        let catch_unit = match &given.request.fishery {
            Some(fishery) => fishery.catch_unit.clone(),
            None => table
                .column(&["catch"])
                .and_then(|it| table.unit(it))
                .filter(|_| scale == 1.0)
                .unwrap_or("")
                .into(),
        };
        let mut data = Self { years, catches, gears: Vec::new(), series: Vec::new(), catch_unit, checks };

        // Beside the gears' own catches, the total only counts as what was taken from the stock.
        for gear in gears.iter().filter(|gear| gears.len() == 1 || !gear.name.is_empty()) {
            data.add_gear(gear, scale, given)?;
        }
        let year = table.required_column(&["year"])?;
        for column in index_columns(table) {
            // With a row a gear, a survey stands in one of the year's rows or is repeated in each.
            let cell = |row: usize| (table.text(row, year), table.text(row, column));
            let is_new =
                |row: usize| !table.is_missing(row, column) && (0..row).all(|it| cell(it) != cell(row));
            let own = table.column(&["gear"]).map(|_| table.filtered(&is_new));
            data.add_index(own.as_ref().unwrap_or(table), column, given)?;
        }
        data.name_unused_columns(table);
        if let Ok(table) = given.table("indices") {
            let (year, named) = (table.required_column(&["year"])?, index_columns(table));
            let is_index =
                |it: &usize| *it != year && table.is_named(*it) && table.kind(*it) != ColumnKind::Empty;
            let all = (0..table.headers().len()).filter(is_index).collect();
            for column in if named.is_empty() { all } else { named } {
                data.add_index(table, column, given)?;
            }
        }
        if data.series.is_empty() {
            return unsuitable(
                "catches alone cannot be fitted: add a column of effort, or an index of the stock",
            );
        }
        Ok(data)
    }

    fn step(&self, year: i32) -> Option<usize> {
        self.years.iter().position(|own| *own == f64::from(year))
    }

    fn add_gear(&mut self, gear: &GearColumns, scale: f64, given: &Given) -> Result<(), MethodError> {
        let last_year = self.years[self.catches.len() - 1] as i32;
        let last_catch = gear.catch.in_year(last_year).unwrap_or(0.0) * scale;
        self.gears.push(Gear { name: gear.name.clone(), last_catch, has_effort: gear.effort.is_some() });
        let Some(efforts) = &gear.effort else { return Ok(()) };
        let label =
            if gear.name.is_empty() { "Catch rate".into() } else { format!("Catch rate, {}", gear.name) };
        let mut points = Vec::new();
        for effort in &efforts.points {
            match self.step(effort.year).zip(gear.catch.in_year(effort.year)) {
                Some((step, catch)) if effort.value > 0.0 => points.push((step, catch * scale, effort.value)),
                Some((_, 0.0)) => {}
                found => self.checks.push(Check::warning(format!(
                    "Row {} has {}, so it gives no catch rate.",
                    effort.row,
                    if found.is_some() { "a catch but zero effort" } else { "effort but no catch" }
                ))),
            }
        }
        self.series.push(Observed::new(label, errors(given), points, &self.years, &mut self.checks)?);

        let own = given.request.fishery.iter().flat_map(|fishery| {
            let is_only = gear.name.is_empty() && fishery.gears.len() == 1;
            fishery
                .gears
                .iter()
                .filter(move |it| is_only || [&it.id, &it.name].iter().any(|it| fold(it) == fold(&gear.name)))
        });
        let stated = own.filter_map(|it| it.amount.number().ok()?).next();
        if let Some((stated, last)) = stated.zip(efforts.points.last())
            && !(stated / 2.0..=stated * 2.0).contains(&last.value)
        {
            self.checks.push(Check::warning(format!(
                "The effort in row {} is {}, but the fishery's set-up has {} for last year. Both must be the whole \
                 fishery's, in one unit, or the advice will be wrong.",
                last.row,
                readable(last.value),
                readable(stated)
            )));
        }
        Ok(())
    }

    fn add_index(&mut self, table: &Table, column: usize, given: &Given) -> Result<(), MethodError> {
        let label = table.headers()[column].clone();
        let series = table.series(table.required_column(&["year"])?, column, Gaps::Allowed)?;
        let points: Vec<_> =
            series.points.iter().filter_map(|it| Some((self.step(it.year)?, it.value, 1.0))).collect();
        let outside = series.points.iter().filter(|it| self.step(it.year).is_none());
        let outside: Vec<String> = outside.map(|it| it.year.to_string()).collect();
        if !outside.is_empty() {
            let text = format!(
                "\"{label}\" for {} lies outside the years of catch, and was left out.",
                listed(&outside)
            );
            self.checks.push(Check::warning(text));
        }
        let index = Observed::new(label, errors(given), points, &self.years, &mut self.checks)?;
        match self.series.iter().find(|other| repeats(&index, other)) {
            Some(other) => self.checks.push(Check::note(format!(
                "\"{}\" says the same as \"{}\", so it was not counted again.",
                index.label, other.label
            ))),
            None => self.series.push(index),
        }
        Ok(())
    }

    fn name_unused_columns(&mut self, table: &Table) {
        let used: BTreeSet<usize> = [family(table, "catch"), family(table, "effort")]
            .iter()
            .flatten()
            .map(|(_, column)| *column)
            .chain(index_columns(table))
            .chain(["year", "gear"].iter().filter_map(|name| table.column(&[name])))
            .collect();
        let unused = (0..table.headers().len()).filter(|it| !used.contains(it) && table.is_named(*it));
        let unused: Vec<&str> = unused.map(|column| table.headers()[column].as_str()).collect();
        if !unused.is_empty() {
            self.checks.push(Check::note(format!(
                "Not used: {}. The heading of an index must start with \"index\".",
                listed(&unused)
            )));
        }
    }
}

/// Whether an index is just another series' rate again, to within rounding.
fn repeats(index: &Observed, other: &Observed) -> bool {
    let ratios =
        (0..other.values.len()).zip(&index.values).map(|(at, it)| it * other.efforts[at] / other.values[at]);
    let (low, high) = extent(ratios);
    index.steps == other.steps && index.steps.len() > 3 && high < 1.03 * low
}

fn index_columns(table: &Table) -> BTreeSet<usize> {
    INDEX_WORDS.iter().flat_map(|word| family(table, word)).map(|(_, column)| column).collect()
}

fn gears_in_columns(table: &Table) -> Result<Vec<GearColumns>, MethodError> {
    let year = table.required_column(&["year"])?;
    let (catches, mut efforts) = (family(table, "catch"), family(table, "effort"));
    check_one_unit(table, &catches.iter().map(|it| it.1).collect::<Vec<_>>())?;
    if let ([(name, _)], [effort]) = (&catches[..], &mut efforts[..]) {
        effort.0 = name.clone();
    }
    let is_matched =
        |name: &String| catches.iter().any(|it| it.0 == *name && (catches.len() == 1 || !name.is_empty()));
    if let Some((_, column)) = efforts.iter().find(|(name, _)| !is_matched(name)) {
        return unsuitable(format!(
            "the column \"{}\" has no catch to go with it; name them in pairs, such as catch_trap and effort_trap",
            table.headers()[*column]
        ));
    }
    let gear = |(name, catch): &(String, usize)| {
        if catches.iter().any(|other| other.0 == *name && other.1 != *catch) {
            return unsuitable(format!(
                "two columns both seem to hold \"{}\"; remove one",
                table.headers()[*catch]
            ));
        }
        let effort = efforts.iter().find(|it| it.0 == *name && table.kind(it.1) != ColumnKind::Empty);
        Ok(GearColumns {
            name: name.clone(),
            catch: table.series(year, *catch, Gaps::Refused)?,
            effort: effort.map(|it| table.series(year, it.1, Gaps::Allowed)).transpose()?,
        })
    };
    catches.iter().map(gear).collect()
}

fn gears_in_rows(table: &Table, column: usize) -> Result<Vec<GearColumns>, MethodError> {
    let names: Vec<String> = (0..table.len()).map(|row| name_in(table.text(row, column))).collect();
    if let Some(row) = names.iter().position(String::is_empty) {
        return Err(MethodError::at(table, row, column, "the gear is missing"));
    }
    let mut gears = Vec::new();
    for name in names.iter().collect::<BTreeSet<_>>() {
        let Ok([own]) = <[_; 1]>::try_from(gears_in_columns(&table.filtered(&|row| names[row] == *name))?)
        else {
            return unsuitable("with a column of gears, the table must have just one column of catch");
        };
        gears.push(GearColumns { name: if name == "total" { String::new() } else { name.clone() }, ..own });
    }
    Ok(gears)
}

fn total_catches(
    gears: &[GearColumns],
    years: &[f64],
    checks: &mut Vec<Check>,
) -> Result<Vec<f64>, MethodError> {
    let (total, named): (Vec<_>, Vec<_>) = gears.iter().partition(|gear| gear.name.is_empty());
    let years = || years[..years.len() - 1].iter().map(|year| *year as i32);
    for gear in named.iter().filter(|gear| total.is_empty() && gear.catch.points.len() < years().count()) {
        let (first, last) = extent(gear.catch.points.iter().map(|it| it.year.into()));
        let text = format!(
            "{} has catches only from {first} to {last}; it was taken not to fish in other years.",
            gear.name
        );
        checks.push(Check::warning(text));
    }
    let of_year = |year: i32| {
        let parts: Vec<f64> = named.iter().filter_map(|gear| gear.catch.in_year(year)).collect();
        let sum: f64 = parts.iter().sum();
        match total.first().map(|gear| gear.catch.in_year(year)) {
            Some(Some(total)) if total >= 0.99 * sum => Ok(total),
            Some(Some(_)) => {
                unsuitable(format!("in {year} the gears' catches add up to more than the total catch"))
            }
            None if !parts.is_empty() => Ok(sum),
            _ => unsuitable(format!("the year {year} has no catch (write 0 if it was none)")),
        }
    };
    let catches = years().map(of_year).collect::<Result<Vec<f64>, _>>()?;
    if catches.iter().all(|catch| *catch == 0.0) { unsuitable("every catch is zero") } else { Ok(catches) }
}
