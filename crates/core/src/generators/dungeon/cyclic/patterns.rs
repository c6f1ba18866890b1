//! What a loop is for. A loop leaves a path at a *fork* and comes back to it, so there are two ways
//! round: the *short* way along the path and the *long* way along the loop.

use crate::Point;
use crate::basics::choice::choices;
use crate::content::Theme;

choices! {
    pub(super) enum Pattern {
        Mixed = ("mixed", "A mixture"),
        KeyDetour = ("key_detour", "Key detour"),
        TwinGates = ("twin_gates", "Twin gates"),
        Shortcut = ("shortcut", "Locked shortcut"),
        Vault = ("vault", "Vault"),
        TwoRoutes = ("two_routes", "Safe or short"),
        Gauntlet = ("gauntlet", "Gauntlet"),
    }
}

impl Pattern {
    /// What [`Self::Mixed`] chooses from.
    pub const ALL: [Self; 6] =
        [Self::KeyDetour, Self::TwinGates, Self::Shortcut, Self::Vault, Self::TwoRoutes, Self::Gauntlet];

    pub fn plot(self) -> &'static str {
        match self {
            Self::Mixed => "The main path leads from the start to the goal.",
            Self::KeyDetour => {
                "Key detour: the way on is locked. The loop ends at two keys and a door straight back."
            }
            Self::TwinGates => {
                "Twin gates: both ways on are locked, and the keys lie halfway along the loop."
            }
            Self::Shortcut => "Locked shortcut: spend a key on the short way, or take the long one.",
            Self::Vault => "Vault: a loop full of treasure, locked at both ends.",
            Self::TwoRoutes => "Safe or short: the short way crosses a lair, and the long way an orchard.",
            Self::Gauntlet => "Gauntlet: an open loop full of enemies, with a weapon in the middle.",
        }
    }

    pub fn locks_the_short_way(self) -> bool {
        matches!(self, Self::KeyDetour | Self::TwinGates | Self::Shortcut)
    }

    fn locks_the_entrance(self) -> bool {
        self == Self::Vault
    }

    fn locks_the_exit(self) -> bool {
        matches!(self, Self::KeyDetour | Self::TwinGates | Self::Vault)
    }

    /// The theme of room `number` of a loop of `rooms`.
    pub fn theme(self, number: usize, rooms: usize) -> Theme {
        match self {
            Self::Vault => Theme::Treasury,
            Self::TwoRoutes if number == rooms / 2 => Theme::Orchard,
            Self::Gauntlet if number == rooms / 2 => Theme::Armoury,
            Self::Gauntlet => Theme::Lair,
            _ => Theme::Plain,
        }
    }
}

/// Two neighbouring cells, in the order in which their path visits them.
pub(super) type Link = [Point; 2];

/// The main path, or a loop.
pub(super) struct Path {
    /// A loop's first and last cells belong to the path that it hangs from.
    pub cells: Vec<Point>,
    pub pattern: Pattern,
    /// The cell after the fork on the short way.
    pub onward: Point,
    /// 0 for the main path, and one more than its parent's for a loop.
    pub importance: u32,
}

impl Path {
    pub fn own_cells(&self) -> &[Point] {
        let is_loop = self.importance > 0;
        if is_loop { &self.cells[1..self.cells.len() - 1] } else { &self.cells }
    }

    pub fn links(&self) -> impl Iterator<Item = Link> {
        self.cells.windows(2).map(|pair| [pair[0], pair[1]])
    }

    pub fn locks(&self) -> impl Iterator<Item = Link> {
        let short_way = Some([self.cells[0], self.onward]).filter(|_| self.pattern.locks_the_short_way());
        let entrance = self.links().next().filter(|_| self.pattern.locks_the_entrance());
        let exit = self.links().last().filter(|_| self.pattern.locks_the_exit());
        [short_way, entrance, exit].into_iter().flatten()
    }

    pub fn key_room(&self) -> Point {
        match self.pattern {
            Pattern::KeyDetour => self.cells[self.cells.len() - 2],
            Pattern::TwinGates => self.cells[self.cells.len() / 2],
            Pattern::Shortcut => self.cells[1],
            _ => self.cells[0],
        }
    }
}
