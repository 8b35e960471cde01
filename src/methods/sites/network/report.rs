//! What a network says, given its evidence.

use super::basis::{add_links, add_tables};
use super::influence::add_influences;
use super::{Learned, METHOD, Network, NetworkError};
use crate::methods::intervals::opening;
use crate::numerics::belief::Beliefs;
use crate::numerics::multivariate::descending;
use crate::numerics::summary::extent;
use crate::report::numbers::{listed, percent};
use crate::report::{Axis, Check, Colour, Entry, Estimate, Figure, Report, ResultTable, Shape};

const MOST_OUTCOMES_UNASKED: usize = 8;

pub fn report(network: &Network, learned: &Learned, has_sites: bool) -> Result<Report, NetworkError> {
    let (nodes, tree, evidence) = (&network.nodes, &learned.tree, network.evidence());
    let (chance, beliefs) = tree.beliefs(&evidence).ok_or(NetworkError::Impossible)?;
    let before = tree.beliefs(&vec![None; nodes.len()]).ok_or(NetworkError::Impossible)?.1;
    let scores = tree.explanation(&evidence).ok_or(NetworkError::Impossible)?;
    let known: Vec<String> =
        (0..nodes.len()).filter_map(|it| Some(network.in_words(it, evidence[it]?))).collect();
    let outcomes = outcomes(network);

    let belief = |node: &usize| {
        let state = descending(&beliefs[*node])[0];
        let was = if known.is_empty() {
            String::new()
        } else {
            format!(" ({} without the evidence)", percent(before[*node][state]))
        };
        format!(
            "the chance that {} is {}{was}",
            network.in_words(*node, state),
            percent(beliefs[*node][state])
        )
    };
    let start = if known.is_empty() {
        "With no evidence entered".into()
    } else {
        format!("Given that {}", listed(&known))
    };
    let story = likeliest_story(network, learned).filter(|it| !known.is_empty() && !it.is_empty());
    let mut answers: Vec<String> = outcomes.iter().map(belief).collect();
    answers.extend(story.map(|story| format!("the likeliest explanation is that {story}")));
    let first = answers.first().map_or("nothing is left to infer", String::as_str);
    let mut report = opening(METHOD.title, format!("{start}, {first}."));
    report.summary.extend(answers.iter().skip(1).map(|answer| format!("T{}.", &answer[1..])));
    if !known.is_empty() {
        report.estimates.push(Estimate::plain("p_evidence", "Chance of this evidence", "", chance));
        report.checks.push(Check::note(
            "Evidence says what is likely at a site that is found to be so. Making a site so may do less, as that does not change its causes.",
        ));
    }

    let mut rows = Vec::new();
    for (at, node) in nodes.iter().enumerate() {
        for (state, name) in node.states.iter().enumerate() {
            let numbers = [&beliefs, &before, &scores].map(|it| Entry::from(it[at][state]));
            rows.push(
                [&node.name, name].map(|it| Entry::Text(it.clone())).into_iter().chain(numbers).collect(),
            );
        }
    }
    let columns = [
        ("node", "Node"),
        ("state", "State"),
        ("probability", "Chance"),
        ("prior", "Without the evidence"),
        ("explanation", "Best explanation with it (1 is the likeliest)"),
    ];
    report.tables.push(ResultTable::new("beliefs", "The chance of each state", &columns, rows));
    report.figures.push(drawing(network, &beliefs));
    add_influences(&mut report, network, learned, &beliefs, &outcomes);
    add_tables(&mut report, network, learned);
    if has_sites {
        add_links(&mut report, network, learned);
    }
    Ok(report)
}

/// Those named, or else those that cause no other; none whose state is known.
fn outcomes(network: &Network) -> Vec<usize> {
    let nodes = &network.nodes;
    let is_asked = nodes.iter().any(|it| it.is_outcome);
    let is_outcome = |at: &usize| {
        if is_asked { nodes[*at].is_outcome } else { nodes.iter().all(|it| !it.parents.contains(at)) }
    };
    let open = (0..nodes.len()).filter(is_outcome).filter(|at| nodes[*at].finding.is_none());
    open.take(if is_asked { nodes.len() } else { MOST_OUTCOMES_UNASKED }).collect()
}

/// The states are fixed one at a time, so that of two equally likely explanations one is told whole.
fn likeliest_story(network: &Network, learned: &Learned) -> Option<String> {
    let (mut fixed, mut parts) = (network.evidence(), Vec::new());
    for node in (0..fixed.len()).filter(|it| network.nodes[*it].finding.is_none()) {
        let state = descending(&learned.tree.explanation(&fixed)?[node])[0];
        fixed[node] = Some(state);
        parts.push(network.in_words(node, state));
    }
    Some(listed(&parts))
}

fn drawing(network: &Network, beliefs: &Beliefs) -> Figure {
    let centres: Vec<(f64, f64)> =
        (0..network.nodes.len()).map(|it| network.card(it).centre).map(|(x, y)| (x, -y)).collect();
    let ((left, right), (bottom, top)) =
        (extent(centres.iter().map(|it| it.0)), extent(centres.iter().map(|it| it.1)));
    // A tall network has room only for each node's likeliest state.
    let is_brief = top - bottom > 900.0;
    let (mut arrows, mut boxes) = (Vec::new(), [Vec::new(), Vec::new()]);
    for (at, node) in network.nodes.iter().enumerate() {
        let shown =
            if is_brief { descending(&beliefs[at])[..1].to_vec() } else { (0..node.states.len()).collect() };
        let lines =
            shown.iter().map(|state| format!("\n{} {}", node.states[*state], percent(beliefs[at][*state])));
        let text = node.name.clone() + ":" + &lines.collect::<String>();
        boxes[usize::from(node.finding.is_some())].push((centres[at].0, centres[at].1, text));
        arrows.extend(node.parents.iter().map(|parent| ([centres[*parent], centres[at]], 1.5)));
    }
    let axis = |low: f64, high: f64| Axis::new("").without_ticks().including(low).including(high);
    let description = "Arrows run from cause to effect. Each box gives the chances of its states.";
    let [open, known] = boxes;
    Figure::new("The network", description, axis(left - 90.0, right + 90.0), axis(bottom - 30.0, top + 30.0))
        .large()
        .with("", Colour::Black, Shape::Arrows(arrows))
        .with("", Colour::Blue, Shape::Boxes(open))
        .with(if known.is_empty() { "" } else { "Evidence" }, Colour::Orange, Shape::Boxes(known))
}
