//! Yield from the size of a water: a straight line between logarithms.

use super::published::{Predictor, RELATION_KEYS, RELATIONS};
use super::{AMOUNT, AREA, CATCH, FAMILY, OWN_AREA, SITES, sites};
use crate::methods::bootstrap::COVERAGE;
use crate::methods::intervals::{finished, likely, mapped, opening};
use crate::methods::{Given, Kind, Method, MethodError, Setting, Work};
use crate::numerics::line::Line;
use crate::numerics::summary::{Interval, evenly_spaced, extent};
use crate::report::numbers::{counted, readable};
use crate::report::{Axis, Check, Colour, Estimate, Figure, Report, Shape};

pub const METHOD: Method = Method {
    key: "yield-from-area",
    title: "Yield from area",
    family: FAMILY,
    purpose: "Gives a rough yield for a lake, river or lagoon from its size, by comparison with others.",
    tables: &[SITES],
    settings: &[
        OWN_AREA,
        Setting::new(
            "water",
            "Kind of water",
            Kind::Choice(&RELATION_KEYS),
            "The published relation to use, without a table of sites.",
        ),
        Setting::new(
            "measure",
            "Other measure",
            AMOUNT,
            "Where the kind of water names one: river length (km), basin (km²), rainfall (mm a year), phosphorus, \
             nitrogen or chlorophyll (µg/l), or zooplankton (dry g/m² a year).",
        ),
    ],
    plan,
};

/// On the scale of logarithms.
type Predict<'a> = &'a dyn Fn(f64) -> Interval;

fn plan(given: &Given) -> Result<Box<dyn Work>, MethodError> {
    let mut report = if given.table(SITES.key).is_ok() { from_sites(given)? } else { from_print(given)? };
    report.checks.push(Check::note("This tells what like waters have yielded. It is for planning, and says nothing of this stock's state."));
    Ok(finished(report))
}

fn from_sites(given: &Given) -> Result<Report, MethodError> {
    let (mut checks, x) = (Vec::new(), given.number("area")?.ln());
    let points: Vec<_> =
        sites(given, &[AREA, CATCH], &mut checks)?.iter().map(|it| (it[0].ln(), it[1].ln())).collect();
    let line =
        Line::fit(points.iter().copied()).filter(|line| line.prediction(x, COVERAGE).high.abs() < 200.0);
    let line = line.ok_or_else(|| {
        MethodError::Unsuitable("a line needs three or more sites that differ well in area".into())
    })?;
    let (least, most) = extent(points.iter().map(|it| it.0));
    let mut report =
        predicted(&|x| line.prediction(x, COVERAGE), x, (least.min(x), most.max(x)), "Area, km²");
    report.summary.push(format!("The line is fitted to your {}.", counted(points.len(), "site")));
    report.figures = report
        .figures
        .drain(..)
        .map(|it| it.with("Sites", Colour::Grey, Shape::Points(points.clone())))
        .collect();
    report.estimates.push(Estimate::new("slope", "Power of area", "", line.slope_interval(COVERAGE)));
    if !(least..=most).contains(&x) {
        checks.push(Check::warning(
            "This water is outside the range of the sites' areas, so the line is extrapolated.",
        ));
    }
    if line.slope_interval(COVERAGE).low < 0.0 {
        checks.push(Check::warning(
            "These sites do not show that catch rises with area. More sites would help.",
        ));
    }
    checks.extend(
        given
            .is_set("water")
            .then(|| Check::note("The kind of water is not used when there is a table of sites.")),
    );
    Ok(Report { checks, ..report })
}

fn from_print(given: &Given) -> Result<Report, MethodError> {
    let relation = RELATIONS.iter().find(|it| it.key == given.text("water")).ok_or_else(|| {
        MethodError::Unsuitable("choose the kind of water (water), or give a table of other sites".into())
    })?;
    let (key, label, log_scale) = match relation.predictor {
        Predictor::Area => ("area", "Area, km²", 0.0),
        Predictor::RiverLength => ("measure", "River length, km", 0.0),
        Predictor::Basin => ("measure", "Drainage basin, km²", 0.0),
        // A kg a hectare is a tenth of a tonne a km².
        Predictor::Other(label) => ("measure", label, (0.1 * given.number("area")?).ln()),
    };
    let (x, line) = (given.number(key)?.ln(), relation.line());
    let predict = |x: f64| {
        let value = relation.a + relation.b * x + log_scale;
        line.map_or(Interval { value, low: value, high: value }, |line| line.prediction(x, COVERAGE))
    };
    let mut report = predicted(&predict, x, (x - 1.5, x + 1.5), label);
    let (sites, correlation) = (counted(relation.sites, "water"), readable(relation.correlation));
    report
        .summary
        .push(format!("The published line comes from {sites}, with a correlation of {correlation}."));
    // The spread of ln x among the waters follows from the slope's error.
    let is_far = |line: Line| {
        (x - line.mean_x).abs() > 2.5 * (line.variance / (line.count - 1.0)).sqrt() / line.slope_error
    };
    match line.map(is_far) {
        Some(true) => report.checks.push(Check::warning(
            "This water is far in size from those behind the line, which is extrapolated.",
        )),
        Some(false) => {}
        None => {
            let doubt = "The published figures allow no interval. Where they do, the truth can be five or more times higher or lower.";
            report.summary.insert(1, doubt.into());
            report.checks.push(Check::warning(doubt));
        }
    }
    if relation.b < 0.0 {
        report.checks.push(Check::warning(
            "As printed, this relation's yield falls as its predictor rises. It rests on few lakes, and may be a misprint.",
        ));
    }
    if matches!(relation.predictor, Predictor::Other(_)) {
        report.checks.push(Check::warning(
            "The published table gives no unit for this relation's yield; kg a hectare is assumed.",
        ));
    }
    Ok(report)
}

fn predicted(predict: Predict, x: f64, (from, to): (f64, f64), label: &str) -> Report {
    let catch = mapped(predict(x), f64::exp);
    let mut report =
        opening(METHOD.title, format!("A water like this yields about {}.", likely(catch, "tonnes a year")));
    report.estimates.push(Estimate::new("yield", "Yield of all species", "t a year", catch));
    let along = evenly_spaced(from, to, 20).into_iter().map(|x| (x, predict(x)));
    let (band, line) = along.map(|(x, it)| ((x, it.low, it.high), (x, it.value))).unzip();
    let description = "The typical yield of such waters, on scales of ratios.";
    let mut figure = Figure::new(
        "Yield and size",
        description,
        Axis::new(label).logarithms(),
        Axis::new("Tonnes a year").logarithms(),
    );
    if catch.low < catch.high {
        figure = figure.with("95% of waters", Colour::Blue, Shape::Band(band));
    }
    let figure = figure.with("Typical", Colour::Blue, Shape::Line(line));
    report.figures.push(figure.with("This water", Colour::Red, Shape::Points(vec![(x, predict(x).value)])));
    report
}
