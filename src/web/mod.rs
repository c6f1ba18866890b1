//! The page: HTML controls round the canvas.
//!
//! Browser events only post to an [`Inbox`] and ask for a frame. The frame applies all that was
//! posted, makes at most one new world, draws it and brings the HTML up to date. So changes that
//! arrive within a frame merge, and a page where nothing happens draws nothing.

mod address;
mod api;
mod audio;
mod brushes;
mod buttons;
mod chrome;
mod controls;
mod dom;
mod files;
mod front;
mod gallery;
mod gamepad;
mod grid_editor;
mod keyboard;
mod lesson_builder;
mod lesson_card;
mod lettering;
mod level_tools;
mod panel;
mod picture;
mod present;
mod readouts;
mod row;
mod sharing;
mod sheet;
mod shelves;
mod slider;
mod stage;
mod stage_cards;
mod storage;
mod study_bar;
mod study_export;
mod teaching;
mod text_editor;
mod timeline;
mod workers;

use std::cell::RefCell;
use std::convert::Infallible;

use glam::Vec2;
use macroquad::miniquad::window::schedule_update;
use macroquad::time::get_time;
use macroquad::window::next_frame;
use wasm_bindgen::prelude::*;

use crate::app::{Action, App, Command, Input, Saves};
use crate::export::Format;
use crate::view::gpu::{self, Gpu};

/// In seconds. The first frame after a rest counts as this long.
const USUAL_FRAME: f32 = 1.0 / 60.0;

#[wasm_bindgen(js_namespace = seedscopeBoot)]
extern "C" {
    /// Says that the first world is on show.
    fn finish();
    /// Stops the page with a plain message.
    fn crash(detail: &str);
}

/// What has happened since the last frame.
#[derive(Default)]
struct Inbox {
    commands: Vec<Command>,
    exports: Vec<Format>,
    /// The extension of each file that is wanted of a view of several worlds.
    study_exports: Vec<String>,
    input: Input,
    /// A slider is held or text is being typed, so the change is not yet an entry in the history.
    is_editing: bool,
    /// The WebGL context is a new one, so what was on the GPU has been lost.
    is_gpu_stale: bool,
}

thread_local! {
    static INBOX: RefCell<Inbox> = RefCell::default();
    static APP: RefCell<App> = RefCell::default();
}

fn post(change: impl FnOnce(&mut Inbox)) {
    INBOX.with_borrow_mut(change);
    schedule_update();
}

fn send(command: Command) {
    post(|inbox| inbox.commands.push(command));
}

/// Opens the page. `www/boot.js` calls this once gl.js knows the module.
#[wasm_bindgen]
pub fn start() {
    let mut settings = gpu::window_settings();
    // A frame comes only when `schedule_update` has asked for one.
    settings.miniquad_conf.platform.blocking_event_loop = true;
    macroquad::Window::from_config(settings, async {
        let Err(error) = run_frames().await;
        crash(&error.to_string());
    });
    // Opening the window has just set a hook that only logs.
    std::panic::set_hook(Box::new(|panic| crash(&panic.to_string())));
}

/// The browser has taken the WebGL context away. No frame comes until there is a new one.
#[wasm_bindgen(js_name = graphicsLost)]
pub fn graphics_lost() {
    INBOX.with_borrow_mut(|inbox| {
        inbox.is_gpu_stale = true;
        inbox.commands.push(Command::Do(Action::Hold));
    });
    APP.with_borrow_mut(App::save);
}

/// It ends only if the graphics driver refuses our shaders.
async fn run_frames() -> Result<Infallible, macroquad::Error> {
    let mut page = Page::open();
    let mut gpu = Gpu::new()?;
    // The time of the last frame, unless the page has rested since.
    let mut last_frame = None;
    let mut is_ready = false;
    loop {
        if INBOX.with_borrow_mut(|inbox| std::mem::take(&mut inbox.is_gpu_stale)) {
            gpu = gpu.recovered()?;
            // Keys that were pressed at the blank screen would end a pause that nobody has seen.
            INBOX.with_borrow_mut(|inbox| inbox.input.end_frame());
        }
        let now = get_time();
        let seconds = last_frame.map_or(USUAL_FRAME, |last: f64| (now - last).max(0.0) as f32);
        let is_moving = page.frame(&mut gpu, seconds);
        last_frame = is_moving.then_some(now);
        if is_moving {
            schedule_update();
        }
        if !is_ready && !APP.with_borrow(App::is_busy) {
            is_ready = true;
            finish();
        }
        next_frame().await;
    }
}

struct Page {
    canvas: web_sys::Element,
    address: address::Address,
    audio: audio::Audio,
    brushes: brushes::Brushes,
    chrome: chrome::Chrome,
    downloads: files::Downloads,
    front: front::FrontPage,
    gallery: gallery::Gallery,
    gamepads: gamepad::Gamepads,
    lesson_card: lesson_card::LessonCard,
    panel: panel::Panel,
    readouts: readouts::Readouts,
    study_exports: study_export::StudyExports,
    sheet: sheet::SheetView,
    study_bar: study_bar::StudyBar,
    teaching: teaching::Teaching,
    timeline: timeline::TimelineBar,
}

impl Page {
    fn open() -> Self {
        stage::listen();
        keyboard::listen();
        audio::listen();
        lettering::connect();
        controls::listen();
        files::listen();
        gamepad::listen();
        grid_editor::listen();
        stage_cards::listen();
        workers::connect();
        APP.with_borrow_mut(|app| app.session.saves = Saves::new(storage::Local));
        lesson_builder::listen();
        lesson_card::listen();
        level_tools::listen();
        text_editor::listen();
        // A phone may close a hidden page without another event.
        dom::listen(&dom::document(), "visibilitychange", |_: web_sys::Event| APP.with_borrow_mut(App::save));
        dom::listen(&dom::window(), "pagehide", |_: web_sys::Event| APP.with_borrow_mut(App::save));
        if storage::Preference::MUTED.is_on() {
            send(Command::Do(Action::Mute));
        }
        // It can be typed while the module loads.
        send(Command::Word(dom::value(&dom::find("#word"))));
        Self {
            canvas: dom::find("#glcanvas"),
            address: address::Address::open(),
            audio: audio::Audio::default(),
            brushes: brushes::Brushes::default(),
            chrome: chrome::Chrome::build(),
            downloads: files::Downloads::default(),
            front: front::FrontPage::default(),
            gallery: gallery::Gallery::default(),
            gamepads: gamepad::Gamepads::default(),
            lesson_card: lesson_card::LessonCard::default(),
            panel: panel::Panel::default(),
            readouts: readouts::Readouts::default(),
            study_exports: study_export::StudyExports::default(),
            sheet: sheet::SheetView::default(),
            study_bar: study_bar::StudyBar::build(),
            teaching: teaching::Teaching::default(),
            timeline: timeline::TimelineBar::default(),
        }
    }

    /// Returns whether another frame is needed.
    fn frame(&mut self, gpu: &mut Gpu, seconds: f32) -> bool {
        // A click on a dialog's button is an event, which needs the app and the inbox to be free.
        let dialog_keys =
            APP.with_borrow(|app| INBOX.with_borrow_mut(|inbox| self.gamepads.poll(app, &mut inbox.input)));
        for key in dialog_keys {
            gamepad::use_dialog(key);
        }
        let (commands, is_editing) =
            INBOX.with_borrow_mut(|inbox| (std::mem::take(&mut inbox.commands), inbox.is_editing));
        let (has_commands, has_navigated) =
            (!commands.is_empty(), commands.iter().any(|command| matches!(command, Command::Open(_))));
        APP.with_borrow_mut(|app| {
            app.session.is_calm = dom::media_matches("(prefers-reduced-motion: reduce)");
            for command in commands {
                app.obey(command);
            }
            // The layout decides how large the canvas is, so it goes first.
            self.chrome.lay_out(app);
            self.lesson_card.show(app);
            readouts::Readouts::lay_out(app);
            let viewport = Vec2::new(self.canvas.client_width() as f32, self.canvas.client_height() as f32)
                .max(Vec2::ONE);
            let is_moving = INBOX.with_borrow_mut(|inbox| {
                let is_moving = app.update(&inbox.input, viewport, seconds);
                gpu.frame(viewport, &app.panes(viewport), |surface, pane| {
                    app.draw(surface, &inbox.input, pane)
                });
                inbox.input.end_frame();
                is_moving
            });
            // Changing the HTML can fire events at once, so the inbox is free by now.
            self.front.show(app, has_commands);
            self.chrome.show(app);
            for toast in std::mem::take(&mut app.session.toasts) {
                dom::toast(&toast);
            }
            self.panel.show(app, has_commands);
            self.lesson_card.show(app);
            self.lesson_card.show_locks(app);
            self.readouts.show(app);
            lesson_builder::show();
            self.timeline.show(app);
            self.brushes.show(app);
            self.study_bar.show(app);
            self.sheet.show(app);
            self.teaching.show_explanation(app);
            let is_painting = app.session.painter.is_painting() || app.level_editor().is_drawing();
            self.address.show(app, has_navigated, is_editing || is_painting);
            self.audio.play(&mut app.session);
            for format in INBOX.with_borrow_mut(|inbox| std::mem::take(&mut inbox.exports)) {
                if let Some(world) = &app.session.world {
                    self.downloads.order(format, &world.recipe);
                }
            }
            for extension in INBOX.with_borrow_mut(|inbox| std::mem::take(&mut inbox.study_exports)) {
                self.study_exports.order(app, &extension);
            }
            self.study_exports.receive();
            self.downloads.receive();
            self.gallery.show(app.session.recipe.is_none());
            is_moving
        })
    }
}
