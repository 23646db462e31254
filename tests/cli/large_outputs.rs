//! Output is counted before it is made, names included.

use crate::harness::Folder;

fn render(expression: &str, more: &str) -> crate::harness::Run {
    Folder::new().run(&Vec::from_iter(["render", "-e", expression].into_iter().chain(more.split(' '))))
}

#[test]
fn names_that_multiply_are_refused_without_being_made() {
    // Each round puts about half of the states into each name: gigabytes in the end.
    let nested = (0..7).fold("/(a|b)*a(a|b)^6/".to_owned(), |inner, _| format!("determinize(reverse({inner}))"));
    let nested = format!("trim(complete(intersect(power({nested}, 1), star({nested}))))");
    for (format, flag) in [("json", "--max-output"), ("tafel", "--max-output"), ("jff", "--max-output")] {
        assert!(render(&nested, &format!("-f {format}")).fails_with(2).contains(flag), "{format}");
    }
    assert!(render(&format!("size({nested})"), "-f json").json()["result"]["value"].as_u64().unwrap() > 0);
}

#[test]
fn the_count_is_close_to_the_output() {
    for expression in [
        "determinize(/(a|b)*a(a|b)^4/)",
        "minimize(determinize(/(a|b)*a(a|b)^4/))",
        "trim(complete(intersect(determinize(/(a|b)*aba/), power(determinize(/(a|b)*a/), 3))))",
        "star(determinize(/(a|b)*a(a|b)^4/))",
        "to_grammar(determinize(/(a|b)*a(a|b)^4/))",
        "subsets(1..5)",
    ] {
        let length = render(expression, "-f json").succeeds().len();
        assert!(
            render(expression, &format!("-f json --max-output {}", length / 2)).fails_with(2).contains("--max-output")
        );
        render(expression, &format!("-f json --max-output {}", length * 3)).succeeds();
    }
}

#[test]
fn long_names_count_in_a_document() {
    for expression in ["determinize(/(a|b)*a(a|b)^3/)", "to_grammar(determinize(/(a|b)*a(a|b)^3/))"] {
        assert!(render(expression, "-f latex --max-print 1000").fails_with(2).contains("--max-print"));
    }
    render("rename(determinize(/(a|b)*a(a|b)^3/))", "-f latex --max-print 1000").succeeds();
}

#[test]
fn the_names_in_a_report_are_counted_before_it_is_made() {
    // One name has about a million characters.
    let named = "minimize(determinize(/(a|b)*a(a|b)^11|(a|b)*a(a|b)^3(a|b)*/))";
    let pump = |length: usize| format!("pump({named}, \"{}\")", "ab".repeat(length / 2));
    assert!(render(&pump(100), "-f json").fails_with(2).contains("--max-output"));
    assert!(render(&pump(16), "-f text").fails_with(2).contains("--max-print"));
    assert!(
        render("eps_closure(determinize(/(a|b)*a(a|b)^4/))", "-f text --max-print 999")
            .fails_with(2)
            .contains("--max-print")
    );
    assert!(render(named, "-f flaci --max-output 1000000").fails_with(2).contains("--max-output"));
}

#[test]
fn a_long_list_of_words_is_whole() {
    let text = render("words(/(a|b)*/, 11)", "-f text").succeeds();
    assert_eq!([text.matches('{').count(), text.matches(',').count() + 1, text.matches('}').count()], [1, 4095, 1]);
}

#[test]
fn dot_holds_a_relation_that_is_too_large_to_draw() {
    assert_eq!(render("less_equal(1..65)", "-f dot --as digraph").succeeds().matches(" -> ").count(), 65 * 66 / 2);
    assert!(render("less_equal(1..65)", "-f dot").succeeds().contains("65"));
    assert!(render("less_equal(1..65)", "-f svg").fails_with(2).contains("--max-drawn"));
    assert!(render("less_equal(1..600)", "-f dot").fails_with(2).contains("--max-cells"));
}

#[test]
fn steps_that_are_too_long_together_say_so() {
    let moves: String = (0..30).map(|edge| format!("{} -> {} : {}; ", edge / 2, edge % 15, edge % 2)).collect();
    let folder = Folder::with_source(&format!("dfa D {{ start 0; final 0; {moves} }}\nlet R = to_regex(D)"));
    folder.run(&["render", "in.tafel", "--max-regex", "5000"]).succeeds();
    let message = folder.run(&["render", "in.tafel", "--steps", "--max-regex", "5000"]).fails_with(2);
    assert!(message.contains("the steps together are too long") && !message.contains("in one regex"), "{message}");
}

fn with_long_name(length: usize) -> (Folder, String) {
    let name = "x".repeat(length);
    (Folder::with_source(&format!("dfa D {{ start {name}; {name} -> q : a }}")), name)
}

#[test]
fn a_figure_cuts_overlong_labels_and_says_so() {
    let (folder, name) = with_long_name(100_000);
    for format in ["svg", "tikz", "typst", "html"] {
        let run = folder.run(&["render", "in.tafel", "-f", format, "--as", "figure"]);
        assert!(run.status == Some(0) && run.stderr.contains("so the long ones end in `…`"), "{format}");
        assert!(run.stdout.len() < 8 * name.len(), "{format}");
    }
    assert!(folder.run(&["render", "in.tafel", "-f", "svg"]).stdout.contains(&format!("=\"{name}\"")));
    for format in ["text", "json", "dot", "tafel", "jff", "flaci"] {
        let run = folder.run(&["render", "in.tafel", "-f", format]);
        assert!(run.stderr.is_empty() && run.stdout.matches('x').count() >= name.len(), "{format}");
    }
    assert_eq!(with_long_name(5000).0.run(&["render", "in.tafel", "-f", "tikz"]).stderr, "");
}

#[test]
fn a_long_subscript_is_cut_only_where_it_is_typeset() {
    // A state is called as a terminal is, so the variables are X with a subscript.
    let name = "x".repeat(20_000);
    let folder = Folder::with_source(&format!("dfa D {{ start {name}; {name} -> a : a }}"));
    let render = |format| folder.run(&["render", "in.tafel", "-e", "to_grammar(D)", "-f", format]).succeeds();
    assert!(render("text").matches('x').count() >= name.len() && render("json").contains(&name));
    assert!(render("beamer").len() < name.len());
}

#[test]
fn a_machine_with_overlong_names_is_exported_on_a_grid() {
    let name = "x".repeat(100_001);
    let folder = Folder::with_source(&format!("mealy M {{ start {name}; {name} -> q : a / b; q -> q : a / b }}"));
    let jflap = folder.run(&["render", "in.tafel", "-f", "jff"]).succeeds();
    assert!(jflap.contains(&name) && jflap.contains("<x>90.0</x>") && jflap.contains("<x>220.0</x>"));
}

#[test]
fn the_head_of_a_table_leaves_room_for_its_rows() {
    let symbol = "x".repeat(9000);
    let folder = Folder::with_source(&format!("dfa D {{ start p; p -> p : {symbol} }}"));
    let run = folder.run(&["render", "in.tafel", "-f", "latex"]);
    assert!(
        run.status == Some(0) && run.stderr.contains("the head of a table has more than 40 lines"),
        "{}",
        run.stderr
    );
    assert!(run.stdout.matches('x').count() < symbol.len() && run.stdout.contains("dots"));
}

#[test]
fn the_figures_of_all_steps_are_counted_before_they_are_drawn() {
    let source =
        format!("dfa D {{ start p; p -> q : a; q -> p : a }}\nlet R = run(D, \"{}\")\nsteps R", "a".repeat(40));
    let folder = Folder::with_source(&source);
    let limited = |arguments: &str| folder.run(&Vec::from_iter(arguments.split(' ').chain(["--max-output", "100000"])));
    for arguments in
        ["render in.tafel --steps -o out/r.svg", "render in.tafel --steps -f slides", "build in.tafel -o out"]
    {
        assert!(limited(arguments).fails_with(2).contains("--max-output"), "{arguments}");
        assert!(!folder.path("out").exists(), "{arguments}");
    }
    // These hold the figure once.
    for arguments in ["render in.tafel --steps -f html", "render in.tafel --steps -f beamer", "check in.tafel"] {
        limited(arguments).succeeds();
    }
}

#[test]
fn the_figures_of_a_file_count_together() {
    let check = |count: usize| {
        let folder = Folder::with_source(&"show less_equal(1..20) as digraph\n".repeat(count));
        folder.run(&["check", "in.tafel", "--max-output", "1000000"])
    };
    check(2).succeeds();
    assert!(check(20).fails_with(2).contains("--max-output"));
}

#[test]
fn typst_gets_what_is_very_long_in_pieces_and_whole() {
    let pieces = |source: &str, beginning: &str, mark: &str| {
        let folder = Folder::with_source(source);
        let typst = folder.run(&["render", "in.tafel", "-f", "typst", "--as", "table"]).succeeds();
        (typst.matches(beginning).count(), typst.matches(mark).count())
    };
    let chain: String = (0..750).map(|state| format!("row{state} -> row{} : a\n", state + 1)).collect();
    assert_eq!(pieces(&format!("dfa D {{ start row0\n{chain}}}"), "#cells(", "\"row"), (2, 1501));

    let program =
        tafel::Program::parse("in.tafel", &format!("text \"{}\"", "word ".repeat(40_000)), &Default::default());
    let document = program.unwrap().document(tafel::Edition::Full, tafel::Format::Typst).unwrap();
    let typst = String::from_utf8(document.files.concat()).unwrap();
    assert!(typst.matches("\n#block(sticky: false").count() > 1);
    assert_eq!(typst.matches("word").count(), 40_000);
}
