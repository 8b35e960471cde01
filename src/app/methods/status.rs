//! The project's estimates of stock status on one page.

use leptos::prelude::*;

use crate::app::assess::page;
use crate::app::state::app;
use crate::app::widgets::{figures, group, link_button, live, paragraph, result_table, sentences, warnings};
use crate::project::assess::Inputs;
use crate::project::status::side_by_side;
use crate::project::task::Task;
use crate::report::Level;

pub fn screen() -> AnyView {
    page("Stock status", vec![live(comparison)])
}

fn comparison() -> AnyView {
    let (project, assessment) = (app().project.read(), app().assessment.result.get());
    let is_stale = |fingerprint: &String| *fingerprint != Task::Assess(Inputs::of(&project)).fingerprint();
    let report = side_by_side(&project, assessment.as_ref().map(|it| (&it.1, is_stale(&it.0))));
    let mut parts = vec![
        view! { <section class="panel answer stack tight" data-testid="status">{sentences(&report)}</section> }
            .into_any(),
        warnings(&report),
        figures(0, report.figures.clone()),
    ];
    parts.extend(report.tables.iter().map(|table| untrack(|| result_table(table.clone()))));
    parts.extend(report.checks_at(Level::Note).map(|note| paragraph("help", note)));
    parts.push(group("row", vec![link_button("", "Run a method", "#/methods")]));
    group("stack", parts)
}
