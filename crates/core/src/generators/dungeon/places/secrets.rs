//! Small rooms behind cracked walls. Nothing that the level needs is in them.

use super::super::draft::{Draft, ring};
use super::super::stage::Stage;
use super::chamber::Chamber;
use super::sites;
use crate::content::{Theme, Thing};
use crate::trace::Trace;
use crate::{Error, Point};

const WIDTH: i32 = 3;
const HEIGHT: i32 = 2;
const PRIZES: [Thing; 3] = [Thing::Stick, Thing::Stick, Thing::Tome];

pub(super) fn chambers(draft: &Draft) -> Vec<(Chamber, Option<Point>)> {
    let mut random = draft.streams.stage("secrets");
    let chamber = |near| {
        let mut chamber = Chamber::plain(Theme::Secret, WIDTH, HEIGHT);
        chamber.put(chamber.entrance, Thing::SecretWall);
        chamber.put(Point::new(1, 1), Thing::Treasure { value: Thing::GREAT_TREASURE });
        chamber.put(chamber.prize, PRIZES[random.index(PRIZES.len())]);
        chamber.put(Point::new(WIDTH, 1), Thing::Apple);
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
