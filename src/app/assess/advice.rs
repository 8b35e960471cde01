//! Running the assessment, and reading its advice.

use leptos::prelude::*;

use super::page;
use crate::app::state::app;
use crate::app::widgets::{
    Tone, banner, button, group, link_button, live, nothing, paragraph, report_body, sentences, warnings,
};
use crate::methods::Outcome;
use crate::project::assess::Inputs;
use crate::project::task::Task;

fn task() -> Task {
    Task::Assess(app().project.with(Inputs::of))
}

pub fn screen() -> AnyView {
    if let Some(first_steps) = super::first_steps() {
        return page("Advice", vec![first_steps]);
    }
    let run = app().assessment;
    let start = move || run.start(&untrack(task));
    let current = Memo::new(|_| task().fingerprint());
    let is_stale =
        Memo::new(move |_| run.result.with(|result| result.as_ref().is_some_and(|it| it.0 != current.get())));
    if !run.is_running() && (is_stale.get() || run.result.with(Option::is_none)) {
        start();
    }

    let is_idle = Memo::new(move |_| !run.is_running());
    let next_step = move || match (is_idle.get(), is_stale.get(), run.result.with(Option::is_some)) {
        (true, true, _) => banner(
            Tone::Warning,
            "This result is out of date: its inputs have changed since it was run.",
            vec![button("primary", "Run again", start)],
        ),
        (true, _, false) if run.has_failed() => group(
            "row",
            vec![
                link_button("", "Set up the fishery", "#/fishery"),
                link_button("", "Go to the interviews", "#/interviews"),
                link_button("", "See the sources", "#/sources"),
                button("", "Run again", start),
            ],
        ),
        (true, _, false) => group(
            "row",
            vec![paragraph("", "The assessment was cancelled."), button("primary", "Run again", start)],
        ),
        _ => nothing(),
    };
    let result = move || {
        run.result.get().map_or_else(nothing, |result| {
            view! { <div class="stack" class:stale=is_stale>{untrack(|| advice(&result.1, is_stale))} {untrack(|| report_body(&result.1.report))}</div> }.into_any()
        })
    };
    page("Advice", vec![run.status(), live(next_step), live(result)])
}

fn advice(outcome: &Outcome, is_stale: Memo<bool>) -> AnyView {
    let (report, detail) = (&outcome.report, |key: &str| outcome.details.get(key).map(ToString::to_string));
    view! {
        <section class="panel answer stack tight" data-testid=move || if is_stale.get() { "stale-advice" } else { "advice" }
            data-advice=detail("advice") data-target=detail("target") data-limit=detail("limit")>
            {paragraph("kicker", &report.title)}
            {sentences(report)}
        </section>
        {warnings(report)}
    }
    .into_any()
}
