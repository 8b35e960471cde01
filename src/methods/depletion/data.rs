//! An experiment's periods, by species and all together.

use super::METHOD;
use crate::methods::cells;
use crate::methods::{Given, MethodError};
use crate::report::numbers::listed;
use crate::tables::{ColumnKind, Date, Table, fold};

/// More than any experiment could take; beyond it, scaling up could overflow.
const MOST_AMOUNT: f64 = 1e18;

const MOST_PERIODS: usize = 2000;

#[derive(Clone, Debug)]
pub struct Period {
    pub time: f64,
    pub catch: f64,
    pub effort: f64,
    pub census: Option<f64>,
    /// Its position in the table.
    row: usize,
}

pub struct Data {
    /// The chosen species, or all of them added up. In order of time.
    pub periods: Vec<Period>,
    /// Each on its own, where several were added up.
    pub species: Vec<(String, Vec<Period>)>,
}

impl Data {
    pub fn read(given: &Given) -> Result<Self, MethodError> {
        let table = given.table("experiment")?;
        let columns: Vec<Option<usize>> = METHOD.tables[0].columns.iter().map(|it| it.find(table)).collect();
        let [time, Some(catch), Some(effort), census, names] = columns[..] else {
            return Err(MethodError::NoTable(METHOD.tables[0].label));
        };
        let in_order = || Ok((1..=table.len()).map(|period| period as f64).collect());
        let times = time.map_or_else(in_order, |column| times(table, column))?;
        let amount = |row, column| match table.number(row, column)? {
            Some(value) if value < 0.0 => {
                Err(MethodError::at(table, row, column, format!("{value} is negative")))
            }
            _ => cells::amount(table, row, column, MOST_AMOUNT),
        };
        let mut species: Vec<(String, Vec<Period>)> = Vec::new();
        for (row, time) in times.into_iter().enumerate() {
            let census = census.map(|column| amount(row, column)).transpose()?.flatten();
            let (catch, effort) = match (amount(row, catch)?, amount(row, effort)?) {
                (None, None) if census.is_some() => (0.0, 0.0),
                (Some(caught), Some(0.0)) if caught > 0.0 => {
                    return Err(MethodError::at(table, row, effort, "there is a catch but no effort"));
                }
                _ => (table.required_number(row, catch)?, table.required_number(row, effort)?),
            };
            let (name, period) =
                (names.map_or("", |it| table.text(row, it)), Period { time, catch, effort, census, row });
            match species.iter_mut().find(|it| fold(&it.0) == fold(name)) {
                Some(own) => own.1.push(period),
                None => species.push((name.into(), vec![period])),
            }
            if species.len() > MOST_PERIODS || species.iter().any(|it| it.1.len() > MOST_PERIODS) {
                return Err(MethodError::Unsuitable(format!(
                    "the limit is {MOST_PERIODS} periods or species; add up each day's trips"
                )));
            }
        }
        if given.is_set("species") {
            let (wanted, all) =
                (given.text("species"), species.iter().map(|it| it.0.clone()).collect::<Vec<_>>());
            species.retain(|it| fold(&it.0) == fold(wanted));
            if species.is_empty() {
                let known = if names.is_some() { listed(&all) } else { "no column of species".into() };
                return Err(MethodError::Unsuitable(format!(
                    "there is no species \"{wanted}\"; the table has {known}"
                )));
            }
        }
        for (_, periods) in &mut species {
            periods.sort_by(|a, b| a.time.total_cmp(&b.time));
            if let Some(pair) = periods.windows(2).find(|pair| pair[0].time == pair[1].time) {
                let cause = format!(
                    "this period is also in row {}; give each period one row",
                    table.row_number(pair[0].row)
                );
                return Err(MethodError::at(table, pair[1].row, time.unwrap_or(0), cause));
            }
        }
        let periods = added_up(&species, table, effort)?;
        if species.len() == 1 {
            species.clear();
        }
        Ok(Self { periods, species })
    }
}

/// Days since a fixed date. The year is counted from March, so that a leap day comes last in it.
fn day_number(Date { year, month, day }: Date) -> f64 {
    let (year, month) = (year - i32::from(month < 3), (month + 9) % 12);
    f64::from(365 * year + year / 4 - year / 100 + year / 400) + f64::from((153 * month + 2) / 5 + day)
}

/// Dates count as days, with the first as day 1.
fn times(table: &Table, column: usize) -> Result<Vec<f64>, MethodError> {
    let rows = 0..table.len();
    if table.kind(column) != ColumnKind::Dates {
        return Ok(rows.map(|row| table.required_number(row, column)).collect::<Result<_, _>>()?);
    }
    let day = |row| {
        let date = table
            .date(row, column)?
            .ok_or_else(|| MethodError::at(table, row, column, "the date is missing"))?;
        Ok(day_number(date))
    };
    let days = rows.map(day).collect::<Result<Vec<f64>, MethodError>>()?;
    let first = days.iter().copied().fold(f64::INFINITY, f64::min);
    Ok(days.iter().map(|day| day - first + 1.0).collect())
}

/// The species share each period's effort, so it is not added.
fn added_up(
    species: &[(String, Vec<Period>)],
    table: &Table,
    effort: usize,
) -> Result<Vec<Period>, MethodError> {
    let Some(((first, periods), others)) = species.split_first() else {
        return Err(MethodError::Unsuitable("the table has no rows".into()));
    };
    let mut totals = periods.clone();
    for (name, periods) in others {
        if !periods.iter().map(|it| it.time).eq(totals.iter().map(|it| it.time)) {
            return Err(MethodError::Unsuitable(format!(
                "{first} and {name} do not have the same periods; write 0 where a species was not caught, or choose one species"
            )));
        }
        for (total, own) in totals.iter_mut().zip(periods) {
            if own.effort != total.effort {
                let cause = format!(
                    "the effort differs from that in row {}; each species must have the period's whole effort",
                    table.row_number(total.row)
                );
                return Err(MethodError::at(table, own.row, effort, cause));
            }
            total.catch += own.catch;
            total.census = total.census.zip(own.census).map(|(sum, count)| sum + count);
        }
    }
    Ok(totals)
}
