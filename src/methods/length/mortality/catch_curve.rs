//! Catch curves: total mortality from how fast the catch falls with age.

use super::equations::{Point, age_points, catch_curve, descending_limb, length_points};
use super::{GROWTH_AS_KNOWN, OPTIONAL_M, add_mortalities};
use crate::methods::bootstrap::COVERAGE;
use crate::methods::intervals::{finished, likely, mapped, opening, say_first};
use crate::methods::length::FAMILY;
use crate::methods::length::data::{Frequencies, Sample};
use crate::methods::length::settings::{
    AGES, BIN_WIDTH, K, LENGTHS, LENGTHS_ARE, LINF, M_ERROR, SPECIES, TABLE_UNIT, YEARS,
};
use crate::methods::{Given, Kind, Method, MethodError, Setting, Work};
use crate::numerics::line::Line;
use crate::report::numbers::significant;
use crate::report::{Axis, Check, Colour, Entry, Figure, ResultTable, Shape};

const PLACE: Kind = Kind::Number(0.0, 10_000.0);
/// Nearer than this to the asymptote, a length says little of age.
const OLDEST_SHARE: f64 = 0.95;

pub const BY_LENGTH: Method = Method {
    key: "catch-curve",
    title: "Catch curve from lengths",
    family: FAMILY,
    purpose: "Tells total mortality from how fast the catch falls off with length, given the fish's growth.",
    tables: &[LENGTHS],
    settings: &[
        LINF,
        K,
        Setting::new(
            "first",
            "First class",
            PLACE,
            "Its midpoint. Left empty, the class after the curve's peak.",
        ),
        Setting::new(
            "last",
            "Last class",
            PLACE,
            "Its midpoint. Left empty, the last before a gap or 95% of L∞.",
        ),
        OPTIONAL_M,
        M_ERROR,
        SPECIES,
        YEARS,
        BIN_WIDTH,
        LENGTHS_ARE,
        TABLE_UNIT,
    ],
    plan: by_length,
};

pub const BY_AGE: Method = Method {
    key: "age-catch-curve",
    title: "Catch curve from ages",
    family: FAMILY,
    purpose: "Tells total mortality from how fast the catch falls off with age.",
    tables: &[AGES],
    settings: &[
        Setting::new("first", "First age", PLACE, "Left empty, the age after the commonest."),
        Setting::new("last", "Last age", PLACE, "Left empty, the last before a gap. Leave out a plus group."),
        OPTIONAL_M,
        M_ERROR,
        SPECIES,
        YEARS,
    ],
    plan: by_age,
};

struct Curve<'a> {
    title: &'a str,
    data: &'a Frequencies,
    /// A class as the user knows it: its key and heading, and the value for the first class.
    place: (&'a str, &'a str, f64),
    points: &'a dyn Fn(&[f64]) -> Vec<Point>,
    /// Classes beyond this are used only when asked for.
    last_usual: f64,
}

fn by_length(given: &Given) -> Result<Box<dyn Work>, MethodError> {
    let (mut data, growth) = Frequencies::with_growth(given)?;
    data.checks.push(Check::note(GROWTH_AS_KNOWN));
    let curve = Curve {
        title: BY_LENGTH.title,
        data: &data,
        place: ("length_mid", "Length", data.classes.middle(0)),
        points: &|counts| length_points(&data.classes, counts, growth),
        last_usual: OLDEST_SHARE * growth.linf,
    };
    curve.report(given)
}

fn by_age(given: &Given) -> Result<Box<dyn Work>, MethodError> {
    let data = Frequencies::of_ages(given)?;
    let first = data.classes.start;
    let points = &|counts: &[f64]| age_points(first, counts);
    Curve {
        title: BY_AGE.title,
        data: &data,
        place: ("age", "Age", first),
        points,
        last_usual: f64::INFINITY,
    }
    .report(given)
}

impl Curve<'_> {
    fn place(&self, class: usize) -> f64 {
        self.place.2 + self.data.classes.width * class as f64
    }

    fn limb(&self, given: &Given, points: &[Point]) -> Option<(usize, usize)> {
        let usual =
            descending_limb(&points[..points.partition_point(|it| self.place(it.class) <= self.last_usual)]);
        let slack = 0.01 * self.data.classes.width;
        let first = match given.optional_number("first") {
            Some(first) => points.iter().find(|it| self.place(it.class) >= first - slack)?.class,
            None => usual?.0,
        };
        let last = match given.optional_number("last") {
            Some(last) => points.iter().rfind(|it| self.place(it.class) <= last + slack)?.class,
            None => usual?.1,
        };
        Some((first, last))
    }

    fn report(&self, given: &Given) -> Result<Box<dyn Work>, MethodError> {
        let mut checks = self.data.checks.clone();
        let points = (self.points)(&self.data.pooled(&mut checks));
        let Some((limb, line)) =
            self.limb(given, &points).and_then(|it| Some((it, catch_curve(&points, it)?)))
        else {
            return Err(MethodError::Unsuitable(
                "a catch curve needs three or more classes with fish on its falling side, between the first and \
                 the last; measure more fish, or set those two (first, last)"
                    .into(),
            ));
        };
        let z = mapped(line.slope_interval(COVERAGE), |slope| -slope);
        let [first, last] = [limb.0, limb.1].map(|class| significant(self.place(class), 5));
        let used = format!("The line is fitted from {} {first} to {last}.", self.place.1.to_lowercase());
        let mut report = opening(self.title, used);
        report.checks = checks;
        if z.value > 0.0 {
            report.summary.insert(0, format!("Total mortality is {}.", likely(z, "a year")));
            add_mortalities(&mut report, given, z)?;
        } else {
            say_first(
                &mut report,
                "These data cannot tell mortality: the catch does not fall with age.".into(),
            );
        }
        if z.low < 0.0 || line.count < 5.0 {
            report
                .checks
                .push(Check::warning("The line rests on few or scattered points, so Z is poorly known."));
        }
        if (line.count as usize) <= limb.1 - limb.0 {
            report
                .checks
                .push(Check::warning("Empty classes within the line were left out, which makes Z too low."));
        }
        if !given.is_set("first") || !given.is_set("last") {
            report.checks.push(Check::note(
                "The classes were chosen by rule. See that they lie on the straight part.",
            ));
        }
        let is_used = |point: &Point| (limb.0..=limb.1).contains(&point.class);
        report.figures.push(self.figure(&points, &is_used, &line));
        report.tables.extend(self.years(limb));
        let row = |it: &Point| {
            vec![
                self.place(it.class).into(),
                it.age.into(),
                it.log_catch.into(),
                if is_used(it) { "yes" } else { "no" }.into(),
            ]
        };
        let columns = [
            (self.place.0, self.place.1),
            ("relative_age", "Relative age"),
            ("log_catch", "ln(catch a year of age)"),
            ("used", "Used"),
        ];
        report.tables.push(ResultTable::new(
            "points",
            "The curve's points",
            &columns,
            points.iter().map(row).collect(),
        ));
        Ok(finished(report))
    }

    fn years(&self, limb: (usize, usize)) -> Option<ResultTable> {
        let row = |year: &Sample| {
            let slope =
                catch_curve(&(self.points)(&year.counts), limb).map(|line| line.slope_interval(COVERAGE));
            let z = [slope.map(|it| -it.value), slope.map(|it| -it.high), slope.map(|it| -it.low)];
            [year.year_entry()].into_iter().chain(z.map(Entry::from)).collect()
        };
        let rows: Vec<_> = self.data.by_year().iter().map(row).collect();
        let columns = [("year", "Year"), ("z", "Z"), ("z_low", "Low"), ("z_high", "High")];
        (rows.len() > 1).then(|| ResultTable::new("years", "Each year on its own", &columns, rows))
    }

    fn figure(&self, points: &[Point], is_used: &dyn Fn(&Point) -> bool, line: &Line) -> Figure {
        let those = |used: bool| -> Vec<_> {
            points.iter().filter(|it| is_used(it) == used).map(|it| (it.age, it.log_catch)).collect()
        };
        let age = if self.last_usual.is_finite() { "Age from length, years" } else { "Age, years" };
        Figure::new(
            "The catch curve",
            "The steeper the line, the faster fish die. The young are left out, as the gear does not catch them all.",
            Axis::new(age),
            Axis::new("Catch for each year of age").logarithms(),
        )
        .with("Used", Colour::Blue, Shape::Points(those(true)))
        .with("Left out", Colour::Grey, Shape::Points(those(false)))
        .with("Fitted", Colour::Red, Shape::Line(those(true).iter().map(|it| (it.0, line.at(it.0))).collect()))
    }
}
