//! A project's interviews to and from a table, and its questionnaire as a form for ODK and Kobo.

use std::collections::BTreeMap;

use super::ids::{code_for, digest};
use super::settings::Settings;
use super::{Kind, MOST_INTERVIEWS, Project, Record, key};
use crate::interview::question::Question;
use crate::interview::table::{CHECKSUM, InterviewRows, InterviewTableError, XlsForm, write_interviews};
use crate::interview::{Fishery, Interview};
use crate::report::numbers::counted;
use crate::tables::{Table, TableError, to_xlsx};

#[derive(Clone, Debug, PartialEq, thiserror::Error)]
pub enum ImportError {
    #[error(transparent)]
    Table(#[from] InterviewTableError),
    #[error(
        "row {row}: the project's interview \"{code}\" has quite different answers; if this is another fisher, give the row another id"
    )]
    AnotherFisher { row: usize, code: String },
    #[error("the project would have more than {MOST_INTERVIEWS} interviews")]
    TooManyInterviews,
}

/// What became of each row, by the interviews' codes.
#[derive(Clone, Debug, Default, PartialEq, serde::Serialize)]
pub struct Imported {
    pub added: Vec<String>,
    pub changed: Vec<String>,
    pub unchanged: Vec<String>,
    /// Changed in the project since this very row was exported or imported, and so left as they are.
    pub kept: Vec<String>,
    /// In the bin or erased, where they stay.
    pub deleted: Vec<String>,
    pub warnings: Vec<String>,
    /// The keys of the records to store.
    #[serde(skip)]
    pub keys: Vec<String>,
}

/// The same for a row however its file was saved. The letter keeps it text in a spreadsheet.
fn checksum(row_alone: &Interview) -> String {
    format!("c{}", digest(row_alone.clone().wrap().to_json().as_bytes()))
}

impl Project {
    /// The interviews that are not in the bin, under their codes.
    pub fn interview_table(&self, with_names: bool) -> Table {
        let (fishery, mut interviews): (Fishery, _) = (self.only(), self.interviews());
        interviews.sort_by_key(|interview| (interview.text(Question::Date), &interview.code));
        let mut table = write_interviews(&interviews, &fishery, with_names);
        let checksums: Vec<String> = InterviewRows::new(&table, Some(&fishery)).map_or(Vec::new(), |rows| {
            let alone = |row| rows.read(row, &Interview::default(), &mut Vec::new());
            (0..rows.len()).map(|row| alone(row).map(|it| checksum(&it)).unwrap_or_default()).collect()
        });
        if !checksums.is_empty() {
            table.push_column(CHECKSUM, &mut checksums.into_iter());
        }
        table
    }

    /// Adds the rows that are new and applies those that were edited, or on an error changes nothing.
    /// `overwrite` makes the table win even over later changes and quite different answers.
    pub fn import_interviews(&mut self, table: &Table, overwrite: bool) -> Result<Imported, ImportError> {
        if table.len() > MOST_INTERVIEWS {
            return Err(ImportError::TooManyInterviews);
        }
        let fishery: Fishery = self.only();
        let rows = InterviewRows::new(table, Some(&fishery))?;
        let mut imported = Imported { warnings: rows.warnings.clone(), ..Imported::default() };
        let (ids, mut edits) = (self.interview_ids_by_code(), Vec::new());
        for row in 0..rows.len() {
            // Derived from the row, so that two devices that import one table can still be merged.
            let new_id = digest(rows.id(row).as_bytes());
            let code = if rows.are_submissions { code_for(&new_id) } else { rows.id(row).into() };
            let id = ids.get(&code).cloned().unwrap_or(new_id);
            let alone = Interview {
                code: code.clone(),
                ..rows.read(row, &Interview::default(), &mut imported.warnings)?
            };
            // Each version of a row edits under its own name, so a record's ancestry shows which it has seen.
            let editor = checksum(&alone);
            let Some(record) = self.record::<Interview>(&id) else {
                imported.added.push(code);
                edits.push((id, editor, alone));
                continue;
            };
            let Some(stored) = self.get::<Interview>(&id).filter(|_| !record.is_binned()) else {
                imported.deleted.push(code);
                continue;
            };
            let exported_as = rows.text(row, CHECKSUM).filter(|checksum| !checksum.is_empty());
            let updated = rows.read(row, stored, &mut Vec::new())?;
            let is_old = || {
                exported_as == Some(&editor)
                    || !record.clone().merge(&Record::new(&editor, alone.clone().wrap()))
            };
            if updated == *stored {
                imported.unchanged.push(code);
            } else if !overwrite && is_old() {
                imported.kept.push(code);
            } else if !overwrite
                && exported_as.is_none()
                && !rows.are_submissions
                && mostly_differ(stored, &alone, &fishery)
            {
                return Err(ImportError::AnotherFisher { row: rows.row_number(row), code });
            } else {
                imported.changed.push(code);
                edits.push((id, editor, updated));
            }
        }
        if self.with_records::<Interview>().count() + imported.added.len() > MOST_INTERVIEWS {
            return Err(ImportError::TooManyInterviews);
        }
        let round = self.only::<Settings>().round;
        let is_roundless = |(id, _, it): &&(String, String, Interview)| {
            round > 1 && it.text(Question::Round).is_none() && self.record::<Interview>(id).is_none()
        };
        let roundless = edits.iter().filter(is_roundless).count();
        imported.warnings.extend((roundless > 0).then(|| {
            format!(
                "{} named no round and joined round 1, but the advice uses only round {round}. To change that, \
                 give the table a column \"round\" and import it again.",
                counted(roundless, "new interview")
            )
        }));
        for (id, editor, interview) in edits {
            self.edit(&id, &editor, |stored| *stored = interview);
            imported.keys.push(key::<Interview>(&id));
        }
        Ok(imported)
    }

    /// An erased interview has no code left, but most codes follow from the id.
    fn interview_ids_by_code(&self) -> BTreeMap<String, String> {
        let prefix = key::<Interview>("");
        let code = |id: &str| {
            self.get::<Interview>(id).map_or_else(|| code_for(id), |interview| interview.code.clone())
        };
        self.records
            .keys()
            .filter_map(|key| key.strip_prefix(&prefix))
            .map(|id| (code(id), id.into()))
            .collect()
    }

    /// The workbook to upload to ODK Central or KoboToolbox. Its version changes whenever its content does.
    pub fn xlsform(&self) -> Result<Vec<u8>, TableError> {
        let fishery: Fishery = self.only();
        let XlsForm { survey, choices, first_language } = XlsForm::new(&fishery, &self.only());
        let title = format!("ParFish {}", fishery.name.replace("${", "$ {"));
        let version = digest([title.clone(), survey.to_csv(), choices.to_csv()].concat().as_bytes());
        let settings = [
            ("form_title", title.trim().to_owned()),
            ("form_id", format!("parfish_{}", digest(self.id.as_bytes()))),
            ("version", format!("v{version}")),
            ("default_language", first_language),
        ];
        let (headers, values): (_, Vec<_>) =
            settings.into_iter().map(|(name, value)| (name.to_owned(), value.into())).unzip();
        to_xlsx(&[
            ("survey", &survey),
            ("choices", &choices),
            ("settings", &Table::new(headers, vec![values])),
        ])
    }
}

/// Two tables made by hand may both number their fishers from 1.
fn mostly_differ(stored: &Interview, row: &Interview, fishery: &Fishery) -> bool {
    let number =
        |interview: &Interview, question: Question| interview.number(question, fishery).ok().flatten();
    let numeric = Question::ALL.iter().filter(|question| question.form().is_numeric());
    let differs: Vec<bool> =
        numeric.filter_map(|&it| Some(number(stored, it)? != number(row, it)?)).collect();
    differs.len() >= 4 && 2 * differs.iter().filter(|differs| **differs).count() > differs.len()
}

#[cfg(test)]
mod tests;
