//! Biomass added up from the bottom of the food web to the top (Libralato et al. 2019).

use super::ECOSYSTEM;
use crate::methods::cells::{bounded, left_out, some_of};
use crate::methods::intervals::{around, likely, opening, say_first, scattered};
use crate::methods::length::settings::ERROR;
use crate::methods::{Column, Given, Kind, Method, MethodError, Outcome, Setting, TableNeed, Work};
use crate::numerics::optimise::Simplex;
use crate::numerics::random::stream;
use crate::numerics::search::lowest;
use crate::numerics::summary::{Interval, evenly_spaced};
use crate::report::numbers::{listed, readable};
use crate::report::{Axis, Check, Colour, Entry, Estimate, Figure, ResultTable, Shape};

const LEVEL: Column = Column::needed(&["trophic_level", "tl", "troph"], "From FishBase, or a food-web model");
const BIOMASS: Column =
    Column::needed(&["biomass", "b", "catch"], "In any one unit; catches can stand in for it");
const YEAR: Column = Column::optional(&["year"], "For a curve each year");
const TOP: f64 = 5.0;
const LEAST_GROUPS: usize = 5;
const MOST_ROWS: usize = 20_000;
const MOST_YEARS: usize = 200;
/// Chunks of refits, and the refits in each.
const REFITS: (usize, usize) = (8, 25);
/// Key, name, and the threshold below which ecosystems were found to be disturbed.
const MARKS: [(&str, &str, f64); 3] = [
    ("steepness", "Steepness", 0.5),
    ("level_at_inflection", "Trophic level at the inflection", 3.38),
    ("share_at_inflection", "Share of biomass at the inflection", 0.33),
];

pub const METHOD: Method = Method {
    key: "trophic-curve",
    title: "Cumulative biomass by trophic level",
    family: ECOSYSTEM,
    purpose: "Tells whether the food web has kept its shape, from how biomass adds up from prey to predators.",
    tables: &[TableNeed {
        key: "groups",
        label: "Biomass by trophic level",
        help: "One row for each species or group, and year.",
        optional: false,
        columns: &[LEVEL, BIOMASS, YEAR],
        template: include_str!("levels.csv"),
    }],
    settings: &[
        Setting::new(
            "lowest_level",
            "Lowest trophic level",
            Kind::Number(1.0, 3.0),
            "Groups at or below it are left out: plankton and grazers would swamp the rest.",
        )
        .default("2.4"),
        Setting::new("biomass_error", "Doubt about each biomass", ERROR, "As a coefficient of variation.")
            .default("0.2"),
    ],
    plan,
};

/// Ricketts and Head's (1999) lopsided logistic curve, rising to 1. Its parameters are the logarithms of its two
/// slopes, its floor, and the logarithm of its middle level.
fn sigmoid(shape: &[f64], level: f64) -> f64 {
    let (first, second, from_middle) = (shape[0].exp(), shape[1].exp(), level.ln() - shape[3]);
    let weight = 1.0 / (1.0 + (-2.0 * first * second / (first + second) * from_middle).exp());
    let rest = weight * (-first * from_middle).exp() + (1.0 - weight) * (-second * from_middle).exp();
    shape[2] + (1.0 - shape[2]) / (1.0 + rest)
}

/// A year, and its groups' levels and biomasses.
type Survey = (Option<i32>, Vec<(f64, f64)>);

struct Curves {
    /// In order.
    years: Vec<Survey>,
    lowest: f64,
    error: f64,
    seed: u64,
    checks: Vec<Check>,
}

fn plan(given: &Given) -> Result<Box<dyn Work>, MethodError> {
    let (table, lowest) = (given.table("groups")?, given.number("lowest_level")?);
    let mut years: Vec<Survey> = Vec::new();
    let mut blank = std::collections::BTreeSet::new();
    for row in 0..table.len() {
        let year = bounded(table, row, &Column { optional: false, ..YEAR }, 0.0, 9999.0)?.map(|it| it as i32);
        let level = bounded(table, row, &Column { optional: true, ..LEVEL }, 1.0, 6.0)?;
        let biomass = bounded(table, row, &Column { optional: true, ..BIOMASS }, 0.0, 1e18)?;
        let at = years.partition_point(|it| it.0 < year);
        if years.get(at).is_none_or(|it| it.0 != year) {
            years.insert(at, (year, Vec::new()));
        }
        match level.zip(biomass) {
            Some(group) => years[at].1.extend((group.0 > lowest && group.1 > 1e-18).then_some(group)),
            None => drop(blank.insert(table.row_number(row))),
        }
        if row >= MOST_ROWS || years.len() > MOST_YEARS {
            return Err(MethodError::Unsuitable(
                "this method takes at most 20,000 rows and 200 years".into(),
            ));
        }
    }
    let sparse: Vec<i32> =
        years.extract_if(.., |it| it.1.len() < LEAST_GROUPS).filter_map(|it| it.0).collect();
    let needed =
        format!("{LEAST_GROUPS} or more groups with biomass above trophic level {}", readable(lowest));
    if years.is_empty() {
        return Err(MethodError::Unsuitable(format!("a curve needs {needed}")));
    }
    let mut checks: Vec<Check> = left_out(&blank, "trophic level or biomass").into_iter().collect();
    if !sparse.is_empty() {
        checks.push(Check::warning(format!("Left out for lack of {needed}: {}.", some_of(&sparse))));
    }
    if table.column(&BIOMASS.names[..2]).is_none() {
        checks.push(Check::warning(
            "Catches stand in for biomass, so a change of gear or market also moves the curve.",
        ));
    }
    Ok(Box::new(Curves { years, lowest, error: given.number("biomass_error")?, seed: given.seed(), checks }))
}

impl Curves {
    /// The share of the biomass at or below each tenth of a level.
    fn shares(&self, groups: &[(f64, f64)]) -> Vec<(f64, f64)> {
        let below = |level: f64| groups.iter().filter(|it| it.0 <= level + 1e-9).map(|it| it.1).sum::<f64>();
        let (total, tenths) =
            (below(f64::INFINITY), (self.lowest * 10.0 + 1e-6) as u8 + 1..=(TOP * 10.0) as u8);
        tenths.map(|it| f64::from(it) / 10.0).map(|level| (level, below(level) / total)).collect()
    }

    /// The three marks, then the curve's four parameters.
    fn fit(&self, groups: &[(f64, f64)]) -> Vec<f64> {
        let shares = self.shares(groups);
        let squares =
            |shape: &[f64]| shares.iter().map(|it| (sigmoid(shape, it.0) - it.1).powi(2)).sum::<f64>();
        let bounds = [(0.0, 4.5), (0.0, 4.5), (0.0, 0.95), (0.0, TOP.ln())];
        let middle = shares.iter().find(|it| it.1 >= (1.0 + shares[0].1) / 2.0).map_or(TOP, |it| it.0).ln();
        let simplex = Simplex { tolerance: 1e-5, ..Simplex::within(&bounds) };
        let from = |first, second| simplex.minimise(&[first, second, shares[0].1 / 2.0, middle], &squares);
        let (one, other) = (from(2.0, 3.0), from(3.0, 2.0));
        let shape = if one.value <= other.value { one.point } else { other.point };
        let slope = |level: f64| (sigmoid(&shape, level + 1e-4) - sigmoid(&shape, level - 1e-4)) / 2e-4;
        let level = lowest(self.lowest, TOP, &|level| -slope(level));
        [&[slope(level), level, sigmoid(&shape, level)], &shape[..]].concat()
    }

    fn figure(&self, fits: &[Vec<f64>]) -> Figure {
        let mut figure = Figure::new(
            "Cumulative biomass",
            "A steep S is the sign of a lightly fished web. Heavy fishing flattens it and moves it to the left.",
            Axis::new("Trophic level"),
            Axis::new("Share of biomass at or below").percent().including(0.0),
        );
        let last = fits.len() - 1;
        for (at, colour) in
            [(0, Colour::Green), (last, Colour::Blue)].into_iter().skip(usize::from(last == 0))
        {
            let ((year, groups), fit) = (&self.years[at], &fits[at]);
            let line = evenly_spaced(self.lowest, TOP, 80)
                .into_iter()
                .map(|it| (it, sigmoid(&fit[3..], it)))
                .collect();
            let line = if at == last { Shape::Line(line) } else { Shape::DashedLine(line) };
            figure = figure.with("", colour, Shape::Points(self.shares(groups))).with(
                year.map_or("Fitted".into(), |it| it.to_string()),
                colour,
                line,
            );
        }
        figure.with("Inflection", Colour::Black, Shape::VerticalRule(fits[last][1]))
    }
}

impl Work for Curves {
    fn chunks(&self) -> usize {
        self.years.len() + REFITS.0
    }

    fn run(&self, chunk: usize) -> Vec<f64> {
        if let Some((_, groups)) = self.years.get(chunk) {
            return self.fit(groups);
        }
        let mut stream = stream(self.seed, METHOD.key, chunk - self.years.len());
        let refit = |_| {
            let groups = self.years[self.years.len() - 1].1.iter();
            self.fit(&groups.map(|it| (it.0, scattered(it.1, self.error, &mut stream))).collect::<Vec<_>>())
        };
        (0..REFITS.1).flat_map(refit).collect()
    }

    fn finish(&self, parts: &[Vec<f64>]) -> Outcome {
        let (fits, refits) = parts.split_at(self.years.len());
        let (fit, (year, groups), refits) =
            (&fits[fits.len() - 1], &self.years[fits.len() - 1], refits.concat());
        let marks = [0, 1, 2].map(|at| around(fit[at], refits.chunks(fit.len()).map(|it| it[at])));
        let those = |test: &dyn Fn(Interval, f64) -> bool| -> Vec<String> {
            MARKS
                .iter()
                .zip(marks)
                .filter(|(mark, it)| test(*it, mark.2))
                .map(|it| it.0.1.to_lowercase())
                .collect()
        };
        let (below, near) =
            (those(&|it, limit| it.value < limit), those(&|it, limit| (it.low..it.high).contains(&limit)));
        let web = year.map_or("The food web".into(), |it| format!("In {it} the food web"));
        let sentence = match below.len() {
            0 => format!("{web} showed none of the 3 signs of disturbance."),
            count => format!("{web} showed {count} of the 3 signs of disturbance: a low {}.", listed(&below)),
        };
        let mut report = opening(METHOD.title, sentence);
        report.summary.push(format!("The curve's steepness is {}.", likely(marks[0], "")));
        report.summary.extend(
            (!near.is_empty()).then(|| format!("Too near the threshold to tell: {}.", listed(&near))),
        );
        (report.figures, report.checks) = (vec![self.figure(fits)], self.checks.clone());
        let mut columns = vec![("year", "Year")];
        for (at, (key, name, threshold)) in MARKS.into_iter().enumerate() {
            columns.push((key, name));
            report.estimates.push(Estimate::new(
                key,
                &format!("{name} (threshold {threshold})"),
                "",
                marks[at],
            ));
            if fits.len() > 1 {
                let points = self.years.iter().zip(fits).map(|(it, fit)| (it.0.unwrap_or(0).into(), fit[at]));
                let description = "A fall over the years is a sign of disturbance, and a rise of recovery.";
                report.figures.push(
                    Figure::new(name, description, Axis::new("Year").years(), Axis::new(""))
                        .with("", Colour::Blue, Shape::Line(points.collect()))
                        .with("Threshold", Colour::Red, Shape::HorizontalRule(threshold)),
                );
            }
        }
        let row = |(at, fit): (usize, &Vec<f64>)| {
            vec![
                self.years[at].0.map_or(Entry::Missing, Entry::Whole),
                fit[0].into(),
                fit[1].into(),
                fit[2].into(),
            ]
        };
        report.tables.push(ResultTable::new(
            "years",
            "Each curve",
            &columns,
            fits.iter().enumerate().map(row).collect(),
        ));
        let (shares, total) = (self.shares(groups), groups.iter().map(|it| it.1).sum::<f64>());
        let is_step = groups.iter().any(|it| it.1 > total / 2.0) || fit[0] > 4.0;
        if is_step
            || fit[1] < self.lowest + 0.05
            || shares.iter().any(|it| (sigmoid(&fit[3..], it.0) - it.1).abs() > 0.15)
        {
            let doubt = "The biomass does not add up in a smooth S, so do not rely on the three numbers. Finer groups would help.";
            say_first(&mut report, doubt.into());
        }
        report.checks.push(Check::note(
            "The thresholds come from whole seas, and that of steepness is rough (0.50 ± 0.56). A trend in one place, with \
             the same groups each year, says more than one curve.",
        ));
        Outcome { report, ..Outcome::default() }
    }
}
