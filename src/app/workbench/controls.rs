//! How the panel follows the algorithm: the order of its groups, and which controls it offers first.

use std::cmp::Reverse;

use seedscope_core::internal::generators::{self, Editor};
use seedscope_core::internal::{recordings, scripts};
use seedscope_core::params::{Kind, Param};
use seedscope_core::{Generator, Recipe};

use crate::app::lessons::Coursework;
use crate::app::shared::{Session, World};
use crate::focus::Span;

/// The parameters under one heading.
pub struct Group {
    pub heading: &'static str,
    pub params: Vec<&'static Param>,
    /// Whether they are those of a world further out, whose stages are not on this timeline.
    is_outer: bool,
}

/// A group's place. Within a stage the text that it works from comes first, and then what has most to do with it.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
struct Rank {
    first_stage: usize,
    lacks_editor: bool,
    steering: Reverse<usize>,
}

impl Group {
    /// As they are declared: the generator's own, and then those of each world further out.
    pub fn all(generator: &'static Generator) -> Vec<Self> {
        let mut groups: Vec<Self> = Vec::new();
        for owner in std::iter::successors(Some(generator), |inner| inner.parent) {
            for param in owner.own_params() {
                match groups.iter_mut().find(|group| group.heading == param.group) {
                    Some(group) => group.params.push(param),
                    None => groups.push(Self {
                        heading: param.group,
                        params: vec![param],
                        is_outer: owner != generator,
                    }),
                }
            }
        }
        for group in &mut groups {
            // A text's editor is tall, and would push the sliders out of view.
            group.params.sort_by_key(|param| has_editor(param));
        }
        groups
    }

    /// In the order of the stages of `world`. Those that belong to no stage come last.
    pub fn in_order(world: &World) -> Vec<Self> {
        let stages = world.stages();
        let mut ranked = Vec::new();
        let mut rank_before = Rank::default();
        for group in Self::all(world.recipe.generator()) {
            // One whose stages this world lacks stays beside the one before it, and does not jump away from the hand.
            if let Some(first) = group.first_stage(world, &stages) {
                rank_before = Rank {
                    first_stage: first,
                    lacks_editor: !group.params.iter().any(|param| has_editor(param)),
                    steering: Reverse(group.steering(world, &stages[first])),
                };
            }
            let rank = if group.has_stages() {
                rank_before
            } else {
                Rank { first_stage: usize::MAX, ..Rank::default() }
            };
            ranked.push((rank, group));
        }
        ranked.sort_by_key(|(rank, _)| *rank);
        ranked.into_iter().map(|(_, group)| group).collect()
    }

    /// The stage of `world` that a click on its heading leads to: that of its name, or else the first that most
    /// of its parameters steer.
    pub fn stage(&self, world: &World) -> Option<Span> {
        let stages = world.stages().into_iter().filter(|stage| self.steering(world, stage) > 0);
        stages.rev().max_by_key(|stage| (stage.name == self.heading, self.steering(world, stage)))
    }

    fn has_stages(&self) -> bool {
        !self.is_outer && self.params.iter().any(|param| !param.stages.is_empty() || is_chain(param))
    }

    /// The place among `stages` of the first that it steers.
    fn first_stage(&self, world: &World, stages: &[Span]) -> Option<usize> {
        stages.iter().position(|stage| self.steering(world, stage) > 0)
    }

    /// How many of its parameters steer `stage`.
    fn steering(&self, world: &World, stage: &Span) -> usize {
        self.params.iter().filter(|param| !self.is_outer && steers(param, world, stage.name)).count()
    }
}

fn has_editor(param: &Param) -> bool {
    matches!(param.kind, Kind::Text | Kind::Grid(_)) && !param.is_short
}

fn is_chain(param: &Param) -> bool {
    param.editor == Some(Editor::Stages)
}

fn steers(param: &Param, world: &World, stage: &str) -> bool {
    // A chain's stages come from its text, so it cannot name them. It has all that no other parameter names.
    if is_chain(param) {
        return !world.recipe.generator().own_params().any(|other| other.stages.contains(&stage));
    }
    param.stages.contains(&stage) && recordings::matters_to(param, &world.recording)
}

/// The keys of the parameters whose controls are offered first.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Featured {
    pub keys: Vec<&'static str>,
    /// Whether they are only somewhere to begin, as nothing asks for any.
    pub is_fallback: bool,
}

impl Featured {
    /// Those that are asked for, and the text that has a fault, so that it can always be mended.
    pub fn of(session: &Session, coursework: &Coursework) -> Self {
        let mut featured = Self::asked_for(session, coursework);
        // A script's editor also holds its sliders, and marks its line at any stage.
        if session.has_script() && !featured.keys.contains(&scripts::KEY) {
            featured.keys.push(scripts::KEY);
        }
        let fault = session.failure().and_then(|failure| failure.in_text.as_ref());
        let mut params = session.recipe.iter().flat_map(|recipe| recipe.generator().params());
        let faulty = params.find(|param| fault.is_some_and(|fault| fault.key == param.key));
        if let Some(param) = faulty.filter(|param| !featured.keys.contains(&param.key)) {
            // Without a world, the others are only a guess.
            if session.world.is_none() && featured.is_fallback {
                featured.keys.clear();
            }
            featured.keys.push(param.key);
            featured.is_fallback = false;
        }
        featured
    }

    /// Those that the link names; else those that a lesson's task names; else those of the stage on show.
    /// Unless the link names any, those that the lesson's goal asks about are added.
    fn asked_for(session: &Session, coursework: &Coursework) -> Self {
        let Some(recipe) = &session.recipe else { return Self::default() };
        let params = recipe.generator().params();
        let locks = coursework.locks(recipe);
        let keys_where = |is_wanted: &dyn Fn(&Param) -> bool| -> Vec<&'static str> {
            params.iter().filter(|param| is_wanted(param)).map(|param| param.key).collect()
        };

        let shown = &session.settings.staging.shown;
        let named = keys_where(&|param| shown.iter().any(|key| key == param.key));
        if !named.is_empty() {
            return Self { keys: named, is_fallback: false };
        }

        let task = words(coursework.stop().map_or("", |stop| &stop.task));
        let mut keys = keys_where(&|param| mentions(&task, param.label) && !locks.contains(&param.key));
        let stage = session.world.as_ref().and_then(|world| Some((world, world.stage()?)));
        let is_fallback = keys.is_empty() && stage.is_none();
        if keys.is_empty() {
            keys = match stage {
                Some((world, stage)) => of_stage(world, stage.name, session.timeline.held_stage()),
                None => of_first_groups(recipe.generator(), session.world.as_ref()),
            };
        }
        let goal = coursework.stop().map_or("", |stop| &stop.goal);
        let goal_words =
            Vec::from_iter(goal.split(|letter: char| !letter.is_alphanumeric() && letter != '_'));
        let asked_about = keys_where(&|param| goal_words.contains(&param.key) && !keys.contains(&param.key));
        keys.extend(asked_about);
        keys.retain(|key| !locks.contains(key));
        Self { keys, is_fallback }
    }
}

/// The slider that has taken the `held` stage away stays, so that it can bring it back.
fn of_stage(world: &World, stage: &str, held: Option<&str>) -> Vec<&'static str> {
    let is_wanted =
        |param: &&Param| steers(param, world, stage) || held.is_some_and(|held| steers(param, world, held));
    world.recipe.generator().own_params().filter(is_wanted).map(|param| param.key).collect()
}

/// The groups that begin with the first stage that has any. With no world to go by, the first that is declared.
fn of_first_groups(generator: &'static Generator, world: Option<&World>) -> Vec<&'static str> {
    let mut groups = world.map_or_else(|| Group::all(generator), Group::in_order);
    let stages = world.map(World::stages).unwrap_or_default();
    let start = |group: &Group| group.first_stage(world?, &stages);
    match groups.iter().find_map(start) {
        Some(first) => groups.retain(|group| start(group) == Some(first)),
        None => groups.truncate(1),
    }
    groups.iter().flat_map(|group| &group.params).map(|param| param.key).collect()
}

/// In small letters.
fn words(text: &str) -> Vec<String> {
    let pieces = text.split(|letter: char| !letter.is_alphanumeric());
    pieces.filter(|word| !word.is_empty()).map(str::to_lowercase).collect()
}

/// Whether the words of `label` follow each other in `task`.
fn mentions(task: &[String], label: &str) -> bool {
    if task.is_empty() {
        return false;
    }
    let wanted = words(label);
    task.windows(wanted.len().max(1)).any(|run| run == wanted)
}

/// A complaint about each of `shown` that no generator has. A lecture keeps them from one generator to the next.
pub fn unknown_keys(shown: &[String], recipe: Option<&Recipe>) -> Vec<String> {
    let is_known = |key: &&String| {
        let has_it = |generator: &&Generator| generator.own_params().any(|param| param.key == *key);
        recipe.is_some_and(|recipe| recipe.value(key).is_some())
            || generators::on_the_page().iter().any(has_it)
    };
    let unknown = shown.iter().filter(|key| !is_known(key));
    unknown.map(|key| format!("show: no generator has a parameter “{key}”.")).collect()
}
