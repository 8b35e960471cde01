//! What a network says, given its evidence.

use super::links::link_tests;
use super::{Learned, METHOD, Network, NetworkError};
use crate::methods::intervals::opening;
use crate::methods::sites::variables::MOST_NAMED;
use crate::methods::sites::{bar_chart, whole};
use crate::numerics::belief::{Beliefs, entropy, mutual_information};
use crate::numerics::multivariate::descending;
use crate::numerics::summary::extent;
use crate::numerics::tails::chi_square_tail;
use crate::report::numbers::{counted, listed, percent, readable};
use crate::report::{Axis, Check, Colour, Entry, Estimate, Figure, Report, ResultTable, Shape};
use crate::tables::listing;

const MOST_OUTCOMES_UNASKED: usize = 8;
const FEW_SITES: usize = 5;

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

fn add_influences(
    report: &mut Report,
    network: &Network,
    learned: &Learned,
    beliefs: &Beliefs,
    outcomes: &[usize],
) {
    let (nodes, evidence) = (&network.nodes, network.evidence());
    let supposed: Vec<_> = (0..nodes.len()).map(|node| learned.tree.supposing(&evidence, node)).collect();
    let (mut ranked, mut what_if, text) = (Vec::new(), Vec::new(), |it: &String| Entry::Text(it.clone()));
    for &outcome in outcomes {
        let others: Vec<usize> =
            (0..nodes.len()).filter(|it| *it != outcome && evidence[*it].is_none()).collect();
        let bits: Vec<f64> =
            others.iter().map(|it| mutual_information(beliefs, &supposed[*it], *it, outcome)).collect();
        let (name, mut names, mut values) = (&nodes[outcome].name, Vec::new(), Vec::new());
        for at in descending(&bits) {
            let node = &nodes[others[at]];
            ranked.push(vec![
                text(name),
                text(&node.name),
                bits[at].into(),
                (bits[at] / entropy(&beliefs[outcome])).into(),
            ]);
            names.push(node.name.clone());
            values.push(bits[at]);
            for (state, then) in node.states.iter().zip(&supposed[others[at]]) {
                for (result, label) in nodes[outcome].states.iter().enumerate() {
                    let chance = then.as_ref().map(|it| it[outcome][result]);
                    what_if.push(vec![text(&node.name), text(state), text(name), text(label), chance.into()]);
                }
            }
        }
        if values.first().is_some_and(|most| *most > 0.0) {
            report.summary.push(format!(
                "Knowing {} would tell most about {name} ({} bits).",
                names[0],
                readable(values[0])
            ));
            let description = "The doubt about it that knowing each other node would remove. One bit is the doubt in the toss of a coin.";
            let axis = Axis::new("Mutual information (bits)");
            report.figures.push(bar_chart(
                &format!("What tells most about {name}"),
                description,
                axis,
                &names,
                &values,
            ));
        }
    }
    if !ranked.is_empty() {
        let columns = [
            ("outcome", "Outcome"),
            ("node", "Node"),
            ("bits", "Bits"),
            ("share", "Share of the outcome's entropy"),
        ];
        report.tables.push(ResultTable::new("information", "Mutual information", &columns, ranked));
        let columns = [
            ("node", "If"),
            ("state", "Is"),
            ("outcome", "Then"),
            ("outcome_state", "Is in state"),
            ("probability", "With chance"),
        ];
        report.tables.push(ResultTable::new(
            "what_if",
            "What if one more thing were known",
            &columns,
            what_if,
        ));
    }
}

/// Every conditional chance with what it rests on, and a warning of those that rest on little.
fn add_tables(report: &mut Report, network: &Network, learned: &Learned) {
    let (mut rows, mut blank, mut thin) = (Vec::new(), Vec::new(), Vec::new());
    for (at, node) in network.nodes.iter().enumerate() {
        let (mut blanks, mut thins) = (0, 0);
        for (row, given) in network.rows(at).iter().enumerate() {
            let ((chances, sites), judgement) =
                (learned.row(at, row).unwrap_or_default(), node.judgement(given));
            blanks += usize::from(judgement.is_none() && sites == 0);
            thins += usize::from(judgement.is_none() && (1..FEW_SITES).contains(&sites));
            let basis = match judgement {
                Some(it) if it.weight.is_some() && sites > 0 => "judgement and sites",
                Some(_) => "judgement",
                None if sites > 0 => "sites",
                None => "nothing",
            };
            let given = network.given_in_words(at, given);
            for (state, chance) in node.states.iter().zip(chances) {
                let words = [&node.name, &given, state].map(|it| Entry::Text(it.clone()));
                rows.push(words.into_iter().chain([(*chance).into(), whole(sites), basis.into()]).collect());
            }
        }
        for (names, count) in [(&mut blank, blanks), (&mut thin, thins)] {
            names.extend((count > 0).then(|| format!("{} ({})", node.name, counted(count, "row"))));
        }
    }
    let doubts = [
        (blank, "have neither sites nor a judgement, so their states are taken as equally likely"),
        (thin, "rest on under five sites"),
    ];
    for (names, doubt) in doubts.into_iter().filter(|it| !it.0.is_empty()) {
        let text = format!(
            "Some rows of the tables {doubt}: {}. Add judgements for them.",
            listing(&names, MOST_NAMED)
        );
        report.checks.push(Check::warning(text));
    }
    let columns = [
        ("node", "Node"),
        ("given", "Given that"),
        ("state", "State"),
        ("probability", "Chance"),
        ("sites", "Sites"),
        ("basis", "From"),
    ];
    report.tables.push(ResultTable::new("tables", "Each node's table", &columns, rows));
}

fn add_links(report: &mut Report, network: &Network, learned: &Learned) {
    let (mut rows, mut weak) = (Vec::new(), Vec::new());
    for (at, node) in network.nodes.iter().enumerate() {
        for (parent, test) in node.parents.iter().zip(link_tests(network, at, &learned.counts[at])) {
            let (cause, p) = (
                &network.nodes[*parent].name,
                test.map(|(deviance, freedom)| chi_square_tail(deviance, freedom)),
            );
            weak.extend(p.filter(|p| *p > 0.05).map(|_| format!("{cause} to {}", node.name)));
            let freedom = test.map_or(Entry::Missing, |it| whole(it.1));
            rows.push(vec![
                node.name.as_str().into(),
                cause.as_str().into(),
                test.map(|it| it.0).into(),
                freedom,
                p.into(),
            ]);
        }
    }
    let columns = [
        ("node", "Node"),
        ("parent", "Cause"),
        ("deviance", "Deviance"),
        ("df", "Degrees of freedom"),
        ("p", "p"),
    ];
    report.tables.extend(
        (!rows.is_empty())
            .then(|| ResultTable::new("links", "Do the sites bear out each arrow?", &columns, rows)),
    );
    if !weak.is_empty() {
        report.checks.push(Check::note(format!(
            "The sites say little for these arrows (p over 0.05): {}.",
            listing(&weak, MOST_NAMED)
        )));
    }
    let absent: Vec<String> = network
        .nodes
        .iter()
        .zip(&learned.has_column)
        .filter(|it| !it.1)
        .map(|it| it.0.name.clone())
        .collect();
    if !absent.is_empty() {
        report.checks.push(Check::warning(format!(
            "The sites have no column for {}. Such a node, and those that it causes, learn nothing from them.",
            listing(&absent, MOST_NAMED)
        )));
    }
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
