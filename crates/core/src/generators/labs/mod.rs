//! The labs that make tile maps.

pub(crate) static ALL: &[&crate::Generator] = &[];
