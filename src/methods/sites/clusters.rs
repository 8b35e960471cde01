//! Which variables say much the same, by the square of their rank correlation.

use super::variables::{MOST_NAMED, VARIABLES, Variable, chosen, complete_rows, keep_numeric, scoring_note};
use super::{FAMILY, SITES, by_name};
use crate::methods::intervals::{finished, opening};
use crate::methods::{Given, Kind, Method, MethodError, Setting, Work};
use crate::numerics::matrix::Matrix;
use crate::numerics::multivariate::{Merge, complete_linkage, rank_correlation};
use crate::numerics::summary::{evenly_spaced, extent, mean, standard_deviation};
use crate::report::numbers::{counted, listed, readable};
use crate::report::{Axis, Check, Colour, Entry, Figure, ResultTable, Shape};
use crate::tables::listing;

/// The fewest sites that two variables should share (Hoggarth et al. 2006, annex 3).
const FEWEST_SHARED: usize = 15;

pub const METHOD: Method = Method {
    key: "variable-clusters",
    title: "Clusters of variables",
    family: FAMILY,
    purpose: "Tells which of the things measured or scored at each site say much the same, so that a model can do with fewer.",
    tables: &[SITES],
    settings: &[
        VARIABLES,
        Setting::new(
            "similarity",
            "Least similarity in a group",
            Kind::Number(0.0, 1.0),
            "The square of the rank correlation that every pair in a group must reach.",
        )
        .default("0.5"),
    ],
    plan,
};

fn plan(given: &Given) -> Result<Box<dyn Work>, MethodError> {
    let (all, least, mut checks) = (chosen(given)?, given.number("similarity")?, Vec::new());
    let (mut variables, rows) = (all.clone(), (0..given.table("sites")?.len()).collect::<Vec<_>>());
    keep_numeric(&mut variables, &rows, &mut checks)?;
    let (distances, pairs) = correlate(&variables, &mut checks);
    checks.extend(scoring_note(&mut variables.iter()));

    let merges = complete_linkage(&distances);
    let names = |members: &[usize]| members.iter().map(|at| variables[*at].name.clone()).collect::<Vec<_>>();
    let mut groups: Vec<Vec<usize>> = Vec::new();
    for merge in merges.iter().filter(|merge| 1.0 - merge.distance >= least - 1e-12) {
        let members = merge.sides.concat();
        groups.retain(|group| !members.contains(&group[0]));
        groups.push(members);
    }
    let closest = format!(
        "The closest pair is {}, with a similarity of {}.",
        listed(&names(&merges[0].sides.concat())),
        readable(1.0 - merges[0].distance)
    );
    let count = variables.len();
    let mut report = match groups.iter().map(|group| group.len() - 1).sum::<usize>() {
        0 => opening(METHOD.title, format!("No two of the {count} variables say much the same.")),
        spare => opening(
            METHOD.title,
            format!(
                "The {count} variables could be cut to {}, as some of them say much the same.",
                count - spare
            ),
        ),
    };
    let advice =
        |group: &Vec<usize>| format!("Keep one of {}, unless their meanings differ.", listed(&names(group)));
    report.summary.extend(groups.iter().map(advice).chain([closest]));

    let order = merges[merges.len() - 1].sides.concat();
    report.figures.push(tree(&merges, &order, &names(&order), least));
    report.diagnostics.push(similarity_map(&distances, &order, &names(&order)));
    let merge_row = |merge: &Merge| {
        let [first, second] = merge.sides.each_ref().map(|side| Entry::Text(names(side).join(", ")));
        vec![first, second, (1.0 - merge.distance).into()]
    };
    let columns = [("first", "These"), ("second", "Join these"), ("similarity", "At a similarity of")];
    let merged = ResultTable::new(
        "merges",
        "The tree, from its tips",
        &columns,
        merges.iter().map(merge_row).collect(),
    );
    report.tables = vec![screening(&all), merged, pairs];
    report.checks = checks;
    Ok(finished(report))
}

/// Each pair's distance, from the sites that have both.
fn correlate(variables: &[Variable], checks: &mut Vec<Check>) -> (Matrix, ResultTable) {
    let (mut distances, mut rows, mut thin) =
        (Matrix::zeros(variables.len(), variables.len()), Vec::new(), Vec::new());
    for (a, first) in variables.iter().enumerate() {
        for (b, second) in variables.iter().enumerate().skip(a + 1) {
            let shared = complete_rows(&[first, second]);
            let rho = rank_correlation(&first.at(&shared), &second.at(&shared)).filter(|_| shared.len() > 2);
            distances[(a, b)] = (1.0 - rho.unwrap_or(0.0).powi(2)).max(0.0);
            distances[(b, a)] = distances[(a, b)];
            if shared.len() < FEWEST_SHARED || rho.is_none() {
                thin.push(format!("{} with {}", first.name, second.name));
            }
            rows.push(vec![
                first.name.as_str().into(),
                second.name.as_str().into(),
                Entry::count(shared.len()),
                rho.into(),
            ]);
        }
    }
    if !thin.is_empty() {
        checks.push(Check::warning(format!(
            "Trust little the similarity of {} with under {FEWEST_SHARED} sites in common, or no variation among them: {}.",
            counted(thin.len(), "pair"),
            listing(&thin, MOST_NAMED)
        )));
    }
    let columns =
        [("first", "Variable"), ("second", "With"), ("sites", "Sites"), ("spearman", "Rank correlation")];
    (distances, ResultTable::new("pairs", "Every pair", &columns, rows))
}

/// Summaries and frequencies, in which to spot errors.
fn screening(variables: &[Variable]) -> ResultTable {
    let row = |variable: &Variable| {
        let known = variable.known();
        let frequency = |(at, level): (usize, &String)| {
            format!("{level} ({})", known.iter().filter(|it| **it == at as f64).count())
        };
        let levels: Vec<String> = variable.levels.iter().enumerate().map(frequency).collect();
        let (low, high) = extent(known.iter().copied());
        let mut row = vec![variable.name.as_str().into(), Entry::count(known.len())];
        let numbers = [low, high, mean(&known), standard_deviation(&known)];
        row.extend(numbers.map(|it| Entry::from((levels.is_empty() && !known.is_empty()).then_some(it))));
        row.push(Entry::Text(listing(&levels, MOST_NAMED)));
        row
    };
    let columns = [
        ("variable", "Variable"),
        ("sites", "Sites"),
        ("least", "Least"),
        ("most", "Most"),
        ("mean", "Mean"),
        ("sd", "Standard deviation"),
        ("levels", "Groups"),
    ];
    ResultTable::new(
        "variables",
        "Each variable, to check for errors",
        &columns,
        variables.iter().map(row).collect(),
    )
}

fn tree(merges: &[Merge], order: &[usize], names: &[String], least: f64) -> Figure {
    // Where each cluster's branch ends, kept under its first member.
    let mut tips = vec![(0.0, 0.0); order.len()];
    for (line, member) in order.iter().rev().enumerate() {
        tips[*member].1 = line as f64;
    }
    let mut figure = by_name(
        "Which variables say the same",
        "The further left two variables join, the more alike they are. Those that join left of the dashed line make a group.",
        Axis::new("1 less the similarity").including(1.0),
        names,
    );
    for Merge { sides, distance } in merges {
        let (first, second) = (tips[sides[0][0]], tips[sides[1][0]]);
        let fork = vec![first, (*distance, first.1), (*distance, second.1), second];
        figure = figure.with("", Colour::Blue, Shape::Line(fork));
        tips[sides[0][0]] = (*distance, (first.1 + second.1) / 2.0);
    }
    figure.with("", Colour::Grey, Shape::VerticalRule(1.0 - least))
}

fn similarity_map(distances: &Matrix, order: &[usize], names: &[String]) -> Figure {
    let count = order.len();
    let numbered: Vec<String> =
        names.iter().enumerate().map(|(at, name)| format!("{}. {name}", at + 1)).collect();
    let (across, down) =
        (evenly_spaced(1.0, count as f64, count), evenly_spaced(0.0, count as f64 - 1.0, count));
    by_name(
        "Similarity of each pair",
        "Darker squares are pairs more alike.",
        Axis::new("Variable").years(),
        &numbered,
    )
    .with_heat("Similarity", Colour::Blue, [&across, &down], |column, line| {
        Some((100.0 - 100.0 * distances[(order[column], order[count - 1 - line])]).round() / 100.0)
    })
}
