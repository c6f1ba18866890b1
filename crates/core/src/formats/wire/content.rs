//! The fields and variants of all that a world is made of. The compiler notices a missing one.

use super::{Wire, conversions, enums, structs};
use crate::content::exploration::{Trait as PlanetTrait, *};
use crate::content::finding::Finding;
use crate::content::space::mystery::*;
use crate::content::*;
use crate::elements::Liquid;
use crate::lsystem::{Segment, Strokes};
use crate::trace::{Stage, Step};
use crate::{Point, Rect};

structs! {
    Point { x, y }
    Rect { x, y, width, height }
    Step { caption, content, overlays }
    Stage { name, first }
    Finding { text, tiles }

    TileMap { tiles, entities, setting, geography }
    Entity { thing, at, needs }
    Enemy { behaviour, health, loot }
    Weapon { class, damage, speed, range, arc, durability }
    Tree { species, height, lean, leafy, seed }
    Dungeon { stonework, rooms, act, stairs }
    Stairs { at, below }
    Trap { kind, facing }
    Room { area, theme }
    Zoning { zones, gates, labels }
    Gate { at, between }
    WormWorld { biomes, tunnels, pockets, planet }
    Experiment { burning, levels, burnt, hardened, asleep, planet }
    Level { at, liquid, amount }

    Galaxy { stars, home, mystery }
    Star { name, x, y, class, temperature, mass, alien_presence, arm }
    System { star, planets }
    Planet { name, kind, distance, size, gravity, temperature, humidity, wind, alien_presence, star_temperature, look, nature }
    Look { rock, soil, flora, sky, water, lava, cloudiness, weather, weather_strength, seed }
    Tint { hue, saturation, lightness }
    Mystery { history, clues, suspects }
    Nature { landform, traits, danger, has_vault, vault_needs }
    Geography { horizon, skyline, gravity, currents, deep_water, biomes, ruins, species, errands, is_vault }
    Current { area, push }
    Ruin { purpose, ending, area }
    Errand { from, to, task, amount }
    Lifeform { name, body, habit, glows, length, speed, hue, limbs, seed }

    QuestMap { regions, edges, quests, size, chunks, ground }
    Region { id, name, x, y, chunks, properties, unassigned }
    Chunks { size, cells }
    Quest { path, objectives, story }
    Objective { region, kind, uses, amount, option }
    HeightField { heights, water }
    Terrain { field, section, seamless, is_layer }
    Figure { string, foliage, strokes }
    Strokes { segments, leaves }
    Segment { from, to, thickness }
    Names { names, rejected, transitions, trail }
    Mosaic { cells, legend, tally, guesses }
    Swatch { symbol, colour, in_sample }
    Tally { patterns, patterns_used, choices, backtracks }
    Transition { context, letter, count }
}

conversions! {
    Behaviour as u8: |kind| *kind as u8, |number| Behaviour::ALL.get(usize::from(number)).copied();
    Properties as [u16; 9]: |properties| properties.0, |amounts| Some(Properties(amounts));
}

enums! {
    Content { TileMap(a), Galaxy(a), System(a), Quests(a), Terrain(a), Figure(a), Names(a), Mosaic(a) }
    Overlay { Rect(a, b), Path(a, b), Circle(a, b, c), Label(a, b, c), Script(a, b), Groups(a), Heat(a) }
    Ink { Focus, Guide, Rejected, Group(a) }

    Setting { Cave, Dungeon(a), Planet(a), Zones(a), Worms(a), Sandbox(a), Maze }
    Tile {
        Chasm, Ice, Wood, Leaves, Crystal, Ore, Hardstone, Bramble, Seal,
        Floor, Wall, Sky, Cave, Soil, Rock, Bedrock, AlienWall, Interior, Water, Lava, Fuel, Open, FixedOpen, FixedWall
    }
    Thing {
        Start, Goal { locked }, Door, Key, GoalKey, Enemy(a), Weapon(a), Apple, Treasure { value },
        Trap(a), Lever { circuit }, Bridge { circuit }, Grate { circuit }, Plate { circuit }, Rune { circuit, turn, sign },
        Tablet { circuit }, Crate, Hole, SecretWall, Altar, Tome, Stick, Ware { goods, price }, Prop { form },
        Spawn, Relic { number }, Vault { number }, Vent, Tree(a), Decoration { form },
        Creature { species }, Furniture { form }, Caretaker { number }, Console { number }, Cache { number }, Geyser,
        Glyph { opens }, Beam { to }
    }
    WeaponClass { Dagger, Spear, Sword, Axe, Mace, Bow, Javelin, Wand }
    Act { Cellars, Grotto, Archive, Furnace }
    TrapKind { Spikes, Darts, Spores, Glyph, Flames }
    Goods { Pie, Whetstone, Stick, Heart, Tome }
    Prop {
        Barrel, Cobweb, Chain, Fungus, Fern, Crystals, Books, Candles, Statue, Anvil, Brazier, Slag, Shelf, Bones, Rack,
        Merchant
    }
    Species { A, B, C, D, E, F }
    Decoration { Grass, Flower, Bush, Cactus, Boulder, Crystal, Mushroom, Stalagmite, Stalactite, Vine, Icicle, Lamp, Kelp, Coral }
    Stonework { Masonry, Cavern }
    Theme { Plain, Orchard, Treasury, Lair, Armoury, Library, Shrine, Store, Puzzle, Secret, Arena }
    Biome { Woods, Desert, Tundra, Jungle, Stone, Fungus, Crystal, Magma, Moss, Tunnel }
    Liquid { Water, Lava }

    StarClass { WhiteDwarf, MainSequence, Giant, Supergiant }
    PlanetType { Lava, Desert, Verdant, Ice }
    Weather { Clear, Rain, Snow, Dust, Ash, Embers, Spores }
    Landform { Hills, Ocean, Canyons, Islands, IceShell, Volcano, Hollow, Forest, Dunes, Moon }
    PlanetTrait { None, Storms, Darkness, Geysers, Crystal }
    Upgrade { Drill, Torch, Lamp, HeatShield, PressureHull, Tank, Plating, Scanner }
    Gravity { Down, Inwards { centre }, Outwards { cavity }, Weightless }
    Purpose { Observatory, Farm, Shipyard, Tomb, Archive, Foundry, Gatehouse }
    Ending { Frost, Overgrowth, Glass, Strike, Fire, Quake, Flood }
    Furniture { Telescope, Orrery, Planter, Silo, Ship, Crates, Statue, Coffin, Shelves, Furnace, Rubble, Cinders }
    Body { Walker, Hopper, Flier, Floater, Swimmer }
    Habit { Grazes, Flees, Flocks, Hunts }
    History { Dimming, Bloom, Glass, Quarrel }
    StarColour { Orange, Yellow, White, Blue }
    Clue {
        Arm { arm }, Colour { colour }, Distance { from, least, most }, Has { landform }, Lacks { landform },
        Innermost { landform }, Outermost { landform }, Planets { least, most }, Name { star }
    }

    Ground { Island { field, trees }, Map(a) }
    Task { Eliminate, Deliver, Escort, Gather, Defend, Interact, Explore }
    Challenge { Stealth, Unharmed }
    Property { Enemies, Resources, Cover, Light, Recipients, Travellers, Strongholds, Mechanisms, Landmarks }
    Foliage { Blossom, Summer, Autumn, Bare }
}
