//! Which module of a crate uses which other. A name counts where it is defined, however it was re-exported.

use std::collections::{BTreeMap, BTreeSet};
use std::path::Path;

use proc_macro2::{TokenStream, TokenTree};
use quote::ToTokens;
use syn::{Item, UseTree};

/// `["level", "walk"]` for `crate::level::walk`, or the words of a path as it is written.
pub type Words = Vec<String>;

#[derive(Default)]
struct Module {
    /// What each name that a `use` brings in stands for.
    aliases: BTreeMap<String, Words>,
    /// Every path in its code, tests apart.
    paths: Vec<Words>,
}

#[derive(Default)]
pub struct Crate {
    modules: BTreeMap<Words, Module>,
}

/// Where a path leads.
struct Target {
    module: Words,
    /// Whether it names that module itself, and not something in it.
    is_module: bool,
}

impl Crate {
    /// `root` is its `lib.rs` or `main.rs`.
    pub fn read(root: &Path) -> Self {
        let mut read = Self::default();
        read.add(Vec::new(), items_in(root), root.parent().unwrap());
        read
    }

    fn add(&mut self, name: Words, items: Vec<Item>, folder: &Path) {
        let mut module = Module::default();
        for item in items.into_iter().filter(|item| !is_for_tests(item)) {
            let Item::Mod(child) = item else {
                module.scan(item.to_token_stream());
                continue;
            };
            let own = child.ident.to_string();
            let items = match child.content {
                Some((_, items)) => items,
                None if folder.join(&own).join("mod.rs").exists() => {
                    items_in(&folder.join(&own).join("mod.rs"))
                }
                None => items_in(&folder.join(format!("{own}.rs"))),
            };
            self.add([name.clone(), vec![own.clone()]].concat(), items, &folder.join(own));
        }
        self.modules.insert(name, module);
    }

    /// The modules at its top.
    pub fn parts(&self) -> BTreeSet<String> {
        self.modules.keys().filter_map(|name| name.first().cloned()).collect()
    }

    /// Each module with each other one that it uses.
    pub fn imports(&self) -> BTreeSet<(Words, Words)> {
        let mut imports = BTreeSet::new();
        for (name, module) in &self.modules {
            for path in &module.paths {
                imports.insert((name.clone(), self.follow(name, path).module));
            }
        }
        imports.retain(|(from, to)| from != to);
        imports
    }

    /// A path into another crate leads nowhere but back to `from`.
    fn follow(&self, from: &Words, path: &[String]) -> Target {
        let mut module = from.clone();
        for word in path {
            let child = [module.clone(), vec![word.clone()]].concat();
            let alias = self.modules[&module].aliases.get(word).filter(|alias| alias[0] != *word);
            match (word.as_str(), alias) {
                ("crate", _) => module.clear(),
                ("super", _) => drop(module.pop()),
                ("self", _) => {}
                _ if self.modules.contains_key(&child) => module = child,
                (_, Some(alias)) => match self.follow(&module, alias) {
                    target if target.is_module => module = target.module,
                    target => return target,
                },
                (_, None) => return Target { module, is_module: false },
            }
        }
        Target { module, is_module: true }
    }
}

impl Module {
    /// Works on tokens, so that it sees into macros too.
    fn scan(&mut self, tokens: TokenStream) {
        let mut tokens = tokens.into_iter().peekable();
        let mut path = Words::new();
        let mut colons = 0;
        while let Some(token) = tokens.next() {
            if is_mark(&token, ':') {
                colons += 1;
                continue;
            }
            if colons != 2 {
                self.note(std::mem::take(&mut path));
            }
            colons = 0;
            match token {
                TokenTree::Ident(word)
                    if word == "use" && !tokens.peek().is_some_and(|next| is_mark(next, '<')) =>
                {
                    let tree = tokens.by_ref().take_while(|token| !is_mark(token, ';')).collect();
                    // A macro may build its `use` from arguments.
                    if let Ok(tree) = syn::parse2(tree) {
                        self.take_use(Words::new(), &tree);
                    }
                }
                TokenTree::Ident(word) => path.push(word.to_string()),
                TokenTree::Group(group) => self.scan(group.stream()),
                _ => {}
            }
        }
        self.note(path);
    }

    fn note(&mut self, path: Words) {
        if path.len() > 1 {
            self.paths.push(path);
        }
    }

    fn take_use(&mut self, mut path: Words, tree: &UseTree) {
        match tree {
            UseTree::Path(step) => {
                path.push(step.ident.to_string());
                self.take_use(path, &step.tree);
            }
            UseTree::Group(group) => group.items.iter().for_each(|tree| self.take_use(path.clone(), tree)),
            UseTree::Glob(_) => self.paths.push(path),
            UseTree::Name(end) => {
                if end.ident != "self" {
                    path.push(end.ident.to_string());
                }
                self.alias(path.last().unwrap().clone(), path);
            }
            UseTree::Rename(end) => {
                path.push(end.ident.to_string());
                self.alias(end.rename.to_string(), path);
            }
        }
    }

    fn alias(&mut self, name: String, path: Words) {
        self.aliases.insert(name, path.clone());
        self.paths.push(path);
    }
}

fn items_in(file: &Path) -> Vec<Item> {
    let text = std::fs::read_to_string(file).unwrap_or_else(|error| panic!("{}: {error}", file.display()));
    syn::parse_file(&text).unwrap_or_else(|error| panic!("{}: {error}", file.display())).items
}

fn is_for_tests(item: &Item) -> bool {
    let attributes = match item {
        Item::Mod(item) => &item.attrs,
        Item::Use(item) => &item.attrs,
        Item::Fn(item) => &item.attrs,
        _ => return false,
    };
    attributes.iter().any(|attribute| attribute.meta.to_token_stream().to_string() == "cfg (test)")
}

fn is_mark(token: &TokenTree, mark: char) -> bool {
    matches!(token, TokenTree::Punct(punct) if punct.as_char() == mark)
}
