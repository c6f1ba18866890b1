//! Reads the nodes and edges of a graph in Graphviz's DOT language. Of its attributes only `label` counts.

use std::collections::BTreeMap;

use crate::Error;
use crate::basics::text::line::Line;

const DEEPEST: usize = 20;
const MOST_EDGES: usize = 200_000;

#[derive(Clone, Copy, PartialEq)]
enum Kind {
    Word,
    Quoted,
    /// An edge, or a piece of punctuation.
    Mark,
}

#[derive(Clone)]
struct Token<'a> {
    kind: Kind,
    text: String,
    /// Where it begins.
    line: Line<'a>,
    rest_of_line: &'a str,
}

#[derive(Default)]
pub(super) struct Graph<'a> {
    /// Each node is listed as an edge to itself too.
    pub edges: Vec<(Line<'a>, [String; 2])>,
    pub labels: BTreeMap<String, String>,
}

/// `None` if `text` does not begin as a graph does.
pub(super) fn read(text: &str) -> Option<Result<Graph<'_>, Error>> {
    let mut tokens = Tokens { lines: text.lines().collect(), line: 0, offset: 0 }.peekable();
    let is_word = |token: &Token, words: &[&str]| {
        token.kind == Kind::Word && words.contains(&token.text.to_lowercase().as_str())
    };
    tokens.next_if(|token| is_word(token, &["strict"]));
    let last = tokens.next_if(|token| is_word(token, &["graph", "digraph"]))?;
    tokens.next_if(|token| token.kind != Kind::Mark);
    tokens.next_if(|token| token.text == "{")?;
    let mut parser = Parser { tokens, last, graph: Graph::default() };
    Some(parser.group(0).and_then(|_| match parser.tokens.next() {
        Some(extra) if extra.text != "`" => {
            Err(extra.line.fault(extra.rest_of_line, "there is more after the graph's closing }"))
        }
        _ => Ok(parser.graph),
    }))
}

struct Tokens<'a> {
    lines: Vec<&'a str>,
    line: usize,
    offset: usize,
}

impl<'a> Tokens<'a> {
    fn rest(&self) -> Option<&'a str> {
        self.lines.get(self.line).map(|line| &line[self.offset..])
    }

    fn take(&mut self) -> Option<char> {
        let next = self.rest()?.chars().next();
        (self.line, self.offset) =
            next.map_or((self.line + 1, 0), |c| (self.line, self.offset + c.len_utf8()));
        next.or(Some('\n'))
    }

    fn skip_blanks(&mut self) -> Option<()> {
        loop {
            let rest = self.rest()?;
            if rest.starts_with("//") || rest.starts_with('#') || rest.starts_with("```") {
                self.offset += rest.len();
            } else if rest.starts_with("/*") {
                while !self.rest()?.starts_with("*/") {
                    self.take();
                }
                self.offset += 2;
            } else if rest.chars().next().is_none_or(char::is_whitespace) {
                self.take();
            } else {
                return Some(());
            }
        }
    }

    /// A backslash before `n`, `l` or `r` breaks a label's line, and one at the end of a line joins the next.
    fn quoted(&mut self) -> Option<String> {
        let mut text = String::new();
        loop {
            match self.take()? {
                '"' => return Some(text.replace("&amp;", "&")),
                '\\' => text.extend(
                    self.take().filter(|c| *c != '\n').map(|c| if "nlr".contains(c) { ' ' } else { c }),
                ),
                c => text.push(if c.is_whitespace() { ' ' } else { c }),
            }
        }
    }

    /// The text of a label in HTML, without its tags.
    fn html(&mut self) -> Option<String> {
        let (mut text, mut depth) = (String::new(), 1);
        while depth > 0 {
            match self.take()? {
                '<' => depth += 1,
                '>' => depth -= 1,
                c if depth == 1 => text.push(if c.is_whitespace() { ' ' } else { c }),
                _ => {}
            }
        }
        Some(text)
    }
}

impl<'a> Iterator for Tokens<'a> {
    type Item = Token<'a>;

    fn next(&mut self) -> Option<Token<'a>> {
        self.skip_blanks()?;
        let (rest_of_line, line) =
            (self.rest()?, Line { key: "graph", number: self.line + 1, text: self.lines[self.line] });
        let is_in_word = |c: char| c.is_alphanumeric() || "_.".contains(c) || !c.is_ascii();
        let (kind, text) = match self.take()? {
            '"' => (Kind::Quoted, self.quoted()?),
            '<' => (Kind::Quoted, self.html()?),
            '-' if self.rest()?.starts_with(['-', '>']) => {
                (Kind::Mark, self.take().map(|_| "--".to_owned())?)
            }
            first if is_in_word(first) || first == '-' => {
                let rest = self.rest()?;
                let length = rest.find(|c| !is_in_word(c)).unwrap_or(rest.len());
                self.offset += length;
                (Kind::Word, format!("{first}{}", &rest[..length]))
            }
            mark => (Kind::Mark, mark.to_string()),
        };
        Some(Token { kind, text, line, rest_of_line })
    }
}

struct Parser<'a> {
    tokens: std::iter::Peekable<Tokens<'a>>,
    last: Token<'a>,
    graph: Graph<'a>,
}

impl Parser<'_> {
    fn takes(&mut self, mark: &str) -> bool {
        self.tokens.next_if(|token| token.kind == Kind::Mark && token.text == mark).is_some()
    }

    fn takes_word(&mut self, words: &[&str]) -> bool {
        self.tokens
            .next_if(|token| {
                token.kind == Kind::Word && words.iter().any(|word| token.text.eq_ignore_ascii_case(word))
            })
            .is_some()
    }

    fn fault(&self, cause: &str) -> Error {
        self.last.line.fault(self.last.rest_of_line, cause)
    }

    fn name(&mut self) -> Result<String, Error> {
        let mut name = String::new();
        loop {
            self.last = self.tokens.next().ok_or_else(|| {
                self.fault("the graph ends after this, with a bracket or a quote still open")
            })?;
            if self.last.kind == Kind::Mark {
                return Err(self.fault("a name belongs here"));
            }
            name += &self.last.text;
            if !self.takes("+") {
                return Ok(name);
            }
        }
    }

    /// Reads up to the closing `}`, and returns the nodes inside.
    fn group(&mut self, depth: usize) -> Result<Vec<String>, Error> {
        if depth > DEEPEST {
            return Err(self.fault(&format!("groups may be {DEEPEST} deep")));
        }
        let mut nodes = Vec::new();
        while !self.takes("}") {
            if self.takes(";") || self.takes(",") {
                continue;
            } else if self.takes_word(&["graph", "node", "edge"]) {
                self.label()?;
                continue;
            }
            let mut ends = self.end(depth)?;
            let first = nodes.len();
            nodes.extend(ends.iter().cloned());
            while self.takes("--") {
                let next = self.end(depth)?;
                if self.graph.edges.len() + ends.len().saturating_mul(next.len()) > MOST_EDGES {
                    return Err(self.fault(&format!("there are more than {MOST_EDGES} edges")));
                }
                for from in &ends {
                    self.graph
                        .edges
                        .extend(next.iter().map(|to| (self.last.line, [from.clone(), to.clone()])));
                }
                nodes.extend(next.iter().cloned());
                ends = next;
            }
            if let (Some(label), [node]) = (self.label()?, &nodes[first..]) {
                self.graph.labels.insert(node.clone(), label);
            }
        }
        Ok(nodes)
    }

    /// A node or a group of them. A setting such as `rankdir=LR` is none.
    fn end(&mut self, depth: usize) -> Result<Vec<String>, Error> {
        if self.takes_word(&["subgraph"]) {
            self.tokens.next_if(|token| token.kind != Kind::Mark);
        }
        if self.takes("{") {
            return self.group(depth + 1);
        }
        let name = self.name()?;
        if self.takes("=") {
            return self.name().map(|_| Vec::new());
        }
        self.graph.edges.push((self.last.line, [name.clone(), name.clone()]));
        // A port says where on the node an edge ends.
        while self.takes(":") {
            self.name()?;
        }
        Ok(vec![name])
    }

    /// Reads any lists of attributes.
    fn label(&mut self) -> Result<Option<String>, Error> {
        let mut label = None;
        while self.takes("[") {
            while !self.takes("]") {
                if !self.takes(",") && !self.takes(";") {
                    let (key, value) = (self.name()?, self.takes("=").then(|| self.name()).transpose()?);
                    label = value.filter(|_| key == "label").or(label);
                }
            }
        }
        Ok(label)
    }
}
