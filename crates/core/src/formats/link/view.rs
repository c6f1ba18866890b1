//! The settings in a link that say how a world is shown. None of them changes a world.

use super::fields;
use crate::basics::error::excerpt;
use crate::{Error, Generator, Recipe};

/// The most seeds that a sheet or a chart runs over.
const MOST_SAMPLES: u32 = 10_000;
const LONGEST_VALUE: usize = 4000;
/// Room for the longest lesson in base 64, even if it does not compress.
const LONGEST_PACKED: usize = 280_000;

/// The settings in a link that do not change the world.
#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct View {
    /// Which screen it is.
    pub mode: Mode,
    /// A step of the timeline, counted from 0; `None` is the finished world.
    pub step: Option<usize>,
    /// Whether the way through a finished dungeon or maze is drawn on it.
    pub shows_solution: bool,
    /// Whether each level of a descent comes from another dungeon algorithm.
    pub mix: bool,
    /// Whether the run is the campaign of this seed, which chooses every level itself.
    pub campaign: bool,
    /// The result of a run to beat, and its ghost, as the link has them. The game reads them.
    pub beat: Option<String>,
    /// See [`Self::beat`].
    pub ghost: Option<String>,
    /// What the screens that show several worlds are set to.
    pub study: Study,
    /// How the page is set up round the world.
    pub staging: Staging,
}

/// What the visitor is doing with a world.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Mode {
    /// Tweaking it and watching it being made.
    #[default]
    Workbench,
    /// Playing it.
    Play,
    /// Watching it beside another.
    Compare,
    /// Looking over many seeds.
    Seeds,
    /// Looking over many values of one or two parameters.
    Sweep,
    /// Looking at its seed in each of the six dungeon algorithms.
    Algorithms,
    /// Charting two of its metrics over many seeds.
    Range,
}

/// The settings of the screens that show several worlds.
#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct Study {
    /// The second world of a comparison.
    pub versus: Option<Recipe>,
    /// The parameter or metric that runs from left to right.
    pub across: Option<String>,
    /// The parameter or metric on the upright axis.
    pub down: Option<String>,
    /// How many seeds there are.
    pub samples: Option<u32>,
    /// Further generators on the same chart.
    pub also: Vec<&'static Generator>,
    /// The conditions that the seeds on a sheet must meet, as they were typed.
    #[doc(hidden)]
    pub conditions: Option<String>,
}

/// How the page is set up for an audience. It lasts from one world to the next.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Staging {
    /// The name of the lesson that is being followed.
    pub lesson: Option<String>,
    /// Its stop, counted from 1.
    pub stop: Option<u32>,
    /// Whether the panel explains the algorithm instead of listing its parameters.
    pub explains: bool,
    /// Whether the marks that explain a step are left out.
    pub hides_overlays: bool,
    /// Whether the theme is the light one with large type.
    pub is_light: bool,
    /// Whether the page is cut down for a frame in another page.
    pub is_embedded: bool,
    /// Whether the page is cut down to the world, its timeline and a few controls.
    #[doc(hidden)]
    pub is_lecture: bool,
    /// The keys of the parameters whose controls are offered first.
    #[doc(hidden)]
    pub shown: Vec<String>,
    /// Whether the panel has the generator's code. This goes before `explains`.
    #[doc(hidden)]
    pub shows_code: bool,
    /// A lesson that travels in the link, still packed. It takes the place of a built-in one.
    #[doc(hidden)]
    pub own_lesson: Option<String>,
    /// The answers that a student has handed in, still packed.
    #[doc(hidden)]
    pub answers: Option<String>,
}

impl Staging {
    /// Whether there is a lesson, built in or not.
    pub(crate) fn has_lesson(&self) -> bool {
        self.lesson.is_some() || self.own_lesson.is_some()
    }

    /// Forgets the lesson, its stop and any answers.
    pub(crate) fn leave_lesson(&mut self) {
        self.lesson = None;
        self.stop = None;
        self.own_lesson = None;
        self.answers = None;
    }
}

impl Mode {
    const KEYS: [(&'static str, Self); 7] = [
        ("workbench", Self::Workbench),
        ("play", Self::Play),
        ("compare", Self::Compare),
        ("seeds", Self::Seeds),
        ("sweep", Self::Sweep),
        ("algorithms", Self::Algorithms),
        ("range", Self::Range),
    ];

    /// Its name in links.
    pub fn key(self) -> &'static str {
        Self::KEYS[self as usize].0
    }
}

impl View {
    /// The keys that a view has in a link. No parameter may have one of them.
    pub const KEYS: &'static [&'static str] = &[
        "mode",
        "step",
        "descent",
        "across",
        "down",
        "samples",
        "also",
        "lesson",
        "stop",
        "explain",
        "overlays",
        "theme",
        "embed",
        "beat",
        "ghost",
        "where",
        "lesson.z",
        "answers.z",
        "solution",
        "lecture",
        "show",
        "code",
    ];

    /// The given mode and step.
    pub fn new(mode: Mode, step: Option<usize>) -> Self {
        Self { mode, step, ..Self::default() }
    }

    /// Sets one of [`Self::KEYS`] from its text in a link.
    pub fn set(&mut self, key: &'static str, text: &str) -> Result<(), Error> {
        let field = Field { key, text: text.trim() };
        let study = &mut self.study;
        let staging = &mut self.staging;
        match key {
            "mode" => self.mode = field.one_of(&Mode::KEYS)?,
            "step" => self.step = Some(field.number(0, u32::MAX)? as usize),
            "solution" => self.shows_solution = field.switch()?,
            "descent" => {
                let kinds = [("same", (false, false)), ("mix", (true, false)), ("campaign", (false, true))];
                (self.mix, self.campaign) = field.one_of(&kinds)?;
            }
            "across" => study.across = field.name(),
            "down" => study.down = field.name(),
            "samples" => study.samples = Some(field.number(1, MOST_SAMPLES)?),
            "also" => study.also = field.generators()?,
            "lesson" => staging.lesson = field.name(),
            "stop" => staging.stop = Some(field.number(1, u32::MAX)?),
            "explain" => staging.explains = field.switch()?,
            "overlays" => staging.hides_overlays = !field.switch()?,
            "theme" => staging.is_light = field.one_of(&[("dark", false), ("light", true)])?,
            "embed" => staging.is_embedded = field.switch()?,
            "lecture" => staging.is_lecture = field.switch()?,
            "show" => staging.shown = field.keys()?,
            "code" => staging.shows_code = field.switch()?,
            "beat" => self.beat = Some(field.whole(LONGEST_VALUE)?),
            "ghost" => self.ghost = Some(field.whole(LONGEST_VALUE)?),
            "where" => study.conditions = Some(field.whole(LONGEST_VALUE)?).filter(|text| !text.is_empty()),
            "lesson.z" => staging.own_lesson = Some(field.whole(LONGEST_PACKED)?),
            "answers.z" => staging.answers = Some(field.whole(LONGEST_PACKED)?),
            _ => return Err(Field { key: "a view's key", text: key }.refusal(Self::KEYS.join(", "))),
        }
        Ok(())
    }

    /// Adds the settings that differ from their defaults, all but the second world.
    pub(super) fn append_to(&self, link: &mut String) {
        let study = &self.study;
        let staging = &self.staging;
        let when = |is_set: bool, text: &str| is_set.then(|| text.to_owned());
        let also: Vec<&str> = study.also.iter().map(|generator| generator.id).collect();
        fields::append_list(link, "show", &staging.shown);
        let settings = [
            ("mode", when(self.mode != Mode::Workbench, self.mode.key())),
            ("step", self.step.map(|step| step.to_string())),
            ("solution", when(self.shows_solution, "1")),
            ("descent", when(self.campaign, "campaign").or(when(self.mix, "mix"))),
            ("across", study.across.clone()),
            ("down", study.down.clone()),
            ("samples", study.samples.map(|samples| samples.to_string())),
            ("also", when(!also.is_empty(), &also.join(" "))),
            ("where", study.conditions.clone()),
            ("lesson", staging.lesson.clone()),
            ("stop", staging.stop.map(|stop| stop.to_string())),
            ("explain", when(staging.explains, "1")),
            ("overlays", when(staging.hides_overlays, "0")),
            ("theme", when(staging.is_light, "light")),
            ("embed", when(staging.is_embedded, "1")),
            ("lecture", when(staging.is_lecture, "1")),
            ("code", when(staging.shows_code, "1")),
            // Last, so that a link that is cut short loses nothing else.
            ("lesson.z", staging.own_lesson.clone()),
            ("answers.z", staging.answers.clone()),
            ("beat", self.beat.clone()),
            ("ghost", self.ghost.clone()),
        ];
        for (key, text) in settings {
            if let Some(text) = text {
                fields::append(link, key, &text);
            }
        }
    }
}

/// A view's key and the text that a link gives it.
struct Field<'a> {
    key: &'static str,
    text: &'a str,
}

impl Field<'_> {
    fn refusal(&self, expected: String) -> Error {
        Error::BadValue { key: self.key, given: excerpt(self.text), expected }
    }

    fn one_of<T: Copy>(&self, choices: &[(&str, T)]) -> Result<T, Error> {
        let chosen = choices.iter().find(|(name, _)| *name == self.text).map(|(_, value)| *value);
        let names = || choices.iter().map(|(name, _)| *name).collect::<Vec<_>>().join(", ");
        chosen.ok_or_else(|| self.refusal(format!("one of {}", names())))
    }

    fn switch(&self) -> Result<bool, Error> {
        self.one_of(&[("1", true), ("0", false), ("true", true), ("false", false)])
    }

    fn number(&self, least: u32, most: u32) -> Result<u32, Error> {
        let upper = if most < u32::MAX { format!(" to {most}") } else { String::new() };
        let number = self.text.parse().ok().filter(|number| (least..=most).contains(number));
        number.ok_or_else(|| self.refusal(format!("a whole number from {least}{upper}")))
    }

    fn whole(&self, limit: usize) -> Result<String, Error> {
        if self.text.len() > limit {
            return Err(Error::TooLong { what: self.key, limit });
        }
        Ok(self.text.to_owned())
    }

    /// Only the page knows which names there are, so it is the page that refuses a wrong one.
    fn name(&self) -> Option<String> {
        (!self.text.is_empty()).then(|| excerpt(self.text))
    }

    /// A link may lead on to other generators, so it is the page that refuses a key that none of them has.
    fn keys(&self) -> Result<Vec<String>, Error> {
        let mut keys = Vec::new();
        for key in self.whole(LONGEST_VALUE)?.split(|letter: char| letter == ',' || letter.is_whitespace()) {
            if !key.is_empty() && !keys.iter().any(|listed| listed == key) {
                keys.push(key.to_owned());
            }
        }
        Ok(keys)
    }

    fn generators(&self) -> Result<Vec<&'static Generator>, Error> {
        let mut listed = Vec::new();
        for id in self.text.split([' ', ',']).filter(|id| !id.is_empty()) {
            let generator = Generator::find(id)?;
            if !listed.contains(&generator) {
                listed.push(generator);
            }
        }
        Ok(listed)
    }
}
