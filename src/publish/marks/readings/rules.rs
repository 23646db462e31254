//! The rules of a grammar as people type them: `S -> aS | bS | abb`.

use indexmap::IndexMap;
use rustc_hash::FxHashMap;

use super::wrapping::is_numbering;
use super::{has_operator, is_symbol};
use crate::base::help::quoted;
use crate::base::name::Name;
use crate::theory::finite::Alphabet;
use crate::theory::grammar::Grammar;
use crate::value::Value;

const ARROWS: [&str; 8] = [r"\rightarrow", r"\to", "-->", "->", "–>", "=>", "::=", "⟶"];
const EPSILONS: [&str; 12] =
    [r"\varepsilon", r"\epsilon", r"\lambda", "epsilon", "eps", "lambda", "ε", "ϵ", "ɛ", "λ", "Λ", "e"];
/// What only decorates rules.
const ORNAMENTS: [&str; 6] = [r"\\", r"\,", r"\{", "$", "`", "&"];

/// A grammar in Tafel's language, whose variables are numbered because the typed names may be none there.
#[derive(PartialEq)]
pub struct Rules {
    pub source: String,
    typed: Vec<String>,
}

impl Rules {
    /// What the source defines, with the variables called as they were typed.
    pub fn renamed(&self, value: Value) -> Value {
        let Value::Grammar(grammar) = &value else { return value };
        let typed: FxHashMap<String, &str> = (0..).map(name).zip(self.typed.iter().map(String::as_str)).collect();
        let own = |variable: &Name| {
            typed.get(&variable.to_string()).map_or_else(|| variable.clone(), |&typed| Name::text(typed))
        };
        Grammar { variables: grammar.variables.iter().map(own).collect(), ..Grammar::clone(grammar) }.into()
    }
}

/// A grammar for each variable that may be the start: the first, and `S`.
pub fn sources(text: &str, alphabet: &Alphabet) -> Vec<Rules> {
    let Some(rules) = rules(text, alphabet) else { return Vec::new() };
    let line = |(variable, alternatives): (usize, &Vec<String>)| {
        let sides: Option<Vec<_>> = alternatives.iter().map(|side| right_side(side, &rules, alphabet)).collect();
        Some(format!("{} -> {}\n", name(variable), sides?.join(" | ")))
    };
    let Some(lines) = rules.values().enumerate().map(line).collect::<Option<Vec<String>>>() else { return Vec::new() };
    let starts = rules.get_index_of("S").filter(|&start| start > 0).into_iter().chain([0]);
    let source = |start: usize| format!("grammar G {{\n{}{}}}", lines[start..].concat(), lines[..start].concat());
    starts.map(|start| Rules { source: source(start), typed: rules.keys().cloned().collect() }).collect()
}

fn name(variable: usize) -> String {
    format!("Variable{variable}")
}

/// The alternatives of each variable. Nothing if some line is neither a rule nor plain words.
fn rules(text: &str, alphabet: &Alphabet) -> Option<IndexMap<String, Vec<String>>> {
    let is_free = |c: char| !is_symbol(alphabet, c);
    let text =
        ARROWS.iter().fold(text.replace(r"\mid", "|").replace(r"\}", "}"), |text, arrow| text.replace(arrow, "→"));
    let text =
        ORNAMENTS.iter().filter(|sign| sign.chars().all(is_free)).fold(text, |text, sign| text.replace(sign, " "));
    let mut rules: IndexMap<String, Vec<String>> = IndexMap::new();
    let mut last = None;
    for line in text.lines().filter(|line| !line.starts_with("# ")) {
        let is_rule = line.contains('→') || line.trim_start().starts_with('|');
        if !is_rule && has_operator(line) && !line.contains('=') {
            return None;
        }
        for part in line
            .split(|c| matches!(c, ';' | ',' | '{' | '}') && is_free(c))
            .filter(|part| is_rule && !part.trim().is_empty())
        {
            let right = match part.split_once('→') {
                Some((left, right)) => {
                    let left = left.rsplit([':', '=']).next()?.trim();
                    let left = left
                        .split_once(' ')
                        .filter(|(first, _)| is_numbering(first))
                        .map_or(left, |(_, rest)| rest.trim());
                    if left.contains(' ') && !left.starts_with('<') || !left.starts_with(is_free) {
                        return None;
                    }
                    let entry = rules.entry(left.to_owned());
                    last = Some(entry.index());
                    entry.or_default();
                    right
                }
                None => match part.trim_start().strip_prefix('|') {
                    Some(more) => more,
                    // As in `P = {S → a}.`
                    None if last.is_none() || !part.contains(char::is_alphanumeric) => continue,
                    None => return None,
                },
            };
            let right = right.trim_end().trim_end_matches(|c| c == '.' && is_free(c));
            rules[last?].extend(right.split(|c: char| c == '|' || c == '/' && is_free(c)).map(str::to_owned));
        }
    }
    last.map(|_| rules)
}

fn right_side(mut rest: &str, rules: &IndexMap<String, Vec<String>>, alphabet: &Alphabet) -> Option<String> {
    let mut items = Vec::new();
    rest = Some(rest.trim()).filter(|rest| !rest.is_empty())?;
    while let Some(c) = rest.chars().next() {
        let variables = rules.keys().enumerate().map(|(variable, typed)| (typed.as_str(), Some(name(variable))));
        let symbols = alphabet.texts().map(|symbol| (symbol, Some(quoted(symbol))));
        let known = EPSILONS.iter().map(|&epsilon| (epsilon, None)).chain(variables).chain(symbols);
        let (typed, item) =
            match known.filter(|(typed, _)| rest.starts_with(typed)).max_by_key(|(typed, _)| typed.len()) {
                Some(found) => found,
                None if c == '"' || c == '\'' => (&rest[..1], None),
                None if c.is_ascii_lowercase() || c.is_ascii_digit() => (&rest[..1], Some(quoted(&rest[..1]))),
                None => return None,
            };
        items.extend(item);
        rest = rest[typed.len()..].trim_start();
    }
    Some(if items.is_empty() { "ε".to_owned() } else { items.join(" ") })
}
