//! The sources of evidence: switching each on or off, widening it, and what each advises alone.

use leptos::prelude::*;

use super::run::Open;
use crate::app::assess::page;
use crate::app::state::{app, fishery};
use crate::app::widgets::{
    Tone, banner, button, field, group, link_button, live, nothing, number_field, paragraph, result_table,
    save_buttons, section, select, switch, warnings,
};
use crate::decision::Source;
use crate::project::assess::fits::{gear_for, gears_in};
use crate::project::assess::{Inputs, interviews_as_source};
use crate::project::runs::{MethodRun, Unusable};
use crate::project::settings::{Allowed, Settings};
use crate::project::task::Task;
use crate::report::numbers::counted;

pub fn screen() -> AnyView {
    let ids = Memo::new(|_| {
        let could_be =
            |run: &MethodRun| run.is_source || run.result.as_ref().is_some_and(|it| it.frequency.is_some());
        app()
            .project
            .read()
            .all::<MethodRun>()
            .filter(|(_, run)| could_be(run))
            .map(|(id, _)| id.to_owned())
            .collect::<Vec<_>>()
    });
    let cards = move || {
        let ids = ids.get();
        untrack(|| {
            group(
                "grid cards",
                std::iter::once(interviews())
                    .chain(ids.iter().filter_map(|id| Open::new(id)).map(fit))
                    .collect(),
            )
        })
    };
    let about = "The advice multiplies all the sources that are on, so they must rest on different data.";
    let more = group("row", vec![link_button("", "Add a source", "#/methods")]);
    let is_empty = Memo::new(|_| app().project.with(Inputs::of).is_empty());
    let advised = move || if is_empty.get() { nothing() } else { untrack(comparison) };
    page("Sources", vec![paragraph("", about), live(cards), more, live(advised)])
}

fn widening(now: f64, set: impl Fn(f64) + 'static) -> AnyView {
    let help = "Above 1, it is smoothed more and has less say. Try 3 or more.";
    number_field("Widen", "times", help, Some(now), move |typed| {
        Allowed::WIDENING
            .check(typed.unwrap_or(1.0))
            .map(&set)
            .map_err(|error| format!("Not applied. {error}"))
    })
}

fn exports(source: impl Fn() -> Option<(String, Source)> + Copy + 'static) -> AnyView {
    let source = move || untrack(source).ok_or_else(|| "there is no frequency that is up to date".to_owned());
    let points = save_buttons("points ", move || {
        source().map(|(name, it)| (format!("{name} frequency"), it.to_table()))
    });
    let smoothing = save_buttons("smoothing ", move || {
        let (name, source) = source()?;
        Ok((format!("{name} smoothing"), source.smoothing_table().map_err(|error| error.to_string())?))
    });
    view! { <details><summary>"Export"</summary> {group("stack tight", vec![points, smoothing])}</details> }
        .into_any()
}

fn interviews() -> AnyView {
    let settings = || app().only::<Settings>();
    let count = counted(app().project.with(Inputs::of).interviews.len(), "interview");
    let is_on = Signal::derive(move || !settings().without_interviews);
    let parts = vec![
        paragraph(
            "",
            format!(
                "What fishers said of the stock, in {count}. Their preferences count even when this is off."
            ),
        ),
        group(
            "row",
            vec![switch("Use as a source", is_on, |is_on| {
                app().edit_only(|it: &mut Settings| it.without_interviews = !is_on)
            })],
        ),
        widening(settings().widen_interviews, |times| {
            app().edit_only(|it: &mut Settings| it.widen_interviews = times)
        }),
        exports(|| Some(("Interviews".into(), interviews_as_source(&app().project.read())?))),
    ];
    section("Interviews", parts)
}

fn fit(open: Open) -> AnyView {
    let state = Memo::new(move |_| {
        let project = app().project.read();
        let result = project.current_result(&open.id.read_value())?;
        result.frequency.as_ref().map(|_| result.headline.clone()).ok_or(Unusable::NoFrequency)
    });
    let state = move || match state.get() {
        Ok(headline) => paragraph("", headline),
        Err(cause) => banner(Tone::Warning, format!("Not in use, as {cause}."), Vec::new()),
    };
    let link =
        group("row", vec![link_button("", "Open its run", &format!("#/methods/{}", open.id.get_value()))]);
    let name = open.run.read().name.clone();
    section(name, std::iter::once(live(state)).chain(controls(open)).chain([link]).collect())
}

/// How a run counts as a source.
pub fn controls(open: Open) -> Vec<AnyView> {
    let is_on = Signal::derive(move || open.run.read().is_source);
    let gears =
        Memo::new(move |_| open.run.with(|run| Some(gears_in(run.result.as_ref()?.frequency.as_ref()?))));
    let widen = move || {
        widening(open.run.read_untracked().widening, move |times| open.edit(&|run| run.widening = times))
    };
    let fields = move || {
        let gears = gears.get().into_iter().flatten().map(|name| gear(name, open));
        group("grid", std::iter::once(widen()).chain(gears).collect())
    };
    vec![
        group(
            "row",
            vec![switch("Use as a source", is_on, move |is_on| open.edit(&|run| run.is_source = is_on))],
        ),
        live(fields),
        exports(move || {
            let frequency =
                app().project.read().current_result(&open.id.read_value()).ok()?.frequency.clone()?;
            Some((open.run.read().name.clone(), frequency))
        }),
    ]
}

fn gear(name: String, open: Open) -> AnyView {
    const UNMATCHED: &str = "?";
    let label = if name.is_empty() { "Its gear is".into() } else { format!("Its gear \"{name}\" is") };
    let automatic = gear_for(&name, &Default::default(), &fishery()).is_some();
    let unmatched = (!automatic).then(|| {
        (UNMATCHED.into(), if name.is_empty() { "All gears together" } else { "Choose one" }.into())
    });
    let gears = fishery().gears.clone().into_iter().map(|gear| (gear.id, gear.name));
    let choices = unmatched
        .into_iter()
        .chain(gears)
        .chain([(String::new(), "Not one of the fishery's".into())])
        .collect();
    let name = StoredValue::new(name);
    let chosen = Signal::derive(move || {
        let (name, run, fishery) = (name.get_value(), open.run.read(), fishery());
        let unmatched = if run.gears.get(&name).is_some_and(String::is_empty) { "" } else { UNMATCHED };
        gear_for(&name, &run.gears, &fishery).map_or(unmatched, |gear| &gear.id).to_owned()
    });
    let choose = move |id: String| {
        open.edit(&|run| {
            run.gears.insert(name.get_value(), id.clone());
            run.gears.retain(|_, id| id != UNMATCHED);
        })
    };
    field(&label, "", select(label.clone().into(), choices, chosen, choose))
}

/// Runs the assessment again whenever a source changes.
fn comparison() -> AnyView {
    let run = app().assessment;
    let task = || Task::Assess(app().project.with(Inputs::of));
    let current = Memo::new(move |_| task().fingerprint());
    let start = move || run.start(&untrack(task));
    Effect::new(move || {
        let current = current.get();
        if run.result.with_untracked(|result| result.as_ref().is_none_or(|it| it.0 != current)) {
            start();
        } else {
            run.cancel();
        }
    });
    let is_idle = Memo::new(move |_| !run.is_running());
    let result = move || match run.result.get().filter(|result| result.0 == current.get()) {
        Some(result) => untrack(|| {
            let report = &result.1.report;
            let table = report.tables.iter().find(|table| table.key == "sources");
            let table = table.map(|it| {
                group("stack tight", vec![paragraph("label", &it.title), result_table(it.clone())])
            });
            let headline = paragraph("lead", report.summary.first().cloned().unwrap_or_default());
            view! { <div class="stack" data-testid="comparison">{headline} {table} {warnings(report)}</div> }
                .into_any()
        }),
        None if is_idle.get() => group("row", vec![button("primary", "Run again", start)]),
        None => nothing(),
    };
    section("What they advise", vec![run.status(), live(result)])
}
