use super::{METHOD, OBJECTIVES, RANGES};
use crate::methods::guidelines::tests::{assert_row, rows};
use crate::methods::tests::{run, warnings};

#[test]
fn weights_multiply_down_the_hierarchy_and_a_reversal_is_named() {
    let outcome = run(&METHOD, &[OBJECTIVES.template, RANGES.template], &[]).unwrap();
    let row = &rows(&outcome, "weights", &[("objective", "Sell a good catch".into())])[0];
    // The centroid weights of three are 11/18, 5/18 and 2/18, and of two 3/4 and 1/4.
    let expected = [2.0 / 18.0 * 0.75, 2.0 / 18.0 * 0.25, 40.0 / 205.0 * 50.0 / 115.0];
    assert_row(row, &["list_weight", "swing_weight", "box_weight"], &expected, 1e-12);
    assert_row(
        &rows(&outcome, "agreement", &[])[0],
        &["pairs", "opposite", "tau"],
        &[6.0, 1.0, 4.0 / 6.0],
        1e-12,
    );
    assert!(
        warnings(&outcome).starts_with("\"Sell a good catch\" and \"Have steady openings\" change places")
    );
    assert!(outcome.report.summary[0].ends_with("is \"Conserve the stock\"."));
}

#[test]
fn ties_share_points_replace_ranks_and_unfinished_answers_are_left_out() {
    let csv = "Objective,List rank,Swing rank,Swing points,Height\nx,1,1,100,50\ny,1,2,60,\nz,3,3,40,20\n";
    let outcome = run(&METHOD, &[csv], &[]).unwrap();
    let row = &rows(&outcome, "weights", &[])[1];
    assert_row(row, &["list_weight", "swing_weight"], &[8.0 / 18.0, 0.3], 1e-12);
    assert!(row["box_weight"].is_null() && warnings(&outcome).contains("unfinished"));
}

#[test]
fn boxes_across_branches_give_priorities_and_show_a_reversal() {
    let csv = "objective,parent,height,height_across\na,,1,\nb,,1,\nx,a,9,20\ny,a,5,80\nz,b,,40\n";
    let outcome = run(&METHOD, &[csv], &[]).unwrap();
    assert_row(
        &rows(&outcome, "across", &[])[2],
        &["box_rank", "priority", "weight"],
        &[2.0, 50.0, 2.0],
        1e-9,
    );
    assert!(warnings(&outcome).contains("\"x\" and \"y\" change places"));
}

#[test]
fn utility_is_the_running_share_of_priority() {
    // Pestal's priorities sum to 190.8 at the third range and 246.1 at the best, which he gives as 77.5%.
    let ranges = "objective,low,high,grade,height\nx,25,,best,55.3\nx,17,24,fair,90.8\nx,9,16,poor,100\nx,0,8,worst,\n";
    let outcome = run(&METHOD, &["objective,attribute\nx,fish\n", ranges], &[]).unwrap();
    assert_row(&rows(&outcome, "ranges", &[("range", "17 to 24".into())])[0], &["utility"], &[0.775], 0.0005);
}

#[test]
fn a_broken_hierarchy_is_refused_at_its_row() {
    let refusal = |tables: &[&str]| run(&METHOD, tables, &[]).unwrap_err().to_string();
    let tree = |rows: &str| refusal(&[&format!("objective,parent,height\n{rows}")]);
    assert!(tree("a,b,1\nb,a,1\n").contains("part of itself"));
    assert!(tree("a,,1\nb,c,1\n").starts_with("row 3, column \"parent\""));
    assert!(tree("a b,,1\nAB,,1\n").contains("a name of its own"));
    assert!(
        refusal(&[OBJECTIVES.template, &RANGES.template.replace("0,3500", "0,4000")]).contains("overlaps")
    );
}

#[test]
fn unfinished_points_give_way_to_the_ranks_with_a_warning() {
    let outcome = run(&METHOD, &["objective,swing_rank,swing_points\nx,1,100\ny,2,\n"], &[]).unwrap();
    assert_row(&rows(&outcome, "weights", &[])[0], &["swing_weight"], &[0.75], 1e-12);
    assert!(warnings(&outcome).contains("The points for \"The main objectives\" are unfinished"));
}
