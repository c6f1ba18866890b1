//! What can be sent of a run: its link to beat with a line for a chat, and a picture.

use super::dialogs;
use super::level::Level;
use crate::app::shared::Sharing;
use crate::art::Image;
use crate::view::games::fluky::poster;

pub fn challenge(level: &Level) -> Sharing {
    let seed = level.run.first.seed().text();
    let mut sharing = Sharing {
        link: level.run.link(),
        text: format!("Fluky, seed “{seed}”."),
        copied: "Link copied. It starts this run from its first level.",
        picture_name: "fluky.png",
    };
    if level.has_begun() {
        sharing.link = level.run.link_to_beat(level.record());
        sharing.text =
            format!("Fluky, seed “{seed}”: {}. Can you beat that?", dialogs::summary(level.record()));
    }
    sharing
}

pub fn poster(level: &Level) -> Image {
    let mut lines = vec![format!("Seed: {}", level.run.first.seed().text())];
    lines.extend(dialogs::build(level.game.hero().kit));
    if let Some(theirs) = &level.run.to_beat {
        lines.push(dialogs::comparison(level.record(), theirs.record, true));
    }
    let marks = level.run.trail.level(level.run.depth);
    poster::paint(&level.game, marks, &dialogs::summary(level.record()), &lines)
}
