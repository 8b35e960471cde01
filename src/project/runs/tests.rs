use super::*;
use crate::interview::Interview;
use crate::interview::cards::REPORT_ORDER;
use crate::project::example::{EXPERIMENT, SERIES, reef};
use crate::project::settings::Settings;
use crate::project::{ONLY, file, key};
use crate::testing::assert_near;

fn after(change: impl FnOnce(&mut Project)) -> Result<(), Unusable> {
    let mut project = reef();
    change(&mut project);
    assert_eq!(Inputs::of(&project).fits.len() == 2, project.current_result(SERIES).is_ok());
    project.current_result(SERIES).map(drop)
}

fn set_catch(project: &mut Project, editor: &str, text: &str) {
    project.edit(SERIES, editor, |it: &mut Dataset| it.table.change(|table| table.set_cell(3, 1, text)));
}

#[test]
fn a_result_goes_stale_with_its_table_settings_seed_or_units() {
    let run = |change: fn(&mut MethodRun)| after(|project| project.edit(SERIES, "a", change));
    assert_eq!(after(|project| set_catch(project, "a", "5")), Err(Unusable::Stale));
    assert_eq!(run(|it| it.seed = 2), Err(Unusable::Stale));
    assert_eq!(run(|it| drop(it.settings.remove("start"))), Err(Unusable::Stale));
    assert_eq!(
        after(|it| it.edit(ONLY, "a", |it: &mut Fishery| it.catch_unit = "lb".into())),
        Err(Unusable::Stale)
    );
    let bin = |it: &mut Project| it.records.get_mut(&key::<Dataset>(SERIES)).unwrap().set_binned("a", true);
    assert_eq!(after(bin), Err(Unusable::TableGone));
}

#[test]
fn a_result_that_an_earlier_release_got_wrong_is_not_used() {
    let standing = |version: &str, scale: &str| {
        let mut project = reef();
        let mut run = project.get::<MethodRun>(SERIES).unwrap().clone();
        run.method = "age-structured".into();
        run.tables.insert("bias".into(), SERIES.into());
        run.settings.insert("catch_scale".into(), scale.into());
        let inputs_hash = run.inputs_hash(&project).unwrap();
        run.result = run.result.map(|it| RunResult { inputs_hash, version: version.into(), ..it });
        project.edit(SERIES, "a", |it: &mut MethodRun| *it = run);
        project.current_result(SERIES).map(drop)
    };
    assert_eq!(standing("0.1.0", "1000"), Err(Unusable::Corrected));
    assert_eq!([standing("0.1.0", "1"), standing(env!("CARGO_PKG_VERSION"), "1000")], [Ok(()), Ok(())]);
}

#[test]
fn an_old_fit_that_added_kg_to_tonnes_is_not_used() {
    let mut project = reef();
    let table = Table::new(["year", "catch_trap_kg", "catch_line_t"].map(String::from).into(), Vec::new());
    project.edit(SERIES, "a", |it: &mut Dataset| it.table = table.into());
    let mut run = project.get::<MethodRun>(SERIES).unwrap().clone();
    assert!(!corrections::may_be_wrong(&run, &project));
    run.result.as_mut().unwrap().version = "0.1.0".into();
    assert!(corrections::may_be_wrong(&run, &project));
}

#[test]
fn a_result_stands_through_renaming_widening_and_a_trip_through_a_file() {
    let change = |project: &mut Project| {
        project.edit(SERIES, "a", |it: &mut MethodRun| (it.name, it.widening) = ("Logbooks".into(), 2.0));
        project.edit(SERIES, "a", |it: &mut Dataset| it.name = "Landings".into());
        project.edit(ONLY, "a", |it: &mut Fishery| it.sites.clear());
        let text = file::write(project, None);
        let reopened = file::ProjectFile::parse(text.as_bytes()).unwrap().open(None).unwrap();
        assert!(reopened == *project);
        *project = reopened;
    };
    assert_eq!(after(change), Ok(()));
}

#[test]
fn tables_and_runs_merge_like_any_record() {
    let (mut here, mut there) = (reef(), reef());
    set_catch(&mut there, "b", "7");
    here.edit(EXPERIMENT, "a", |it: &mut MethodRun| it.widening = 3.0);
    here.merge(&there).unwrap();
    assert_eq!((here.conflicts().count(), here.get::<Dataset>(SERIES).unwrap().table.text(3, 1)), (0, "7"));

    let both = |project: &mut Project| {
        set_catch(project, "a", "5");
        project.merge(&there).unwrap();
    };
    assert_eq!(after(both), Err(Unusable::Conflict));
}

const RULE: &str = "rule";

/// The example, with a small search for a harvest rule run and kept.
fn with_rule(settings: &[(&str, &str)]) -> (Project, Outcome) {
    let mut project = reef();
    let mut run = MethodRun::new(methods::find("harvest-rule").unwrap(), &project);
    run.settings = settings.iter().map(|it| (it.0.into(), it.1.into())).collect();
    let sent: Task = serde_json::from_str(&run.task(&project).unwrap().to_json()).unwrap();
    let outcome = methods::run_to_end(&*sent.plan().unwrap(), || ());
    run.keep(run.inputs_hash(&project).unwrap(), &outcome, FIGURES_KEPT);
    project.edit(RULE, "a", |it: &mut MethodRun| *it = run);
    (project, outcome)
}

#[test]
fn a_harvest_rule_goes_stale_with_the_evidence_and_the_preferences_but_not_with_the_advices_levels() {
    let (project, _) = with_rule(&[("levels", "2"), ("replicates", "10"), ("check_replicates", "100")]);
    let after = |change: &dyn Fn(&mut Project)| {
        let mut project = project.clone();
        change(&mut project);
        project.current_result(RULE).map(drop)
    };
    let set = |change: fn(&mut Settings)| after(&|project| project.edit(ONLY, "a", change));
    assert_eq!(set(|it| (it.levels, it.draws) = (5, 500)), Ok(()));
    assert_eq!(set(|it| it.weigh_by_dependants = true), Err(Unusable::Stale));
    assert_eq!(after(&|it| set_catch(it, "a", "5")), Err(Unusable::Stale));
    assert_eq!(
        after(&|it| it.edit(SERIES, "a", |it: &mut MethodRun| it.widening = 2.0)),
        Err(Unusable::Stale)
    );
    let id = project.all::<Interview>().next().unwrap().0;
    assert_eq!(
        after(&|it| it.edit(id, "a", |it: &mut Interview| it.order = REPORT_ORDER.parse().ok())),
        Err(Unusable::Stale)
    );
    // Only an edited file can make it a source, and then the assessment warns that it was left out.
    assert_eq!(
        after(&|it| it.edit(RULE, "a", |it: &mut MethodRun| it.is_source = true)),
        Err(Unusable::Stale)
    );
}

#[test]
fn a_constant_effort_has_the_score_and_risk_that_the_assessment_gives_it() {
    let settings = [
        ("rules", "constant-effort"),
        ("allowance", "0.5:0.5"),
        ("noise", "0"),
        ("check_replicates", "40000"),
    ];
    let (project, outcome) = with_rule(&settings);
    let assessed = methods::run_to_end(&*Task::Assess(Inputs::of(&project)).plan().unwrap(), || ());
    let rows = outcome.report.tables[0].to_json();
    // The assessment's 21 levels run to twice today's effort. Sampling 40,000 of its draws errs by at most 0.0025.
    for (row, level) in [(0, 5), (1, 10)] {
        for (own, theirs) in [("utility", "score"), ("p_overfished", "p_overfished")] {
            let expected = assessed.details["levels"][level][theirs].as_f64().unwrap();
            assert_near(rows[row][own].as_f64().unwrap(), expected, 0.01);
        }
    }
}
