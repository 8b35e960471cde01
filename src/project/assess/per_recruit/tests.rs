use super::weights::category_weights;
use super::*;
use crate::decision::Source;
use crate::interview::fishery::Item;
use crate::interview::question::{Field, Question};
use crate::interview::{Fishery, Interview, Mode};
use crate::methods::tests::{estimate, warnings};
use crate::methods::{self, run_to_end};
use crate::numerics::random::{normal, stream};
use crate::project::assess::fits::Fit;
use crate::project::dataset::Dataset;
use crate::project::runs::{FIGURES_KEPT, MethodRun};
use crate::project::settings::{Settings, SpeciesWeights, StockModel};
use crate::project::task::Task;
use crate::project::{ONLY, Project, example};
use crate::tables::{ReadOptions, read_table};
use crate::testing::assert_near;

fn assess(inputs: &Inputs) -> Result<Outcome, String> {
    let work = Task::Assess(inputs.clone()).plan().map_err(|error| error.to_string())?;
    let outcome = run_to_end(&*work, || ());
    assert!(!format!("{outcome:?}").contains("NaN"));
    Ok(outcome)
}

fn detail(outcome: &Outcome, key: &str) -> f64 {
    outcome.details[key].as_f64().unwrap()
}

/// Imports a method's template, runs the method on it, and switches its source on.
fn run_template(project: &mut Project, key: &str, settings: &[(&str, &str)]) {
    let method = methods::find(key).unwrap();
    let table = read_table(method.tables[0].template.as_bytes(), &ReadOptions::default()).unwrap();
    project.edit(key, "me", |it: &mut Dataset| it.table = table.into());
    let mut run = MethodRun { is_source: true, ..MethodRun::new(method, project) };
    run.settings.extend(settings.iter().map(|it| (it.0.into(), it.1.into())));
    let outcome = run_to_end(&*method.start(&run.request(project).unwrap()).unwrap(), || ());
    run.keep(run.inputs_hash(project).unwrap(), &outcome, FIGURES_KEPT);
    project.edit(key, "me", |it: &mut MethodRun| *it = run);
}

#[test]
fn an_analyst_with_an_experiment_and_a_life_history_table_is_led_to_advice() {
    let mut project = Project::new("new");
    project.edit(ONLY, "me", |it: &mut Fishery| it.gears = vec![Item::new("g1", "Trap").with_amount(9000.0)]);
    let stopped = |project: &Project| assess(&Inputs::of(project)).unwrap_err();

    run_template(
        &mut project,
        "multispecies-depletion",
        &[("experiment_area", "2"), ("fishery_area", "150")],
    );
    assert!(stopped(&project).contains("choose yield per recruit in the settings"));
    project.edit(ONLY, "me", |it: &mut Settings| (it.model, it.draws) = (StockModel::YieldPerRecruit, 1000));
    assert!(stopped(&project).contains("Simulated grouper. Life-history priors from a table"));

    run_template(&mut project, "life-history", &[]);
    let outcome = assess(&Inputs::of(&project)).unwrap();
    assert!(outcome.report.summary[0].starts_with("Fish about"), "{}", outcome.report);
    // The rabbitfish was simulated with a catchability of 0.0052 in 2/150 of the grounds.
    let fishing = outcome.report.tables[0].to_json()[0]["f_now"].as_f64().unwrap();
    assert_near(fishing / (0.0052 * 2.0 / 150.0 * 9000.0), 1.0, 0.15);
}

/// A source that is all but certain of these values.
fn certain(name: &str, values: &[(&str, f64)]) -> Fit {
    let count = values.len();
    let point = |point: usize| {
        (0..count).map(move |at| values[at].1 * (1.0 + 1e-5 * ((point * (at + 2)) as f64).sin()))
    };
    let source =
        Source::new(name, values.iter().map(|it| it.0.into()).collect(), (0..60).flat_map(point).collect());
    Fit {
        source,
        gears: Default::default(),
        tables: Vec::new(),
        took_interviews: false,
        warnings: Vec::new(),
    }
}

/// One species, full-grown at recruitment, with M = 0.2 and F = 0.1 + 0.2 from two gears.
fn full_grown() -> Inputs {
    let mut inputs = Inputs::of(&Project::new("new"));
    inputs.fishery.gears =
        vec![Item::new("t", "Trap").with_amount(1000.0), Item::new("l", "Line").with_amount(500.0)];
    inputs.fishery.catch_unit = "t".into();
    inputs.settings =
        Settings { model: StockModel::YieldPerRecruit, step: TimeStep::Year, draws: 50, ..inputs.settings };
    let life = [("k[Big eye]", 2.0), ("a0[Big eye]", 20.0), ("m[Big eye]", 0.2), ("w_exp[Big eye]", 3.0)];
    inputs.fits = vec![
        certain("Life", &life),
        certain("Traps", &[("q_trap[big_eye]", 1e-4), ("n_now[big_eye]", 5e4), ("w_inf[big_eye]", 2.0)]),
        certain("Lines", &[("q_l[BIG EYE]", 4e-4)]),
    ];
    inputs
}

#[test]
fn state_catch_and_limit_match_their_closed_forms_in_both_modes() {
    let dying = |total: f64| 1.0 - (-total).exp();
    for mode in [Mode::Corrected, Mode::Published] {
        let mut inputs = full_grown();
        inputs.settings = Settings { mode, years: 200, risk: 0.5, levels: 201, ..inputs.settings };
        let outcome = assess(&inputs).unwrap();
        assert_near(estimate(&outcome, "b_now").value, dying(0.2) / dying(0.5), 1e-4);
        assert_near(estimate(&outcome, "catch_now").value, 100.0 * 0.6 * dying(0.5), 1e-2);
        // Half of unfished is left where twice as large a share dies. Levels are 15 apart.
        let fishing = -(1.0 - 2.0 * dying(0.2)).ln() - 0.2;
        assert_near(detail(&outcome, "limit"), 1500.0 * fishing / 0.3, 15.0);
    }
}

#[test]
fn a_species_ends_in_its_state_after_the_years_asked_for() {
    let mut inputs = full_grown();
    inputs.settings = Settings { years: 1, highest_level: Some(1e-3), ..inputs.settings };
    let end = assess(&inputs).unwrap().report.tables[0].to_json()[0]["b_end"].as_f64().unwrap();
    // A year with no fishing: the survivors of M = 0.2, and a year's recruits.
    let dying = |total: f64| 1.0 - (-total).exp();
    assert_near(end, dying(0.2) / dying(0.5) * (1.0 - dying(0.2)) + dying(0.2), 1e-3);
}

#[test]
fn the_limit_on_a_quota_is_the_yield_at_the_limit_state() {
    let mut inputs = full_grown();
    inputs.settings =
        Settings { control: Control::Quota, years: 200, risk: 0.5, levels: 201, ..inputs.settings };
    // With 100 t at Z = 0.5, recruits are 39.35 t a year; at half of unfished Z = 0.4501, and F / Z of them is caught.
    assert_near(detail(&assess(&inputs).unwrap(), "limit"), 39.35 * 0.2501 / 0.4501, 0.18);
}

#[test]
fn what_is_missing_is_named_with_the_data_that_would_cover_it() {
    type Change = fn(&mut Inputs);
    let cases: [(Change, &str); 7] = [
        (|it| it.fits.truncate(1), "Nothing tells which species are fished"),
        (
            |it| it.fits.truncate(2),
            "Nothing tells the catchability of Line. A multispecies depletion experiment",
        ),
        (|it| drop(it.fits.remove(0)), "age at recruitment of big_eye. Life-history priors"),
        (|it| it.fits[2] = certain("Lines", &[("q[Big eye]", 4e-4)]), "\"Lines\" does not say which"),
        (|it| it.settings.control = Control::Refuge, "cannot project a closed area"),
        (
            |it| (it.settings.control, it.fishery.catch_unit) = (Control::Quota, "fish".into()),
            "unit is \"fish\"",
        ),
        (
            |it| {
                (it.settings.control, it.fits[1]) =
                    (Control::Quota, certain("Traps", &[("q_t[Big eye]", 1e-4)]))
            },
            "A quota needs the weight and the numbers",
        ),
    ];
    for (change, expected) in cases {
        let mut inputs = full_grown();
        change(&mut inputs);
        let error = assess(&inputs).unwrap_err();
        assert!(error.contains(expected), "{error}");
    }
}

#[test]
fn an_effort_needs_no_sizes_and_one_catchability_can_stand_for_all_gears() {
    let mut inputs = full_grown();
    inputs.fits.splice(1.., [certain("Mixed", &[("q[Big eye]", 2e-4)])]);
    let outcome = assess(&inputs).unwrap();
    assert_near(estimate(&outcome, "b_now").value, (1.0 - (-0.2f64).exp()) / (1.0 - (-0.5f64).exp()), 1e-4);
    assert!(warnings(&outcome).contains("taken to hold for every gear"));
}

#[test]
fn two_equally_sure_sources_on_a_species_meet_half_way() {
    let mut inputs = full_grown();
    inputs.settings = Settings { draws: 2000, levels: 2, ..inputs.settings };
    inputs.fits[0].source = inputs.fits[0].source.keeping(&|name| !name.starts_with("m["));
    for (index, (name, centre)) in [("m[Big eye]", 0.16), ("m[BIGEYE]", 0.25)].into_iter().enumerate() {
        let mut stream = stream(1, "mortality", index);
        let values = (0..1000).map(|_| centre * (0.3 * normal(&mut stream)).exp()).collect();
        inputs
            .fits
            .push(Fit { source: Source::new(name, vec![name.into()], values), ..inputs.fits[0].clone() });
    }
    assert_near(assess(&inputs).unwrap().report.tables[0].to_json()[0]["m"].as_f64().unwrap(), 0.2, 0.01);
}

#[test]
fn a_fishers_weights_come_from_amounts_over_gears_or_from_the_ranking() {
    let fishery = Fishery {
        gears: vec![Item::new("t", "Trap"), Item::new("l", "Line")],
        categories: ["a", "b", "c"].map(|id| Item::new(id, id)).into(),
        ..Fishery::default()
    };
    let mut fisher = Interview::default();
    let weights = |it: &Interview, basis| category_weights(it, &fishery, basis, &[Some(0), Some(2), None]);
    assert_eq!(weights(&fisher, SpeciesWeights::Catch), None);

    fisher.set(Question::CategoryOrder, "c b a");
    fisher.set(Question::CategoryGap.about("c b"), "3");
    fisher.set(Question::CategoryGap.about("b a"), "1");
    assert_eq!(weights(&fisher, SpeciesWeights::Catch), Some(vec![1.0, 0.0, 5.0]));

    let answers = "main_gear=t other_gears=l usual_effort=20 usual_effort@l=5 category_catch/a=2 \
                   category_catch/b=9 category_catch@l/a=1 category_catch@l/c=3";
    for (key, text) in answers.split(' ').filter_map(|it| it.split_once('=')) {
        fisher.set(Field::from_key(key).unwrap(), text);
    }
    assert_eq!(weights(&fisher, SpeciesWeights::Catch), Some(vec![45.0, 0.0, 15.0]));
    assert_eq!(weights(&fisher, SpeciesWeights::Ranking), Some(vec![1.0, 0.0, 5.0]));
}

#[test]
fn fishers_who_value_a_lightly_fished_species_like_more_fishing_better() {
    let score_of_doubling = |species: &str| {
        let mut inputs = Inputs::of(&example::species());
        inputs.settings = Settings { draws: 200, levels: 2, ..inputs.settings };
        inputs.settings.species_categories.retain(|own, _| own.ends_with(species));
        assess(&inputs).unwrap().details["levels"][1]["score"].as_f64().unwrap()
    };
    // Fishing mortality is about a third of natural mortality in the parrotfish, and two thirds in the emperor.
    assert!(score_of_doubling("parrotfish") > score_of_doubling("emperor"));
}
