//! Principal components, and a biplot of the sites with the variables (Gabriel 1971).

use super::variables::{
    VARIABLES, Variable, chosen, complete_rows, gaps_warning, keep_numeric, scoring_note, site_names,
};
use super::{FAMILY, SITES, bar_chart, whole};
use crate::methods::intervals::{finished, opening};
use crate::methods::{Given, Kind, Method, MethodError, Setting, Work};
use crate::numerics::least_squares::sum_of_products;
use crate::numerics::matrix::{Matrix, centred_with_covariance};
use crate::numerics::multivariate::{descending, principal_components};
use crate::numerics::summary::standard_deviation;
use crate::report::numbers::{counted, listed, percent};
use crate::report::{Axis, Check, Colour, Entry, Estimate, Figure, ResultTable, Shape};

const MOST_LISTED: usize = 10;
const MOST_SITES_NAMED: usize = 12;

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
        vec![whole(at + 1), component.variance.into(), component.share.into(), so_far.into()]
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

/// Sites in standard deviations, and variables times them, so that the arrows' products approach the covariances.
fn biplot(components: &[Component], names: &[String], sites: &[String]) -> Figure {
    let (first, second) = (&components[0], &components[1]);
    let (across, up) = (first.variance.sqrt(), second.variance.sqrt());
    let place = |at: usize| (first.scores[at] / across, second.scores[at] / up.max(f64::MIN_POSITIVE));
    let points: Vec<(f64, f64)> = (0..sites.len()).map(place).collect();
    let mut tips: Vec<(f64, f64)> =
        first.loadings.iter().zip(&second.loadings).map(|(x, y)| (x * across, y * up)).collect();
    let lengths = |points: &[(f64, f64)]| points.iter().map(|(x, y)| x.hypot(*y)).collect::<Vec<f64>>();
    let [reach, longest] = [&points, &tips].map(|it| lengths(it).into_iter().fold(0.0, f64::max));
    let stretch = reach / longest;
    tips.iter_mut().for_each(|tip| *tip = (tip.0 * stretch, tip.1 * stretch));

    let axis = |at: usize| {
        let axis = Axis::new(format!("Component {} ({})", at + 1, percent(components[at].share)));
        axis.including(-reach).including(reach)
    };
    let description = "Sites that lie close are alike. Variables whose arrows point the same way rise together; at a right \
        angle they are unrelated. A short arrow is a variable that this map shows poorly.";
    let mut figure = Figure::new("Biplot", description, axis(0), axis(1)).large().drawn_to_scale();
    figure = figure.with(
        "Variables",
        Colour::Red,
        Shape::Arrows(tips.iter().map(|tip| ([(0.0, 0.0), *tip], 1.5)).collect()),
    );
    let mut labels = Labels { reach, taken: Vec::new() };
    let mut captions = Vec::new();
    for (tip, name) in tips.iter().zip(names) {
        // A name moves up or down until it is clear of the others.
        let height = labels.height();
        let lines = (0..12).map(|step| f64::from(step / 2) * if step % 2 == 0 { 1.0 } else { -1.0 });
        let found = lines.map(|lines| (tip.0, tip.1 + lines * height)).find_map(|at| labels.place(at, name));
        captions.extend(found.map(|caption| (Colour::Red, caption)));
    }
    let outermost = descending(&lengths(&points)).into_iter().take(MOST_SITES_NAMED);
    captions.extend(outermost.filter_map(|at| Some((Colour::Blue, labels.place(points[at], &sites[at])?))));
    for (colour, caption) in captions {
        figure = figure.with("", colour, caption);
    }
    figure.with("Sites", Colour::Blue, Shape::Points(points))
}

/// The names on a biplot so far, each as its left, its right and its height, for a figure about 460 pixels high.
struct Labels {
    reach: f64,
    taken: Vec<[f64; 3]>,
}

impl Labels {
    fn height(&self) -> f64 {
        0.075 * self.reach
    }

    /// Beside the point, on the side away from the middle; `None` if another name is there.
    fn place(&mut self, (x, y): (f64, f64), name: &str) -> Option<Shape> {
        let name: String = name.chars().take(24).collect();
        let (width, gap) = (0.47 * self.height() * name.chars().count() as f64, 0.4 * self.height());
        let left = if x < 0.0 { x - gap - width } else { x + gap };
        let is_clear =
            |it: &[f64; 3]| it[1] < left || left + width < it[0] || (it[2] - y).abs() > 0.95 * self.height();
        self.taken.iter().all(is_clear).then(|| {
            self.taken.push([left, left + width, y]);
            Shape::Caption(left, y, name)
        })
    }
}
