//! Where a bench is kept. Each generator has one, and one more at each stop of a lesson and as side B.

use seedscope_core::Generator;
use seedscope_core::internal::generators;
use seedscope_play::internal::stored::Bench;

use crate::app::shared::Saves;

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Place {
    /// A lesson's fingerprint, and the index of its stop.
    pub stop: Option<(String, usize)>,
    pub is_second_side: bool,
    /// Nothing is stored of a hand-in, or of a page inside another.
    pub is_passing: bool,
}

impl Place {
    pub(super) const LESSON_PREFIX: &str = "seedscope.bench.lesson-";

    /// The keys of all the benches of a lesson begin so.
    pub fn prefix_in_lesson(fingerprint: &str) -> String {
        format!("{}{fingerprint}-", Self::LESSON_PREFIX)
    }

    pub(super) fn key(&self, generator: &Generator) -> String {
        let prefix = match &self.stop {
            Some((fingerprint, index)) => format!("{}{}-", Self::prefix_in_lesson(fingerprint), index + 1),
            None => Bench::PREFIX.to_owned(),
        };
        let side = if self.is_second_side { "b-" } else { "" };
        // In a key, a full stop marks a copy.
        format!("{prefix}{side}{}", generator.id.replace('.', "-"))
    }

    /// What is stored here for `generator`. One that is damaged is refused when it is opened.
    pub fn bench(&self, saves: &Saves, generator: &Generator) -> Option<Bench> {
        let text = saves.read(&self.key(generator)).filter(|_| !self.is_passing)?;
        Bench::read(&text).ok().filter(|bench| bench.recipe.generator() == generator)
    }

    /// The same for every generator, without the history. Side B has side A's where it has none of its own.
    pub(super) fn benches(&self, saves: &Saves) -> Vec<Bench> {
        let first_side = Self { is_second_side: false, ..self.clone() };
        let of_first_side =
            |generator| self.is_second_side.then(|| first_side.bench(saves, generator)).flatten();
        let benches = generators::on_the_page()
            .into_iter()
            .filter_map(|generator| self.bench(saves, generator).or_else(|| of_first_side(generator)));
        benches.map(|bench| bench.without_history()).collect()
    }
}
