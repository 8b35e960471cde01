//! Commands that move interviews between a project and spreadsheets, ODK or Kobo.

use std::path::PathBuf;

use serde_json::json;

use super::input::Reading;
use super::output::{print, refuse_to_replace, write_file};
use super::table::{to_json, write_table};
use super::{Failure, projects};
use crate::project::file;
use crate::project::interview_table::ImportError;
use crate::report::numbers::{counted, listed};

#[derive(clap::Args)]
pub struct Export {
    project: PathBuf,
    /// Write to a file: a workbook if its name ends in .xlsx, and otherwise CSV
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,
    /// Include the names of fishers and interviewers, and notes
    #[arg(long)]
    names: bool,
}

impl Export {
    pub fn run(self, as_json: bool) -> Result<(), Failure> {
        let (project, _) = projects::read(&self.project)?;
        let table = project.interview_table(self.names);
        if project.conflicts().next().is_some() {
            eprintln!("warning: the project has conflicts; the first version of each record is exported");
        }
        let Some(path) = self.output else {
            return if as_json { print(to_json(&table)) } else { print(table.to_csv()) };
        };
        refuse_to_replace(&self.project, &path)?;
        write_table(&path, "Interviews", &table)?;
        match as_json {
            true => print(json!({ "file": path.to_string_lossy(), "interviews": table.len() })),
            false => print(format!("Wrote {} to {}.", counted(table.len(), "interview"), path.display())),
        }
    }
}

#[derive(clap::Args)]
pub struct Import {
    project: PathBuf,
    /// One row a fisher, or an export of the project's form from ODK Central or Kobo
    table: PathBuf,
    /// Where to write the project with the interviews in it; this may be the same file
    #[arg(short, long, value_name = "FILE")]
    output: PathBuf,
    /// Let the table win over later changes in the project, and over quite different answers under the same id
    #[arg(long)]
    overwrite: bool,
    #[command(flatten)]
    reading: Reading,
}

impl Import {
    pub fn run(self, as_json: bool) -> Result<(), Failure> {
        let (mut project, key) = projects::read(&self.project)?;
        refuse_to_replace(&self.table, &self.output)?;
        let imported = project.import_interviews(&self.reading.table(&self.table)?, self.overwrite);
        let imported = imported.map_err(|error| match error {
            ImportError::AnotherFisher { .. } => {
                Failure::in_file(&self.table, format!("{error}; if not, use --overwrite"))
            }
            _ => Failure::in_file(&self.table, error),
        })?;
        imported
            .warnings
            .iter()
            .for_each(|warning| eprintln!("warning: {}: {warning}", self.table.display()));
        write_file(&self.output, file::write(&project, key.as_ref()))?;
        if as_json {
            return print(json!(imported));
        }
        let (added, unchanged) = (counted(imported.added.len(), "interview"), imported.unchanged.len());
        let mut lines =
            vec![format!("Wrote {}: {added} added, {unchanged} already there.", self.output.display())];
        let groups = [
            ("Changed", imported.changed),
            ("Kept as changed in the project since (--overwrite takes the table's version)", imported.kept),
            ("Deleted from the project, and not brought back", imported.deleted),
        ];
        let groups = groups.into_iter().filter(|(_, codes)| !codes.is_empty());
        lines.extend(groups.map(|(what, codes)| format!("{what}: {}.", listed(&codes))));
        print(lines.join("\n"))
    }
}

#[derive(clap::Args)]
pub struct Form {
    project: PathBuf,
    /// The workbook to write, such as form.xlsx
    #[arg(short, long, value_name = "FILE")]
    output: PathBuf,
}

impl Form {
    pub fn run(self, as_json: bool) -> Result<(), Failure> {
        let (project, _) = projects::read(&self.project)?;
        refuse_to_replace(&self.project, &self.output)?;
        write_file(&self.output, project.xlsform()?)?;
        match as_json {
            true => print(json!({ "file": self.output.to_string_lossy() })),
            false => {
                print(format!("Wrote {}. Upload it to ODK Central or KoboToolbox.", self.output.display()))
            }
        }
    }
}
