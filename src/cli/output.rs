//! Results to standard output or a file; progress and warnings to standard error.

use std::fs::File;
use std::io::{ErrorKind, Write};
use std::path::Path;

use serde_json::{Map, Value, json};

use super::Failure;
use crate::methods::{Outcome, Work, run_to_end};
use crate::report::Level;

pub fn print(text: impl std::fmt::Display) -> Result<(), Failure> {
    let text = text.to_string();
    match writeln!(std::io::stdout().lock(), "{}", text.trim_end_matches(['\r', '\n'])) {
        // A reader such as `head` may stop early.
        Err(error) if error.kind() != ErrorKind::BrokenPipe => Err(error.into()),
        _ => Ok(()),
    }
}

/// Writes beside the file and then renames, so that a failure cannot leave half of a project.
pub fn write_file(path: &Path, contents: impl AsRef<[u8]>) -> Result<(), Failure> {
    let written = if path.is_symlink() || (path.exists() && !path.is_file()) {
        std::fs::write(path, contents)
    } else {
        let partial = path.with_added_extension("partial");
        // Without the sync, a power cut can leave the new name on an empty file.
        File::create(&partial)
            .and_then(|mut file| file.write_all(contents.as_ref()).and_then(|()| file.sync_all()))
            .and_then(|()| std::fs::rename(&partial, path))
    };
    written.map_err(|error| Failure::in_file(path, error))
}

pub fn refuse_to_replace(input: &Path, output: &Path) -> Result<(), Failure> {
    match input.canonicalize().is_ok_and(|input| output.canonicalize().is_ok_and(|output| input == output)) {
        true => Err(Failure::in_file(output, "this is the file being read; give the output another name")),
        false => Ok(()),
    }
}

pub fn run_with_progress(work: &dyn Work) -> Outcome {
    let bar = indicatif::ProgressBar::new(work.chunks() as u64);
    bar.tick();
    let outcome = run_to_end(work, || bar.inc(1));
    bar.finish_and_clear();
    outcome
}

pub fn print_outcome(outcome: Outcome, as_json: bool) -> Result<(), Failure> {
    let Outcome { report, mut details, .. } = outcome;
    report.checks_at(Level::Warning).for_each(|warning| eprintln!("warning: {warning}"));
    if !as_json {
        return print(report);
    }
    let estimates: Map<_, _> =
        report.estimates.iter().map(|it| (it.key.clone(), json!(it.interval))).collect();
    let tables: Map<_, _> = report.tables.iter().map(|it| (it.key.clone(), it.to_json())).collect();
    let shared = [
        ("summary", json!(report.summary)),
        ("estimates", estimates.into()),
        ("coverage", json!(report.coverage)),
        ("tables", tables.into()),
        ("warnings", report.checks_at(Level::Warning).collect()),
        ("notes", report.checks_at(Level::Note).collect()),
    ];
    for (key, value) in shared {
        details.entry(key).or_insert(value);
    }
    print(Value::Object(details))
}
