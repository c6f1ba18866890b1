//! A level as the solver sees it: a graph of doors and of the zones of floor between them.

use crate::blocks::bits::BitGrid;
use crate::blocks::flood::Regions;
use crate::content::{Setting, Thing, Tile, TileMap};
use crate::{Grid, Point};

/// A door, or a zone: floor that can be walked without passing a door.
#[derive(Clone, Default)]
pub(crate) struct Node {
    pub door: Option<Point>,
    pub keys: i32,
    pub tiles: u32,
    pub neighbours: Vec<usize>,
}

impl Node {
    /// The keys that it takes to enter.
    pub fn price(&self) -> i32 {
        if self.door.is_some() { 1 } else { 0 }
    }
}

pub(crate) struct Zones {
    /// The node that each tile belongs to.
    pub labels: Grid<u32>,
    pub nodes: Vec<Node>,
    pub start: usize,
    /// To finish, the player must get to one zone of each list: the goal's, and a goal key's if it is locked.
    pub needs: Vec<Vec<usize>>,
}

impl Zones {
    /// The node of all solid tiles. It has no neighbours.
    pub const ROCK: usize = 0;

    pub fn of(map: &TileMap) -> Self {
        Self::with_doors(map, &places(map, Thing::Door))
    }

    /// The graph that `map` would have if its doors were at `doors`.
    pub fn with_doors(map: &TileMap, doors: &[Point]) -> Self {
        let mut open = floor_of(map);
        for door in doors {
            open.set(*door, false);
        }
        let regions = Regions::of(&open);
        let mut nodes = vec![Node::default()];
        nodes.extend(regions.sizes().iter().map(|tiles| Node { tiles: *tiles, ..Node::default() }));
        let mut zones = Self { labels: regions.labels, nodes, start: Self::ROCK, needs: Vec::new() };
        for door in doors {
            zones.add_door(*door);
        }

        for key in places(map, Thing::Key) {
            let zone = zones.at(key);
            zones.nodes[zone].keys += 1;
        }
        zones.start = map.start().map_or(Self::ROCK, |start| zones.at(start));
        let holding = |thing| places(map, thing).into_iter().map(|tile| zones.at(tile)).collect::<Vec<_>>();
        zones.needs = match holding(Thing::Goal { locked: true }) {
            locked if locked.is_empty() => vec![holding(Thing::Goal { locked: false })],
            locked => vec![locked, holding(Thing::GoalKey)],
        };
        zones
    }

    fn add_door(&mut self, tile: Point) {
        let door = self.nodes.len();
        self.labels[tile] = door as u32;
        self.nodes.push(Node { door: Some(tile), tiles: 1, ..Node::default() });
        for side in tile.sides().map(|side| self.at(side)) {
            if side != Self::ROCK && !self.nodes[door].neighbours.contains(&side) {
                self.nodes[door].neighbours.push(side);
                self.nodes[side].neighbours.push(door);
            }
        }
    }

    #[inline]
    pub fn at(&self, tile: Point) -> usize {
        self.labels.get(tile).map_or(Self::ROCK, |label| label as usize)
    }

    pub fn is_door(&self, node: usize) -> bool {
        self.nodes[node].door.is_some()
    }

    /// Each door's node and tile.
    pub fn doors(&self) -> impl Iterator<Item = (usize, Point)> {
        (0..).zip(&self.nodes).filter_map(|(number, node)| Some((number, node.door?)))
    }

    /// The zones that `door` touches.
    pub fn beside(&self, door: usize) -> impl Iterator<Item = usize> {
        self.nodes[door].neighbours.iter().copied().filter(|node| !self.is_door(*node))
    }

    /// Finds each node's gate, by the iterative algorithm for dominators: begin with a breadth-first
    /// tree, and move a node up until it hangs from a common ancestor of all its neighbours.
    pub fn gates(&self) -> Gates {
        let mut order = vec![self.start];
        let mut ranks = vec![None; self.nodes.len()];
        let mut gates = vec![self.start; self.nodes.len()];
        ranks[self.start] = Some(0);
        let mut next = 0;
        while let Some(&node) = order.get(next) {
            for &neighbour in &self.nodes[node].neighbours {
                if ranks[neighbour].is_none() {
                    ranks[neighbour] = Some(order.len());
                    gates[neighbour] = node;
                    order.push(neighbour);
                }
            }
            next += 1;
        }
        let mut settled = false;
        while !settled {
            settled = true;
            for &node in &order[1..] {
                let mut gate = gates[node];
                for mut other in self.nodes[node].neighbours.iter().copied() {
                    // Whichever was found later climbs, until the two meet at their common ancestor.
                    while gate != other && gate != self.start {
                        let later = if ranks[gate] > ranks[other] { &mut gate } else { &mut other };
                        *later = gates[*later];
                    }
                }
                if gates[node] != gate {
                    gates[node] = gate;
                    settled = false;
                }
            }
        }
        Gates { order, ranks, gates }
    }
}

/// A node's gate is the last node that every way to it from the start must pass.
pub(crate) struct Gates {
    /// The nodes that can be reached, each after its gate.
    order: Vec<usize>,
    ranks: Vec<Option<usize>>,
    gates: Vec<usize>,
}

impl Gates {
    /// Whether `node` can be reached with all doors open.
    pub fn reaches(&self, node: usize) -> bool {
        self.ranks[node].is_some()
    }

    /// Every node that must be passed on the way to `node`, from its gate back to the start.
    pub fn before(&self, node: usize) -> impl Iterator<Item = usize> {
        let gate = |node: &usize| Some(self.gates[*node]).filter(|gate| gate != node);
        std::iter::successors(gate(&node), gate)
    }

    /// Whether each door has a key of its own in a zone that must be passed on the way to it.
    ///
    /// If so, whoever stands at a door has had the chance to take its key, so no order of opening
    /// doors goes wrong. Generators place keys by this rule, and their levels need no search.
    pub fn has_a_key_before_every_door(&self, zones: &Zones) -> bool {
        let mut owed: Vec<i32> = zones.nodes.iter().map(|node| node.price() - node.keys).collect();
        // What a node lacks is owed by its gate. Spare keys are of no use to the doors before them.
        for &node in self.order[1..].iter().rev() {
            owed[self.gates[node]] += owed[node].max(0);
        }
        owed[zones.start] <= 0
    }
}

/// The tiles that are not solid.
pub(crate) fn floor_of(map: &TileMap) -> BitGrid {
    match map.setting {
        // These have only one kind of open tile, and comparing is quicker than looking up a tag.
        Setting::Dungeon(_) | Setting::Cave | Setting::Maze => {
            BitGrid::from_grid(&map.tiles, |tile| tile == Tile::Floor)
        }
        _ => BitGrid::from_grid(&map.tiles, |tile| !tile.is_solid()),
    }
}

/// The tiles on which `thing` stands.
pub(crate) fn places(map: &TileMap, thing: Thing) -> Vec<Point> {
    let kind = std::mem::discriminant(&thing);
    let of_its_kind = map.entities.iter().filter(|entity| std::mem::discriminant(&entity.thing) == kind);
    of_its_kind.filter(|entity| entity.thing == thing).map(|entity| entity.at).collect()
}
