//! Typst markup and maths. Brackets are escaped, so they neither grow nor call a function.

mod forms;

use unicode_normalization::UnicodeNormalization as _;

use super::breaks::extra_breaks;
use super::{is_number, is_web_address, only_char, primes, printable, sign_of, unusual_class};
use crate::base::math::{Atom, Class, Family, Font, Inline, Lettering, Level, Math, Prose, Sign};
use crate::render::typeset;

/// Without dollar signs. It breaks after relations and binary signs only.
pub fn math(math: &Math) -> String {
    row(&math.atoms(), false)
}

/// With dollar signs. A long formula is cut into several, since Typst breaks none at a comma.
pub fn inline(math: &Math) -> String {
    let atoms = math.atoms();
    let breaks = extra_breaks(&atoms);
    let mut out = String::new();
    let mut start = 0;
    for (index, atom) in atoms.iter().enumerate() {
        if breaks[index] || index + 1 == atoms.len() {
            out.extend(["$", &row(&atoms[start..=index], false), "$"]);
            start = index + 1;
        }
        if breaks[index] {
            let is_comma = sign_of(atom).is_some_and(|sign| sign.class == Class::Punctuation);
            out.push_str(if is_comma { "#h(1em/6, weak: true)" } else { "#h(0pt, weak: true)" });
        }
    }
    out
}

/// For a box, a cell or a heading: a footnote stands in brackets, and the end of a line is a space.
pub fn prose(prose: &Prose) -> String {
    prose
        .without_footnotes()
        .0
        .iter()
        .map(|inline| if *inline == Inline::Break { " ".to_owned() } else { running(inline) })
        .collect()
}

/// One piece of running text.
pub fn running(piece: &Inline) -> String {
    match piece {
        Inline::Text(words) => text(words),
        Inline::Math(formula) => inline(formula),
        Inline::Styled(lettering, words) => styled(*lettering, words),
        Inline::Url(address) if is_web_address(address) => {
            format!("#link({0}, text({TYPEWRITER}, {0}));", string(address))
        }
        Inline::Url(address) => format!("#text({TYPEWRITER}, {});", string(address)),
        Inline::Break => "#linebreak();".to_owned(),
        Inline::Footnote(note) => format!("#footnote[{}];", note.0.iter().map(running).collect::<String>()),
    }
}

/// The arguments of `text` for typewriter type, as wide as TeX's.
pub const TYPEWRITER: &str = r#"font: "DejaVu Sans Mono", size: 0.87em, hyphenate: false"#;

fn styled(lettering: Lettering, words: &str) -> String {
    let mut code = match lettering.family {
        Family::Roman => format!("[{}]", text(words)),
        Family::SmallCapitals => format!("smallcaps[{}]", text(words)),
        Family::Typewriter => format!("text({TYPEWRITER}, {})", string(words)),
        // The only sans-serif letters that Typst brings are those of the maths font.
        Family::Sans => {
            let sans: String = words.nfd().map(|c| typeset::styled(Font::Sans, c).unwrap_or(c)).collect();
            format!(r#"text(font: "New Computer Modern Math", hyphenate: false, {})"#, string(&sans))
        }
    };
    let functions = [
        lettering.is_italic.then_some(r#"text(style: "italic", "#),
        lettering.is_bold.then_some(r#"text(weight: "bold", "#),
        lettering.is_underlined.then_some("underline("),
        (lettering.level == Level::Raised).then_some("super("),
        (lettering.level == Level::Lowered).then_some("sub("),
    ];
    for function in functions.into_iter().flatten() {
        code = format!("{function}{code})");
    }
    format!("#{code};")
}

/// Markup.
pub fn text(text: &str) -> String {
    let mut out = String::with_capacity(text.len());
    let mut chars = printable(text).peekable();
    // Whether a list item or a heading could still begin.
    let mut is_opening = true;
    while let Some(c) = chars.next() {
        let is_special = match c {
            '\\' | '#' | '$' | '*' | '_' | '`' | '<' | '>' | '@' | '[' | ']' | '~' | '"' | '/' => true,
            '-' => is_opening || chars.peek().is_none_or(|next| matches!(next, '-' | '?') || next.is_numeric()),
            '.' => is_opening || chars.peek() == Some(&'.'),
            '+' | '=' => is_opening,
            // These would continue the code before the text.
            '(' | ';' => out.is_empty(),
            _ => false,
        };
        if is_special {
            out.push('\\');
        }
        out.push(if c == '\'' { '’' } else { c });
        // The text fonts have TeX's ligatures for these pairs.
        if matches!(
            (c, chars.peek()),
            ('-', Some('-')) | (',', Some(',')) | ('\'', Some('\'')) | ('`' | '!' | '?', Some('`'))
        ) {
            out.push_str("#h(0pt)");
        }
        is_opening &= c.is_whitespace() || c.is_ascii_digit();
    }
    out
}

/// A string literal, with its quotes.
pub fn string(text: &str) -> String {
    crate::base::help::quoted(&printable(text).collect::<String>())
}

/// `nested` rows stand in the arguments of a function.
fn row(atoms: &[&Atom], nested: bool) -> String {
    let mut out = String::new();
    for atom in atoms {
        let class = sign_of(atom).map_or(Class::Ordinary, |sign| sign.class);
        let is_operator = matches!(class, Class::Binary | Class::Relation);
        let piece = piece(atom, nested);
        // Typst prints a space that stands beside a string or a bar, so there is one only where it must be.
        let would_merge = out.ends_with(char::is_alphanumeric) && piece.starts_with(char::is_alphanumeric);
        if is_operator && !out.ends_with(' ') || would_merge {
            out.push(' ');
        }
        out.push_str(&piece);
        if is_operator || class == Class::Punctuation {
            out.push(' ');
        }
    }
    // Spaces at both ends would make it a display.
    let row = out.trim_matches(' ');
    if row.is_empty() { "\"\"" } else { row }.to_owned()
}

fn group(math: &Math) -> String {
    row(&math.atoms(), true)
}

fn piece(atom: &Atom, nested: bool) -> String {
    match atom {
        Atom::Run(font, words) => run(*font, words),
        Atom::Sign(sign) => spelling(*sign, nested),
        Atom::Space(width) => format!("#h({:.3}em)", f64::from(*width) / 18.0),
        Atom::Scripts { base, sub, sup } => scripts(base, sub, sup),
        Atom::Accent(accent, base) => forms::accented(*accent, &group(base)),
        Atom::Form(form) => forms::form(form),
        Atom::Fraction(above, below) => format!("frac({}, {})", group(above), group(below)),
        Atom::Spelled { look, .. } => group(look),
    }
}

fn scripts(base: &Math, sub: &Math, sup: &Math) -> String {
    let bearer = match base.atoms().last() {
        // Left alone, Typst stacks the scripts of a relation above and below it, and chains those of a script.
        Some(Atom::Sign(Sign { class: Class::Relation, .. }) | Atom::Scripts { .. } | Atom::Space(_)) => {
            format!("scripts({})", group(base))
        }
        _ => group(base),
    };
    let script = |marker: char, script: &Math| match group(script) {
        _ if script.is_empty() => String::new(),
        short if only_char(&short).is_some_and(|c| c.is_alphanumeric() || c == '∗') => format!("{marker}{short}"),
        long => format!("{marker}({long})"),
    };
    match primes(sup) {
        Some(count) => format!("{bearer}{}{}", "'".repeat(count), script('_', sub)),
        None => format!("{bearer}{}{}", script('_', sub), script('^', sup)),
    }
}

fn spelling(sign: Sign, nested: bool) -> String {
    let Sign { glyph, class, .. } = sign;
    let wanted = unusual_class(sign)
        .or(matches!(glyph, '△' | '∙' | '⊥' | '⊤' | '…' | '⋯' | '/' | '∖').then_some(class))
        .or((class != Class::Operator && sign.is_rare()).then_some(class));
    let is_bare = match glyph {
        ',' | '+' | '=' | '<' | '>' => !nested && wanted.is_none(),
        // Typst takes these for operators.
        '′' | '√' => false,
        _ => glyph.is_alphabetic() || !glyph.is_ascii() && !matches!(class, Class::Open | Class::Close),
    };
    let written = if is_bare { glyph.to_string() } else { format!("\\{glyph}") };
    wanted.map_or_else(|| written.clone(), |class| forms::classed(class, &written))
}

fn run(font: Font, words: &str) -> String {
    let is_letter = only_char(words).is_some_and(|c| c.is_ascii_alphabetic());
    let literal = string(words);
    match font {
        Font::Italic if is_letter => words.to_owned(),
        Font::Upright if is_number(words) => words.to_owned(),
        Font::Blackboard if is_letter => format!("bb({words})"),
        Font::Calligraphic if is_letter => format!("cal({words})"),
        // A word takes the italics of text: those of maths are spaced as a product.
        Font::Italic => format!("#text(font: \"New Computer Modern\", style: \"italic\", {literal})"),
        Font::Upright => literal,
        Font::Bold => format!("#math.bold({literal})"),
        Font::Typewriter => format!("#math.mono({literal})"),
        Font::Sans => format!("#math.sans({literal})"),
        Font::Fraktur => format!("#math.frak({literal})"),
        Font::SmallCapitals => format!("#text(font: \"New Computer Modern\", smallcaps({literal}))"),
        Font::Blackboard => format!("#math.bb({literal})"),
        Font::Calligraphic => format!("#math.cal({literal})"),
    }
}

#[cfg(test)]
mod tests {
    use super::{inline, text};
    use crate::base::math::parse_math;

    #[test]
    fn brackets_are_escaped_and_letters_kept_apart() {
        assert_eq!(inline(&parse_math(r"\delta(q_0, ab) = \{p'\}").unwrap()), r"$δ\(q_0, a b\) = \{p'\}$");
    }

    #[test]
    fn text_stays_text() {
        assert_eq!(text("1. a_b -- #x // ε-NEA."), r"1\. a\_b \-#h(0pt)- \#x \/\/ ε-NEA.");
    }
}
