//! The project's tables: bringing them in, editing them and taking them out.

mod editor;
mod import;
mod interviews;
pub mod records;

use leptos::prelude::*;

use super::assess::page;
use super::browser;
use super::state::app;
use super::widgets::{button, group, live, paragraph, section};
use crate::methods::{self, Method, TableNeed};
use crate::project::dataset::Dataset;
use crate::report::numbers::counted;

pub fn screen(id: String) -> AnyView {
    if !id.is_empty() {
        return editor::screen(id);
    }
    let tables = || {
        let row = |(id, it): (&str, &Dataset)| {
            let size = format!(
                "{}, {}",
                counted(it.table.len(), "row"),
                counted(it.table.headers().len(), "column")
            );
            records::entry(format!("#/data/{id}"), &it.name, None, &size)
        };
        let rows: Vec<AnyView> = app().project.read().all::<Dataset>().map(row).collect();
        match rows.is_empty() {
            true => paragraph("", "No tables yet. Import one, or fill in a template from below."),
            false => view! { <ul class="list" data-testid="tables">{rows}</ul> }.into_any(),
        }
    };
    let parts = vec![
        section("Import a table", vec![import::panel(None)]),
        section("The project's tables", vec![live(tables), records::deleted::<Dataset>(|it| &it.name)]),
        interviews::panel(),
        section(
            "Templates",
            vec![
                paragraph(
                    "help",
                    "Each holds simulated data or a published example, to be replaced with your own.",
                ),
                templates(),
            ],
        ),
    ];
    page("Data", parts)
}

/// Every kind of table that these methods take, once.
fn kinds(methods: impl IntoIterator<Item = &'static Method>) -> Vec<&'static TableNeed> {
    let mut kinds: Vec<&TableNeed> = Vec::new();
    for need in methods.into_iter().flat_map(|method| method.tables) {
        if kinds.iter().all(|kind| kind.label != need.label) {
            kinds.push(need);
        }
    }
    kinds
}

/// Folded by family: there are far too many to show at once.
fn templates() -> AnyView {
    let folded = |(name, methods): (&'static str, Vec<&'static Method>)| {
        let buttons: Vec<_> =
            kinds(methods).into_iter().map(|need| template_button(need.label, need)).collect();
        (!buttons.is_empty()).then(|| {
            view! { <details><summary>{name}</summary> {group("row", buttons)}</details> }.into_any()
        })
    };
    group("stack tight", methods::families().into_iter().filter_map(folded).collect())
}

pub fn template_button(label: &str, need: &'static TableNeed) -> AnyView {
    button("", label, move || {
        browser::download(
            &format!("{}-template.csv", browser::file_stem(need.label)),
            "text/csv",
            need.template.as_bytes(),
        )
    })
}
