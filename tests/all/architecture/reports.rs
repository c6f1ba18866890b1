//! The page shows students the line that reported each step. It must stand beside the work that it tells of.

use std::collections::{BTreeMap, BTreeSet};
use std::ops::RangeInclusive;

use quote::ToTokens;
use seedscope_core::trace::Recording;
use seedscope_core::{Generator, Recipe, generators};
use syn::{Attribute, Block, FnArg, ImplItem, Item, ReturnType, Signature};

use super::imports::{Crate, Words};
use super::{files_under, in_project};

const CORE: &str = "crates/core/src";

struct Function {
    name: String,
    lines: RangeInclusive<usize>,
    /// Whether it returns something, or changes something besides the trace.
    works: bool,
    /// Whether it is `#[track_caller]`, so that its steps point at its callers.
    forwards: bool,
}

impl Function {
    fn new(attributes: &[Attribute], signature: &Signature, body: &Block) -> Self {
        let text = |tokens: &dyn ToTokens| tokens.to_token_stream().to_string().replace(' ', "");
        let returns = match &signature.output {
            ReturnType::Default => false,
            ReturnType::Type(_, result) => !text(result).starts_with("Result<(),"),
        };
        let changes = |argument: &FnArg| {
            let argument = text(argument);
            argument.contains("&mut") && !argument.ends_with("Trace") && !argument.ends_with("Watcher")
        };
        Self {
            name: signature.ident.to_string(),
            lines: signature.ident.span().start().line..=body.brace_token.span.close().end().line,
            works: returns || signature.inputs.iter().any(changes),
            forwards: attributes.iter().any(|attribute| attribute.path().is_ident("track_caller")),
        }
    }
}

struct File {
    text: String,
    /// Those at its top and in its `impl` blocks, which leaves out its tests.
    functions: Vec<Function>,
}

impl File {
    fn new(text: String) -> Self {
        let mut functions = Vec::new();
        for item in syn::parse_file(&text).unwrap().items {
            match item {
                Item::Fn(own) => functions.push(Function::new(&own.attrs, &own.sig, &own.block)),
                Item::Impl(block) => {
                    for item in block.items {
                        if let ImplItem::Fn(own) = item {
                            functions.push(Function::new(&own.attrs, &own.sig, &own.block));
                        }
                    }
                }
                _ => {}
            }
        }
        Self { text, functions }
    }

    fn function_at(&self, line: usize) -> Option<&Function> {
        self.functions.iter().find(|function| function.lines.contains(&line))
    }

    /// Why a step must not point at `line`. A report is a call of one of `reporters`.
    fn fault_at(&self, line: usize, reporters: &BTreeSet<String>) -> Option<String> {
        let text = self.text.lines().nth(line.wrapping_sub(1)).unwrap_or_default();
        if !reporters.iter().any(|name| text.contains(&format!("{name}("))) {
            return Some("reports nothing".to_owned());
        }
        match self.function_at(line) {
            None => Some("is in no function".to_owned()),
            Some(function) if function.works || function.forwards => None,
            Some(function) => Some(format!("is in {}, which only reports", function.name)),
        }
    }
}

/// The core's files, by their paths from the project's root.
fn core_files() -> BTreeMap<String, File> {
    let mut files = BTreeMap::new();
    for path in files_under(&in_project(CORE)) {
        let name = path.strip_prefix(in_project("")).unwrap().to_str().unwrap().replace('\\', "/");
        files.insert(name, File::new(std::fs::read_to_string(path).unwrap()));
    }
    files
}

/// `Trace::step`, and all that pass a report on to it.
fn reporters<'a>(files: impl IntoIterator<Item = &'a File>) -> BTreeSet<String> {
    let functions = files.into_iter().flat_map(|file| &file.functions);
    functions.filter(|function| function.forwards).map(|function| function.name.clone()).collect()
}

fn module_of(path: &str) -> Words {
    let inner = path.strip_prefix(CORE).unwrap().trim_end_matches(".rs").trim_end_matches("/mod");
    inner.split('/').skip(1).map(str::to_owned).collect()
}

/// The module that declares the generator `id`, and all that it imports, directly or not.
fn code_of(id: &str, files: &BTreeMap<String, File>, imports: &BTreeSet<(Words, Words)>) -> BTreeSet<Words> {
    let declaration = format!("    id: \"{id}\",");
    let (path, _) = files.iter().find(|(_, file)| file.text.contains(&declaration)).unwrap();
    let mut code = BTreeSet::from([module_of(path)]);
    let mut waiting = Vec::from_iter(code.clone());
    while let Some(module) = waiting.pop() {
        for (from, to) in imports {
            // A file may add methods to a type of its folder's `mod.rs`, and then nothing has to import it.
            let extends_it = *to == module && !module.is_empty() && from.starts_with(&module);
            let next = if *from == module { to } else { from };
            if (*from == module || extends_it) && code.insert(next.clone()) {
                waiting.push(next.clone());
            }
        }
    }
    code
}

fn starting_points(generator: &'static Generator) -> Vec<Recipe> {
    let mut recipes = vec![Recipe::newest(generator), Recipe::of(generator)];
    for preset in generator.presets {
        recipes.push(Recipe::newest(generator).with_preset(preset).unwrap());
    }
    recipes
}

/// The stage, file and line of the first steps of each stage, and of whatever else is drawn with them.
fn reported_lines(generator: &'static Generator) -> BTreeSet<(&'static str, String, usize)> {
    /// Each costs a run of the generator. This many reach all six algorithms of the maze.
    const MOST_LOOKS_AT_A_STAGE: usize = 8;
    let mut lines = BTreeSet::new();
    let mut looks = BTreeMap::new();
    for recipe in starting_points(generator) {
        let (_, outline) = recipe.record(None).unwrap();
        let mut recording = Recording::default();
        for stage in outline.stages() {
            let count = looks.entry(stage.name).or_insert(0);
            *count += 1;
            if *count > MOST_LOOKS_AT_A_STAGE || recording.step(stage.first).is_some() {
                continue;
            }
            (_, recording) = recipe.record(Some(stage.first)).unwrap();
            for number in 0..recording.steps() {
                let Some(step) = recording.step(number) else { continue };
                let own = outline.stages().iter().rfind(|stage| stage.first <= number).unwrap();
                lines.insert((own.name, step.source.file.clone(), step.source.line as usize));
            }
        }
    }
    let seen: BTreeSet<&str> = lines.iter().map(|(stage, ..)| *stage).collect();
    assert_eq!(seen, looks.into_keys().collect(), "the stages of {}", generator.id);
    lines
}

#[test]
fn every_stage_leads_to_working_code_of_its_own_generator() {
    let files = core_files();
    let reporters = reporters(files.values());
    let imports = Crate::read(&in_project(CORE).join("lib.rs")).imports();
    let mut faults = Vec::new();
    for generator in generators() {
        let code = code_of(generator.id, &files, &imports);
        for (stage, path, line) in reported_lines(generator) {
            let fault = match files.get(&path) {
                None => Some("is no file of the core".to_owned()),
                Some(_) if !code.contains(&module_of(&path)) => Some("is not its code".to_owned()),
                Some(file) => file.fault_at(line, &reporters),
            };
            faults.extend(fault.map(|fault| format!("{}, {stage}: {path}:{line} {fault}", generator.id)));
        }
    }
    assert!(faults.is_empty(), "{faults:#?}");
}

/// This also reaches the reports that no preset comes to.
#[test]
fn no_function_only_reports() {
    let files = core_files();
    let reporters = reporters(files.values());
    let mut faults = Vec::new();
    for (path, file) in &files {
        for (line, text) in (1..).zip(file.text.lines()) {
            if text.contains("trace.step(") && file.function_at(line).is_some() {
                faults.extend(file.fault_at(line, &reporters).map(|fault| format!("{path}:{line} {fault}")));
            }
        }
    }
    assert!(faults.is_empty(), "{faults:#?}");
}

#[test]
fn a_helper_that_only_reports_is_told_from_code_that_works() {
    let lines = [
        "#[track_caller] fn step(trace: &mut Trace) {}",
        "fn digs(map: &mut Map, trace: &mut Trace) { trace.step(); }",
        "fn makes(trace: &mut Trace) -> Map { trace.step(); }",
        "impl Map { fn grows(&mut self, trace: &mut Trace) { trace.step(); } }",
        "fn replays(map: &Map, trace: &mut Trace) { trace.step(); }",
        "impl Map { fn shows(&self, trace: &mut Trace) -> Result<(), Error> { trace.step(); } }",
        "fn is_silent(map: &mut Map) {}",
    ];
    let file = File::new(lines.join("\n"));
    let reporters = reporters([&file]);
    let refused: Vec<usize> = (1..=8).filter(|line| file.fault_at(*line, &reporters).is_some()).collect();
    assert_eq!(refused, [5, 6, 7, 8]);
}

#[test]
fn a_generator_owns_the_blocks_that_it_imports_and_no_others() {
    let imports = Crate::read(&in_project(CORE).join("lib.rs")).imports();
    let code = code_of("maze", &core_files(), &imports);
    let owns = |path: &str| code.contains(&module_of(&format!("{CORE}/{path}")));
    assert!(owns("generators/labs/maze.rs") && owns("blocks/maze/growing.rs"));
    assert!(!owns("generators/labs/cave.rs") && !owns("generators/dungeon/draft/mod.rs"));
}
