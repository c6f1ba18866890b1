//! Starting, running and leaving the two games.

use seedscope_core::content::Setting;
use seedscope_core::{Family, Mode, Recipe, View, paint};
use seedscope_play::expedition::{Site, Source};
use seedscope_play::fluky::{self, Outcome};

use super::command::Frame;
use super::crawl::{Crawl, Run};
use super::flight::Flight;
use super::journey::{Journey, VaultVisit};
use super::labs::Lab;
use super::{Activity, App, Input};
use crate::view::scene::Scene;

impl App {
    /// Makes the game fit the world and the mode. A new world under a game is a slider's doing.
    pub(super) fn start_or_reshape_game(&mut self, is_new_world: bool) {
        // The world on show may still be the level that was just left.
        if self.mode != Mode::Play || (self.is_busy() && matches!(self.activity, Activity::Looking)) {
            return;
        }
        if !self.is_playable() {
            return self.set_mode(Mode::Workbench);
        }
        if self.start_lab(is_new_world) {
            return;
        }
        if std::mem::take(&mut self.has_arrived) || is_new_world {
            self.follow_journey();
        }
        let Some((world, map)) =
            self.world.as_ref().and_then(|world| Some((world, world.content.tile_map()?)))
        else {
            return;
        };
        let run = match (&mut self.activity, &map.setting) {
            (Activity::Flying(flight), _) if is_new_world => {
                flight.reshape(map);
                return self.recall_finds();
            }
            (Activity::Looking, Setting::Planet(_) | Setting::Worms(_)) => return self.land(),
            (Activity::Crawling(crawl), _) if is_new_world && crawl.run.depth == 1 => {
                Run { first: world.recipe.clone(), ..crawl.run.clone() }
            }
            (Activity::Crawling(crawl), _) if is_new_world => crawl.run.clone(),
            (Activity::Looking, _) => {
                let shelved = self.shelved_run.take().filter(|(seed, _)| seed == world.recipe.seed());
                let run = self.next_run.take().or(shelved.map(|(_, run)| run));
                run.unwrap_or_else(|| Run::new(world.recipe.clone()))
            }
            _ => return,
        };
        let Some(mut crawl) = Crawl::new(run, &world.recipe, map) else {
            self.notices = vec!["This world has no floor to stand on.".to_owned()];
            return self.set_mode(Mode::Workbench);
        };
        crawl.is_vault = self.vault_visit().is_some();
        if matches!(self.activity, Activity::Crawling(_)) {
            crawl.skip_title();
        }
        self.activity = Activity::Crawling(Box::new(crawl));
    }

    /// Keeps the depth and the kit of a run, so that a look at the workbench does not end it.
    pub(super) fn shelve_run(&mut self) {
        if let (Activity::Crawling(crawl), Some(recipe)) = (&self.activity, &self.recipe)
            && crawl.run.depth > 1
            && crawl.game.outcome() != Some(Outcome::Died)
        {
            self.shelved_run = Some((recipe.seed().clone(), Run { has_bot: false, ..crawl.run.clone() }));
        }
    }

    /// Returns whether the world is a lab's, which needs no more than this.
    fn start_lab(&mut self, is_new_world: bool) -> bool {
        let Some(world) = &self.world else { return false };
        let lab = match &self.activity {
            Activity::Lab(lab) if !is_new_world || lab.has_painted(world) => return true,
            Activity::Lab(_) | Activity::Looking => Lab::new(world),
            _ => None,
        };
        let Some(lab) = lab else { return false };
        if std::mem::take(&mut self.has_arrived) {
            let water = paint::brushes(&world.recipe).iter().find(|brush| brush.symbol == '~');
            self.easel.symbol = self.easel.symbol.or(water.map(|brush| brush.symbol));
        }
        self.activity = Activity::Lab(lab);
        true
    }

    /// Keeps the journey on the galaxy that is being played.
    fn follow_journey(&mut self) {
        let Some(world) =
            self.world.as_ref().filter(|world| world.recipe.generator().family == Family::Astroarchaeology)
        else {
            return;
        };
        if !self.journey.as_ref().is_some_and(|journey| journey.expedition.covers(&world.recipe)) {
            self.journey = Journey::resume(&world.recipe, &mut self.saves, &mut self.notices).ok();
        }
        self.journey.iter_mut().for_each(|journey| journey.take_aim(world));
    }

    /// Drops the Rover, or finds it at the door of the vault that has just been left.
    fn land(&mut self) {
        let Some(world) = &mut self.world else { return };
        let visit = self.journey.as_mut().and_then(|journey| journey.vault.take());
        let waiting = visit.filter(|visit| visit.planet == world.recipe).map(|visit| visit.flight);
        let Some(flight) = waiting.or_else(|| Flight::new(world.content.tile_map()?).map(Box::new)) else {
            return;
        };
        if let Scene::Planet(scene) = &mut world.scene {
            let terrain = flight.landing.elements().terrain();
            scene.reshape(terrain, terrain.bounds().points());
        }
        self.activity = Activity::Flying(flight);
        self.recall_finds();
    }

    fn recall_finds(&mut self) {
        let site = self.world.as_ref().and_then(|world| Site::of(&world.recipe));
        if let (Activity::Flying(flight), Some(journey), Some(site)) =
            (&mut self.activity, &self.journey, site)
        {
            flight.landing.recall(|kind, number| journey.expedition.has_found(kind, site, number));
        }
    }

    /// Runs a frame of the game. Returns whether it is moving, and the world that it leads to, if any.
    pub(super) fn play(
        &mut self,
        input: &Input,
        viewport: glam::Vec2,
        seconds: f32,
    ) -> (bool, Option<Recipe>) {
        let Some(world) = &mut self.world else { return (false, None) };
        let mut frame = Frame { input, seconds, viewport, is_calm: self.is_calm, sounds: &mut self.sounds };
        match (&mut self.activity, &mut world.scene) {
            (Activity::Crawling(crawl), _) => {
                crawl.update(&mut frame);
                if crawl.outcome() != Some(Outcome::Descended) {
                    return (!crawl.is_paused && crawl.outcome().is_none(), None);
                }
                if crawl.is_vault {
                    return (true, self.finish_vault());
                }
                let run = Run { depth: crawl.run.depth + 1, kit: crawl.game.hero().kit, ..crawl.run.clone() };
                let next =
                    fluky::next_level(&world.recipe, run.first.seed(), run.depth, self.mixes_algorithms);
                self.next_run = Some(run);
                (true, Some(next))
            }
            (Activity::Flying(_), _)
                if self.journey.as_ref().is_some_and(|journey| journey.reading.is_some()) =>
            {
                (false, None)
            }
            (Activity::Flying(flight), Scene::Planet(scene)) => {
                let scanned = flight.update(&mut frame, scene);
                if let (Some(number), Some(journey), Some(site)) =
                    (scanned, &mut self.journey, Site::of(&world.recipe))
                {
                    journey.discover(Source::Relic, site, number, &mut self.saves, &mut self.notices);
                    journey.take_aim(world);
                }
                (true, None)
            }
            _ => (false, None),
        }
    }

    /// The visit that the dungeon on show is part of, if it is a vault's.
    pub(super) fn vault_visit(&self) -> Option<&VaultVisit> {
        let (visit, recipe) = (self.journey.as_ref()?.vault.as_ref()?, self.recipe.as_ref()?);
        ((recipe.generator(), recipe.seed()) == (visit.dungeon.generator(), visit.dungeon.seed()))
            .then_some(visit)
    }

    /// The vault whose door the Rover is at.
    pub(super) fn vault_at_hand(&self) -> Option<u32> {
        if let Activity::Flying(flight) = &self.activity { flight.landing.vault() } else { None }
    }

    pub(super) fn enter_vault(&mut self) -> Option<()> {
        let (number, planet) = (self.vault_at_hand()?, self.world.as_ref()?.recipe.clone());
        let journey = self.journey.as_mut()?;
        let dungeon = journey.expedition.vault(Site::of(&planet)?, number).ok()?;
        let Activity::Flying(flight) = std::mem::take(&mut self.activity) else { return None };
        journey.vault = Some(VaultVisit { planet, number, dungeon: dungeon.clone(), flight });
        self.go(Some(dungeon), View::new(Mode::Play, None));
        Some(())
    }

    /// Returns the planet to go back to.
    fn finish_vault(&mut self) -> Option<Recipe> {
        let (planet, number) = self.vault_visit().map(|visit| (visit.planet.clone(), visit.number))?;
        self.journey.as_mut()?.discover(
            Source::Vault,
            Site::of(&planet)?,
            number,
            &mut self.saves,
            &mut self.notices,
        );
        Some(planet)
    }
}
