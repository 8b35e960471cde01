//! Figures and numbers that the family's reports share.

use super::dynamics::Course;
use crate::numerics::multivariate::descending;
use crate::report::numbers::{readable, shortened};
use crate::report::{Axis, Colour, Entry, Figure, Shape};

pub const FLOW: &str = "t/km² a year";
pub const LONGEST_NAME: usize = 21;
const MOST_BARS: usize = 12;
const MOST_LINES: usize = 6;

pub fn row(name: &str, numbers: &[f64]) -> Vec<Entry> {
    std::iter::once(name.into()).chain(numbers.iter().map(|it| Entry::from(*it))).collect()
}

/// The positions of the `most` largest scores, largest first.
pub fn largest(count: usize, most: usize, score: &dyn Fn(usize) -> f64) -> Vec<usize> {
    // Adding zero makes a tie of -0 and 0.
    let mut order = descending(&(0..count).map(|at| score(at) + 0.0).collect::<Vec<_>>());
    order.truncate(most);
    order
}

/// `12% higher`, `0.4% lower`, `about the same`.
pub fn change(ratio: f64) -> String {
    let (size, way) = (100.0 * (ratio - 1.0).abs(), if ratio > 1.0 { "higher" } else { "lower" });
    match size {
        ..0.05 => "about the same".into(),
        ..1.0 => format!("{size:.1}% {way}"),
        ..200.0 => format!("{size:.0}% {way}"),
        _ => format!("{} times as high", readable(ratio)),
    }
}

/// 1 where there was nothing before.
pub fn ratio(after: f64, before: f64) -> f64 {
    if before > 0.0 { after / before } else { 1.0 }
}

/// Bars that lie on their side, for some of many named things.
pub struct Bars {
    /// From the bottom up.
    shown: Vec<usize>,
    pub figure: Figure,
}

impl Bars {
    pub fn new(title: &str, description: &str, x: Axis, names: &[&str], size: &dyn Fn(usize) -> f64) -> Self {
        let mut shown = largest(names.len(), MOST_BARS, size);
        shown.reverse();
        let y = Axis::new("")
            .named(shown.iter().map(|at| shortened(names[*at], LONGEST_NAME)).collect::<Vec<_>>());
        let cut = if names.len() > MOST_BARS {
            format!(" The {MOST_BARS} longest bars are shown.")
        } else {
            String::new()
        };
        Self { shown, figure: Figure::new(title, format!("{description}{cut}"), x, y) }
    }

    /// `span` gives where a thing's bar starts and ends.
    pub fn with(mut self, label: &str, colour: Colour, span: &dyn Fn(usize) -> (f64, f64)) -> Self {
        let spans = self.shown.iter().map(|at| span(*at)).enumerate().filter(|(_, (from, to))| from != to);
        let bars: Vec<_> =
            spans.map(|(y, (from, to))| [(from, y as f64 - 0.38), (to, y as f64 + 0.38)]).collect();
        if !bars.is_empty() {
            self.figure = self.figure.with(label, colour, Shape::Bars(bars));
        }
        self
    }
}

/// `ratios` are of each group's biomass to that which it is compared with.
pub fn winners_and_losers(course: &Course, description: &str, ratios: &[f64]) -> Figure {
    let groups = course.web().groups.iter().zip(ratios).filter(|it| it.0.is_living());
    let (names, changes): (Vec<&str>, Vec<f64>) =
        groups.map(|(it, ratio)| (it.name.as_str(), ratio - 1.0)).unzip();
    let x = Axis::new("Change in biomass").percent().including(-0.05).including(0.05);
    let size = |at: usize| (changes[at].abs() * 1e5).round();
    let bars = Bars::new("Winners and losers", description, x, &names, &size)
        .with("", Colour::Blue, &|at| (0.0, changes[at].max(0.0)))
        .with("", Colour::Red, &|at| (0.0, changes[at].min(0.0)));
    bars.figure.with("", Colour::Grey, Shape::VerticalRule(0.0))
}

pub fn biomass_over_time(course: &Course) -> Figure {
    let groups = &course.web().groups;
    let reach = |at: usize| match groups[at].is_living() {
        true => (0..course.years()).fold(0.0, |most, year| (course.biomass(year)[at] - 1.0).abs().max(most)),
        false => -1.0,
    };
    let description = "The groups that change most, as a share of their biomass at the start.";
    let y = Axis::new("Biomass").percent().including(0.9).including(1.1);
    let mut figure = Figure::new("Biomass over time", description, Axis::new("Year").years(), y);
    for (index, at) in
        largest(groups.len(), MOST_LINES, &|at| (reach(at) * 1e5).round()).into_iter().enumerate()
    {
        figure = figure.with_line(
            shortened(&groups[at].name, LONGEST_NAME),
            index,
            course.line(1.0, &|year| course.biomass(year)[at]),
        );
    }
    figure
}

pub fn landings_over_time(course: &Course) -> Figure {
    let web = course.web();
    let at_start = |fleet: usize| web.of_fleet(fleet, &|_, it| it.landings);
    let description =
        "Each year's landings, in all and by the largest fleets. The first point is the web's own year.";
    let y = Axis::new(FLOW).including(0.0);
    let total = course.line(web.sum_catches(&|_, it| it.landings), &|year| course.landings(year));
    let mut figure = Figure::new("Landings over time", description, Axis::new("Year").years(), y).with(
        "All fleets",
        Colour::Blue,
        Shape::Line(total),
    );
    // A lone fleet's line would hide the total's.
    let most = if web.fleets.len() > 1 { MOST_LINES } else { 0 };
    for (index, fleet) in largest(web.fleets.len(), most, &at_start).into_iter().enumerate() {
        let line = course.line(at_start(fleet), &|year| course.of_fleet(year, fleet, |it| it.landings));
        figure = figure.with_line(shortened(&web.fleets[fleet].name, LONGEST_NAME), index, line);
    }
    figure
}
