//! The syntax tree of a regex, as it was written.

use std::fmt;
use std::sync::Arc;

use crate::base::help::quoted;
use crate::theory::finite::Alphabet;

/// Whoever builds one keeps its depth within the nesting limit and its [`Regex::size`] within the regex limit.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Regex {
    /// ∅
    Empty,
    Epsilon,
    Symbol(Arc<str>),
    /// At least two parts.
    Concat(Vec<Regex>),
    /// At least two parts.
    Union(Vec<Regex>),
    Star(Box<Regex>),
    Plus(Box<Regex>),
    Optional(Box<Regex>),
    Power(Box<Regex>, usize),
    /// At least so many copies and, if there is a bound, at most so many.
    Between(Box<Regex>, usize, Option<usize>),
    /// Brackets that the author typed. They mean nothing.
    Group(Box<Regex>),
}

impl Regex {
    /// ε for no part, and the part itself for one.
    pub fn concat(parts: Vec<Self>) -> Self {
        <[Self; 1]>::try_from(parts)
            .map_or_else(|parts| if parts.is_empty() { Self::Epsilon } else { Self::Concat(parts) }, |[only]| only)
    }

    /// ∅ for no part, and the part itself for one.
    pub fn union(parts: Vec<Self>) -> Self {
        <[Self; 1]>::try_from(parts)
            .map_or_else(|parts| if parts.is_empty() { Self::Empty } else { Self::Union(parts) }, |[only]| only)
    }

    #[must_use]
    pub fn star(self) -> Self {
        Self::Star(Box::new(self))
    }

    pub fn parts(&self) -> &[Self] {
        match self {
            Self::Empty | Self::Epsilon | Self::Symbol(_) => &[],
            Self::Concat(parts) | Self::Union(parts) => parts,
            Self::Star(body)
            | Self::Plus(body)
            | Self::Optional(body)
            | Self::Power(body, _)
            | Self::Between(body, ..)
            | Self::Group(body) => std::slice::from_ref(body),
        }
    }

    /// How many operators stand above its deepest symbol.
    pub fn depth(&self) -> usize {
        self.parts().iter().map(|part| part.depth() + 1).max().unwrap_or(0)
    }

    /// The number of nodes once `⁺`, `?` and powers are written out.
    pub fn size(&self) -> usize {
        let parts = self.parts().iter().fold(0_usize, |sum, part| sum.saturating_add(part.size()));
        match self {
            Self::Plus(_) => parts.saturating_mul(2).saturating_add(2),
            Self::Optional(_) => parts.saturating_add(2),
            Self::Power(_, count) => parts.saturating_mul((*count).max(1)).saturating_add(1),
            Self::Between(_, least, most) => {
                parts.saturating_add(2).saturating_mul(most.unwrap_or(*least).saturating_add(1))
            }
            Self::Group(_) => parts,
            _ => parts.saturating_add(1),
        }
    }

    /// The same with `⁺`, `?` and powers written out: E⁺ is EE*, E? is E|ε, E³ is EEE.
    #[must_use]
    pub fn expanded(&self) -> Self {
        let parts = || self.parts().iter().map(Self::expanded).collect();
        match self {
            Self::Empty | Self::Epsilon | Self::Symbol(_) => self.clone(),
            Self::Concat(_) => Self::Concat(parts()),
            Self::Union(_) => Self::Union(parts()),
            Self::Star(body) => body.expanded().star(),
            Self::Plus(body) => {
                let body = body.expanded();
                Self::Concat(vec![body.clone(), body.star()])
            }
            Self::Optional(body) => Self::Union(vec![body.expanded(), Self::Epsilon]),
            Self::Power(body, count) => Self::concat(vec![body.expanded(); *count]),
            Self::Between(body, least, most) => {
                let body = body.expanded();
                let more = match most {
                    Some(most) => vec![Self::Union(vec![body.clone(), Self::Epsilon]); most - least],
                    None => vec![body.clone().star()],
                };
                Self::concat([vec![body; *least], more].concat())
            }
            Self::Group(body) => body.expanded(),
        }
    }

    /// The same without the author's brackets. [`Regex::expanded`] drops them too.
    #[must_use]
    pub fn ungrouped(&self) -> Self {
        let parts = || self.parts().iter().map(Self::ungrouped).collect();
        match self {
            Self::Empty | Self::Epsilon | Self::Symbol(_) => self.clone(),
            Self::Concat(_) => Self::Concat(parts()),
            Self::Union(_) => Self::Union(parts()),
            Self::Star(body) => body.ungrouped().star(),
            Self::Plus(body) => Self::Plus(Box::new(body.ungrouped())),
            Self::Optional(body) => Self::Optional(Box::new(body.ungrouped())),
            Self::Power(body, count) => Self::Power(Box::new(body.ungrouped()), *count),
            Self::Between(body, least, most) => Self::Between(Box::new(body.ungrouped()), *least, *most),
            Self::Group(body) => body.ungrouped(),
        }
    }

    /// The symbols that occur, in natural order.
    pub fn alphabet(&self) -> Alphabet {
        let (mut open, mut symbols) = (vec![self], Vec::new());
        while let Some(regex) = open.pop() {
            if let Self::Symbol(symbol) = regex {
                symbols.push(Arc::clone(symbol));
            }
            open.extend(regex.parts());
        }
        Alphabet::sorted(symbols)
    }

    /// Whether `part` needs parentheses as an operand of this regex.
    pub fn brackets(&self, part: &Self) -> bool {
        match self {
            Self::Union(_) => false,
            Self::Group(_) => true,
            _ if matches!(part, Self::Group(_)) => false,
            Self::Concat(_) => matches!(part, Self::Union(_)),
            _ => !part.parts().is_empty(),
        }
    }
}

/// As the language reads it back, without the slashes.
impl fmt::Display for Regex {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        for (index, part) in self.parts().iter().enumerate() {
            if index > 0 && matches!(self, Self::Union(_)) {
                f.write_str("|")?;
            }
            if self.brackets(part) { write!(f, "({part})") } else { write!(f, "{part}") }?;
        }
        match self {
            Self::Empty => f.write_str("∅"),
            Self::Epsilon => f.write_str("ε"),
            Self::Symbol(symbol) => {
                let mut chars = symbol.chars();
                match (chars.next(), chars.next()) {
                    (Some(only), None) if "|∪+·*^⁺?()[]/\\\"εϵλ∅".contains(only) => write!(f, "\\{only}"),
                    (Some(only), None) if only.is_ascii_graphic() || only.is_alphabetic() => write!(f, "{only}"),
                    _ => f.write_str(&quoted(symbol)),
                }
            }
            Self::Concat(_) | Self::Union(_) | Self::Group(_) => Ok(()),
            Self::Star(_) => f.write_str("*"),
            Self::Plus(_) => f.write_str("⁺"),
            Self::Optional(_) => f.write_str("?"),
            // The braces keep a digit that follows out of the exponent.
            Self::Power(_, count) => write!(f, "^{{{count}}}"),
            Self::Between(_, least, None) => write!(f, "^{{{least},}}"),
            Self::Between(_, least, Some(most)) => write!(f, "^{{{least},{most}}}"),
        }
    }
}
