//! The scenes of the labs that make something other than a tile map.

use seedscope_core::content::Content;

use super::Picture;

pub fn picture(_content: &Content) -> Box<dyn Picture> {
    unreachable!("every kind of content has a scene")
}
