//! `interviews`, `combine` and `advise`.

use serde_json::Value;

use crate::folder::Folder;

#[track_caller]
fn assert_near(found: &Value, expected: f64, tolerance: f64) {
    assert!(
        found.as_f64().is_some_and(|found| (found - expected).abs() <= tolerance),
        "{found} against {expected}"
    );
}

const INTERVIEWS: &str =
    "id,cpue_now,cpue_last_year,unfished_low,unfished_high,recovery_years,ranking,gaps,delay_months
a,10,12,15,25,1,ANBOFJKIMHQDGPELC,2 1 1 2 1 0 2 3 1 2 1 1 2 3 1 4,4.5
b,10,10,8,12,3,,,
";

#[test]
fn interviews_give_parameters_and_null_where_there_are_none() {
    let folder = Folder::new();
    let result = folder.write("i.csv", INTERVIEWS).json("interviews i.csv --total-effort 1000");
    let (good, impossible) = (&result["fishers"][0], &result["fishers"][1]);
    let share = 6.8 / 12.0;
    assert_eq!(good["id"], "a");
    assert_near(&good["b_now"], 0.5, 1e-12);
    assert_near(&good["r"], 1.0, 1e-12);
    assert_near(&good["b_inf"], 20_000.0 / share, 1e-6);
    assert_near(&good["q"], -f64::ln(1.0 - share) / 1000.0, 1e-12);
    assert_near(&good["discount"], 0.486, 0.0005);
    assert_eq!(good["preference"].as_array().unwrap().len(), 5);
    assert!(
        ["b_now", "r", "b_inf", "q", "discount", "preference"].iter().all(|key| impossible[key].is_null())
    );
    assert!(result["warnings"][0].as_str().unwrap().contains("Fisher b"));
    let published = folder.json("interviews i.csv --total-effort 1000 --published");
    assert_near(&published["fishers"][0]["q"], share / 1000.0, 1e-12);
}

#[test]
fn combine_prints_draws_of_every_parameter_and_warns_of_disagreement() {
    let column = |name: &str, centre: f64| {
        (0..50)
            .fold(format!("{name}\n"), |text, step| format!("{text}{}\n", centre + f64::from(step) / 1000.0))
    };
    let folder = Folder::new();
    folder
        .write("a.csv", column("r", 0.2))
        .write("b.csv", column("r", 0.9))
        .write("c.csv", column("b_now", 0.4));
    let (draws, warnings) = folder.succeeds("combine a.csv c.csv --draws 700");
    assert_eq!((draws.lines().next(), draws.lines().count(), warnings.as_str()), (Some("r,b_now"), 701, ""));
    assert!(
        folder.succeeds("combine a.csv b.csv --draws 10").1.contains("\"a.csv\" and \"b.csv\" disagree on r")
    );
    assert!(folder.refuses("combine a.csv --draws 1000001").contains("1,000,000"));
}

/// One stock, steady at 0.6 under an effort of 100. It settles at a half under an effort of 100 ln(0.75) / ln(0.8).
#[test]
fn advise_scores_a_steady_stock_by_its_closed_form_and_finds_its_limit() {
    let folder = Folder::new();
    folder.write("d.csv", format!("b_now,r,b_inf,q\n0.6,0.5,1000,{}\n", -f64::ln(0.8) / 100.0));
    let flags = "--effort-now 100 --control effort --levels 0:200:201 --years 200 --price-cost 3 --discount 0.1 --risk 0.2";
    let result = folder.json(&format!("advise d.csv {flags}"));
    assert_near(&result["levels"][100]["score"], 2.0 / (1.0 - f64::exp(-0.1)), 1e-9);
    assert_eq!(result["levels"][100]["p_overfished"], 0.0);
    assert_near(&result["limit"], 100.0 * f64::ln(0.75) / f64::ln(0.8), 1.0);
}

#[test]
fn advise_counts_each_draw_by_its_weight() {
    let folder = Folder::new();
    // A year with no fishing leaves the first stock overfished, and the second not.
    folder.write("d.csv", "b_now,r,b_inf,q,point_weight\n0.1,0.1,1000,0.001,1\n0.9,0.1,1000,0.001,9\n");
    let result = folder.json("advise d.csv --effort-now 100 --levels 0:100:3 --years 1");
    assert_near(&result["levels"][0]["p_overfished"], 0.1, 1e-4);
}

#[test]
fn advise_names_what_is_wrong() {
    let folder = Folder::new();
    folder
        .write("d.csv", "b_now,r,b_inf,q\n0.6,0.5,1000,0.001\n0.6,-1,1000,0.001\n")
        .write("e.csv", "b_now,r\n0.5,1\n");
    let refusal = |rest: &str| folder.refuses(&format!("advise --effort-now 100 --levels 0:1:3 {rest}"));
    assert!(refusal("d.csv").contains("d.csv: row 3, column \"r\""));
    assert!(refusal("e.csv").contains("no column named \"b_inf\""));
    assert!(refusal("d.csv --discount 0").contains("--discount"));
}
