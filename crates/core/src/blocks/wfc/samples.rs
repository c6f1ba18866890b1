//! The samples that are all wall and floor, which a level can be made from.

pub(crate) const ROOMS: &str = include_str!("../../../assets/samples/rooms.txt");
pub(crate) const CAVES: &str = include_str!("../../../assets/samples/caves.txt");
pub(crate) const HALLS: &str = include_str!("../../../assets/samples/halls.txt");
