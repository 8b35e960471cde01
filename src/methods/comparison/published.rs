//! The two stocks of the chapter.

use super::population::Biology;
use crate::methods::biology::Growth;

/// Table 10.1's Lethrinus mahsena, and the fishing mortalities that it starts from. The table gives no parameters
/// for its recruitment or for the spread of its growth.
pub const EMPEROR: (Biology, [f64; 4]) = (
    Biology {
        growth: Growth { linf: 48.5, k: 0.14 },
        t0: -0.78,
        weight_power: 2.74,
        m: 0.4,
        maturity: 27.5 / 48.5,
        capture: (22.8 / 48.5, 24.3 / 48.5),
        steepness: 0.879,
        recruitment_cv: 0.61,
        growth_cv: 0.15,
    },
    [0.05, 0.25, 0.7, 1.2],
);
/// Siganus sutor. The table prints a t0 of -1.36, but its ages and lengths at capture agree only with -0.136.
pub const RABBITFISH: (Biology, [f64; 4]) = (
    Biology {
        growth: Growth { linf: 36.6, k: 0.42 },
        t0: -0.136,
        weight_power: 2.75,
        m: 0.93,
        maturity: 18.0 / 36.6,
        capture: (18.0 / 36.6, 18.6 / 36.6),
        recruitment_cv: 0.82,
        ..EMPEROR.0
    },
    [0.5, 0.75, 1.25, 1.5],
);
