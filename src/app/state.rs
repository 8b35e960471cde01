//! The state that all screens share.

use std::cell::OnceCell;
use std::collections::{BTreeMap, BTreeSet};
use std::sync::Arc;

use leptos::prelude::*;

use super::browser;
use super::dialog::Dialog;
use super::route::Route;
use super::storage::{self, Saving, StorageState};
use super::workers::Run;
use super::workshop::Preparation;
use crate::decision::plan::Plan;
use crate::interview::words::{Wording, Words};
use crate::interview::{Fishery, Interview};
use crate::project::lock::Key;
use crate::project::stored::{Entries, Label};
use crate::project::{Kind, ONLY, Project, Record, key};

#[derive(Clone, Copy)]
pub struct App {
    pub route: RwSignal<Route>,
    pub language: RwSignal<String>,
    pub dialog: RwSignal<Option<Dialog>>,
    /// What has just happened, shown until the screen changes.
    pub notices: RwSignal<Vec<Notice>>,
    /// True while something is being opened, and taps should wait.
    pub busy: RwSignal<bool>,

    /// The open project; one with no id while none is open. Change it with [`App::edit`] or [`App::change`].
    pub project: RwSignal<Project>,
    pub fishery: Memo<Arc<Fishery>>,
    pub wording: Memo<Wording>,
    pub key: RwSignal<Option<Key>>,
    /// Names this window in the ancestry of the records that it edits.
    pub editor: StoredValue<String>,
    pub assessment: Run,
    pub workshop: Preparation,
    /// Where the workshop's sliders stand.
    pub plan: RwSignal<Plan>,

    pub storage: RwSignal<StorageState>,
    /// The stored projects by id; `None` for one that cannot be read.
    pub catalogue: RwSignal<BTreeMap<String, Option<Label>>>,
    pub saving: RwSignal<Saving>,
    pub unsaved: StoredValue<BTreeSet<String>>,
    /// Each record's edit count when it was last in a file.
    pub backed_up: RwSignal<BTreeMap<String, u64>>,
    pub unreadable: RwSignal<Entries>,
    words: Memo<Arc<Words>>,
}

#[derive(Clone, PartialEq)]
pub struct Notice {
    pub text: String,
    pub is_fault: bool,
}

thread_local! {
    // Not Leptos context, which event handlers and spawned tasks do not have.
    static APP: OnceCell<App> = const { OnceCell::new() };
}

/// The first call must come from the root of the page, which then owns the signals.
pub fn app() -> App {
    APP.with(|app| *app.get_or_init(App::new))
}

/// The words for the current language. A screen is drawn anew when that changes, so this is not tracked.
pub fn words() -> Arc<Words> {
    app().words.get_untracked()
}

pub fn t(key: &str) -> String {
    words().get(key)
}

pub fn t_with(key: &str, variables: &[(&str, &str)]) -> String {
    words().with(key, variables)
}

pub fn t_count(key: &str, count: usize) -> String {
    words().count(key, count)
}

/// The open project's fishery, not tracked.
pub fn fishery() -> Arc<Fishery> {
    app().fishery.get_untracked()
}

impl App {
    fn new() -> Self {
        let project = RwSignal::new(Project::default());
        let device_language =
            || window().navigator().language().unwrap_or_default().chars().take(2).collect();
        let language = RwSignal::new(browser::recall("language").unwrap_or_else(device_language));
        let editor = StoredValue::<String>::default();
        let fishery =
            Memo::new(move |_| Arc::new(project.read().own_version::<Fishery>(ONLY, &editor.read_value())));
        let wording = Memo::new(move |_| project.read().own_version::<Wording>(ONLY, &editor.read_value()));
        let words =
            move |_: Option<&_>| Arc::new(Words::new(&language.get(), &fishery.get(), &wording.get()));
        Self {
            route: RwSignal::new(Route::current()),
            language,
            dialog: RwSignal::new(None),
            notices: RwSignal::default(),
            busy: RwSignal::new(true),
            project,
            fishery,
            wording,
            key: RwSignal::new(None),
            editor,
            assessment: Run::new(),
            workshop: Preparation::new(project),
            plan: RwSignal::new(Plan::AS_TODAY),
            storage: RwSignal::new(StorageState::Fragile),
            catalogue: RwSignal::default(),
            saving: RwSignal::new(Saving::Done),
            unsaved: StoredValue::default(),
            backed_up: RwSignal::default(),
            unreadable: RwSignal::default(),
            words: Memo::new_with_compare(words, |_, _| true),
        }
    }

    /// Changes a record, making it first if need be, and saves it.
    pub fn edit<T: Kind>(self, id: &str, change: impl FnOnce(&mut T)) {
        let mut value =
            self.project.with_untracked(|project| project.own_version::<T>(id, &self.editor.get_value()));
        // Outside the project's lock, so that `change` may read the app's state.
        change(&mut value);
        self.change(|project, editor| {
            let before = project.record::<T>(id).cloned();
            project.edit(id, editor, |it: &mut T| *it = value);
            (project.record::<T>(id) != before.as_ref()).then(|| key::<T>(id)).into_iter().collect()
        });
    }

    /// The project's one record of a kind. In a conflict it is the version that [`App::edit_only`] would change.
    pub fn only<T: Kind>(self) -> T {
        self.project.read().own_version(ONLY, &self.editor.read_value())
    }

    /// Changes the project's one record of a kind.
    pub fn edit_only<T: Kind>(self, change: impl FnOnce(&mut T)) {
        self.edit(ONLY, change);
    }

    /// Any change to the project. `change` is given the editor's name, and returns the keys of the records to save.
    pub fn change(self, change: impl FnOnce(&mut Project, &str) -> Vec<String>) {
        let editor = self.editor.get_value();
        let changed = self.project.try_maybe_update(|project| {
            let changed = change(project, &editor);
            (!changed.is_empty(), changed)
        });
        storage::save(changed.unwrap_or_default());
    }

    pub fn change_record(self, key: &str, change: impl FnOnce(&mut Record, &str)) {
        self.change(|project, editor| {
            let Some(record) = project.records.get_mut(key) else { return Vec::new() };
            change(record, editor);
            vec![key.into()]
        });
    }

    /// The number of interviews whose latest answers are in no file.
    pub fn interviews_only_here(self) -> usize {
        let (project, backed_up) = (self.project.read(), self.backed_up.read());
        let interviews = project.with_records::<Interview>().filter(|(_, record, _)| !record.is_binned());
        interviews
            .filter(|(id, record, _)| backed_up.get(&key::<Interview>(id)) < Some(&record.edit_count()))
            .count()
    }

    pub fn tell(self, text: String) {
        self.notices.update(|notices| notices.push(Notice { text, is_fault: false }));
    }

    pub fn complain(self, text: String) {
        self.notices.update(|notices| notices.push(Notice { text, is_fault: true }));
    }
}
