//! Names and lists, as the language reads them back.

use crate::base::help::quoted;

/// Lists break after a comma once a line has this many characters.
const LINE_LENGTH: usize = 100;
/// Fewer names in a row are clearer written out.
const SHORTEST_RANGE: usize = 5;

/// In quotes, unless it reads as itself without.
pub fn name(text: &str) -> String {
    if is_bare(text) { text.to_owned() } else { quoted(text) }
}

fn is_bare(text: &str) -> bool {
    let is_epsilon = matches!(text, "ε" | "ϵ" | "λ") || text.eq_ignore_ascii_case("eps");
    !text.is_empty() && !is_epsilon && text.chars().all(|c| c.is_alphanumeric() || c == '_' || c == '\'')
}

/// `a, b, q0..q9`, or `{}`.
pub fn list<T: AsRef<str>>(texts: impl IntoIterator<Item = T>) -> String {
    let texts: Vec<T> = texts.into_iter().collect();
    let stretch = |stretch: &[T]| match stretch {
        [first, .., last] if stretch.len() >= SHORTEST_RANGE => vec![format!("{}..{}", first.as_ref(), last.as_ref())],
        short => short.iter().map(|text| name(text.as_ref())).collect(),
    };
    let (mut out, mut column) = (String::new(), 0);
    for item in texts.chunk_by(|a, b| follows(a.as_ref(), b.as_ref())).flat_map(stretch) {
        column += item.chars().count() + 2;
        if column > LINE_LENGTH && !out.is_empty() {
            out += ",\n    ";
            column = item.chars().count();
        } else if !out.is_empty() {
            out += ", ";
        }
        out += &item;
    }
    if out.is_empty() { "{}".to_owned() } else { out }
}

/// Whether a range would put `next` right after `text`.
fn follows(text: &str, next: &str) -> bool {
    if let (&[a], &[b]) = (text.as_bytes(), next.as_bytes()) {
        return a.is_ascii_alphanumeric() && b.is_ascii_alphanumeric() && a + 1 == b;
    }
    let stem = text.trim_end_matches(|c: char| c.is_ascii_digit());
    let digits = &text[stem.len()..];
    let number = digits.parse::<u32>().ok().filter(|number| number.to_string() == digits);
    stem.len() <= 16 && is_bare(text) && number.is_some_and(|number| next == format!("{stem}{}", u64::from(number) + 1))
}

#[cfg(test)]
mod tests {
    use super::list;

    #[test]
    fn only_true_stretches_become_ranges() {
        let spelled = |texts: &str| list(texts.split_whitespace());
        assert_eq!(spelled("q8 q9 q10 q11 q12 a b c d e 1 2 3"), "q8..q12, a..e, 1, 2, 3");
        assert_eq!(spelled("01 02 03 04 05 eps %1 0..9"), r#"01, 02, 03, 04, 05, "eps", "%1", "0..9""#);
        assert_eq!(spelled(""), "{}");
    }
}
