use super::METHOD;
use crate::decision::Source;
use crate::methods::tests::{run, warnings};
use crate::testing::assert_near;

fn first_point(csv: &str, settings: &[(&str, &str)]) -> Vec<(String, f64)> {
    let source = run(&METHOD, &[csv], settings).unwrap().source.unwrap();
    source.parameters.into_iter().zip(source.values).collect()
}

#[test]
fn jabbas_columns_are_read_and_its_index_coefficient_is_not_a_catchability() {
    let csv = "\"\",K,r,q,psi,sigma2,m,bk\n1,250,0.3,0.26,0.9,0.01,2,0.4\n2,260,0.28,0.25,1,0.02,2,0.45\n";
    let found = first_point(csv, &[("catch_scale", "1000")]);
    assert_eq!(found, [("b_inf".into(), 250_000.0), ("r".into(), 0.3), ("b_now".into(), 0.4)]);
    assert_eq!(first_point(csv, &[("q", "effort")])[2], ("q".into(), 0.26));
}

#[test]
fn stans_comments_logarithms_and_yearly_states_are_read() {
    let csv = "# model = surplus\nlp__,log_r,K,P.1,P.9,P.10\n# Adaptation terminated\n-3.1,-1,250,1,0.5,0.4\n-3.4,-1.1,270,1,0.6,0.5\n";
    assert_eq!(
        first_point(csv, &[]),
        [("b_inf".into(), 250.0), ("r".into(), (-1f64).exp()), ("b_now".into(), 0.4)]
    );
}

#[test]
fn a_fox_models_growth_rate_keeps_its_msy() {
    let csv = "K,r,m\n100,0.2,1\n110,0.25,1\n";
    assert_near(first_point(csv, &[])[1].1 * 100.0 / 4.0, 0.2 * 100.0 / std::f64::consts::E, 1e-9);
    assert!(warnings(&run(&METHOD, &[csv], &[]).unwrap()).contains("Fox"));
}

#[test]
fn a_frequency_and_its_smoothing_matrix_come_back_as_they_were_exported() {
    let import = |tables: &[&str]| -> Source { run(&METHOD, tables, &[]).unwrap().source.unwrap() };
    let source = import(&[METHOD.tables[0].template, METHOD.tables[1].template]);
    let again = import(&[&source.to_table().to_csv(), &source.smoothing_table().unwrap().to_csv()]);
    assert_eq!((&again.parameters, &again.values), (&source.parameters, &source.values));
    let given = [0.02, -0.005, 0.005, -0.005, 0.01, -0.006, 0.005, -0.006, 0.008];
    again.smoothing.unwrap().iter().zip(given).for_each(|(found, given)| assert_near(*found, given, 1e-12));
}

#[test]
fn impossible_draws_and_matrices_are_refused() {
    let message = |tables: &[&str]| run(&METHOD, tables, &[]).unwrap_err().to_string();
    assert!(message(&["b_now\n35\n40\n"]).contains("outside its range"));
    assert!(message(&["r\n0.3\n0.4\n", "parameter,r\nr,-1\n"]).contains("not a covariance"));
}

/// `run` fails on any number that is not finite, in a figure too.
#[test]
fn a_stray_tiny_draw_is_still_drawn() {
    let csv = METHOD.tables[0].template.replace("0.52,1210", "1e-300,1210");
    assert_eq!(run(&METHOD, &[&csv], &[]).unwrap().report.figures.len(), 3);
}
