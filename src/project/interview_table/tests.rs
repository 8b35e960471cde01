use super::*;
use crate::project::{ONLY, example};
use crate::tables::{ReadOptions, read_table};

fn read(bytes: impl AsRef<[u8]>) -> Table {
    read_table(bytes.as_ref(), &ReadOptions::default()).unwrap()
}

fn empty_reef() -> Project {
    let mut project = Project::new("other");
    project.edit(ONLY, "test", |fishery: &mut Fishery| *fishery = example::reef().only());
    project
}

fn counts(imported: Result<Imported, ImportError>) -> [usize; 5] {
    let Imported { added, changed, unchanged, kept, deleted, .. } = imported.unwrap();
    [added, changed, unchanged, kept, deleted].map(|codes| codes.len())
}

fn set_catch(table: &mut Table, row: usize, text: &str) {
    table.set_cell(row, table.column(&["cpue_now"]).unwrap(), text);
}

const BY_HAND: &str = "id,cpue_now,cpue_last_year,unfished_low,unfished_high\n1,10,12,25,40\n2,8,9,20,30\n";

#[test]
fn the_example_comes_back_whole_from_csv_and_from_a_workbook() {
    let (reef, by_code) = (example::reef(), |project: &Project| -> BTreeMap<String, Interview> {
        project.interviews().into_iter().map(|it| (it.code.clone(), it.clone())).collect()
    });
    let table = reef.interview_table(true);
    for bytes in [table.to_csv().into_bytes(), to_xlsx(&[("a", &table)]).unwrap()] {
        let (table, mut copy) = (read(bytes), empty_reef());
        assert_eq!(
            (table.warnings(), copy.import_interviews(&table, false).unwrap().warnings),
            (&[][..], vec![])
        );
        assert_eq!(by_code(&copy), by_code(&reef));
    }
}

#[test]
fn one_export_imported_twice_makes_no_duplicates_and_an_edited_copy_applies() {
    let mut project = example::reef();
    project.edit("sim01", "test", |it: &mut Interview| it.set(Question::Name, "Ali"));
    let (before, mut table) = (project.clone(), read(project.interview_table(false).to_csv()));
    for _ in 0..2 {
        assert_eq!(counts(project.import_interviews(&table, false)), [0, 0, 40, 0, 0]);
    }
    assert_eq!(project, before);

    set_catch(&mut table, 0, "7,5");
    let imported = project.import_interviews(&table, false).unwrap();
    assert_eq!(
        (imported.changed, imported.keys),
        (vec!["SIM-01".to_owned()], vec!["interview/sim01".to_owned()])
    );
    let edited: &Interview = project.get("sim01").unwrap();
    assert_eq!((edited.text(Question::CatchRate), edited.text(Question::Name)), (Some("7.5"), Some("Ali")));
    assert_eq!((project.interviews().len(), project.conflicts().count()), (40, 0));
}

#[test]
fn an_old_row_does_not_undo_a_later_correction() {
    let correct = |project: &mut Project, id: &str| {
        project.edit(id, "test", |it: &mut Interview| it.set(Question::CatchRate, "3"))
    };
    let mut exported_from = example::reef();
    let export = read(exported_from.interview_table(false).to_csv());
    correct(&mut exported_from, "sim01");
    assert_eq!(counts(exported_from.import_interviews(&export, false)), [0, 0, 39, 1, 0]);

    let (mut project, table) = (empty_reef(), read(BY_HAND));
    project.import_interviews(&table, false).unwrap();
    correct(&mut project, &digest(b"1"));
    assert_eq!(counts(project.import_interviews(&table, false)), [0, 0, 1, 1, 0]);
    assert_eq!(counts(project.import_interviews(&table, true)), [0, 1, 1, 0, 0]);
}

#[test]
fn two_devices_that_import_one_table_merge_without_duplicates() {
    let (mut first, mut second) = (empty_reef(), empty_reef());
    first.import_interviews(&read(BY_HAND), false).unwrap();
    second.import_interviews(&read(BY_HAND.replace(',', ";")), false).unwrap();
    first.merge(&second).unwrap();
    assert_eq!((first.interviews().len(), first.conflicts().count()), (2, 0));
}

#[test]
fn an_erased_fisher_is_not_brought_back() {
    let mut project = empty_reef();
    project.import_interviews(&read(BY_HAND), false).unwrap();
    project.edit("abc", "test", |it: &mut Interview| it.code = code_for("abc"));
    let export = read(project.interview_table(false).to_csv());
    project.erase_fisher("abc");
    project.erase_fisher(&digest(b"1"));
    assert_eq!(counts(project.import_interviews(&export, true)), [0, 0, 1, 0, 2]);
}

#[test]
fn a_refused_table_changes_nothing() {
    let mut project = empty_reef();
    project.import_interviews(&read(BY_HAND), false).unwrap();
    let before = project.clone();
    let other_village =
        read("id,cpue_now,cpue_last_year,unfished_low,unfished_high\n3,1,2,5,6\n1,3,4,25,9\n");
    assert_eq!(
        project.import_interviews(&other_village, false),
        Err(ImportError::AnotherFisher { row: 3, code: "1".into() })
    );
    assert!(project.import_interviews(&read("id,cpue_now\n7,5\n8,many\n"), false).is_err());
    let crowd: String = (0..MOST_INTERVIEWS).map(|n| format!("F{n},5\n")).collect();
    assert_eq!(
        project.import_interviews(&read(format!("id,cpue_now\n{crowd}")), false),
        Err(ImportError::TooManyInterviews)
    );
    assert_eq!(project, before);
}

#[test]
fn a_submission_edited_on_the_server_updates_its_interview() {
    let mut project = empty_reef();
    let export = |catch, uuid| read(format!("interview_id;interview/cpue_now;_uuid\n6f1c;{catch};{uuid}\n"));
    assert_eq!(counts(project.import_interviews(&export("1.125", "a1"), false)), [1, 0, 0, 0, 0]);
    assert_eq!(counts(project.import_interviews(&export("11.25", "b2"), false)), [0, 1, 0, 0, 0]);
    let [interview] = project.interviews()[..] else { panic!("not one interview") };
    assert!(interview.code.starts_with("F-") && interview.text(Question::CatchRate) == Some("11.25"));
}

#[test]
fn new_interviews_that_miss_the_current_round_are_not_left_out_in_silence() {
    let mut project = empty_reef();
    project.edit(ONLY, "test", |it: &mut Settings| it.round = 2);
    let warnings = project.import_interviews(&read(BY_HAND), false).unwrap().warnings;
    assert!(matches!(&warnings[..], [only] if only.starts_with("2 new interviews named no round")));
    let mended = project.import_interviews(&read("id,cpue_now,round\n1,10,2\n2,8,2\n"), false).unwrap();
    assert_eq!((mended.warnings.len(), project.this_round().count()), (0, 2));
}
