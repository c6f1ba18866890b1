//! `seedscope play`: the games in a window of their own. It has keys where the page has a panel.

use glam::Vec2;
use macroquad::input::{self as raw, KeyCode, MouseButton};
use macroquad::window::{Conf, next_frame, screen_height, screen_width};
use seedscope_core::{Link, Mode, Recipe, View};

use super::Failure;
use crate::app::{App, Command, Input, Key};
use crate::art::Colour;
use crate::art::text::Size;
use crate::view::gpu::Gpu;
use crate::view::{Align, Area, Surface, hud};

const GAMES: [(KeyCode, &str); 2] = [(KeyCode::Key1, "galaxy"), (KeyCode::Key2, "dungeon.bsp")];

/// With no `target`, it opens on a choice of the two games.
pub(super) fn run(target: Option<&str>) -> Result<(), Failure> {
    let mut app = App::default();
    if let Some(target) = target {
        let (recipe, mut view) = super::target::read(target)?;
        recipe.generate()?;
        view.mode = if view.step.is_some() { Mode::Workbench } else { Mode::Play };
        app.obey(Command::Open(Link::write(&recipe, &view)));
    }
    let size = Conf { window_width: 1280, window_height: 800, high_dpi: true, ..Conf::default() };
    // miniquad panics if there is no display or no OpenGL. Say that in plain words instead.
    let report = std::panic::take_hook();
    std::panic::set_hook(Box::new(|_| {}));
    let opened = std::panic::catch_unwind(std::panic::AssertUnwindSafe(|| {
        macroquad::Window::from_config(Conf { window_title: "Seedscope".to_owned(), ..size }, async {
            std::panic::set_hook(report);
            show(app).await;
        });
    }));
    opened.map_err(|_| {
        Failure::BadInput(
            "the window failed; `play` needs a display with OpenGL, and `gen` does not".to_owned(),
        )
    })
}

async fn show(mut app: App) {
    let mut gpu = match Gpu::new() {
        Ok(gpu) => gpu,
        Err(error) => {
            eprintln!("error: this graphics driver cannot run Seedscope's shaders: {error}");
            std::process::exit(1);
        }
    };
    let mut input = Input::default();
    loop {
        poll(&mut input);
        for (_, id) in GAMES.iter().filter(|(key, _)| raw::is_key_pressed(*key)) {
            let link = Recipe::new(id)
                .and_then(|recipe| recipe.with("v", "latest"))
                .map(|recipe| Link::write(&recipe, &View::new(Mode::Play, None)));
            app.obey(Command::Open(link.unwrap_or_default()));
        }
        let viewport = Vec2::new(screen_width(), screen_height()).max(Vec2::ONE);
        app.update(&input, viewport, macroquad::time::get_frame_time());
        app.session.sounds.clear();
        app.session.music.clear();
        app.session.toasts.clear();
        gpu.frame(viewport, &app.panes(viewport), |surface, pane| {
            app.draw(surface, &input, pane);
            draw_chrome(surface, &app, viewport);
        });
        input.end_frame();
        next_frame().await;
    }
}

fn poll(input: &mut Input) {
    raw::get_keys_pressed().into_iter().filter_map(key_of).for_each(|key| input.key_down(key));
    raw::get_keys_released().into_iter().filter_map(key_of).for_each(|key| input.key_up(key));
    let at = Vec2::from(raw::mouse_position());
    input.pointer_moved(0, at);
    if raw::is_mouse_button_pressed(MouseButton::Left) {
        input.pointer_down(0, at, false);
    }
    if raw::is_mouse_button_released(MouseButton::Left) {
        input.pointer_up(0, true);
    }
    input.wheel = raw::mouse_wheel().1.clamp(-1.0, 1.0);
}

fn key_of(code: KeyCode) -> Option<Key> {
    Some(match code {
        KeyCode::Up => Key::Up,
        KeyCode::Down => Key::Down,
        KeyCode::Left => Key::Left,
        KeyCode::Right => Key::Right,
        KeyCode::Space => Key::Space,
        KeyCode::Enter => Key::Enter,
        KeyCode::Escape => Key::Escape,
        KeyCode::LeftShift | KeyCode::RightShift => Key::Shift,
        KeyCode::Equal | KeyCode::KpAdd => Key::Char('+'),
        KeyCode::KpSubtract => Key::Char('-'),
        // The codes of the printable keys are their ASCII characters.
        other => Key::Char(char::from(u8::try_from(other as u16).ok()?).to_ascii_lowercase()),
    })
}

/// What the page would show in HTML.
fn draw_chrome(surface: &mut dyn Surface, app: &App, viewport: Vec2) {
    let middle = viewport / 2.0;
    let Some(world) = &app.session.world else {
        let lines = [
            ("Seedscope", Size::Title),
            ("Press 1 for Astroarchaeology", Size::Large),
            ("Press 2 for Fluky", Size::Large),
        ];
        for (number, (text, size)) in lines.into_iter().enumerate() {
            surface.text(
                text,
                Vec2::new(80.0, middle.y + 48.0 * (number as f32 - 1.0)),
                size,
                Align::Left,
                Colour::PALE,
            );
        }
        return;
    };
    if let Some(dialog) = app.dialog() {
        surface.fill(Area::new(Vec2::ZERO, viewport), Colour::NIGHT.faded(0.75));
        surface.text(&dialog.title, middle - Vec2::Y * 90.0, Size::Title, Align::Centre, Colour::PALE);
        let ending = [
            dialog.link.map(|(_, link)| link).unwrap_or_default(),
            format!("Enter: {}", dialog.buttons[0].label),
        ];
        let lines = dialog
            .lines
            .iter()
            .take(8)
            .chain(&ending)
            .flat_map(|line| surface.face(Size::Body).wrap(line, 800.0));
        for (number, line) in lines.collect::<Vec<_>>().iter().enumerate() {
            surface.text(
                line,
                middle + Vec2::Y * (26.0 * number as f32 - 40.0),
                Size::Body,
                Align::Centre,
                Colour::PALE,
            );
        }
    }
    if let Some(text) = app.problems().first().or(world.current_step().map(|step| &step.caption)) {
        hud::banner(surface, text, Vec2::new(middle.x, viewport.y - 70.0), viewport, Colour::PALE);
    }
    let keys = match app.mode() {
        Mode::Play => "P workbench · Esc pause or go up · 1 Astroarchaeology · 2 Fluky",
        _ => "P play · Space run the steps · comma and full stop step · R new seed · F fit · Esc go up",
    };
    surface.text(keys, Vec2::new(middle.x, viewport.y - 18.0), Size::Small, Align::Centre, Colour::MUTED);
}
