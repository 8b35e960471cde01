use proptest::prelude::*;

use crate::interview::Interview;
use crate::interview::frame::Listed;
use crate::interview::question::Question::{self, *};
use crate::project::conflict::{combine, differences};
use crate::project::duplicates::{NOT_A_REPEAT, likely_repeats};
use crate::project::file::{ProjectFile, write};
use crate::project::{MergeError, ONLY, Project, key};
use crate::testing::seeded;

fn answer(project: &mut Project, editor: &str, id: &str, question: Question, text: &str) {
    project.edit(id, editor, |it: &mut Interview| it.set(question, text));
}

fn bin(project: &mut Project, editor: &str, id: &str, binned: bool) {
    if let Some(record) = project.records.get_mut(&key::<Interview>(id)) {
        record.set_binned(editor, binned);
    }
}

fn merged(copies: &[&Project]) -> Project {
    let mut all = Project::new("p");
    copies.iter().for_each(|copy| drop(all.merge(copy).unwrap()));
    all
}

fn start() -> Project {
    let mut project = Project::new("p");
    answer(&mut project, "office", "a", CatchRate, "10");
    project
}

fn catch_rate(project: &Project) -> Option<&str> {
    project.get::<Interview>("a")?.text(CatchRate)
}

#[test]
fn a_later_edit_replaces_its_ancestor_whichever_arrives_first() {
    let (old, mut new) = (start(), start());
    answer(&mut new, "tablet", "a", CatchRate, "12");
    for project in [merged(&[&old, &new, &old]), merged(&[&new, &old])] {
        assert_eq!(
            (catch_rate(&project), project.conflicts().count(), project.interviews().len()),
            (Some("12"), 0, 1)
        );
    }
}

#[test]
fn edits_in_two_places_conflict_until_settled_part_by_part() {
    let (mut one, mut two) = (start(), start());
    answer(&mut one, "one", "a", CatchRate, "5");
    answer(&mut one, "one", "a", Household, "4");
    answer(&mut two, "two", "a", CatchRate, "7");
    let mut both = merged(&[&one, &two]);
    // Carrying on with one version must not settle the conflict.
    answer(&mut both, "one", "a", Household, "6");
    assert_eq!(both.conflicts().collect::<Vec<_>>(), ["interview/a"]);

    let record = both.records.get_mut("interview/a").unwrap();
    let found: Vec<_> =
        differences(record).iter().map(|it| (it.entry.clone().unwrap(), it.obvious_choice())).collect();
    assert_eq!(found, [("cpue_now".into(), None), ("household".into(), Some(0))]);
    let content = combine("interview/a", record, &[1, 0]).unwrap();
    record.resolve("office", content, false);
    let settled = merged(&[&one, &both, &two]);
    assert_eq!(
        (catch_rate(&settled), settled.interviews()[0].text(Household), settled.conflicts().count()),
        (Some("7"), Some("6"), 0)
    );
}

#[test]
fn the_same_edit_in_two_places_is_no_conflict() {
    let (mut one, mut two) = (start(), start());
    answer(&mut one, "one", "a", CatchRate, "5");
    answer(&mut two, "two", "a", CatchRate, "5");
    let mut both = merged(&[&one, &two]);
    answer(&mut both, "office", "a", CatchRate, "6");
    assert_eq!(merged(&[&one, &two, &both]).conflicts().count(), 0);
}

#[test]
fn a_deletion_holds_against_old_copies_and_edits_elsewhere_and_loses_neither() {
    let (mut deleted, mut edited) = (start(), start());
    bin(&mut deleted, "one", "a", true);
    answer(&mut edited, "two", "a", CatchRate, "7");
    assert!(merged(&[&deleted, &start()]).interviews().is_empty());
    let mut both = merged(&[&edited, &deleted]);
    assert_eq!((both.interviews().len(), both.conflicts().count()), (0, 1));
    bin(&mut both, "office", "a", false);
    assert_eq!((both.interviews().len(), both.conflicts().count()), (1, 1));
}

#[test]
fn an_erased_fisher_leaves_no_trace_and_cannot_come_back() {
    let mut kept = start();
    kept.edit("entry", "one", |it: &mut Listed| it.name = "Private".into());
    kept.edit("a", "one", |it: &mut Interview| it.listed_as = Some("entry".into()));
    let mut erased = kept.clone();
    erased.erase_fisher("a");
    answer(&mut kept, "one", "a", Name, "Private");
    answer(&mut erased, "two", "a", Name, "Private");
    for project in [merged(&[&kept, &erased]), merged(&[&erased, &kept])] {
        assert!(!write(&project, None).contains("Private"));
    }
}

#[test]
fn a_fishers_entry_is_erased_only_with_their_last_interview() {
    let mut project = start();
    project.edit("entry", "one", |it: &mut Listed| it.name = "Twice asked".into());
    for id in ["a", "b"] {
        project.edit(id, "one", |it: &mut Interview| it.listed_as = Some("entry".into()));
    }
    project.erase_fisher("a");
    assert!(project.get::<Listed>("entry").is_some());
    project.erase_fisher("b");
    assert!(project.get::<Listed>("entry").is_none());
}

#[test]
fn a_report_says_when_its_meeting_is_in_conflict() {
    use crate::project::dossier::Dossier;
    use crate::project::management::{Meeting, Proposal};
    let tablet = |editor: &str, hands| {
        let mut project = start();
        let option = Proposal { plan: crate::decision::plan::Plan::AS_TODAY, hands };
        project.edit(ONLY, editor, |it: &mut Meeting| it.options.push(option));
        project
    };
    let says = |project: &Project| {
        let words = crate::interview::words::Words::new("en", &project.only(), &project.only());
        Dossier::new(project, &words, "", Default::default(), Vec::new())
            .report()
            .contains("may not be what was agreed")
    };
    assert!(!says(&tablet("one", 3)) && says(&merged(&[&tablet("one", 3), &tablet("two", 4)])));
}

#[test]
fn another_project_is_not_merged() {
    assert_eq!(start().merge(&Project::new("q")), Err(MergeError::OtherProject));
}

#[test]
fn a_second_interview_of_one_fisher_is_flagged_until_confirmed() {
    let mut project = Project::new("p");
    for (id, name) in
        [("a", "Fisher Numbér One"), ("b", "one, fisher  nummber"), ("c", "Fisher 1"), ("d", "Fisher 11")]
    {
        answer(&mut project, "one", id, Name, name);
    }
    assert_eq!(likely_repeats(&project), [["a", "b"]]);
    let mut halves = project.clone();
    answer(&mut halves, "one", "a", Parts, "stock");
    answer(&mut halves, "one", "b", Parts, "preferences");
    assert!(likely_repeats(&halves).is_empty());
    for id in ["a", "b"] {
        project.edit(id, "one", |it: &mut Interview| it.confirmed.extend([NOT_A_REPEAT.into()]));
    }
    assert!(likely_repeats(&project).is_empty());
}

#[test]
fn a_dash_for_a_name_does_not_make_two_fishers_one() {
    let mut project = Project::new("p");
    for (id, name) in [("a", "-"), ("b", "?"), ("c", "-")] {
        answer(&mut project, "one", id, Name, name);
    }
    assert!(likely_repeats(&project).is_empty());
}

/// Five tablets, each action being (tablet, what, interview, other tablet or value).
fn week_of_work(actions: &[(usize, u8, u8, usize)]) -> Vec<Project> {
    let mut tablets = vec![start(); 5];
    for (tablet, what, interview, other) in actions.iter().copied() {
        let (editor, id, source) =
            (format!("tablet{tablet}"), ["a", "b", "c"][usize::from(interview)], tablets[other].clone());
        let project = &mut tablets[tablet];
        match what {
            0..=5 => answer(project, &editor, id, CatchRate, &other.to_string()),
            // The tablets' clocks are years apart, in both directions.
            6..=8 => answer(
                project,
                &editor,
                id,
                Date,
                &format!("{}-01-01", [2026, 1970, 2099, 2001, 2026][tablet]),
            ),
            9..=10 => bin(project, &editor, id, other % 2 == 0),
            11 if other == 0 => drop(project.erase_fisher(id)),
            12..=13 => {
                if let Some(record) =
                    project.records.get_mut(&key::<Interview>(id)).filter(|record| record.has_conflict())
                {
                    record.resolve(&editor, record.content().unwrap().clone(), false);
                }
            }
            _ => drop(project.merge(&source).unwrap()),
        }
    }
    tablets
}

fn every_order(count: usize) -> Vec<Vec<usize>> {
    let extend = |order: Vec<usize>| {
        (0..=order.len()).map(move |at| [&order[..at], &[order.len()], &order[at..]].concat())
    };
    (0..count).fold(vec![vec![]], |orders, _| orders.into_iter().flat_map(extend).collect())
}

proptest! {
    #![proptest_config(seeded(60))]
    #[test]
    fn five_tablets_merge_to_the_same_project_in_every_order(
        actions in prop::collection::vec((0..5usize, 0..18u8, 0..3u8, 0..5usize), 0..70)
    ) {
        let tablets = week_of_work(&actions);
        let whole = merged(&tablets.iter().collect::<Vec<_>>());
        let orders = every_order(5);
        prop_assert_eq!(orders.len(), 120);
        for order in orders {
            prop_assert_eq!(&merged(&order.iter().map(|tablet| &tablets[*tablet]).collect::<Vec<_>>()), &whole);
        }
        let in_two_groups = merged(&[&merged(&[&tablets[3], &tablets[0]]), &merged(&[&tablets[4], &tablets[1], &tablets[2]])]);
        prop_assert_eq!(&in_two_groups, &whole);
        for tablet in tablets.iter().chain([&whole]) {
            prop_assert!(whole.clone().merge(tablet).unwrap().is_empty());
        }
        prop_assert_eq!(ProjectFile::parse(write(&whole, None).as_bytes()).unwrap().open(None).unwrap(), whole);
    }
}
