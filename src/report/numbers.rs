//! Numbers, lists and names as a reader wants to see them.

use crate::tables::listing;

/// Three significant figures, with thousands grouped: `12,300`, `0.482`, `3.1e-6`.
pub fn readable(value: f64) -> String {
    significant(value, 3)
}

/// The value to this many significant figures.
pub fn rounded(value: f64, figures: usize) -> f64 {
    format!("{:.*e}", figures - 1, value).parse().unwrap_or(value)
}

pub fn significant(value: f64, figures: usize) -> String {
    let rounded = rounded(value, figures);
    if rounded == 0.0 {
        "0".into()
    } else if (1e-4..1e12).contains(&rounded.abs()) {
        grouped(&rounded.to_string(), ",")
    } else {
        format!("{rounded:e}")
    }
}

/// Puts `separator` between the thousands of a plain decimal number.
pub fn grouped(plain: &str, separator: &str) -> String {
    let mut text = plain.to_owned();
    let first_digit = usize::from(plain.starts_with('-'));
    let mut position = plain.find('.').unwrap_or(plain.len());
    while position > first_digit + 3 {
        position -= 3;
        text.insert_str(position, separator);
    }
    text
}

/// A share as a whole percentage that never rounds a possibility to none or all.
pub fn percent(share: f64) -> String {
    match share {
        _ if share > 0.0 && share < 0.005 => "under 1%".into(),
        _ if (0.995..1.0).contains(&share) => "over 99%".into(),
        _ => format!("{:.0}%", share * 100.0),
    }
}

/// `a`, `a and b`, `a, b and c`.
pub fn listed(items: &[impl AsRef<str>]) -> String {
    listing(&items.iter().map(AsRef::as_ref).collect::<Vec<&str>>(), usize::MAX)
}

/// `1 interview`, `2 interviews`.
pub fn counted(count: usize, noun: &str) -> String {
    format!("{} {noun}{}", grouped(&count.to_string(), ","), if count == 1 { "" } else { "s" })
}

/// In at most `most` characters, of which the last is an ellipsis if any were cut.
pub fn shortened(name: &str, most: usize) -> String {
    if name.chars().count() <= most {
        return name.into();
    }
    let kept: String = name.chars().take(most.saturating_sub(1)).collect();
    format!("{}…", kept.trim_end())
}

pub fn capitalised(text: &str) -> String {
    let mut letters = text.chars();
    letters.next().into_iter().flat_map(char::to_uppercase).chain(letters).collect()
}

/// An error's cause, made to stand alone. A symbol or key at its start keeps its case.
pub fn as_sentence(cause: &str) -> String {
    let first = cause.split(' ').next().unwrap_or_default();
    let is_word = first == "a" || (first.len() > 1 && first.chars().all(char::is_alphabetic));
    let stop = if cause.ends_with(['.', '?', '!']) { "" } else { "." };
    (if is_word { capitalised(cause) } else { cause.into() }) + stop
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_cause_becomes_a_sentence_and_keeps_its_symbols() {
        let causes =
            ["row 3 is empty", "a catch is needed", "b_now is over 1", "r is 0", "été ?", "Try again."];
        assert_eq!(
            causes.map(as_sentence),
            ["Row 3 is empty.", "A catch is needed.", "b_now is over 1.", "r is 0.", "Été ?", "Try again."]
        );
    }

    #[test]
    fn numbers_keep_three_figures_at_any_size() {
        let shown = [1_234_567.0, -999.6, 0.48216, 20.0, 0.000_003_1, -0.0].map(readable);
        assert_eq!(shown, ["1,230,000", "-1,000", "0.482", "20", "3.1e-6", "0"]);
    }

    #[test]
    fn a_name_is_cut_only_if_it_is_too_long() {
        assert_eq!(
            [10, 9, 7].map(|most| shortened("mérou brun", most)),
            ["mérou brun", "mérou br…", "mérou…"]
        );
    }

    #[test]
    fn a_small_chance_is_not_shown_as_none() {
        assert_eq!(
            [0.0, 0.001, 0.214, 0.999, 1.0].map(percent),
            ["0%", "under 1%", "21%", "over 99%", "100%"]
        );
    }
}
