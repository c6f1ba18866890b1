//! Links: whatever is read is written as a link that reads back the same, with nothing wrong in it.
#![no_main]

use seedscope_core::Link;

libfuzzer_sys::fuzz_target!(|text: &str| {
    let link = Link::read(text);
    if let Some(recipe) = link.recipe {
        let written = Link::write(&recipe, &link.view);
        assert_eq!(Link::read_strictly(&written), Ok((recipe, link.view)), "{written}");
    }
});
