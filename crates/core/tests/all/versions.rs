//! A recipe keeps its version, and versions differ only in their defaults.

use seedscope_core::{Link, Mode, Recipe, View, generators};

fn recipe(link: &str) -> Recipe {
    Recipe::from_link(link).unwrap()
}

#[test]
fn a_missing_version_is_the_first_and_a_written_link_has_a_number() {
    for (given, written) in [("", 1), ("v=1&", 1), ("v=2&", 2), ("v=latest&", 3), ("v=+LATEST&", 3)] {
        assert_eq!(recipe(&format!("{given}g=cave")).link(), format!("#v={written}&g=cave&seed=andromeda"));
    }
    assert_eq!(Recipe::new("cave").unwrap().with("v", "latest"), Ok(recipe("g=cave&v=3")));
    for bad in ["0", "two", "1.5", "", "4"] {
        assert!(Recipe::new("cave").unwrap().with("v", bad).is_err(), "{bad}");
    }
}

#[test]
fn the_newest_version_with_the_old_defaults_gives_the_old_world() {
    for generator in generators() {
        let old = Recipe::of(generator);
        let mut new = Recipe::newest(generator);
        for (param, value) in old.values() {
            new = new.with(param.key, &param.format(value)).unwrap();
        }
        assert!(recipe(&new.link()).generate() == old.generate(), "{}", new.link());
    }
}

#[test]
fn a_value_that_was_set_stays_whether_the_version_comes_before_it_or_after() {
    for generator in generators() {
        for param in generator.params() {
            let old = param.format(&param.default);
            let before = Recipe::of(generator).with("v", "2").and_then(|recipe| recipe.with(param.key, &old));
            let after = Recipe::of(generator).with(param.key, &old).and_then(|recipe| recipe.with("v", "2"));
            assert_eq!(before, after);
            assert_eq!(after.unwrap().value(param.key), Some(&param.default));
        }
    }
}

#[test]
fn a_newer_world_is_offered_exactly_where_a_default_differs() {
    for generator in generators() {
        let (old, newest) = (Recipe::of(generator), Recipe::newest(generator));
        let differs = old.values().zip(newest.values()).any(|(old, new)| old.1 != new.1);
        assert_eq!(old.newer(), differs.then_some(newest.clone()), "{}", generator.id);
        assert_eq!(newest.newer(), None);
    }
}

#[test]
fn resets_presets_and_other_generators_keep_the_version() {
    let cave = recipe("v=2&g=cave&fill=40");
    assert_eq!(cave.clone().with_defaults(), recipe("v=2&g=cave"));
    assert_eq!(cave.clone().with_preset(&cave.generator().presets[0]).unwrap().version(), 2);
    assert_eq!(cave.for_generator(recipe("g=planet").generator()), recipe("v=2&g=planet"));
}

#[test]
fn the_sides_of_a_comparison_may_differ_in_version() {
    for (first, second) in [(1, 1), (1, 2), (2, 1), (2, 2)] {
        let mut view = View::new(Mode::Compare, None);
        view.study.versus = Some(recipe(&format!("v={second}&g=dungeon.bsp")));
        let own = recipe(&format!("v={first}&g=dungeon.bsp"));
        let link = Link::write(&own, &view);
        assert_eq!(link.contains("vs.v="), first != second);
        assert_eq!(Link::read_strictly(&link), Ok((own, view)));
    }
}

#[test]
fn quests_are_laid_on_the_dungeon_of_their_own_version() {
    for version in [1, 2, 3] {
        let own = recipe(&format!("v={version}&g=quests&source=dungeon"));
        let linked = own.clone().with("graph", &format!("#v={version}&g=dungeon.bsp")).unwrap();
        assert!(own.generate().unwrap() == linked.generate().unwrap());
    }
}
