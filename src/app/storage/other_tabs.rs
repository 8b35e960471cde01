//! Keeps this tab up with what others have stored, so that its backups and advice leave out none of their interviews.

use std::cell::Cell;

use leptos::prelude::*;
use leptos::task::spawn_local;

use super::{database, is_open};
use crate::app::browser;
use crate::app::state::app;
use crate::project::{Project, stored};

/// Counts the writes of all tabs. It only spares reading a large project again when nothing has changed.
const WRITES: &str = "writes";

thread_local! {
    static WRITES_KNOWN: Cell<Option<u64>> = const { Cell::new(None) };
}

fn writes() -> Option<u64> {
    browser::recall_on_device(WRITES)?.parse().ok()
}

pub fn tell_of_write() {
    let before = writes();
    browser::remember(WRITES, &before.unwrap_or(0).wrapping_add(1).to_string());
    if WRITES_KNOWN.get() == before {
        WRITES_KNOWN.set(writes());
    }
}

/// Catches up whenever the user comes back to this tab.
pub fn follow() {
    WRITES_KNOWN.set(writes());
    for event in ["focus", "visibilitychange"] {
        window_event_listener_untyped(event, |_| {
            let now = writes();
            if WRITES_KNOWN.replace(now) != now || now.is_none() {
                spawn_local(catch_up());
            }
        });
    }
}

async fn catch_up() {
    let id = app().project.with_untracked(|project| project.id.clone());
    match database::read(&[stored::prefix(&id)]).await {
        Ok(entries) => {
            let loaded = stored::load(&id, &entries, app().key.read_untracked().as_ref());
            absorb(&loaded.project);
        }
        Err(_) => WRITES_KNOWN.set(None),
    }
}

/// Takes in records that are stored already, if their project is still the open one.
pub fn absorb(stored: &Project) {
    if is_open(&stored.id) {
        app().project.maybe_update(|project| {
            stored.records.iter().filter(|(key, record)| project.absorb(key, record)).count() > 0
        });
    }
}
