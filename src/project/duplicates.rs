//! Finds fishers who seem to have been interviewed twice, and so would count twice.

use std::collections::BTreeMap;

use super::Project;
use crate::interview::Interview;
use crate::interview::question::Question;
use crate::tables::fold;

/// In an interview's confirmations: someone has checked that this is not a second interview.
pub const NOT_A_REPEAT: &str = "not-a-repeat";

/// The ids of interviews that share a fisher and a round, in groups.
pub fn likely_repeats(project: &Project) -> Vec<Vec<&str>> {
    let mut by_identity = BTreeMap::<_, Vec<(&str, &Interview)>>::new();
    for (id, interview) in project.all::<Interview>().filter(|(_, interview)| !interview.declined()) {
        let identities = [
            interview.listed_as.clone().map(|entry| (0, entry)),
            interview
                .text(Question::Name)
                .map(plain_name)
                .filter(|name| !name.is_empty())
                .map(|name| (1, name)),
        ];
        identities.into_iter().flatten().for_each(|identity| {
            by_identity.entry((interview.round(), identity)).or_default().push((id, interview))
        });
    }
    let mut groups = Vec::new();
    for sharing in by_identity.into_values() {
        // Two halves of one interview count once each.
        for covers in [Interview::covers_stock, Interview::covers_preferences] {
            let half: Vec<_> = sharing.iter().filter(|(_, interview)| covers(interview)).collect();
            if half.len() > 1 && half.iter().any(|(_, interview)| !interview.confirmed.contains(NOT_A_REPEAT))
            {
                groups.push(half.iter().map(|(id, _)| *id).collect::<Vec<_>>());
            }
        }
    }
    groups.sort();
    groups.dedup();
    groups
}

/// A name without what differs between interviewers: case, accents, doubled letters, punctuation and word order.
fn plain_name(name: &str) -> String {
    let word = |word: &str| {
        let mut letters: Vec<char> = fold(word).replace('y', "i").chars().collect();
        letters.dedup_by(|a, b| a == b && a.is_alphabetic());
        letters.into_iter().collect::<String>()
    };
    let mut words: Vec<String> =
        name.split([' ', ',', '-']).map(word).filter(|word| !word.is_empty()).collect();
    words.sort();
    words.join(" ")
}
