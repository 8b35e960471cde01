//! Saving the report, the poster and the workbook.

use futures::future::{AbortHandle, abortable};
use leptos::prelude::*;

use crate::app::assess::page;
use crate::app::state::{app, fishery, words};
use crate::app::widgets::{Tone, XLSX, banner, button, group, live, nothing, paragraph, section, switch};
use crate::app::{browser, workers};
use crate::project::dossier::{self, Dossier, Extra};
use crate::project::management::Paperwork;
use crate::project::task::Task;

#[derive(Clone, Copy, PartialEq)]
enum Product {
    Report,
    Poster,
    Workbook,
}

pub fn screen() -> AnyView {
    let (progress, fault, running) =
        (RwSignal::new(None), RwSignal::new(None), StoredValue::new(None::<AbortHandle>));
    let cancel = move || {
        running.try_get_value().flatten().iter().for_each(AbortHandle::abort);
        progress.try_set(None);
    };
    on_cleanup(cancel);
    let start = move |product| {
        cancel();
        progress.set(Some(0.0));
        let (work, handle) = abortable(async move {
            fault.set(make(product, &|share| progress.set(Some(share))).await.err());
            progress.set(None);
        });
        running.set_value(Some(handle));
        leptos::task::spawn_local(async { work.await.unwrap_or_default() });
    };

    let offer = |title: &str, about: &str, class, product| {
        section(
            title,
            vec![
                paragraph("grow", about),
                group(
                    "row",
                    vec![button(class, format!("Save the {}", title.to_lowercase()), move || start(product))],
                ),
            ],
        )
    };
    let products = vec![
        offer(
            "Report",
            "One HTML file that prints on A4: the advice and any agreed action, then evidence, checks, caveats and settings.",
            "primary",
            Product::Report,
        ),
        offer(
            "Poster",
            "One page of pictures for the landing site: the agreed action, or the advice until there is one.",
            "",
            Product::Poster,
        ),
        offer("Workbook", "Every table of the report, whole, as an Excel file.", "", Product::Workbook),
    ];
    let extras = app().project.with(dossier::extras).into_iter().map(joining).collect();
    let parts = vec![
        paragraph(
            "",
            "The poster and the report's opening are in the language chosen at the top. They show codes, never names.",
        ),
        workers::progress_bar(progress, cancel),
        live(move || {
            fault.get().map_or_else(nothing, |fault: String| banner(Tone::Fault, fault, Vec::new()))
        }),
        group("grid stretch", products),
        section("Results that join the report", vec![group("grid", extras)]),
    ];
    page("Report", parts)
}

fn joining(Extra { key, title }: Extra) -> AnyView {
    let key = StoredValue::new(key);
    let is_joined = Signal::derive(move || app().only::<Paperwork>().joined.contains(&*key.read_value()));
    switch(&title, is_joined, move |joins| {
        app().edit_only(|it: &mut Paperwork| {
            _ = if joins { it.joined.insert(key.get_value()) } else { it.joined.remove(&key.get_value()) }
        });
    })
}

async fn make(product: Product, on_progress: &dyn Fn(f64)) -> Result<(), String> {
    let project = app().project.get_untracked();
    let (assessment, mut others) = dossier::tasks(&project);
    others.retain(|_| product != Product::Poster);
    let count = (1 + others.len()) as f64;
    let run = async |index: usize, task: Task| {
        workers::run(&task.to_json(), &|share| on_progress((index as f64 + share) / count)).await
    };
    let assessment = run(0, assessment).await?;
    let mut joined = Vec::new();
    for (title, task) in others {
        let outcome = match task {
            Ok(task) => run(joined.len() + 1, task).await,
            Err(reason) => Err(reason),
        };
        joined.push((title, outcome));
    }

    let (words, date) = (words(), browser::today());
    let dossier = Dossier::new(&project, &words, &date, assessment, joined);
    let (ending, media_type, bytes) = match product {
        Product::Report => ("report.html", "text/html", dossier.report().into_bytes()),
        Product::Poster => {
            ("poster.html", "text/html", dossier.poster().ok_or(dossier::NO_POSTER)?.into_bytes())
        }
        Product::Workbook => ("results.xlsx", XLSX, dossier.workbook().map_err(|error| error.to_string())?),
    };
    browser::download(
        &format!("{}-{date}-{ending}", browser::file_stem(&fishery().name)),
        media_type,
        &bytes,
    );
    Ok(())
}
