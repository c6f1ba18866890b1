//! Declarations and values as JSON, for `seedscope list --json` and for documents.

use std::collections::BTreeMap;

use serde::ser::{Serialize, SerializeMap, Serializer};

use super::{Kind, Param, Value, version};

/// A value in the JSON type that suits its parameter.
pub(crate) struct JsonValue<'a>(pub &'a Param, pub &'a Value);

impl Serialize for JsonValue<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        match (self.1, self.0.kind) {
            (Value::Number(steps), Kind::Number(range)) if range.places > 0 => {
                serializer.serialize_f64(range.number(*steps))
            }
            (Value::Number(number), _) => serializer.serialize_i32(*number),
            (Value::Switch(on), _) => serializer.serialize_bool(*on),
            (value, _) => serializer.serialize_str(&self.0.format(value)),
        }
    }
}

impl Kind {
    /// One of `integer`, `decimal`, `switch`, `choice`, `text` and `grid`.
    pub fn name(self) -> &'static str {
        match self {
            Self::Number(range) if range.places == 0 => "integer",
            Self::Number(_) => "decimal",
            Self::Switch => "switch",
            Self::Choice(_) => "choice",
            Self::Text => "text",
            Self::Grid(_) => "grid",
        }
    }
}

impl Serialize for Param {
    /// Every kind has the same fields, with `null` for those that do not apply to it.
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let mut map = serializer.serialize_map(None)?;
        map.serialize_entry("key", self.key)?;
        map.serialize_entry("kind", self.kind.name())?;
        map.serialize_entry("default", &JsonValue(self, &self.default))?;
        let defaults =
            Vec::from_iter((version::FIRST..=version::NEWEST).map(|number| self.default_in(number)));
        let by_version = (version::FIRST..)
            .zip(&defaults)
            .map(|(number, value)| (number.to_string(), JsonValue(self, value)));
        map.serialize_entry("defaults", &BTreeMap::from_iter(by_version))?;
        let limits = match self.kind {
            Kind::Number(range) => [range.min, range.max, 1].map(|steps| Some(Value::Number(steps))),
            _ => [None, None, None],
        };
        for (name, limit) in ["min", "max", "step"].into_iter().zip(&limits) {
            map.serialize_entry(name, &limit.as_ref().map(|value| JsonValue(self, value)))?;
        }
        let choices: Option<Vec<&str>> = match self.kind {
            Kind::Choice(all) => Some(all.iter().map(|choice| choice.key).collect()),
            _ => None,
        };
        map.serialize_entry("choices", &choices)?;
        map.serialize_entry("label", self.label)?;
        map.serialize_entry("unit", self.unit)?;
        map.serialize_entry("group", self.group)?;
        map.serialize_entry("help", self.help)?;
        map.end()
    }
}
