use super::METHOD;
use super::trend::{Development, statuses};
use crate::methods::priors::run_with_fishers;
use crate::methods::tests::{estimate, run, warnings};
use crate::testing::assert_near;

const SERIES: &str = METHOD.tables[0].template;
const QUICK: (&str, &str) = ("draws", "50000");

fn csv(catches: impl Iterator<Item = f64>) -> String {
    catches.zip(1950..).fold("year,catch\n".into(), |text, (catch, year)| format!("{text}{year},{catch}\n"))
}

#[test]
fn a_long_steady_catch_gives_the_equilibriums_yield() {
    // At rest, C = r K P (1 - P); so at P = 0.8, MSY is C / 0.64.
    let settings = [QUICK, ("r", "0.4:0.6"), ("k", "500:3000"), ("end", "0.795:0.805")];
    let outcome = run(&METHOD, &[&csv([64.0; 60].into_iter())], &settings).unwrap();
    assert_near(estimate(&outcome, "msy").value, 100.0, 0.5);
    assert_near(estimate(&outcome, "f_fmsy").value, 0.4, 0.005);
    assert!(outcome.source.is_some());
}

#[test]
fn a_guessed_state_is_owned_up_to_and_the_fishers_can_replace_it() {
    let guessed = run(&METHOD, &[SERIES], &[QUICK]).unwrap();
    assert!(warnings(&guessed).contains("guessed from the catch") && estimate(&guessed, "b_now").high <= 0.4);
    let informed = run_with_fishers(&METHOD, &[SERIES], &[QUICK], [0.7, 0.4, 1000.0]);
    assert!(!warnings(&informed).contains("guessed") && estimate(&informed, "b_now").low > 0.4);
    let msy = estimate(&informed, "msy");
    assert!(msy.low < 100.0 && 100.0 < msy.high, "the simulated stock's MSY is outside {msy:?}");
}

#[test]
fn impossible_priors_and_even_catches_give_no_source() {
    let outcome = run(&METHOD, &[SERIES], &[QUICK, ("k", "10:20")]).unwrap();
    assert!(outcome.report.summary[0].contains("did not converge: 0 of") && outcome.source.is_none());
    let outcome = run(&METHOD, &[&csv([100.0; 8].into_iter())], &[QUICK]).unwrap();
    assert!(outcome.report.summary[0].contains("cannot tell the stock's size") && outcome.source.is_none());
}

#[test]
fn catches_are_added_up_only_in_one_unit() {
    let added = |headings: &str| {
        run(&METHOD, &[&format!("year,{headings}\n2000,5,1\n2001,9,2\n2002,4,1\n")], &[QUICK])
    };
    assert!(added("Catch (t),Catch (kg)").unwrap_err().to_string().contains("different units"));
    assert!(added("catch_trap_t,catch_line_tonnes").is_ok());
    assert!(!added("Catch (trap),Catch (line)").unwrap().report.to_string().contains("trap a year"));
}

#[test]
fn each_year_gets_paulys_status() {
    assert_eq!(
        statuses(&[20.0, 60.0, 100.0, 40.0, 5.0, 30.0, 55.0]),
        ["developing", "exploited", "exploited", "over-exploited", "collapsed", "rebuilding", "exploited"]
    );
    assert_eq!(statuses(&[1.0, 8.0, 9.0])[2], "developing");
}

#[test]
fn evenly_slowing_growth_peaks_where_it_stops() {
    let (step, catch) = Development::fit(&[0.25, 0.15, 0.05, -0.05, -0.15]).peak(100.0, 10).unwrap();
    assert_near(step, 2.5, 1e-12);
    assert_near(catch, 100.0 * 1.25 * 1.15 * 1.05, 1e-9);
    assert!(Development::fit(&[0.1, 0.2, 0.3]).peak(100.0, 10).is_none());

    let bell = csv((0..60).map(|step| 500.0 * (-(f64::from(step - 30) / 40.0).powi(2)).exp()));
    assert_near(estimate(&run(&METHOD, &[&bell], &[QUICK]).unwrap(), "peak_catch").value, 500.0, 5.0);
}
