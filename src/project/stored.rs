//! A project as entries of a key-value store, one a record, so that a keystroke rewrites very little.
//! `docs/file-format.md` describes the keys.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use super::file::FORMAT_VERSION;
use super::ids::digest;
use super::lock::{Key, Lock};
use super::{Project, Record};
use crate::interview::{Fishery, is_default};

pub type Entries = BTreeMap<String, String>;
/// `None` removes the entry.
pub type Writes = Vec<(String, Option<String>)>;

pub const LABELS: &str = "project/";

/// What is known of a stored project without opening it. Never encrypted.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Label {
    version: u64,
    pub name: String,
    #[serde(skip_serializing_if = "is_default")]
    pub simulated: bool,
    #[serde(skip_serializing_if = "is_default")]
    pub binned: bool,
    #[serde(skip_serializing_if = "is_default")]
    pub lock: Option<Lock>,
}

#[derive(Clone, Debug, PartialEq, thiserror::Error)]
pub enum Refusal {
    #[error("the stored project is damaged or from a newer release")]
    UnreadableLabel,
    #[error("the project's passphrase was changed in another window")]
    OtherLock,
}

impl Label {
    /// `None` for a label that is damaged or from a newer release; nothing may then be written to its project.
    pub fn read(json: &str) -> Option<Self> {
        serde_json::from_str(json).ok().filter(|label: &Self| (1..=FORMAT_VERSION).contains(&label.version))
    }

    pub fn with_binned(self, binned: bool) -> Self {
        Self { binned, ..self }
    }

    pub fn write(&self, id: &str) -> (String, Option<String>) {
        (label_key(id), serde_json::to_string(self).ok())
    }
}

pub fn label_key(id: &str) -> String {
    format!("{LABELS}{id}")
}

/// The start of the key of every entry of a project but its label.
pub fn prefix(id: &str) -> String {
    format!("in/{id}/")
}

pub fn record_key(id: &str, key: &str) -> String {
    format!("{}record/{key}", prefix(id))
}

/// Holds each record's edit count when it was last in a file.
pub fn backed_up_key(id: &str) -> String {
    format!("{}backed-up", prefix(id))
}

fn seal(text: String, key: Option<&Key>) -> String {
    match key {
        Some(key) => key.seal(&text),
        None => text,
    }
}

fn unseal(stored: &str, key: Option<&Key>) -> Option<String> {
    key.map_or_else(|| Some(stored.into()), |key| key.unseal(stored))
}

#[derive(Debug, Default)]
pub struct Loaded {
    pub project: Project,
    pub backed_up: BTreeMap<String, u64>,
    /// Entries that could not be read, decrypted where that is possible.
    pub unreadable: Entries,
}

pub fn load(id: &str, entries: &Entries, key: Option<&Key>) -> Loaded {
    let mut loaded = Loaded { project: Project::new(id), ..Loaded::default() };
    let (records, backed_up) = (record_key(id, ""), backed_up_key(id));
    for (entry, stored) in entries {
        if *entry == backed_up {
            loaded.backed_up = serde_json::from_str(stored).unwrap_or_default();
            continue;
        }
        let text = unseal(stored, key);
        let read = |name: &str| Some((name.to_owned(), Record::from_json(name, text.as_ref()?).ok()?));
        match entry.strip_prefix(&records).and_then(read) {
            Some((name, record)) => loaded.project.records.insert(name, record).map(drop),
            None => loaded.unreadable.insert(entry.clone(), text.unwrap_or_else(|| stored.clone())).map(drop),
        };
    }
    loaded
}

/// The stored label, if there is one, after checking that this window may write under it.
pub fn writable_label(id: &str, stored: &Entries, key: Option<&Key>) -> Result<Option<Label>, Refusal> {
    let label = stored
        .get(&label_key(id))
        .map(|json| Label::read(json).ok_or(Refusal::UnreadableLabel))
        .transpose()?;
    match label {
        Some(label) if label.lock.as_ref() != key.map(|key| &key.lock) => Err(Refusal::OtherLock),
        _ => Ok(label),
    }
}

/// What to write so that the `changed` records are stored, and those that another window changed meanwhile.
///
/// `stored` must hold the label and those records, read in the same transaction as the writes.
pub fn save(
    project: &Project,
    changed: &[String],
    stored: &Entries,
    key: Option<&Key>,
) -> Result<(Writes, Project), Refusal> {
    let id = &project.id;
    let old_label = writable_label(id, stored, key)?;
    let fishery: Fishery = project.only();
    let lock = key.map(|key| key.lock.clone());
    let label = Label {
        version: FORMAT_VERSION,
        name: fishery.name,
        simulated: fishery.simulated,
        binned: false,
        lock,
    };
    let mut writes: Writes =
        (old_label.as_ref() != Some(&label)).then(|| label.write(id)).into_iter().collect();

    // With no label the store is new, or was cleared while we worked.
    let names: Vec<&String> =
        if old_label.is_some() { changed.iter().collect() } else { project.records.keys().collect() };
    let mut from_elsewhere = Project::new(id);
    for (name, record) in names.into_iter().filter_map(|name| project.records.get_key_value(name)) {
        let (entry, mut record) = (record_key(id, name), record.clone());
        if let Some(old) = stored.get(&entry) {
            match unseal(old, key).and_then(|json| Record::from_json(name, &json).ok()) {
                Some(old) if record.merge(&old) => {
                    drop(from_elsewhere.records.insert(name.clone(), record.clone()))
                }
                Some(_) => {}
                None => writes.push((
                    format!("{}kept/{name}/{}", prefix(id), digest(old.as_bytes())),
                    Some(old.clone()),
                )),
            }
        }
        writes.push((entry, Some(seal(record.to_json(), key))));
    }
    Ok((writes, from_elsewhere))
}

/// What to write to change a project's passphrase. `stored` must hold its label and all its entries.
pub fn change_key(
    id: &str,
    stored: &Entries,
    old: Option<&Key>,
    new: Option<&Key>,
) -> Result<Writes, Refusal> {
    let label = writable_label(id, stored, old)?.ok_or(Refusal::UnreadableLabel)?;
    let (own, backed_up) = (prefix(id), backed_up_key(id));
    let entries = stored.iter().filter(|(entry, _)| entry.starts_with(&own) && **entry != backed_up);
    let resealed = entries.map(|(entry, text)| {
        (entry.clone(), Some(seal(unseal(text, old).unwrap_or_else(|| text.clone()), new)))
    });
    Ok(resealed.chain([Label { lock: new.map(|key| key.lock.clone()), ..label }.write(id)]).collect())
}
