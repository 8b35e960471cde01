use crate::folder::Folder;

fn with_template(method: &str, table: &str) -> Folder {
    let folder = Folder::new();
    folder.write("a.csv", folder.succeeds(&format!("methods {method} --template {table}")).0);
    folder
}

#[test]
fn methods_are_listed_with_their_tables_and_settings() {
    let production = &Folder::new().json("methods production")["methods"][0];
    assert_eq!(
        (&production["tables"][0]["key"], &production["settings"][1]["key"]),
        (&"series".into(), &"start".into())
    );
    assert!(Folder::new().succeeds("methods").0.contains("depletion: Fishing experiment"));
}

#[test]
fn a_seed_repeats_a_run_and_its_frequency_can_be_combined() {
    let folder = with_template("production", "series");
    let run = |seed| {
        folder.json(&format!(
            "run production a.csv --set bootstraps=50 --seed {seed} --frequency f.csv --smoothing s.csv"
        ))
    };
    assert_eq!(run(1), run(1));
    assert_ne!(run(1)["estimates"]["msy"]["low"], run(2)["estimates"]["msy"]["low"]);
    assert_eq!(folder.read("f.csv").lines().count(), 51);
    assert!(folder.succeeds("combine f.csv --draws 5").0.starts_with("b_now,r,b_inf,q_trap,q_line\n"));
    assert!(folder.json("run frequency smoothing=s.csv f.csv")["estimates"]["q_line"].is_object());
}

#[test]
fn mistakes_are_refused_with_what_would_be_right() {
    let folder = with_template("depletion", "experiment");
    folder.write("b.csv", "period,catch,effort\n1,9,1\n2,many,1\n3,4,1\n");
    for (line, said) in [
        ("run nothing a.csv", "the methods are production"),
        ("run depletion", "needs a table"),
        ("run depletion a.csv a.csv", "no more than 1 table"),
        ("run depletion a.csv --set boots=5", "the settings are error"),
        ("run depletion a.csv --set experiment_area=2", "(fishery_area) is needed"),
        ("run depletion b.csv", "b.csv: row 3, column \"catch\""),
    ] {
        let message = folder.refuses(line);
        assert!(message.contains(said), "{line}: {message}");
    }
}

#[test]
fn a_harvest_rule_comes_from_a_project_or_a_table_of_draws_and_prints_as_a_card() {
    let folder = with_template("harvest-rule", "posterior");
    folder.succeeds("example reef -o reef.json");
    let quick = "run harvest-rule --set levels=5 --set replicates=50";
    let of_project = folder.json(&format!("{quick} --project reef.json --handout card.html"));
    assert!(of_project["notes"].to_string().contains("preference score of"));
    assert!(folder.read("card.html").contains("Our harvest rule (simulated data)"));
    let of_table = folder.json(&format!("{quick} a.csv --set effort_now=1000"));
    assert!(of_table["warnings"].to_string().contains("no fisher's own preferences"));
    assert!(folder.refuses(quick).contains("--project"));
}

#[test]
fn a_run_neither_writes_over_a_table_nor_drops_one() {
    let folder = with_template("production", "series");
    assert!(folder.refuses("run production a.csv --frequency a.csv").contains("the file being read"));
    assert!(folder.refuses("run production a.csv series=a.csv").contains("\"series\" is given twice"));
}
