//! A whole run: which level comes next, and what has been met on the way.

use seedscope_core::content::Theme;
use seedscope_core::{Recipe, View};

use super::campaign::{self, LAST_DEPTH};
use super::{Game, Kit, Sighting, next_level};

/// How a run chooses its levels.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Descent {
    /// All from one algorithm.
    #[default]
    Same,
    Mix,
    Campaign,
}

impl Descent {
    pub fn of(view: &View) -> Self {
        match (view.campaign, view.mix) {
            (true, _) => Self::Campaign,
            (_, true) => Self::Mix,
            _ => Self::Same,
        }
    }

    pub fn write_to(self, view: &mut View) {
        (view.campaign, view.mix) = (self == Self::Campaign, self == Self::Mix);
    }
}

#[derive(Clone, Debug)]
pub struct Run {
    /// With `descent`, the link that starts this run.
    pub first: Recipe,
    pub descent: Descent,
    /// The level that is being played, counted from 1, and its recipe.
    pub depth: u32,
    pub level: Recipe,
    /// What the hero came down with.
    pub kit: Kit,
    /// The seconds spent on earlier levels.
    pub seconds: f32,
    /// For each depth, the names of what was first met there.
    pub met: Vec<Vec<String>>,
    pub has_used_bot: bool,
    /// Whether a slider has made a level other than the link gives.
    pub is_tweaked: bool,
}

impl Run {
    pub fn new(first: Recipe, descent: Descent) -> Self {
        let first = match descent {
            Descent::Campaign => campaign::beginning(&first).unwrap_or(first),
            _ => first,
        };
        let level = first.clone();
        let kit = Kit { deck: first.seed().streams().stage("perks").bits() as u32, ..Kit::default() };
        Self {
            first,
            descent,
            depth: 1,
            level,
            kit,
            seconds: 0.0,
            met: vec![Vec::new()],
            has_used_bot: false,
            is_tweaked: false,
        }
    }

    /// Takes `level` for the one that is being played. If a link could begin so, it is a new run.
    pub fn reshape(&mut self, level: &Recipe) {
        if *level == self.level {
            return;
        }
        let fresh = Self::new(level.clone(), self.descent);
        if self.depth == 1 && fresh.level == *level {
            *self = fresh;
        } else {
            (self.level, self.is_tweaked) = (level.clone(), true);
        }
    }

    /// Notes a sighting, and says whether it is the first of its kind in this run.
    pub fn meet(&mut self, sighting: Sighting) -> bool {
        let is_new = !self.met.iter().flatten().any(|name| name == sighting.name);
        if let (true, Some(names)) = (is_new, self.met.last_mut()) {
            names.push(sighting.name.to_owned());
        }
        is_new
    }

    /// Whether the stairs of this level win the campaign.
    pub fn is_last_level(&self) -> bool {
        self.descent == Descent::Campaign && self.depth == LAST_DEPTH
    }

    pub fn has_won(&self) -> bool {
        self.descent == Descent::Campaign && self.depth > LAST_DEPTH
    }

    /// Goes down the stairs that ended `game`.
    pub fn descend(&mut self, game: &Game) {
        self.depth += 1;
        self.kit = game.hero().kit;
        self.seconds += game.seconds();
        self.met.push(Vec::new());
        let next = match self.descent {
            Descent::Campaign => campaign::level(&self.first, self.depth).ok(),
            _ => None,
        };
        self.level = next.unwrap_or_else(|| {
            next_level(&self.level, self.first.seed(), self.depth, self.descent == Descent::Mix)
        });
        self.level.set_nearest("feature", &game.stairs_taken().map_or("any".to_owned(), Theme::key));
    }
}
