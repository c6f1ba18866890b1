//! The bar that leads back to a game which waits.

use crate::app::App;
use crate::web::browser::dom;

/// It takes room from the canvas, so it is part of the layout. Returns whether it has come or gone.
pub fn lay_out(app: &App) -> bool {
    let bar = dom::find("#paused-game");
    let game = app.paused_game();
    let has_changed = bar.has_attribute("hidden") != game.is_none();
    dom::flag(&bar, "hidden", game.is_none());
    let Some(game) = game else { return has_changed };
    dom::set_text(&dom::within(&bar, "p"), &game.title);
    dom::flag(&dom::within(&bar, "[data-action=show-unseen]"), "hidden", !app.is_veiled());
    // Over a dark map, the bar is the only way to see more.
    dom::flag(&dom::within(&bar, "[data-action=put-game-away]"), "hidden", app.is_veiled());
    has_changed
}
