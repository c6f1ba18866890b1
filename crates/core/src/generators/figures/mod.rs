//! The labs that make something other than a tile map.

pub(crate) static ALL: &[&crate::Generator] = &[];
