//! How the names of states, elements and symbols are typeset.

use super::plain::SUBSCRIPTS;
use super::{Atom, Font, Math};

/// Symbols that a reader would take for notation, were they not in quotes.
const NOTATION: &str = ",.;:|+*?()[]{}∪·∅εϵλ-–…";

impl Math {
    /// `q0`, `q_0` and `q₀` become q₀, with any primes after them. Every other name stays as it was typed.
    pub fn identifier(text: &str) -> Self {
        let stem = text.trim_end_matches('\'');
        let primes = Self(vec![Self::glyph('′').0; text.len() - stem.len()].concat());
        let look = match letter_and_index(stem) {
            Some((letter, index)) if index.is_empty() => Self::glyph(letter),
            Some((letter, index)) => Self::glyph(letter).sub(Self::upright(index)),
            None if stem.chars().all(char::is_alphabetic) && !stem.is_empty() => Self::italic(stem),
            None if matches!(stem, "∅" | "⊥") => Self(stem.chars().flat_map(|sign| Self::glyph(sign).0).collect()),
            None if stem.chars().all(|c| c.is_ascii_digit()) && !stem.is_empty() => Self::upright(stem),
            None => return Self::upright(text),
        };
        if primes.is_empty() { look } else { look.sup(primes) }.spelled(text)
    }

    /// A symbol of an alphabet.
    pub fn symbol(text: &str) -> Self {
        let mut chars = text.chars();
        match (chars.next(), chars.next()) {
            (Some(' '), None) => Self::glyph('␣'),
            (Some(only), None) if NOTATION.contains(only) => {
                let inner = if only.is_ascii() {
                    Atom::Run(Font::Typewriter, text.to_owned()).into()
                } else {
                    Self::glyph_as(only, super::Class::Ordinary)
                };
                Self::upright("‘").then(inner).then(Self::upright("’")).spelled(format!("\"{text}\""))
            }
            _ => Self::identifier(text),
        }
    }
}

/// Splits one letter from the digits that follow it, which may be none.
fn letter_and_index(name: &str) -> Option<(char, String)> {
    let mut chars = name.chars();
    let letter = chars.next().filter(|c| c.is_alphabetic())?;
    let rest = chars.as_str();
    let rest = rest.strip_prefix('_').filter(|index| !index.is_empty()).unwrap_or(rest);
    let digit = |c: char| {
        SUBSCRIPTS
            .iter()
            .find(|&&(plain, small)| plain.is_ascii_digit() && (c == plain || c == small))
            .map(|&(plain, _)| plain)
    };
    Some((letter, rest.chars().map(digit).collect::<Option<_>>()?))
}

#[cfg(test)]
mod tests {
    use crate::math::Math;

    #[test]
    fn the_three_spellings_of_an_index_look_alike_and_keep_their_text() {
        for spelling in ["q0", "q_0", "q₀"] {
            let name = Math::identifier(spelling);
            assert_eq!(name.atoms(), Math::italic("q").sub(Math::number(0)).atoms());
            assert_eq!(name.to_string(), spelling);
        }
    }

    #[test]
    fn other_names_stay_text() {
        for name in ["a_b", "%", "\\x", "<b>", "\"", "q_", "'"] {
            assert_eq!(Math::identifier(name), Math::upright(name));
        }
    }
}
