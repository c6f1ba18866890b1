//! Regions, the graph that joins them and the quests that cross it.

use std::ops::{Index, IndexMut};

use serde::{Serialize, Serializer};

use super::{HeightField, Properties, Quest, TileMap};
use crate::{Grid, Point};

/// A graph of regions with quests on it. `map[id]` is the region with that id, and panics if there
/// is none; every id in the map's own edges, quests and chunks has one.
#[derive(Clone, Debug, Default, PartialEq, Serialize)]
#[cfg_attr(feature = "wire", derive(borsh::BorshSerialize, borsh::BorshDeserialize))]
#[non_exhaustive]
pub struct QuestMap {
    /// In the order of their ids.
    pub regions: Vec<Region>,
    /// The ids of neighbouring regions, the lower first, in order.
    pub edges: Vec<[u32; 2]>,
    /// In the order in which they were handed out.
    pub quests: Vec<Quest>,
    /// The width and height of the space that the regions lie in.
    pub size: [i32; 2],
    /// Which region each part of the map belongs to. A bare graph has none.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub chunks: Option<Chunks>,
    /// The landscape under the regions, if they were made from one.
    #[serde(flatten)]
    pub ground: Option<Ground>,
}

/// A place in which things can be done.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wire", derive(borsh::BorshSerialize, borsh::BorshDeserialize))]
#[non_exhaustive]
pub struct Region {
    /// Its position in the list of regions, unless a pasted graph numbered it otherwise.
    pub id: u32,
    /// What stories call it.
    pub name: String,
    /// How far right its middle is.
    pub x: f32,
    /// How far down its middle is.
    pub y: f32,
    /// How many chunks it covers.
    pub chunks: u32,
    /// What a player finds there. Completing an objective takes from this copy (the paper's P1).
    pub properties: Properties,
    /// What no quest has claimed. Assigning an objective takes from this copy (the paper's P0).
    pub unassigned: Properties,
}

/// A map cut into squares.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wire", derive(borsh::BorshSerialize, borsh::BorshDeserialize))]
#[non_exhaustive]
pub struct Chunks {
    /// The side of each square.
    pub size: i32,
    /// A region's id, [`Chunks::UNCLAIMED`] or [`Chunks::UNUSABLE`].
    #[serde(serialize_with = "as_rows")]
    pub cells: Grid<i32>,
}

impl Chunks {
    /// Usable, but in no region.
    pub const UNCLAIMED: i32 = -1;
    /// Under water, too steep or solid.
    pub const UNUSABLE: i32 = -2;

    /// The id of the region that holds a cell of the map.
    pub fn owner(&self, cell: Point) -> Option<u32> {
        let chunk = Point::new(cell.x.div_euclid(self.size), cell.y.div_euclid(self.size));
        u32::try_from(self.cells.get(chunk)?).ok()
    }
}

fn as_rows<S: Serializer>(grid: &Grid<i32>, serializer: S) -> Result<S::Ok, S::Error> {
    serializer.collect_seq(grid.rows())
}

/// What regions can be made from.
#[derive(Clone, Debug, PartialEq)]
#[cfg_attr(feature = "wire", derive(borsh::BorshSerialize, borsh::BorshDeserialize))]
#[non_exhaustive]
pub enum Ground {
    /// Open country.
    Island {
        /// Its hills and its sea.
        field: HeightField,
        /// The cells on which a tree stands, row by row.
        trees: Vec<Point>,
    },
    /// A dungeon, a cave or a planet.
    Map(Box<TileMap>),
}

/// By hand, since serde would copy every height before it flattened an island into its map.
impl Serialize for Ground {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        #[derive(Serialize)]
        struct Island<'a> {
            field: &'a HeightField,
            trees: &'a [Point],
        }
        match self {
            Self::Island { field, trees } => serializer.collect_map([("island", Island { field, trees })]),
            Self::Map(map) => serializer.collect_map([("map", map)]),
        }
    }
}

impl Region {
    pub(crate) fn new(id: u32, [x, y]: [f32; 2], chunks: u32) -> Self {
        let nothing = Properties::default();
        Self { id, name: String::new(), x, y, chunks, properties: nothing, unassigned: nothing }
    }
}

impl QuestMap {
    /// Where in [`Self::regions`] the region with this id is.
    pub fn position(&self, id: u32) -> Option<usize> {
        match self.regions.get(id as usize) {
            Some(region) if region.id == id => Some(id as usize),
            _ => self.regions.binary_search_by_key(&id, |region| region.id).ok(),
        }
    }

    /// The edges, as positions in [`Self::regions`].
    pub(crate) fn links(&self) -> impl Iterator<Item = [usize; 2]> {
        self.edges.iter().filter_map(|[a, b]| Some([self.position(*a)?, self.position(*b)?]))
    }

    pub(crate) fn bytes(&self) -> usize {
        /// Rough figures, for a cell of the ground and for a region on a quest's path.
        const BYTES_OF_A_CELL: usize = 6;
        const BYTES_OF_A_STEP: usize = 20;
        let area = self.chunks.as_ref().map_or(0, |_| self.size[0] as usize * self.size[1] as usize);
        let steps: usize = self.quests.iter().map(|quest| quest.path.len()).sum();
        let graph = 2 * size_of_val(&self.regions[..]) + size_of_val(&self.edges[..]);
        BYTES_OF_A_CELL * area + graph + BYTES_OF_A_STEP * steps
    }
}

impl Index<u32> for QuestMap {
    type Output = Region;
    fn index(&self, id: u32) -> &Region {
        &self.regions[self.position(id).expect("a map mentions only its own regions")]
    }
}

impl IndexMut<u32> for QuestMap {
    fn index_mut(&mut self, id: u32) -> &mut Region {
        let position = self.position(id).expect("a map mentions only its own regions");
        &mut self.regions[position]
    }
}
