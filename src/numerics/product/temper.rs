//! Sampling among too many combinations to visit, by tempered sequential Monte Carlo
//! (Del Moral, Doucet and Jasra 2006).
//!
//! A population starts as independent picks, which cover every mode. The overlap's power then rises
//! from 0 to 1; reweighting moves the population between modes, and Metropolis steps within them.

use rand::Rng;

use super::{Labels, Misfits, add};
use crate::numerics::least_squares::sum_of_squares;
use crate::numerics::random::{Stream, effective_size, from_log_weights, index_below, resample, shuffle};
use crate::numerics::search::boundary;
use crate::numerics::summary::extent;

const LEAST_POPULATION: usize = 20_000;
/// Each rise in power keeps this share of the population's effective size.
const EFFECTIVE_SHARE: f64 = 0.7;
const SWEEPS: usize = 6;
/// Far more than tempering needs; it bounds the time whatever the data.
const MOST_STAGES: usize = 100;

#[derive(Clone)]
struct Particle {
    labels: Labels,
    misfit: Vec<f64>,
}

impl Particle {
    fn log_overlap(&self) -> f64 {
        -0.5 * sum_of_squares(&self.misfit)
    }
}

pub(super) fn sample(misfits: &Misfits, count: usize, stream: &mut Stream) -> Vec<Labels> {
    let size = count.max(LEAST_POPULATION);
    let trees: Vec<Tree> = (0..misfits.sources.len()).map(|source| Tree::new(misfits, source)).collect();
    let mut population = independent_picks(misfits, size, stream);
    let mut power = 0.0;
    for stage in 1..=MOST_STAGES {
        let logs: Vec<f64> = population.iter().map(Particle::log_overlap).collect();
        let weights = |next: f64| from_log_weights(logs.iter().map(|log| (next - power) * log));
        let keeps_enough = |next: f64| effective_size(&weights(next)) >= EFFECTIVE_SHARE * size as f64;
        let is_last = stage == MOST_STAGES || keeps_enough(1.0);
        let next = if is_last { 1.0 } else { boundary(1.0, power, keeps_enough) };
        population =
            resample(&weights(next), size, stream).into_iter().map(|pick| population[pick].clone()).collect();
        power = next;
        for particle in &mut population {
            for source in (0..trees.len()).cycle().take(SWEEPS * trees.len()) {
                let proposed = trees[source].neighbour(particle.labels[source], stream);
                try_move(particle, misfits, source, proposed, power, stream);
            }
        }
        if is_last {
            break;
        }
    }
    population.into_iter().map(|particle| particle.labels).collect()
}

fn independent_picks(misfits: &Misfits, size: usize, stream: &mut Stream) -> Vec<Particle> {
    let mut population = vec![Particle { labels: Vec::new(), misfit: vec![0.0; misfits.width] }; size];
    for (index, source) in misfits.sources.iter().enumerate() {
        let mut picks = resample(&source.weights, size, stream);
        shuffle(&mut picks, stream);
        for (particle, pick) in population.iter_mut().zip(picks) {
            particle.labels.push(pick as u32);
            add(&mut particle.misfit, misfits.vector(index, pick as u32));
        }
    }
    population
}

fn try_move(
    particle: &mut Particle,
    misfits: &Misfits,
    source: usize,
    proposed: u32,
    power: f64,
    stream: &mut Stream,
) {
    let current = particle.labels[source];
    let shift = || {
        misfits
            .vector(source, proposed)
            .iter()
            .zip(misfits.vector(source, current))
            .map(|(to, from)| to - from)
    };
    let worsening: f64 =
        shift().zip(&particle.misfit).map(|(shift, misfit)| shift * (misfit + 0.5 * shift)).sum();
    let log_weights = &misfits.sources[source].log_weights;
    let log_ratio = log_weights[proposed as usize] - log_weights[current as usize] - power * worsening;
    if log_ratio >= 0.0 || (log_ratio > -30.0 && stream.random::<f64>() < log_ratio.exp()) {
        particle.misfit.iter_mut().zip(shift()).for_each(|(misfit, shift)| *misfit += shift);
        particle.labels[source] = proposed;
    }
}

/// A source's points as the leaves of a k-d tree, so that leaves with a common prefix lie close together.
struct Tree {
    point_at_leaf: Vec<u32>,
    leaf_of_point: Vec<u32>,
    depth: usize,
}

impl Tree {
    fn new(misfits: &Misfits, source: usize) -> Self {
        let size = misfits.sources[source].weights.len();
        let mut point_at_leaf: Vec<u32> = (0..size as u32).collect();
        let depth = size.next_power_of_two().ilog2().max(1) as usize;
        for level in (1..=depth).rev() {
            for branch in point_at_leaf.chunks_mut(1 << level) {
                let coordinate = |point: u32, axis: usize| misfits.vector(source, point)[axis];
                let span = |axis| {
                    let (low, high) = extent(branch.iter().map(|point| coordinate(*point, axis)));
                    high - low
                };
                let widest =
                    (0..misfits.width).max_by(|a, b| span(*a).total_cmp(&span(*b))).unwrap_or_default();
                branch.sort_by(|a, b| coordinate(*a, widest).total_cmp(&coordinate(*b, widest)));
            }
        }
        let mut leaf_of_point = vec![0; size];
        point_at_leaf.iter().zip(0..).for_each(|(point, leaf)| leaf_of_point[*point as usize] = leaf);
        Self { point_at_leaf, leaf_of_point, depth }
    }

    /// A symmetric proposal: any leaf of a branch of random height above the point.
    fn neighbour(&self, point: u32, stream: &mut Stream) -> u32 {
        let height = 1 + index_below(stream, self.depth);
        let leaf = self.leaf_of_point[point as usize] ^ (stream.random::<u32>() >> (32 - height));
        self.point_at_leaf.get(leaf as usize).copied().unwrap_or(point)
    }
}
