//! A network's nodes, arrows and judgements.

use crate::methods::MethodError;
use crate::methods::sites::variables::label_key;
use crate::numerics::belief::digits;
use crate::report::numbers::listed;

pub const MOST_NODES: usize = 30;
pub const MOST_STATES: usize = 8;
pub const MOST_ROWS: usize = 256;

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Network {
    pub nodes: Vec<Node>,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Node {
    pub name: String,
    pub states: Vec<String>,
    /// For a measurement, the least value of each state after the first.
    pub cuts: Vec<f64>,
    pub parents: Vec<usize>,
    pub judgements: Vec<Judgement>,
    /// The top left corner of its card, in pixels.
    pub place: (f64, f64),
    /// Its state, if that is entered as evidence.
    pub finding: Option<usize>,
    pub is_outcome: bool,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Judgement {
    /// A state of each parent.
    pub given: Vec<usize>,
    /// One a state; they add to 1.
    pub chances: Vec<f64>,
    /// The number of sites that it is worth; `None` if it stands whatever the data.
    pub weight: Option<f64>,
}

#[derive(Clone, Debug, PartialEq, thiserror::Error)]
pub enum NetworkError {
    #[error("the network has no nodes yet")]
    Empty,
    #[error("a network can have at most {MOST_NODES} nodes")]
    TooManyNodes,
    #[error("a node needs a name of its own, without ; | or =")]
    Name,
    #[error(
        "a node needs 2 to {MOST_STATES} different states, with semicolons between; a measurement needs cuts"
    )]
    States,
    #[error("the cuts must rise, and there must be one fewer of them than states")]
    Cuts,
    #[error("an arrow from \"{0}\" to \"{1}\" would close a circle")]
    Circle(String, String),
    #[error("the causes of \"{0}\" would have over {MOST_ROWS} combinations of states")]
    TooManyRows(String),
    #[error("fill in every state, with no more than 100% in all")]
    Percentages,
    #[error("a judgement can be worth 0.01 to 1,000,000 sites")]
    Weight,
    #[error("there is no node \"{0}\"")]
    NoNode(String),
    #[error("\"{text}\" is not a state of \"{node}\", whose states are {states}")]
    NoState { text: String, node: String, states: String },
    #[error("give each piece of evidence once, as NODE=STATE, not \"{0}\"")]
    Evidence(String),
    #[error("by the network's tables this evidence cannot happen; take some of it away")]
    Impossible,
    #[error(
        "the network has too many loops of arrows to be worked out exactly; take some arrows or states away"
    )]
    Tangled,
}

impl From<NetworkError> for MethodError {
    fn from(error: NetworkError) -> Self {
        Self::Unsuitable(error.to_string())
    }
}

pub fn position(labels: &[String], text: &str) -> Option<usize> {
    let key = label_key(text);
    labels.iter().position(|label| label_key(label) == key)
}

impl Judgement {
    /// The chances need only be in proportion.
    pub fn new(given: Vec<usize>, chances: &[f64], weight: Option<f64>) -> Result<Self, NetworkError> {
        let sum: f64 = chances.iter().sum();
        let judgement = Self { given, chances: chances.iter().map(|it| it / sum).collect(), weight };
        weight.is_none_or(|it| (0.01..=1e6).contains(&it)).then_some(judgement).ok_or(NetworkError::Weight)
    }

    /// From the percentages of all states but the last; `None` if they are all blank.
    pub fn of_percentages(
        given: &[usize],
        typed: &[Option<f64>],
        weight: Option<f64>,
    ) -> Result<Option<Self>, NetworkError> {
        let mut chances: Vec<f64> = typed.iter().flatten().copied().collect();
        let rest = 100.0 - chances.iter().sum::<f64>();
        if chances.is_empty() {
            return Ok(None);
        } else if chances.len() < typed.len() || rest < -1e-6 || chances.iter().any(|it| *it < 0.0) {
            return Err(NetworkError::Percentages);
        }
        chances.push(if rest > 1e-12 { rest } else { 0.0 });
        Self::new(given.to_vec(), &chances, weight).map(Some)
    }
}

impl Node {
    pub fn judge(&mut self, given: &[usize], judgement: Option<Judgement>) {
        self.judgements.retain(|it| it.given != given);
        self.judgements.extend(judgement);
    }

    pub fn state(&self, text: &str) -> Result<usize, NetworkError> {
        position(&self.states, text).ok_or_else(|| NetworkError::NoState {
            text: text.into(),
            node: self.name.clone(),
            states: listed(&self.states),
        })
    }

    pub fn judgement(&self, given: &[usize]) -> Option<&Judgement> {
        self.judgements.iter().find(|it| it.given == given)
    }
}

impl Network {
    pub fn find(&self, name: &str) -> Result<usize, NetworkError> {
        let key = label_key(name);
        self.nodes
            .iter()
            .position(|it| label_key(&it.name) == key)
            .ok_or_else(|| NetworkError::NoNode(name.into()))
    }

    pub fn evidence(&self) -> Vec<Option<usize>> {
        self.nodes.iter().map(|node| node.finding).collect()
    }

    pub fn parent_sizes(&self, node: usize) -> Vec<usize> {
        self.nodes[node].parents.iter().map(|it| self.nodes[*it].states.len()).collect()
    }

    /// The parents' states in each row of a node's table.
    pub fn rows(&self, node: usize) -> Vec<Vec<usize>> {
        let sizes = self.parent_sizes(node);
        (0..sizes.iter().product()).map(|row| digits(row, &sizes)).collect()
    }

    /// `control is strong`.
    pub fn in_words(&self, node: usize, state: usize) -> String {
        format!("{} is {}", self.nodes[node].name, self.nodes[node].states[state])
    }

    pub fn given_in_words(&self, node: usize, given: &[usize]) -> String {
        listed(
            &self.nodes[node]
                .parents
                .iter()
                .zip(given)
                .map(|(it, state)| self.in_words(*it, *state))
                .collect::<Vec<_>>(),
        )
    }
}
