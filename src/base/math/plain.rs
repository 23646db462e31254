//! Formulas as plain Unicode text.

use std::fmt;

use super::{Accent, Atom, Class, Font, Form, Math, Spacing};

#[rustfmt::skip]
pub(super) const SUBSCRIPTS: [(char, char); 25] = [
    ('0', '₀'), ('1', '₁'), ('2', '₂'), ('3', '₃'), ('4', '₄'), ('5', '₅'), ('6', '₆'), ('7', '₇'), ('8', '₈'), ('9', '₉'),
    ('+', '₊'), ('−', '₋'), ('(', '₍'), (')', '₎'), (',', ','), ('a', 'ₐ'), ('i', 'ᵢ'), ('j', 'ⱼ'), ('k', 'ₖ'), ('m', 'ₘ'),
    ('n', 'ₙ'), ('p', 'ₚ'), ('r', 'ᵣ'), ('s', 'ₛ'), ('x', 'ₓ'),
];

#[rustfmt::skip]
pub(super) const SUPERSCRIPTS: [(char, char); 26] = [
    ('0', '⁰'), ('1', '¹'), ('2', '²'), ('3', '³'), ('4', '⁴'), ('5', '⁵'), ('6', '⁶'), ('7', '⁷'), ('8', '⁸'), ('9', '⁹'),
    ('+', '⁺'), ('−', '⁻'), ('(', '⁽'), (')', '⁾'), ('∗', '*'), ('′', '′'), ('i', 'ⁱ'), ('k', 'ᵏ'), ('n', 'ⁿ'), ('r', 'ʳ'),
    ('R', 'ᴿ'), ('T', 'ᵀ'), ('j', 'ʲ'), ('l', 'ˡ'), ('m', 'ᵐ'), ('p', 'ᵖ'),
];

impl fmt::Display for Math {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&plain(self, true))
    }
}

/// As it stands in a script.
pub(super) fn unspaced(math: &Math) -> String {
    plain(math, false)
}

/// Commas take no space inside braces, so that `{p,q}` reads as the name of one state.
fn plain(math: &Math, spaced: bool) -> String {
    let mut out = String::new();
    let mut open = Vec::new();
    for (index, atom) in math.0.iter().enumerate() {
        let is_inner = index > 0 && index + 1 < math.0.len();
        match atom {
            Atom::Run(Font::Blackboard, text) => out.extend(text.chars().map(blackboard)),
            Atom::Run(_, text) => out.push_str(text),
            Atom::Spelled { plain, .. } => out.push_str(plain),
            Atom::Space(0) => {}
            Atom::Space(width) => out.push_str(if *width >= 18 { "  " } else { " " }),
            Atom::Sign(sign) => {
                let glyph = match sign.glyph {
                    '∗' => '*',
                    '∣' => '|',
                    other => other,
                };
                match sign.class {
                    Class::Open => open.push(sign.glyph),
                    Class::Close => drop(open.pop()),
                    _ => {}
                }
                let is_operator = sign.class == Class::Relation || sign.class == Class::Binary && sign.glyph != '|';
                if spaced && is_inner && is_operator {
                    out.truncate(out.trim_end().len());
                    out.extend([' ', glyph, ' ']);
                } else {
                    out.push(glyph);
                }
                if spaced && sign.class == Class::Punctuation && is_inner && open.last() != Some(&'{') {
                    out.push(' ');
                }
            }
            Atom::Scripts { base, sub, sup } => {
                out.push_str(&plain(base, spaced));
                let (lower, upper) = (script(sub, '_', &SUBSCRIPTS), script(sup, '^', &SUPERSCRIPTS));
                out.push_str(&if upper == "*" { lower + &upper } else { upper + &lower });
                if base.0.last().is_some_and(|last| matches!(last, Atom::Sign(sign) if sign.class == Class::Close)) {
                    open.pop();
                }
            }
            Atom::Accent(Accent::Phantom, _) => out.push(' '),
            Atom::Accent(accent, base) => {
                let mut base = plain(base, spaced);
                // One mark of a kind is enough for a character, and keeps nested accents from doubling the length.
                base.retain(|c| Some(c) != accent.mark());
                let mark = |c: char| accent.mark().filter(|_| !unicode_normalization::char::is_combining_mark(c));
                out.extend(base.chars().flat_map(|c| [Some(c), mark(c)]).flatten());
            }
            Atom::Form(form) => {
                let is_operator = spaced && matches!(atom.class(), Some(Class::Relation | Class::Binary));
                if is_operator && index > 0
                    || atom.class() == Some(Class::Operator) && out.ends_with(char::is_alphanumeric)
                {
                    out.push(' ');
                }
                out.push_str(&written(form, spaced));
                let is_before_bracket = math.0.get(index + 1).is_none_or(|next| next.class() != Some(Class::Ordinary));
                if is_operator && index + 1 < math.0.len()
                    || atom.class() == Some(Class::Operator) && !is_before_bracket
                {
                    out.push(' ');
                }
            }
            Atom::Fraction(above, below) => out.push_str(&format!("{}/{}", bracketed(above), bracketed(below))),
        }
    }
    out
}

fn written(form: &Form, spaced: bool) -> String {
    let scripts = |under, over| script(over, '^', &SUPERSCRIPTS) + &script(under, '_', &SUBSCRIPTS);
    match form {
        Form::Operator { name, .. } => name.clone(),
        Form::Root { index, body } => format!("{}√{}", script(index, '^', &SUPERSCRIPTS), bracketed(body)),
        Form::Stack { base, under, over }
            if base.class() == Class::Ordinary && !base.0.iter().all(|atom| matches!(atom, Atom::Run(..))) =>
        {
            format!("({}){}", plain(base, spaced), scripts(under, over))
        }
        Form::Stack { base, under, over } => plain(base, spaced) + &scripts(under, over),
        Form::Arrow { sign, under, over } => format!("{}{}", sign.glyph, scripts(under, over)),
        Form::Fenced { open, body, close } => open
            .iter()
            .map(|sign| sign.glyph)
            .chain(plain(body, spaced).chars())
            .chain(close.map(|sign| sign.glyph))
            .collect(),
        Form::Array(spacing, table) => {
            let gap = if *spacing == Spacing::Aligned { " " } else { "  " };
            let row = |cells: &Vec<Math>| cells.iter().map(|cell| plain(cell, spaced)).collect::<Vec<_>>().join(gap);
            table.rows.iter().map(row).collect::<Vec<_>>().join("; ")
        }
        Form::Classed(_, body) | Form::Large(body) => plain(body, spaced),
    }
}

fn bracketed(math: &Math) -> String {
    let text = plain(math, false);
    if math.0.len() > 1 { format!("({text})") } else { text }
}

fn script(math: &Math, marker: char, small: &[(char, char)]) -> String {
    let text = plain(math, false);
    // With all of it raised alike, a to the 2ⁿ would read as a to the 2n.
    let is_power =
        |atom: &&Atom| matches!(atom, Atom::Scripts { sup, .. } if sup.to_string().contains(char::is_alphanumeric));
    if marker == '^' && math.atoms().iter().any(is_power) {
        return format!("^({text})");
    }
    let shrink = |c: char| small.iter().find(|&&(large, tiny)| c == large || c == tiny).map(|&(_, tiny)| tiny);
    text.chars().map(shrink).collect::<Option<String>>().unwrap_or_else(|| format!("{marker}{}", bracketed(math)))
}

fn blackboard(letter: char) -> char {
    "ℂℕℚℝℤ".chars().zip("CNQRZ".chars()).find(|&(_, plain)| plain == letter).map_or(letter, |(double, _)| double)
}
