//! What the commands write, and how they behave when writing goes wrong.

use std::fs;
use std::process::Stdio;

use crate::harness::{Folder, project_file};

const SOURCE: &str = "nfa N { start p; final q; p -> p : a, b; p -> q : a }\nlet D = determinize(N)\n";

/// Every file below `folder`, with its bytes.
fn contents(folder: &Folder, path: &str) -> Vec<(String, Vec<u8>)> {
    let entry = |name: String| {
        let inner = format!("{path}/{name}");
        if folder.path(&inner).is_dir() {
            contents(folder, &inner)
        } else {
            vec![(name, fs::read(folder.path(&inner)).unwrap())]
        }
    };
    folder.list(path).into_iter().flat_map(entry).collect()
}

#[test]
fn build_writes_every_form_of_every_value() {
    let folder = Folder::with_source(SOURCE);
    let run = folder.run(&["build", "in.tafel"]);
    assert_eq!(run.stderr.contains("no PDF was written"), !cfg!(feature = "pdf"));
    assert_eq!(run.succeeds(), "");
    let mut expected = vec!["in", "in-slides.pdf", "in-slides.tex", "in.html", "in.pdf", "in.tex"];
    expected.retain(|name| cfg!(feature = "pdf") || !name.ends_with(".pdf"));
    assert_eq!(folder.list("build"), expected);
    let frames = (1..=6).map(|number| format!("D-{number:02}.svg"));
    let others = ["D-steps.tex", "D.dot", "D.svg", "D.tikz", "N.dot", "N.svg", "N.tikz"].map(String::from);
    assert_eq!(folder.list("build/in"), frames.chain(others).collect::<Vec<_>>());
}

#[test]
fn two_runs_give_the_same_bytes() {
    let (folder, lecture) = (Folder::new(), project_file("examples/lecture.tafel"));
    for output in ["one", "two"] {
        folder.run(&["build", &lecture, "-o", output]).succeeds();
    }
    let (one, two) = (contents(&folder, "one"), contents(&folder, "two"));
    assert!(one.len() > 40 && one.len() == two.len());
    assert_eq!(one.iter().zip(&two).find(|(a, b)| a != b).map(|(a, _)| &a.0), None);
}

#[test]
fn file_names_never_collide() {
    let folder = Folder::with_source("let a = /a/; let A = /b/; show a; show A; show a; show to_nfa(A)");
    folder.run(&["build", "in.tafel"]).succeeds();
    let figures: Vec<_> = folder.list("build/in").into_iter().filter(|name| name.ends_with(".svg")).collect();
    assert_eq!(figures, ["A_2.svg", "a.svg", "to_nfa_A.svg"]);
}

#[test]
fn render_takes_its_format_from_the_flag_or_the_ending() {
    let folder = Folder::with_source(SOURCE);
    folder.run(&["render", "in.tafel", "-o", "out/d.svg"]).succeeds();
    folder.run(&["render", "in.tafel", "-o", "out/j.svg", "-f", "json"]).succeeds();
    folder.run(&["render", "in.tafel", "-o", "out/f.svg", "--steps"]).succeeds();
    assert!(folder.read("out/d.svg").contains(r#"data-state="{p,q}""#) && folder.read("out/j.svg").starts_with('{'));
    assert_eq!(folder.list("out").iter().filter(|name| name.starts_with("f-0")).count(), 6);
    assert_eq!(folder.run_with_input(&["render", "-", "-e", "size(N)"], SOURCE).succeeds().trim(), "2");
    assert!(folder.run(&["render", "in.tafel", "--steps", "-f", "svg"]).fails_with(2).contains("-o frame.svg"));
    assert!(folder.run(&["render", "in.tafel", "-e", "empty(N)", "-f", "svg"]).fails_with(2).contains("has no figure"));
    assert!(folder.run(&["render", "im.tafel"]).fails_with(2).contains("did you mean `in.tafel`?"));
}

#[test]
fn no_input_is_written_over() {
    let folder = Folder::with_source(r#"include "other.tafel""#).with("other.tafel", SOURCE);
    for target in ["in.tafel", "./other.tafel", "new/../other.tafel"] {
        assert!(folder.run(&["render", "in.tafel", "-o", target]).fails_with(2).contains("is an input"));
    }
    assert_eq!(folder.read("other.tafel"), SOURCE);
}

#[test]
fn a_build_that_cannot_finish_changes_no_file() {
    let folder =
        Folder::with_source(SOURCE).with("build/in.tex", "old").with("build/in", "a file where the folder should be");
    assert!(folder.run(&["build", "in.tafel"]).fails_with(2).contains("cannot write"));
    assert_eq!(
        (folder.list("build"), folder.read("build/in.tex")),
        (vec!["in".to_owned(), "in.tex".to_owned()], "old".to_owned())
    );
}

#[test]
fn a_closed_pipe_is_no_error() {
    let mut child = Folder::new()
        .tafel(&["render", "-e", "words(/(a|b)*/, 12)", "-f", "json"])
        .current_dir(".")
        .stdout(Stdio::piped())
        .stderr(Stdio::piped())
        .spawn()
        .unwrap();
    drop(child.stdout.take());
    let output = child.wait_with_output().unwrap();
    assert_eq!((output.status.code(), output.stderr.len()), (Some(0), 0));
}

#[test]
#[cfg(target_os = "linux")]
fn a_full_disk_is_an_error() {
    let folder = Folder::with_source(SOURCE);
    let output = folder.tafel(&["render", "in.tafel"]).stdout(fs::File::create("/dev/full").unwrap()).output().unwrap();
    assert_eq!(output.status.code(), Some(2));
    assert!(String::from_utf8_lossy(&output.stderr).contains("make room on the disk"));
}

#[test]
fn a_new_file_builds_and_is_never_replaced() {
    let folder = Folder::new();
    folder.run(&["new", "first"]).succeeds();
    folder.run(&["check", "first.tafel"]).succeeds();
    assert!(folder.run(&["new", "first.tafel"]).fails_with(2).contains("exists already"));
}

#[test]
fn written_out_templates_change_nothing_until_they_are_edited() {
    let folder = Folder::with_source(SOURCE);
    folder.run(&["templates", "own"]).succeeds();
    let render =
        |folder: &Folder, more: &[&str]| folder.run(&[&["render", "in.tafel", "-f", "svg"], more].concat()).succeeds();
    assert_eq!(render(&folder, &["--templates", "own"]), render(&folder, &[]));
    let folder = folder.with("own/figure.svg.tera", "mine");
    assert_eq!(render(&folder, &["--templates", "own"]).trim(), "mine");
    assert!(folder.run(&["templates", "own"]).fails_with(2).contains("exists already"));
}

#[test]
fn the_command_describes_itself() {
    let folder = Folder::new();
    assert!(folder.run(&["--help"]).succeeds().contains("Examples:"));
    assert!(folder.run(&["completions", "bash"]).succeeds().contains("--max-states"));
    assert!(folder.run(&["man"]).succeeds().contains(r#".SH "TAFEL RENDER""#));
    assert!(folder.run(&["functions", "determinize"]).succeeds().contains("subsets: reachable | all"));
    folder.run(&["render", "-f", "gif"]).fails_with(2);
}
