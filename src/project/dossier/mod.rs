//! What people take away: the report, the poster and the workbook.

mod appendices;
pub mod plans;
mod poster;

use plans::Telling;

use super::assess::Inputs;
use super::assess::studies::Study;
use super::assess::workshop::Workshop;
use super::management::{Agreement, Meeting, Paperwork};
use super::runs::{MethodRun, Unusable};
use super::task::Task;
use super::{ONLY, Project, Record};
use crate::interview::words::Words;
use crate::methods::Outcome;
use crate::report::html::{PAPER_STYLE, document, element, figures, list};
use crate::report::{Check, Entry, Level, Report, ResultTable};
use crate::tables::{Table, TableError, to_xlsx};

pub const NO_POSTER: &str = "The poster shows only the logistic model. Choose it in the settings.";
const YEARS_SHOWN: [usize; 3] = [1, 3, 10];

/// For each result that joins the report: its title, and its task or outcome, or why there is none.
pub type Joined<T> = Vec<(String, Result<T, String>)>;

/// A result that could join the report.
pub struct Extra {
    pub key: String,
    pub title: String,
}

pub fn extras(project: &Project) -> Vec<Extra> {
    let studies = Study::ALL.iter().map(|(key, title)| Extra { key: (*key).into(), title: (*title).into() });
    studies
        .chain(project.all::<MethodRun>().map(|(id, run)| Extra { key: id.into(), title: run.name.clone() }))
        .collect()
}

/// The work behind the take-aways: the assessment, and each result that joins it, by title.
pub fn tasks(project: &Project) -> (Task, Joined<Task>) {
    let joined = project.only::<Paperwork>().joined;
    let task = |key: &str| match (Study::of(key, project), project.get::<MethodRun>(key)) {
        (Some(study), _) => Ok(Task::Study(study)),
        (_, Some(run)) => run.task(project),
        _ => Err(Unusable::NotRun),
    };
    let extras = extras(project).into_iter().filter(|extra| joined.contains(&extra.key));
    (
        Task::for_take_aways(Inputs::of(project)),
        extras.map(|extra| (extra.title, task(&extra.key).map_err(|why| why.to_string()))).collect(),
    )
}

/// A project's results, ready to be written out.
pub struct Dossier<'a> {
    project: &'a Project,
    words: &'a Words,
    date: &'a str,
    assessment: Report,
    /// `None` for a model that the workshop does not show.
    workshop: Option<Workshop>,
    joined: Vec<Report>,
}

impl<'a> Dossier<'a> {
    /// Takes the outcomes of [`tasks`]. A result that failed joins the report as the reason why.
    pub fn new(
        project: &'a Project,
        words: &'a Words,
        date: &'a str,
        assessment: Outcome,
        joined: Joined<Outcome>,
    ) -> Self {
        let titled = |(title, outcome): (String, Result<Outcome, String>)| match outcome {
            Ok(outcome) => Report { title, ..outcome.report },
            Err(reason) => Report {
                title,
                checks: vec![Check::warning(format!("This could not be run: {reason}"))],
                ..Report::default()
            },
        };
        let workshop = Workshop::new(Inputs::of(project), &assessment);
        Self {
            project,
            words,
            date,
            assessment: assessment.report,
            workshop,
            joined: joined.into_iter().map(titled).collect(),
        }
    }

    fn telling(&self) -> Option<Telling<'_>> {
        self.workshop.as_ref().map(|workshop| Telling { workshop, words: self.words })
    }

    fn title(&self) -> String {
        let fishery: crate::interview::Fishery = self.project.only();
        if fishery.simulated {
            format!("{} ({})", fishery.name, self.words.get("simulated"))
        } else {
            fishery.name
        }
    }

    fn direction(&self) -> &'static str {
        if self.words.right_to_left { "rtl" } else { "ltr" }
    }

    /// Of a meeting that is in conflict only one version is shown, which may not be what was agreed.
    fn meeting_doubt(&self) -> String {
        match self.project.record::<Meeting>(ONLY).is_some_and(Record::has_conflict) {
            true => list("warnings", [self.words.get("agreed-in-conflict").as_str()]),
            false => String::new(),
        }
    }

    /// The rules that were agreed, or else those advised, and their likely years in pictures.
    fn plan_html(&self, telling: &Telling, agreed: Option<&Agreement>) -> String {
        let advised = telling.workshop.findings.advised;
        let (rules, plan) =
            agreed.map_or_else(|| (telling.rules(&advised), advised), |it| telling.agreed(it));
        let (prospect, verdict) = telling.workshop.judge(&plan);
        [
            list("rules", rules.iter().map(String::as_str)),
            telling.timeline(&prospect, &YEARS_SHOWN, true),
            element("p", &telling.lean_years(&prospect)),
            format!(
                "<div class=\"verdicts\">{}{}</div>",
                telling.risk(&prospect, "plan-risk"),
                telling.verdict(verdict, "plan-verdict")
            ),
        ]
        .concat()
    }

    fn agreement_terms(&self, agreed: &Agreement) -> String {
        let terms = [
            ("agreed-on", &agreed.date),
            ("agreed-monitoring", &agreed.monitoring),
            ("agreed-review", &agreed.review_date),
        ];
        let given = terms.into_iter().filter(|(_, text)| !text.trim().is_empty());
        format!(
            "<dl>{}</dl>",
            given
                .map(|(key, text)| format!(
                    "<div>{}{}</div>",
                    element("dt", &self.words.get(key)),
                    element("dd", text)
                ))
                .collect::<String>()
        )
    }

    /// The advice and the agreed action, in the meeting's language.
    fn opening(&self) -> String {
        let is_english = self.words.language.code == "en" && !self.words.right_to_left;
        let mut html =
            element("h1", &self.title()) + &element("p class=\"quiet\"", &format!("ParFish · {}", self.date));
        html += &self.meeting_doubt();
        html += &element("h2", &self.words.get("report-advice"));
        if is_english {
            html += &self.assessment.opening_html();
        }
        if let Some(telling) = self.telling() {
            html += &self.plan_html(&telling, None);
            let meeting: Meeting = self.project.only();
            if let Some(agreed) = &meeting.agreed {
                let parts = [
                    element("h2", &self.words.get("agreed-title")),
                    self.plan_html(&telling, Some(agreed)),
                    self.agreement_terms(agreed),
                    self.hands(&telling, &meeting).to_html(),
                ];
                html += &format!("<section class=\"whole\" id=\"agreed\">{}</section>", parts.concat());
            }
        }
        if !is_english {
            html += &element(
                "p class=\"quiet\"",
                &format!(
                    "{} {}",
                    self.words.get("report-rest-in-english"),
                    self.words.get("translation-notice")
                ),
            );
        }
        let english = if is_english {
            String::new()
        } else {
            element("h2", "The advice in full") + &self.assessment.opening_html()
        };
        format!(
            "<section lang=\"{}\" dir=\"{}\">{html}</section>\n{english}",
            self.words.language.code,
            self.direction()
        )
    }

    fn hands(&self, telling: &Telling, meeting: &Meeting) -> ResultTable {
        let rows = meeting.proposals().into_iter().map(|it| {
            vec![Entry::Text(telling.rules(&it.plan).join(" ")), Entry::Whole(it.hands.min(1 << 30) as i32)]
        });
        let [title, option, hands] =
            ["workshop-choose", "choose-option", "choose-hands"].map(|key| self.words.get(key));
        ResultTable::new("hands", &title, &[("option", &option), ("hands", &hands)], rows.collect())
    }

    /// Advice first, then evidence, checks, caveats, and what is needed to run it again.
    pub fn report(&self) -> String {
        let report = &self.assessment;
        let section =
            |title: &str, body: String| format!("<section>{}{body}</section>\n", element("h2", title));
        let parts = [
            self.opening(),
            section("What each level would bring", figures(&report.figures)),
            section("Evidence", figures(&report.diagnostics) + &report.tables_html()),
            section(
                "Checks",
                list("warnings", report.checks_at(Level::Warning))
                    + &list("notes", report.checks_at(Level::Note)),
            ),
            self.joined.iter().map(Report::to_html).collect(),
            section("Caveats", list("notes", appendices::CAVEATS)),
            appendices::checklist(&self.project.only())
                .map(|table| section("The stages round the assessment", table.to_html()))
                .unwrap_or_default(),
            section("Settings and seed", appendices::settings(self.project).to_html()),
        ];
        document(&self.title(), "en", PAPER_STYLE, &parts.concat())
    }

    /// A sheet of sentences and checks, then one for every table of every result.
    pub fn workbook(&self) -> Result<Vec<u8>, TableError> {
        let reports = || std::iter::once(&self.assessment).chain(&self.joined);
        let mut rows = Vec::new();
        for report in reports() {
            let texts = report.summary.iter().map(|it| ("Result", it.as_str()));
            let texts = texts
                .chain(report.checks_at(Level::Warning).map(|it| ("Warning", it)))
                .chain(report.checks_at(Level::Note).map(|it| ("Note", it)));
            rows.extend(
                texts.map(|(kind, text)| vec![report.title.as_str().into(), kind.into(), text.into()]),
            );
        }
        let mut tables =
            vec![ResultTable::new("summary", "", &[("of", "Of"), ("kind", "Kind"), ("text", "Text")], rows)];
        let meeting: Meeting = self.project.only();
        tables.extend(
            self.telling()
                .filter(|_| !meeting.options.is_empty())
                .map(|telling| self.hands(&telling, &meeting)),
        );
        for (number, report) in reports().enumerate() {
            let numbered = |table: ResultTable| {
                if number == 0 {
                    table
                } else {
                    ResultTable { key: format!("{number} {} {}", table.key, report.title), ..table }
                }
            };
            tables.extend(
                report.estimates_table().into_iter().chain(report.tables.iter().cloned()).map(numbered),
            );
        }
        tables.push(appendices::settings(self.project));
        let sheets: Vec<(&str, Table)> =
            tables.iter().map(|table| (table.key.as_str(), table.to_table())).collect();
        to_xlsx(&sheets.iter().map(|(name, table)| (*name, table)).collect::<Vec<_>>())
    }
}
