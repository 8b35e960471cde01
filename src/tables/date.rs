//! Calendar dates as people and spreadsheets write them.

use std::fmt;

use calamine::{ExcelDateTime, ExcelDateTimeType};
use serde::{Deserialize, Serialize};

use super::names::fold;
use super::number::{ascii_digit, trim};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Date {
    pub year: i32,
    pub month: u32,
    pub day: u32,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum DateOrder {
    DayFirst,
    MonthFirst,
}

/// An unknown year is taken as a common one.
pub fn month_lengths(year: Option<i32>) -> [u32; 12] {
    let is_leap = year.is_some_and(|year| year % 4 == 0 && (year % 100 != 0 || year % 400 == 0));
    [31, 28 + u32::from(is_leap), 31, 30, 31, 30, 31, 31, 30, 31, 30, 31]
}

impl Date {
    fn new(year: u32, month: u32, day: u32) -> Option<Self> {
        let last = *month_lengths(Some(year as i32)).get(month.checked_sub(1)? as usize)?;
        (1..=last).contains(&day).then_some(Self { year: year as i32, month, day })
    }

    /// The day that a spreadsheet stores as this number, if it lies between 1950 and 2099.
    pub fn from_serial(serial: f64) -> Option<Self> {
        (18_264.0..73_051.0).contains(&serial).then_some(())?;
        let (year, month, day, ..) =
            ExcelDateTime::new(serial, ExcelDateTimeType::DateTime, false).to_ymd_hms_milli();
        Self::new(year.into(), month.into(), day.into())
    }
}

impl fmt::Display for Date {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, "{:04}-{:02}-{:02}", self.year, self.month, self.day)
    }
}

/// Reads a date with a four-digit year, ignoring any time after it. `order` settles only `01/02/2024`.
pub fn read_date(text: &str, order: Option<DateOrder>) -> Option<Date> {
    match (scan(text)?, order) {
        (DateReading::Certain { date, .. }, _) => Some(date),
        (DateReading::Either { day_first, .. }, Some(DateOrder::DayFirst)) => Some(day_first),
        (DateReading::Either { month_first, .. }, Some(DateOrder::MonthFirst)) => Some(month_first),
        (DateReading::Either { .. }, None) => None,
    }
}

pub(super) enum DateReading {
    Certain { date: Date, shows: Option<DateOrder> },
    Either { day_first: Date, month_first: Date },
}

pub(super) fn scan(text: &str) -> Option<DateReading> {
    let text = trim(text);
    if !(8..=48).contains(&text.len()) {
        return None;
    }
    let day_part =
        text.find(':').map_or(Some(text), |colon| Some(&text[..text[..colon].rfind(['T', ' '])?]))?;
    let has_word = day_part.contains(char::is_alphabetic);
    let mut parts =
        day_part.split(|c| "-/.".contains(c) || has_word && " ,".contains(c)).filter(|part| !part.is_empty());
    let (a, b, c) = (parts.next()?, parts.next()?, parts.next()?);
    if parts.next().is_some() {
        return None;
    }
    let certain = |date, shows| Some(DateReading::Certain { date, shows });
    if let Some(year) = year(a) {
        return certain(
            Date::new(year, digits(b, 1..=2).or_else(|| month_named(b))?, digits(c, 1..=2)?)?,
            None,
        );
    }
    let year = year(c)?;
    match (digits(a, 1..=2), digits(b, 1..=2)) {
        (Some(day), None) => certain(Date::new(year, month_named(b)?, day)?, None),
        (None, Some(day)) => certain(Date::new(year, month_named(a)?, day)?, None),
        (Some(a), Some(b)) => match (Date::new(year, b, a), Date::new(year, a, b)) {
            (Some(date), _) if a == b => certain(date, None),
            // Dates with points are written day first everywhere.
            (Some(date), _) if day_part.contains('.') => certain(date, None),
            (Some(day_first), Some(month_first)) => Some(DateReading::Either { day_first, month_first }),
            (Some(date), None) => certain(date, Some(DateOrder::DayFirst)),
            (None, date) => certain(date?, Some(DateOrder::MonthFirst)),
        },
        (None, None) => None,
    }
}

fn year(text: &str) -> Option<u32> {
    digits(text, 4..=4).filter(|year| (1700..2300).contains(year))
}

fn digits(text: &str, count: std::ops::RangeInclusive<usize>) -> Option<u32> {
    count.contains(&text.chars().count()).then_some(())?;
    text.chars().try_fold(0, |sum, c| Some(sum * 10 + ascii_digit(c)?.to_digit(10)?))
}

/// By how it starts in English, French, Spanish, Portuguese, Swahili or Indonesian.
fn month_named(text: &str) -> Option<u32> {
    const STARTS: [&str; 12] = [
        "jan ene",
        "feb fev",
        "mar mac",
        "apr avr abr",
        "may mai mei",
        "jun juin",
        "jul juil",
        "aug aou ago agu",
        "sep set",
        "oct out okt",
        "nov",
        "dec dic dez des",
    ];
    let name = fold(text);
    (1..)
        .zip(STARTS)
        .find(|(_, starts)| starts.split(' ').any(|start| name.starts_with(start)))
        .map(|(n, _)| n)
}
