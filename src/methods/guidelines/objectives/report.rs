//! The weights, and where the ways of asking disagree (after Pestal 2004, tables 2 and 5).

use super::weights::rank;
use super::{Hierarchy, METHOD, Scope, Way, Weighed, figures};
use crate::methods::intervals::opening;
use crate::numerics::summary::extent;
use crate::report::numbers::{counted, listed};
use crate::report::{Check, Entry, Report, ResultTable};

/// Beyond this, reversals are only counted.
const MOST_NAMED: usize = 8;

/// A row's position in the panel of this scope that holds it, with that panel's weights.
fn placed(weighed: &[Weighed], scope: Scope, way: Way, row: usize) -> Option<(usize, Option<&[f64]>)> {
    let mut panels = weighed.iter().filter(|it| it.panel.scope == scope);
    panels.find_map(|it| {
        Some((it.panel.rows.iter().position(|own| *own == row)?, it.weights[way as usize].as_deref()))
    })
}

fn rank_of(weighed: &[Weighed], scope: Scope, way: Way, row: usize) -> Option<usize> {
    let (at, weights) = placed(weighed, scope, way, row)?;
    Some(rank(weights?, at))
}

pub(super) fn of(hierarchy: &Hierarchy, weighed: &[Weighed], checks: Vec<Check>) -> Report {
    // An objective's share of the whole is the product of the shares above it. An only part takes all.
    let overall = |way: Way, row: usize| -> Option<f64> {
        let share =
            |row| placed(weighed, Scope::Within, way, row).map_or(Some(1.0), |(at, it)| Some(it?[at]));
        hierarchy.ancestry(row).map(share).product()
    };
    let mut report = Report { checks, ..opening(METHOD.title, headline(hierarchy, weighed)) };
    let row = |at: usize| {
        let it = &hierarchy.0[at];
        let mut row = vec![
            it.name.as_str().into(),
            it.parent.map_or(Entry::Missing, |it| hierarchy.0[it].name.as_str().into()),
        ];
        row.extend(
            Way::ALL.map(|way| rank_of(weighed, Scope::Within, way, at).map_or(Entry::Missing, Entry::count)),
        );
        row.extend(Way::ALL.map(|way| Entry::from(overall(way, at))));
        row
    };
    let columns = [
        ("objective", "Objective"),
        ("parent", "Part of"),
        ("list_rank", "Rank by list"),
        ("swing_rank", "Rank by swings"),
        ("box_rank", "Rank by boxes"),
        ("list_weight", "Weight by list"),
        ("swing_weight", "Weight by swings"),
        ("box_weight", "Weight by boxes"),
    ];
    let weights = ResultTable::new(
        "weights",
        "Ranks and weights",
        &columns,
        hierarchy.outline(None).into_iter().map(row).collect(),
    );
    let (agreement, utilities) = (agreement(hierarchy, weighed, &mut report), utilities(hierarchy, weighed));
    report.tables = vec![weights, agreement, across(weighed), ranges(hierarchy, &utilities)];
    report.tables.retain(|table| !table.rows.is_empty());
    report
        .figures
        .extend(figures::weights(hierarchy, &overall).into_iter().chain(figures::outline(hierarchy)));
    report.figures.extend(
        hierarchy.0.iter().zip(&utilities).filter_map(|(it, own)| figures::utility(it, own.as_ref()?)),
    );

    let mut note = |lacks: &dyn Fn(usize) -> bool, what: &str| {
        let names: Vec<String> =
            hierarchy.finest().into_iter().filter(|at| lacks(*at)).map(|at| quoted(hierarchy, at)).collect();
        report.checks.extend((!names.is_empty()).then(|| Check::note(format!("{what} {}.", listed(&names)))));
    };
    note(&|at| hierarchy.0[at].attribute.is_empty(), "Nothing is yet measured for");
    note(
        &|at| !hierarchy.0[at].attribute.is_empty() && hierarchy.0[at].ranges.is_empty(),
        "There are no ranges yet for",
    );
    report.checks.push(Check::note("Ranks become weights by a fixed rule, which is steep. Points and boxes show the distances that were meant."));
    report
}

fn quoted(hierarchy: &Hierarchy, at: usize) -> String {
    format!("\"{}\"", hierarchy.0[at].name)
}

fn headline(hierarchy: &Hierarchy, weighed: &[Weighed]) -> String {
    let (mut firsts, mut verdicts) = (Vec::new(), Vec::new());
    if let Some(top) = weighed.iter().find(|it| it.panel.scope == Scope::Within) {
        for (way, weights) in
            Way::ALL.iter().zip(&top.weights).filter_map(|(way, it)| Some((way, it.as_ref()?)))
        {
            let best = (0..weights.len()).filter(|at| rank(weights, *at) == 1);
            let names = listed(&best.map(|at| quoted(hierarchy, top.panel.rows[at])).collect::<Vec<_>>());
            verdicts.push(way.name().to_lowercase());
            firsts.push(names);
        }
    }
    match firsts.first() {
        None => format!(
            "{} set out, and the main ones are not yet weighted.",
            counted(hierarchy.0.len(), "objective")
        ),
        Some(first) if firsts.iter().all(|it| it == first) => {
            format!("What matters most, by {}, is {first}.", listed(&verdicts))
        }
        Some(_) => {
            let each: Vec<String> =
                firsts.iter().zip(&verdicts).map(|(first, way)| format!("{first} by {way}")).collect();
            format!("What matters most depends on how it is asked: {}.", each.join("; "))
        }
    }
}

/// Compares each two rankings over the pairs of objectives that share a parent.
fn agreement(hierarchy: &Hierarchy, weighed: &[Weighed], report: &mut Report) -> ResultTable {
    let [list, swing, boxes] = Way::ALL.map(|way| (way, Scope::Within));
    let across = |way| (way, Scope::Across);
    let name = |(way, scope): (Way, Scope)| {
        format!("{}{}", way.name(), if scope == Scope::Across { " across branches" } else { "" })
    };
    let (mut rows, mut reversed, count) = (Vec::new(), Vec::new(), hierarchy.0.len());
    for (first, second) in [
        (list, swing),
        (list, boxes),
        (swing, boxes),
        (swing, across(Way::Swing)),
        (boxes, across(Way::Boxes)),
    ] {
        let ranks = |at: usize| {
            Some([rank_of(weighed, first.1, first.0, at)?, rank_of(weighed, second.1, second.0, at)?])
        };
        let ranks: Vec<_> = (0..count).map(ranks).collect();
        let (mut pairs, mut same, mut opposite) = (0, 0, 0);
        for (a, b) in (0..count).flat_map(|b| (0..b).map(move |a| (a, b))) {
            let Some((own, other)) =
                ranks[a].zip(ranks[b]).filter(|_| hierarchy.0[a].parent == hierarchy.0[b].parent)
            else {
                continue;
            };
            pairs += 1;
            match own[0].cmp(&other[0]) as i32 * own[1].cmp(&other[1]) as i32 {
                1 => same += 1,
                -1 => {
                    opposite += 1;
                    reversed.extend(Some((a, b)).filter(|pair| !reversed.contains(pair)));
                }
                _ => {}
            }
        }
        if pairs > 0 {
            let tau = (same as f64 - opposite as f64) / pairs as f64;
            rows.push(vec![
                Entry::Text(name(first)),
                Entry::Text(name(second)),
                Entry::count(pairs),
                Entry::count(same),
                Entry::count(opposite),
                tau.into(),
            ]);
        }
    }
    report.summary.extend((!rows.is_empty()).then(|| match reversed.len() {
        0 => "No two objectives change places from one way of asking to another.".into(),
        count => format!("The way of asking changes the order of {} of objectives.", counted(count, "pair")),
    }));
    report.checks.extend(reversed.iter().take(MOST_NAMED).map(|(a, b)| {
        let [a, b] = [a, b].map(|at| quoted(hierarchy, *at));
        Check::warning(format!(
            "{a} and {b} change places between the rankings. Ask again which matters more."
        ))
    }));
    let columns = [
        ("first", "One way"),
        ("second", "Another"),
        ("pairs", "Pairs compared"),
        ("same", "In the same order"),
        ("opposite", "Reversed"),
        ("tau", "Kendall's tau"),
    ];
    ResultTable::new("agreement", "The rankings compared", &columns, rows)
}

fn across(weighed: &[Weighed]) -> ResultTable {
    let mut rows = Vec::new();
    for it in
        weighed.iter().filter(|it| it.panel.scope == Scope::Across && it.weights.iter().any(Option::is_some))
    {
        let [_, swings, boxes] = &it.weights;
        let (least, most) = extent(boxes.iter().flatten().copied());
        for (at, name) in it.panel.names.iter().enumerate() {
            let mut row = vec![name.as_str().into()];
            row.extend(
                [swings, boxes]
                    .map(|own| own.as_ref().map_or(Entry::Missing, |own| Entry::count(rank(own, at)))),
            );
            row.extend(
                [most / 100.0, least].map(|unit| Entry::from(boxes.as_ref().map(|own| own[at] / unit))),
            );
            rows.push(row);
        }
    }
    let columns = [
        ("objective", "Objective"),
        ("swing_rank", "Rank by swings"),
        ("box_rank", "Rank by boxes"),
        ("priority", "Priority (highest 100)"),
        ("weight", "Weight (lowest 1)"),
    ];
    ResultTable::new("across", "Across the branches", &columns, rows)
}

/// For each objective, its ranges' utilities: the priorities of all the steps up to each, as a share of them all.
fn utilities(hierarchy: &Hierarchy, weighed: &[Weighed]) -> Vec<Option<Vec<f64>>> {
    let of = |at: usize| {
        let steps = placed(weighed, Scope::Ranges, Way::Boxes, hierarchy.0[at].ranges.first()?.row)?.1?;
        Some((0..steps.len()).map(|from| steps[from..].iter().sum()).chain([0.0]).collect())
    };
    (0..hierarchy.0.len()).map(of).collect()
}

fn ranges(hierarchy: &Hierarchy, utilities: &[Option<Vec<f64>>]) -> ResultTable {
    let mut rows = Vec::new();
    for (it, utilities) in hierarchy.0.iter().zip(utilities) {
        for (at, range) in it.ranges.iter().enumerate() {
            let mut row = Vec::from(
                [&it.name, &it.attribute, &range.worded(), &range.grade]
                    .map(|text| Entry::Text(text.clone())),
            );
            row.push(utilities.as_ref().map(|own| own[at]).into());
            rows.push(row);
        }
    }
    let columns = [
        ("objective", "Objective"),
        ("attribute", "Attribute"),
        ("range", "Range"),
        ("grade", "Grade"),
        ("utility", "Utility"),
    ];
    ResultTable::new("ranges", "Indifference ranges", &columns, rows)
}
