//! `seedscope play`: the games in a window of their own. It has keys where the page has a panel.

use glam::Vec2;
use miniquad::conf::Conf;
use miniquad::{EventHandler, KeyCode, KeyMods, MouseButton};
use seedscope_core::{Link, Mode};

use super::Failure;
use crate::app::{App, Command, Input, Key};
use crate::art::Colour;
use crate::art::text::Size;
use crate::view::gpu::Gpu;
use crate::view::{Align, Area, Surface, hud};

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
    let size = Conf { window_width: 1280, window_height: 800, high_dpi: true, ..Conf::default() };
    // miniquad panics if there is no display or no OpenGL. Say that in plain words instead.
    let report = std::panic::take_hook();
    std::panic::set_hook(Box::new(|_| {}));
    let opened = std::panic::catch_unwind(std::panic::AssertUnwindSafe(|| {
        miniquad::start(Conf { window_title: "Seedscope".to_owned(), ..size }, || {
            std::panic::set_hook(report);
            Box::new(Window::new(app))
        });
    }));
    opened.map_err(|_| {
        Failure::BadInput(
            "the window failed; `play` needs a display with OpenGL, and `gen` does not".to_owned(),
        )
    })
}

struct Window {
    app: App,
    gpu: Gpu,
    input: Input,
    last_frame: f64,
}

impl Window {
    fn new(app: App) -> Self {
        let gpu = Gpu::new().unwrap_or_else(|error| {
            eprintln!("error: this graphics driver cannot run Seedscope's shaders: {error}");
            std::process::exit(1);
        });
        Self { app, gpu, input: Input::default(), last_frame: miniquad::date::now() }
    }
}

fn in_logical_pixels(place: (f32, f32)) -> Vec2 {
    Vec2::from(place) / miniquad::window::dpi_scale()
}

impl EventHandler for Window {
    fn update(&mut self) {}

    fn draw(&mut self) {
        let Self { app, gpu, input, last_frame } = self;
        let (now, viewport) =
            (miniquad::date::now(), in_logical_pixels(miniquad::window::screen_size()).max(Vec2::ONE));
        app.update(input, viewport, (now - std::mem::replace(last_frame, now)).max(0.0) as f32);
        app.session.sounds.clear();
        app.session.music.clear();
        app.session.toasts.clear();
        gpu.frame(viewport, &app.panes(viewport), |surface, pane| {
            app.draw(surface, input, pane);
            draw_chrome(surface, app, viewport);
        });
        input.end_frame();
    }

    fn key_down_event(&mut self, code: KeyCode, _: KeyMods, _: bool) {
        if let Some((_, link)) = GAMES.iter().find(|(key, _)| *key == code) {
            self.app.obey(Command::Open((*link).to_owned()));
        } else if let Some(key) = key_of(code) {
            self.input.key_down(key);
        }
    }

    fn key_up_event(&mut self, code: KeyCode, _: KeyMods) {
        if let Some(key) = key_of(code) {
            self.input.key_up(key);
        }
    }

    fn mouse_motion_event(&mut self, x: f32, y: f32) {
        self.input.pointer_moved(0, in_logical_pixels((x, y)));
    }

    fn mouse_button_down_event(&mut self, button: MouseButton, x: f32, y: f32) {
        if button == MouseButton::Left {
            self.input.pointer_down(0, in_logical_pixels((x, y)), false);
        }
    }

    fn mouse_button_up_event(&mut self, button: MouseButton, _: f32, _: f32) {
        if button == MouseButton::Left {
            self.input.pointer_up(0, true);
        }
    }

    fn mouse_wheel_event(&mut self, _: f32, notches: f32) {
        self.input.wheel = notches.clamp(-1.0, 1.0);
    }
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
    if let Some(dialog) = app.dialog() {
        surface.fill(Area::new(Vec2::ZERO, viewport), Colour::NIGHT.faded(0.75));
        surface.text(&dialog.title, middle - Vec2::Y * 90.0, Size::Title, Align::Centre, Colour::PALE);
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
        hud::banner(surface, text, Vec2::new(middle.x, viewport.y - 70.0), viewport, Colour::PALE);
    }
    let keys = match app.mode() {
        Mode::Play => "P workbench · Esc pause or go up · F1 Astroarchaeology · F2 Fluky",
        _ => "P play · Space run the steps · comma and full stop step · R new seed · F fit · Esc go up",
    };
    surface.text(keys, Vec2::new(middle.x, viewport.y - 18.0), Size::Small, Align::Centre, Colour::MUTED);
}
