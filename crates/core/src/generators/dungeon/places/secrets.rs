//! Small rooms behind cracked walls. Nothing that the level needs is in them.

use super::super::draft::{Draft, ring};
use super::super::stage::Stage;
use super::chamber::Chamber;
use super::sites;
use crate::content::{Theme, Thing};
use crate::trace::Trace;
use crate::{Error, Point};

pub(super) fn chambers(draft: &Draft) -> Vec<(Chamber, Option<Point>)> {
    let mut random = draft.streams.stage("secrets");
    let chamber = |near| {
        let mut chamber = Chamber::new(Theme::Secret, 3, 2, 2);
        chamber.put(chamber.entrance, Thing::SecretWall);
        chamber.put(Point::new(1, 1), Thing::Treasure { value: 100 });
        chamber.put(chamber.prize, [Thing::Stick, Thing::Stick, Thing::Tome][random.index(3)]);
        chamber.put(Point::new(3, 1), Thing::Apple);
        (chamber, near)
    };
    sites::wanted(draft, '%', draft.places.secrets).into_iter().map(chamber).collect()
}

pub(super) struct HideRooms;

impl Stage for HideRooms {
    fn apply(&self, draft: &mut Draft, trace: &mut Trace) -> Result<(), Error> {
        for site in sites::intact(draft, Theme::Secret) {
            sites::build(draft, &site);
            trace.step("Special rooms", || {
                draft.step("A secret room is hollowed out behind a cracked wall.").with([ring(site.entrance)])
            });
        }
        Ok(())
    }
}
