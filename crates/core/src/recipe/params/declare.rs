//! The macro and the builders with which generators declare their parameters.

use std::borrow::Cow;

use super::{Choice, Idleness, Kind, LATER_VERSIONS, Param, Range, Reach, Value};
use crate::Recipe;
use crate::basics::choice::FromKey;

/// Declares parameters and the struct that holds their values. A field's name is its key.
///
/// ```text
/// params! {
///     struct Settings {
///         "Automaton" at ["Caves", "Smoothing"] {
///             birth: i32 = Param::integer("Birth limit", 0, 8, 5).help("…"),
///             fill: i32 = Param::integer("Rock", 0, 100, 49).at(&["Scatter"]).help("…"),
///         }
///         "Map" at [] {
///             width: i32 = Param::integer("Width", 16, 512, 64).unit("tiles").help("…"),
///         }
///     }
/// }
/// ```
///
/// gives `Settings::PARAMS` for the registry and `Settings::read(recipe)` for the generator.
/// After a heading come the stages that its parameters steer, unless one names its own.
/// `[]` is for those that frame the whole world, as its size does.
macro_rules! params {
    ($(#[$meta:meta])* $visibility:vis struct $name:ident {
        $($group:literal at $stages:tt { $($field:ident: $type:ty = $param:expr,)+ })+
    }) => {
        $(#[$meta])*
        $visibility struct $name {
            $($($visibility $field: $type,)+)+
        }

        impl $name {
            $visibility const PARAMS: &'static [$crate::params::Param] =
                &[$($($param.named(stringify!($field), $group, &$stages),)+)+];

            $visibility fn read(recipe: &$crate::Recipe) -> Self {
                Self { $($($field: recipe.read(stringify!($field)),)+)+ }
            }
        }
    };
}

pub(crate) use params;

/// A way to change a text other than typing it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Editor {
    /// A grid to paint, or a picture to drop.
    Sample,
    /// A card for each line.
    Stages,
    /// An editor for JavaScript, with the sliders that the code declares.
    Script,
}

impl Param {
    pub(crate) const fn new(label: &'static str, kind: Kind, default: Value) -> Self {
        Self {
            key: "",
            label,
            unit: "",
            help: "",
            group: "",
            stages: &[],
            kind,
            default,
            is_location: false,
            editor: None,
            is_short: false,
            later_defaults: [None; LATER_VERSIONS],
            replaced: &[],
            ceiling: None,
            condition: None,
            idleness: None,
            reach: None,
        }
    }

    pub(crate) const fn integer(label: &'static str, min: i32, max: i32, default: i32) -> Self {
        Self::new(label, Kind::Number(Range { min, max, places: 0 }), Value::Number(default))
    }

    /// A number in steps of 0.01.
    pub(crate) const fn decimal(label: &'static str, min: f64, max: f64, default: f64) -> Self {
        const fn steps(number: f64) -> i32 {
            (number * 100.0).round() as i32
        }
        let range = Range { min: steps(min), max: steps(max), places: 2 };
        Self::new(label, Kind::Number(range), Value::Number(steps(default)))
    }

    pub(crate) const fn switch(label: &'static str, default: bool) -> Self {
        Self::new(label, Kind::Switch, Value::Switch(default))
    }

    pub(crate) const fn choice(label: &'static str, all: &'static [Choice], default: &'static str) -> Self {
        Self::new(label, Kind::Choice(all), Value::Text(Cow::Borrowed(default)))
    }

    pub(crate) const fn text(label: &'static str, default: &'static str) -> Self {
        Self::new(label, Kind::Text, Value::Text(Cow::Borrowed(default)))
    }

    /// A grid of `symbols`, empty by default.
    pub(crate) const fn grid(label: &'static str, symbols: &'static str) -> Self {
        Self::new(label, Kind::Grid(symbols), Value::Text(Cow::Borrowed("")))
    }

    /// Makes `auto` the default. The field that reads it is an `Option`.
    pub(crate) const fn auto(mut self) -> Self {
        // A constant function may not drop a value, and this one owns no memory.
        std::mem::forget(std::mem::replace(&mut self.default, Value::Auto));
        self
    }

    /// Gives it another default from `version` on, written as in a link.
    pub(crate) const fn in_version(mut self, version: usize, default: &'static str) -> Self {
        self.later_defaults[version - 2] = Some(default);
        self
    }

    /// Says that it matters only in worlds for which the generator reports `key` as `value`, or as
    /// anything if `value` is empty.
    pub(crate) const fn only_with(mut self, key: &'static str, value: &'static str) -> Self {
        self.condition = Some((key, value));
        self
    }

    pub(crate) const fn location(mut self) -> Self {
        self.is_location = true;
        self
    }

    pub(crate) const fn edited_as(mut self, editor: Editor) -> Self {
        self.editor = Some(editor);
        self
    }

    pub(crate) const fn unit(mut self, unit: &'static str) -> Self {
        self.unit = unit;
        self
    }

    pub(crate) const fn short(mut self) -> Self {
        self.is_short = true;
        self
    }

    pub(crate) const fn help(mut self, help: &'static str) -> Self {
        self.help = help;
        self
    }

    /// Says that it can take the place of the parameters with these keys, so that a lock on one locks it too.
    pub(crate) const fn replaces(mut self, keys: &'static [&'static str]) -> Self {
        self.replaced = keys;
        self
    }

    /// Lowers the maximum to what `ceiling` says. It may rely only on parameters declared earlier.
    pub(crate) const fn at_most(mut self, ceiling: fn(&Recipe) -> i32) -> Self {
        self.ceiling = Some(ceiling);
        self
    }

    /// Names the stages that it steers, in place of its heading's.
    pub(crate) const fn at(mut self, stages: &'static [&'static str]) -> Self {
        self.stages = stages;
        self
    }

    /// `why` gives a sentence wherever other values leave it without effect, whatever the seed.
    pub(crate) const fn idle_when(mut self, why: Idleness) -> Self {
        self.idleness = Some(why);
        self
    }

    /// Stops its slider where the world would be refused. A typed value may go further, and is told why not.
    pub(crate) const fn within(mut self, reach: Reach) -> Self {
        self.reach = Some(reach);
        self
    }

    pub(crate) const fn named(
        mut self,
        field: &'static str,
        group: &'static str,
        stages: &'static [&'static str],
    ) -> Self {
        self.key = field;
        self.group = group;
        if self.stages.is_empty() {
            self.stages = stages;
        }
        self
    }
}

/// A type that a settings field can have.
pub(crate) trait FromValue: Sized {
    /// `None` if the field's type does not fit the declaration.
    fn from_value(value: &Value, kind: Kind) -> Option<Self>;
}

impl FromValue for i32 {
    fn from_value(value: &Value, _: Kind) -> Option<Self> {
        if let Value::Number(number) = value { Some(*number) } else { None }
    }
}

impl FromValue for f64 {
    fn from_value(value: &Value, kind: Kind) -> Option<Self> {
        match (value, kind) {
            (Value::Number(steps), Kind::Number(range)) => Some(range.number(*steps)),
            _ => None,
        }
    }
}

impl FromValue for bool {
    fn from_value(value: &Value, _: Kind) -> Option<Self> {
        if let Value::Switch(on) = value { Some(*on) } else { None }
    }
}

impl FromValue for String {
    fn from_value(value: &Value, _: Kind) -> Option<Self> {
        if let Value::Text(text) = value { Some(text.to_string()) } else { None }
    }
}

impl<T: FromKey> FromValue for T {
    fn from_value(value: &Value, _: Kind) -> Option<Self> {
        if let Value::Text(key) = value { T::from_key(key) } else { None }
    }
}

impl<T: FromValue> FromValue for Option<T> {
    fn from_value(value: &Value, kind: Kind) -> Option<Self> {
        if *value == Value::Auto { Some(None) } else { T::from_value(value, kind).map(Some) }
    }
}
