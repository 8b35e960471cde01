use super::*;
use crate::decision::trial::Control;
use crate::interview::Mode;
use crate::interview::question::Question;
use crate::interview::stock::tests::{fisher, fishery};
use crate::methods::run_to_end;
use crate::numerics::summary::Interval;
use crate::project::example::{reef, truth};
use crate::project::settings::{Discounting, TimeStep};
use crate::report::{Level, Shape};
use crate::testing::assert_near;

pub fn assess(inputs: &Inputs) -> Result<Outcome, AssessError> {
    let outcome = run_to_end(&Assessment::new(inputs, String::new())?, || ());
    let whole = format!("{outcome:?}");
    assert!(
        !whole.contains("NaN") && !whole.contains(" inf,") && !whole.contains(" inf)"),
        "{}",
        outcome.report
    );
    Ok(outcome)
}

/// With its interviews alone.
fn example(change: impl FnOnce(&mut Settings)) -> Inputs {
    let mut inputs = Inputs::without_fits(&reef());
    inputs.settings.draws = 1000;
    change(&mut inputs.settings);
    inputs
}

fn village(interviews: Vec<Interview>) -> Inputs {
    Inputs { fishery: fishery(&[1000.0]), interviews, ..example(|_| ()) }
}

pub fn estimate(outcome: &Outcome, key: &str) -> Interval {
    outcome.report.estimates.iter().find(|estimate| estimate.key == key).unwrap().interval
}

pub fn warnings(outcome: &Outcome) -> String {
    outcome.report.checks_at(Level::Warning).collect()
}

pub fn detail(outcome: &Outcome, key: &str) -> f64 {
    outcome.details[key].as_f64().unwrap()
}

/// The example is overfished and its fishers are impatient, so it has that one warning.
#[track_caller]
pub(super) fn assert_only_the_target_is_risky(outcome: &Outcome) {
    assert_eq!(outcome.report.checks_at(Level::Warning).count(), 1, "{}", warnings(outcome));
    assert!(warnings(outcome).starts_with("The target is riskier than the limit"));
}

#[test]
fn the_examples_intervals_hold_its_truth() {
    let outcome = assess(&example(|_| ())).unwrap();
    let catch: f64 = truth::GEARS.iter().map(|gear| gear.2 * gear.3).sum();
    let share = truth::R * (1.0 - truth::B_NOW);
    let b_inf = catch / share / truth::B_NOW;
    let effort_msy = 24_000.0 * f64::ln(1.0 - truth::R / 2.0) / f64::ln(1.0 - share);
    for (key, truth) in [
        ("b_now", truth::B_NOW),
        ("r", truth::R),
        ("b_inf", b_inf),
        ("msy", truth::R * b_inf / 4.0),
        ("effort_msy", effort_msy),
    ] {
        let interval = estimate(&outcome, key);
        assert!(interval.low < truth && truth < interval.high, "{key}: {truth} against {interval:?}");
    }
    assert!(detail(&outcome, "limit") < effort_msy);
    assert_only_the_target_is_risky(&outcome);
}

#[test]
fn every_mode_control_and_step_gives_advice() {
    for mode in [Mode::Corrected, Mode::Published] {
        for control in [Control::Effort, Control::Quota, Control::Refuge] {
            for step in [TimeStep::Year, TimeStep::Month] {
                let settings = Settings {
                    mode,
                    control,
                    step,
                    draws: 200,
                    years: 20,
                    weigh_by_dependants: true,
                    weigh_by_experience: true,
                    ..Settings::default()
                };
                let outcome = assess(&example(|it| *it = settings)).unwrap();
                let more_cautious = if control == Control::Refuge { f64::max } else { f64::min };
                assert_eq!(
                    detail(&outcome, "advice"),
                    more_cautious(detail(&outcome, "target"), detail(&outcome, "limit"))
                );
            }
        }
    }
}

#[test]
fn impatience_raises_the_target_but_not_the_limit() {
    let at =
        |rate| assess(&example(|it| (it.discounting, it.policy_rate) = (Discounting::Policy, rate))).unwrap();
    let (patient, impatient) = (at(0.02), at(1.0));
    assert!(detail(&patient, "target") < detail(&impatient, "target"));
    assert_eq!(detail(&patient, "limit"), detail(&impatient, "limit"));
}

#[test]
fn chunks_may_run_in_any_order_on_separate_copies() {
    let inputs = example(|it| it.draws = 1300);
    let copy = || Assessment::new(&inputs, String::new()).unwrap();
    let mut parts: Vec<Vec<f64>> = (0..3).rev().map(|chunk| copy().run(chunk)).collect();
    parts.reverse();
    assert_eq!(copy().finish(&parts), assess(&inputs).unwrap());
}

#[test]
fn fishers_who_describe_a_steady_fishery_get_a_steady_projection() {
    let describe =
        |index: u32| fisher(6.0, 6.0, (16.0, 22.0 + f64::from(index % 5)), 3.0 + f64::from(index % 7) / 2.0);
    for step in [TimeStep::Year, TimeStep::Month] {
        let mut inputs = village((0..35).map(describe).collect());
        inputs.settings.step = step;
        let outcome = assess(&inputs).unwrap();
        let as_today =
            outcome.report.figures[2].layers.iter().find(|layer| layer.label == "As today").unwrap();
        let Shape::DashedLine(path) = &as_today.shape else { panic!("not a line") };
        path.iter().for_each(|(_, state)| assert_near(*state, 0.3, 0.015));
        assert_near(estimate(&outcome, "catch_now").value, 6000.0, 150.0);
    }
}

#[test]
fn few_or_identical_interviews_give_a_wide_flagged_result() {
    let varied =
        |count: u32| (0..count).map(|index| fisher(6.0, 6.0, (16.0, 24.0 + f64::from(index)), 4.0)).collect();
    for interviews in [varied(1), varied(2), varied(5), vec![fisher(6.0, 6.0, (16.0, 24.0), 4.0); 30]] {
        for mode in [Mode::Corrected, Mode::Published] {
            let mut inputs = village(interviews.clone());
            inputs.settings.mode = mode;
            let outcome = assess(&inputs).unwrap();
            assert!(warnings(&outcome).contains("too few to show how uncertain"));
            let r = estimate(&outcome, "r");
            assert!(r.high / r.low > 1.9, "{r:?}");
        }
    }
}

#[test]
fn impossible_answers_are_listed_and_their_preferences_still_count() {
    let mut inputs = example(|_| ());
    inputs.interviews[0].set(Question::UnfishedLow, "1");
    let table = assess(&inputs).unwrap().report.tables.remove(0).to_json();
    assert_eq!(table[0]["gives"], "Preferences");
    assert!(table[0]["remarks"].as_str().unwrap().contains("already as high as on a recovered ground"));
}

#[test]
fn what_is_missing_is_said_with_what_to_do() {
    let message = |inputs: Inputs| assess(&inputs).unwrap_err().to_string();
    assert!(message(village(vec![])).contains("An interview that answers questions 6, 9 and 10"));
    assert!(message(village(vec![fisher(30.0, 30.0, (16.0, 24.0), 4.0)])).contains("already as high"));
    let mut inputs = example(|_| ());
    inputs.fishery.gears[1].amount.text.clear();
    assert!(message(inputs).starts_with("Last year's total effort for \"Handline\" is missing. Enter it"));
    assert!(message(example(|it| it.draws = 2_000_000)).starts_with("Draws must be from 1 to 1,000,000"));
}

#[test]
fn a_recovery_too_fast_for_years_switches_to_months() {
    let outcome = assess(&village(vec![fisher(6.0, 6.0, (16.0, 24.0), 0.5)])).unwrap();
    assert!(outcome.report.checks_at(Level::Note).any(|note| note.contains("monthly step")));
}

#[test]
fn a_switch_to_months_warns_only_for_a_depleted_stock() {
    let warns = |now, step| {
        let mut inputs = village(vec![fisher(now, now, (16.0, 24.0), 0.5)]);
        (inputs.settings.step, inputs.settings.years) = (step, 5);
        warnings(&assess(&inputs).unwrap()).contains("automatic step is a month")
    };
    assert!(warns(4.0, TimeStep::Automatic));
    assert!(!warns(4.0, TimeStep::Month) && !warns(14.0, TimeStep::Automatic));
}

#[test]
fn another_round_is_counted_but_its_repeats_are_not_warned_of() {
    let mut project = Project::new("p");
    for id in ["a", "b"] {
        project.edit(id, "one", |it: &mut Interview| it.set(Question::Name, "Twice asked"));
    }
    assert_eq!(Inputs::of(&project).repeats.len(), 1);
    project.edit(crate::project::ONLY, "one", |it: &mut Settings| it.round = 2);
    let said: Vec<String> = Inputs::of(&project).interview_checks().into_iter().map(|it| it.text).collect();
    assert_eq!(said, ["Only round 2 is used, which leaves out 2 interviews."]);
}

#[test]
fn one_hasty_fisher_among_many_is_pooled_and_switches_the_step_only_as_published() {
    let describe =
        |index: u32| fisher(6.0, 6.0, (16.0, 22.0 + f64::from(index % 5)), 5.0 + f64::from(index % 3));
    let mut inputs = village((0..20).map(describe).chain([fisher(6.0, 6.0, (16.0, 24.0), 1.0)]).collect());
    inputs.settings.years = 5;
    let is_monthly =
        |it: &Outcome| it.report.checks_at(Level::Note).any(|note| note.contains("monthly step"));
    let outcome = assess(&inputs).unwrap();
    assert!(!is_monthly(&outcome));
    assert!(
        outcome.report.tables[0].to_json()[20]["remarks"]
            .as_str()
            .unwrap()
            .contains("Pooled with the others")
    );
    inputs.settings.mode = Mode::Published;
    assert!(is_monthly(&assess(&inputs).unwrap()));
}

/// Against the spread that other seeds really give.
#[test]
fn the_monte_carlo_error_is_the_spread_between_seeds() {
    let run = |seed| {
        assess(&Inputs { fits: Vec::new(), ..example(|it| (it.seed, it.draws, it.years) = (seed, 4000, 15)) })
            .unwrap()
    };
    let runs: Vec<Outcome> = (0..16).map(run).collect();
    let of = |key| runs.iter().map(|outcome| detail(outcome, key)).collect::<Vec<f64>>();
    let ratio = crate::numerics::summary::mean(&of("advice_error"))
        / crate::numerics::summary::standard_deviation(&of("advice"));
    assert!((0.6..1.7).contains(&ratio), "{ratio}");
}

/// With no cost of effort and no impatience the target is at MSY, where an uncertain stock is overfished half the time.
#[test]
fn a_risky_target_is_given_its_reason() {
    let warning = |price_cost, policy_rate| {
        let preferences = crate::project::settings::Preferences::PriceCost;
        let settings = Settings { preferences, price_cost, policy_rate, draws: 500, ..Settings::default() };
        warnings(&assess(&Inputs { fits: Vec::new(), ..example(|it| *it = settings) }).unwrap())
    };
    assert!(warning(1.5, 3.0).contains("The reason is discounting"));
    assert!(warning(8.0, 0.01).contains("The reason is uncertainty"));
    assert!(!warning(0.8, 0.01).contains("riskier"));
}
