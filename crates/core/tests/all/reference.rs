//! The parameter reference is written from the declarations. `scripts/catalogue` rewrites it.

use seedscope_core::Generator;
use seedscope_core::internal::generators::on_the_page;
use seedscope_core::params::{Kind, Param};

const PATH: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/../../docs/parameters.md");

const OPENING: &str = "\
# Parameters

A key is the same in a link, in `--set` and in `Recipe::with`. `auto` leaves a value to the generator, which takes it from
the parent world or from other parameters. `seedscope list --json` prints all of this, with the default texts and the
presets' values. `scripts/catalogue` writes this page from the declarations in the code.
";

/// `text` with nothing in it that Markdown would act on.
fn escaped(text: &str) -> String {
    text.chars().flat_map(|c| "\\|*_[]<$`".contains(c).then_some('\\').into_iter().chain([c])).collect()
}

fn accepted(param: &Param) -> String {
    match param.kind {
        Kind::Number(range) => {
            let span = format!("{} to {} {}", range.number(range.min), range.number(range.max), param.unit);
            let step = if range.places > 0 { format!(", by {}", range.number(1)) } else { String::new() };
            format!("{}{step}", span.trim_end())
        }
        Kind::Switch => "`true` `false`".to_owned(),
        Kind::Choice(all) => Vec::from_iter(all.iter().map(|choice| format!("`{}`", choice.key))).join(" "),
        other => other.name().to_owned(),
    }
}

fn shown(param: &Param, version: u32) -> String {
    let default = param.format(&param.default_in(version));
    match default.lines().count() {
        0 => "empty".to_owned(),
        1 => format!("`{default}`"),
        _ => "built in".to_owned(),
    }
}

fn row(param: &Param, newest: u32) -> String {
    let mut default = shown(param, 1);
    for version in (2..=newest).filter(|version| param.default_in(*version) != param.default_in(version - 1))
    {
        default += &format!("; {} from `v={version}`", shown(param, version));
    }
    let (label, help) = (escaped(param.label), escaped(param.help));
    format!("| `{}` | {label} | {} | {default} | {help} |\n", param.key, accepted(param))
}

fn section(generator: &Generator) -> String {
    let mut text =
        format!("\n## {}\n\n**{}.** {}", generator.id, generator.title, escaped(generator.summary));
    text.extend(generator.parent.map(|parent| format!(" It also takes the parameters of {}.", link(parent))));
    text += "\n\n| Key | On the page | Values | Default | What it does |\n|---|---|---|---|---|\n";
    text.extend(generator.own_params().map(|param| row(param, generator.version())));
    let presets = Vec::from_iter(generator.presets.iter().map(|preset| preset.name));
    text.extend((!presets.is_empty()).then(|| format!("\nPresets: {}.\n", presets.join("; "))));
    text
}

fn link(generator: &Generator) -> String {
    format!("[`{}`](#{})", generator.id, generator.id.replace('.', ""))
}

#[test]
fn the_parameter_reference_is_current() {
    let contents = Vec::from_iter(on_the_page().iter().map(|generator| link(generator))).join(" ·\n");
    let sections = String::from_iter(on_the_page().iter().map(|generator| section(generator)));
    let current = format!("{OPENING}\n{contents}\n{sections}");
    if std::env::var_os("REFRESH_CATALOGUE").is_some() {
        std::fs::write(PATH, &current).unwrap();
    }
    let stored = std::fs::read_to_string(PATH).unwrap();
    assert!(stored.lines().eq(current.lines()), "docs/parameters.md is out of date; run scripts/catalogue");
}
