//! One run of a method: its form, its progress and its report.

use leptos::prelude::*;

use super::form::form;
use super::{boards, sources};
use crate::app::assess::page;
use crate::app::browser;
use crate::app::data::records;
use crate::app::state::app;
use crate::app::widgets::{
    Tone, banner, button, group, live, nothing, paragraph, report_body, section, sentences, warnings,
};
use crate::app::workers::Run;
use crate::methods::{self, Outcome};
use crate::project::dataset::Dataset;
use crate::project::ids::new_id;
use crate::project::key;
use crate::project::runs::{FIGURES_KEPT, MethodRun};
use crate::report::{Report, ResultTable};

/// A run's record, as a screen holds it.
#[derive(Clone, Copy)]
pub struct Open {
    pub id: StoredValue<String>,
    pub run: Memo<MethodRun>,
}

impl Open {
    pub fn new(id: &str) -> Option<Self> {
        Some(Self { run: records::follow(id)?, id: StoredValue::new(id.into()) })
    }

    pub fn edit(self, change: &dyn Fn(&mut MethodRun)) {
        app().edit(&self.id.get_value(), change);
    }
}

pub fn screen(id: String) -> AnyView {
    let Some(open) = Open::new(&id) else { return page("Methods", vec![records::gone("#/methods")]) };
    let delete = records::delete_button(key::<MethodRun>(&id), "#/methods");
    let Some(method) = methods::find(&open.run.read_untracked().method) else {
        return page(
            "Methods",
            vec![banner(Tone::Warning, "This release does not have this run's method.", vec![delete])],
        );
    };
    let (work, started_with) = (Run::new(), RwSignal::new(String::new()));
    let hash = Memo::new(move |_| open.run.read().inputs_hash(&app().project.read()));
    let start = move || {
        let task = open.run.read_untracked().task(&app().project.read_untracked());
        work.clear();
        match hash.get_untracked().and_then(|hash| Ok((hash, task?))) {
            Ok((hash, task)) => {
                started_with.set(hash);
                work.start(&task);
            }
            Err(cause) => app().complain(format!("This cannot be run, as {cause}.")),
        }
    };
    // The report is not stored, so a result that still stands is worked out again to be shown.
    if app().project.with_untracked(|project| project.current_result(&id).is_ok()) {
        start();
    }
    Effect::new(move || {
        work.result.get().iter().for_each(|result| untrack(|| keep(open, started_with.get(), &result.1)))
    });

    let is_stale = Memo::new(move |_| match (work.result.with(Option::is_some), &open.run.read().result) {
        (true, _) => hash.get() != Ok(started_with.get()),
        (false, stored) => {
            !work.is_running()
                && stored.is_some()
                && app().project.read().current_result(&open.id.read_value()).is_err()
        }
    });
    let stale = move || match is_stale.get() {
        true => banner(
            Tone::Warning,
            "The last result is out of date, and is not used. Run it again.",
            Vec::new(),
        ),
        false => nothing(),
    };
    // Forms are long, so a result that was asked for comes into view.
    let is_awaited = StoredValue::new(false);
    let result = move || {
        work.result.get().map_or_else(nothing, |result| {
            let shown = NodeRef::<leptos::html::Div>::new();
            if is_awaited.try_update_value(std::mem::take) == Some(true) {
                shown.on_load(|it| it.scroll_into_view());
            }
            let parts = untrack(|| outcome(&result.1, open));
            view! { <div node_ref=shown class="stack outcome" class:stale=is_stale>{parts}</div> }.into_any()
        })
    };
    let ask = move || {
        is_awaited.set_value(true);
        start();
    };
    let parts = vec![
        group("panel stack", vec![paragraph("", method.purpose), form(method, open)]),
        boards::board(method.key, open),
        group("row spread", vec![button("primary", "Run", ask), delete]),
        work.status(),
        live(stale),
        live(result),
    ];
    page(method.title, parts)
}

/// Showing a result again is no edit, or two people who only looked at it would be in conflict.
fn keep(open: Open, hash: String, outcome: &Outcome) {
    let stored =
        open.run.with(|run| run.result.as_ref().map(|it| (it.inputs_hash.clone(), it.version.clone())));
    if stored != Some((hash.clone(), env!("CARGO_PKG_VERSION").into())) {
        open.edit(&|run| run.keep(hash.clone(), outcome, FIGURES_KEPT));
    }
}

fn handout(page: &Report) -> AnyView {
    let (name, html) = (format!("{}.html", browser::file_stem(&page.title)), page.to_handout());
    let save = button("primary", "Save the page to print", move || {
        browser::download(&name, "text/html", html.as_bytes())
    });
    section(page.title.clone(), vec![group("row", vec![save])])
}

fn outcome(outcome: &Outcome, open: Open) -> AnyView {
    let report = &outcome.report;
    let keep_table = |table: &ResultTable| {
        let table = table.clone();
        button("", table.title.clone(), move || {
            let name = format!("{} ({})", table.title, open.run.read_untracked().name);
            app().edit(&new_id(), |it: &mut Dataset| {
                *it = Dataset { name: name.clone(), table: table.to_table().into() }
            });
            window().scroll_to_with_x_and_y(0.0, 0.0);
            app().tell(format!("\"{name}\" is now among the project's tables. It is a copy, which a later run does not change."));
        })
    };
    view! {
        <section class="panel answer stack tight" data-testid="result">{sentences(report)}</section>
        {warnings(report)}
        {outcome.handout.as_ref().map(handout)}
        {outcome.source.is_some().then(|| section("As evidence for the advice", sources::controls(open)))}
        {report_body(report)}
        {(!report.tables.is_empty()).then(|| view! {
            <details class="panel">
                <summary>"Keep a table of results, for another method to use"</summary>
                {group("row", report.tables.iter().map(keep_table).collect())}
            </details>
        })}
    }
    .into_any()
}
