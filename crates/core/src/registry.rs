//! The list of generators. A generator that stands here gets a panel, a link, a timeline, the
//! command line and the tests that run over all of them.

use serde::ser::{Serialize, SerializeMap, Serializer};

use crate::content::Content;
use crate::error::{excerpt, nearest};
use crate::generators::{dungeon, labs, space};
use crate::params::Param;
use crate::trace::Trace;
use crate::{Error, Recipe};

static GENERATORS: &[&Generator] = &[
    &space::galaxy::GENERATOR,
    &space::system::GENERATOR,
    &space::planet::GENERATOR,
    &dungeon::bsp::GENERATOR,
    &dungeon::cellular::GENERATOR,
    &dungeon::agents::GENERATOR,
    &dungeon::cyclic::GENERATOR,
    &dungeon::grammar::GENERATOR,
    &dungeon::tinykeep::GENERATOR,
    &dungeon::hybrid::GENERATOR,
    &dungeon::evolved::GENERATOR,
    &dungeon::custom::GENERATOR,
    &labs::cave::GENERATOR,
    &labs::zones::GENERATOR,
    &labs::worms::GENERATOR,
    &labs::terrain::GENERATOR,
    &labs::quests::GENERATOR,
    &labs::tree::GENERATOR,
    &labs::names::GENERATOR,
    &labs::elements::GENERATOR,
];

/// Every generator, in the order in which the page shows them.
pub fn generators() -> &'static [&'static Generator] {
    GENERATORS
}

/// An algorithm and all that is declared about it.
#[derive(Debug)]
pub struct Generator {
    /// Its name in links and on the command line.
    pub id: &'static str,
    /// Its name on the page.
    pub title: &'static str,
    /// What it does, in a sentence.
    pub summary: &'static str,
    /// The game or shelf that it belongs to.
    pub family: Family,
    /// The generator of the world around this one, whose parameters it also takes.
    pub parent: Option<&'static Generator>,
    /// Settings worth trying.
    pub presets: &'static [Preset],
    /// The `PARAMS` of each settings struct that it reads, apart from its parent's.
    pub(crate) settings: &'static [&'static [Param]],
    pub(crate) run: fn(&Recipe, &mut Trace) -> Result<Content, Error>,
}

/// A group of generators.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Family {
    /// The galaxy game.
    Astroarchaeology,
    /// The dungeon crawler.
    Fluky,
    /// Algorithms on their own.
    Labs,
}

impl Family {
    /// Its name on the page.
    pub fn title(self) -> &'static str {
        match self {
            Self::Astroarchaeology => "Astroarchaeology",
            Self::Fluky => "Fluky",
            Self::Labs => "Labs",
        }
    }
}

/// A named set of values. Whatever it does not mention has its default.
#[derive(Clone, Copy, Debug)]
pub struct Preset {
    /// Its name on the page.
    pub name: &'static str,
    /// Written as in a link: `fill=40&birth=5`.
    pub(crate) values: &'static str,
}

impl Preset {
    pub(crate) fn pairs(&self) -> impl Iterator<Item = (&'static str, &'static str)> {
        self.values.split('&').filter_map(|pair| pair.split_once('='))
    }
}

impl Generator {
    pub(crate) fn find(id: &str) -> Result<&'static Self, Error> {
        let found = GENERATORS.iter().find(|generator| generator.id == id);
        found.copied().ok_or_else(|| Error::UnknownGenerator {
            id: excerpt(id),
            nearest: nearest(id, GENERATORS.iter().map(|generator| generator.id)),
        })
    }

    /// Every parameter that it takes, its parent's first.
    pub fn params(&self) -> Vec<&'static Param> {
        let mut params = self.parent.map(Self::params).unwrap_or_default();
        params.extend(self.own_params());
        params
    }

    /// The parameters that do not come from its parent.
    pub fn own_params(&self) -> impl Iterator<Item = &'static Param> + use<> {
        self.settings.iter().copied().flatten()
    }
}

impl PartialEq for Generator {
    fn eq(&self, other: &Self) -> bool {
        self.id == other.id
    }
}

impl Serialize for Generator {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let presets: Vec<ListedPreset> = (self.presets.iter())
            .map(|preset| ListedPreset { name: preset.name, params: preset.pairs().collect() })
            .collect();
        let mut map = serializer.serialize_map(None)?;
        map.serialize_entry("id", self.id)?;
        map.serialize_entry("title", self.title)?;
        map.serialize_entry("summary", self.summary)?;
        map.serialize_entry("params", &self.params())?;
        map.serialize_entry("presets", &presets)?;
        map.end()
    }
}

#[derive(serde::Serialize)]
struct ListedPreset {
    name: &'static str,
    params: std::collections::BTreeMap<&'static str, &'static str>,
}
