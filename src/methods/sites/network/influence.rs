//! Which nodes would tell most about each outcome, and what each of their states would mean for it.

use super::{Learned, Network};
use crate::methods::sites::bar_chart;
use crate::numerics::belief::{Beliefs, entropy, mutual_information};
use crate::numerics::multivariate::descending;
use crate::report::numbers::readable;
use crate::report::{Axis, Entry, Report, ResultTable};

pub fn add_influences(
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
