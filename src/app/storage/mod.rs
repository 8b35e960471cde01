//! Opening, leaving and locking the projects that the browser stores.

mod database;
pub mod files;
mod other_tabs;
mod saving;

use leptos::prelude::*;
use leptos::task::spawn_local;
pub use saving::{Saving, retry, save, would_lose_work};
use wasm_bindgen_futures::JsFuture;

use super::state::{app, t};
use super::{browser, dialog, home};
use crate::project::ids::new_id;
use crate::project::lock::Key;
use crate::project::stored::{self, LABELS, Label};
use crate::project::{MergeError, Project};

/// In the database, because local storage reaches the disk too late to survive a flat battery.
const LAST_OPEN: &str = "last-open";

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum StorageState {
    Unavailable,
    /// The browser may clear it without asking.
    Fragile,
    Persistent,
}

/// Opens the project inside the page if that is new to this tab, or else the one that it had, or else the last one used.
pub async fn start() {
    other_tabs::follow();
    refresh_catalogue().await;
    let can_open = |id: &String| label(id).is_some_and(|label| !label.binned);
    let mut wanted = browser::recall_in_tab("project").filter(can_open);
    if files::import_embedded(wanted.is_some()).await {
        return;
    }
    if wanted.is_none() {
        wanted =
            database::read(&[LAST_OPEN.into()]).await.unwrap_or_default().remove(LAST_OPEN).filter(can_open);
    }
    if let Some(id) = wanted {
        open(&id, None).await;
    }
}

fn label(id: &str) -> Option<Label> {
    app().catalogue.with_untracked(|catalogue| catalogue.get(id)?.clone())
}

async fn refresh_catalogue() {
    let app = app();
    let Ok(labels) = database::read(&[LABELS.into()]).await else {
        return app.storage.set(StorageState::Unavailable);
    };
    app.catalogue
        .set(labels.iter().map(|(key, json)| (key[LABELS.len()..].to_owned(), Label::read(json))).collect());
    if app.storage.get_untracked() == StorageState::Unavailable {
        app.storage.set(StorageState::Fragile);
    }
}

/// Firefox asks the user, who may never answer, so nothing waits for this.
fn ask_for_persistence() {
    spawn_local(async {
        let manager = window().navigator().storage();
        let Some(asked) = (!manager.is_undefined()).then(|| manager.persist().ok()).flatten() else { return };
        if JsFuture::from(asked).await.is_ok_and(|granted| granted.is_truthy())
            && app().storage.get_untracked() == StorageState::Fragile
        {
            app().storage.set(StorageState::Persistent);
        }
    });
}

/// True if the open project may be closed: all is safe, or the user accepts the loss.
pub async fn leave() -> bool {
    saving::settle().await
        || !would_lose_work()
        || dialog::confirm(t("leave-unsaved-question"), t("leave-anyway")).await
}

/// Makes this the open project, in place of one that [`leave`] has let go.
pub fn begin(project: Project, key: Option<Key>) {
    let app = app();
    browser::remember("project", &project.id);
    note_down(LAST_OPEN.into(), Some(project.id.clone()));
    // New for each opening, so that edits lost with a failed save can never be counted twice.
    app.editor.set_value(new_id()[..10].into());
    app.unsaved.set_value(Default::default());
    app.saving.set(Saving::Done);
    app.backed_up.set(Default::default());
    app.unreadable.set(Default::default());
    app.assessment.clear();
    app.workshop.run.clear();
    app.plan.set(crate::decision::plan::Plan::AS_TODAY);
    app.key.set(key);
    app.project.set(project);
    ask_for_persistence();
}

pub fn is_open(id: &str) -> bool {
    app().project.with_untracked(|project| project.id == id)
}

/// Opens a stored project, asking for its passphrase unless `known` opens it.
pub async fn open(id: &str, known: Option<(&Key, &str)>) -> bool {
    if is_open(id) {
        return true;
    }
    refresh_catalogue().await;
    let Some(label) = label(id) else { return false };
    let key = match (&label.lock, known) {
        (None, _) => None,
        (Some(lock), Some((key, _))) if key.lock == *lock => Some(key.clone()),
        (Some(lock), _) => match known.and_then(|(_, passphrase)| lock.open(passphrase)) {
            Some(key) => Some(key),
            None => match dialog::unlock(&home::name_of(&label), |passphrase| lock.open(passphrase)).await {
                Some(key) => Some(key),
                None => return false,
            },
        },
    };
    if !leave().await {
        return false;
    }
    match database::read(&[stored::prefix(id)]).await {
        Ok(entries) => {
            let loaded = stored::load(id, &entries, key.as_ref());
            begin(loaded.project, key);
            app().backed_up.set(loaded.backed_up);
            app().unreadable.set(loaded.unreadable);
            true
        }
        Err(error) => {
            app().complain(format!("{} ({error})", t("storage-unavailable")));
            false
        }
    }
}

pub enum TakenIn {
    AsNewProject,
    Merged { changed: usize },
    Refused(MergeError),
}

/// Opens a project that came from outside, merged with the stored copy if there is one. `None` if the user gave up.
///
/// A project that arrives locked stays locked here.
pub async fn take_in(incoming: Project, key: Option<Key>, passphrase: Option<&str>) -> Option<TakenIn> {
    let app = app();
    refresh_catalogue().await;
    let stored = label(&incoming.id);
    let is_new = stored.is_none() && !is_open(&incoming.id);
    if is_new {
        leave().await.then(|| begin(Project::new(&incoming.id), key.clone()))?;
    } else {
        open(&incoming.id, key.as_ref().zip(passphrase)).await.then_some(())?;
    }
    if stored.is_some_and(|label| label.binned) {
        set_binned(incoming.id.clone(), false).await;
    }
    if key.is_some() && app.key.with_untracked(Option::is_none) && !change_key(key).await {
        app.complain(t("storage-unavailable"));
        return None;
    }

    let mut merged = Ok(0);
    app.change(|project, _| {
        let changed = project.merge(&incoming);
        merged = changed.as_ref().map(Vec::len).map_err(Clone::clone);
        changed.unwrap_or_default()
    });
    Some(match merged {
        Ok(changed) => {
            mark_backed_up(&incoming);
            if is_new { TakenIn::AsNewProject } else { TakenIn::Merged { changed } }
        }
        Err(error) => TakenIn::Refused(error),
    })
}

/// Notes that the records of `copy`, a copy of the open project, are also in a file.
fn mark_backed_up(copy: &Project) {
    app().backed_up.update(|marks| {
        for (key, record) in &copy.records {
            let mark = marks.entry(key.clone()).or_default();
            *mark = record.edit_count().max(*mark);
        }
    });
    let marks = app().backed_up.with_untracked(|marks| serde_json::to_string(marks).ok());
    note_down(stored::backed_up_key(&copy.id), marks);
}

/// Stores something that is only a convenience, so a failure is not reported.
fn note_down(key: String, text: Option<String>) {
    spawn_local(async move {
        database::update(&[], &mut |_| Ok(vec![(key.clone(), text.clone())])).await.unwrap_or_default()
    });
}

/// Encrypts the open project under a new key, or under none; false, changing nothing, if storage fails.
pub async fn change_key(new: Option<Key>) -> bool {
    let (id, old) = (app().project.with_untracked(|project| project.id.clone()), app().key.get_untracked());
    saving::settle().await;
    let prefixes = [stored::label_key(&id), stored::prefix(&id)];
    let is_stored = label(&id).is_some();
    let mut rewrite =
        |entries: &stored::Entries| stored::change_key(&id, entries, old.as_ref(), new.as_ref());
    let is_changed = !is_stored || database::update(&prefixes, &mut rewrite).await.is_ok();
    if is_changed {
        app().key.set(new);
        refresh_catalogue().await;
    }
    is_changed
}

/// Closes the open project, so that its passphrase is needed again.
pub async fn close() -> bool {
    let may_close = leave().await;
    if may_close {
        begin(Project::default(), None);
    }
    may_close
}

pub async fn set_binned(id: String, binned: bool) {
    if binned && is_open(&id) && !close().await {
        return;
    }
    let key = stored::label_key(&id);
    let relabel = |json: &String| Label::read(json).map(|label| label.with_binned(binned).write(&id));
    change_stored(std::slice::from_ref(&key), &mut |entries| {
        entries.get(&key).and_then(relabel).into_iter().collect()
    })
    .await;
}

pub async fn erase(id: String) {
    let (label, prefix) = (stored::label_key(&id), stored::prefix(&id));
    let is_own = |key: &&String| **key == label || key.starts_with(&prefix);
    change_stored(&[label.clone(), prefix.clone()], &mut |entries| {
        entries.keys().filter(is_own).map(|key| (key.clone(), None)).collect()
    })
    .await;
}

async fn change_stored(prefixes: &[String], decide: &mut dyn FnMut(&stored::Entries) -> stored::Writes) {
    if let Err(error) = database::update(prefixes, &mut |entries| Ok(decide(entries))).await {
        app().complain(format!("{} ({error})", t("storage-unavailable")));
    }
    refresh_catalogue().await;
}
