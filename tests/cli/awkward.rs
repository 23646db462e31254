//! Awkward names, through the library, in every text format and in the steps of many constructions.

use proptest::prelude::{Strategy, prop_assert, prop_assert_eq, proptest};
use proptest::sample::select;
use proptest::test_runner::{Config, RngSeed};
use tafel::{Format, Options, Program};

const PIECES: &[&str] = &[
    "%", "a_b", r"\x", "<b>", "\"", "Größe", "$", "#", "&amp;", "{", "}", "]]>", "<<", "<%", "-->", "|", "`", "~", "^",
    "'", ",", " ", "ε", "q0", "Ж", "*/",
];

const CALLS: &[&str] = &[
    "determinize(A)",
    "remove_eps(A)",
    "complete(A)",
    "minimize(A)",
    "union(A, A)",
    "concat(A, A)",
    "to_regex(A)",
    "to_regex(A, method: arden)",
    "to_regex(A, method: kleene)",
    "to_grammar(A)",
    "finite(A)",
    "transitive_closure(R)",
    "properties(R)",
];

/// The marks around each name show whether it survived; markup that leaks would part them.
fn names() -> impl Strategy<Value = [String; 3]> {
    let name = |mark: &'static str| {
        proptest::collection::vec(select(PIECES), 1..=3).prop_map(move |pieces| format!("{mark}{}z", pieces.concat()))
    };
    [name("pp"), name("qq"), name("ss")]
}

fn program([p, q, symbol]: &[String; 3]) -> Program {
    let [p, q, symbol] = [p, q, symbol].map(|name| format!("\"{}\"", name.replace('\\', r"\\").replace('"', "\\\"")));
    let source = format!(
        "nfa A {{ start {p}; final {q}; {p} -> {p}, {q} : {symbol} }}\nrelation R {{ {p} -> {q}; {q} -> {symbol} }}"
    );
    Program::parse("in.tafel", &source, &Options::default()).unwrap()
}

fn text(files: &[Vec<u8>]) -> String {
    String::from_utf8(files.concat()).unwrap()
}

/// Whether the braces pair up and the dollars too, leaving out escaped ones and comments.
fn is_balanced_latex(source: &str) -> bool {
    let (mut depth, mut dollars) = (0, 0);
    for line in source.lines() {
        let mut chars = line.chars();
        while let Some(c) = chars.next().filter(|&c| c != '%' && depth >= 0) {
            match c {
                '\\' => chars = chars.as_str()[chars.as_str().ceil_char_boundary(1)..].chars(),
                '{' => depth += 1,
                '}' => depth -= 1,
                '$' => dollars += 1,
                _ => {}
            }
        }
    }
    depth == 0 && dollars % 2 == 0
}

proptest! {
    #![proptest_config(Config { cases: 24, rng_seed: RngSeed::Fixed(7), failure_persistence: None, ..Config::default() })]

    #[test]
    fn a_value_keeps_its_names(names in names()) {
        let program = program(&names);
        let render = |format| text(&program.render("A", format).unwrap().files);
        let svg = render(Format::Svg);
        let svg = roxmltree::Document::parse(&svg).unwrap();
        let states: Vec<_> = svg.descendants().filter_map(|node| node.attribute("data-state")).collect();
        prop_assert_eq!(states, [&names[0], &names[1]]);
        prop_assert!(names.iter().all(|name| render(Format::Text).contains(name)));
        for (format, file) in [(Format::Tafel, "a.tafel"), (Format::Json, "a.json"), (Format::Dot, "a.dot"), (Format::Jff, "a.jff")] {
            let again = Program::from_bytes(file, render(format).as_bytes(), &Options::default()).unwrap();
            prop_assert_eq!(text(&again.render("A", Format::Json).unwrap().files), render(Format::Json), "{}", file);
        }
    }

    #[test]
    fn no_name_becomes_markup_in_the_steps(names in names(), call in select(CALLS)) {
        let program = program(&names);
        let steps = |format| program.render_steps(call, format).map(|output| output.files);
        for format in [Format::Latex, Format::Beamer] {
            prop_assert!(is_balanced_latex(&text(&steps(format).unwrap())), "{:?}", format);
        }
        for frame in steps(Format::Svg).into_iter().flatten() {
            prop_assert!(roxmltree::Document::parse(&text(&[frame])).is_ok());
        }
        let html = text(&steps(Format::Html).unwrap());
        prop_assert!(!html.contains("<b>z") && !html.contains("pp<b>") && !html.contains("qq<b>") && !html.contains("ss<b>"));
        prop_assert!(serde_json::from_slice::<serde_json::Value>(&steps(Format::Json).unwrap()[0]).is_ok());
        prop_assert!(steps(Format::Markdown).is_ok());
        // Typst refuses a source in which a name has broken out of its string.
        prop_assert_eq!(steps(Format::Pdf).is_ok(), cfg!(feature = "pdf"));
    }
}
