//! A recipe names a world: a generator, a seed and a value for each parameter.

use crate::content::Content;
use crate::error::{excerpt, nearest};
use crate::params::{FromValue, Kind, Param, Range, Value};
use crate::trace::{Recording, Trace};
use crate::{Document, Error, Generator, Link, Notice, Preset, Seed, Streams, View};

/// All that is needed to make one world again.
#[derive(Clone, Debug)]
pub struct Recipe {
    generator: &'static Generator,
    seed: Seed,
    values: Vec<(&'static Param, Value)>,
}

impl Recipe {
    /// The default world of the generator called `id`.
    pub fn new(id: &str) -> Result<Self, Error> {
        Generator::find(id).map(Self::of)
    }

    /// The default world of `generator`.
    pub fn of(generator: &'static Generator) -> Self {
        let values = generator.params().into_iter().map(|param| (param, param.default.clone()));
        Self { generator, seed: Seed::default(), values: values.collect() }
    }

    /// Reads a link and refuses it if anything in it is wrong. [`Link::read`] is the lenient way.
    pub fn from_link(text: &str) -> Result<Self, Error> {
        Link::read_strictly(text).map(|(recipe, _)| recipe)
    }

    /// This recipe as text: a URL fragment with the parameters that differ from their defaults.
    pub fn link(&self) -> String {
        Link::write(self, &View::default())
    }

    /// The generator that makes this world.
    pub fn generator(&self) -> &'static Generator {
        self.generator
    }

    /// The seed that it grows from.
    pub fn seed(&self) -> &Seed {
        &self.seed
    }

    /// Every parameter with its value.
    pub fn values(&self) -> impl Iterator<Item = (&'static Param, &Value)> {
        self.values.iter().map(|(param, value)| (*param, value))
    }

    /// The value of the parameter called `key`, if there is one.
    pub fn value(&self, key: &str) -> Option<&Value> {
        self.values().find(|(param, _)| param.key == key).map(|(_, value)| value)
    }

    /// The same recipe with another seed.
    pub fn with_seed(mut self, text: &str) -> Result<Self, Error> {
        self.seed = Seed::new(text)?;
        Ok(self)
    }

    /// The same recipe with one parameter set from text.
    pub fn with(mut self, key: &str, text: &str) -> Result<Self, Error> {
        let (param, value) = self.slot(key)?;
        *value = param.parse(text).map_err(|refusal| refusal.error)?;
        Ok(self)
    }

    /// The same seed and parent world, with the generator's own parameters at their defaults.
    pub fn with_defaults(mut self) -> Self {
        let inherited = self.generator.parent.map_or(0, |parent| parent.params().len());
        for (param, value) in &mut self.values[inherited..] {
            // Which star or planet this is says where we are; it is no setting.
            if !matches!(param.key, "star" | "orbit") {
                *value = param.default.clone();
            }
        }
        self
    }

    /// Like [`Self::with_defaults`], and then with the values of `preset`.
    pub fn with_preset(self, preset: &Preset) -> Result<Self, Error> {
        preset.pairs().try_fold(self.with_defaults(), |recipe, (key, text)| recipe.with(key, text))
    }

    /// The same seed in another generator, with the values of the worlds that both lie in or are:
    /// a planet and its galaxy share `arms`, but two dungeons share nothing.
    pub fn for_generator(&self, generator: &'static Generator) -> Self {
        let lineage = |start| std::iter::successors(Some(start), |child: &&Generator| child.parent);
        let shared = lineage(generator).find(|outer| lineage(self.generator).any(|own| own == *outer));
        let shared = shared.map_or(0, |outer| outer.params().len());
        let mut recipe = Self { seed: self.seed.clone(), ..Self::of(generator) };
        recipe.values[..shared].clone_from_slice(&self.values[..shared]);
        recipe
    }

    /// Sets a parameter to the value that is nearest to `text`, and says so if that is not `text`.
    pub fn set_nearest(&mut self, key: &str, text: &str) -> Option<Notice> {
        let (param, value) = match self.slot(key) {
            Ok(slot) => slot,
            Err(error) => return Some(Notice::ignored(error)),
        };
        match param.parse(text) {
            Ok(parsed) => {
                *value = parsed;
                None
            }
            Err(refusal) => Some(match refusal.nearest {
                Some(nearest) => {
                    *value = nearest;
                    Notice::clamped(refusal.error, &param.format(value))
                }
                None => Notice::ignored(refusal.error),
            }),
        }
    }

    /// The range of a number here, where other parameters may have narrowed it.
    pub fn range(&self, param: &Param) -> Option<Range> {
        let Kind::Number(range) = param.kind else { return None };
        let ceiling = param.ceiling.filter(|_| self.value(param.key).is_some());
        Some(Range { max: ceiling.map_or(range.max, |ceiling| ceiling(self)), ..range })
    }

    /// Lowers each value that other parameters rule out, such as orbit 7 of a star with 3 planets.
    pub fn settle(&mut self) -> Vec<Notice> {
        let mut notices = Vec::new();
        for index in 0..self.values.len() {
            let (param, value) = &self.values[index];
            if let (Value::Number(_), Some(range)) = (value, self.range(param))
                && let Err(refusal) = param.parse_number(&param.format(value), range)
            {
                let highest = Value::Number(range.max);
                notices.push(Notice::clamped(refusal.error, &param.format(&highest)));
                self.values[index].1 = highest;
            }
        }
        notices
    }

    /// Makes the world.
    pub fn generate(&self) -> Result<Content, Error> {
        self.run(&mut Trace::idle())
    }

    /// Makes the world and lists the steps that it took. With a `focus`, the recording also holds
    /// the pictures of that step and of some around it.
    pub fn record(&self, focus: Option<usize>) -> Result<(Content, Recording), Error> {
        let mut trace = Trace::recording(focus);
        let content = self.run(&mut trace)?;
        Ok((content, trace.finish()))
    }

    /// Makes the world and wraps it with its recipe, digest and metrics.
    pub fn document(&self) -> Result<Document, Error> {
        Ok(Document::new(self.clone(), self.generate()?))
    }

    pub(crate) fn run(&self, trace: &mut Trace) -> Result<Content, Error> {
        let has_ceilings = self.values.iter().any(|(param, _)| param.ceiling.is_some());
        if has_ceilings && let Some(notice) = self.clone().settle().into_iter().next() {
            return Err(notice.error);
        }
        (self.generator.run)(self, trace)
    }

    pub(crate) fn streams(&self) -> Streams {
        self.seed.streams()
    }

    pub(crate) fn read<T: FromValue>(&self, key: &str) -> T {
        self.values()
            .find(|(param, _)| param.key == key)
            .and_then(|(param, value)| T::from_value(value, param.kind))
            .expect("a generator reads only the settings that it lists, with the declared types")
    }

    pub(crate) fn slot(&mut self, key: &str) -> Result<(&'static Param, &mut Value), Error> {
        let Some(index) = self.values.iter().position(|(param, _)| param.key == key) else {
            return Err(Error::UnknownKey {
                generator: self.generator.id,
                key: excerpt(key),
                nearest: nearest(key, self.values().map(|(param, _)| param.key).chain(["seed"])),
            });
        };
        let (param, value) = &mut self.values[index];
        Ok((param, value))
    }
}

impl PartialEq for Recipe {
    fn eq(&self, other: &Self) -> bool {
        self.generator == other.generator
            && self.seed == other.seed
            && self.values.iter().zip(&other.values).all(|(own, other)| own.1 == other.1)
    }
}
