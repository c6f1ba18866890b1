//! A whole run, played by a bot with no screen.

use seedscope_core::Error;

use super::player::Bot;
use crate::TICK;
use crate::fluky::game::Game;
use crate::fluky::hero::Kit;
use crate::fluky::log::{Cause, Outcome};
use crate::fluky::run::challenge::Record;
use crate::fluky::run::course::Run;

/// A bot that has not finished a level in this many seconds never will.
const LONGEST_LEVEL: f32 = 900.0;

/// How a run ended.
pub struct Ending {
    pub run: Run,
    pub kit: Kit,
    pub record: Record,
    /// `None` if the hero is alive: they won, reached `deepest` or stalled.
    pub killed_by: Option<Cause>,
    /// Whether the bot was alive but still on its last level when the time for that ran out.
    pub has_stalled: bool,
}

/// Plays until the hero dies, wins, stalls or leaves level `deepest`. Each level gets a fresh copy of `bot`.
/// `watch` sees the game after every tick.
pub fn play(
    mut run: Run,
    bot: &Bot,
    deepest: u32,
    watch: &mut dyn FnMut(&Run, &Game),
) -> Result<Ending, Error> {
    run.has_used_bot = true;
    loop {
        let level = run.level.generate()?;
        let game = level.tile_map().and_then(|map| Game::new(map, run.level.seed(), run.depth, run.kit));
        let mut game = game.ok_or(Error::WrongFormat { format: "a level of Fluky" })?;
        let mut bot = bot.clone();
        for _ in 0..(LONGEST_LEVEL / TICK) as u32 {
            let events = game.tick(bot.decide(&game));
            run.follow(&game, &events);
            watch(&run, &game);
            if game.outcome().is_some() {
                break;
            }
        }
        let kit = game.hero().kit;
        let record = run.record(&game);
        let has_descended = game.outcome() == Some(Outcome::Descended);
        if has_descended {
            run.descend(&game);
        }
        if !has_descended || run.has_won() || run.depth > deepest {
            let killed_by = game.log.last_hurt_by.filter(|_| game.outcome() == Some(Outcome::Died));
            return Ok(Ending { run, kit, record, killed_by, has_stalled: game.outcome().is_none() });
        }
    }
}
