//! When a sample was taken, from a row's cells or a column's heading.

use crate::methods::MethodError;
use crate::methods::length::settings::{DATE, MONTH, YEAR};
use crate::tables::{ColumnKind, Date, DateOrder, Table, fold, month_lengths, read_date};

const MONTHS: &str = "January February March April May June July August September October November December";

#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct When {
    pub year: Option<i32>,
    pub month: Option<u32>,
    pub day: Option<u32>,
    /// For a sample that is known by a name and not by a time.
    pub name: String,
}

fn month_in(word: &str) -> Option<u32> {
    Some(read_date(&format!("2001-{word}-15"), None)?.month)
}

fn year_in(word: &str) -> Option<i32> {
    word.parse().ok().filter(|year| (1700..2300).contains(year))
}

impl From<Date> for When {
    fn from(date: Date) -> Self {
        Self { year: Some(date.year), month: Some(date.month), day: Some(date.day), name: String::new() }
    }
}

impl When {
    pub fn named(name: &str) -> Self {
        Self { name: name.into(), ..Self::default() }
    }

    /// `2012`, R's `X2012`, `March`, `3`, `2012-03`, `Mar-12`, the season `2012/13`, or a date.
    pub fn written(text: &str, order: Option<DateOrder>) -> Option<Self> {
        let bare = text.trim_start_matches(|c: char| c.is_alphabetic() || c == '_' || c == ' ');
        let is_prefixed =
            ["x", "y", "n", "yr", "year", "count"].contains(&&*fold(&text[..text.len() - bare.len()]));
        let text = if is_prefixed { bare } else { text };
        if let Some(date) = read_date(text, order) {
            return Some(date.into());
        }
        let words: Vec<&str> =
            text.split(|c: char| !c.is_alphanumeric()).filter(|it| !it.is_empty()).collect();
        let (year, month) = match words[..] {
            [one] => (year_in(one), month_in(one)),
            [first, second] if year_in(first).is_some() => (year_in(first), month_in(second)),
            [first, second] if second.len() == 2 && first.starts_with(char::is_alphabetic) => {
                let short: i32 = second.parse().ok()?;
                (Some(short + if short < 50 { 2000 } else { 1900 }), Some(month_in(first)?))
            }
            [first, second] => (Some(year_in(second)?), Some(month_in(first)?)),
            _ => return None,
        };
        (year.is_some() || month.is_some()).then(|| Self { year, month, ..Self::default() })
    }

    fn of_decimal_year(value: f64) -> Option<Self> {
        let year = (1700.0..2300.0).contains(&value).then_some(value as i32)?;
        let mut when = Self { year: Some(year), ..Self::default() };
        if value.fract() > 0.0 {
            let lengths = month_lengths(when.year);
            let days: u32 = lengths.iter().sum();
            let (mut month, mut day) = (0, ((value.fract() * f64::from(days)).round() as u32).min(days - 1));
            while day >= lengths[month] {
                (month, day) = (month + 1, day - lengths[month]);
            }
            (when.month, when.day) = (Some(month as u32 + 1), Some(day + 1));
        }
        Some(when)
    }

    /// The share of the year gone by. A month with no day counts as its middle.
    pub fn season(&self) -> Option<f64> {
        let lengths = month_lengths(self.year);
        let before: u32 = lengths[..self.month? as usize - 1].iter().sum();
        Some(f64::from(before + self.day.unwrap_or(15) - 1) / f64::from(lengths.iter().sum::<u32>()))
    }

    pub fn label(&self) -> String {
        match (self.year, self.month, self.day) {
            (Some(year), Some(month), Some(day)) => Date { year, month, day }.to_string(),
            (Some(year), Some(month), None) => format!("{year}-{month:02}"),
            (Some(year), None, _) => year.to_string(),
            (None, Some(month), _) => MONTHS.split(' ').nth(month as usize - 1).unwrap_or("").into(),
            _ if self.name.is_empty() => "the sample".into(),
            _ => self.name.clone(),
        }
    }
}

/// The columns whose headings are times.
pub fn in_headings(table: &Table, except: Option<usize>) -> Result<Vec<(usize, When)>, MethodError> {
    let read = |order| -> Vec<(usize, When)> {
        let columns = (0..table.headers().len()).filter(|it| Some(*it) != except && table.is_named(*it));
        columns.filter_map(|it| Some((it, When::written(&table.headers()[it], Some(order))?))).collect()
    };
    let (day_first, month_first) = (read(DateOrder::DayFirst), read(DateOrder::MonthFirst));
    let Some(((column, _), _)) = day_first.iter().zip(&month_first).find(|(a, b)| a != b) else {
        return Ok(day_first);
    };
    // A heading such as 25/03/2024 shows the order of all.
    let shown = |heading: &String| {
        let date = When::written(heading, None).filter(|it| it.day > Some(12))?;
        let first: u32 =
            heading.split(|c: char| !c.is_ascii_digit()).find(|it| !it.is_empty())?.parse().ok()?;
        (first <= 31).then_some(date.day == Some(first))
    };
    match table.headers().iter().find_map(shown) {
        Some(is_day_first) => Ok(if is_day_first { day_first } else { month_first }),
        None => Err(MethodError::Unsuitable(format!(
            "the heading \"{}\" could have the day or the month first; write dates as 2024-12-31",
            table.headers()[*column]
        ))),
    }
}

/// The columns that say which sample a row belongs to.
pub struct Clock {
    date: Option<usize>,
    year: Option<usize>,
    month: Option<usize>,
    day: Option<usize>,
    name: Option<usize>,
}

impl Clock {
    pub fn of(table: &Table) -> Self {
        let filled = |column: &usize| (0..table.len()).any(|row| !table.is_missing(row, *column));
        // A column headed "time" may hold years, or the time of day.
        let is_year =
            |it: &usize| fold(&table.headers()[*it]) != "time" || table.kind(*it) == ColumnKind::Numbers;
        let [date, year, month] = [DATE, YEAR, MONTH].map(|it| it.find(table).filter(filled));
        let year = year.filter(is_year);
        let name = table.column(&["sample"]).filter(|_| date.or(year).or(month).is_none());
        Self { date, year, month, day: table.column(&["day"]), name }
    }

    /// Where classes run across the top, the first column names the rows whatever its heading.
    pub fn or_first_column(self) -> Self {
        Self {
            name: self.name.or(Some(0).filter(|_| self.date.or(self.year).or(self.month).is_none())),
            ..self
        }
    }

    pub fn uses(&self, column: usize) -> bool {
        [self.date, self.year, self.month, self.day, self.name].contains(&Some(column))
    }

    /// `None` for a row that lacks the date or year that others have.
    pub fn when(&self, table: &Table, row: usize) -> Result<Option<When>, MethodError> {
        let written = |column| When::written(table.text(row, column), None);
        let refusal = |column, what| {
            MethodError::at(table, row, column, format!("\"{}\" is not {what}", table.text(row, column)))
        };
        if let Some(column) = self.date {
            return match table.date(row, column) {
                Ok(date) => Ok(date.map(When::from)),
                Err(error) => Ok(Some(written(column).filter(|it| it.year.is_some()).ok_or(error)?)),
            };
        }
        if let Some(column) = self.name {
            let dated = written(column).filter(|it| it.year.is_some() || table.number(row, column).is_err());
            return Ok(Some(dated.unwrap_or_else(|| When::named(table.text(row, column)))));
        }
        let mut when = When::default();
        if let Some(column) = self.year {
            let year = match table.number(row, column) {
                Ok(None) => return Ok(None),
                // Years are sometimes numbered 1, 2, 3.
                Ok(Some(year)) if (0.0..200.0).contains(&year) && year.fract() == 0.0 => {
                    Some(When { year: Some(year as i32), ..when })
                }
                Ok(Some(year)) => When::of_decimal_year(year),
                Err(_) => written(column).filter(|it| it.year.is_some()),
            };
            when = year.ok_or_else(|| refusal(column, "a year"))?;
        }
        if let Some(column) = self.month.filter(|it| !table.is_missing(row, *it)) {
            let number = table.number(row, column).ok().flatten();
            let found = number.map_or_else(|| written(column), |it| When::written(&it.to_string(), None));
            let found = found.filter(|it| it.month.is_some()).ok_or_else(|| refusal(column, "a month"))?;
            let day =
                self.day.and_then(|it| table.number(row, it).ok()?).filter(|it| (1.0..=31.0).contains(it));
            when =
                When { year: when.year.or(found.year), day: day.map(|it| it as u32).or(found.day), ..found };
        }
        Ok(Some(when))
    }
}
