//! Buried quarters, where those who built the ruins lived.
//!
//! Idea: find a [district] of solid ground, cut it in two, and each half again, until all pieces are
//! small. The pieces that lie well under the ground become [rooms], which share their walls and
//! are joined by doors. Then they are [furnished](furniture), and the furthest get coffers of ore.
//!
//! Source: Broman et al. 2018, section 4.3.5. The paper's rooms stand apart, in groups of two to four.
//!
//! Trade-off: rooms never overlap and no space is wasted, but all are rectangles, and the first cuts
//! show as long straight walls.

mod district;
mod furniture;
mod rooms;

use std::collections::VecDeque;

use crate::Rect;
use crate::blocks::partition::{self, Limits};
use crate::content::{Ink, Overlay};
use crate::generators::space::idle;
use crate::generators::space::site::Site;
use crate::params::{Param, params};
use crate::trace::{Step, Trace};

params! {
    pub(super) struct Settings {
        "Quarters" at ["Quarters"] {
            min_leaf: i32 = Param::integer("Least leaf", 6, 20, 7).unit("tiles").only_with("sites", "")
                .idle_when(idle::without_quarters)
                .help("No cut leaves a side shorter than this."),
            max_leaf: i32 = Param::integer("Greatest leaf", 10, 48, 16).unit("tiles").only_with("sites", "")
                .idle_when(idle::without_quarters)
                .help("A piece with a longer side is cut, if the least leaf allows."),
            quarters: bool = Param::switch("Buried quarters", false).in_version(3, "true").only_with("sites", "")
                .help("Rooms under the ground, with coffers of ore in them."),
        }
    }
}

pub(super) fn build(site: &mut Site, settings: &Settings, trace: &mut Trace) {
    if !settings.quarters || site.geography.ruins.is_empty() {
        return;
    }
    let Some(district) = district::find(site, trace) else { return };
    let leaves = cut_up(site, district, settings, trace);
    let rooms = rooms::wall_in(site, &leaves, trace);
    let entrances = rooms::open_entrances(site, &rooms, trace);
    furniture::hide_coffers(site, &rooms, &entrances, trace);
    furniture::furnish(site, &rooms, trace);
}

/// Binary space partitioning. Returns the leaves: the pieces that are not cut any further.
fn cut_up(site: &Site, district: Rect, settings: &Settings, trace: &mut Trace) -> Vec<Rect> {
    let limits = Limits { shortest: settings.min_leaf, longest: settings.max_leaf, split_chance: 0.0 };
    let mut stream = site.streams.stage("partition");
    let mut waiting = VecDeque::from([district]);
    let mut leaves = Vec::new();
    while let Some(piece) = waiting.pop_front() {
        let Some(halves) = partition::cut(piece, limits, &mut stream) else {
            leaves.push(piece);
            continue;
        };
        trace.step("Quarters", || {
            let Rect { width, height, .. } = piece;
            let caption = format!("A piece of {width} by {height} is too large, so its longer side is cut.");
            let others = leaves.iter().chain(&waiting);
            Step::new(caption, site.picture())
                .with(others.map(|other| Overlay::Rect(*other, Ink::Group(0))))
                .with(halves.map(|half| Overlay::Rect(half, Ink::Focus)))
        });
        waiting.extend(halves);
    }
    leaves
}
