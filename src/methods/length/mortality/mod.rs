//! Total mortality from the catch's lengths or ages, and natural mortality from growth.

pub mod catch_curve;
pub mod equations;
pub mod mean_length;
pub mod natural;
#[cfg(test)]
mod tests;

use super::settings::{M, M_ERROR};
use crate::methods::intervals::{DRAWS, NORMAL_REACH, around, likely, scattered};
use crate::methods::{Given, MethodError, Setting};
use crate::numerics::random::{normal, stream};
use crate::numerics::summary::Interval;
use crate::report::{Check, Estimate, Report};

const GROWTH_AS_KNOWN: &str =
    "The interval takes growth as known. Z is in proportion to K, and rises with L∞.";
const OPTIONAL_M: Setting =
    Setting { help: "With it, total mortality is split into natural and fishing.", ..M };

/// Reports total mortality, and fishing mortality as Z - M if M was given.
fn add_mortalities(report: &mut Report, given: &Given, z: Interval) -> Result<(), MethodError> {
    report.estimates.push(Estimate::new("z", "Total mortality Z", "a year", z));
    report.checks.push(Check::note(
        "The method assumes steady recruitment and mortality, and that large fish are caught as readily as middling \
         ones. If they escape or move away, Z is too high.",
    ));
    let Some(m) = given.optional_number(M.key) else {
        report
            .checks
            .push(Check::note("Give the natural mortality (m) to learn how much of this is fishing."));
        return Ok(());
    };
    let (error, mut stream) = (given.number(M_ERROR.key)?, stream(given.seed(), "mortality", 0));
    let draw = |_| {
        let deviation = normal(&mut stream) / NORMAL_REACH;
        let reach = if deviation > 0.0 { z.high - z.value } else { z.value - z.low };
        (z.value + deviation * reach, scattered(m, error, &mut stream))
    };
    let draws: Vec<(f64, f64)> = (0..DRAWS).map(draw).collect();
    let interval = |of: fn(f64, f64) -> f64| {
        let at = |(z, m): (f64, f64)| of((z - m).max(0.0), m);
        around(at((z.value, m)), draws.iter().copied().map(at))
    };
    let (f, ratio) = (interval(|f, _| f), interval(|f, m| f / m));
    report.summary.push(format!(
        "Of that, fishing is {}, or {} natural mortality. Above about one, fishing is usually too heavy.",
        likely(f, "a year"),
        likely(ratio, "times")
    ));
    report.estimates.extend([
        Estimate::new("f", "Fishing mortality F", "a year", f),
        Estimate::new("f_over_m", "Fishing over natural mortality", "", ratio),
        Estimate::new("exploitation", "Exploitation rate F/Z", "", interval(|f, m| f / (f + m))),
    ]);
    if z.value < m {
        report.checks.push(Check::warning(
            "Total mortality is below the natural mortality given, so one of them is wrong. Fishing is shown as zero.",
        ));
    }
    Ok(())
}
