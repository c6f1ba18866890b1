//! A world together with its recipe, digest and metrics: what `seedscope gen` prints.

use serde::ser::{Serialize, SerializeMap, Serializer};

use crate::Recipe;
use crate::content::Content;
use crate::params::JsonValue;

const FORMAT: u32 = 1;

/// A world and the recipe that made it. Serialising it gives the document format.
#[derive(Clone, Debug, PartialEq)]
pub struct Document {
    recipe: Recipe,
    content: Content,
    notices: Vec<String>,
}

impl Document {
    pub(crate) fn new(recipe: Recipe, content: Content, notices: Vec<String>) -> Self {
        Self { recipe, content, notices }
    }

    /// The recipe.
    pub fn recipe(&self) -> &Recipe {
        &self.recipe
    }

    /// What was decided in reading the user's text, such as which column to use.
    pub fn notices(&self) -> &[String] {
        &self.notices
    }

    /// The world.
    pub fn content(&self) -> &Content {
        &self.content
    }
}

impl Serialize for Document {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let params = self.recipe.values().map(|(param, value)| (param.key, JsonValue(param, value)));
        let mut map = serializer.serialize_map(None)?;
        map.serialize_entry("format", &FORMAT)?;
        map.serialize_entry("generator", self.recipe.generator().id)?;
        map.serialize_entry("version", &self.recipe.version())?;
        map.serialize_entry("seed", self.recipe.seed().text())?;
        map.serialize_entry("params", &InOrder(params.collect()))?;
        map.serialize_entry("link", &self.recipe.link())?;
        map.serialize_entry("digest", &self.content.digest())?;
        map.serialize_entry("metrics", &InOrder(self.content.metrics()))?;
        if !self.notices.is_empty() {
            map.serialize_entry("notices", &self.notices)?;
        }
        map.serialize_entry("content", &self.content)?;
        map.end()
    }
}

/// Pairs that become a JSON object with its keys in the given order.
struct InOrder<T>(Vec<(&'static str, T)>);

impl<T: Serialize> Serialize for InOrder<T> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_map(self.0.iter().map(|(key, value)| (key, value)))
    }
}
