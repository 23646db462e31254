//! Text for XML and HTML.

use super::printable;

/// Safe in content and between double quotes.
pub fn text(text: &str) -> String {
    let mut out = String::with_capacity(text.len());
    for c in printable(text) {
        match c {
            '&' => out.push_str("&amp;"),
            '<' => out.push_str("&lt;"),
            '>' => out.push_str("&gt;"),
            '"' => out.push_str("&quot;"),
            c => out.push(c),
        }
    }
    out
}

/// In Markdown a blank line would end the element.
pub fn without_blank_lines(markup: &str) -> String {
    markup.lines().filter(|line| !line.trim().is_empty()).collect::<Vec<_>>().join("\n")
}
