//! The tables and settings that several of these methods declare.

use super::data::has_classes_unnamed;
use crate::decision::Source;
use crate::decision::per_recruit::names::of_species;
use crate::methods::biology::{Growth, LengthWeight};
use crate::methods::{Column, Given, Kind, MethodError, Setting, TableNeed};
use crate::report::Check;

pub const SIZE: Kind = Kind::Number(0.01, 10_000.0);
pub const RATE: Kind = Kind::Number(0.005, 20.0);
pub const ERROR: Kind = Kind::Number(0.0, 0.6);

pub const LENGTH_NAMES: &[&str] = &[
    "length",
    "length_mid",
    "length_low",
    "length_lower",
    "lower_length",
    "length_class",
    "class",
    "lngtclass",
    "midlengths",
    "lmids",
    "mids",
    "size",
    "tl",
    "fl",
    "sl",
    "cl",
    "standard_length",
    "carapace_length",
    "l",
];
pub const AGE_NAMES: &[&str] = &["age", "ages", "age_group", "age_class"];
pub const COUNT: Column = Column::optional(
    &[
        "count",
        "catch",
        "catch_thousands",
        "catch_millions",
        "catch_number",
        "number_caught",
        "catchno",
        "canum",
    ],
    "The number of fish; without it, each row is one fish",
);
pub const YEAR: Column = Column::optional(&["year"], "Or a column of counts for each year, month or date");
pub const MONTH: Column = Column::optional(&["month"], "Its number or its name");
pub const DATE: Column = Column::optional(&["date", "sample_date", "dates"], "In place of year and month");
pub const SPECIES_COLUMN: Column = Column::optional(&["species", "stock"], "Where the table holds several");

pub const LENGTHS: TableNeed = TableNeed {
    key: "lengths",
    label: "Lengths in the catch",
    help: "One row a fish, or counts by length class with the samples in rows or in columns.",
    optional: false,
    columns: &[
        Column::optional(LENGTH_NAMES, "A fish's length, or its class; or a column for each class")
            .or_else(has_classes_unnamed),
        COUNT,
        YEAR,
        MONTH,
        DATE,
        SPECIES_COLUMN,
    ],
    template: include_str!("data/yearly.csv"),
};

pub const AGES: TableNeed = TableNeed {
    key: "ages",
    label: "Ages in the catch",
    help: "One row a fish, or numbers caught at each age with the years in rows or in columns.",
    optional: false,
    columns: &[
        Column::optional(AGE_NAMES, "In years; or a column for each age").or_else(has_classes_unnamed),
        COUNT,
        YEAR,
        SPECIES_COLUMN,
    ],
    template: include_str!("data/ages.csv"),
};

pub const LINF: Setting =
    Setting::new("linf", "Asymptotic length L∞", SIZE, "The mean length of very old fish.").example("40");
pub const K: Setting =
    Setting::new("k", "Growth rate K", RATE, "Of the von Bertalanffy curve.").unit("a year").example("0.4");
pub const M: Setting =
    Setting::new("m", "Natural mortality M", RATE, "From the natural mortality method, if unknown.")
        .unit("a year")
        .example("0.6");
pub const M_ERROR: Setting = Setting::new(
    "m_error",
    "Doubt about M",
    ERROR,
    "As a coefficient of variation. It widens the intervals.",
)
.default("0.2");
pub const K_ERROR: Setting = Setting::new(
    "k_error",
    "Doubt about K",
    ERROR,
    "As a coefficient of variation. It widens the intervals.",
)
.default("0.15");
pub const SPECIES: Setting =
    Setting::new("species", "Species", Kind::Text, "Which one, where the table holds several.");
pub const SOURCE_SPECIES: Setting = Setting {
    help: "Its name in the project, which makes the result a source for yield per recruit.",
    ..SPECIES
};
pub const YEARS: Setting =
    Setting::new("years", "Years", Kind::Range(1700.0, 2300.0), "Use only these years, FIRST:LAST.");
pub const BIN_WIDTH: Setting = Setting::new(
    "bin_width",
    "Class width",
    SIZE,
    "Left empty, it is the table's own, or is chosen to suit.",
);
pub const LENGTHS_ARE: Setting = Setting::new(
    "lengths_are",
    "The table's lengths are",
    Kind::Choice(&["midpoints", "lower"]),
    "Midpoints of classes or lengths to the nearest unit; or else lower edges or lengths to the unit below.",
)
.default("midpoints");
pub const TABLE_UNIT: Setting = Setting::new(
    "table_unit",
    "The table's unit",
    Kind::Choice(&["same", "mm"]),
    "The same as the settings', or mm where the settings and results are in cm.",
)
.default("same");
pub const SAMPLE_SIZE: Setting = Setting::new(
    "sample_size",
    "Fish measured in a sample",
    Kind::Whole(10, 1_000_000),
    "For the intervals, where the counts are percentages or have been raised to the whole catch.",
);
pub const WEIGHT_A: Setting =
    Setting::new("a", "Weight factor a", Kind::Number(1e-9, 100.0), "Of weight = a × length^b, in grams.");
pub const WEIGHT_B: Setting =
    Setting::new("b", "Weight exponent b", Kind::Number(2.0, 4.0), "Of weight = a × length^b.").default("3");

pub fn growth(given: &Given) -> Result<Growth, MethodError> {
    Ok(Growth { linf: given.number(LINF.key)?, k: given.number(K.key)? })
}

pub fn weight(given: &Given) -> Option<LengthWeight> {
    Some(LengthWeight { a: given.optional_number(WEIGHT_A.key)?, b: given.optional_number(WEIGHT_B.key)? })
}

/// A frequency of one species' parameters. Without a name there is none, and a note says so.
pub fn species_source(
    title: &str,
    species: &str,
    parameters: &[&str],
    values: Vec<f64>,
    checks: &mut Vec<Check>,
) -> Option<Source> {
    if species.is_empty() {
        checks.push(Check::note("To use this as a source for yield per recruit, name the species."));
        return None;
    }
    let names = parameters.iter().map(|parameter| of_species(parameter, species)).collect();
    Some(crate::methods::observed::frequency(title, names, values))
}
