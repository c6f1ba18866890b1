//! `seedscope play`: the games in a window of their own. It has keys where the page has a panel.

use glam::Vec2;
use macroquad::input::{self as devices, KeyCode, MouseButton};
use macroquad::time::get_frame_time;
use macroquad::window::{next_frame, screen_height, screen_width};
use seedscope_core::{Link, Mode};

use super::Failure;
use crate::app::{App, Command, Display, Input, Key, Speaker};
use crate::art::Colour;
use crate::art::text::Size;
use crate::view::games::layout::{Fixtures, Notices};
use crate::view::games::note::post_hint;
use crate::view::gpu::{self, Gpu};
use crate::view::{Align, Area, Surface};

const GAMES: [(KeyCode, &str); 2] =
    [(KeyCode::F1, "v=latest&g=galaxy&mode=play"), (KeyCode::F2, "descent=campaign&mode=play")];

/// With no `target`, it opens on a choice of the two games.
pub(super) fn run(target: Option<&str>) -> Result<(), Failure> {
    let mut app = App::default();
    if let Some(target) = target {
        let (recipe, mut view) = super::target::read(target)?;
        recipe.generate()?;
        view.mode = if view.step.is_some() { Mode::Workbench } else { Mode::Play };
        app.obey(Command::Open(Link::write(&recipe, &view)));
    }
    let mut settings = gpu::window_settings();
    settings.miniquad_conf.window_title = "Seedscope".to_owned();
    settings.miniquad_conf.window_width = 1280;
    settings.miniquad_conf.window_height = 800;
    // macroquad panics if there is no display or no OpenGL. Say that in plain words instead.
    let report = std::panic::take_hook();
    std::panic::set_hook(Box::new(|_| {}));
    let opened = std::panic::catch_unwind(std::panic::AssertUnwindSafe(|| {
        macroquad::Window::from_config(settings, async {
            std::panic::set_hook(report);
            run_frames(app).await;
        });
    }));
    opened.map_err(|_| {
        Failure::BadInput(
            "the window failed; `play` needs a display with OpenGL, and `gen` does not".to_owned(),
        )
    })
}

async fn run_frames(mut app: App) {
    let mut gpu = Gpu::new().unwrap_or_else(|error| {
        eprintln!("error: this graphics driver cannot run Seedscope's shaders: {error}");
        std::process::exit(1);
    });
    let mut input = Input::default();
    loop {
        for (key, link) in GAMES {
            if devices::is_key_pressed(key) {
                app.obey(Command::Open(link.to_owned()));
            }
        }
        read_keys(&mut input);
        read_mouse(&mut input);
        let viewport = Vec2::new(screen_width(), screen_height()).max(Vec2::ONE);
        app.update(&input, Display { viewport, is_calm: false }, get_frame_time().max(0.0));
        // The window is silent, and has nowhere to put a toast.
        app.session.speaker = Speaker::default();
        app.session.notices.take_toasts();
        gpu.frame(viewport, &app.panes(viewport), |surface, pane| {
            app.draw(surface, &input, pane);
            draw_chrome(surface, &app, viewport);
        });
        input.end_frame();
        // macroquad keeps every typed character until this.
        devices::clear_input_queue();
        next_frame().await;
    }
}

/// A key can go both up and down within one frame, in either order. Where it is now tells which.
fn read_keys(input: &mut Input) {
    for key in devices::get_keys_released().into_iter().filter_map(key_of) {
        input.key_up(key);
    }
    for code in devices::get_keys_pressed() {
        let Some(key) = key_of(code) else { continue };
        input.key_down(key);
        if !devices::is_key_down(code) {
            input.key_up(key);
        }
    }
}

/// The button is read as a key is.
fn read_mouse(input: &mut Input) {
    const MOUSE: i32 = 0;
    let at = Vec2::from(devices::mouse_position());
    if devices::mouse_delta_position() != Vec2::ZERO {
        input.pointer_moved(MOUSE, at);
    }
    if devices::is_mouse_button_released(MouseButton::Left) {
        input.pointer_up(MOUSE, true);
    }
    if devices::is_mouse_button_pressed(MouseButton::Left) {
        input.pointer_down(MOUSE, at, false);
        if !devices::is_mouse_button_down(MouseButton::Left) {
            input.pointer_up(MOUSE, true);
        }
    }
    let (_, notches) = devices::mouse_wheel();
    input.wheel = notches.clamp(-1.0, 1.0);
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
            ("Press F1 for Astroarchaeology", Size::Large),
            ("Press F2 for Fluky", Size::Large),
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
    if let Some(dialog) = app.interface().dialog {
        surface.fill(Area::new(Vec2::ZERO, viewport), Colour::NIGHT.faded(0.75));
        surface.text(dialog.title, middle - Vec2::Y * 90.0, Size::Title, Align::Centre, Colour::PALE);
        let explained = dialog.buttons.iter().filter(|button| !button.detail.is_empty());
        let mut ending: Vec<String> =
            explained.map(|button| format!("{}: {}", button.label, button.detail)).collect();
        ending.extend(dialog.buttons.first().map(|button| format!("Enter: {}", button.label)));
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
        post_hint(surface, &mut Notices::alone(&Fixtures::new(viewport)), text);
    }
    let keys = match app.mode() {
        Mode::Play => "P workbench · Esc pause or go up · F1 Astroarchaeology · F2 Fluky",
        _ => "P play · Space run the steps · comma and full stop step · R new seed · F fit · Esc go up",
    };
    surface.text(keys, Vec2::new(middle.x, viewport.y - 18.0), Size::Small, Align::Centre, Colour::MUTED);
}
