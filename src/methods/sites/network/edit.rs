//! The edits that keep a network consistent. After one that fails, the network is to be thrown away.

use super::graph::{Judgement, MOST_NODES, MOST_ROWS, MOST_STATES, Network, NetworkError, Node, position};
use crate::report::numbers::significant;

/// `under 5`, `5 to 20`, `20 or more`.
fn intervals(cuts: &[f64]) -> Vec<String> {
    let cuts: Vec<String> = cuts.iter().map(|cut| significant(*cut, 8)).collect();
    let (first, last) =
        (cuts.first().map(|it| format!("under {it}")), cuts.last().map(|it| format!("{it} or more")));
    first.into_iter().chain(cuts.windows(2).map(|pair| pair.join(" to "))).chain(last).collect()
}

impl Network {
    /// Returns the new node, which has no states or place yet.
    pub fn add(&mut self, name: &str) -> Result<usize, NetworkError> {
        let node = self.nodes.len();
        self.nodes.push(Node::default());
        if node < MOST_NODES {
            self.rename(node, name).map(|()| node)
        } else {
            Err(NetworkError::TooManyNodes)
        }
    }

    pub fn rename(&mut self, node: usize, name: &str) -> Result<(), NetworkError> {
        if name.trim().is_empty()
            || name.contains([';', '|', '='])
            || self.find(name).is_ok_and(|other| other != node)
        {
            return Err(NetworkError::Name);
        }
        self.nodes[node].name = name.trim().into();
        Ok(())
    }

    /// Judgements and evidence follow a state that is moved, or that is renamed where it stands. Without `states`,
    /// the cuts name them.
    pub fn restate(
        &mut self,
        node: usize,
        mut states: Vec<String>,
        cuts: Vec<f64>,
    ) -> Result<(), NetworkError> {
        let old = self.nodes[node].states.clone();
        if states.is_empty() || states == intervals(&self.nodes[node].cuts) && !cuts.is_empty() {
            states = intervals(&cuts);
        }
        if !cuts.is_empty()
            && (cuts.len() + 1 != states.len() || cuts.windows(2).any(|pair| pair[0] >= pair[1]))
        {
            return Err(NetworkError::Cuts);
        }
        let is_bad = |(at, state): (usize, &String)| {
            position(&states, state) != Some(at) || state.contains([';', '|'])
        };
        if !(2..=MOST_STATES).contains(&states.len()) || states.iter().enumerate().any(is_bad) {
            return Err(NetworkError::States);
        }
        let is_renamed = |at: usize| old.len() == states.len() && position(&old, &states[at]).is_none();
        let moved = |at: usize| position(&states, &old[at]).or_else(|| is_renamed(at).then_some(at));
        let moves: Vec<Option<usize>> = (0..old.len()).map(moved).collect();

        let own = &mut self.nodes[node];
        own.judgements.retain(|_| old.len() == states.len() && !moves.contains(&None));
        for judgement in &mut own.judgements {
            let before = judgement.chances.clone();
            moves.iter().flatten().zip(before).for_each(|(to, chance)| judgement.chances[*to] = chance);
        }
        (own.finding, own.states, own.cuts) = (own.finding.and_then(|state| moves[state]), states, cuts);
        for child in 0..self.nodes.len() {
            if let Some(at) = self.nodes[child].parents.iter().position(|it| *it == node) {
                self.nodes[child]
                    .judgements
                    .retain_mut(|it| moves[it.given[at]].map(|to| it.given[at] = to).is_some());
                self.check_rows(child)?;
            }
        }
        Ok(())
    }

    fn check_rows(&self, node: usize) -> Result<(), NetworkError> {
        match self.parent_sizes(node).iter().product() {
            0..=MOST_ROWS => Ok(()),
            _ => Err(NetworkError::TooManyRows(self.nodes[node].name.clone())),
        }
    }

    /// A judgement already made holds for every state of the new cause, until it is changed.
    pub fn link(&mut self, cause: usize, effect: usize) -> Result<(), NetworkError> {
        let mut ancestors = vec![cause];
        for at in 0..self.nodes.len() {
            for parent in ancestors.get(at).map_or(&[][..], |it| &self.nodes[*it].parents) {
                if !ancestors.contains(parent) {
                    ancestors.push(*parent);
                }
            }
        }
        if ancestors.contains(&effect) {
            return Err(NetworkError::Circle(
                self.nodes[cause].name.clone(),
                self.nodes[effect].name.clone(),
            ));
        }
        let (states, node) = (self.nodes[cause].states.len(), &mut self.nodes[effect]);
        if !node.parents.contains(&cause) {
            node.parents.push(cause);
            for old in std::mem::take(&mut node.judgements) {
                node.judgements.extend(
                    (0..states)
                        .map(|state| Judgement { given: [&old.given[..], &[state]].concat(), ..old.clone() }),
                );
            }
        }
        self.check_rows(effect)
    }

    /// Only judgements that did not depend on that cause remain.
    pub fn unlink(&mut self, cause: usize, effect: usize) {
        let (states, node) = (self.nodes[cause].states.len(), &mut self.nodes[effect]);
        let Some(at) = node.parents.iter().position(|it| *it == cause) else { return };
        node.parents.remove(at);
        let mut old = std::mem::take(&mut node.judgements);
        old.iter_mut().for_each(|it| _ = it.given.remove(at));
        for judgement in &old {
            if old.iter().filter(|it| *it == judgement).count() == states
                && !node.judgements.contains(judgement)
            {
                node.judgements.push(judgement.clone());
            }
        }
    }

    pub fn remove(&mut self, node: usize) {
        (0..self.nodes.len()).for_each(|child| self.unlink(node, child));
        self.nodes.remove(node);
        self.nodes
            .iter_mut()
            .flat_map(|it| &mut it.parents)
            .for_each(|parent| *parent -= usize::from(*parent > node));
    }
}
