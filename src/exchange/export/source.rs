//! Tafel's own language.

use indexmap::IndexMap;
use serde::Serialize;

use super::spelling::{list, name};
use crate::base::diagnostic::Diagnostic;
use crate::base::help::quoted;
use crate::base::hints::{Arrangement, Direction, Hints, Route, Side};
use crate::base::math::parse_prose;
use crate::base::name::{Name, make_unique};
use crate::render::Renderer;
use crate::render::write::latex;
use crate::theory::finite::{Automaton, Kind, StateId, Symbol};
use crate::theory::grammar::{Grammar, Letter, Vocabulary};
use crate::theory::relation::{Presentation, Relation};

const LANGUAGE: &str = "language";

/// A `let`, a description, or a block.
#[derive(Default, Serialize)]
pub struct Definition {
    name: String,
    expression: String,
    keyword: &'static str,
    paragraphs: Vec<Vec<String>>,
}

impl Definition {
    pub fn expression(expression: String) -> Self {
        Self { expression, ..Self::default() }
    }

    pub fn description(text: String) -> Self {
        Self { expression: text, keyword: LANGUAGE, ..Self::default() }
    }

    pub fn write(self, renderer: &Renderer, name: &str) -> Result<String, Diagnostic> {
        // A copy of the template from before there were descriptions would write `let`.
        if self.keyword == LANGUAGE {
            return Ok(format!("{LANGUAGE} {name} = {}\n", self.expression));
        }
        renderer.fill("value.tafel.tera", &Self { name: name.to_owned(), ..self })
    }

    pub(super) fn block<const N: usize>(keyword: &'static str, paragraphs: [Vec<String>; N]) -> Self {
        Self {
            keyword,
            paragraphs: paragraphs.into_iter().filter(|lines| !lines.is_empty()).collect(),
            ..Self::default()
        }
    }
}

pub fn automaton(automaton: &Automaton) -> Definition {
    let roll = Roll::new(automaton.unique_names(), automaton.hints(), "->");
    let states = |states: &mut dyn Iterator<Item = StateId>| list(states.map(|state| &roll.texts[state.index()]));
    let mut declarations = vec![
        format!("alphabet {}", list(automaton.alphabet().texts())),
        format!("states {}", list(&roll.texts)),
        format!("start {}", states(&mut automaton.starts().iter().copied())),
    ];
    declarations.extend(automaton.finals().next().map(|_| format!("final {}", states(&mut automaton.finals()))));

    let mut edges = Vec::new();
    for from in automaton.states() {
        let mut targets: IndexMap<StateId, Vec<Option<Symbol>>> = IndexMap::new();
        automaton.moves(from).iter().for_each(|step| targets.entry(step.to).or_default().push(step.on));
        for (to, labels) in targets {
            let symbols = list(labels.iter().flatten().map(|&symbol| automaton.alphabet().text(symbol)));
            let label = match labels.as_slice() {
                [None] => "ε".to_owned(),
                [None, ..] => format!("ε, {symbols}"),
                _ => symbols,
            };
            let ends = (from.index(), to.index());
            edges.push(format!("{} : {label}{}", roll.edge(ends), roll.route(ends)));
        }
    }
    let has_edge =
        |(from, to): (usize, usize)| automaton.moves(StateId::new(from)).iter().any(|step| step.to.index() == to);
    let keyword = if automaton.kind() == Kind::Dfa { "dfa" } else { "nfa" };
    Definition::block(keyword, [declarations, edges, roll.hints(has_edge)])
}

pub fn relation(relation: &Relation) -> Definition {
    let is_graph = relation.presentation == Presentation::Graph;
    let mut names = relation.elements().to_vec();
    make_unique(&mut names);
    let roll = Roll::new(names, &relation.hints, if is_graph { "--" } else { "->" });
    let pairs: Vec<_> = relation.pairs().filter(|(from, to)| !is_graph || from <= to).collect();
    let mut edges = Vec::new();
    let is_plain = |ends| roll.route(ends).is_empty();
    for row in pairs.chunk_by(|&a, &b| a.0 == b.0 && is_plain(a) && is_plain(b)) {
        let targets = list(row.iter().map(|&(_, to)| &roll.texts[to]));
        edges.push(format!("{} {} {targets}{}", roll.name(row[0].0), roll.link, roll.route(row[0])));
    }
    let elements = vec![format!("elements {}", list(&roll.texts))];
    let hints = roll.hints(|ends| pairs.binary_search(&ends).is_ok());
    Definition::block(if is_graph { "graph" } else { "relation" }, [elements, edges, hints])
}

pub fn grammar(grammar: &Grammar) -> Definition {
    // A variable that is spelled like a symbol would hide it.
    let variables = grammar.vocabulary().distinct_variables();
    let vocabulary = Vocabulary { alphabet: &grammar.alphabet, variables: &variables };
    let side = |form: &[Letter]| match form {
        [] => "ε".to_owned(),
        _ => vocabulary.spell(form).iter().map(|text| name(text)).collect::<Vec<_>>().join(" "),
    };
    let texts: Vec<String> = variables.iter().map(Name::to_string).collect();
    let mut lines: IndexMap<Vec<Letter>, Vec<String>> = IndexMap::new();
    let is_context_free = grammar.with_context().is_none();
    let named = if is_context_free { variables.len() } else { 1 };
    lines.extend((0..named).map(|variable| (vec![Letter::Variable(variable)], Vec::new())));
    grammar.productions.iter().for_each(|rule| lines.entry(rule.left.clone()).or_default().push(side(&rule.right)));
    let line = |(left, rights): (&Vec<Letter>, &Vec<String>)| {
        format!("{} -> {}", side(left), if rights.is_empty() { "∅".to_owned() } else { rights.join(" | ") })
    };
    let mut declarations = vec![format!("alphabet {}", list(grammar.alphabet.texts()))];
    if !is_context_free || !grammar.is_right_linear() && texts.iter().any(|text| name(text) != *text) {
        declarations.push(format!("variables {}", list(&texts)));
    }
    Definition::block("grammar", [declarations, lines.iter().map(line).collect()])
}

/// The states or elements of a block, and what its author wishes for them.
pub(super) struct Roll<'a> {
    names: Vec<Name>,
    pub(super) texts: Vec<String>,
    hints: &'a Hints,
    link: &'static str,
}

impl<'a> Roll<'a> {
    pub(super) fn new(names: Vec<Name>, hints: &'a Hints, link: &'static str) -> Self {
        Self { texts: names.iter().map(Name::to_string).collect(), names, hints, link }
    }

    fn name(&self, node: usize) -> String {
        name(&self.texts[node])
    }

    pub(super) fn edge(&self, (from, to): (usize, usize)) -> String {
        format!("{} {} {}", self.name(from), self.link, self.name(to))
    }

    /// With a space before it, if there is one.
    pub(super) fn route(&self, ends: (usize, usize)) -> String {
        match self.hints.routes.get(&ends).copied().unwrap_or_default() {
            Route::Automatic => String::new(),
            Route::Bend(0.0) => " straight".to_owned(),
            Route::Bend(degrees) => format!(" bend {} {}", if degrees > 0.0 { "left" } else { "right" }, degrees.abs()),
            Route::Loop(Side::Above) => " loop above".to_owned(),
            Route::Loop(Side::Below) => " loop below".to_owned(),
            Route::Loop(Side::Left) => " loop left".to_owned(),
            Route::Loop(Side::Right) => " loop right".to_owned(),
        }
    }

    pub(super) fn hints(&self, has_edge: impl Fn((usize, usize)) -> bool) -> Vec<String> {
        let Hints { pinned, stressed, stressed_edges, direction, arrangement, .. } = self.hints;
        let mut lines = Vec::from_iter(match direction {
            Direction::Right => None,
            Direction::Down => Some("direction down".to_owned()),
            Direction::Left => Some("direction left".to_owned()),
            Direction::Up => Some("direction up".to_owned()),
        });
        lines.extend(match arrangement {
            Arrangement::Automatic => None,
            Arrangement::Row => Some("arrange row".to_owned()),
            Arrangement::Circle => Some("arrange circle".to_owned()),
            Arrangement::Layers => Some("arrange layers".to_owned()),
            Arrangement::Grid { columns } => Some(format!("arrange grid {columns}")),
        });
        lines.extend(pinned.iter().map(|(&node, place)| format!("{} at ({}, {})", self.name(node), place.x, place.y)));
        lines.extend(
            stressed.first().map(|_| format!("stress {}", list(stressed.iter().map(|&node| &self.texts[node])))),
        );
        lines.extend(
            stressed_edges.iter().filter(|&&ends| has_edge(ends)).map(|&ends| format!("stress {}", self.edge(ends))),
        );
        lines.extend(
            (0..self.names.len()).filter_map(|node| Some(format!("label {} {}", self.name(node), self.label(node)?))),
        );
        lines
    }

    /// The author's look for a name, where it adds something and reads back.
    fn label(&self, node: usize) -> Option<String> {
        let Name::Labelled(text, look) = &self.names[node] else { return None };
        let formula = latex::math(look);
        let label = format!("${formula}$");
        let reads_back = parse_prose(&label).is_ok_and(|prose| latex::math(&prose.into_math()) == formula);
        let adds_something = formula != latex::math(&Name::Text(text.clone()).math());
        // Backslashes need no doubling before a letter.
        let is_plain = !label.contains('"') && !label.contains("\\\\");
        (reads_back && adds_something).then(|| if is_plain { format!("\"{label}\"") } else { quoted(&label) })
    }
}
