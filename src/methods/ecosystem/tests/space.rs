use super::super::ecosim;
use super::super::ecospace::METHOD;
use super::super::tables::MAP;
use super::*;

#[test]
fn a_uniform_map_equals_ecosim() {
    let map = "row,column\n1,1\n1,2\n1,3\n2,1\n2,2\n3,2".to_owned();
    let settings = [("effort", "1.5"), ("primary_production", "0.9"), ("years", "10")];
    let reef = Some(REEF.map(String::from).to_vec());
    for files in [reef, web_files(ANCHOVY_BAY), web_files(BERING_SEA)].into_iter().flatten() {
        let plain = run_files(&ecosim::METHOD, &files, &settings);
        let mapped = run_files(
            &METHOD,
            &[vec![map.clone()], files].concat(),
            &[&settings[..], &[("cell_size", "5")]].concat(),
        );
        for key in ["relative_biomass", "catch"] {
            assert_all_near(&column(&mapped, "years", key), &column(&plain, "years", key), 1e-5);
        }
    }
}

/// The pond's fish in two cells, one closed, where they cross the side between at this yearly rate.
fn half_closed(movement: f64) -> Vec<f64> {
    let dispersal = (movement * std::f64::consts::PI).to_string();
    let settings = [("cell_size", "1"), ("dispersal", dispersal.as_str()), ("years", "40")];
    let outcome = run(&METHOD, &["row,column,closed\n1,1,yes\n1,2,no", POND[0], POND[1]], &settings).unwrap();
    column(&outcome, "cells", "biomass").into_iter().step_by(2).collect()
}

#[test]
fn a_closure_moves_its_effort_and_fish_spill_over() {
    // The fish grows at 2 / (1 + y) and dies at 0.75, and at 0.5 more where all the effort goes.
    assert_all_near(&half_closed(0.0), &[2.0 / 0.75 - 1.0, 2.0 / 1.25 - 1.0], 1e-4);
    let [inside, outside] = half_closed(0.5)[..] else { panic!("two cells") };
    let spill = 0.5 * (inside - outside);
    assert_near(inside * (2.0 / (1.0 + inside) - 0.75), spill, 1e-4);
    assert_near(outside * (2.0 / (1.0 + outside) - 1.25), -spill, 1e-4);
}

#[test]
fn a_group_keeps_to_its_habitat_with_the_webs_own_biomass() {
    let groups = "group,type,biomass,pb,qb,habitats\nfish,consumer,1,1,5,Reef\nalgae,producer,1e6,100,,";
    let map = "row,column,habitat\n1,1,reef\n1,2,sand\n1,3,land";
    let outcome =
        run(&METHOD, &[map, groups, POND[1]], &[("cell_size", "10"), ("poor_habitat", "0.25")]).unwrap();
    let fish: Vec<f64> = column(&outcome, "cells", "biomass").into_iter().step_by(2).collect();
    assert_all_near(&fish, &[1.6, 0.4], 1e-4);
}

#[test]
fn a_symbol_in_the_column_of_closures_is_never_taken_as_open() {
    let size = [("cell_size", "5"), ("years", "1")];
    let outcome = run(&METHOD, &["row,column,closed\n1,1,✓\n1,2,", POND[0], POND[1]], &size).unwrap();
    assert!(outcome.report.summary[0].starts_with("With 50% of the sea closed"), "{}", outcome.report);
    assert_refused(&METHOD, &["row,column,closed\n1,1,●\n1,2,no", POND[0], POND[1]], &size, "\"●\" is not");
}

#[test]
fn a_fleet_may_be_barred_alone_and_a_faulty_map_is_refused() {
    let size = [("cell_size", "5"), ("years", "1")];
    let outcome =
        run(&METHOD, &["row,column,closed\n1,1,traps; nets\n1,2,nets", REEF[0], REEF[1]], &size).unwrap();
    let landings = column(&outcome, "fleets", "landings");
    assert!(landings[0] > 0.0 && landings[1] > 0.0 && landings[2] == 0.0, "{landings:?}");
    for (map, words) in
        [("row,column\n1,1\n1,1", "row 3"), ("row,column,closed\n1,1,trawls", "\"trawls\" is not")]
    {
        assert_refused(&METHOD, &[map, REEF[0], REEF[1]], &size, words);
    }
    let slow = [("cell_size", "0.01"), ("years", "200")];
    assert_refused(&METHOD, &[MAP.template, REEF[0], REEF[1]], &slow, "larger cells");
}
