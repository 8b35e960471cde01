//! Natural mortality from growth, by relations found across many stocks.

use crate::decision::per_recruit::names;
use crate::methods::biology::{Growth, PAULY_ERROR, pauly_mortality, ralston_mortality};
use crate::methods::intervals::{DRAWS, NORMAL_REACH, likely, opening, scattered};
use crate::methods::length::FAMILY;
use crate::methods::length::settings::{K, LINF, SOURCE_SPECIES, growth, species_source};
use crate::methods::{Finished, Given, Kind, Method, MethodError, Outcome, Setting, Work};
use crate::numerics::random::stream;
use crate::numerics::summary::{Interval, evenly_spaced};
use crate::report::{Axis, Check, Colour, Estimate, Figure, Shape};

pub const METHOD: Method = Method {
    key: "natural-mortality",
    title: "Natural mortality from growth",
    family: FAMILY,
    purpose: "Gives a rough natural mortality from the fish's growth, by Pauly's and Ralston's equations.",
    tables: &[],
    settings: &[
        LINF.unit("cm"),
        K,
        Setting::new(
            "temperature",
            "Water temperature",
            Kind::Number(3.0, 35.0),
            "The yearly mean where the fish live.",
        )
        .unit("°C")
        .example("27"),
        Setting::new(
            "equation",
            "Equation",
            Kind::Choice(&["pauly", "ralston"]),
            "Ralston's is for snappers and groupers.",
        )
        .default("pauly"),
        SOURCE_SPECIES,
    ],
    plan,
};

fn plan(given: &Given) -> Result<Box<dyn Work>, MethodError> {
    let (growth, temperature) = (growth(given)?, given.number("temperature")?);
    let pauly = |k| pauly_mortality(Growth { k, ..growth }, temperature);
    let reach = (NORMAL_REACH * PAULY_ERROR).exp();
    let interval = |value: f64| Interval { value, low: value / reach, high: value * reach };
    let both = [("Pauly", interval(pauly(growth.k))), ("Ralston", interval(ralston_mortality(growth.k)))];
    let (name, m) = both[usize::from(given.text("equation") == "ralston")];
    let mut report =
        opening(METHOD.title, format!("By {name}'s equation, natural mortality is {}.", likely(m, "a year")));
    report.estimates = vec![
        Estimate::new("m", "Natural mortality M", "a year", m),
        Estimate::new("m_pauly", "By Pauly's equation", "a year", both[0].1),
        Estimate::new("m_ralston", "By Ralston's equation", "a year", both[1].1),
    ];
    let rates = evenly_spaced(growth.k / 2.0, growth.k * 2.0, 20);
    let line = |m: &dyn Fn(f64) -> f64| Shape::Line(rates.iter().map(|k| (*k, m(*k))).collect());
    let band = rates.iter().map(|k| (*k, pauly(*k) / reach, pauly(*k) * reach)).collect();
    let description =
        "What each equation gives at other growth rates, with the scatter of real stocks about Pauly's.";
    report.figures.push(
        Figure::new(
            "Mortality and growth",
            description,
            Axis::new("Growth rate K, a year"),
            Axis::new("M, a year").including(0.0),
        )
        .with("95% of stocks", Colour::Blue, Shape::Band(band))
        .with("Pauly", Colour::Blue, line(&pauly))
        .with("Ralston", Colour::Orange, line(&ralston_mortality))
        .with("This stock", Colour::Black, Shape::VerticalRule(growth.k)),
    );
    if growth.linf > 250.0 {
        report
            .checks
            .push(Check::warning("Few fish grow so long. Is L∞ in cm? Pauly's equation needs it so."));
    }
    report.checks.extend([
        Check::note(
            "Both intervals use the scatter about Pauly's equation; Ralston's is given none of its own here.",
        ),
        Check::note(
            "Life-history priors use Pauly's equation too. Do not make both a source for one species.",
        ),
    ]);
    let mut stream = stream(given.seed(), METHOD.key, 0);
    let draws = (0..DRAWS).map(|_| scattered(m.value, PAULY_ERROR, &mut stream)).collect();
    let source = species_source(METHOD.title, given.text("species"), &[names::M], draws, &mut report.checks);
    Ok(Box::new(Finished(Outcome { report, source, ..Outcome::default() })))
}
