//! The whole catch against what the sea produces (Link and Watson 2019; Staples 2023, section 4.2.1).

use super::ECOSYSTEM;
use crate::methods::cells::{bounded, some_of};
use crate::methods::history::{CATCH, YEAR, catch_columns};
use crate::methods::intervals::{finished, opening};
use crate::methods::{Column, Given, Kind, Method, MethodError, Setting, TableNeed, Work};
use crate::report::numbers::{listed, readable};
use crate::report::{Axis, Check, Colour, Entry, Estimate, Figure, ResultTable, Shape};
use crate::tables::units::grams_in;
use crate::tables::{Gaps, Table, fold};

const WET_WEIGHT_PER_CARBON: f64 = 9.0;
/// In km². The thresholds come from large marine ecosystems, which are far larger still.
const SMALL_AREA: f64 = 10_000.0;
const MOST_YEARS: usize = 500;
/// All that a catch's unit may be divided by: `t/ha` and `kg/trip` are not a year's whole catch.
const YEAR_WORDS: &str = "year yr y a annum an annee ano anno jahr mwaka tahun";
const PRODUCTION: Column = Column::optional(
    &["primary_production", "npp", "pp"],
    "g C/m² a year, or as its heading says: (mg C/m²/day)",
);
const CHLOROPHYLL: Column =
    Column::optional(&["chlorophyll", "chlorophyll_a", "chl", "chla"], "At the surface, mg/m³");
const PRODUCTION_RANGE: (f64, f64) = (1.0, 10_000.0);
const CHLOROPHYLL_RANGE: (f64, f64) = (0.001, 1000.0);
/// Key, name, unit and meaning. The threshold of each is 1.
const RATIOS: [[&str; 4]; 3] = [
    ["ryther", "Ryther index", "t/km² a year", "The catch from each square kilometre."],
    [
        "fogarty",
        "Fogarty ratio",
        "per thousand",
        "The carbon in the catch, against all that the sea's plants fix.",
    ],
    [
        "chlorophyll_ratio",
        "Chlorophyll ratio",
        "t/km² for each mg/m³",
        "The catch against the greenness of the water.",
    ],
];

/// A year and its three ratios.
type Yearly = (i32, [Option<f64>; 3]);

pub const METHOD: Method = Method {
    key: "ecosystem-indicators",
    title: "Catch against the sea's production",
    family: ECOSYSTEM,
    purpose: "Tells whether the catch of all species is more than the sea can bear: the Ryther, Fogarty and chlorophyll ratios.",
    tables: &[TableNeed {
        key: "catches",
        label: "Catch of all species",
        help: "One row a year, with discards if they are known. Head the catch with its unit, as catch_t or catch_kg.",
        optional: false,
        columns: &[YEAR, CATCH, PRODUCTION, CHLOROPHYLL],
        template: "year,catch_t,primary_production,chlorophyll\n2015,31000,182,0.91\n2016,34500,175,0.88\n\
                   2017,39800,190,0.97\n2018,44100,178,0.9\n2019,51200,171,0.85\n2020,55600,186,0.94\n\
                   2021,61900,169,0.83\n2022,64300,174,0.87\n",
    }],
    settings: &[
        Setting::new("area", "Area", Kind::Number(0.01, 4e8), "Of the whole sea that feeds this catch.")
            .unit("km²")
            .example("50000"),
        Setting::new(
            "primary_production",
            "Primary production",
            Kind::Number(PRODUCTION_RANGE.0, PRODUCTION_RANGE.1),
            "For years that the table gives none. Multiply mg C/m² a day by 0.365.",
        )
        .unit("g C/m² a year"),
        Setting::new(
            "chlorophyll",
            "Chlorophyll",
            Kind::Number(CHLOROPHYLL_RANGE.0, CHLOROPHYLL_RANGE.1),
            "The yearly mean at the surface, for years that the table gives none.",
        )
        .unit("mg/m³"),
    ],
    plan,
};

/// The tonnes in one unit of a column of catches: by its heading, or else by the project.
fn tonnes_in(
    given: &Given,
    table: &Table,
    column: usize,
    checks: &mut Vec<Check>,
) -> Result<f64, MethodError> {
    let (heading, project) = (&table.headers()[column], given.request.fishery.as_ref());
    let unit = table.unit(column).unwrap_or_else(|| {
        let unit = project.map_or("tonnes", |it| &it.catch_unit);
        checks.push(Check::warning(format!("\"{heading}\" names no unit, and was taken to be in {unit}.")));
        unit
    });
    let (weight, per) = unit.split_once('/').unwrap_or((unit, "year"));
    let is_yearly = YEAR_WORDS.split(' ').any(|word| word == fold(per));
    match grams_in(weight) {
        Some(grams) if is_yearly => Ok(grams / 1e6),
        _ => Err(MethodError::Unsuitable(format!(
            "\"{heading}\" is in {unit}, but these ratios need the weight of the whole year's catch; head it catch_t or catch_kg"
        ))),
    }
}

/// The g C/m² a year in one unit of the column of primary production.
fn production_scale(table: &Table) -> Result<f64, MethodError> {
    let written = PRODUCTION.find(table).and_then(|it| table.unit(it)).unwrap_or("");
    let unit = fold(written);
    if ["mol", "month", "week"].iter().any(|word| unit.contains(word)) {
        return Err(MethodError::Unsuitable(format!(
            "the primary production is in {written}; give it in g or mg C/m², for a year or a day"
        )));
    }
    let grams = if unit.starts_with("mg") { 1e-3 } else { 1.0 };
    Ok(if unit.contains('d') { grams * 365.0 } else { grams })
}

/// Each year that has a catch, in order.
fn yearly_ratios(given: &Given, checks: &mut Vec<Check>) -> Result<Vec<Yearly>, MethodError> {
    let (table, area) = (given.table("catches")?, given.number("area")?);
    if table.len() > MOST_YEARS {
        return Err(MethodError::Unsuitable(format!("give one row a year, for at most {MOST_YEARS} years")));
    }
    let (year_column, mut parts) = (table.required_column(YEAR.names)?, Vec::new());
    for column in catch_columns(table) {
        parts.push((
            table.series(year_column, column, Gaps::Allowed)?,
            tonnes_in(given, table, column, checks)?,
        ));
    }
    let scale = production_scale(table)?;
    let (mut years, mut lacking) = (Vec::<Yearly>::new(), Vec::new());
    for row in 0..table.len() {
        let Some(year) = table.number(row, year_column)?.map(|it| it as i32) else { continue };
        let catch: Option<f64> =
            parts.iter().map(|(series, tonnes)| Some(series.in_year(year)? * tonnes)).sum();
        let Some(density) = catch.map(|it| it / area) else {
            lacking.push(year);
            continue;
        };
        if density > 1e5 {
            return Err(MethodError::Unsuitable(format!(
                "the catch in {year} is over 100,000 t/km²; check its unit and the area"
            )));
        }
        let production =
            bounded(table, row, &PRODUCTION, PRODUCTION_RANGE.0 / scale, PRODUCTION_RANGE.1 / scale)?;
        let production = production.map(|it| it * scale).or(given.optional_number("primary_production"));
        let chlorophyll = bounded(table, row, &CHLOROPHYLL, CHLOROPHYLL_RANGE.0, CHLOROPHYLL_RANGE.1)?;
        // A tonne a km² is a gram a m².
        let fogarty = production.map(|it| 1000.0 * density / WET_WEIGHT_PER_CARBON / it);
        let green = chlorophyll.or(given.optional_number("chlorophyll")).map(|it| density / it);
        years.insert(years.partition_point(|it| it.0 < year), (year, [Some(density), fogarty, green]));
    }
    if !lacking.is_empty() {
        checks.push(Check::warning(format!(
            "Years with a blank catch were left out (write 0 if it was none): {}.",
            some_of(&lacking)
        )));
    }
    Ok(years)
}

fn plan(given: &Given) -> Result<Box<dyn Work>, MethodError> {
    let (mut checks, area) = (Vec::new(), given.number("area")?);
    let years = yearly_ratios(given, &mut checks)?;
    let &(last, latest) =
        years.last().ok_or_else(|| MethodError::Unsuitable("no year has a catch in every column".into()))?;
    let named = |is_over: bool| -> Vec<String> {
        let those = RATIOS.iter().zip(latest).filter_map(|(ratio, it)| Some((ratio[1], it?)));
        those
            .filter(|it| (it.1 >= 1.0) == is_over)
            .map(|it| format!("the {} ({})", it.0.replace("Chl", "chl"), readable(it.1)))
            .collect()
    };
    let sentence = match (listed(&named(true)), listed(&named(false))) {
        (over, under) if over.is_empty() => {
            format!("In {last} the whole catch was within the threshold of 1, by {under}.")
        }
        (over, under) if under.is_empty() => {
            format!(
                "In {last} the whole catch was past the threshold of 1, by {over}: a sign of ecosystem overfishing."
            )
        }
        (over, under) => format!(
            "In {last} the signs disagree: the catch was past the threshold of 1 by {over}, but within it by {under}."
        ),
    };
    let mut report = opening(METHOD.title, sentence);
    let mut columns = vec![("year", "Year")];
    for (at, [key, name, unit, meaning]) in RATIOS.into_iter().enumerate() {
        columns.push((key, name));
        report.estimates.extend(latest[at].map(|it| Estimate::plain(key, name, unit, it)));
        let points: Vec<(f64, f64)> = years.iter().filter_map(|it| Some((it.0.into(), it.1[at]?))).collect();
        if !points.is_empty() {
            let description = format!("{meaning} Below the dashed line is acceptable.");
            let figure =
                Figure::new(name, description, Axis::new("Year").years(), Axis::new(unit).including(0.0));
            report.figures.push(
                figure
                    .with("", Colour::Blue, Shape::Line(points.clone()))
                    .with("", Colour::Blue, Shape::Points(points))
                    .with("Threshold", Colour::Red, Shape::HorizontalRule(1.0)),
            );
        }
    }
    if let [Some(density), fogarty, green] = latest
        && density > 0.0
    {
        let most = area * density / [fogarty, green].into_iter().flatten().fold(density, f64::max);
        report
            .summary
            .push(format!("A catch under {} tonnes a year would be within every threshold.", readable(most)));
        report.estimates.push(Estimate::plain(
            "threshold_catch",
            "Catch at the first threshold",
            "t a year",
            most,
        ));
    }
    let row = |it: &Yearly| [Entry::Whole(it.0)].into_iter().chain(it.1.map(Entry::from)).collect();
    report.tables.push(ResultTable::new("years", "Each year", &columns, years.iter().map(row).collect()));
    if area < SMALL_AREA {
        checks.push(Check::warning(
            "The thresholds come from whole seas. A reef, lagoon or bay is fed from outside and may bear several times \
             more, so do not set its catch by them.",
        ));
    }
    checks.push(Check::note(match latest {
        [_, Some(_), Some(_)] => {
            "The units of the chlorophyll ratio's threshold are unclear in print, so it is the least sure of the three."
        }
        _ => "With primary production and chlorophyll for the last year, all three ratios can be given.",
    }));
    checks.push(Check::note("A low ratio does not show health: a depleted sea also gives a small catch."));
    report.checks = checks;
    Ok(finished(report))
}
