//! How much each catch category matters to each fisher (Medley 2003, section 4.5.7).

use crate::interview::fishery::Item;
use crate::interview::question::{Field, Question};
use crate::interview::{Fishery, Interview};
use crate::project::settings::{Settings, SpeciesWeights};
use crate::tables::fold;

/// The position of a species' catch category: the one that the settings give it, or else the one of its name.
pub fn category_of(species: &str, fishery: &Fishery, settings: &Settings) -> Option<usize> {
    let key = fold(species);
    match settings.species_categories.get(&key) {
        Some(id) => fishery.categories.iter().position(|category| category.id == *id),
        None => fishery.categories.iter().position(|category| fold(&category.name) == key),
    }
}

/// One a category, and zero for those with none of the species. `None` if the answers weigh none of the rest.
pub(super) fn category_weights(
    interview: &Interview,
    fishery: &Fishery,
    basis: SpeciesWeights,
    categories: &[Option<usize>],
) -> Option<Vec<f64>> {
    let usable = |mut weights: Vec<f64>| {
        (0..weights.len()).filter(|at| !categories.contains(&Some(*at))).for_each(|at| weights[at] = 0.0);
        weights.iter().any(|weight| *weight > 0.0).then_some(weights)
    };
    let (by_amount, by_rank) =
        (usable(amounts(interview, fishery)), scores(interview, fishery).and_then(usable));
    match basis {
        SpeciesWeights::Catch => by_amount.or(by_rank),
        SpeciesWeights::Ranking => by_rank.or(by_amount),
    }
}

/// The fisher's catch of each category over all gears, or with the main gear alone if its effort is not known.
fn amounts(interview: &Interview, fishery: &Fishery) -> Vec<f64> {
    let effort = |gear| interview.positive(Question::UsualEffort.for_gear(gear), fishery);
    let mut gears = vec![(None, effort(None).unwrap_or(1.0))];
    if effort(None).is_some() {
        let others = interview.other_gears(fishery).into_iter().map(|gear| Some(gear.id.as_str()));
        gears.extend(others.filter_map(|gear| Some((gear, effort(gear)?))));
    }
    let amount = |category: &Item| {
        let field = |gear| Field::category_catch(gear, category);
        gears
            .iter()
            .filter_map(|(gear, effort)| Some(effort * interview.positive(field(*gear), fishery)?))
            .sum()
    };
    fishery.categories.iter().map(amount).collect()
}

/// One more than the sum of the gaps below each category, so that the least valued still counts.
fn scores(interview: &Interview, fishery: &Fishery) -> Option<Vec<f64>> {
    interview.text(Question::CategoryOrder)?;
    let order = interview.category_order(fishery);
    let gap = |pair: &[&Item]| interview.gap_size(Field::category_gap(pair[0], pair[1]));
    let gaps: Vec<f64> = order.windows(2).map(gap).collect::<Option<_>>()?;
    let score = |category: &Item| {
        let place = order.iter().position(|it| it.id == category.id)?;
        Some(1.0 + gaps[place..].iter().sum::<f64>())
    };
    fishery.categories.iter().map(score).collect()
}
