//! The manual is true: its code runs, its links lead somewhere, and its pictures and reference are what Tafel makes today.

use std::fs;
use std::path::Path;

use crate::harness::{Folder, project_file};

/// The README and every page under `docs`, each with its text.
fn pages() -> Vec<(String, String)> {
    let mut names: Vec<_> = files_in("docs").into_iter().filter(|name| name.ends_with(".md")).collect();
    names.push("README.md".to_owned());
    names.into_iter().map(|name| (name.clone(), fs::read_to_string(project_file(&name)).unwrap())).collect()
}

fn files_in(folder: &str) -> Vec<String> {
    let entries =
        fs::read_dir(project_file(folder)).unwrap().map(Result::unwrap).filter(|entry| entry.path().is_file());
    let mut names: Vec<_> = entries.map(|entry| format!("{folder}/{}", entry.file_name().to_str().unwrap())).collect();
    names.sort();
    names
}

/// The outermost fenced blocks, each with its language.
fn blocks(page: &str) -> Vec<(&str, String)> {
    let mut blocks = Vec::new();
    let mut lines = page.lines();
    while let Some(opening) = lines.find(|line| line.starts_with("```")) {
        let language = opening.trim_start_matches('`');
        let fence = &opening[..opening.len() - language.len()];
        blocks.push((
            language,
            lines.by_ref().take_while(|line| *line != fence).map(|line| format!("{line}\n")).collect(),
        ));
    }
    blocks
}

/// Splits a command as a shell does, as far as the manual needs it: quotes, a comment, and `folder/*`.
fn arguments(folder: &Folder, command: &str) -> Vec<String> {
    let mut words = vec![String::new()];
    let mut quote = None;
    for c in command.split("  #").next().unwrap().chars() {
        match (c, quote) {
            ('\'' | '"', None) => quote = Some(c),
            (_, Some(open)) if c == open => quote = None,
            (' ', None) => words.push(String::new()),
            _ => words.last_mut().unwrap().push(c),
        }
    }
    let expand = |word: String| match word.strip_suffix("/*") {
        Some(inner) => folder.list(inner).into_iter().map(|name| format!("{inner}/{name}")).collect(),
        None => vec![word],
    };
    words.into_iter().filter(|word| !word.is_empty()).take_while(|word| word != ">").flat_map(expand).collect()
}

fn with_examples(folder: Folder, path: &str) -> Folder {
    fs::read_dir(project_file(path)).unwrap().map(Result::unwrap).fold(folder, |folder, entry| {
        let inner = format!("{path}/{}", entry.file_name().to_str().unwrap());
        if entry.path().is_dir() {
            with_examples(folder, &inner)
        } else {
            folder.with(&inner, fs::read(entry.path()).unwrap())
        }
    })
}

/// A page's `tafel` blocks so far are the file `first.tafel`. Its `sh` blocks run beside that file and the examples.
#[test]
#[cfg(all(feature = "pdf", feature = "png"))]
fn every_code_block_runs() {
    for (name, page) in pages() {
        let (mut folder, mut source) = (with_examples(Folder::new(), "examples"), String::new());
        for (language, code) in blocks(&page) {
            match language {
                "tafel" => {
                    source.push_str(&code);
                    folder = folder.with("first.tafel", &source);
                    let run = folder.run(&["check", "first.tafel"]);
                    assert_eq!((run.status, run.stderr.as_str()), (Some(0), ""), "{name}");
                }
                "json" => drop(
                    serde_json::from_str::<serde_json::Value>(&code).unwrap_or_else(|error| panic!("{name}: {error}")),
                ),
                "sh" => {
                    for command in code.lines().filter_map(|line| line.strip_prefix("tafel ")) {
                        let run =
                            folder.run(&arguments(&folder, command).iter().map(String::as_str).collect::<Vec<_>>());
                        assert_eq!(run.status, Some(0), "{name}: tafel {command}\n{}", run.stderr);
                    }
                }
                _ => {}
            }
        }
    }
}

#[test]
fn every_link_leads_to_a_file_and_a_heading() {
    let anchor = |heading: &str| {
        heading
            .trim_start_matches('#')
            .trim()
            .to_lowercase()
            .replace(|c: char| !c.is_alphanumeric() && !" -_".contains(c), "")
            .replace(' ', "-")
    };
    for (name, page) in pages() {
        let prose: String = page.split('`').step_by(2).collect();
        for target in
            prose.split("](").skip(1).filter_map(|rest| rest.split(')').next()).filter(|target| !target.contains("://"))
        {
            let (file, heading) = target.split_once('#').unwrap_or((target, ""));
            let path = Path::new(&project_file(&name)).parent().unwrap().join(file);
            assert!(path.exists(), "{name}: {target}");
            if !heading.is_empty() {
                let text = if file.is_empty() { page.clone() } else { fs::read_to_string(path).unwrap() };
                assert!(text.lines().any(|line| line.starts_with('#') && anchor(line) == heading), "{name}: {target}");
            }
        }
    }
}

#[test]
fn every_maths_command_that_is_listed_is_known() {
    let page = fs::read_to_string(project_file("docs/language.md")).unwrap();
    let table = page.lines().skip_while(|line| !line.starts_with("| scripts")).take_while(|line| line.starts_with('|'));
    let source: String =
        table.flat_map(|row| row.split('`').skip(1).step_by(2)).map(|code| format!("text \"${code}$\"\n")).collect();
    assert!(source.lines().count() > 100);
    crate::harness::check(&source);
}

#[test]
fn the_page_of_limits_gives_the_defaults() {
    let (page, help) =
        (fs::read_to_string(project_file("docs/limits.md")).unwrap(), Folder::new().run(&["-h"]).succeeds());
    let limits: Vec<_> = help.lines().filter(|line| line.trim().starts_with("--max-")).collect();
    assert_eq!(limits.len(), page.matches("| `--max-").count());
    for line in limits {
        let words: Vec<_> = line.trim_end_matches(']').split_whitespace().collect();
        assert!(page.contains(&format!("| `{}` | {} |", words[0], words[words.len() - 1])), "{line}");
    }
}

#[test]
fn every_example_holds_without_a_warning() {
    for example in files_in("examples").iter().filter(|name| name.ends_with(".tafel")) {
        let run = Folder::new().run(&["check", &project_file(example)]);
        assert_eq!((run.status, run.stderr.as_str()), (Some(0), ""), "{example}");
    }
}

#[test]
fn imports_follow_the_order_of_the_architecture_page() {
    let page = fs::read_to_string(project_file("docs/architecture.md")).unwrap();
    let rows = page.lines().filter_map(|line| line.strip_prefix("| `")?.split("` |").next());
    let order: Vec<&str> = rows.flat_map(|row| row.split("`, `")).collect();
    let rank = |module: &str| {
        order.iter().position(|known| *known == module).unwrap_or_else(|| panic!("`{module}` is not on the page"))
    };
    let mut open = vec![Path::new(&project_file("src")).to_owned()];
    while let Some(path) = open.pop() {
        if path.is_dir() {
            open.extend(fs::read_dir(path).unwrap().map(|entry| entry.unwrap().path()));
            continue;
        }
        let relative = path.strip_prefix(project_file("src")).unwrap().with_extension("");
        let module = relative.iter().next().unwrap().to_str().unwrap();
        let code = fs::read_to_string(&path).unwrap();
        for rest in code.split("#[cfg(test)]\nmod tests {").next().unwrap().split("crate::").skip(1) {
            let used = rest.strip_prefix('{').map_or_else(
                || rest.split(|c: char| !c.is_alphanumeric() && c != '_').next(),
                |list| list.split('}').next(),
            );
            for used in used.unwrap().split(", ") {
                assert!(rank(used) <= rank(module), "{} uses {used}", path.display());
            }
        }
    }
}

/// The reference page, and a picture for each function: its result, or else the last frame of its steps.
fn reference() -> Vec<(String, String)> {
    let copy =
        |folder: Folder, path: &String| folder.with(&path["examples/".len()..], fs::read(project_file(path)).unwrap());
    let folder = files_in("examples").iter().fold(Folder::new(), copy);
    let mut page = "# Functions\n\nThis page is generated from the table of functions, which `tafel functions` prints. The first variant of an option is its \
        default.\nThe examples use the values of [`examples/reference.tafel`](../examples/reference.tafel). The definitions are on the pages \
        for\n[automata](automata.md), [regexes to NFAs](to-nfa.md), [automata to regexes](regexes.md) and [relations](relations.md).\n"
        .to_owned();
    let mut files: Vec<(String, String)> = Vec::new();
    for topic in folder.run(&["functions"]).succeeds().split_terminator("\n\n") {
        let lines: Vec<_> = topic.lines().map(str::trim).collect();
        page += &format!("\n## {}\n", lines[0]);
        for [signature, help, example] in lines[1..].as_chunks().0 {
            let (function, example) =
                (signature.split('(').next().unwrap(), example.strip_prefix("Example: ").unwrap());
            page +=
                &format!("\n### {function}\n\n`{signature}`\n\n{}\n\nExample: `{example}`\n", help.replace('*', r"\*"));
            let pictures = format!("pictures-{}", page.len());
            let render = |more: &[&str]| folder.run(&[&["render", "reference.tafel", "-e", example], more].concat());
            let text = render(&[]).succeeds();
            let is_drawn = render(&["-o", &format!("{pictures}/p.svg")]).status == Some(0)
                && render(&["-f", "json"]).json()["result"]["kind"] != "regex";
            if !is_drawn {
                page += &format!("\n```text\n{}\n```\n", text.trim_end());
                render(&["--steps", "-o", &format!("{pictures}/step.svg")]);
            }
            if let Some(last) = folder.path(&pictures).exists().then(|| folder.list(&pictures).pop()).flatten() {
                let stem = format!("pictures/{function}");
                let name = if files.iter().any(|(known, _)| *known == format!("docs/{stem}.svg")) {
                    format!("{stem}-2.svg")
                } else {
                    format!("{stem}.svg")
                };
                page += &format!("\n![The figure of {function}]({name})\n");
                files.push((format!("docs/{name}"), folder.read(&format!("{pictures}/{last}"))));
            }
        }
    }
    files.push(("docs/functions.md".to_owned(), page));
    files
}

/// `![…](pictures/PAGE-NAME.svg)` shows the value NAME of that page's own `tafel` blocks.
fn pictures_of_pages() -> Vec<(String, String)> {
    let mut files = Vec::new();
    for (name, page) in pages() {
        let prefix = format!("pictures/{}-", Path::new(&name).file_stem().unwrap().to_str().unwrap().to_lowercase());
        let source: String =
            blocks(&page).into_iter().filter(|(language, _)| *language == "tafel").map(|(_, code)| code).collect();
        for value in page.split(&prefix).skip(1).filter_map(|rest| rest.split(".svg").next()) {
            let picture =
                Folder::with_source(&source).run(&["render", "in.tafel", "-e", value, "-f", "svg"]).succeeds();
            files.push((format!("docs/{prefix}{value}.svg"), picture));
        }
    }
    files
}

#[test]
#[ignore = "needs Linux on x86-64, whose rounding of sines the committed pictures have"]
fn the_reference_and_the_pictures_are_fresh() {
    let fresh = [reference(), pictures_of_pages()].concat();
    if std::env::var_os("TAFEL_UPDATE").is_some() {
        fs::remove_dir_all(project_file("docs/pictures")).ok();
        fs::create_dir_all(project_file("docs/pictures")).unwrap();
        fresh.iter().for_each(|(name, text)| fs::write(project_file(name), text).unwrap());
    }
    let stale: Vec<_> = fresh
        .iter()
        .filter(|(name, text)| fs::read_to_string(project_file(name)).ok().as_ref() != Some(text))
        .map(|(name, _)| name)
        .collect();
    assert!(stale.is_empty(), "renew with TAFEL_UPDATE=1: {stale:?}");
    assert_eq!(files_in("docs/pictures").len(), fresh.len() - 1, "a picture is no longer used");
}
