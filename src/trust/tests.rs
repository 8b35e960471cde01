use super::*;
use crate::methods::run_to_end;
use crate::numerics::summary::mean;
use crate::project::task::Task;
use crate::testing::assert_near;

fn world(biology: Biology) -> World {
    World::random(biology, &mut stream(7, "world", 0))
}

#[test]
fn the_true_yields_match_their_closed_forms() {
    let logistic = world(Biology::Logistic);
    let (msy, effort) = logistic.best_yield();
    assert_near(msy / logistic.unfished, logistic.pace / 4.0, 1e-6);
    assert_near(logistic.future(effort / logistic.effort)[world::HORIZON].0, 0.5, 0.01);

    let skewed = world(Biology::Skewed);
    let (msy, effort) = skewed.best_yield();
    assert_near(msy / skewed.unfished, skewed.pace / 4.0, 1e-6);
    assert_near(skewed.future(effort / skewed.effort)[world::HORIZON].0, (-1f64).exp(), 0.01);
}

/// A fifth of the stock, growing at 0.5, goes to 0.28 and then 0.3808; it is steady with 0.4 of it caught.
#[test]
fn a_steady_stock_worked_by_hand() {
    let mut world = world(Biology::Logistic);
    (world.pace, world.states, world.past_fishing) = (0.5, vec![0.2, 0.2], vec![-0.6f64.ln()]);
    assert_near(world.years_to_recover(0.3304), 1.5, 1e-9);
    assert_eq!([world.risk(1.0), world.risk(0.0)], [1.0, 3.0 / 50.0]);
    assert_near(Village::random(5, &mut stream(7, "village", 0)).score(&world, 1.0), 0.0, 1e-9);
}

#[test]
fn the_study_judges_what_the_app_reports() {
    let (world, mut stream) = (world(Biology::Logistic), stream(7, "data", 0));
    let interviews = Village::random(12, &mut stream).interviews(&world, Telling::Honest, 12, &mut stream);
    let fit = advised::fitted(&records::experiment(&world, 0.0, &mut stream), 1);
    assert!(fit.is_some());
    let inputs = advised::inputs(world.effort, &interviews, fit.as_ref(), Settings::default());
    let brief = Assessment::new(&inputs, String::new()).unwrap().in_brief();
    let reported = run_to_end(&*Task::Assess(inputs).plan().unwrap(), || ());
    assert_eq!(reported.report.estimates, brief.estimates);
    assert_eq!(reported.details["advice"], brief.advice.advice);
}

#[test]
fn a_small_study_finds_honest_advice_safer_than_optimistic() {
    let runs = study(2, 7, 2);
    let effort = |telling| {
        let told =
            runs.iter().filter(|it| it.case.telling == telling && it.case.biology == Biology::Logistic);
        mean(&told.filter_map(|it| Some(it.verdict.as_ref()?.effort)).collect::<Vec<_>>())
    };
    assert!(effort(Telling::Honest) < effort(Telling::Optimistic));
    assert!(!tables::all(&runs).contains("NaN"));
    assert_eq!(tables::csv(&runs).lines().count(), 1 + runs.len());
}

#[test]
fn a_study_without_advice_keeps_no_promise() {
    assert_eq!(tables::broken_promises(&[]).len(), FAIR.len() * DATA.len());
}
