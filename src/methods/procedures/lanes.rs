//! Four futures side by side, in single precision, whose rounding is far below any Monte Carlo error.
//! Everything else needs the double precision of `numerics/lanes.rs`.

use std::f64::consts::LOG2_E;

use wide::{f32x4, u32x4};

pub type Lanes = f32x4;
pub const WIDTH: usize = 4;

/// Spelt out, because `splat` becomes a loop through memory in a build for size.
#[inline(always)]
pub fn all(value: f64) -> Lanes {
    let value = value as f32;
    Lanes::from_array([value, value, value, value])
}

/// Hides from the compiler that a loop's items are evenly spaced. For wasm it would otherwise work out the address
/// of each field by a sum of its own, where a load can take an offset for nothing.
#[inline(always)]
pub fn in_place<T>(item: &mut T) -> &mut T {
    if cfg!(target_arch = "wasm32") { std::hint::black_box(item) } else { item }
}

/// Base-2 logarithms and powers, good to three parts in a million, and the same on every machine. They skip the
/// special cases that make a library's several times slower.
///
/// The constants are data because Chromium would otherwise build each one anew in every turn of a loop.
pub struct Powers {
    pub one: Lanes,
    /// Less than this share of today's stock is no stock and no catch. For the paper's stock it is a milligram.
    pub nothing: Lanes,
    most_exponent: Lanes,
    least_exponent: Lanes,
    /// Adding this rounds to a whole number, which is left in the low bits.
    rounder: Lanes,
    power_terms: [Lanes; 4],
    log_terms: [Lanes; 3],
    root_half: u32x4,
    root_half_to_one: u32x4,
    fraction_bits: u32x4,
    bias: Lanes,
}

impl Powers {
    pub fn new() -> Self {
        let root_half = std::f32::consts::FRAC_1_SQRT_2.to_bits();
        std::hint::black_box(Self {
            one: all(1.0),
            nothing: all(1e-13),
            most_exponent: all(60.0),
            least_exponent: all(-60.0),
            rounder: all(12_582_912.0),
            power_terms: [0.693_124_175, 0.240_240_991, 0.055_906_482, 0.009_582_873].map(all),
            log_terms: [2.885_391_235, 0.961_470_723, 0.598_977_208].map(all),
            root_half: u32x4::splat(root_half),
            root_half_to_one: u32x4::splat(1f32.to_bits() - root_half),
            fraction_bits: u32x4::splat((1 << 23) - 1),
            bias: all(127.0),
        })
    }

    /// The exponent is held within 60 of zero, so that products of these stay normal numbers.
    #[inline(always)]
    pub fn exp2(&self, exponent: Lanes) -> Lanes {
        let exponent = exponent.fast_max(self.least_exponent).fast_min(self.most_exponent);
        let whole = exponent + self.rounder;
        let x = exponent - (whole - self.rounder);
        let ([a, b, c, d], square) = (&self.power_terms, x * x);
        let part = (self.one + *a * x) + square * ((*b + *c * x) + *d * square);
        Lanes::from_bits(part.to_bits() + (whole.to_bits() << 23u32))
    }

    /// A positive value as a power of 2, and a factor between the roots of a half and of 2.
    #[inline(always)]
    pub fn split(&self, value: Lanes) -> (Lanes, Lanes) {
        let bits = value.to_bits() + self.root_half_to_one;
        let exponent = Lanes::from_i32x4((bits >> 23u32).cast_signed()) - self.bias;
        (exponent, Lanes::from_bits((bits & self.fraction_bits) + self.root_half))
    }

    /// Zero gives -127.
    #[inline(always)]
    pub fn log2(&self, value: Lanes) -> Lanes {
        let (exponent, factor) = self.split(value);
        let x = (factor - self.one) / (factor + self.one);
        let ([a, b, c], square) = (&self.log_terms, x * x);
        exponent + x * (*a + square * (*b + square * *c))
    }

    /// 1 - exp(-x), with a series where x is so small that the difference would lose its digits.
    #[inline(always)]
    pub fn share_of(&self, x: Lanes) -> Lanes {
        let tail = all(1.0 / 6.0) - x * (all(1.0 / 24.0) - x * all(1.0 / 120.0));
        let series = x * (self.one - x * (all(0.5) - x * tail));
        x.simd_lt(all(0.25)).select(series, self.one - self.exp2(x * all(-LOG2_E)))
    }

    /// -ln(1 - share), likewise.
    #[inline(always)]
    pub fn rate_of(&self, share: Lanes) -> Lanes {
        let x = share / (all(2.0) - share);
        let series = x * (all(2.0) + x * x * (all(2.0 / 3.0) + x * x * all(0.4)));
        share.simd_lt(all(0.2)).select(series, self.log2(self.one - share) * all(-1.0 / LOG2_E))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::assert_near;

    #[test]
    fn powers_and_logarithms_are_the_systems() {
        let powers = Powers::new();
        for step in -4000..4000 {
            let exponent = f64::from(step as f32 * 0.0137);
            assert_near(f64::from(powers.exp2(all(exponent)).to_array()[0]) / exponent.exp2(), 1.0, 3.2e-6);
            assert_near(powers.log2(all(exponent.exp2())).to_array()[0].into(), exponent, 4e-6);
        }
        assert_eq!(powers.log2(all(0.0)).to_array()[0], -127.0);
    }

    #[test]
    fn shares_and_rates_keep_their_digits_however_small() {
        let powers = Powers::new();
        for rate in (-400..20).map(|step| f64::exp(f64::from(step) / 20.0)) {
            let share = -(-rate).exp_m1();
            assert_near(f64::from(powers.share_of(all(rate)).to_array()[0]) / share, 1.0, 1.2e-5);
            assert_near(f64::from(powers.rate_of(all(share)).to_array()[0]) / rate, 1.0, 2e-6);
        }
    }
}
