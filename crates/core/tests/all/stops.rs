//! What a stop of a lesson may lock and ask.

use seedscope_core::Recipe;
use seedscope_core::internal::authoring::{Lesson, Stop};

fn stop(link: &str, rest: &str) -> Result<Stop, String> {
    let lesson =
        Lesson::read(&format!("stop: A\nlink: #g={link}\n{rest}")).map_err(|error| error.to_string())?;
    Ok(lesson.stops[0].clone())
}

/// Whether `answer` meets the goal, where its worlds have so many regions. 0 is no world.
fn is_met(stop: &Stop, answer: &Recipe, name: &str, regions: &[u32]) -> bool {
    let facts = |count: &u32| if *count == 0 { Vec::new() } else { vec![("regions", f64::from(*count))] };
    let worlds = Vec::from_iter(regions.iter().map(facts));
    stop.judge(answer, name, &worlds).unwrap().iter().all(|outcome| outcome.is_met)
}

#[test]
fn a_lock_may_be_named_by_its_label() {
    let bsp = stop("dungeon.bsp", "lock: Least leaf, seed width; greatest LEAF").unwrap();
    assert_eq!(bsp.locks(&bsp.start().unwrap().0), ["min_leaf", "seed", "width", "max_leaf"]);
    assert!(stop("dungeon.bsp", "lock: Lest leaf").unwrap_err().contains("“min_leaf” (Least leaf)"));
}

#[test]
fn a_rule_string_cannot_pass_a_lock_on_what_it_replaces() {
    let ruled = Recipe::from_link("#g=cave&rule=B3/S23").unwrap();
    for key in ["birth", "death", "neighbourhood", "self_weight", "crowding"] {
        let locked = stop("cave", &format!("goal: regions = 1\nlock: {key}")).unwrap();
        let (start, _) = locked.start().unwrap();
        assert_eq!(locked.with_locks(&start, &ruled), start);
        assert!(is_met(&locked, &start, "", &[1]) && !is_met(&locked, &ruled, "", &[1]));
    }
    assert!(is_met(&stop("cave", "goal: regions = 1\nlock: fill").unwrap(), &ruled, "", &[1]));
}

#[test]
fn an_own_seed_follows_from_the_name_and_serves_nobody_else() {
    let own = stop("cave", "goal: regions = 1\nown_seed: yes").unwrap();
    let anns = own.start_for("Ann Lee").unwrap();
    assert!(is_met(&own, &anns, " ann  LEE", &[1]));
    assert!(!is_met(&own, &anns, "Bo", &[1]) && !is_met(&own, &own.start_for("").unwrap(), "", &[1]));
    assert_ne!(anns.generate(), own.start_for("Bo").unwrap().generate());
}

#[test]
fn a_goal_over_seeds_counts_them_and_one_with_no_world_misses() {
    let most = stop("cave", "goal: regions < 2\nseeds: 2 of 3").unwrap();
    let (answer, _) = most.start().unwrap();
    assert!(is_met(&most, &answer, "", &[1, 5, 1]));
    assert!(!is_met(&most, &answer, "", &[1, 5, 0]));
    for rest in ["seeds: 4 of 3", "seeds: 0 of 3", "seeds: 9 of 1000", "seeds: most"] {
        assert!(
            stop("cave", &format!("goal: regions = 1\n{rest}")).unwrap_err().contains("line 4"),
            "{rest}"
        );
    }
    assert!(stop("cave", "seeds: 9 of 10").unwrap_err().contains("no goal"));
    assert!(stop("cave", "own_seed: perhaps").unwrap_err().contains("yes or no"));
}
