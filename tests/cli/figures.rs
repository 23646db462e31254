//! One figure as SVG, TikZ, DOT, PNG and PDF.

use crate::harness::Folder;

const SMALL: &str = "dfa A { start q0; final q1; q0 -> q0 : a; q0 -> q1 : b; q1 -> q0 : a, b }";
const AWKWARD_NAMES: [&str; 9] = ["%", "a_b", r"\x", "<b>", "\"", "Größe", "a--b", "&amp;", "node"];

/// A chain through the names, each of which is also a symbol.
fn chain(names: &[&str]) -> Folder {
    let quoted: Vec<_> =
        names.iter().map(|name| format!("\"{}\"", name.replace('\\', r"\\").replace('"', "\\\""))).collect();
    let edges: String = quoted.iter().zip(&quoted[1..]).map(|(from, to)| format!("{from} -> {to} : {to}\n")).collect();
    Folder::with_source(&format!("nfa A {{\nstart {0}\nfinal {0}\n{edges}}}", quoted[0]))
}

fn render(source: &str, format: &str) -> String {
    Folder::with_source(source).run(&["render", "in.tafel", "-f", format]).succeeds()
}

fn of_class<'a>(svg: &'a roxmltree::Document, class: &str) -> Vec<roxmltree::Node<'a, 'a>> {
    svg.descendants()
        .filter(|node| node.attribute("class").is_some_and(|all| all.split(' ').any(|one| one == class)))
        .collect()
}

/// The class of each child, or else its element's name.
fn children<'a>(node: roxmltree::Node<'a, 'a>) -> Vec<&'a str> {
    node.children().map(|child| child.attribute("class").unwrap_or(child.tag_name().name())).collect()
}

#[test]
fn svg_has_the_public_classes() {
    let text = render(SMALL, "svg");
    let svg = roxmltree::Document::parse(&text).unwrap();
    let states: Vec<_> =
        of_class(&svg, "state").into_iter().map(|g| (g.attribute("data-state").unwrap(), children(g))).collect();
    assert_eq!(states, [("q0", vec!["circle", "label"]), ("q1", vec!["circle", "circle", "label"])]);
    let edge = of_class(&svg, "edge")[1];
    assert_eq!((edge.attribute("data-from"), edge.attribute("data-to")), (Some("q0"), Some("q1")));
    assert_eq!(children(edge), ["line", "head", "label"]);
    assert_eq!(children(of_class(&svg, "start")[0]), ["line", "head"]);
    assert!(text.contains("<title>DFA with 2 states</title>") && text.contains("<desc>"), "{text}");
    assert!(!text.contains("<text") && !text.contains(" id="), "{text}");
}

#[test]
fn eight_states_take_less_than_20_kb() {
    let edges = (0..8).map(|n| format!("q{n} -> q{} : a; q{n} -> q{} : b\n", (n + 1) % 8, n * 3 % 8));
    let plain = render(&format!("dfa A {{ start q0; final q3, q5\n{}}}", edges.collect::<String>()), "svg");
    assert!(plain.len() < 20_000 && !plain.contains(" id="), "{}", plain.len());
    let third = "nfa N { start q0; final q3; q0 -> q0 : a, b; q0 -> q1 : b; q1 -> q2 : a, b; q2 -> q3 : a, b }";
    let subsets = render(&format!("{third}\nlet D = determinize(N)"), "svg");
    assert_eq!(subsets.matches("data-state=").count(), 8);
    assert!(subsets.len() < 20_000, "{}", subsets.len());
}

#[test]
fn frames_keep_their_canvas_and_stress_what_is_new() {
    let folder = Folder::with_source(crate::html::SOURCE);
    folder.run(&["render", "in.tafel", "--steps", "-o", "d.svg"]).succeeds();
    let frames: Vec<_> =
        folder.list("").iter().filter(|name| name.ends_with(".svg")).map(|name| folder.read(name)).collect();
    assert!(frames.len() > 4 && frames.iter().all(|frame| frame.lines().next() == frames[0].lines().next()));
    assert!(frames[2].contains("class=\"edge stressed\""), "{}", frames[2]);
}

#[test]
fn the_theme_decides_the_ink_of_a_file() {
    let themed = |theme: &str| render(&format!("set theme = {theme}\n{SMALL}"), "svg");
    assert!(themed("auto").contains("prefers-color-scheme:dark"));
    assert!(themed("light").contains(" color=\"#000\"") && !themed("light").contains("<style"));
    assert!(themed("dark").contains(" color=\"#E8E8E8\""));
}

#[test]
fn names_stay_text_in_svg() {
    let text = chain(&AWKWARD_NAMES).run(&["render", "in.tafel", "-f", "svg"]).succeeds();
    let svg = roxmltree::Document::parse(&text).unwrap();
    let names: Vec<_> = of_class(&svg, "state").iter().map(|state| state.attribute("data-state").unwrap()).collect();
    assert_eq!(names, AWKWARD_NAMES);
}

#[test]
fn a_character_that_a_format_lacks_gets_a_substitute_and_a_warning() {
    for (format, substitute) in [("svg", ">状</text>"), ("tikz", r"\tiny 72B6")] {
        let run = chain(&["p", "状"]).run(&["render", "in.tafel", "-f", format]);
        assert!(run.stderr.contains("warning") && run.stderr.contains("U+72B6"), "{}", run.stderr);
        assert!(run.succeeds().contains(substitute));
    }
}

#[test]
fn tikz_names_its_states_and_bends() {
    let source = "dfa A { start q0; final q1; q0 -> q0 : a loop above; q0 -> q1 : b bend left 30 }";
    let tikz = render(source, "tikz");
    for piece in
        [r"\node[state, initial] (q0) at (0,0) {$q_0$};", "(q0) edge[loop above] node[", "(q0) edge[bend left] node["]
    {
        assert!(tikz.contains(piece), "{piece} in {tikz}");
    }
}

#[test]
#[cfg(feature = "png")]
fn png_follows_the_resolution_up_to_a_bound() {
    let folder = Folder::with_source(SMALL);
    let width = |dpi: &str| {
        folder.run(&["render", "in.tafel", "-o", "a.png", "--dpi", dpi]).succeeds();
        u32::from_be_bytes(std::fs::read(folder.path("a.png")).unwrap()[16..20].try_into().unwrap())
    };
    assert!((2 * width("50")).abs_diff(width("100")) <= 2);
    assert!(folder.run(&["render", "in.tafel", "-o", "b.png", "--dpi", "100000"]).fails_with(2).contains("--dpi"));
}

#[test]
#[ignore = "needs dot"]
fn dot_shows_names_as_they_are_without_a_warning() {
    let folder = chain(&AWKWARD_NAMES);
    folder.run(&["render", "in.tafel", "-o", "a.dot"]).succeeds();
    let run = folder.run_other("dot", &["-Tsvg", "a.dot"]);
    assert_eq!(run.stderr, "");
    let options = roxmltree::ParsingOptions { allow_dtd: true, ..Default::default() };
    let svg = roxmltree::Document::parse_with_options(&run.stdout, options).unwrap();
    let texts: Vec<_> =
        svg.descendants().filter(|node| node.has_tag_name("text")).filter_map(|node| node.text()).collect();
    assert!(AWKWARD_NAMES.iter().all(|name| texts.contains(name)), "{texts:?}");
}

#[test]
#[cfg(feature = "pdf")]
#[ignore = "needs pdflatex and poppler"]
fn pdflatex_and_typst_crop_to_the_same_page_and_show_names_as_they_are() {
    let folder = chain(&AWKWARD_NAMES);
    folder.run(&["render", "in.tafel", "-f", "tikz", "--standalone", "-o", "latex.tex"]).succeeds();
    folder.run_other("pdflatex", &["-halt-on-error", "latex.tex"]).succeeds();
    folder.run(&["render", "in.tafel", "-o", "typst.pdf"]).succeeds();
    let sizes = ["latex.pdf", "typst.pdf"].map(|pdf| {
        let text = folder.run_other("pdftotext", &[pdf, "-"]).succeeds();
        assert!(AWKWARD_NAMES.iter().all(|name| text.contains(name)), "{pdf}: {text}");
        let info = folder.run_other("pdfinfo", &[pdf]).succeeds();
        let line = info.lines().find(|line| line.starts_with("Page size")).unwrap();
        line.split(' ').filter_map(|word| word.parse().ok()).collect::<Vec<f64>>()
    });
    assert!((0..2).all(|side| (sizes[0][side] - sizes[1][side]).abs() < 1.0), "{sizes:?}");
}

#[test]
#[ignore = "needs pdflatex"]
fn a_fragment_compiles_under_german_babel_with_what_its_first_line_names() {
    let folder = chain(&["\"a", "ж", "状", "🙂", "αβγ", "~^#$&{}", "[x]", "q₀₁x"]);
    let tikz = folder.run(&["render", "in.tafel", "-f", "tikz"]).succeeds();
    let needs = tikz.lines().next().unwrap().strip_prefix("% Needs ").unwrap();
    let own =
        r"\tikzset{every state/.style={fill=yellow}, every tafel picture/.style={/utils/exec=\typeout{restyled}}}";
    let document = format!(
        "\\documentclass{{article}}\\usepackage[ngerman]{{babel}}{needs}{own}\n\\begin{{document}}{tikz}\\end{{document}}"
    );
    let log = folder.with("a.tex", document).run_other("pdflatex", &["-halt-on-error", "a.tex"]).succeeds();
    assert!(log.contains("restyled"), "{log}");
}
