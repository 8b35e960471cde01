//! The analyst's screens, which are in English.

pub mod advice;
pub mod fishery;
pub mod preferences;
pub mod settings;
pub mod wording;

use leptos::prelude::*;

use super::state::app;
use super::widgets::{Tone, banner, group, heading, link_button, nothing, paragraph, section, tabs};
use crate::project::assess::Inputs;

type Pages = &'static [(&'static str, &'static str)];

/// Each part's label, and its pages with theirs.
const PARTS: [(&str, Pages); 5] = [
    ("Advice", &[("assess", "Result"), ("settings", "Settings"), ("preferences", "Preferences")]),
    ("Evidence", &[("data", "Data"), ("methods", "Methods"), ("sources", "Sources"), ("status", "Status")]),
    ("Explore", &[("sensitivity", "Sensitivity"), ("learning", "What to learn"), ("rounds", "Rounds")]),
    ("Report", &[("report", "Take-aways"), ("checklist", "Checklist")]),
    ("Set-up", &[("fishery", "Fishery"), ("wording", "Wording")]),
];

/// Shown in place of a result while there is nothing to advise from, which is no fault.
pub fn first_steps() -> Option<AnyView> {
    let inputs = app().project.with(Inputs::of);
    inputs.is_empty().then(|| {
        let other_rounds = inputs.other_rounds_note().map_or_else(nothing, |note| {
            banner(Tone::Warning, note, vec![link_button("", "Choose the round", "#/rounds")])
        });
        let text = "An interview that answers questions 6, 9 and 10 is enough for a first guess, once the set-up has \
                    last year's total effort. So is a fit to catch and effort that is switched on as a source.";
        let ways = vec![
            link_button("primary", "Go to the interviews", "#/interviews"),
            link_button("", "Set up the fishery", "#/fishery"),
            link_button("", "Import a table", "#/data"),
        ];
        section("Nothing to advise from yet", vec![other_rounds, paragraph("", text), group("row", ways)])
    })
}

pub fn page(title: impl Into<String>, parts: Vec<AnyView>) -> AnyView {
    let current = app().route.with_untracked(|route| route.page.clone());
    let holds_current = |(_, pages): &(&str, Pages)| pages.iter().any(|(page, _)| *page == current);
    let (_, siblings) = PARTS.into_iter().find(holds_current).unwrap_or(PARTS[0]);
    let firsts = PARTS.iter().map(|(label, pages)| (pages[0].0, (*label).into())).collect();
    view! {
        <div class="page wide stack" lang="en" dir="ltr">
            <nav>
                {tabs(firsts, siblings[0].0)}
                <div class="lesser">{tabs(siblings.iter().map(|(page, label)| (*page, (*label).into())).collect(), &current)}</div>
            </nav>
            {heading(title)}
            {parts}
        </div>
    }
    .into_any()
}
