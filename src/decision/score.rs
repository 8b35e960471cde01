//! The discounted score of a future, added up over fishers (Medley 2003, eq. 35 and 36).

use std::collections::BTreeMap;

use super::projection::Batch;
use crate::interview::Mode;
use crate::interview::preference::Preference;
use crate::numerics::lanes::{LANES, Lanes, held, sum};

/// Table nodes lie at c = k / (CATCH_NODES - k): close together near today's catch, and reaching far beyond it.
const CATCH_NODES: usize = 256;

/// The weight of each step t = 0..=T. The last stands for all later time, when nothing changes any more.
pub fn step_weights(discount_a_step: f64, steps: usize) -> Vec<f64> {
    let mut weights: Vec<f64> = (0..=steps).map(|step| (-discount_a_step * step as f64).exp()).collect();
    weights[steps] /= -(-discount_a_step).exp_m1();
    weights
}

#[derive(Clone, Debug)]
pub struct Fisher {
    pub preference: Preference,
    pub importance: f64,
    pub discount_a_step: f64,
}

impl Fisher {
    /// Corrected, neither strong words nor patience give a fisher more say.
    pub fn scale(&self, mode: Mode) -> f64 {
        match mode {
            Mode::Corrected => -(-self.discount_a_step).exp_m1() / self.preference.surface.span(),
            Mode::Published => 1.0,
        }
    }
}

pub enum Scorer {
    /// Eq. 35: U = ratio * c - f.
    PriceCost {
        ratio: f64,
        weights: Vec<f64>,
    },
    Fishers(ScoreTable),
}

impl Scorer {
    pub fn price_cost(ratio: f64, discount_a_step: f64, steps: usize) -> Self {
        Self::PriceCost { ratio, weights: step_weights(discount_a_step, steps) }
    }

    /// What one step adds to a future's score, for catch and effort relative to today.
    #[inline]
    pub fn at(&self, step: usize, catch: f64, effort: f64) -> f64 {
        match self {
            Self::PriceCost { ratio, weights } => weights[step] * (ratio * catch - effort),
            Self::Fishers(table) => table.at(step, catch, effort),
        }
    }

    /// The same for all of these futures' last step; `effort` is their rule's.
    pub fn total(&self, step: usize, batch: &Batch, effort: f64) -> f64 {
        let sum = |values: &[Lanes]| sum(values.iter().fold(Lanes::ZERO, |sum, value| sum + *value));
        match (self, batch.efforts.is_empty()) {
            (Self::PriceCost { ratio, weights }, is_steady) => {
                let efforts = if is_steady {
                    (LANES * batch.catches.len()) as f64 * effort
                } else {
                    sum(&batch.efforts)
                };
                weights[step] * (ratio * sum(&batch.catches) - efforts)
            }
            (Self::Fishers(table), true) => {
                table.across_effort(effort, |row| table.row_total(step, row, &batch.catches))
            }
            (Self::Fishers(table), false) => {
                let group = |(catch, effort): (&Lanes, &Lanes)| {
                    let (catch, effort) = (catch.to_array(), effort.to_array());
                    (0..LANES).map(|at| table.at(step, catch[at], effort[at])).sum::<f64>()
                };
                batch.catches.iter().zip(&batch.efforts).map(group).sum()
            }
        }
    }
}

/// The community's discounted score at each step, over a grid of catch and effort.
///
/// With it a projection costs the same for two thousand fishers as for one.
pub struct ScoreTable {
    /// Each node's catch, and the reciprocal of the distance to the next.
    catches: Vec<(f64, f64)>,
    least_effort: f64,
    nodes_an_effort: f64,
    efforts: usize,
    /// By step, then effort, then catch; and one more, so that reading a cell and the next needs no check.
    scores: Vec<f32>,
}

impl ScoreTable {
    /// `efforts` must be evenly spaced and ascending, and cover every effort to be scored.
    pub fn new(fishers: &[Fisher], mode: Mode, efforts: &[f64], steps: usize) -> Self {
        let catch_at = |node: usize| node as f64 / (CATCH_NODES - node) as f64;
        let catches: Vec<(f64, f64)> = (0..CATCH_NODES)
            .map(|node| (catch_at(node), 1.0 / (catch_at(node + 1) - catch_at(node))))
            .collect();
        let grid_size = efforts.len() * CATCH_NODES;
        let total_importance: f64 = fishers.iter().map(|fisher| fisher.importance).sum();

        // The savings question has few possible answers, so fishers fall into a few groups that discount alike.
        let mut groups: BTreeMap<u64, Vec<&Fisher>> = BTreeMap::new();
        fishers
            .iter()
            .for_each(|fisher| groups.entry(fisher.discount_a_step.to_bits()).or_default().push(fisher));
        let mut scores = vec![0.0; (steps + 1) * grid_size + 1];
        for (discount, group) in groups {
            let mut grid = vec![0.0; grid_size];
            for fisher in group {
                let share = fisher.scale(mode) * fisher.importance / total_importance;
                for (row, effort) in grid.chunks_mut(CATCH_NODES).zip(efforts) {
                    row.iter_mut().zip(&catches).for_each(|(sum, (catch, _))| {
                        *sum += share * fisher.preference.score(*catch, *effort)
                    });
                }
            }
            let weights = step_weights(f64::from_bits(discount), steps);
            for (table, weight) in
                scores.chunks_mut(grid_size).zip(weights).filter(|(_, weight)| *weight > 1e-12)
            {
                table.iter_mut().zip(&grid).for_each(|(sum, score)| *sum += (weight * score) as f32);
            }
        }
        let nodes_an_effort = efforts
            .get(1)
            .filter(|second| **second > efforts[0])
            .map_or(0.0, |second| 1.0 / (second - efforts[0]));
        Self { catches, least_effort: efforts[0], nodes_an_effort, efforts: efforts.len(), scores }
    }

    #[inline]
    fn at(&self, step: usize, catch: f64, effort: f64) -> f64 {
        let node = ((CATCH_NODES as f64 * catch / (1.0 + catch)) as usize).min(CATCH_NODES - 2);
        let (node_catch, per_width) = self.catches[node];
        self.across_effort(effort, |row| {
            let cell = (step * self.efforts + row) * CATCH_NODES + node;
            let (left, right) = (f64::from(self.scores[cell]), f64::from(self.scores[cell + 1]));
            left + (catch - node_catch) * per_width * (right - left)
        })
    }

    /// The catches' total score in one row of the table.
    fn row_total(&self, step: usize, row: usize, catches: &[Lanes]) -> f64 {
        // Adding this leaves the nearest whole number in a float's lowest bits: far quicker than a cast in wasm.
        const ROUNDER: f64 = (3u64 << 51) as f64;
        const NODES: f64 = CATCH_NODES as f64;
        let scores = &self.scores[(step * self.efforts + row) * CATCH_NODES..][..=CATCH_NODES];
        let [one, half, nodes, last, last_cell, per_nodes, rounder] =
            held([1.0, 0.5, NODES, NODES - 1.0, NODES - 2.0, 1.0 / NODES, ROUNDER]);
        // Two short loops: in one long one, Chromium runs out of registers and the processor out of work in hand.
        let (mut total, mut places) = (Lanes::ZERO, [[Lanes::ZERO; 2]; 32]);
        for catches in catches.chunks(places.len()) {
            for (place, &catch) in places.iter_mut().zip(catches) {
                let position = (catch * nodes / (catch + one) - half).fast_max(Lanes::ZERO);
                let rounded = position.fast_min(last_cell) + rounder;
                let node = rounded - rounder;
                *place = [rounded, (catch * (nodes - node) - node) * (last - node) * per_nodes];
            }
            for [rounded, beyond] in &places[..catches.len()] {
                let cell = |lane: usize| usize::from(rounded.as_array()[lane].to_bits() as u8);
                let (a, b, c, d) = (cell(0), cell(1), cell(2), cell(3));
                let score = |cell: usize| f64::from(scores[cell]);
                let left = Lanes::from_array([score(a), score(b), score(c), score(d)]);
                let right = Lanes::from_array([score(a + 1), score(b + 1), score(c + 1), score(d + 1)]);
                total += left + *beyond * (right - left);
            }
        }
        sum(total)
    }

    #[inline(always)]
    fn across_effort(&self, effort: f64, along_catch: impl Fn(usize) -> f64) -> f64 {
        // The nudge puts an effort that is on a node, but for rounding, on that node's row alone.
        let position = (effort - self.least_effort) * self.nodes_an_effort + 1e-9;
        let row = (position as usize).min(self.efforts - 1);
        let (below, beyond) = (along_catch(row), position - row as f64);
        if beyond < 1e-8 || row + 1 == self.efforts {
            below
        } else {
            below + beyond * (along_catch(row + 1) - below)
        }
    }
}
