//! `parfish report`.

use std::path::PathBuf;
use std::time::{SystemTime, UNIX_EPOCH};

use serde_json::json;

use super::output::{print, refuse_to_replace, run_with_progress, write_file};
use super::{Failure, projects};
use crate::interview::words::{LANGUAGES, OWN_LANGUAGE, Words};
use crate::project::ONLY;
use crate::project::dossier::{self, Dossier};
use crate::project::management::Paperwork;
use crate::project::settings::Settings;
use crate::project::task::Task;
use crate::report::Level;
use crate::report::numbers::listed;
use crate::tables::Date;

#[derive(clap::Args)]
pub struct Report {
    /// A project file, or a copy of the app with a project inside
    file: PathBuf,
    /// Where to write the report, as HTML; or, if the name ends in .xlsx, all results as a workbook
    #[arg(short, long, value_name = "FILE")]
    output: PathBuf,
    /// Write the one-page poster instead
    #[arg(long)]
    poster: bool,
    /// Also join this result: sensitivity, learning, rounds, the name of a method's run, or all
    #[arg(long, value_name = "NAME")]
    join: Vec<String>,
    /// The language of the poster and of the report's opening
    #[arg(long, default_value = "en", value_parser = languages())]
    language: String,
    /// Use this seed for the assessment, in place of the project's
    #[arg(long)]
    seed: Option<u32>,
}

fn languages() -> clap::builder::PossibleValuesParser {
    LANGUAGES.iter().map(|language| language.code).chain([OWN_LANGUAGE]).collect::<Vec<_>>().into()
}

/// Today in UTC, as `2026-01-31`.
fn today() -> String {
    const SERIAL_OF_1970: u64 = 25_569;
    let days = SystemTime::now().duration_since(UNIX_EPOCH).map_or(0, |time| time.as_secs() / 86_400);
    Date::from_serial((SERIAL_OF_1970 + days) as f64).map(|date| date.to_string()).unwrap_or_default()
}

impl Report {
    pub fn run(self, as_json: bool) -> Result<(), Failure> {
        let (mut project, _) = projects::read(&self.file)?;
        refuse_to_replace(&self.file, &self.output)?;
        let extras = dossier::extras(&project);
        for name in &self.join {
            let keys: Vec<String> = extras
                .iter()
                .filter(|it| name == "all" || *name == it.key || *name == it.title)
                .map(|it| it.key.clone())
                .collect();
            if keys.is_empty() {
                let titles: Vec<String> = extras.iter().map(|extra| format!("\"{}\"", extra.title)).collect();
                return Err(Failure(format!(
                    "--join: there is no result \"{name}\"; there are {}",
                    listed(&titles)
                )));
            }
            project.edit(ONLY, "report", |it: &mut Paperwork| it.joined.extend(keys));
        }
        if let Some(seed) = self.seed {
            project.edit(ONLY, "report", |it: &mut Settings| it.seed = seed);
        }

        let run =
            |task: Task| task.plan().map(|work| run_with_progress(&*work)).map_err(|error| error.to_string());
        let (assessment, joined) = dossier::tasks(&project);
        let assessment = run(assessment).map_err(|error| Failure::in_file(&self.file, error))?;
        assessment.report.checks_at(Level::Warning).for_each(|warning| eprintln!("warning: {warning}"));
        let joined = joined
            .into_iter()
            .filter(|_| !self.poster)
            .map(|(title, task)| (title, task.and_then(run)))
            .collect();
        let (words, date) = (Words::new(&self.language, &project.only(), &project.only()), today());
        let dossier = Dossier::new(&project, &words, &date, assessment, joined);
        let contents = match self.output.extension().is_some_and(|ending| ending.eq_ignore_ascii_case("xlsx"))
        {
            _ if self.poster => {
                dossier.poster().ok_or_else(|| Failure::in_file(&self.file, dossier::NO_POSTER))?.into_bytes()
            }
            true => dossier.workbook()?,
            false => dossier.report().into_bytes(),
        };
        write_file(&self.output, contents)?;
        if as_json {
            print(json!({ "file": self.output.to_string_lossy() }))
        } else {
            print(format!("Wrote {}.", self.output.display()))
        }
    }
}
