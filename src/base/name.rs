//! What states and elements are called. A name is for printing; identity is always an index.

use std::cmp::Ordering;
use std::fmt;
use std::sync::Arc;

use rustc_hash::{FxHashMap, FxHashSet};

use crate::base::math::Math;

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Name {
    Text(Arc<str>),
    /// Typeset as its author wishes.
    Labelled(Arc<str>, Arc<Math>),
    /// `{p,q}`, or `∅` if empty.
    Set(Vec<Name>),
    /// `(p,q)`
    Tuple(Vec<Name>),
}

impl Name {
    /// In bytes, of all names together. No document could print more, and their structure would take gigabytes.
    pub const MOST_TYPESET: usize = 3_000_000;

    pub fn text(text: impl Into<Arc<str>>) -> Self {
        Self::Text(text.into())
    }

    pub fn math(&self) -> Math {
        match self {
            Self::Text(text) => Math::identifier(text),
            Self::Labelled(text, look) => Math::clone(look).spelled(&**text),
            Self::Set(parts) => Math::set(parts.iter().map(Self::math)),
            Self::Tuple(parts) => Math::tuple(parts.iter().map(Self::math)).spelled(self.to_string()),
        }
    }
}

impl fmt::Display for Name {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (open, parts, close) = match self {
            Self::Text(text) | Self::Labelled(text, _) => return f.write_str(text),
            Self::Set(parts) if parts.is_empty() => return f.write_str("∅"),
            Self::Set(parts) => ("{", parts, "}"),
            Self::Tuple(parts) => ("(", parts, ")"),
        };
        f.write_str(open)?;
        for (index, part) in parts.iter().enumerate() {
            write!(f, "{}{part}", if index == 0 { "" } else { "," })?;
        }
        f.write_str(close)
    }
}

/// Makes all spellings differ: a repeated name gets a prime or two, then a number.
pub fn make_unique(names: &mut [Name]) {
    // Names may be many and long, and mostly differ already.
    let spelling = |name: &Name| match name {
        Name::Text(text) | Name::Labelled(text, _) => Arc::clone(text),
        Name::Set(_) | Name::Tuple(_) => name.to_string().into(),
    };
    let spellings: Vec<Arc<str>> = names.iter().map(spelling).collect();
    let mut taken: FxHashSet<Arc<str>> = spellings.iter().cloned().collect();
    if taken.len() == names.len() {
        return;
    }
    let is_bulky = spellings.iter().map(|spelling| spelling.len()).sum::<usize>() > Name::MOST_TYPESET;
    let mut repeats: FxHashMap<&str, usize> = FxHashMap::default();
    for (name, spelling) in names.iter_mut().zip(&spellings) {
        let count = repeats.entry(spelling).or_default();
        while *count > 0 {
            let candidate =
                if *count < 4 { format!("{spelling}{}", "'".repeat(*count)) } else { format!("{spelling}#{count}") };
            if taken.insert(candidate.as_str().into()) {
                let marks = &candidate[spelling.len()..];
                let look = || match *count {
                    ..4 => name.math().sup(Math::join(marks.chars().map(|_| Math::glyph('′')), &Math::default())),
                    4.. => name.math().then(Math::upright(marks)),
                };
                let text = candidate.as_str().into();
                *name = if is_bulky { Name::Text(text) } else { Name::Labelled(text, Arc::new(look())) };
                break;
            }
            *count += 1;
        }
        *count += 1;
    }
}

/// What stands between the first and the last character: `\"` is a quote and `\\` a backslash. Any other backslash is itself.
pub fn unquote(quoted: &str) -> String {
    let mut chars = quoted.chars();
    let is_curly = chars.next() != Some('"');
    chars.next_back();
    let mut chars = chars.peekable();
    let mut text = String::with_capacity(quoted.len());
    while let Some(c) = chars.next() {
        let escaped = chars
            .next_if(|next| c == '\\' && (matches!(next, '"' | '\\') || is_curly && matches!(next, '„' | '“' | '”')));
        text.push(escaped.map_or(c, |next| if next == '\\' { next } else { '"' }));
    }
    text
}

/// A, B, …, Z, AA, AB, …
pub fn letters(index: usize) -> String {
    let places = std::iter::successors(Some(index), |rest| (rest / 26).checked_sub(1));
    let backwards: Vec<char> = places.map(|rest| char::from(b'A' + (rest % 26) as u8)).collect();
    backwards.into_iter().rev().collect()
}

/// The order people expect: numbers by value (`q2` before `q10`), everything else by character.
pub fn natural_order(left: &str, right: &str) -> Ordering {
    fn first_piece(text: &str) -> (&str, bool) {
        let digits = text.bytes().take_while(u8::is_ascii_digit).count();
        (&text[..text.ceil_char_boundary(digits.max(1))], digits > 0)
    }
    let (mut a, mut b) = (left, right);
    while !a.is_empty() && !b.is_empty() {
        let ((x, x_is_number), (y, y_is_number)) = (first_piece(a), first_piece(b));
        let order = if x_is_number && y_is_number {
            let (x, y) = (x.trim_start_matches('0'), y.trim_start_matches('0'));
            (x.len(), x).cmp(&(y.len(), y))
        } else {
            x.cmp(y)
        };
        if order.is_ne() {
            return order;
        }
        (a, b) = (&a[x.len()..], &b[y.len()..]);
    }
    a.len().cmp(&b.len()).then_with(|| left.cmp(right))
}

#[cfg(test)]
mod tests {
    use super::{Name, make_unique, natural_order};

    #[test]
    fn numbers_sort_by_value() {
        let mut names = ["q10", "b", "10", "q2", "9", "a", "q"];
        names.sort_by(|a, b| natural_order(a, b));
        assert_eq!(names, ["9", "10", "a", "b", "q", "q2", "q10"]);
    }

    #[test]
    fn bulky_names_are_primed_without_being_typeset() {
        let long = "x".repeat(Name::MOST_TYPESET / 2 + 1);
        let mut names = [Name::text(long.as_str()), Name::text(long.as_str())];
        make_unique(&mut names);
        assert!(names[1] == Name::text(long + "'"));
    }

    #[test]
    fn a_repeated_name_takes_the_first_free_prime() {
        let mut names = ["p", "p", "p'", "p"].map(Name::text);
        make_unique(&mut names);
        assert_eq!(names.map(|name| name.to_string()), ["p", "p''", "p'", "p'''"]);
    }
}
