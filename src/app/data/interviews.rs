//! Interviews to and from a table, and the questionnaire as a form for ODK and Kobo.

use leptos::prelude::*;

use crate::app::state::{app, fishery};
use crate::app::widgets::{XLSX, button, group, paragraph, save_buttons, section, switch};
use crate::app::{browser, dialog};
use crate::project::interview_table::{ImportError, Imported};
use crate::report::numbers::{counted, listed};
use crate::tables::Table;

const MOST_WARNINGS: usize = 8;

pub fn panel() -> AnyView {
    let with_names = RwSignal::new(false);
    let table = move || {
        let table = app().project.read_untracked().interview_table(with_names.get_untracked());
        Ok((format!("{} interviews", fishery().name), table))
    };
    let form = || match app().project.with_untracked(|project| project.xlsform()) {
        Ok(bytes) => {
            browser::download(&format!("{}-form.xlsx", browser::file_stem(&fishery().name)), XLSX, &bytes)
        }
        Err(error) => app().complain(format!("Not saved: {error}.")),
    };
    let about = "Save the interviews to check or extend them in a spreadsheet; with none yet, the file is a template. \
                 To bring a table back, or one from ODK or Kobo, import it above and choose \"Import as interviews\".";
    let parts = vec![
        paragraph("", about),
        group(
            "row",
            vec![switch("Include names and notes", with_names.into(), move |is_on| with_names.set(is_on))],
        ),
        group(
            "row",
            vec![save_buttons("interviews ", table), button("", "Save the form for ODK or Kobo", form)],
        ),
    ];
    section("Interviews as a table", parts)
}

fn apply(table: &Table, overwrite: bool) -> Result<Imported, ImportError> {
    let mut result = Ok(Imported::default());
    app().change(|project, _| {
        result = project.import_interviews(table, overwrite);
        result.as_ref().map(|imported| imported.keys.clone()).unwrap_or_default()
    });
    result
}

/// Calls `on_success` unless the table is refused.
pub fn import(table: Table, on_success: impl Fn()) {
    let imported = match apply(&table, false) {
        Ok(imported) => imported,
        Err(error) => return app().complain(format!("No interview was imported: {error}.")),
    };
    on_success();
    let fates = [
        (&imported.added, "added"),
        (&imported.changed, "changed"),
        (&imported.unchanged, "already here"),
        (&imported.deleted, "left deleted"),
        (&imported.kept, "changed here since, and kept"),
    ];
    let fates = fates
        .iter()
        .filter(|it| !it.0.is_empty())
        .map(|(codes, fate)| format!("{} {fate}", counted(codes.len(), "interview")));
    app().tell(format!("Imported {}: {}.", counted(table.len(), "row"), listed(&fates.collect::<Vec<_>>())));
    imported.warnings.iter().take(MOST_WARNINGS).for_each(|warning| app().complain(warning.clone()));
    if imported.warnings.len() > MOST_WARNINGS {
        app().complain(format!("And {}.", counted(imported.warnings.len() - MOST_WARNINGS, "more warning")));
    }
    if !imported.kept.is_empty() {
        let question = format!(
            "{} changed here after this table was made. Replace them with its older answers?",
            counted(imported.kept.len(), "interview")
        );
        leptos::task::spawn_local(async move {
            if dialog::confirm(question, "Replace".into()).await {
                match apply(&table, true) {
                    Ok(again) => {
                        app().tell(format!("{} replaced.", counted(again.changed.len(), "interview")))
                    }
                    Err(error) => app().complain(format!("None was replaced: {error}.")),
                }
            }
        });
    }
}
