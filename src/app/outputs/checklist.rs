//! The stages round the assessment.

use leptos::prelude::*;

use crate::app::assess::page;
use crate::app::state::app;
use crate::app::widgets::{group, paragraph, section, switch, text_field};
use crate::project::management::{Paperwork, STAGES, Stage};

pub fn screen() -> AnyView {
    let about = "An assessment changes nothing unless the work round it is done. What you tick and note here goes into the report.";
    page("Checklist", vec![paragraph("", about), group("grid cards", STAGES.iter().map(stage).collect())])
}

fn paperwork() -> Paperwork {
    app().only()
}

fn stage(stage: &'static Stage) -> AnyView {
    let item = |(key, text): (&'static str, &str)| {
        let set = move |is_done| {
            app().edit_only(|it: &mut Paperwork| {
                _ = if is_done { it.done.insert(key.into()) } else { it.done.remove(key) }
            })
        };
        switch(text, Signal::derive(move || paperwork().done.contains(key)), set)
    };
    let note = Signal::derive(move || paperwork().notes.remove(stage.key).unwrap_or_default());
    let set_note =
        move |text| app().edit_only(|it: &mut Paperwork| _ = it.notes.insert(stage.key.into(), text));
    section(
        stage.title,
        vec![
            group("", stage.items.map(item).into()),
            text_field(&format!("Notes on {}", stage.key), "", note, set_note),
        ],
    )
}
