//! One fisher's preference curves, with the scored cards.

use leptos::prelude::*;

use super::page;
use crate::app::state::{app, fishery};
use crate::app::widgets::{Choice, field, figures, group, link_button, live, nothing, paragraph, select};
use crate::interview::Interview;
use crate::interview::preference::Preference;
use crate::project::assess::preference_figures;
use crate::project::settings::Settings;
use crate::report::numbers::percent;

pub fn screen() -> AnyView {
    let mode = app().project.with(|project| project.only::<Settings>().mode);
    let preference = move |interview: &Interview| {
        Preference::of(interview, &fishery(), mode).ok().filter(|_| !interview.declined())
    };
    let mut fishers: Vec<Choice> = app().project.with(|project| {
        project
            .all::<Interview>()
            .filter(|(_, it)| preference(it).is_some())
            .map(|(id, it)| (id.into(), it.code.clone()))
            .collect()
    });
    fishers.sort_by(|a, b| a.1.cmp(&b.1));
    let Some((first, _)) = fishers.first() else {
        let advice = paragraph("lead", "No fisher has ranked the cards and scored all their gaps yet.");
        return page(
            "Preferences",
            vec![advice, group("row", vec![link_button("primary", "Go to the interviews", "#/interviews")])],
        );
    };

    let chosen = RwSignal::new(first.clone());
    let curves = move || {
        let id = chosen.get();
        let Some(preference) = app().project.with(|project| preference(project.get(&id)?)) else {
            return nothing();
        };
        let discount = preference.discount.map_or("gave no discount rate".into(), |rate| {
            format!("discounts the future at {} a year", percent(rate))
        });
        let about = format!(
            "This fisher {discount}. A card far from its line may be out of order: check it with the fisher."
        );
        let parts = vec![
            paragraph("", about),
            figures(0, preference_figures(&preference.surface)),
            group("row", vec![link_button("", "Open the interview", &format!("#/interview/{id}"))]),
        ];
        group("stack", parts)
    };
    let picker = field(
        "Fisher",
        "",
        select("Fisher".to_owned().into(), fishers, chosen.into(), move |id| chosen.set(id)),
    );
    page("Preferences", vec![group("grid", vec![picker]), live(curves)])
}
