//! The methods behind Assess: which the project's data allow, each one's form and report, and the sources.

mod boards;
mod form;
mod run;
pub mod sources;
pub mod status;

use leptos::prelude::*;

use super::assess::page;
use super::data::{records, template_button};
use super::route::go;
use super::state::app;
use super::widgets::{button, group, live, nothing, paragraph, section, switch, text_field};
use crate::methods::{self, Method, TableNeed};
use crate::project::Project;
use crate::project::ids::new_id;
use crate::project::runs::{MethodRun, Unusable};
use crate::report::numbers::listed;
use crate::tables::fold;

pub fn screen(id: String) -> AnyView {
    if !id.is_empty() {
        return run::screen(id);
    }
    let (sought, only_ready) = (RwSignal::new(String::new()), RwSignal::new(false));
    let families = move || {
        let (project, sought) = (app().project.read(), fold(&sought.get()));
        let shown = |method: &'static Method| {
            let lacking = lacking(method, &project);
            let is_sought =
                fold(&[method.title, method.family, method.purpose, method.key].concat()).contains(&sought);
            (is_sought && (can_start(method, &lacking) || !only_ready.get())).then(|| card(method, &lacking))
        };
        let family = |(name, methods): (&'static str, Vec<&'static Method>)| {
            let cards: Vec<AnyView> = methods.into_iter().filter_map(shown).collect();
            (!cards.is_empty()).then(|| view! { <h2>{name}</h2> {group("grid cards", cards)} }.into_any())
        };
        let families: Vec<AnyView> = methods::families().into_iter().filter_map(family).collect();
        match families.is_empty() {
            true => paragraph("", "No method matches. Clear the search, or import a table under Data."),
            false => group("stack", families),
        }
    };
    let filters = vec![
        text_field("Find a method", "", sought.into(), move |text| sought.set(text)),
        switch("Only those that the data allow", only_ready.into(), move |is_on| only_ready.set(is_on)),
    ];
    page(
        "Methods",
        vec![
            live(runs),
            records::deleted::<MethodRun>(|it| &it.name),
            group("row level", filters),
            live(families),
        ],
    )
}

fn runs() -> AnyView {
    let project = app().project.read();
    let row = |(id, run): (&str, &MethodRun)| {
        let (tag, details) = match project.current_result(id) {
            Ok(result) => (
                (run.is_source && result.frequency.is_some()).then_some(("tag good", "Source")),
                result.headline.clone(),
            ),
            Err(Unusable::NotRun) => (None, "Not run yet.".into()),
            Err(cause) => (Some(("tag warning", "Out of date")), format!("Not in use, as {cause}.")),
        };
        records::entry(format!("#/methods/{id}"), &run.name, tag, &details)
    };
    let rows: Vec<AnyView> = project.all::<MethodRun>().map(row).collect();
    if rows.is_empty() {
        nothing()
    } else {
        section("Your runs", vec![view! { <ul class="list" data-testid="runs">{rows}</ul> }.into_any()])
    }
}

/// The tables that a method needs and that none of the project's suits.
fn lacking(method: &Method, project: &Project) -> Vec<&'static TableNeed> {
    method.tables.iter().filter(|need| !need.optional && project.tables_for(need).next().is_none()).collect()
}

fn can_start(method: &Method, lacking: &[&TableNeed]) -> bool {
    lacking.iter().all(|need| boards::draws(method, need))
}

fn card(method: &'static Method, lacking: &[&'static TableNeed]) -> AnyView {
    let lack = |need: &&TableNeed| {
        let columns: Vec<&str> = need.telling_columns().map(|column| column.names[0]).collect();
        let with = if columns.is_empty() { String::new() } else { format!(", with {}", listed(&columns)) };
        paragraph("help", format!("Needs a table: {}{with}.", need.label.to_lowercase()))
    };
    let set_up = move || {
        let (id, run) = (new_id(), MethodRun::new(method, &app().project.read_untracked()));
        app().edit(&id, |it: &mut MethodRun| *it = run);
        go(&format!("#/methods/{id}"));
    };
    let is_ready = can_start(method, lacking);
    let mut actions = vec![button(if is_ready { "primary" } else { "" }, "Set up", set_up)];
    actions.extend(lacking.first().map(|need| template_button("Template", need)));
    let (class, state) = match lacking {
        [] => ("tag good", "Data ready"),
        _ if is_ready => ("tag good", "Ready to draw"),
        _ => ("tag", "Needs data"),
    };
    view! {
        <article class="panel stack tight" data-method=method.key>
            <div class="row spread"><h3>{method.title}</h3> <span class=class>{state}</span></div>
            {paragraph("", method.purpose)}
            {lacking.iter().filter(|_| !is_ready).map(lack).collect_view()}
            {group("row", actions)}
        </article>
    }
    .into_any()
}
