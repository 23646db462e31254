//! `-f markdown`, `tafel markdown` and `tafel mdbook`.

use serde_json::{Value, json};

use crate::browser::Browser;
use crate::harness::Folder;

const NFA: &str = "nfa N { start q0; final q3; q0 -> q0 : a, b; q0 -> q1 : b; q1 -> q2 : a, b; q2 -> q3 : a, b }";

fn block(code: &str) -> String {
    format!("```tafel\n{code}\n```\n")
}

#[test]
fn steps_are_pipe_tables_and_dollar_maths() {
    let markdown =
        Folder::with_source(crate::html::SOURCE).run(&["render", "in.tafel", "--steps", "-f", "markdown"]).succeeds();
    assert!(markdown.contains(r"| $\lbrace s, q, f\rbrace$ | $\lbrace s, f\rbrace$ |"), "{markdown}");
    assert!(markdown.contains("\n**1.** ") && markdown.contains(" :-: |\n"), "{markdown}");
}

#[test]
fn blocks_share_definitions_and_all_else_stays_byte_for_byte() {
    let before = "\u{FEFF}# Größe  \r\n\r\n````md\r\n```tafel\r\nnot read\r\n```\r\n````\r\n\r\n";
    let (between, after) = ("\r\n*  odd\t spacing\r\n\r\n", "\r\nno line end");
    let [first, second] = [NFA, "show N as table"].map(|code| block(code).replace('\n', "\r\n"));
    let folder = Folder::new().with("page.md", format!("{before}{first}{between}{second}{after}"));
    let page = folder.run(&["markdown", "page.md"]).succeeds();
    let shown = page.strip_prefix(before).unwrap().strip_suffix(after).unwrap();
    let (figure, table) = shown.split_once(between).unwrap();
    assert!(figure.contains("<svg") && figure.contains("data-state=\"q3\"") && table.starts_with("| "), "{shown}");
    assert_eq!(page.matches('\n').count(), page.matches("\r\n").count());
}

#[test]
fn an_error_points_into_the_page() {
    let page = format!("Text\n\n{}\n> ```tafel\n> show N\n> show Missing\n> ```\n", block(NFA));
    let error = Folder::new().with("page.md", page).run(&["markdown", "page.md"]).fails_with(2);
    assert!(error.contains("page.md:9:8"), "{error}");
    Folder::new().with("page.md", block("assert empty(/a/)")).run(&["markdown", "page.md"]).fails_with(1);
}

#[test]
fn the_same_figure_twice_repeats_no_id() {
    let page = [NFA, "show determinize(N)", "show determinize(N)"].map(block).join("\n");
    let page = Folder::new().with("page.md", page).run(&["markdown", "page.md"]).succeeds();
    let ids: Vec<_> = page.split(" id=\"").skip(1).map(|rest| rest.split('"').next().unwrap()).collect();
    assert!(!ids.is_empty());
    assert_eq!(ids.iter().collect::<std::collections::BTreeSet<_>>().len(), ids.len());
}

#[test]
fn assets_are_linked_from_the_output_and_checked() {
    let folder = Folder::new().with("src/page.md", block("show import(\"n.tafel.dot\")"));
    let folder = folder.with("src/n.tafel.dot", "digraph { s [shape=point]; s -> p; p -> p [label=a] }");
    let command = ["markdown", "src/page.md", "-o", "docs/out.md", "--assets", "my figures"];
    let check = [&command[..], &["--check"]].concat();
    assert!(folder.run(&check).fails_with(1).contains("`docs/out.md` is missing"));
    assert_eq!(folder.list(""), ["src"]);

    folder.run(&command).succeeds();
    let page = folder.read("docs/out.md");
    assert!(page.contains("with one state. ") && page.contains("](../my%20figures/out-1.svg)"), "{page}");
    folder.run(&check).succeeds();
    let error = folder.with("my figures/out-1.svg", "<svg/>").run(&check).fails_with(1);
    assert!(error.contains("out-1.svg` is stale") && !error.contains("out.md"), "{error}");
}

#[test]
fn the_page_is_never_written_over() {
    let folder = Folder::new().with("page.md", block(NFA));
    folder.run(&["markdown", "page.md", "-o", "page.md"]).fails_with(2);
    assert_eq!(folder.read("page.md"), block(NFA));
}

#[test]
fn both_protocols_of_mdbook_get_their_book_back() {
    let folder = Folder::new().with("src/part/n.tafel", NFA);
    folder.run(&["mdbook", "supports", "html"]).succeeds();
    let chapter = |path: Value, content: &str, sub_items: Value| json!({"Chapter": {"name": "A", "content": content, "sub_items": sub_items, "path": path, "source_path": path}});
    let inner = chapter(json!("part/b.md"), &block("include \"n.tafel\"\nshow N"), json!([]));
    let items = json!([chapter(json!("a.md"), "*text*", json!([inner])), "Separator", {"PartTitle": "P"}, chapter(Value::Null, "", json!([]))]);
    for (list, book) in
        [("sections", json!({"sections": items, "__non_exhaustive": null})), ("items", json!({"items": items}))]
    {
        let context = json!({"root": folder.path(""), "config": {"book": {}}, "renderer": "html"});
        let mut answer = folder.run_with_input(&["mdbook"], &json!([context, book]).to_string()).json();
        let content = format!("/{list}/0/Chapter/sub_items/0/Chapter/content");
        let html = std::mem::replace(answer.pointer_mut(&content).unwrap(), book.pointer(&content).unwrap().clone());
        assert!(html.as_str().is_some_and(|html| html.contains("<svg") && !html.contains("\n\n")), "{html}");
        assert_eq!(answer, book);
    }
    assert!(folder.run_with_input(&["mdbook"], "[1, 2]").fails_with(2).contains("book.toml"));
}

#[test]
#[ignore = "needs mdbook and chromium"]
fn a_real_book_steps_and_prints() {
    let command = json!(format!("'{}' mdbook", env!("CARGO_BIN_EXE_tafel")));
    let chapter = format!("# Subsets\n\n{}\n*After* it.\n", block(&format!("{NFA}\nsteps determinize(N)")));
    let folder = Folder::new()
        .with("book.toml", format!("[book]\ntitle = \"T\"\n[preprocessor.tafel]\ncommand = {command}\n"))
        .with("src/SUMMARY.md", "- [A](a.md)\n- [B](b.md)\n")
        .with("src/a.md", &chapter)
        .with("src/b.md", &chapter);
    let run = folder.run_other("mdbook", &["build"]);
    assert!(run.status == Some(0) && !run.stderr.contains("WARN"), "{}", run.stderr);

    let mut browser = Browser::new();
    browser.open_file(&folder, "book/a.html");
    browser.value("document.querySelector('[data-go=next]').focus()");
    browser.press("ArrowRight");
    assert!(browser.text().contains("Step 2 of") && browser.text().contains("After it."));
    assert_eq!(browser.value("document.querySelector('.sequence svg').viewBox.baseVal.width > 0"), true);
    let printed = folder.read("book/print.html");
    let mut ids: Vec<_> = printed.split("<path id=\"").skip(1).map(|rest| rest.split('"').next()).collect();
    let count = ids.len();
    ids.sort();
    ids.dedup();
    assert!(count > 0 && ids.len() == count);
}
