//! From the regexes of LaTeX, of other books and of programming languages to Tafel's. No symbol of the task is touched.

use unicode_normalization::UnicodeNormalization as _;

use super::is_symbol;
use crate::base::help::quoted;
use crate::exchange::import::EPSILON_LOOKALIKES;
use crate::theory::finite::Alphabet;

/// What a `.` stands for.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Dot {
    AnySymbol,
    Concatenation,
}

/// Each of our signs with its other spellings. Of those that fit, the longest counts.
#[rustfmt::skip]
const SPELLINGS: [(&str, &[&str]); 9] = [
    ("|", &[r"\cup", r"\mid", r"\vert", r"\lor", r"\vee", r"\|", "||", "∨", "∣", "｜", "¦", "⋃", ",", "/", "oder", "or", "OR", "U", "u", "v"]),
    ("*", &[r"\ast", r"\star", r"\*", "⋆", "＊", "﹡", "⁎", "✱", "★"]),
    ("ε", &[r"\varepsilon", r"\epsilon", r"\eps", r"\lambda", r"\Lambda", "epsilon", "Epsilon", "eps", "lambda", "Λ", "ɛ", "𝜀", "𝜖", "()", "\"\""]),
    ("∅", &[r"\emptyset", r"\varnothing", r"\{\}", "{}", "Ø", "ø", "⌀"]),
    ("Σ", &[r"\Sigma", "Sigma", "∑"]),
    ("(", &[r"\{", r"\lbrace", "{", "（"]),
    (")", &[r"\}", r"\rbrace", "}", "）"]),
    ("", &[r"\cdot", r"\circ", "∘", "◦", "•", "∙", "×", "\u{200B}"]),
    ("", &[
        r"\left", r"\right", r"\bigl", r"\bigr", r"\big", r"\Big", r"\quad", r"\,", r"\;", r"\:", r"\!", r"\ ", "~", r"\mathtt", r"\mathrm",
        r"\mathbf", r"\mathit", r"\mathsf", r"\texttt", r"\textbf", r"\text",
    ]),
];

/// Also says whether the result rests on a guess that could as well have gone another way.
pub fn translated(text: &str, alphabet: &Alphabet, dot: Dot) -> (String, bool) {
    let (mut out, mut rest, mut is_doubtful) = (String::new(), text, false);
    // For each open `[`, what closes it.
    let mut closers = Vec::new();
    while let Some(c) = rest.chars().next() {
        let after = &rest[c.len_utf8()..];
        let long = alphabet
            .texts()
            .filter(|symbol| symbol.len() > c.len_utf8() && rest.starts_with(symbol))
            .max_by_key(|symbol| symbol.len());
        let in_apostrophes = rest.strip_prefix('\'').and_then(|rest| rest.split_once('\''));
        let (length, ours) = if let Some(symbol) = long {
            (symbol.len(), quoted(symbol))
        } else if c == '\\' && after.starts_with(|next: char| !next.is_alphabetic() && is_symbol(alphabet, next)) {
            let length = 1 + after.chars().next().map_or(0, char::len_utf8);
            (length, rest[..length].to_owned())
        } else if let Some((symbol, _)) = in_apostrophes.filter(|(symbol, _)| alphabet.find(symbol).is_some()) {
            (symbol.len() + 2, quoted(symbol))
        } else if let Some(count) = count(rest, &out, alphabet) {
            (count.len(), format!("{}{count}", if out.ends_with('^') { "" } else { "^" }))
        } else if let Some((spelling, ours)) = spelling(rest, alphabet) {
            // These also mean a difference, a quotient and a complement.
            is_doubtful |= matches!(spelling, "/" | "~");
            (spelling.len(), if ours == "Σ" { any_symbol(alphabet) } else { ours.to_owned() })
        } else {
            let is_whole = out.trim_end().chars().last().is_none_or(|before| "(|+".contains(before))
                && after.trim_start().chars().next().is_none_or(|next| ")|+},∪".contains(next));
            let twin = c.to_lowercase().chain(c.to_uppercase()).find(|&twin| is_symbol(alphabet, twin));
            let ours = match (c, twin) {
                _ if is_symbol(alphabet, c) || c == '"' => c.to_string(),
                // As an equation editor writes letters.
                ('𝐀'..='𝟿', _) => c.to_string().nfkc().collect::<String>(),
                (_, Some(twin)) => {
                    is_doubtful = true;
                    twin.to_string()
                }
                ('.', _) if dot == Dot::Concatenation => String::new(),
                ('Σ' | '.', _) => any_symbol(alphabet),
                ('[', _) => {
                    let is_group =
                        after.split(']').next().is_some_and(|inner| inner.contains(['|', '+', '*', '(', ',', '∪']));
                    closers.push(if is_group { ")" } else { "]" });
                    if is_group { "(" } else { "[" }.to_owned()
                }
                (']', _) => closers.pop().unwrap_or("]").to_owned(),
                _ if is_whole && EPSILON_LOOKALIKES.contains(c) => "ε".to_owned(),
                _ => c.to_string(),
            };
            (c.len_utf8(), ours)
        };
        out += &ours;
        rest = &rest[length..];
    }
    (out.replace("^(*)", "*").replace("^(+)", "^+"), is_doubtful)
}

fn spelling(text: &str, alphabet: &Alphabet) -> Option<(&'static str, &'static str)> {
    let all = SPELLINGS.iter().flat_map(|&(ours, spellings)| spellings.iter().map(move |&spelling| (spelling, ours)));
    let fitting =
        all.filter(|(spelling, _)| text.starts_with(spelling) && !spelling.chars().all(|c| is_symbol(alphabet, c)));
    fitting.max_by_key(|(spelling, _)| spelling.len())
}

/// `{3}` or `{2,4}` as an exponent. Without a `^` before it, it is a set if its digits are symbols.
fn count<'t>(text: &'t str, before: &str, alphabet: &Alphabet) -> Option<&'t str> {
    let (inner, _) = text.strip_prefix('{')?.split_once('}')?;
    let is_count =
        inner.starts_with(|c: char| c.is_ascii_digit()) && inner.chars().all(|c| c.is_ascii_digit() || c == ',');
    let is_set = !before.ends_with('^') && inner.chars().all(|c| c == ',' || is_symbol(alphabet, c));
    (is_count && !is_set).then(|| &text[..inner.len() + 2])
}

/// A class where that can be, since a `|` would make each `+` of the answer ambiguous.
fn any_symbol(alphabet: &Alphabet) -> String {
    if alphabet.texts().all(|symbol| symbol.parse().is_ok_and(char::is_alphanumeric)) {
        format!("[{}]", alphabet.texts().collect::<String>())
    } else {
        format!("({})", alphabet.texts().map(quoted).collect::<Vec<_>>().join("|"))
    }
}
