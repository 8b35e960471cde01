//! The product of kernel densities (Medley 2003, eq. 9-11).
//!
//! It is again a mixture of normals, with one kernel for each combination of one point from each
//! density. All share one covariance, so a draw is a combination and then a normal deviate round it.

mod enumerate;
mod temper;
#[cfg(test)]
mod tests;

use super::kernel::Density;
use super::matrix::{Matrix, inverse_root, map_eigenvalues};
use super::random::{Stream, effective_size, normal, resample, shuffle};

/// More combinations than this take too long to visit one by one.
const MOST_ENUMERATED: f64 = 5e7;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Picks {
    /// Each combination at its true weight: the overlap of its kernels.
    ByOverlap,
    /// A point from each density, whatever the others' points are.
    Independent,
}

/// Equally weighted kernels that stand for the product.
#[derive(Clone, Debug)]
pub struct Product {
    dimensions: usize,
    /// One kernel after another, in random order.
    centres: Vec<f64>,
    /// A symmetric root of the kernels' covariance.
    root: Vec<f64>,
    /// How many different combinations of points the product in effect rests on, where densities share axes.
    pub effective_combinations: Option<f64>,
}

/// A combination of points: one index for each density.
type Labels = Vec<u32>;

impl Product {
    /// Every one of the `dimensions` axes must belong to some density.
    pub fn new(
        densities: &[Density],
        dimensions: usize,
        picks: Picks,
        kernels: usize,
        stream: &mut Stream,
    ) -> Self {
        let whitened: Vec<Matrix> = densities.iter().map(|density| whitening(density, dimensions)).collect();
        let precision =
            whitened.iter().fold(Matrix::zeros(dimensions, dimensions), |sum, w| sum + w.transpose() * w);
        let covariance = map_eigenvalues(&precision, f64::recip);

        let mut centres = vec![0.0; dimensions * kernels];
        let mut effective_combinations = None;
        for group in linked_groups(densities, picks) {
            let members: Vec<&Density> = group.iter().map(|member| &densities[*member]).collect();
            let combinations = pick_combinations(&members, dimensions, kernels, stream);
            if group.len() > 1 {
                let count = effective_count(combinations.clone());
                effective_combinations = Some(effective_combinations.map_or(count, |least| count.min(least)));
            }
            for (position, member) in group.iter().enumerate() {
                // Eq. 10: each point pulls the centre in proportion to its density's precision.
                let density = &densities[*member];
                let pulls = &covariance * whitened[*member].transpose() * whitened_points(density);
                for (centre, labels) in centres.chunks_mut(dimensions).zip(combinations.iter().cycle()) {
                    add(centre, pulls.column(labels[position] as usize).as_slice());
                }
            }
        }
        Self {
            dimensions,
            centres,
            effective_combinations,
            root: map_eigenvalues(&covariance, f64::sqrt).as_slice().to_vec(),
        }
    }

    /// Writes the `index`th draw.
    pub fn draw(&self, index: usize, stream: &mut Stream, draw: &mut [f64]) {
        let kernel = index % (self.centres.len() / self.dimensions);
        draw.copy_from_slice(&self.centres[kernel * self.dimensions..][..self.dimensions]);
        for column in self.root.chunks(self.dimensions) {
            let deviate = normal(stream);
            draw.iter_mut().zip(column).for_each(|(value, scale)| *value += scale * deviate);
        }
    }
}

/// Each different combination is weighted by how often it was picked.
fn effective_count(mut combinations: Vec<Labels>) -> f64 {
    combinations.sort_unstable();
    effective_size(&combinations.chunk_by(|a, b| a == b).map(|same| same.len() as f64).collect::<Vec<_>>())
}

/// Takes a point of the whole space to the density's own dimensions, where its kernel is a unit normal.
fn whitening(density: &Density, dimensions: usize) -> Matrix {
    let select =
        Matrix::from_fn(density.axes.len(), dimensions, |own, axis| f64::from(density.axes[own] == axis));
    inverse_root(&density.smoothing) * select
}

fn whitened_points(density: &Density) -> Matrix {
    inverse_root(&density.smoothing) * &density.points
}

/// Densities whose picks bear on one another, because they share axes directly or through others.
fn linked_groups(densities: &[Density], picks: Picks) -> Vec<Vec<usize>> {
    let mut groups: Vec<Vec<usize>> = Vec::new();
    for (index, density) in densities.iter().enumerate() {
        let shares_axis =
            |member: &usize| densities[*member].axes.iter().any(|axis| density.axes.contains(axis));
        let (linked, apart): (Vec<_>, Vec<_>) =
            groups.into_iter().partition(|group| picks == Picks::ByOverlap && group.iter().any(shares_axis));
        groups = apart;
        groups.push(linked.into_iter().flatten().chain([index]).collect());
    }
    groups
}

fn pick_combinations(
    group: &[&Density],
    dimensions: usize,
    count: usize,
    stream: &mut Stream,
) -> Vec<Labels> {
    let mut combinations = if let [only] = group {
        resample(&only.weights, count, stream).into_iter().map(|point| vec![point as u32]).collect()
    } else if group.iter().map(|density| density.len() as f64).product::<f64>() <= MOST_ENUMERATED {
        enumerate::sample(&Misfits::new(group, dimensions), count, stream)
    } else {
        temper::sample(&Misfits::new(group, dimensions), count, stream)
    };
    shuffle(&mut combinations, stream);
    combinations
}

/// Each point as a vector, such that a combination's overlap is `exp(-|sum of its vectors|^2 / 2)`.
///
/// A kernel's centre is the least-squares fit to its points, and its overlap follows from the residual,
/// which is linear in the points.
struct Misfits {
    width: usize,
    sources: Vec<SourceMisfits>,
}

struct SourceMisfits {
    vectors: Vec<f64>,
    weights: Vec<f64>,
    log_weights: Vec<f64>,
}

impl Misfits {
    fn new(group: &[&Density], dimensions: usize) -> Self {
        let mut axes: Vec<usize> = group.iter().flat_map(|density| density.axes.clone()).collect();
        let rows = axes.len();
        axes.sort_unstable();
        axes.dedup();
        let mut design = Matrix::zeros(rows, axes.len());
        let mut first_row = 0;
        for density in group {
            design
                .rows_mut(first_row, density.axes.len())
                .copy_from(&whitening(density, dimensions).select_columns(&axes));
            first_row += density.axes.len();
        }
        // The last rows of Q' in the design's QR decomposition span the residuals.
        let mut rotation = Matrix::identity(rows, rows);
        design.qr().q_tr_mul(&mut rotation);
        let width = rows - axes.len();

        let mut first_column = 0;
        let sources = group.iter().map(|density| {
            let block = rotation.view((axes.len(), first_column), (width, density.axes.len())).into_owned();
            first_column += density.axes.len();
            SourceMisfits {
                vectors: (block * whitened_points(density)).as_slice().to_vec(),
                weights: density.weights.clone(),
                log_weights: density.weights.iter().map(|weight| weight.ln()).collect(),
            }
        });
        Self { width, sources: sources.collect() }
    }

    fn vector(&self, source: usize, point: u32) -> &[f64] {
        &self.sources[source].vectors[point as usize * self.width..][..self.width]
    }
}

fn add(sum: &mut [f64], vector: &[f64]) {
    sum.iter_mut().zip(vector).for_each(|(sum, value)| *sum += value);
}
