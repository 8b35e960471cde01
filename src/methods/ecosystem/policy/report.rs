//! The best mix for each aim, side by side.

use super::{AIMS, METHOD, Search, Trial};
use crate::methods::Outcome;
use crate::methods::ecosystem::charts::{Bars, FLOW, change, largest, row};
use crate::methods::intervals::{opening, say_first};
use crate::report::numbers::{counted, listed, percent};
use crate::report::{Axis, Check, Colour, Entry, Estimate, Figure, Report, ResultTable, Shape};

/// Each aim's key, name and mark.
const NAMES: [(&str, &str, &str); AIMS] = [
    ("yield", "Most yield", "Y"),
    ("value", "Most value", "V"),
    ("jobs", "Most jobs", "J"),
    ("structure", "Best structure", "S"),
    ("weighted", "Your weights", "W"),
];
/// Scores this close are the same peak.
const SAME_SCORE: f64 = 0.002;
/// The search holds the least biomass to within this.
const LEEWAY: f64 = 0.005;

struct Policy<'a> {
    efforts: &'a [f64],
    trial: Trial,
    /// The starts that did as well.
    agreeing: usize,
    has_converged: bool,
}

pub fn outcome(search: &Search, parts: &[Vec<f64>]) -> Option<Outcome> {
    let (climbs, curve) = parts.split_at(AIMS * search.starts);
    let mut policies = Vec::new();
    for starts in climbs.chunks(search.starts) {
        let best = &starts[largest(starts.len(), 1, &|at| starts[at][0])[0]];
        let agreeing = || starts.iter().filter(|it| it[0] >= best[0] - SAME_SCORE);
        policies.push(Policy {
            efforts: &best[2..],
            trial: search.try_out(&best[2..])?,
            agreeing: agreeing().count(),
            has_converged: agreeing().any(|it| it[1] == 1.0),
        });
    }
    let (web, chosen) = (&search.model.web, &policies[AIMS - 1]);
    let active = (0..web.fleets.len()).filter(|at| search.is_active(*at));
    let mix: Vec<String> =
        active.map(|at| format!("{} at {:.0}%", web.fleets[at].name, 100.0 * chosen.efforts[at])).collect();
    let mut report = opening(
        METHOD.title,
        format!("For your weights, the best mix has {} of today's effort.", listed(&mix)),
    );
    let [landings, value, jobs, structure] = [0, 1, 2, 3].map(|at| search.gain(&chosen.trial, at));
    let value = match search.scales[1] == search.today.amounts[1] {
        true => change(1.0 + value),
        false => if value < 0.0 { "lower" } else { "no lower" }.into(),
    };
    report.summary.push(format!(
        "Against today's effort over {}, yield is {}, value {value}, jobs {} and ecosystem structure {}.",
        counted(search.years, "year"),
        change(1.0 + landings),
        change(1.0 + jobs),
        change(1.0 + structure)
    ));
    let labels = [
        ("Mean landings", FLOW),
        ("Value less costs", "a km² a year"),
        ("Jobs", ""),
        ("Biomass times lifespan", "t years/km²"),
    ];
    let estimate =
        |at: usize| Estimate::plain(NAMES[at].0, labels[at].0, labels[at].1, chosen.trial.amounts[at]);
    report.estimates = (0..4).map(estimate).collect();
    report.figures = vec![mix_figure(search, chosen), yield_curve(search, &policies, &curve[0])];
    report.tables = vec![
        outcomes(search, &policies),
        efforts(search, &policies),
        starts(search, &climbs[(AIMS - 1) * search.starts..]),
    ];
    doubt(search, chosen, &mut report);
    report.checks.extend(web.checks.clone());
    let mut outcome = Outcome { report, ..Outcome::default() };
    outcome.details.insert("converged".into(), chosen.has_converged.into());
    Some(outcome)
}

fn doubt(search: &Search, chosen: &Policy, report: &mut Report) {
    let (web, least, lowest) = (&search.model.web, search.least_biomass, &chosen.trial.lowest);
    let floor = format!("{} of today's biomass", percent(least));
    if let Some(names) = web.those(&|at, _| lowest[at] < least - LEEWAY) {
        say_first(
            report,
            format!("No mix was found that keeps {names} above {floor}; this one comes closest."),
        );
    } else if let Some(names) = web.those(&|at, it| it.is_living() && lowest[at] < least + LEEWAY) {
        report
            .checks
            .push(Check::warning(format!("This mix takes {names} down to the least allowed, {floor}.")));
    }
    if !chosen.has_converged {
        say_first(report, "The search stopped before it settled, so a better mix may exist.".into());
    }
    let agreement = format!("{} of {} reached this score.", chosen.agreeing, counted(search.starts, "start"));
    report.checks.push(match chosen.agreeing {
        1 => Check::warning(agreement + " Use more starting points."),
        _ => Check::note(agreement),
    });
    let at_top = (0..web.fleets.len())
        .filter(|at| search.is_active(*at) && chosen.efforts[*at] > search.range.1 - 0.01);
    let at_top: Vec<&str> = at_top.map(|at| web.fleets[at].name.as_str()).collect();
    if !at_top.is_empty() {
        let text =
            format!("The effort of {} is at the top of the range, so the range sets it.", listed(&at_top));
        report.checks.push(Check::warning(text));
    }
    report.checks.push(Check::note(
        "The search counts only totals. It may close a fleet that people depend on, or fish out a predator to feed \
         another fleet: raise the low end of the range of effort, or the least biomass, to prevent that.",
    ));
}

fn mix_figure(search: &Search, chosen: &Policy) -> Figure {
    let names: Vec<&str> = search.model.web.fleets.iter().map(|it| it.name.as_str()).collect();
    let x = Axis::new("Effort, against today's").percent().including(0.0);
    let bars = Bars::new("The best mix", "Each fleet's effort for your weights.", x, &names, &|at| {
        chosen.efforts[at]
    });
    bars.with("", Colour::Blue, &|at| (0.0, chosen.efforts[at])).figure.with(
        "Today",
        Colour::Black,
        Shape::VerticalRule(1.0),
    )
}

fn yield_curve(search: &Search, policies: &[Policy], curve: &[f64]) -> Figure {
    let web = &search.model.web;
    let (all, top) =
        (web.sum_catches(&|_, it| it.total()), curve.iter().skip(1).step_by(2).copied().fold(0.0, f64::max));
    let mut marks: Vec<(f64, f64, String)> = Vec::new();
    for (policy, name) in policies.iter().zip(NAMES) {
        let (x, y) =
            (web.sum_catches(&|_, it| it.total() * policy.efforts[it.fleet]) / all, policy.trial.amounts[0]);
        // One mark would hide the other.
        match marks
            .iter_mut()
            .find(|it| (it.0 - x).abs() < 0.03 * search.range.1 && (it.1 - y).abs() < 0.03 * top)
        {
            Some(near) => near.2.push_str(name.2),
            None => marks.push((x, y, name.2.into())),
        }
    }
    let description = "The line scales all fleets together, with no least biomass. The marks are the best mixes for yield (Y), \
                       value (V), jobs (J), structure (S) and your weights (W), with efforts weighted by today's catch.";
    Figure::new(
        "Yield and effort",
        description,
        Axis::new("Effort, against today's").percent(),
        Axis::new(FLOW).including(0.0),
    )
    .with("", Colour::Blue, Shape::Line(curve.chunks(2).map(|it| (it[0], it[1])).collect()))
    .with("Today", Colour::Black, Shape::VerticalRule(1.0))
    .with("", Colour::Orange, Shape::Markers(marks))
}

fn outcomes(search: &Search, policies: &[Policy]) -> ResultTable {
    let entries = |name: &str, trial: &Trial, agreeing: Entry| {
        let worst = largest(trial.lowest.len(), 1, &|at| -trial.lowest[at])[0];
        let group =
            if trial.lowest[worst] < 0.995 { search.model.web.groups[worst].name.as_str() } else { "" };
        [row(name, &trial.amounts), vec![trial.lowest[worst].into(), group.into(), agreeing]].concat()
    };
    let mut rows = vec![entries("Today's effort", &search.today, Entry::Missing)];
    rows.extend(
        policies
            .iter()
            .zip(NAMES)
            .map(|(it, name)| entries(name.1, &it.trial, Entry::Whole(it.agreeing as i32))),
    );
    let columns = [
        ("policy", "Policy"),
        ("yield", "Yield"),
        ("value", "Value"),
        ("jobs", "Jobs"),
        ("structure", "Structure"),
        ("lowest_biomass", "Lowest biomass, against today's"),
        ("lowest_group", "Of"),
        ("agreeing_starts", "Starts that agree"),
    ];
    ResultTable::new("policies", "What each aim gives", &columns, rows)
}

fn efforts(search: &Search, policies: &[Policy]) -> ResultTable {
    let fleets = &search.model.web.fleets;
    let entries =
        |at: usize| row(&fleets[at].name, &policies.iter().map(|it| it.efforts[at]).collect::<Vec<_>>());
    let columns = [&[("fleet", "Fleet")][..], &NAMES.map(|it| (it.0, it.1))].concat();
    ResultTable::new(
        "efforts",
        "Effort for each aim, against today's",
        &columns,
        (0..fleets.len()).map(entries).collect(),
    )
}

fn starts(search: &Search, climbs: &[Vec<f64>]) -> ResultTable {
    let mut rows = Vec::new();
    for (start, climb) in climbs.iter().enumerate() {
        for (fleet, effort) in search.model.web.fleets.iter().zip(&climb[2..]) {
            rows.push(
                [vec![Entry::Whole(start as i32 + 1)], row(&fleet.name, &[*effort, climb[0]])].concat(),
            );
        }
    }
    let columns = [("start", "Start"), ("fleet", "Fleet"), ("effort", "Effort"), ("score", "Score")];
    ResultTable::new("starts", "Where each start ended, for your weights", &columns, rows)
}
