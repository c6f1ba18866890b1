//! Which worlds a sheet of thumbnails holds: many seeds, a sweep of parameters, or the six algorithms.

use seedscope_core::internal::scripts;
use seedscope_core::params::{Kind, Param, Value};
use seedscope_core::{Family, Generator, Mode, Recipe, Study, generators};

use super::search::Search;
use super::standings::Standings;
use super::subject::Subject;
use crate::app::shared::{Action, Frame, Screen, Session, StudyAction, Transition};

pub const SEEDS_AT_FIRST: u32 = 24;
pub const MOST_SEEDS: u32 = 240;

/// A sheet is all HTML, so its screen has only the measuring to do.
#[derive(Default)]
pub struct SheetScreen {
    pub search: Search,
    pub standings: Standings,
    /// The other sheets have nothing to measure.
    pub shows_seeds: bool,
}

impl Screen for SheetScreen {
    fn leave(&mut self, _: &mut Session, _: Mode) {
        self.search.pause();
        self.standings.pause();
    }

    fn act(&mut self, _: &mut Session, action: Action) -> Option<Transition> {
        if action != StudyAction::Cancel.into() {
            return None;
        }
        self.search.is_cancelled = !self.search.is_cancelled;
        Some(Transition::Stay)
    }

    fn update(&mut self, session: &mut Session, _: &mut Frame<'_>) -> Transition {
        let study = &session.settings.study;
        if let Some(subject) = Subject::of(session).filter(|_| self.shows_seeds) {
            self.search.update(
                subject.clone(),
                study.conditions.as_deref().unwrap_or_default(),
                seed_count(study),
            );
            let own = subject.recipe();
            self.standings
                .update(subject, level_algorithms().map(|algorithm| on_equal_terms(&own, algorithm)));
        }
        Transition::Stay
    }
}

pub fn seed_count(study: &Study) -> usize {
    study.samples.unwrap_or(SEEDS_AT_FIRST).min(MOST_SEEDS) as usize
}

#[derive(Debug)]
pub struct Sheet {
    /// `None` if the cells may wrap as they like.
    pub columns: Option<usize>,
    /// Each world with its caption.
    pub cells: Vec<(Recipe, String)>,
}

impl Sheet {
    /// `None` if `mode` shows no sheet.
    pub fn new(mode: Mode, session: &Session, search: &Search) -> Option<Self> {
        let recipe = session.recipe.as_ref()?;
        let study = &session.settings.study;
        let titled =
            |algorithm: &'static Generator| (on_equal_terms(recipe, algorithm), algorithm.title.to_owned());
        let (columns, cells) = match mode {
            Mode::Seeds => (None, seeds(session, search)),
            Mode::Algorithms => (None, level_algorithms().map(titled).collect()),
            Mode::Sweep => return Some(sweep(recipe, study)),
            _ => return None,
        };
        Some(Self { columns, cells })
    }
}

/// The worlds that the search has found or, with no search, those of `--seeds 0..count` or one page of levels.
fn seeds(session: &Session, search: &Search) -> Vec<(Recipe, String)> {
    let Some(subject) = Subject::of(session) else { return Vec::new() };
    let cell = |(index, caption): (usize, String)| {
        let mut world = subject.world(index)?;
        world.settle();
        Some((world, caption))
    };
    let count = seed_count(&session.settings.study);
    let first = if matches!(subject, Subject::Levels(_)) { session.shelf.first } else { 0 };
    let page = (first..subject.count(count as u32) as usize).take(count);
    let found = search.found().unwrap_or_else(|| page.map(|index| (index, subject.caption(index))).collect());
    found.into_iter().filter_map(cell).collect()
}

pub fn level_algorithms() -> impl Iterator<Item = &'static Generator> {
    generators().iter().copied().filter(|generator| generator.is_level_algorithm())
}

/// `generator` on the seed and in the version of `recipe`. From one dungeon to another, it also takes
/// over what has been set of the parameters that all level algorithms have, such as the size.
pub fn on_equal_terms(recipe: &Recipe, generator: &'static Generator) -> Recipe {
    let mut other = recipe.for_generator(generator);
    if recipe.generator().family != Family::Fluky || generator.family != Family::Fluky {
        return other;
    }
    for (param, value) in recipe.values() {
        let is_common =
            level_algorithms().all(|algorithm| algorithm.own_params().any(|own| own.key == param.key));
        if is_common && *value != recipe.default_of(param) {
            other.set_nearest(param.key, &param.format(value));
        }
    }
    other
}

/// The parameters that have values to run through.
pub fn sweepable(recipe: &Recipe) -> impl Iterator<Item = &'static Param> {
    let all = scripts::sliders(recipe).chain(recipe.generator().own_params());
    all.filter(|param| !matches!(param.kind, Kind::Text | Kind::Grid(_)))
}

/// What runs across a sweep, and what runs down it.
pub fn swept(recipe: &Recipe, study: &Study) -> [Option<&'static Param>; 2] {
    let all = || sweepable(recipe);
    let named = |key: &Option<String>| all().find(|param| Some(param.key) == key.as_deref());
    let across = named(&study.across).or_else(|| all().find(|param| matches!(param.kind, Kind::Number(_))));
    [across, named(&study.down).filter(|down| across.is_some_and(|across| across.key != down.key))]
}

fn sweep(recipe: &Recipe, study: &Study) -> Sheet {
    let vary = |(base, caption): &(Recipe, String), param: &'static Param, most: i32| {
        let cell = |text: String| {
            let mut world = base.clone().with(param.key, &text).ok()?;
            world.settle();
            let lead = if caption.is_empty() { String::new() } else { format!("{caption}\n") };
            Some((world, format!("{lead}{}: {}", param.label, shown(param, &text))))
        };
        values(recipe, param, most).into_iter().filter_map(cell).collect::<Vec<_>>()
    };
    let start = (recipe.clone(), String::new());
    match swept(recipe, study) {
        [Some(across), Some(down)] => Sheet {
            columns: Some(values(recipe, across, 5).len()),
            cells: vary(&start, down, 4).iter().flat_map(|row| vary(row, across, 5)).collect(),
        },
        [across, _] => {
            Sheet { columns: None, cells: across.map(|across| vary(&start, across, 12)).unwrap_or_default() }
        }
    }
}

fn shown(param: &Param, text: &str) -> String {
    let choices = if let Kind::Choice(choices) = param.kind { choices } else { &[] };
    match (param.kind, choices.iter().find(|choice| choice.key == text)) {
        (_, Some(choice)) => choice.label.to_owned(),
        (Kind::Switch, _) => if text == "true" { "on" } else { "off" }.to_owned(),
        _ if param.unit.chars().count() <= 1 => format!("{text}{}", param.unit),
        _ => format!("{text} {}", param.unit),
    }
}

/// Up to `most` numbers, or all of a list. The numbers lie round the present one, so that its slider
/// steers the sweep; the far ends of a long range are seldom where the interest is.
fn values(recipe: &Recipe, param: &Param, most: i32) -> Vec<String> {
    let Some(range) = recipe.range(param) else {
        let Kind::Choice(choices) = param.kind else { return vec!["false".to_owned(), "true".to_owned()] };
        return choices.iter().map(|choice| choice.key.to_owned()).collect();
    };
    let length = range.max - range.min;
    let (middle, reach) = match recipe.value(param.key) {
        Some(Value::Number(now)) if length > 16 => {
            (*now, ((length / 2).min(now.abs().max(length / 5)) * (most + 2) / 6).min(length))
        }
        _ => (range.min + length / 2, length),
    };
    let count = most.min(length + 1);
    let stride = rounded_down((reach / (count - 1).max(1)).max(1));
    let before =
        (count / 2).max(count - 1 - (range.max - middle) / stride).min((middle - range.min) / stride);
    let number = |place: i32| middle + (place - before) * stride;
    (0..count)
        .map(number)
        .filter(|number| *number <= range.max)
        .map(|steps| param.format(&Value::Number(steps)))
        .collect()
}

/// `stride` with only its first digit, or with a 5 after that: 327 gives 300, and 17 gives 15.
fn rounded_down(stride: i32) -> i32 {
    let grain = (10_i32.pow(stride.ilog10()) / 2).max(1);
    stride / grain * grain
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_sweep_of_any_parameter_has_distinct_valid_values_and_the_present_one() {
        for generator in generators() {
            let recipe = Recipe::of(generator);
            for param in sweepable(&recipe) {
                let mut texts = values(&recipe, param, 12);
                assert!(texts.iter().all(|text| recipe.clone().with(param.key, text).is_ok()), "{texts:?}");
                let is_long = recipe.range(param).is_some_and(|range| range.max - range.min > 16);
                if is_long && !param.allows_auto() {
                    assert!(
                        texts.contains(&param.format(&recipe.default_of(param))),
                        "{}: {texts:?}",
                        param.key
                    );
                }
                let count = texts.len();
                texts.dedup();
                assert!(count == texts.len() && (count > 1 || param.is_location), "{}: {texts:?}", param.key);
            }
        }
    }
}
