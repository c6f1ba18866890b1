use super::*;

fn offers(seed: &str, choice: usize) -> Vec<[Perk; 3]> {
    let first = Recipe::new("dungeon.bsp").unwrap().with_seed(seed).unwrap();
    let mut game = game(&["S"]);
    game.hero.kit = Kit { experience: 100_000, ..Run::new(first, Descent::Campaign).kit };
    let mut next_offer = || {
        let offer = game.hero.kit.offer().unwrap();
        game.tick(Input { choose: Some(choice), ..Input::default() });
        assert!(game.hero.kit.has(offer[choice]));
        offer
    };
    (0..9).map(|_| next_offer()).collect()
}

#[test]
fn offers_follow_the_seed_and_not_what_was_chosen() {
    assert_eq!(offers("a", 0), offers("a", 2));
    assert_ne!(offers("a", 0), offers("b", 0));
    assert!(Perk::ALL.iter().all(|perk| offers("a", 0).concat().contains(perk)));
}

#[test]
fn a_ware_costs_gold_and_no_score() {
    let mut game = game(&["SM"]);
    let Thing::Ware { price, .. } = game.level.items[1].thing else { panic!("M is a ware") };
    game.hero.at.x = 1.5;
    game.hero.kit =
        Kit { health: 1, weapons: [weapon(|_| {}), None], gold: price - 1, score: 7, ..Kit::default() };
    let buy = Input { take: true, ..Input::default() };
    assert!(matches!(game.tick(buy)[..], [Event::Barred(_)]));
    game.hero.kit.gold += 3;
    assert!(game.tick(buy).iter().any(|event| matches!(event, Event::Took(..))));
    assert_eq!((game.hero.kit.gold, game.hero.kit.score), (2, 7));
}

#[test]
fn perks_combine() {
    let damage = |perks: &[Perk]| {
        let mut game = dummy_at(Vec2::X, weapon(|_| {}));
        for perk in perks {
            game.hero.kit.learn(*perk);
        }
        run(&mut game, 0.1, strike(Vec2::X));
        game.foes[0].stance = Stance::Walking;
        for _ in 0..(1.2 / TICK) as u32 {
            game.foes[0].at = game.hero.at + Vec2::X;
            game.foes[0].stunned = 1.0;
            game.tick(strike(Vec2::X));
        }
        100 - game.foes[0].health
    };
    assert_eq!(damage(&[Perk::Frost]), damage(&[Perk::Opportunist]));
    assert!(damage(&[Perk::Frost, Perk::Opportunist]) > damage(&[Perk::Frost]));
}
