//! What a network's tables and arrows rest on.

use super::links::link_tests;
use super::{Learned, Network};
use crate::methods::sites::variables::MOST_NAMED;
use crate::numerics::tails::chi_square_tail;
use crate::report::numbers::counted;
use crate::report::{Check, Entry, Report, ResultTable};
use crate::tables::listing;

const FEW_SITES: usize = 5;

/// Every conditional chance with what it rests on, and a warning of those that rest on little.
pub fn add_tables(report: &mut Report, network: &Network, learned: &Learned) {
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
                rows.push(
                    words.into_iter().chain([(*chance).into(), Entry::count(sites), basis.into()]).collect(),
                );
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

pub fn add_links(report: &mut Report, network: &Network, learned: &Learned) {
    let (mut rows, mut weak) = (Vec::new(), Vec::new());
    for (at, node) in network.nodes.iter().enumerate() {
        for (parent, test) in node.parents.iter().zip(link_tests(network, at, &learned.counts[at])) {
            let (cause, p) = (
                &network.nodes[*parent].name,
                test.map(|(deviance, freedom)| chi_square_tail(deviance, freedom)),
            );
            weak.extend(p.filter(|p| *p > 0.05).map(|_| format!("{cause} to {}", node.name)));
            let freedom = test.map_or(Entry::Missing, |it| Entry::count(it.1));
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
