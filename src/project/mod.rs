//! The stored document: records that merge, the file that carries them, and the tasks run on them.

pub mod assess;
pub mod conflict;
mod content;
pub mod dataset;
pub mod dossier;
pub mod duplicates;
pub mod example;
pub mod file;
pub mod ids;
pub mod interview_table;
pub mod lock;
pub mod management;
pub mod reading;
mod record;
pub mod runs;
pub mod settings;
pub mod status;
pub mod stored;
pub mod task;
#[cfg(test)]
mod tests;

use std::collections::BTreeMap;

pub use content::{Content, Kind};
pub use record::{Record, Version};

use crate::interview::Interview;
use crate::interview::question::Question;

/// Beyond this a project is refused, rather than left to crawl.
pub const MOST_INTERVIEWS: usize = 20_000;
/// The id of a record of which a project has just one.
pub const ONLY: &str = "main";

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Project {
    /// The same in every copy of the project.
    pub id: String,
    /// By `<kind>/<id>`.
    pub records: BTreeMap<String, Record>,
}

#[derive(Clone, Debug, PartialEq, thiserror::Error)]
pub enum MergeError {
    #[error("it is a different project, not a copy of this one")]
    OtherProject,
    #[error("the project would have more than {MOST_INTERVIEWS} interviews")]
    TooManyInterviews,
}

pub fn key<T: Kind>(id: &str) -> String {
    format!("{}/{id}", T::NAME)
}

impl Project {
    pub fn new(id: impl Into<String>) -> Self {
        Self { id: id.into(), records: BTreeMap::new() }
    }

    pub fn record<T: Kind>(&self, id: &str) -> Option<&Record> {
        self.records.get(&key::<T>(id))
    }

    /// A record's value, in the bin or not. Of versions in conflict, the first.
    pub fn get<T: Kind>(&self, id: &str) -> Option<&T> {
        T::within(self.record::<T>(id)?.content()?)
    }

    /// The project's one record of a kind, or its defaults.
    pub fn only<T: Kind>(&self) -> T {
        self.get(ONLY).cloned().unwrap_or_default()
    }

    /// Every record of a kind that has not been erased: its id, the record and its value.
    pub fn with_records<T: Kind>(&self) -> impl Iterator<Item = (&str, &Record, &T)> {
        let prefix = key::<T>("");
        let start = prefix.len();
        let of_kind =
            self.records.range(prefix.clone()..).take_while(move |(key, _)| key.starts_with(&prefix));
        of_kind.filter_map(move |(key, record)| Some((&key[start..], record, T::within(record.content()?)?)))
    }

    /// The records of a kind that are not in the bin.
    pub fn all<T: Kind>(&self) -> impl Iterator<Item = (&str, &T)> {
        self.with_records().filter(|(_, record, _)| !record.is_binned()).map(|(id, _, value)| (id, value))
    }

    pub fn interviews(&self) -> Vec<&Interview> {
        self.all().map(|(_, interview)| interview).collect()
    }

    /// The interviews of the round now being taken.
    pub fn this_round(&self) -> impl Iterator<Item = (&str, &Interview)> {
        let round = self.only::<settings::Settings>().round;
        self.all::<Interview>().filter(move |(_, interview)| interview.round() == round)
    }

    /// The value that this editor's next edit would start from.
    pub fn own_version<T: Kind>(&self, id: &str, editor: &str) -> T {
        self.record::<T>(id)
            .and_then(|record| T::within(record.content_for(editor)?))
            .cloned()
            .unwrap_or_default()
    }

    /// Changes a record, making it first if need be. `editor` is unique to one open copy of the program.
    pub fn edit<T: Kind>(&mut self, id: &str, editor: &str, change: impl FnOnce(&mut T)) {
        let mut value = self.own_version(id, editor);
        change(&mut value);
        match self.records.get_mut(&key::<T>(id)) {
            Some(record) => record.edit(editor, value.wrap()),
            None => drop(self.records.insert(key::<T>(id), Record::new(editor, value.wrap()))),
        }
    }

    /// Erases an interview and its fisher's entry in the sampling frame, here and in every copy that this one
    /// is merged with. The entry stays while another interview is of that fisher. Returns the keys of the records erased.
    pub fn erase_fisher(&mut self, interview_id: &str) -> Vec<String> {
        let versions = self.record::<Interview>(interview_id).into_iter().flat_map(Record::versions);
        let listed = versions.filter_map(|version| Interview::within(&version.content)?.listed_as.as_deref());
        let is_shared = |entry: &str| {
            self.with_records::<Interview>()
                .any(|(id, _, it)| id != interview_id && it.listed_as.as_deref() == Some(entry))
        };
        let keys: Vec<String> = listed
            .filter(|entry| !is_shared(entry))
            .map(key::<crate::interview::frame::Listed>)
            .chain([key::<Interview>(interview_id)])
            .collect();
        keys.iter().for_each(|key| drop(self.records.insert(key.clone(), Record::erased())));
        keys
    }

    /// Takes in one record from another copy; true if that changed anything.
    pub fn absorb(&mut self, key: &str, record: &Record) -> bool {
        match self.records.get_mut(key) {
            Some(own) => own.merge(record),
            None => self.records.insert(key.into(), record.clone()).is_none(),
        }
    }

    /// Takes in another copy of the project, and returns the keys of the records that changed.
    pub fn merge(&mut self, other: &Self) -> Result<Vec<String>, MergeError> {
        if self.id != other.id {
            return Err(MergeError::OtherProject);
        }
        let new =
            other.with_records::<Interview>().filter(|(id, _, _)| self.record::<Interview>(id).is_none());
        if new.count() + self.with_records::<Interview>().count() > MOST_INTERVIEWS {
            return Err(MergeError::TooManyInterviews);
        }
        Ok(other
            .records
            .iter()
            .filter(|(key, record)| self.absorb(key, record))
            .map(|(key, _)| key.clone())
            .collect())
    }

    /// The keys of the records that were changed in two places at once.
    pub fn conflicts(&self) -> impl Iterator<Item = &str> {
        self.records.iter().filter(|(_, record)| record.has_conflict()).map(|(key, _)| key.as_str())
    }

    /// The names already given for a question, such as the interviewers so far.
    pub fn answers_given(&self, question: Question) -> std::collections::BTreeSet<&str> {
        self.all::<Interview>().filter_map(|(_, interview)| interview.text(question)).collect()
    }
}
