//! Four numbers at a time, for the inner loops of a sampler.
//!
//! `wide`'s own `exp` and `ln` spend most of their time on infinities and subnormals, which these leave out.

use std::f64::consts::{FRAC_1_SQRT_2, LN_2, LOG2_E};

use wide::f64x4;

pub type Lanes = f64x4;
pub const LANES: usize = 4;
/// In `[2^52, 2^53)` a number's low bits count whole steps; this one leaves an exponent's bias in them.
const WHOLE: f64 = (1u64 << 52) as f64 + 1023.0;

/// One value in every lane. Use it for every plain number: `wide`'s `splat`, and so its arithmetic with a plain
/// number, fills the lanes in a loop, which the page's size-optimised build keeps. That is five times slower.
#[inline(always)]
pub const fn all(value: f64) -> Lanes {
    Lanes::from_array([value, value, value, value])
}

/// Constants for a loop, hidden from the compiler. Chromium would build each one anew in every turn.
#[inline(always)]
pub fn held<const N: usize>(values: [f64; N]) -> [Lanes; N] {
    std::hint::black_box(values.map(all))
}

/// The values from `first` on, with zeros past their end.
#[inline(always)]
pub fn load(values: &[f64], first: usize) -> Lanes {
    Lanes::from_array(match *values.get(first..).unwrap_or(&[]) {
        [a, b, c, d, ..] => [a, b, c, d],
        [a, b, c] => [a, b, c, 0.0],
        [a, b] => [a, b, 0.0, 0.0],
        [a] => [a, 0.0, 0.0, 0.0],
        [] => [0.0, 0.0, 0.0, 0.0],
    })
}

/// Writes as many lanes as fit, from `first` on.
#[inline(always)]
pub fn store(lanes: Lanes, values: &mut [f64], first: usize) {
    let lanes = lanes.to_array();
    match values.get_mut(first..).unwrap_or(&mut []) {
        [a, b, c, d, ..] => [*a, *b, *c, *d] = lanes,
        [a, b, c] => [*a, *b, *c, _] = lanes,
        [a, b] => [*a, *b, ..] = lanes,
        [a] => *a = lanes[0],
        [] => {}
    }
}

#[inline(always)]
pub fn sum(lanes: Lanes) -> f64 {
    let [a, b, c, d] = lanes.to_array();
    (a + c) + (b + d)
}

/// The cubic in `x` with these coefficients, in pairs of terms so that few products wait for each other.
#[inline(always)]
fn cubic(x: Lanes, square: Lanes, [a, b, c, d]: [f64; 4]) -> Lanes {
    (all(a) + x * all(b)) + square * (all(c) + x * all(d))
}

/// To 13 digits, with the argument held within ±700.
#[inline(always)]
pub fn exp(x: Lanes) -> Lanes {
    let x = x.fast_max(all(-700.0)).fast_min(all(700.0));
    let doublings = x * all(LOG2_E) + all(WHOLE);
    let rest = x - (doublings - all(WHOLE)) * all(LN_2);
    let square = rest * rest;
    let fourth = square * square;
    let low = cubic(rest, square, [1.0, 1.0, 1.0 / 2.0, 1.0 / 6.0]);
    let middle = cubic(rest, square, [1.0 / 24.0, 1.0 / 120.0, 1.0 / 720.0, 1.0 / 5040.0]);
    let high = cubic(rest, square, [1.0 / 40_320.0, 1.0 / 362_880.0, 1.0 / 3_628_800.0, 1.0 / 39_916_800.0]);
    (low + fourth * (middle + fourth * high)) * Lanes::from_bits(doublings.to_bits() << 52u32)
}

/// To 13 decimals, for positive numbers that are neither infinite nor subnormal.
#[inline(always)]
pub fn ln(x: Lanes) -> Lanes {
    let (bits, one) = (x.to_bits(), all(1.0).to_bits());
    let exponent = (bits + (one - all(FRAC_1_SQRT_2).to_bits())) >> 52u32;
    let doublings = Lanes::from_bits(exponent | all(WHOLE - 1023.0).to_bits()) - all(WHOLE);
    // Within a factor of root 2 of 1, where the series of 2 atanh(ratio) falls fast.
    let rest = Lanes::from_bits(bits - (exponent << 52u32) + one);
    let ratio = (rest - all(1.0)) / (rest + all(1.0));
    let square = ratio * ratio;
    let fourth = square * square;
    let low = cubic(square, fourth, [2.0, 2.0 / 3.0, 2.0 / 5.0, 2.0 / 7.0]);
    let high = cubic(square, fourth, [2.0 / 9.0, 2.0 / 11.0, 2.0 / 13.0, 2.0 / 15.0]);
    doublings * all(LN_2) + ratio * (low + fourth * fourth * high)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::numerics::summary::evenly_spaced;
    use crate::testing::assert_near;

    #[test]
    fn exp_and_ln_agree_with_the_system_over_their_whole_range() {
        for x in [evenly_spaced(-699.0, 699.0, 5001), evenly_spaced(-2.0, 2.0, 5001)].concat() {
            assert_near(exp(all(x)).to_array()[1] / x.exp(), 1.0, 2e-13);
            assert_near(ln(all(x.exp())).to_array()[2], x, 2e-13);
        }
    }

    #[test]
    fn the_end_of_a_slice_is_padded_and_never_overrun() {
        for length in 0..7 {
            let (values, mut copy) = (&[1.0, 2.0, 3.0, 4.0, 5.0, 6.0][..length], vec![0.0; length]);
            [0, 4].into_iter().for_each(|first| store(load(values, first), &mut copy, first));
            assert_eq!(copy, values);
            assert_eq!(sum(load(values, 0) + load(values, 4)), values.iter().sum::<f64>());
        }
    }
}
