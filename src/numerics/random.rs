//! Random streams that depend only on a seed and a label, never on who runs them or when.

use rand::{Rng, SeedableRng};
use rand_distr::StandardNormal;

use super::least_squares::sum_of_squares;

pub type Stream = rand_chacha::ChaCha8Rng;

/// The `index`th independent stream that a seed gives for one purpose.
pub fn stream(seed: u64, purpose: &str, index: usize) -> Stream {
    let mut key = [0; 32];
    key[..8].copy_from_slice(&seed.to_le_bytes());
    for (position, byte) in purpose.bytes().enumerate() {
        key[8 + position % 24] ^= byte;
    }
    let mut stream = Stream::from_seed(key);
    stream.set_stream(index as u64);
    stream
}

/// SplitMix64 (Steele, Lea and Flood 2014): a stream small enough for each of many futures to carry its own.
#[derive(Clone, Copy, Debug)]
pub struct TinyStream(pub u64);

impl rand::RngCore for TinyStream {
    fn next_u64(&mut self) -> u64 {
        self.0 = self.0.wrapping_add(0x9e37_79b9_7f4a_7c15);
        let mixed = (self.0 ^ (self.0 >> 30)).wrapping_mul(0xbf58_476d_1ce4_e5b9);
        let mixed = (mixed ^ (mixed >> 27)).wrapping_mul(0x94d0_49bb_1331_11eb);
        mixed ^ (mixed >> 31)
    }

    fn next_u32(&mut self) -> u32 {
        (self.next_u64() >> 32) as u32
    }

    fn fill_bytes(&mut self, bytes: &mut [u8]) {
        rand::rand_core::impls::fill_bytes_via_next(self, bytes);
    }
}

pub fn normal(stream: &mut impl Rng) -> f64 {
    stream.sample(StandardNormal)
}

/// A whole number below `count`. Sampled at a fixed width, so that 32-bit and 64-bit machines agree.
pub fn index_below(stream: &mut Stream, count: usize) -> usize {
    stream.random_range(0..count as u32) as usize
}

pub fn shuffle<T>(items: &mut [T], stream: &mut Stream) {
    for last in (1..items.len()).rev() {
        items.swap(last, index_below(stream, last + 1));
    }
}

/// `count` indices in ascending order, each about as often as its weight asks (systematic resampling).
pub fn resample(weights: &[f64], count: usize, stream: &mut Stream) -> Vec<usize> {
    let spacing = weights.iter().sum::<f64>() / count as f64;
    let start: f64 = stream.random();
    let last = weights.iter().rposition(|weight| *weight > 0.0).unwrap_or(0);
    let (mut index, mut reached) = (0, weights[0]);
    (0..count)
        .map(|pick| {
            while index < last && reached <= (start + pick as f64) * spacing {
                index += 1;
                reached += weights[index];
            }
            index
        })
        .collect()
}

/// Weights from their logarithms, scaled so that the largest is 1.
pub fn from_log_weights(logs: impl Iterator<Item = f64> + Clone) -> Vec<f64> {
    let largest = logs.clone().fold(f64::NEG_INFINITY, f64::max);
    logs.map(|log| (log - largest).exp()).collect()
}

/// How many equal weights these are worth (Kish's effective size).
pub fn effective_size(weights: &[f64]) -> f64 {
    weights.iter().sum::<f64>().powi(2) / sum_of_squares(weights)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn streams_repeat_and_differ_by_seed_purpose_and_index() {
        let first = |seed, purpose, index| stream(seed, purpose, index).random::<u64>();
        assert_eq!(first(1, "a", 0), first(1, "a", 0));
        for other in [first(2, "a", 0), first(1, "b", 0), first(1, "a", 1)] {
            assert_ne!(first(1, "a", 0), other);
        }
    }

    #[test]
    fn resampling_keeps_exact_shares_and_skips_zero_weights() {
        assert_eq!(resample(&[0.0, 1.0, 3.0, 0.0], 8, &mut stream(1, "", 0)), [1, 1, 2, 2, 2, 2, 2, 2]);
    }
}
