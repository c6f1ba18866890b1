//! A level that waits while its player looks at the workbench.

use seedscope_core::Link;
use seedscope_play::fluky::Sight;
use seedscope_play::internal::stored::PausedGame;

use super::level::Level;
use crate::app::shared::Session;

/// `level` as it stands, with nothing kept from its player.
pub fn of(level: &Level, title: String) -> PausedGame {
    PausedGame {
        title,
        link: Link::write(&level.run.level, &level.run.view()),
        world: level.run.level.clone(),
        place: Some(level.game.hero().at.into()),
        seen: Some(level.game.sight().map(|sight| sight != Sight::Unknown)),
        is_veiled: false,
        has_asked: false,
    }
}

/// Lets the run wait that `level` belongs to, if there is anything to go back to.
pub fn let_wait(level: &Level, session: &mut Session) {
    // Whoever came from the workbench has seen this level whole.
    let is_known = session.pause.has_studied(&level.run.level) || level.run.is_painted();
    if !session.may_pause() || (is_known && !level.has_begun()) {
        return;
    }
    let title = format!("Your run waits at depth {}.", level.run.depth);
    let game = PausedGame { is_veiled: !is_known, ..of(level, title) };
    session.pause.set(level.game.outcome().is_none().then_some(game));
    session.timeline.shows_solution = false;
}
