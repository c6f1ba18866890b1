#[path = "../../../tests/all/support.rs"]
mod support;

use super::*;
use crate::Seed;

fn rules(text: &str) -> Rules {
    Rules::parse("rules", text).unwrap()
}

fn random() -> Stream {
    Seed::default().streams().stage("test")
}

#[test]
fn a_rule_may_be_written_in_many_ways() {
    for text in [
        "F->F-G",
        " F → F − G # turn",
        "1. F = F–G",
        "• F → F-G",
        "- 2. F -> F-G",
        "p2: F => F-G // turn",
        "\n(3) F (1) --> F-G",
    ] {
        let read = rules(text);
        let found: Vec<_> = read.all().map(|rule| (rule.head, &rule.body[..], rule.weight)).collect();
        assert_eq!(found, [('F', &['F', '-', 'G'][..], 1000)], "{text}");
    }
    assert_eq!(rules("1 -> 11").of('1')[0].columns, [6, 7]);
    assert_eq!(rules("A 0.25 ->").of('A')[0].weight, 250);
}

#[test]
fn a_fault_is_placed_by_line_and_column() {
    for (text, start) in [
        ("A -> B\nA B", "rules, line 2, column 4: a rule needs an arrow"),
        ("é → a → b", "rules, line 1, column 7: this is a second arrow"),
        ("AB -> B", "rules, line 1, column 2: a rule replaces one symbol"),
        ("A (-1) -> B", "rules, line 1, column 3: a weight is"),
        ("  -> B", "rules, line 1, column 3: a symbol must"),
    ] {
        let message = Rules::parse("rules", text).unwrap_err().to_string();
        assert!(message.starts_with(start), "{message}");
    }
}

#[test]
fn algae_grow_as_predicted() {
    let algae = rules("A -> AB\nB -> A");
    let mut string = Rules::axiom("A");
    for _ in 0..4 {
        string = algae.rewrite(&string, 100, &mut random()).unwrap();
    }
    assert_eq!(String::from_iter(&string), "ABAABABA");
    assert_eq!(Vec::from_iter(algae.growth(&['A']).take(4)), [2, 3, 5, 8]);
    assert_eq!(algae.growth(&['A']).nth(200), Some(u64::MAX));
    assert_eq!(algae.rewrite(&string, 12, &mut random()), None);
}

#[test]
fn weights_set_the_odds() {
    let coin = rules("A (3) -> x\nA -> y\nA (0) -> z");
    let string = coin.rewrite(&['A'; 4000], 4000, &mut random()).unwrap();
    let count = |wanted| string.iter().filter(|symbol| **symbol == wanted).count();
    assert!((900..1100).contains(&count('y')) && count('z') == 0);
}

#[test]
fn a_symbol_that_never_ends_has_no_ending() {
    let grammar = rules("A -> AA\nA -> B\nB -> b\nC -> cC");
    let lines: Vec<_> = grammar.quickest_endings().iter().map(|(head, rule)| (*head, rule.line)).collect();
    assert_eq!(lines, [('A', 2), ('B', 3)]);
}

#[test]
fn any_text_is_refused_or_grows_no_more_than_predicted() {
    support::for_texts("([p1(]?[AB−][ .:()1]{0,2}(->|→|=)?[ABé #]{0,4}\n){0,3}", 256, |text| {
        let Ok(read) = Rules::parse("rules", text) else { return false };
        let grown = read.rewrite(&['A', 'B'], 1000, &mut random()).unwrap();
        assert!(Some(grown.len() as u64) <= read.growth(&['A', 'B']).next());
        true
    });
}
