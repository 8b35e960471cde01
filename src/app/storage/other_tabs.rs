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
    let (app, id) = (app(), app().project.with_untracked(|project| project.id.clone()));
    let read = database::read(&[stored::label_key(&id), stored::prefix(&id)]).await;
    // Drawing the screen again would pull it from under a question. The next return tries again.
    let Some(mut entries) = read.ok().filter(|_| is_open(&id) && app.dialog.read_untracked().is_none())
    else {
        return WRITES_KNOWN.set(None);
    };
    let key = app.key.get_untracked();
    if let Err(refusal) = stored::writable_label(&id, &entries, key.as_ref()) {
        return app.complain(format!("This tab may lack the latest work, as {refusal}. Reload it."));
    }
    entries.remove(&stored::label_key(&id));
    // Some fields show only what they held when they were drawn.
    if absorb(&stored::load(&id, &entries, key.as_ref()).project) {
        app.route.notify();
    }
}

/// Takes in records that are stored already, if their project is still the open one. True if any was news.
pub fn absorb(stored: &Project) -> bool {
    let absorb_all = |project: &mut Project| {
        let is_changed =
            stored.records.iter().filter(|(key, record)| project.absorb(key, record)).count() > 0;
        (is_changed, is_changed)
    };
    is_open(&stored.id) && app().project.try_maybe_update(absorb_all) == Some(true)
}
