//! The panel's groups. They stand in the order of the stages, and open and fold as the timeline moves.

use seedscope_core::Generator;
use web_sys::{Element, Event};

use crate::app::workbench::controls::{Featured, Group};
use crate::app::{App, Command, World};
use crate::web::browser::dom;
use crate::web::inbox::{APP, send};

#[derive(Default)]
pub struct Folds {
    folds: Vec<Fold>,
    featured: Option<Featured>,
}

struct Fold {
    group: Group,
    element: Element,
    /// What holds the controls of each of the group's parameters.
    settings: Vec<Element>,
}

impl Folds {
    /// Makes the groups, with an empty place for each parameter.
    pub fn build(generator: &'static Generator) -> Self {
        let list = dom::find("#params");
        dom::clear(&list);
        let mut folds = Vec::new();
        for group in Group::all(generator) {
            let element = dom::stamp(&list, "group");
            dom::fill(&element, &[("button", group.heading)]);
            let settings = group.params.iter().map(|_| dom::stamp(&element, "setting")).collect();
            folds.push(Fold { group, element, settings });
        }
        Self { folds, featured: None }
    }

    /// The place for the controls of the parameter `key`.
    pub fn setting(&self, key: &str) -> Option<&Element> {
        let mut all = self.folds.iter().flat_map(|fold| fold.group.params.iter().zip(&fold.settings));
        all.find(|(param, _)| param.key == key).map(|(_, setting)| setting)
    }

    pub fn put_in_order(&mut self, world: &World) {
        let order: Vec<&str> = Group::in_order(world).iter().map(|group| group.heading).collect();
        if self.folds.iter().map(|fold| fold.group.heading).eq(order.iter().copied()) {
            return;
        }
        self.folds.sort_by_key(|fold| order.iter().position(|heading| *heading == fold.group.heading));
        // An element that is moved loses the focus and the drag, so the others go round the one in use.
        let is_in_use = |fold: &Fold| dom::matches(&fold.element, ":focus-within, :active");
        let in_use = self.folds.iter().position(is_in_use);
        let list = dom::find("#params");
        for (place, fold) in self.folds.iter().enumerate().filter(|(place, _)| Some(*place) != in_use) {
            let before =
                in_use.filter(|in_use| place < *in_use).map(|in_use| self.folds[in_use].element.as_ref());
            let _ = list.insert_before(&fold.element, before);
        }
    }

    /// Opens the groups of the `featured` parameters when those change. In between, the visitor folds what they like.
    /// With `has_new_world`, a control may have caused the change, and then stays where the hand is.
    pub fn feature(&mut self, featured: Featured, has_new_world: bool) {
        if self.featured.as_ref() == Some(&featured) {
            return;
        }
        // Whoever goes on to the finished world wants to see there what the sliders at hand do.
        let keeps_folds = featured.keys.is_empty() || (featured.is_fallback && self.is_any_open());
        let is_in_use =
            |fold: &Fold| has_new_world && dom::matches(&fold.element, ":has(.setting :is(:focus, :active))");
        let mut first_open = None;
        for fold in &self.folds {
            let mut has_featured = false;
            for (param, setting) in fold.group.params.iter().zip(&fold.settings) {
                let is_featured = featured.keys.contains(&param.key);
                dom::flag(setting, "data-featured", is_featured);
                has_featured |= is_featured;
            }
            if !keeps_folds {
                set_open(&fold.element, has_featured || is_in_use(fold));
                first_open = first_open.or(has_featured.then_some(&fold.element));
            }
        }
        dom::flag(&dom::find("#no-controls"), "hidden", !featured.keys.is_empty());
        let may_scroll = !featured.is_fallback && !self.folds.iter().any(is_in_use);
        if let Some(element) = first_open.filter(|_| may_scroll) {
            dom::reveal(element, &dom::find("#panel-scroll"));
        }
        self.featured = Some(featured);
    }

    fn is_any_open(&self) -> bool {
        self.folds.iter().any(|fold| is_open(&fold.element))
    }
}

fn is_open(group: &Element) -> bool {
    group.has_attribute("data-open")
}

fn set_open(group: &Element, is_open: bool) {
    dom::flag(group, "data-open", is_open);
    dom::set(&dom::within(group, "legend button"), "aria-expanded", &is_open.to_string());
}

pub fn listen() {
    dom::listen(&dom::find("#params"), "click", |event: Event| _ = clicked(&event));
}

/// A heading opens its group and leads to its stage. Once there, it folds the group.
fn clicked(event: &Event) -> Option<()> {
    let button = dom::closest(&dom::target(event)?, "legend button")?;
    let element = dom::closest(&button, "fieldset")?;
    let heading = button.text_content()?;
    let way = APP.with_borrow(|app| way_to_stage(app, &heading));
    set_open(&element, way.is_some() || !is_open(&element));
    dom::reveal(&element, &dom::find("#panel-scroll"));
    send(Command::EndOfStage(way?));
    Some(())
}

/// The last step of the stage of the group under `heading`, unless that stage is on show.
fn way_to_stage(app: &App, heading: &str) -> Option<usize> {
    let world = app.session.world.as_ref().filter(|_| app.has_timeline())?;
    let group = Group::all(world.recipe.generator()).into_iter().find(|group| group.heading == heading)?;
    let stage = group.stage(world)?;
    (world.stage().as_ref() != Some(&stage)).then(|| stage.last())
}
