//! What `check` and `range --levels` share: reading many levels, judging each, and summing them up.

use std::path::PathBuf;

use rayon::prelude::*;
use seedscope_core::content::Content;
use seedscope_core::internal::collections::{Appraisal, Collection, Survey};
use seedscope_core::level::{self, Report};
use seedscope_core::{Generator, Recipe};

use super::{Failure, input, progress};
use crate::app::Levels;
use crate::app::studies::sheet::level_algorithms;
use crate::app::studies::standings::{SEEDS_OF_EACH, faults_in_words, percent};

/// A level that could be read, and what the solver says of it.
pub(super) struct Judged {
    pub world: Content,
    pub report: Report,
    appraisal: Appraisal,
}

impl Judged {
    fn of(recipe: &Recipe) -> Result<Self, String> {
        let world = recipe.generate().map_err(|error| error.to_string())?;
        let map = world.tile_map().ok_or("it is no level")?;
        let report = level::check(map);
        let appraisal = Appraisal::new(map, &report);
        Ok(Self { world, report, appraisal })
    }
}

/// The recipe that each level is put into. It is the page's, so that both give the same figures.
pub(super) fn typed(furnishes: bool) -> Result<Recipe, Failure> {
    Ok(Levels::typed().with("furnish", &furnishes.to_string())?)
}

pub(super) fn gather(paths: &[PathBuf]) -> Result<Collection, Failure> {
    let mut collection = Collection::default();
    input::each_file(paths, |file| collection.add(file))?;
    Ok(collection)
}

/// Hands `take` the name of each level, with what `extract` makes of it or why it is none.
pub(super) fn survey<Extract: Send>(
    collection: &Collection,
    typed: &Recipe,
    extract: impl Fn(Judged) -> Extract + Sync,
    mut take: impl FnMut(&str, Result<Extract, String>) -> Result<(), Failure>,
) -> Result<Survey, Failure> {
    let entries = collection.entries();
    let mut survey = Survey::default();
    progress::for_each(
        entries.iter(),
        (entries.len() as u64, "levels"),
        |entry| {
            let judged = Judged::of(&entry.recipe(typed)?)?;
            Ok((judged.appraisal.clone(), extract(judged)))
        },
        |entry, judged: Result<_, String>| {
            survey.add(judged.as_ref().ok().map(|(appraisal, _)| appraisal));
            take(&entry.name, judged.map(|(_, extract)| extract))
        },
    )?;
    match survey.distinct() {
        0 if entries.is_empty() => Err(Failure::BadInput("there are no levels there".to_owned())),
        0 => Err(Failure::BadInput(format!("not one of the {} could be read as a level", entries.len()))),
        _ => Ok(survey),
    }
}

/// On standard error, so that standard output stays a table.
pub(super) fn print_summary(survey: &Survey) {
    eprintln!("Fair: {} of {} levels ({})", survey.fair, survey.levels, percent(Some(survey.fair_share())));
    eprintln!("Commonest faults: {}", faults_in_words(survey));
    eprintln!("Distinct levels: {}", survey.distinct());
    eprintln!("Difference: {}", percent(survey.difference()));
    eprintln!(
        "  That is the share of places where one of two levels has floor and the other has not, over all pairs."
    );
    eprintln!("  Seedscope's six, at their newest defaults and on {SEEDS_OF_EACH} seeds each:");
    for algorithm in level_algorithms() {
        eprintln!("  {:>6}  {}", percent(survey_of(algorithm).difference()), algorithm.id);
    }
}

fn survey_of(algorithm: &'static Generator) -> Survey {
    let appraise = |seed: u32| Judged::of(&Recipe::newest(algorithm).with_seed(&seed.to_string()).ok()?).ok();
    let levels: Vec<Option<Judged>> = (0..SEEDS_OF_EACH).into_par_iter().map(appraise).collect();
    let mut survey = Survey::default();
    for level in levels {
        survey.add(level.as_ref().map(|level| &level.appraisal));
    }
    survey
}
