//! Principal components, and a biplot of the sites with the variables (Gabriel 1971).

mod biplot;

use biplot::biplot;

use super::variables::{
    VARIABLES, Variable, chosen, complete_rows, gaps_warning, keep_numeric, scoring_note, site_names,
};
use super::{FAMILY, SITES, bar_chart};
use crate::methods::intervals::{finished, opening};
use crate::methods::{Given, Kind, Method, MethodError, Setting, Work};
use crate::numerics::least_squares::sum_of_products;
use crate::numerics::matrix::{Matrix, centred_with_covariance};
use crate::numerics::multivariate::{descending, principal_components};
use crate::numerics::summary::standard_deviation;
use crate::report::numbers::{counted, listed, percent};
use crate::report::{Axis, Check, Entry, Estimate, ResultTable};

const MOST_LISTED: usize = 10;

pub const METHOD: Method = Method {
    key: "principal-components",
    title: "Principal components",
    family: FAMILY,
    purpose: "Draws the sites and their variables on one map, to show which sites are alike and which variables go together.",
    tables: &[SITES],
    settings: &[
        VARIABLES,
        Setting::new(
            "scale",
            "Based on",
            Kind::Choice(&["correlation", "covariance"]),
            "With correlation every variable counts equally. Covariance suits only variables that share a unit.",
        )
        .default("correlation"),
    ],
    plan,
};

struct Component {
    variance: f64,
    /// Of all the variance.
    share: f64,
    /// A unit vector, with a number for each variable.
    loadings: Vec<f64>,
    /// One a site.
    scores: Vec<f64>,
}

fn plan(given: &Given) -> Result<Box<dyn Work>, MethodError> {
    let (table, mut variables, mut checks) = (given.table("sites")?, chosen(given)?, Vec::new());
    keep_numeric(&mut variables, &(0..table.len()).collect::<Vec<_>>(), &mut checks)?;
    let rows = complete_rows(&variables.iter().collect::<Vec<_>>());
    keep_numeric(&mut variables, &rows, &mut checks)?;
    checks.extend(gaps_warning(table, &rows));
    checks.extend(scoring_note(&mut variables.iter()));
    if rows.len() < 3 * variables.len() {
        checks.push(Check::warning(
            "With under three sites for each variable, another sample could give other components.",
        ));
    }
    let components = analyse(&variables, &rows, given.text("scale") == "correlation");
    let names: Vec<String> = variables.iter().map(|it| it.name.clone()).collect();
    let all_sites = site_names(table);
    let sites: Vec<String> = rows.iter().map(|row| all_sites[*row].clone()).collect();

    let shown = components[0].share + components[1].share;
    let mut report = opening(
        METHOD.title,
        format!(
            "Two components hold {} of the variation in {} at {}.",
            percent(shown),
            counted(names.len(), "variable"),
            counted(sites.len(), "site")
        ),
    );
    let meanings = ["first", "second"].into_iter().zip(&components).filter(|it| it.1.variance > 0.0);
    report.summary.extend(meanings.map(|(which, component)| component.meaning(which, &names)));
    if shown < 0.5 {
        checks.push(Check::warning(
            "The biplot shows under half of the variation, so what lies close on it may still differ.",
        ));
    }
    report.estimates.push(Estimate::plain(
        "share_shown",
        "Share of the variation in two components",
        "",
        shown,
    ));

    let leading = &components[..components.len().min(MOST_LISTED)];
    let numbers: Vec<String> = (1..=leading.len()).map(|at| at.to_string()).collect();
    let shares: Vec<f64> = leading.iter().map(|it| it.share).collect();
    report.figures.push(biplot(&components, &names, &sites));
    report.diagnostics.push(bar_chart(
        "Variation in each component",
        "Components after the last sharp drop are mostly noise.",
        Axis::new("Share of the variation").percent(),
        &numbers,
        &shares,
    ));
    let mut so_far = 0.0;
    let row = |(at, component): (usize, &Component)| {
        so_far += component.share;
        vec![Entry::count(at + 1), component.variance.into(), component.share.into(), so_far.into()]
    };
    let columns = [
        ("component", "Component"),
        ("variance", "Variance"),
        ("share", "Share"),
        ("cumulative", "Share so far"),
    ];
    report.tables = vec![
        ResultTable::new(
            "components",
            "Components",
            &columns,
            components.iter().enumerate().map(row).collect(),
        ),
        by_component("loadings", "Loadings", ("variable", "Variable"), &names, leading, |it| &it.loadings),
        by_component("scores", "Each site's scores", ("site", "Site"), &sites, leading, |it| &it.scores),
    ];
    report.checks = checks;
    Ok(finished(report))
}

fn analyse(variables: &[Variable], rows: &[usize], is_scaled: bool) -> Vec<Component> {
    let scaled = |variable: &Variable| {
        let values = variable.at(rows);
        let spread = if is_scaled { standard_deviation(&values) } else { 1.0 };
        values.iter().map(|value| value / spread).collect()
    };
    let values: Vec<Vec<f64>> = variables.iter().map(scaled).collect();
    let (centred, covariance) =
        centred_with_covariance(&Matrix::from_fn(values.len(), rows.len(), |a, b| values[a][b]));
    let total = covariance.trace();
    let component = |(variance, loadings): (f64, Vec<f64>)| {
        // What is smaller than this is rounding.
        let variance = if variance > 1e-14 * total { variance } else { 0.0 };
        let score = |site: &[f64]| if variance > 0.0 { sum_of_products(site, &loadings) } else { 0.0 };
        let scores = centred.as_slice().chunks(loadings.len()).map(score).collect();
        Component { variance, share: variance / total, loadings, scores }
    };
    principal_components(covariance).into_iter().map(component).collect()
}

impl Component {
    fn meaning(&self, which: &str, names: &[String]) -> String {
        let sizes: Vec<f64> = self.loadings.iter().map(|it| it.abs()).collect();
        let order = descending(&sizes);
        let side = |sign: f64| {
            let main = order.iter().take(5).filter(|at| sign * self.loadings[**at] > 0.6 * sizes[order[0]]);
            listed(&main.map(|at| names[*at].clone()).collect::<Vec<_>>())
        };
        let against = Some(side(-1.0)).filter(|it| !it.is_empty()).map(|it| format!("; it falls with {it}"));
        format!(
            "The {which} ({}) rises with {}{}.",
            percent(self.share),
            side(1.0),
            against.unwrap_or_default()
        )
    }
}

fn by_component(
    key: &str,
    title: &str,
    first: (&str, &str),
    names: &[String],
    components: &[Component],
    values: fn(&Component) -> &Vec<f64>,
) -> ResultTable {
    let row = |(at, name): (usize, &String)| {
        std::iter::once(Entry::Text(name.clone()))
            .chain(components.iter().map(|it| values(it)[at].into()))
            .collect()
    };
    let mut table = ResultTable::new(key, title, &[first], names.iter().enumerate().map(row).collect());
    table.columns.extend((1..=components.len()).map(|at| (format!("pc{at}"), format!("Component {at}"))));
    table
}
