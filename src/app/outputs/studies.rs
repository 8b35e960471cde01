//! Sensitivity and scenarios, what to learn next, and rounds of interviews.

use leptos::prelude::*;

use crate::app::assess::{first_steps, page};
use crate::app::route::go;
use crate::app::state::app;
use crate::app::widgets::{
    button, choice_field, group, icon_button, live, nothing, paragraph, report_body, section, sentences,
    text_field, warnings,
};
use crate::app::workers::Run;
use crate::project::assess::studies::Study;
use crate::project::ids::new_id;
use crate::project::management::Scenario;
use crate::project::settings::Settings;
use crate::project::task::Task;
use crate::project::{Record, key};

pub fn screen(study: &str) -> AnyView {
    let (key, title) = Study::ALL.into_iter().find(|(key, _)| *key == study).unwrap_or(Study::ALL[0]);
    // A new round starts empty, and its screen is the way back to the last.
    if let Some(first_steps) = first_steps().filter(|_| key != "rounds") {
        return page(title, vec![first_steps]);
    }
    let run = Run::new();
    let task = move || app().project.with(|project| Study::of(key, project)).map(Task::Study);
    let fingerprint = Memo::new(move |_| task().map(|task| task.fingerprint()));
    Effect::new(move || {
        fingerprint.with(|_| ());
        run.result.set(None);
        untrack(|| task().iter().for_each(|task| run.start(task)));
    });
    let result = move || {
        let Some(result) = run.result.get() else { return nothing() };
        let report = &result.1.report;
        untrack(|| {
            group(
                "stack",
                vec![
                    group("panel answer stack tight", sentences(report)),
                    warnings(report),
                    report_body(report),
                ],
            )
        })
    };
    let tools = match key {
        "sensitivity" => scenarios(),
        "rounds" => rounds(),
        _ => nothing(),
    };
    page(title, vec![run.status(), live(result), tools])
}

fn settings() -> Settings {
    app().only()
}

fn scenarios() -> AnyView {
    let name = RwSignal::new(String::new());
    let save = move || {
        let count = app().project.with_untracked(|project| project.all::<Scenario>().count());
        let name = name
            .try_update(std::mem::take)
            .filter(|name| !name.trim().is_empty())
            .unwrap_or_else(|| format!("Scenario {}", count + 1));
        app().edit(&new_id(), |it: &mut Scenario| *it = Scenario { name, settings: untrack(settings) });
    };
    let row = |(id, scenario): (&str, &Scenario)| {
        let (saved, key) = (scenario.settings.clone(), key::<Scenario>(id));
        let restore = move || {
            app().edit_only(|it: &mut Settings| *it = Settings { round: it.round, ..saved.clone() });
            go("#/assess");
        };
        let remove = move || app().change_record(&key, |record, _| *record = Record::erased());
        view! {
            <li><strong class="entry">{scenario.name.clone()}</strong> {button("", "Use its settings", restore)} {icon_button("cross", format!("Remove {}", scenario.name), remove)}</li>
        }
    };
    let rows = live(move || {
        app().project.with(|project| {
            view! { <ul class="list">{project.all::<Scenario>().map(row).collect_view()}</ul> }.into_any()
        })
    });
    let saving = vec![
        text_field("Name of the scenario", "", name.into(), move |text| name.set(text)),
        button("", "Save the present settings", save),
    ];
    section(
        "Scenarios",
        vec![
            paragraph("quiet", "A scenario keeps all the settings under a name. Each is compared above."),
            rows,
            group("row level", saving),
        ],
    )
}

fn rounds() -> AnyView {
    let latest = app()
        .project
        .with(|project| project.interviews().iter().map(|it| it.round()).max())
        .unwrap_or(1)
        .clamp(1, 99);
    let name = |round: u32| {
        (round, if round > latest { format!("Round {round} (new)") } else { format!("Round {round}") })
    };
    let rounds: Vec<(u32, String)> = (1..=settings().round.clamp(latest + 1, 100)).map(name).collect();
    let help = "New interviews join this round, and only its interviews are used for the advice. Give the tablets the project again after changing it.";
    let choice = choice_field(
        "Current round",
        help,
        &rounds,
        || settings().round,
        |round| app().edit_only(|it: &mut Settings| it.round = round),
    );
    group("panel grid", vec![choice])
}
