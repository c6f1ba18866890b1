//! Galaxies and solar systems.

use std::collections::BTreeSet;

use seedscope_core::Recipe;
use seedscope_core::content::{Content, Galaxy, PlanetType, StarClass, System};

fn generate(fields: &str) -> Content {
    Recipe::from_link(&format!("#{fields}")).unwrap().generate().unwrap()
}

fn galaxy(fields: &str) -> Galaxy {
    let Content::Galaxy(galaxy) = generate(&format!("g=galaxy&{fields}")) else { panic!("not a galaxy") };
    galaxy
}

fn system(fields: &str) -> System {
    let Content::System(system) = generate(&format!("g=system&{fields}")) else { panic!("not a system") };
    system
}

#[test]
fn a_hundred_thousand_stars_have_as_many_names_and_each_can_be_looked_up_alone() {
    for fields in ["stars=100000", "stars=100000&shape=aggregation&seed=b"] {
        let galaxy = galaxy(fields);
        let names: BTreeSet<String> = galaxy.stars.iter().map(|star| star.name.to_lowercase()).collect();
        assert_eq!(names.len(), 100_000);
        for star in [0, 1, 4095, 4096, 54_321, 99_999, galaxy.home] {
            assert_eq!(system(&format!("{fields}&star={star}")).star, galaxy.stars[star]);
        }
    }
}

#[test]
fn both_shapes_fill_the_same_disc() {
    for seed in 0..10 {
        for shape in ["spiral", "aggregation"] {
            let stars = galaxy(&format!("seed={seed}&shape={shape}&stars=1000")).stars;
            let beyond = |radius| stars.iter().filter(|star| libm::hypot(star.x, star.y) > radius).count();
            assert!(beyond(1000.0) < 20 && beyond(600.0) > 100, "{shape} {seed}");
        }
    }
}

#[test]
fn presence_fades_from_home_but_has_outliers_and_every_class_of_star_shines() {
    let Galaxy { stars, home, .. } = galaxy("");
    let presences = |range: std::ops::Range<f64>| -> Vec<f64> {
        let in_range = stars
            .iter()
            .filter(|star| range.contains(&libm::hypot(star.x - stars[home].x, star.y - stars[home].y)));
        in_range.map(|star| star.alien_presence).collect()
    };
    let [near, middle, far] = [0.0..300.0, 300.0..800.0, 800.0..9000.0].map(presences);
    let mean = |values: &[f64]| values.iter().sum::<f64>() / values.len() as f64;
    assert!(mean(&near) > mean(&middle) + 0.1 && mean(&middle) > mean(&far) + 0.1);
    assert!(near.iter().any(|presence| *presence < 0.3) && far.iter().any(|presence| *presence > 0.8));
    for class in [StarClass::WhiteDwarf, StarClass::MainSequence, StarClass::Giant, StarClass::Supergiant] {
        assert!(stars.iter().filter(|star| star.class == class).count() > 30, "{class:?}");
    }
}

#[test]
fn systems_have_from_one_to_ten_planets() {
    let counts: BTreeSet<usize> =
        (0..200).map(|star| system(&format!("star={star}")).planets.len()).collect();
    assert!(counts.into_iter().eq(1..=10));
}

#[test]
fn every_climate_is_common_and_any_can_be_innermost() {
    let systems: Vec<System> = (0..400).map(|seed| system(&format!("seed={seed}"))).collect();
    let all: Vec<PlanetType> =
        systems.iter().flat_map(|system| &system.planets).map(|planet| planet.kind).collect();
    let innermost: Vec<PlanetType> = systems.iter().map(|system| system.planets[0].kind).collect();
    for climate in [PlanetType::Lava, PlanetType::Desert, PlanetType::Verdant, PlanetType::Ice] {
        let percent =
            |kinds: &[PlanetType]| 100 * kinds.iter().filter(|kind| **kind == climate).count() / kinds.len();
        let shares = (percent(&all), percent(&innermost));

        assert!(shares.0 >= 15 && shares.1 >= 2, "{climate:?}: {shares:?}");
    }
}

#[test]
fn only_the_home_star_has_a_home_world_and_it_is_mild() {
    for seed in 0..40 {
        let fields = format!("seed={seed}&stars=100");
        let home = galaxy(&fields).home;
        let homes = |star| {
            let planets = system(&format!("{fields}&star={star}")).planets.into_iter();
            Vec::from_iter(
                planets.filter(|planet| planet.alien_presence >= 1.0).map(|planet| planet.temperature),
            )
        };
        assert!(matches!(homes(home)[..], [0..50]), "{fields}");
        assert!(homes((home + 1) % 100).is_empty());
    }
}

#[test]
fn the_card_gives_each_property_a_reason_that_depends_on_the_planet() {
    let mut reasons = BTreeSet::new();
    for seed in 0..40 {
        let System { star, planets, .. } = system(&format!("seed={seed}"));
        for planet in planets {
            let card = planet.reasons(&star);
            assert!(card.iter().any(|line| line.value == format!("{} °C", planet.temperature)));
            reasons.extend(card.into_iter().map(|line| (line.property, line.why)));
        }
    }
    for property in ["Climate", "Size", "Gravity", "Temperature", "Humidity", "Wind", "Alien presence"] {
        assert!(reasons.iter().filter(|(about, _)| *about == property).count() >= 3, "{property}");
    }
}

#[test]
fn no_two_of_24_planets_share_their_colours() {
    let planets = (0..).flat_map(|star| system(&format!("star={star}")).planets);
    let looks: Vec<_> = planets.take(24).map(|planet| planet.look).collect();
    for (index, a) in looks.iter().enumerate() {
        for b in &looks[..index] {
            let pairs = [(a.rock, b.rock), (a.soil, b.soil), (a.sky, b.sky)];
            let differ = pairs.iter().any(|(a, b)| {
                (12.0..348.0).contains(&(a.hue - b.hue).abs()) || (a.lightness - b.lightness).abs() > 0.08
            });
            assert!(differ, "{a:?} is like {b:?}");
        }
    }
}

#[test]
fn parallax_layers_have_relief_and_no_seam() {
    for planet in (0..5).flat_map(|star| system(&format!("star={star}")).planets) {
        for layer in planet.parallax(1024) {
            assert!(layer.iter().all(|height| (0.0..=1.0).contains(height)));
            assert!(layer.iter().any(|height| *height > 0.4) && layer.contains(&0.0));
            let steepest = layer.windows(2).map(|pair| (pair[0] - pair[1]).abs()).fold(0.0, f64::max);
            assert!((layer[0] - layer[1023]).abs() <= 1.2 * steepest, "{}", planet.name);
        }
    }
}

#[test]
fn from_version_3_no_star_has_a_name_as_short_as_none() {
    let names = |version: u32| {
        let recipe = Recipe::from_link(&format!("#v={version}&g=galaxy&seed=pumpkin")).unwrap();
        let Ok(Content::Galaxy(galaxy)) = recipe.generate() else { panic!("not a galaxy") };
        Vec::from_iter(galaxy.stars.into_iter().map(|star| star.name))
    };
    assert!(names(2).contains(&"None".to_owned()));
    assert!(names(3).iter().all(|name| name.len() >= 5 && name.chars().all(char::is_alphabetic)));
}
