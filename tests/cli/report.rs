use crate::folder::Folder;

#[test]
fn a_report_opens_with_the_advice_and_joins_what_is_asked_for() {
    let folder = Folder::new();
    folder.succeeds("example reef -o reef.json");
    folder.succeeds("report reef.json -o report.html --join learning");
    let (html, advice) = (folder.read("report.html"), folder.json("assess reef.json"));
    let parts = [
        advice["summary"][0].as_str().unwrap(),
        ">Evidence<",
        ">Checks<",
        ">What to learn next<",
        ">Caveats<",
        ">Settings and seed<",
    ];
    assert!(parts.map(|part| html.find(part).expect(part)).is_sorted());
    assert!(!html.contains("<script") && !html.contains("src=") && html.contains("Simulated data"));
    assert!(folder.refuses("report reef.json -o no.html --join nothing").contains("What to learn next"));
}

#[test]
fn the_poster_and_workbook_name_nobody() {
    let folder = Folder::new();
    folder.write("p.json", include_str!("../formats/1/project.json"));
    folder.succeeds("report p.json -o poster.html --poster --language sw");
    folder.succeeds("report p.json -o report.html");
    folder.succeeds("report p.json -o all.xlsx");
    let interviews = folder.succeeds("table all.xlsx --sheet interviews").0;
    assert!(folder.read("poster.html").contains("Samaki baharini") && interviews.contains("F-FULL22"));
    assert!(!(folder.read("report.html") + &folder.read("poster.html") + &interviews).contains("Fisher One"));
}

#[test]
fn a_report_is_not_written_over_its_project() {
    let (folder, project) = (Folder::new(), include_str!("../formats/1/project.json"));
    folder.write("p.json", project);
    assert!(folder.refuses("report p.json -o ./p.json").contains("the file being read"));
    assert_eq!(folder.read("p.json"), project);
}
