//! Columns that are numbered by week, such as `catch_week22`. Days or months do as well.

use crate::methods::{Column, MethodError};
use crate::report::numbers::capitalised;
use crate::tables::{Table, fold};

pub const INDICATOR: Column = Column::needed(
    &["catch_*", "indicator_*", "week_*"],
    "A column for each week, as catch_week1: the catch so far, or another sign of the stock",
);
const MOST_WEEKS: usize = 60;

/// Each week's number and its column, the earliest first.
pub fn numbered(table: &Table, word: &str) -> Result<Vec<(usize, usize)>, MethodError> {
    let mut found: Vec<(usize, usize)> = Vec::new();
    for (column, header) in table.headers().iter().enumerate() {
        let name = fold(header);
        let is_other = ["grade", "action"].iter().any(|other| *other != word && name.contains(other));
        let digits = name.split(|c: char| !c.is_ascii_digit()).find(|part| !part.is_empty());
        let week = digits.and_then(|digits| digits.parse::<u16>().ok()).map(usize::from);
        let Some(week) = week.filter(|_| name.contains(word) && !is_other) else { continue };
        let at = found.partition_point(|earlier| earlier.0 < week);
        if let Some(twin) = found.get(at).filter(|twin| twin.0 == week) {
            let twin = &table.headers()[twin.1];
            return Err(MethodError::Unsuitable(format!(
                "the columns \"{twin}\" and \"{header}\" have the same number; keep one of them"
            )));
        }
        found.insert(at, (week, column));
    }
    match found.len() > MOST_WEEKS {
        true => Err(MethodError::Unsuitable(format!("a season can have at most {MOST_WEEKS} steps"))),
        false => Ok(found),
    }
}

/// The indicator's columns.
pub struct Weeks {
    pub numbers: Vec<usize>,
    pub columns: Vec<usize>,
    /// `week`, `day` or `month`.
    pub period: &'static str,
    /// A catch is the season's sum so far, and so never falls.
    pub is_catch: bool,
}

impl Weeks {
    pub fn of(table: &Table) -> Result<Self, MethodError> {
        for word in ["catch", "indicator", "week"] {
            let (numbers, columns): (_, Vec<usize>) = numbered(table, word)?.into_iter().unzip();
            if let Some(first) = columns.first().map(|column| fold(&table.headers()[*column])) {
                let period = ["week", "month", "day"].into_iter().find(|it| first.contains(it));
                let is_rate = first.contains("rate") || first.replace("period", "").contains("per");
                let is_catch = word == "catch" && !is_rate;
                return Ok(Self { numbers, columns, period: period.unwrap_or("week"), is_catch });
            }
        }
        Err(MethodError::Unsuitable(
            "the table needs a column for each week, with its number in the heading, as catch_week1".into(),
        ))
    }

    /// `week 22`, for the week at this position.
    pub fn name(&self, at: usize) -> String {
        format!("{} {}", self.period, self.numbers[at])
    }

    pub fn heading(&self) -> String {
        capitalised(self.period)
    }

    pub fn indicator(&self) -> &'static str {
        if self.is_catch { "Catch so far" } else { "Indicator" }
    }
}
