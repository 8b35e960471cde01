//! One node's name, states, causes and judgements.

use std::cell::RefCell;
use std::rc::Rc;

use leptos::prelude::*;

use super::{Board, form};
use crate::app::browser;
use crate::app::widgets::{
    Paging, button, group, live, nothing, number_field, paragraph, switch, text_field,
};
use crate::methods::sites::network::{
    Judgement, Network, NetworkError, items, joined, numbers, numbers_text,
};
use crate::report::numbers::{counted, percent, rounded};

pub fn editor(board: Board) -> AnyView {
    let network = board.network();
    let Some(node) = board.doing.read().editing.filter(|it| *it < network.nodes.len()) else {
        return nothing();
    };
    let own = &network.nodes[node];
    let is_outcome = Signal::derive(move || {
        board.shown.read().network.as_ref().and_then(|it| it.nodes.get(node)).is_some_and(|it| it.is_outcome)
    });
    let mut links = vec![switch("An outcome to report on", is_outcome, move |is_on| {
        board.change(&|network| network.nodes[node].is_outcome = is_on)
    })];
    for &cause in &own.parents {
        links.push(button("", format!("Remove the arrow from {}", network.nodes[cause].name), move || {
            board.change(&|network| network.unlink(cause, node));
            browser::focus("#node-editor");
        }));
    }
    let close = move |focus: String| {
        board.doing.write().editing = None;
        browser::focus(focus);
    };
    let delete = move || {
        board.change(&|network| network.remove(node));
        close("[aria-label='New node']".into());
    };
    let paging = Paging::new();
    let rows = move || {
        let (network, count) = (board.network(), paging.shown());
        let rows = if node < network.nodes.len() { network.rows(node) } else { Vec::new() };
        let more = paging.more_button(rows.len());
        let row = |(row, given)| untrack(|| judgement(board, &network, node, row, given));
        group("stack", rows.into_iter().enumerate().take(count).map(row).chain([more]).collect())
    };
    let parts = vec![
        definition(board, &network, node),
        group("row", links),
        paragraph(
            "help",
            "Judge the chances, or leave them empty to count them from the sites. The last state takes the rest. A judgement \
             worth some sites is blended with those counted; without that it stands alone.",
        ),
        live(rows),
        group(
            "row spread",
            vec![
                button("primary", "Done", move || close(format!("#node-{node}"))),
                button("danger", "Delete the node", delete),
            ],
        ),
    ];
    view! { <div class="panel stack"><h3 id="node-editor" tabindex="-1" dir="auto">{own.name.clone()}</h3> {parts}</div> }.into_any()
}

/// These apply together and on request, as a half-typed list of states would wipe out judgements.
fn definition(board: Board, network: &Network, node: usize) -> AnyView {
    let own = &network.nodes[node];
    let texts = [own.name.clone(), joined(&own.states), numbers_text(&own.cuts)].map(RwSignal::new);
    let labels = ["Name of the node", "States, such as low; high", "Cuts, for a measurement"];
    let fields = labels
        .into_iter()
        .zip(texts)
        .map(|(label, text)| text_field(label, "", text.into(), move |new| text.set(new)));
    let apply = move || {
        let [name, states, cuts] = texts.map(|it| it.get_untracked());
        let is_applied = board.edit(&|network| {
            network.rename(node, &name)?;
            network.restate(node, items(&states), numbers(&cuts).map_err(|_| NetworkError::Cuts)?)
        });
        if is_applied {
            browser::focus("#node-editor");
        }
    };
    form(fields.collect(), "Apply", Box::new(apply))
}

/// One row of the node's table.
fn judgement(board: Board, network: &Network, node: usize, row: usize, given: Vec<usize>) -> AnyView {
    let (own, condition) = (&network.nodes[node], network.given_in_words(node, &given));
    let (states, last, judged) = (own.states.clone(), own.states.len() - 1, own.judgement(&given));
    // The percentage of each state but the last, and then the weight.
    let initial = |at: usize| {
        judged.and_then(|it| if at < last { Some(rounded(100.0 * it.chances[at], 10)) } else { it.weight })
    };
    let typed = Rc::new(RefCell::new((0..=last).map(initial).collect::<Vec<_>>()));
    let refusal = RwSignal::new(String::new());
    let field = |at: usize| {
        let (typed, given) = (typed.clone(), given.clone());
        let (label, unit) = if at < last { (states[at].as_str(), "%") } else { ("Worth", "sites") };
        number_field(label, unit, "", initial(at), move |value| {
            if at < last && value > Some(100.0) {
                return Err("Not applied: give no more than 100%.".into());
            }
            typed.borrow_mut()[at] = value;
            let found = Judgement::of_percentages(&given, &typed.borrow()[..last], typed.borrow()[last]);
            refusal
                .set(found.as_ref().err().map_or_else(String::new, |error| format!("Not applied: {error}.")));
            found
                .iter()
                .for_each(|found| board.change(&|network| network.nodes[node].judge(&given, found.clone())));
            Ok(())
        })
    };
    let fields = group("row judged", (0..=last).map(field).collect());
    let in_use = move || {
        let shown = board.shown.read();
        let Some((chances, sites)) = shown.learned.as_ref().and_then(|it| it.row(node, row)) else {
            return nothing();
        };
        let parts: Vec<String> = states
            .iter()
            .zip(chances)
            .map(|(state, chance)| format!("{state} {}", percent(*chance)))
            .collect();
        paragraph(
            "help",
            format!("In use: {}. The data have {} like this.", parts.join(", "), counted(sites, "site")),
        )
    };
    let legend = if condition.is_empty() { "At any site".into() } else { format!("Where {condition}") };
    let parts = vec![fields, live(move || paragraph("fault", refusal.get())), live(in_use)];
    view! { <fieldset><legend class="label" dir="auto">{legend}</legend> {parts}</fieldset> }.into_any()
}
