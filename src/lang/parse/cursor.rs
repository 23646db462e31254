//! Runs the grammar's rules at a moving position in a source.

use pest::Parser as _;
use pest::error::{ErrorVariant, InputLocation};
use pest::iterators::Pair;

use crate::base::diagnostic::{Diagnostic, Span};
use crate::base::limits::{Limit, Limits};
use crate::base::name::unquote;
use crate::lang::syntax::Token;

#[derive(pest_derive::Parser)]
#[grammar = "../grammar/tafel.pest"]
struct TafelParser;

#[derive(Clone)]
pub struct Cursor<'a> {
    text: &'a Span,
    at: usize,
}

/// Where a rule stopped matching, counted from the cursor, and what could have stood there.
pub struct Miss {
    pub at: usize,
    pub expected: Vec<Rule>,
}

impl<'a> Cursor<'a> {
    pub fn new(text: &'a Span) -> Self {
        Self { text, at: 0 }
    }

    pub fn rest(&self) -> &'a str {
        &self.text.text()[self.at..]
    }

    /// The token that begins `offset` bytes ahead.
    pub fn ahead(&self, offset: usize) -> Span {
        let mut cursor = Self { at: self.at + offset, ..*self };
        let length = cursor.lexeme().len();
        self.text.part(self.at + offset..self.at + offset + length)
    }

    pub fn here(&self) -> Span {
        self.ahead(0)
    }

    pub fn advance(&mut self, bytes: usize) -> Span {
        self.at += bytes;
        self.text.part(self.at - bytes..self.at)
    }

    /// Moves past the first node of `rule`, if all of the rule matches here.
    pub fn take(&mut self, rule: Rule) -> Result<SyntaxNode<'a>, Miss> {
        let mut pairs = TafelParser::parse(rule, self.rest()).map_err(|error| Miss {
            at: match error.location {
                InputLocation::Pos(at) | InputLocation::Span((at, _)) => at,
            },
            expected: if let ErrorVariant::ParsingError { positives, .. } = error.variant {
                positives
            } else {
                Vec::new()
            },
        })?;
        let pair = pairs.next().ok_or(Miss { at: 0, expected: Vec::new() })?;
        let node = SyntaxNode { text: self.text, base: self.at, pair };
        self.at += node.pair.as_span().end();
        Ok(node)
    }

    pub fn skip_gap(&mut self) {
        self.take(Rule::gap).ok();
    }

    /// Empty at the end.
    fn lexeme(&mut self) -> &'a str {
        self.take(Rule::lexeme).map_or("", |node| node.pair.as_str())
    }

    /// Walks the tokens of one statement, telling `visit` the depth of brackets at each.
    /// `spans_lines` decides from the open brackets whether a line break leaves the statement open.
    fn walk(&mut self, spans_lines: impl Fn(&[&str]) -> bool, mut visit: impl FnMut(usize) -> bool) {
        let mut open = Vec::new();
        let mut previous = "";
        loop {
            let before = self.at;
            let lexeme = self.lexeme();
            match lexeme {
                "(" | "[" | "{" => open.push(lexeme),
                ")" | "]" if open.last() != Some(&"{") => drop(open.pop()),
                "}" if open.contains(&"{") => {
                    open.truncate(open.iter().rposition(|&bracket| bracket == "{").unwrap_or(0))
                }
                "\n" if previous == "=" => continue,
                "\n" | ";" if spans_lines(&open) => {}
                "" | "\n" | ";" | "}" => return self.at = before,
                _ => {}
            }
            if !lexeme.trim().is_empty() && !lexeme.starts_with('#') {
                previous = lexeme;
            }
            if !visit(open.len()) {
                return self.at = before;
            }
        }
    }

    /// The grammar recurses on brackets, so their depth is counted before it runs.
    pub fn check_nesting(&self, limits: &Limits) -> Result<(), Diagnostic> {
        // A block's header holds no expression, and its lines are checked one by one.
        if self.clone().take(Rule::without_expression).is_ok_and(|node| node.children().next().is_some()) {
            return Ok(());
        }
        let mut cursor = self.clone();
        let mut verdict = Ok(());
        cursor.walk(
            |open| !open.is_empty(),
            |depth| {
                verdict = limits.check(Limit::Nesting, depth);
                verdict.is_ok()
            },
        );
        verdict.map_err(|error| Diagnostic::from(error).at(&cursor.here()))
    }

    /// Moves past a faulty statement, with any block that it opens.
    pub fn skip_statement(&mut self) {
        let before = self.at;
        self.walk(|open| open.first() == Some(&"{"), |_| true);
        if self.at == before {
            self.lexeme();
        }
    }

    /// The name that a faulty statement here seems to define.
    pub fn defined_name(&self) -> Option<String> {
        let mut cursor = self.clone();
        let mut words = std::iter::repeat_with(|| cursor.lexeme()).take(16).filter(|lexeme| !lexeme.trim().is_empty());
        let (first, second, third) = (words.next()?, words.next()?, words.next());
        match (second, third) {
            ("=" | "{", _) => Some(first.to_owned()),
            (_, Some("=" | "{")) => Some(second.to_owned()),
            _ => None,
        }
    }
}

/// A match of a rule, which knows its place in the source.
#[derive(Clone)]
pub struct SyntaxNode<'a> {
    text: &'a Span,
    base: usize,
    pair: Pair<'a, Rule>,
}

impl<'a> SyntaxNode<'a> {
    pub fn rule(&self) -> Rule {
        self.pair.as_rule()
    }

    /// Without the spaces and the comment that a rule may have passed in search of more.
    pub fn span(&self) -> Span {
        let mut last = self.pair.clone();
        while let Some(inner) = last.clone().into_inner().next_back() {
            last = inner;
        }
        let start = self.pair.as_span().start();
        let end = last.as_span().start() + last.as_str().trim_end().len();
        self.text.part(self.base + start..self.base + end)
    }

    pub fn children(&self) -> impl Iterator<Item = Self> + use<'a> {
        let (text, base) = (self.text, self.base);
        self.pair.clone().into_inner().map(move |pair| Self { text, base, pair })
    }

    pub fn all(&self, rule: Rule) -> impl Iterator<Item = Self> + use<'a> {
        self.children().filter(move |child| child.rule() == rule)
    }

    pub fn find(&self, rule: Rule) -> Option<Self> {
        self.all(rule).next()
    }

    /// A child that the grammar requires.
    pub fn one(&self, rule: Rule) -> Self {
        self.find(rule).expect("the grammar requires this part")
    }

    /// The rule of its first part, which tells the alternative that matched.
    pub fn choice(&self) -> Rule {
        self.children().next().map_or(self.rule(), |first| first.rule())
    }

    pub fn token(&self) -> Token {
        let typed = self.pair.as_str();
        let is_quoted = typed.starts_with(['"', '„', '“', '”']);
        let text = if is_quoted {
            unquote(typed)
        } else if typed.is_ascii() {
            typed.trim_end().to_owned()
        } else {
            typed.trim_end().replace(['′', '’'], "'").replace('\u{a0}', " ")
        };
        Token { text, is_quoted, span: self.span() }
    }
}
