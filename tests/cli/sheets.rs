//! Exercise sheets, their solutions and exam variants.

use std::collections::BTreeSet;

use crate::harness::Folder;

const SHEET: &str = r#"
set language = de; set course = "Theorie"; set sheet = 3; set due = "12. Mai"
nfa N { start p; final q; p -> p : a, b; p -> q : a }
exercise "Teilmengen" {
  part points 1.5 { text "Aufgabentext"; show N; steps determinize(N) as blank
    solution { text "GEHEIM"; steps determinize(N) } }
  part points 1 { text "Zweiter Teil" }
}"#;

#[test]
fn one_source_gives_tasks_and_solutions() {
    let folder = Folder::with_source(SHEET);
    folder.run(&["build", "in.tafel"]).succeeds();
    let (tasks, solutions) = (folder.read("build/in-tasks.tex"), folder.read("build/in.tex"));
    for both in [
        "Theorie",
        "Übungsblatt 3",
        "Abgabe: 12. Mai",
        "Aufgabe 1",
        "2,5 Punkte",
        "1 Punkt",
        "(a)",
        "(b)",
        "Aufgabentext",
    ] {
        assert!(tasks.contains(both) && solutions.contains(both), "{both}");
    }
    for secret in ["GEHEIM", "Lösung", "Potenzmengenkonstruktion", r"\{p"] {
        assert!(!tasks.contains(secret) && solutions.contains(secret), "{secret}");
    }
    assert_eq!(folder.path("build/in-tasks.pdf").exists(), cfg!(feature = "pdf"));
}

#[test]
fn values_that_nobody_asked_to_show_stay_off_the_task_sheet() {
    let folder = Folder::with_source(r#"exercise { text "Find a regex."; solution { let Answer = /ab*/ } }"#);
    folder.run(&["build", "in.tafel"]).succeeds();
    assert!(folder.read("build/in.tex").contains("Answer") && !folder.read("build/in-tasks.tex").contains("Answer"));
}

#[test]
fn variants_differ_and_can_be_drawn_again_by_their_seeds() {
    let folder = Folder::with_source("exercise { let R = random_regex(size: 3); show R; solution { show size(R) } }");
    folder.run(&["build", "in.tafel", "--variants", "4", "--seed", "7"]).succeeds();
    let index = folder.read("build/in-variants.csv");
    let seeds: Vec<_> = index.lines().skip(1).map(|line| line.split_once(',').unwrap().1).collect();
    let tasks: BTreeSet<_> =
        seeds.iter().map(|seed| folder.run(&["render", "in.tafel", "--seed", seed]).succeeds()).collect();
    assert_eq!((seeds[0], tasks.len()), ("7", 4));
    assert!(
        folder.read("build/in-04-tasks.tex").contains("Variant 4")
            && folder.read("build/in-04.tex").contains("Solution")
    );
}

#[test]
fn variants_of_a_fixed_sheet_are_refused() {
    assert!(
        Folder::with_source(SHEET)
            .run(&["build", "in.tafel", "--variants", "2"])
            .fails_with(2)
            .contains("no random task")
    );
}

#[test]
#[ignore = "needs pdflatex and pdftotext"]
fn the_latex_engine_makes_the_same_pdfs_twice_and_reports_its_errors() {
    let folder = Folder::with_source(SHEET);
    let build =
        |folder: &Folder, more: &[&str]| folder.run(&[&["build", "in.tafel", "--engine", "latex"], more].concat());
    for output in ["one", "two"] {
        build(&folder, &["-o", output]).succeeds();
    }
    assert!(std::fs::read(folder.path("one/in.pdf")).unwrap() == std::fs::read(folder.path("two/in.pdf")).unwrap());
    let text = |name: &str| folder.run_other("pdftotext", &[name, "-"]).succeeds();
    assert!(text("one/in.pdf").contains("GEHEIM") && !text("one/in-tasks.pdf").contains("GEHEIM"));

    let folder = folder.with("own/figure.tikz.tera", r"\nosuchcommand");
    let message = build(&folder, &["--templates", "own"]).fails_with(2);
    assert!(message.contains("Undefined control sequence") && message.contains(".tex:"), "{message}");
    assert!(!folder.path("build").exists());
}

#[test]
fn a_solution_takes_the_place_of_its_blank_table() {
    let tables = |file: &str, solution: &str| {
        let folder = Folder::with_source(&format!("exercise {{ steps determinize(/a/) as blank; {solution} }}"));
        folder.run(&["build", "in.tafel"]).succeeds();
        folder.read(file).matches(r"\delta'").count()
    };
    assert_eq!(tables("build/in-tasks.tex", "solution { }"), 1);
    assert_eq!(tables("build/in.tex", "solution { }"), 0);
    assert_eq!(tables("build/in.tex", ""), 1);
}
