//! What follows from an enemy's death: rewards, loot, and whatever comes out of it.

use seedscope_core::content::{Entity, Task, Thing};
use seedscope_core::internal::bestiary::{Trait, has, profile};

use super::wounds::Fight;
use crate::fluky::foes::Foe;
use crate::fluky::hazards::Hazards;
use crate::fluky::hero::Hero;
use crate::fluky::journal::SideQuests;
use crate::fluky::level::Level;
use crate::fluky::log::{Event, Log};
use crate::fluky::tables::perks::{Perk, vampire, volatile};
use crate::tile_of;

struct Bounty {
    points: u32,
    /// It gives a point of experience for this much of its kind's health.
    health_an_experience: u32,
    apples: u32,
    /// More health for good, which lets the hero keep up with the bosses to come.
    lasting_apples: u32,
}

const FOR_A_FOE: Bounty = Bounty { points: 5, health_an_experience: 2, apples: 0, lasting_apples: 0 };
const FOR_A_BOSS: Bounty = Bounty { points: 500, health_an_experience: 3, apples: 2, lasting_apples: 1 };

pub(crate) fn bury_the_dead(
    fight: &mut Fight,
    level: &mut Level,
    hazards: &mut Hazards,
    quests: &mut SideQuests,
) {
    let Fight { hero, foes, log } = fight;
    while let Some(dead) = foes.take_dead() {
        log.push(Event::Slain(dead.at));
        let tile = tile_of(dead.at);
        let lies_on_floor = !level.terrain.stops_feet(tile);
        if dead.is_original {
            pay_bounty(&dead, hero, log);
            quests.credit(Task::Eliminate, dead.home, &mut hero.kit, log);
            if dead.loot > 0 && lies_on_floor {
                level.items.push(Entity::new(Thing::Treasure { value: dead.loot }, tile));
            }
            if has(dead.behaviour, Trait::Boss) {
                // Nothing that it has left in the air may spoil the win.
                *hazards = Hazards::default();
                log.push(Event::Vanquished(dead.at));
            }
        }
        if hero.kit.has(Perk::Volatile) {
            hazards.blasts.lay_friendly(dead.at, volatile::BOMB);
        }
        for quality in profile(dead.behaviour).traits {
            if let Trait::Splits(kind) = quality
                && lies_on_floor
            {
                foes.spawn_two(*kind, dead.at, None, hero.at);
            }
        }
    }
}

fn pay_bounty(dead: &Foe, hero: &mut Hero, log: &mut Log) {
    let bounty = if has(dead.behaviour, Trait::Boss) { FOR_A_BOSS } else { FOR_A_FOE };
    let kit = &mut hero.kit;
    kit.add_score(bounty.points);
    kit.add_experience(profile(dead.behaviour).health / bounty.health_an_experience);
    kit.toughen(bounty.lasting_apples);
    kit.heal(bounty.apples);
    kit.slain = kit.slain.saturating_add(1);
    if kit.has(Perk::Vampire) && kit.slain.is_multiple_of(vampire::EVERY) {
        kit.heal(vampire::APPLES);
        log.push(Event::Healed(hero.at));
    }
}
