//! Growth, weight and natural mortality. Lengths are in cm, and rates are yearly.

/// The scatter of ln M about Pauly's equation: 0.245 in common logarithms (Pauly 1980).
pub const PAULY_ERROR: f64 = 0.245 * std::f64::consts::LN_10;

/// Von Bertalanffy growth: L = L∞ (1 - exp(-K age)), with age counted from that of zero length (t0).
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Growth {
    pub linf: f64,
    pub k: f64,
}

impl Growth {
    pub fn length_at(self, age: f64) -> f64 {
        self.linf * -(-self.k * age).exp_m1()
    }

    /// `length` must be below the asymptote.
    pub fn age_at(self, length: f64) -> f64 {
        -(-length / self.linf).ln_1p() / self.k
    }
}

/// Pauly (1980): ln M = -0.0152 - 0.279 ln L∞ + 0.6543 ln K + 0.463 ln T, for a mean water temperature in °C.
pub fn pauly_mortality(growth: Growth, temperature: f64) -> f64 {
    (-0.0152 - 0.279 * growth.linf.ln() + 0.6543 * growth.k.ln() + 0.463 * temperature.ln()).exp()
}

/// Ralston (1987), from snappers and groupers: M = 0.0189 + 2.06 K.
pub fn ralston_mortality(k: f64) -> f64 {
    0.0189 + 2.06 * k
}

/// W = a L^b, in grams.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct LengthWeight {
    pub a: f64,
    pub b: f64,
}

impl LengthWeight {
    pub fn grams_at(self, length: f64) -> f64 {
        self.a * length.powf(self.b)
    }
}
