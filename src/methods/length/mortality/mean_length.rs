//! Total mortality from the mean length of the fish that the gear catches fully.

use super::equations::{beverton_holt_z, lengths_from};
use super::{GROWTH_AS_KNOWN, OPTIONAL_M, add_mortalities};
use crate::methods::intervals::{NORMAL_REACH, finished, likely, mapped, opening, say_first};
use crate::methods::length::FAMILY;
use crate::methods::length::data::{Frequencies, Sample, added, bars, class_below, peak};
use crate::methods::length::settings::{
    BIN_WIDTH, K, LENGTHS, LENGTHS_ARE, LINF, M_ERROR, SAMPLE_SIZE, SIZE, SPECIES, TABLE_UNIT, YEARS,
};
use crate::methods::{Given, Method, MethodError, Setting, Work};
use crate::numerics::summary::Interval;
use crate::report::numbers::{readable, significant};
use crate::report::{Axis, Check, Colour, Entry, Estimate, Figure, ResultTable, Shape};

pub const METHOD: Method = Method {
    key: "beverton-holt-z",
    title: "Mortality from mean length",
    family: FAMILY,
    purpose: "Tells each year's total mortality from the mean length in the catch, by Beverton and Holt's formula.",
    tables: &[LENGTHS],
    settings: &[
        LINF,
        K,
        Setting::new(
            "lprime",
            "Length of full capture L′",
            SIZE,
            "A class's lower edge. Left empty, just past the commonest length.",
        ),
        OPTIONAL_M,
        M_ERROR,
        SPECIES,
        YEARS,
        BIN_WIDTH,
        LENGTHS_ARE,
        TABLE_UNIT,
        SAMPLE_SIZE,
    ],
    plan,
};

/// The first class that is fully caught.
fn first_class(given: &Given, data: &Frequencies) -> usize {
    let (pooled, classes) = (added(&data.samples), data.classes);
    match given.optional_number("lprime") {
        Some(length) => ((length - classes.start) / classes.width - 0.25).ceil().max(0.0) as usize,
        // A table that starts at its peak has been cut there already.
        None => peak(&pooled) + usize::from(peak(&pooled) > class_below(&pooled, 0.0)),
    }
}

fn plan(given: &Given) -> Result<Box<dyn Work>, MethodError> {
    let (mut data, growth) = Frequencies::with_growth(given)?;
    let (years, first, classes) = (data.by_year(), first_class(given, &data), data.classes);
    let (sizes, lprime) = (data.sizes(given, &years), classes.lower(first));
    // Each year's mean length and Z.
    let estimate = |(year, size): (&Sample, f64)| {
        let (value, spread) = lengths_from(&classes, &year.counts, first).filter(|it| it.0 < growth.linf)?;
        let reach =
            NORMAL_REACH * spread / (size * year.counts[first..].iter().sum::<f64>() / year.total()).sqrt();
        let low = (value - reach).max(lprime + classes.width / 4.0);
        let mean = Interval { value, low, high: (value + reach).min(growth.linf) };
        Some((mean, mapped(mean, |mean| beverton_holt_z(growth, mean, lprime))))
    };
    let all: Vec<Option<(Interval, Interval)>> = years.iter().zip(sizes).map(estimate).collect();
    let (last, edge) = (&years[years.len() - 1], significant(lprime, 5));
    let mut report =
        opening(METHOD.title, format!("Fish are taken to be fully caught from a length of {edge}."));
    report.checks = data.checks;
    let lengths = Figure::new(
        format!("Lengths in {}", last.when.label()),
        "The faster fish die, the nearer their mean length lies to the length of full capture.",
        Axis::new("Length"),
        Axis::new("Count").including(0.0),
    )
    .with("Measured", Colour::Blue, bars(&classes, &last.counts))
    .with("Full capture", Colour::Black, Shape::VerticalRule(lprime));
    report.figures.extend(trend(&years, &all));
    if let Some((mean, z)) = all[all.len() - 1] {
        report
            .summary
            .insert(0, format!("In {} total mortality was {}.", last.when.label(), likely(z, "a year")));
        add_mortalities(&mut report, given, z)?;
        report.estimates.push(Estimate::new("mean_length", "Mean length of fully caught fish", "", mean));
        report.figures.push(lengths.with("Their mean", Colour::Red, Shape::VerticalRule(mean.value)));
        if mean.value - lprime < 1.5 * classes.width {
            report
                .checks
                .push(Check::warning("The classes are wide for so steep a fall, which makes Z too low."));
        }
    } else {
        let cause =
            format!("it needs fish longer than {edge} whose mean is below L∞, {}", readable(growth.linf));
        say_first(
            &mut report,
            format!("These data cannot tell mortality in {}: {cause}.", last.when.label()),
        );
        report.figures.push(lengths);
    }
    report.checks.push(Check::note(GROWTH_AS_KNOWN));
    let row = |(year, it): (&Sample, &Option<(Interval, Interval)>)| {
        let numbers = it.map_or([f64::NAN; 4], |(mean, z)| [mean.value, z.value, z.low, z.high]);
        [year.year_entry()].into_iter().chain(numbers.map(Entry::from)).collect()
    };
    let columns =
        [("year", "Year"), ("mean_length", "Mean length"), ("z", "Z"), ("z_low", "Low"), ("z_high", "High")];
    report.tables.push(ResultTable::new(
        "years",
        "Each year on its own",
        &columns,
        years.iter().zip(&all).map(row).collect(),
    ));
    Ok(finished(report))
}

fn trend(years: &[Sample], all: &[Option<(Interval, Interval)>]) -> Option<Figure> {
    let dated =
        years.iter().zip(all).filter_map(|(year, it)| Some((f64::from(year.when.year?), it.as_ref()?.1)));
    let (band, points): (Vec<_>, Vec<_>) =
        dated.map(|(year, z)| ((year, z.low, z.high), (year, z.value))).unzip();
    let description = "Each year's total mortality. It lags a change in fishing by some years.";
    (points.len() > 1).then(|| {
        Figure::new(
            "Total mortality",
            description,
            Axis::new("Year").years(),
            Axis::new("Z, a year").including(0.0),
        )
        .with("95% interval", Colour::Blue, Shape::Band(band))
        .with("Estimate", Colour::Blue, Shape::Points(points))
    })
}
