//! `parfish methods` and `parfish run`.

use std::path::{Path, PathBuf};

use serde_json::{Value, json};

use super::output::{print, print_outcome, refuse_to_replace, run_with_progress, write_file};
use super::table::write_table;
use super::{Failure, input, projects};
use crate::methods::{self, Method, MethodError, Request, Setting, TableNeed};
use crate::project::runs::MethodRun;
use crate::project::task::{Task, TaskError};
use crate::report::numbers::{counted, listed};

fn find(key: &str) -> Result<&'static Method, Failure> {
    let keys: Vec<&str> = methods::all().map(|method| method.key).collect();
    methods::find(key)
        .ok_or_else(|| Failure(format!("there is no method \"{key}\"; the methods are {}", listed(&keys))))
}

#[derive(clap::Args)]
pub struct Methods {
    /// Show only this method
    method: Option<String>,
    /// Print the method's template for this table, as CSV of simulated data or a published example
    #[arg(long, value_name = "TABLE", requires = "method")]
    template: Option<String>,
}

impl Methods {
    pub fn run(self, as_json: bool) -> Result<(), Failure> {
        let shown = self.method.map_or(Ok(methods::all().collect()), |key| find(&key).map(|it| vec![it]))?;
        if let Some(key) = self.template {
            let keys: Vec<&str> = shown[0].tables.iter().map(|need| need.key).collect();
            return match shown[0].tables.iter().find(|need| need.key == key) {
                Some(need) => print(need.template),
                None => {
                    Err(Failure(format!("there is no table \"{key}\"; the tables are {}", listed(&keys))))
                }
            };
        }
        match as_json {
            true => print(json!({ "methods": shown.into_iter().map(to_json).collect::<Value>() })),
            false => print(shown.into_iter().map(described).collect::<Vec<_>>().join("\n\n")),
        }
    }
}

fn described(method: &Method) -> String {
    let optional = |is_optional| if is_optional { " (optional)" } else { "" };
    let mut lines = vec![format!("{}: {}", method.key, method.title), format!("  {}", method.purpose)];
    for need in method.tables {
        lines.push(format!("  Table {}{}: {}", need.key, optional(need.optional), need.help));
        let columns = need.columns.iter();
        lines.extend(columns.map(|it| format!("    {}{}: {}", it.names[0], optional(it.optional), it.help)));
    }
    for it in method.settings {
        let unit = if it.unit.is_empty() { String::new() } else { format!(", {}", it.unit) };
        lines.push(format!("  --set {}={}  {}{unit} ({})", it.key, it.default, it.label, it.kind));
        lines.push(format!("    {}", it.help));
    }
    lines.join("\n")
}

fn to_json(method: &Method) -> Value {
    let table = |need: &TableNeed| {
        let columns = need
            .columns
            .iter()
            .map(|it| json!({ "names": it.names, "help": it.help, "optional": it.optional }));
        json!({
            "key": need.key, "label": need.label, "help": need.help, "optional": need.optional,
            "columns": columns.collect::<Value>(),
        })
    };
    let setting = |it: &Setting| {
        json!({
            "key": it.key, "label": it.label, "unit": it.unit, "help": it.help, "default": it.default,
            "takes": it.kind.to_string(), "example": it.example,
        })
    };
    json!({
        "key": method.key, "title": method.title, "family": method.family, "purpose": method.purpose,
        "tables": method.tables.iter().map(table).collect::<Value>(),
        "settings": method.settings.iter().map(setting).collect::<Value>(),
    })
}

#[derive(clap::Args)]
pub struct Run {
    /// A method from `parfish methods`
    method: String,
    /// The method's tables, in its order; KEY=FILE names one out of order
    #[arg(value_name = "TABLE")]
    tables: Vec<PathBuf>,
    /// A setting; may be repeated
    #[arg(long = "set", value_name = "KEY=VALUE", value_parser = key_and_value)]
    settings: Vec<(String, String)>,
    /// A project file, for its units, interviews, posterior and fishers' preferences
    #[arg(long, value_name = "FILE")]
    project: Option<PathBuf>,
    #[arg(long, default_value_t = 1)]
    seed: u32,
    /// Write the parameter frequency to a .csv or .xlsx file
    #[arg(long, value_name = "FILE")]
    frequency: Option<PathBuf>,
    /// Write the frequency's smoothing matrix to a .csv or .xlsx file
    #[arg(long, value_name = "FILE")]
    smoothing: Option<PathBuf>,
    /// Write the method's page to print, such as a rule card, as HTML
    #[arg(long, value_name = "FILE")]
    handout: Option<PathBuf>,
    #[command(flatten)]
    reading: input::Reading,
}

fn key_and_value(text: &str) -> Result<(String, String), &'static str> {
    text.split_once('=').map(|(key, value)| (key.trim().into(), value.into())).ok_or("write it as KEY=VALUE")
}

impl Run {
    pub fn run(self, as_json: bool) -> Result<(), Failure> {
        let method = find(&self.method)?;
        let mut request = Request {
            settings: self.settings.iter().cloned().collect(),
            seed: self.seed,
            ..Request::default()
        };
        for path in &self.tables {
            let named = method.tables.iter().find_map(|need| {
                let file = path.to_str()?.strip_prefix(need.key)?.strip_prefix('=')?;
                Some((need, PathBuf::from(file)))
            });
            let next = method.tables.iter().find(|need| !request.tables.contains_key(need.key));
            let Some((need, file)) = named.or(next.map(|need| (need, path.clone()))) else {
                let most = counted(method.tables.len(), "table");
                return Err(Failure::in_file(path, format!("{} takes no more than {most}", method.key)));
            };
            if request.tables.contains_key(need.key) {
                return Err(Failure::in_file(path, format!("the table \"{}\" is given twice", need.key)));
            }
            self.refuse_to_replace(&file)?;
            request.tables.insert(need.key.into(), self.reading.table(&file)?);
        }
        let task = match &self.project {
            Some(path) => {
                self.refuse_to_replace(path)?;
                let Request { tables, settings, seed, .. } = request;
                let run = MethodRun { method: method.key.into(), settings, seed, ..MethodRun::default() };
                run.task_on(tables, &projects::read(path)?.0)
            }
            None => Task::Method { key: method.key.into(), request },
        };
        let work = task.plan().map_err(|error| match error {
            TaskError::Method(error) => self.refusal(&error),
            _ => Failure::in_file(&self.project.clone().unwrap_or_default(), error),
        })?;
        let mut outcome = run_with_progress(&*work);
        let origin = [
            ("inputs_hash", json!(task.fingerprint())),
            ("seed", json!(self.seed)),
            ("version", json!(env!("CARGO_PKG_VERSION"))),
        ];
        outcome.details.extend(origin.map(|(key, value)| (key.into(), value)));

        let (source, handout) = (outcome.source.take(), outcome.handout.take());
        print_outcome(outcome, as_json)?;
        if let Some(path) = &self.handout {
            let handout = handout
                .ok_or_else(|| Failure::in_file(path, "not written, as this run has no page to print"))?;
            write_file(path, handout.to_handout())?;
        }
        let source = |path| {
            let cause = "not written, as this run gives no parameter frequency; its report says why";
            source.as_ref().ok_or_else(|| Failure::in_file(path, cause))
        };
        if let Some(path) = &self.frequency {
            write_table(path, "Frequency", &source(path)?.to_table())?;
        }
        if let Some(path) = &self.smoothing {
            write_table(path, "Smoothing", &source(path)?.smoothing_table()?)?;
        }
        Ok(())
    }

    fn refuse_to_replace(&self, input: &Path) -> Result<(), Failure> {
        let mut outputs = [&self.frequency, &self.smoothing, &self.handout].into_iter().flatten();
        outputs.try_for_each(|output| refuse_to_replace(input, output))
    }

    /// A fault in the data names the files that it could be in.
    fn refusal(&self, error: &MethodError) -> Failure {
        let files: Vec<_> = self.tables.iter().map(|path| path.to_string_lossy()).collect();
        let files = PathBuf::from(files.join(" or "));
        match error {
            MethodError::Table(error) => input::refusal(&files, error),
            MethodError::Cell { .. } | MethodError::NoColumn { .. } => Failure::in_file(&files, error),
            _ => Failure(error.to_string()),
        }
    }
}
