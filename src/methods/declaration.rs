//! What a method needs.

use std::fmt;

use super::columns::family;
use super::request::{Given, MethodError};
use super::work::Work;
use crate::report::numbers::readable;
use crate::tables::Table;

pub struct Method {
    /// The name in `parfish run`.
    pub key: &'static str,
    pub title: &'static str,
    /// The heading that it is listed under.
    pub family: &'static str,
    /// One sentence: what it tells, and from what.
    pub purpose: &'static str,
    /// In the order of the command's arguments.
    pub tables: &'static [TableNeed],
    pub settings: &'static [Setting],
    /// Reads and checks the inputs. Every worker calls this, so heavy work belongs in the chunks.
    pub plan: fn(&Given) -> Result<Box<dyn Work>, MethodError>,
}

pub struct TableNeed {
    pub key: &'static str,
    pub label: &'static str,
    pub help: &'static str,
    pub optional: bool,
    pub columns: &'static [Column],
    /// A small CSV that the method runs on, simulated unless `help` names its source. It is the template to download.
    pub template: &'static str,
}

pub struct Column {
    /// Any of these headings will do; the first is the one that messages use. `catch_*` stands for
    /// a family, such as `catch_trap` and `catch_line`.
    pub names: &'static [&'static str],
    pub help: &'static str,
    pub optional: bool,
    /// Knows a table that has no such heading but holds the same, such as one with a column for each length.
    pub otherwise: Option<fn(&Table) -> bool>,
}

#[derive(Clone, Copy)]
pub struct Setting {
    pub key: &'static str,
    pub label: &'static str,
    pub unit: &'static str,
    pub help: &'static str,
    pub kind: Kind,
    /// As it would be typed. Empty for none: the method then asks for the setting, or does without it.
    pub default: &'static str,
    /// A value that suits the templates, for a setting that has no default.
    pub example: &'static str,
}

/// Bounds are inclusive.
#[derive(Clone, Copy)]
pub enum Kind {
    Number(f64, f64),
    Whole(usize, usize),
    /// `LOW:HIGH`, both within the bounds.
    Range(f64, f64),
    Choice(&'static [&'static str]),
    Text,
}

impl TableNeed {
    /// What a table of this kind is known by: its first column, and all that are needed.
    pub fn telling_columns(&self) -> impl Iterator<Item = &'static Column> {
        self.columns.iter().enumerate().filter(|(at, it)| *at == 0 || !it.optional).map(|(_, it)| it)
    }

    pub fn has_its_headings(&self, table: &Table) -> bool {
        self.telling_columns().all(|column| column.find(table).is_some())
    }

    pub fn suits(&self, table: &Table) -> bool {
        self.telling_columns()
            .all(|it| it.find(table).is_some() || it.otherwise.is_some_and(|holds| holds(table)))
    }
}

impl fmt::Display for Kind {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        match *self {
            Self::Number(low, high) => write!(out, "{} to {}", readable(low), readable(high)),
            Self::Whole(low, high) => write!(out, "a whole number, {low} to {high}"),
            Self::Range(low, high) => write!(out, "LOW:HIGH, within {} to {}", readable(low), readable(high)),
            Self::Choice(choices) => out.write_str(&choices.join(", ")),
            Self::Text => out.write_str("text"),
        }
    }
}

impl Column {
    pub const fn needed(names: &'static [&'static str], help: &'static str) -> Self {
        Self { names, help, optional: false, otherwise: None }
    }

    pub const fn optional(names: &'static [&'static str], help: &'static str) -> Self {
        Self { names, help, optional: true, otherwise: None }
    }

    pub const fn or_else(self, holds_the_same: fn(&Table) -> bool) -> Self {
        Self { otherwise: Some(holds_the_same), ..self }
    }

    pub fn find(&self, table: &Table) -> Option<usize> {
        let first_of_family = |name: &&str| Some(family(table, name.strip_suffix("_*")?).first()?.1);
        table.column(self.names).or_else(|| self.names.iter().find_map(first_of_family))
    }
}

impl Setting {
    pub const fn new(key: &'static str, label: &'static str, kind: Kind, help: &'static str) -> Self {
        Self { key, label, unit: "", help, kind, default: "", example: "" }
    }

    pub const fn unit(self, unit: &'static str) -> Self {
        Self { unit, ..self }
    }

    pub const fn default(self, default: &'static str) -> Self {
        Self { default, ..self }
    }

    pub const fn example(self, example: &'static str) -> Self {
        Self { example, ..self }
    }
}
