//! A manager's grades, summed up by classification trees as two tables: from indicator to status, and from
//! status to action (Pestal 2004, sections 2.5 and 3.6).

mod actions;
mod card;
mod figures;
mod fit;
mod projector;
mod report;
mod sheet;
#[cfg(test)]
mod tests;

pub use self::actions::{ACTIONS, Actions};
use self::fit::{Grown, Options, Pruning};
pub use self::projector::Projector;
pub use self::sheet::{SCENARIOS, Sheet};
use super::season::history::SEASONS;
use super::season::model::{COVERAGE, PROJECTION, RANGE, RECENT, SCALE};
use super::{BOUNDS, FAMILY, GRADES, amount};
use crate::methods::{Column, Given, Kind, Method, MethodError, Outcome, Setting, TableNeed, Work};

const GRADE: Column = Column::needed(&["grade", "status"], "One row for each grade");
const LOSSES: TableNeed = TableNeed {
    key: "losses",
    label: "Losses from wrong grades",
    help: "A row for each true grade, and a column headed by each grade that might be given. It replaces the setting.",
    optional: true,
    columns: &[GRADE],
    template: "grade,A,B,C,D\nA,0,1,2,3\nB,2,0,1,2\nC,4,2,0,1\nD,6,4,2,0\n",
};

pub const METHOD: Method = Method {
    key: "guidelines",
    title: "Status guidelines",
    family: FAMILY,
    purpose: "Turns a manager's grades into two tables to pin up: from the catch so far to status, and from status to action.",
    tables: &[
        SCENARIOS,
        ACTIONS,
        TableNeed { optional: true, help: "With it, scenarios are made and projected for you.", ..SEASONS },
        LOSSES,
    ],
    settings: &[
        GRADES,
        BOUNDS,
        Setting::new(
            "prior",
            "Prior for the grades",
            Kind::Choice(&["uniform", "observed"]),
            "All grades equally likely, or as often as they were given.",
        )
        .default("uniform"),
        Setting::new(
            "loss",
            "Loss from a wrong grade",
            Kind::Choice(&["unit", "asymmetric"]),
            "Asymmetric: it doubles with each grade missed, and too hopeful is six times worse than too cautious.",
        )
        .default("unit"),
        Setting::new(
            "predictors",
            "Weeks to judge by",
            Kind::Choice(&["last", "all"]),
            "The week just past, or all weeks so far.",
        )
        .default("last"),
        Setting::new(
            "pruning",
            "Pruning",
            Kind::Choice(&["simple", "cross-validation", "none"]),
            "Simple allows as many ranges as there are grades.",
        )
        .default("simple"),
        Setting::new("splits", "Most splits", Kind::Whole(0, 500), "In each week's tree."),
        Setting::new("folds", "Folds of cross-validation", Kind::Whole(2, 50), "Each is left out in turn.").default("10"),
        Setting::new(
            "round_to",
            "Round benchmarks to",
            Kind::Number(1e-9, 1e9),
            "Left empty, a power of ten that suits the indicator.",
        ),
        PROJECTION,
        RECENT,
        SCALE,
        RANGE,
        COVERAGE,
    ],
    plan,
};

struct Guidelines {
    sheet: Sheet,
    options: Options,
    /// At least one.
    trees: Vec<Grown>,
    actions: Option<Actions>,
    projector: Option<Projector>,
}

fn plan(given: &Given) -> Result<Box<dyn Work>, MethodError> {
    let sheet = Sheet::read(given)?;
    let options = Options {
        has_uniform_prior: given.text("prior") == "uniform",
        losses: losses(given, &sheet.grades)?,
        uses_all_weeks: given.text("predictors") == "all",
        pruning: match given.text("pruning") {
            "simple" => Pruning::Simple,
            "none" => Pruning::None,
            _ => Pruning::CrossValidation,
        },
        most_splits: given.whole("splits").ok(),
        folds: given.whole("folds")?,
        round_to: given.optional_number("round_to"),
        seed: given.seed(),
    };
    let trees: Vec<Grown> =
        sheet.decisions.iter().filter_map(|it| Grown::new(&sheet, it, &options)).collect();
    if trees.iter().all(|tree| tree.grades.len() < 2) {
        return Err(MethodError::Unsuitable(
            "grade more scenarios first: no week has yet been given two different grades".into(),
        ));
    }
    let actions =
        given.table(ACTIONS.key).ok().map(|table| Actions::read(table, &sheet.grades)).transpose()?;
    Ok(Box::new(Guidelines { projector: Projector::read(given)?, sheet, options, trees, actions }))
}

fn losses(given: &Given, grades: &[String]) -> Result<Vec<Vec<f64>>, MethodError> {
    let is_unit = given.text("loss") == "unit";
    // Table 4 of the thesis, for any number of grades.
    let usual = |real: usize, called: usize| match real.abs_diff(called) {
        0 => 0.0,
        _ if is_unit => 1.0,
        steps => f64::from(1 << (steps - 1)) * if called < real { 6.0 } else { 1.0 },
    };
    let all = || 0..grades.len();
    let mut losses: Vec<Vec<f64>> =
        all().map(|real| all().map(|called| usual(real, called)).collect()).collect();
    let Ok(table) = given.table(LOSSES.key) else { return Ok(losses) };
    for (real, row) in sheet::rows_of(table, grades)?.into_iter().enumerate() {
        let lacks =
            || MethodError::Unsuitable(format!("the table of losses has no row for {}", grades[real]));
        let row = row.ok_or_else(lacks)?;
        for called in all() {
            let column = table.required_column(&[&grades[called]])?;
            losses[real][called] = amount(table, row, column)?.unwrap_or(0.0);
            if (losses[real][called] == 0.0) != (real == called) {
                return Err(MethodError::at(
                    table,
                    row,
                    column,
                    "a right grade must cost 0, and a wrong one more",
                ));
            }
        }
    }
    Ok(losses)
}

impl Work for Guidelines {
    fn chunks(&self) -> usize {
        self.trees.len() * self.options.folds
    }

    fn run(&self, chunk: usize) -> Vec<f64> {
        let folds = self.options.folds;
        self.trees[chunk / folds].validate(chunk % folds, folds)
    }

    fn finish(&self, parts: &[Vec<f64>]) -> Outcome {
        let folds = self.trees.iter().zip(parts.chunks(self.options.folds));
        report::of(self, &folds.map(|(tree, parts)| tree.fit(parts, &self.options)).collect::<Vec<_>>())
    }
}
