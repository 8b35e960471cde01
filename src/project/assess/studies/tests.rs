use serde_json::Value;

use super::*;
use crate::interview::question::Question;
use crate::interview::stock::tests::{fisher, fishery};
use crate::methods::run_to_end;
use crate::project::example::reef;
use crate::project::settings::Settings;
use crate::project::task::Task;

fn table(study: Study, position: usize) -> Vec<Value> {
    let outcome = run_to_end(&*study.plan().unwrap(), || ());
    assert!(!format!("{outcome:?}").contains("NaN"));
    outcome.report.tables[position].to_json().as_array().unwrap().clone()
}

fn interviews_alone() -> Inputs {
    let mut inputs = Inputs::without_fits(&reef());
    inputs.settings.draws = 1000;
    inputs
}

#[test]
fn each_change_moves_only_what_it_should_and_the_way_it_should() {
    let rows = table(Study::Sensitivity(interviews_alone(), Vec::new()), 0);
    let value = |case: &str, key: &str| {
        rows.iter().find(|row| row["case"].as_str().unwrap().ends_with(case)).unwrap()[key].as_f64().unwrap()
    };
    let (target, limit) = (value("As set", "target"), value("As set", "limit"));
    assert!(value("Discount rate 2%", "target") < target && value("Discount rate 2%", "limit") == limit);
    assert!(value("Accepted risk 10%", "limit") < limit && value("Accepted risk 10%", "target") == target);
    assert!(value("Limit state 40%", "limit") > limit && value("Limit state 60%", "limit") < limit);
    assert!(value("Unreported catch 25%", "limit") < limit && value("Yearly noise 15%", "limit") < limit);
    assert!(value("As published", "limit") != limit && value("by dependants", "limit") == limit);
}

#[test]
fn a_saved_scenario_gives_what_its_own_assessment_gives() {
    let mut inputs = interviews_alone();
    let settings = Settings { risk: 0.35, years: 20, ..inputs.settings.clone() };
    let broken = Scenario { name: "Broken".into(), settings: Settings { years: 0, ..settings.clone() } };
    let rows = table(
        Study::Sensitivity(
            inputs.clone(),
            vec![Scenario { name: "Bold".into(), settings: settings.clone() }, broken],
        ),
        1,
    );
    inputs.settings = settings;
    assert_eq!(
        rows[0]["advice"],
        run_to_end(&*Task::Assess(inputs).plan().unwrap(), || ()).details["advice"]
    );
    assert!(
        rows[1]["advice"].is_null() && rows[1]["unit"].as_str().unwrap().starts_with("Years ahead must be")
    );
}

#[test]
fn no_one_thing_is_worth_more_than_everything_and_a_larger_stock_allows_more_fishing() {
    let rows = table(Study::Learning(interviews_alone()), 0);
    let number = |row: &Value, key: &str| row[key].as_f64().unwrap();
    assert!(number(&rows[0], "gain") > 0.0 && number(&rows[0], "gain") < number(&rows[4], "gain"));
    let state = rows.iter().find(|row| row["unknown"] == "The stock's state").unwrap();
    assert!(number(state, "advice_if_low") < number(state, "advice_if_high"));
}

#[test]
fn a_later_round_shows_what_changed_and_what_did_not() {
    let interview = |index: u32| {
        let (round, rate) = (1 + index / 20, f64::from(5 + index % 4 + 4 * (index / 20)));
        let mut interview = fisher(rate, rate, (18.0, 22.0), f64::from(3 + index % 5));
        interview.set(Question::Round, round.to_string());
        interview
    };
    let rows = table(Study::Rounds(fishery(&[1.0]), (0..40).map(interview).collect()), 0);
    crate::testing::assert_near(rows[0]["earlier"].as_f64().unwrap(), 6.5 / 20.0, 1e-12);
    assert_eq!(rows[1]["later"], 10.5);
    let verdicts: Vec<&str> = rows.iter().take(4).map(|row| row["verdict"].as_str().unwrap()).collect();
    assert_eq!(verdicts, ["higher", "higher", "too few answers", "no clear change"]);
}

#[test]
fn fishers_who_see_the_stock_as_recovered_count_in_their_round() {
    let interview = |index: u32| {
        let rate = if index < 10 { 8.0 } else { 19.0 };
        let mut interview = fisher(rate, rate, (18.0, 22.0), 4.0);
        interview.set(Question::Round, (1 + index / 10).to_string());
        interview
    };
    let rows = table(Study::Rounds(fishery(&[1.0]), (0..20).map(interview).collect()), 0);
    crate::testing::assert_near(rows[0]["later"].as_f64().unwrap(), 19.0 / 20.0, 1e-12);
    assert_eq!(rows[0]["verdict"], "higher");
}
