//! The priors as a report and a source.

use super::METHOD;
use super::prior::{Basis, Draw, ENOUGH, Prior};
use crate::decision::Source;
use crate::decision::per_recruit::names::{A0, K, M, W_EXP, W_INF, of_species};
use crate::methods::Outcome;
use crate::methods::biology::Growth;
use crate::methods::bootstrap::COVERAGE;
use crate::numerics::summary::{Interval, evenly_spaced, median};
use crate::report::numbers::{counted, listed, readable};
use crate::report::{Axis, Check, Colour, Entry, Figure, Report, ResultTable, Shape};

const MOST_CURVES: usize = 6;
const MOST_POINTS: usize = 900;

type Drawn<'a> = (Prior<'a>, Vec<Draw>);

pub(super) fn outcome(priors: &[Drawn], lenders: &[&str], temperature: f64) -> Outcome {
    let own = priors.iter().filter(|(prior, _)| !prior.species.growths.is_empty()).count();
    let report = Report {
        title: METHOD.title.into(),
        summary: vec![
            format!(
                "Growth, natural mortality and age at recruitment are ready for {} species, {own} of them with \
                 growth estimates of their own.",
                priors.len()
            ),
            "With a multispecies depletion experiment, they give advice by yield per recruit.".into(),
        ],
        figures: vec![curves(priors)],
        coverage: COVERAGE,
        tables: vec![table(priors)],
        checks: checks(priors, lenders, temperature),
        diagnostics: vec![
            cloud(priors, "Growth", ["Asymptotic length, cm", "Growth rate K, a year"], |growth, _| {
                Some((growth.linf, growth.k))
            }),
            cloud(
                priors,
                "Natural mortality",
                ["Growth rate K, a year", "Mortality M, a year"],
                |growth, m| Some((growth.k, m?)),
            ),
        ],
        ..Report::default()
    };
    Outcome { report, source: Some(source(priors)), ..Outcome::default() }
}

fn source(priors: &[Drawn]) -> Source {
    let named = |draw: &Draw| {
        let known = [(K, draw.growth.k), (M, draw.m), (A0, draw.a0), (W_EXP, draw.w_exp)];
        known.into_iter().chain(draw.w_inf.map(|kg| (W_INF, kg)))
    };
    let (mut parameters, mut values) = (Vec::new(), Vec::new());
    for (prior, draws) in priors {
        parameters.extend(named(&draws[0]).map(|(name, _)| of_species(name, &prior.species.name)));
    }
    for index in 0..priors[0].1.len() {
        values.extend(priors.iter().flat_map(|(_, draws)| named(&draws[index])).map(|(_, value)| value));
    }
    Source::new(METHOD.title, parameters, values)
}

fn table(priors: &[Drawn]) -> ResultTable {
    let row = |(prior, draws): &Drawn| {
        let middle = |value: fn(&Draw) -> f64| Entry::from(median(draws.iter().map(value)));
        let m = Interval::of(draws.iter().map(|draw| draw.m), COVERAGE);
        let basis = match prior.basis {
            Basis::Own => "Its own estimates",
            Basis::Borrowed => "Its own, with the group's smoothing",
            Basis::Stated => "Its own, with a standard spread",
            Basis::Pooled => "The group's estimates",
            Basis::Dependent { .. } => "Its greatest length",
        };
        vec![
            prior.species.name.as_str().into(),
            Entry::Whole(prior.species.growths.len() as i32),
            basis.into(),
            middle(|draw| draw.growth.linf),
            middle(|draw| draw.growth.k),
            m.value.into(),
            m.low.into(),
            m.high.into(),
            middle(|draw| draw.a0),
            middle(|draw| draw.w_inf.unwrap_or(f64::NAN)),
        ]
    };
    let columns = [
        ("species", "Species"),
        ("estimates", "Estimates"),
        ("basis", "Growth from"),
        ("linf", "L∞, cm"),
        (K, "K"),
        (M, "M"),
        ("m_low", "M, low"),
        ("m_high", "M, high"),
        (A0, "Age at recruitment"),
        (W_INF, "W∞, kg"),
    ];
    ResultTable::new("species", "Each species' middle values", &columns, priors.iter().map(row).collect())
}

fn checks(priors: &[Drawn], lenders: &[&str], temperature: f64) -> Vec<Check> {
    let those = |holds: fn(&Prior) -> bool| -> Vec<&str> {
        priors.iter().filter(|it| holds(&it.0)).map(|it| it.0.species.name.as_str()).collect()
    };
    let warning = |names: Vec<&str>, text: &str| {
        (!names.is_empty()).then(|| Check::warning(format!("{text}: {}.", listed(&names))))
    };
    let note = |names: Vec<&str>, text: &str| {
        (!names.is_empty()).then(|| Check::note(format!("{text}: {}.", listed(&names))))
    };
    let checks = [
        warning(
            lenders.into(),
            "With no length at recruitment these get no prior, and only lend their estimates",
        ),
        warning(
            those(|it| it.basis == Basis::Dependent { is_extrapolated: true }),
            "Growth is predicted from species that are all much larger or much smaller, for",
        ),
        warning(
            those(|it| it.weights.is_empty()),
            "With no length-weight relation, the exponent is drawn from 2.5 to 3.5 and no quota can be set, for",
        ),
        note(
            those(|it| it.species.weights.is_empty() && !it.weights.is_empty()),
            "The group's length-weight relations stand in for",
        ),
        note(
            those(|it| it.basis == Basis::Stated),
            &format!(
                "With under {} in the group, a standard spread is used for",
                counted(ENOUGH, "estimate")
            ),
        ),
        note(
            those(|it| {
                let Prior { species, .. } = it;
                let lacks_one = species.growths.is_empty() || species.growths.iter().any(|it| it.1.is_none());
                species.mortalities.is_empty() && lacks_one
            }),
            &format!(
                "Where none is published, natural mortality is from Pauly's equation at {} °C, which can be out \
                 by a factor of three and is for fish only",
                readable(temperature)
            ),
        ),
    ];
    checks.into_iter().flatten().collect()
}

fn curves(priors: &[Drawn]) -> Figure {
    let shown = &priors[..priors.len().min(MOST_CURVES)];
    let middle = |(_, draws): &Drawn| Growth {
        linf: median(draws.iter().map(|draw| draw.growth.linf)),
        k: median(draws.iter().map(|draw| draw.growth.k)),
    };
    let oldest = shown.iter().map(|it| 2.5 / middle(it).k).fold(0.0, f64::max);
    let description = match shown.len() < priors.len() {
        true => format!("The middle growth curves of the first {MOST_CURVES} species."),
        false => "Each species' middle growth curve.".into(),
    };
    let figure = Figure::new("Growth", description, Axis::new("Age, years"), Axis::new("Length, cm"));
    shown.iter().enumerate().fold(figure, |figure, (index, drawn)| {
        let growth = middle(drawn);
        let curve = evenly_spaced(0.0, oldest, 40).into_iter().map(|age| (age, growth.length_at(age)));
        figure.with_line(&drawn.0.species.name, index, curve.collect())
    })
}

fn cloud(
    priors: &[Drawn],
    title: &str,
    [x, y]: [&str; 2],
    place: fn(Growth, Option<f64>) -> Option<(f64, f64)>,
) -> Figure {
    let at = |(growth, m): (Growth, Option<f64>)| place(growth, m).map(|(x, y)| (x.ln(), y.ln()));
    let drawn = priors.iter().flat_map(|(_, draws)| draws.iter().take(MOST_POINTS / priors.len()));
    let published = priors.iter().flat_map(|(prior, _)| &prior.species.growths).take(MOST_POINTS);
    Figure::new(
        format!("{title}: draws and published estimates"),
        "The draws should cover the estimates. Look into any estimate that lies far from the rest.",
        Axis::new(x).logarithms(),
        Axis::new(y).logarithms(),
    )
    .with("Draws", Colour::Blue, Shape::Points(drawn.filter_map(|it| at((it.growth, Some(it.m)))).collect()))
    .with("Published", Colour::Orange, Shape::Points(published.copied().filter_map(at).collect()))
}
