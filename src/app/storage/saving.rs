//! Stores every change as it is made, and says truthfully whether that has happened.

use std::cell::{Cell, RefCell};

use leptos::prelude::*;
use leptos::task::spawn_local;

use super::database::{self, StorageError};
use super::{StorageState, is_open, other_tabs, refresh_catalogue};
use crate::app::browser::sleep;
use crate::app::state::app;
use crate::project::Project;
use crate::project::stored::{self, LABELS};

/// Beyond this many records, one read of the whole project is quicker than a read for each.
const MOST_SINGLE_READS: usize = 30;
const RETRY_MS: u64 = 5000;

#[derive(Clone, Debug, PartialEq)]
pub enum Saving {
    Done,
    Underway,
    Failed(String),
}

thread_local! {
    static IS_WRITING: Cell<bool> = const { Cell::new(false) };
    static BEING_WRITTEN: RefCell<Vec<String>> = const { RefCell::new(Vec::new()) };
    static WILL_RETRY: Cell<bool> = const { Cell::new(false) };
}

/// Queues records of the open project. Changes made during a write go together in the next.
pub fn save(keys: Vec<String>) {
    if keys.is_empty() {
        return;
    }
    app().unsaved.update_value(|unsaved| unsaved.extend(keys));
    // A failure stays on the screen until a write succeeds.
    if app().saving.get_untracked() == Saving::Done {
        app().saving.set(Saving::Underway);
    }
    retry();
}

pub fn retry() {
    if !IS_WRITING.replace(true) {
        spawn_local(async {
            write_all().await;
            IS_WRITING.set(false);
        });
    }
}

/// Waits for the writes underway; true if nothing is left unsaved.
pub async fn settle() -> bool {
    while IS_WRITING.get() {
        sleep(10).await;
    }
    app().unsaved.with_value(|unsaved| unsaved.is_empty())
}

/// Whether some change is neither stored nor in a file.
pub fn would_lose_work() -> bool {
    let (project, backed_up) = (app().project.read_untracked(), app().backed_up.read_untracked());
    let is_only_here = |key: &String| {
        project.records.get(key).is_some_and(|record| backed_up.get(key) < Some(&record.edit_count()))
    };
    app().unsaved.with_value(|unsaved| unsaved.iter().any(is_only_here))
        || BEING_WRITTEN.with_borrow(|keys| keys.iter().any(is_only_here))
}

async fn write_all() {
    let app = app();
    loop {
        let keys: Vec<String> = app.unsaved.try_update_value(std::mem::take).into_iter().flatten().collect();
        if keys.is_empty() {
            return app.saving.set(Saving::Done);
        }
        BEING_WRITTEN.set(keys.clone());
        let written = write(&keys).await;
        BEING_WRITTEN.take();
        if let Err(error) = written {
            app.unsaved.update_value(|unsaved| unsaved.extend(keys));
            let failed = Saving::Failed(error.to_string());
            if app.saving.get_untracked() != failed {
                app.saving.set(failed);
            }
            return retry_later();
        }
    }
}

fn retry_later() {
    if !WILL_RETRY.replace(true) {
        spawn_local(async {
            sleep(RETRY_MS).await;
            WILL_RETRY.set(false);
            retry();
        });
    }
}

async fn write(keys: &[String]) -> Result<(), StorageError> {
    let app = app();
    let id = app.project.with_untracked(|project| project.id.clone());
    let mut prefixes = vec![stored::label_key(&id)];
    match keys.len() {
        0..=MOST_SINGLE_READS => prefixes.extend(keys.iter().map(|key| stored::record_key(&id, key))),
        _ => prefixes.push(stored::prefix(&id)),
    }
    let (mut from_elsewhere, mut is_relabelled) = (Project::default(), false);
    database::update(&prefixes, &mut |entries| {
        // What was read is of a project that has since been left.
        if !is_open(&id) {
            return Ok(Vec::new());
        }
        let writes;
        (writes, from_elsewhere) =
            stored::save(&app.project.read_untracked(), keys, entries, app.key.read_untracked().as_ref())?;
        is_relabelled = writes.iter().any(|(key, _)| key.starts_with(LABELS));
        Ok(writes)
    })
    .await?;

    other_tabs::tell_of_write();
    other_tabs::absorb(&from_elsewhere);
    if is_relabelled || app.storage.get_untracked() == StorageState::Unavailable {
        refresh_catalogue().await;
    }
    Ok(())
}
