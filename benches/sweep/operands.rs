//! The calls of the sweep: every function that `tafel functions` lists, with large operands.

use std::fmt::Write;

/// What stands for each kind of parameter.
pub struct Size {
    pub name: &'static str,
    automaton: &'static str,
    regex: &'static str,
    relation: &'static str,
    set: &'static str,
    /// The variables of a grammar, and the states of a machine.
    parts: usize,
    number: usize,
    word_length: usize,
}

pub const SIZES: [Size; 3] = [
    // About the most whose steps are still shown.
    Size {
        name: "shown",
        automaton: "random_dfa(states: 40)",
        regex: "random_regex(size: 60)",
        relation: "random_order(elements: 66)",
        set: "1..66",
        parts: 12,
        number: 12,
        word_length: 200,
    },
    // Few enough states for a figure, with a name of about 200000 characters.
    Size {
        name: "named",
        automaton: "minimize(determinize(/(a|b)*a(a|b)^8|(a|b)*a(a|b)^3(a|b)*/))",
        regex: "/(a|b)*a(a|b)^10/",
        relation: "subsets(1..7)",
        set: "1..7",
        parts: 70,
        number: 4,
        word_length: 40,
    },
    // Only computed and exported.
    Size {
        name: "huge",
        automaton: "determinize(/(a|b)*a(a|b)^16/)",
        regex: "/((a|b)*a)^9000/",
        relation: "less_equal(1..2000)",
        set: "1..2000",
        parts: 5000,
        number: 15,
        word_length: 20_000,
    },
];

impl Size {
    /// The definitions of the operands in `call` that no expression can give.
    pub fn definitions(&self, call: &str) -> String {
        let n = self.parts;
        let block = |head: &str, first: &str, line: &dyn Fn(usize, usize, usize) -> String| {
            let lines = (0..n).fold(String::new(), |mut lines, at| {
                writeln!(lines, "{}", line(at, (at + 1) % n, (3 * at + 2) % n)).unwrap();
                lines
            });
            let is_used = call.contains(head.rsplit(' ').next().unwrap());
            if is_used { format!("{head} {{\n{first}\n{lines}}}\n") } else { String::new() }
        };
        [
            block("grammar LargeGrammar", "", &|p, q, r| format!("V{p} -> a V{q} b | V{q} V{r} | V{r} | b | ε")),
            block("pda LargePda", "start q0; final q0; bottom Z", &|p, q, r| {
                format!("q{p} -> q{q} : a, ε / A\nq{p} -> q{r} : b, A / ε\nq{p} -> q{q} : ε, Z / Z")
            }),
            block("tm LargeTm", "start q0; final h; q0 -> h : _ / N", &|p, q, r| {
                format!("q{p} -> q{q} : a / b, R\nq{p} -> q{r} : b / a, R")
            }),
            format!(
                "language LargeLanguage = {{ w in {{a, b}}* | count(w, \"a\") mod {n} == 1 and not ends(w, \"bab\") }}\n"
            ),
            block("mealy LargeMealy", "start q0", &|p, q, r| {
                format!("q{p} -> q{q} : a / {}\nq{p} -> q{r} : b / {}", u8::from(p == 0), p % 2)
            }),
        ]
        .concat()
    }
}

pub struct Function {
    topic: String,
    pub name: String,
    /// The required ones.
    parameters: Vec<String>,
    /// Such as `method: warshall`, other than the default.
    variants: Vec<String>,
    example: String,
}

/// `listing` is what `tafel functions` prints, so that a new function is swept too.
pub fn functions(listing: &str) -> Vec<Function> {
    let (mut functions, mut topic) = (Vec::<Function>::new(), "");
    for line in listing.lines().filter(|line| !line.is_empty()) {
        if let Some(example) = line.trim().strip_prefix("Example: ") {
            functions.last_mut().unwrap().example = example.to_owned();
        } else if !line.starts_with(' ') {
            topic = line;
        } else if !line.starts_with("   ") {
            let (name, rest) = line.trim().split_once('(').unwrap();
            let all = rest.trim_end_matches(')').split(", ").filter(|parameter| !matches!(*parameter, "…" | ""));
            // These options change the amount of work; the others, only names and looks.
            let options = all.clone().filter_map(|parameter| parameter.split_once(": "));
            let options =
                options.filter(|(key, _)| matches!(*key, "method" | "subsets" | "pairs" | "entries" | "view"));
            let variants =
                options.flat_map(|(key, list)| list.split(" | ").skip(1).map(move |choice| format!("{key}: {choice}")));
            functions.push(Function {
                topic: topic.to_owned(),
                name: name.to_owned(),
                parameters: all.filter(|parameter| !parameter.contains(':')).map(str::to_owned).collect(),
                variants: variants.collect(),
                example: String::new(),
            });
        }
    }
    functions
}

pub struct Call {
    pub label: String,
    pub expression: String,
}

impl Function {
    fn argument(&self, parameter: &str, size: &Size) -> Option<String> {
        Some(match (parameter, self.topic.as_str()) {
            ("A" | "B" | "G", "Grammars") | ("G", "Pushdown automata") | ("X", "Any language") => {
                "LargeGrammar".to_owned()
            }
            ("A" | "B" | "X" | "Y", _) => size.automaton.to_owned(),
            ("R" | "S", "Relations") => size.relation.to_owned(),
            ("R", _) => size.regex.to_owned(),
            ("G", _) => format!("to_grammar({})", size.automaton),
            ("P", _) => "LargePda".to_owned(),
            ("M", _) => "LargeTm".to_owned(),
            ("L", "Languages by description") => "LargeLanguage".to_owned(),
            ("h", _) => format!("{{a: \"{}\", b: \"b\"}}", "ab".repeat(size.number)),
            ("T" | "U", _) => "LargeMealy".to_owned(),
            ("set", _) => size.set.to_owned(),
            ("n" | "modulus" | "k", _) => size.number.to_string(),
            ("word", _) => format!("\"{}\"", "ab".repeat(size.word_length / 2)),
            _ => return None,
        })
    }

    /// Where the arguments depend on each other, or are all options.
    fn own_arguments(&self, size: &Size) -> Option<Vec<String>> {
        let Size { parts, number, word_length, set, .. } = size;
        let order = format!("less_equal({set})");
        let last: usize = set.rsplit('.').next().unwrap().parse().unwrap();
        let identity = Vec::from_iter((1..=last).map(|element| format!("{element}: {element}"))).join(", ");
        Some(vec![match self.name.as_str() {
            "kleene_entry" => format!("rename({}), from: q0, to: q1, k: {number}", size.automaton),
            "path" => format!("hasse({order}), 1, {last}"),
            "bounds" => format!("{order}, {set}"),
            "homomorphism" | "isomorphism" => format!("{order}, {order}, {{{identity}}}"),
            "samples" => format!("LargeLanguage, count: {}", number * 3),
            "not_regular" => format!("Pairs, \"a^({parts}p) b^({parts}p)\", i: {number}"),
            "not_context_free" => format!("Triples, \"a^({number}p) b^({number}p) c^({number}p)\", i: {number}"),
            "random_dfa" | "random_nfa" => format!("states: {parts}"),
            "random_regex" => format!("size: {word_length}"),
            "random_order" => format!("elements: {last}"),
            "random_grammar" => format!("variables: {}, rules: {}", number / 2, 3 * number),
            "random_word" => format!("LargeGrammar, length: {word_length}"),
            _ => return None,
        }])
    }

    /// Its example, where the sweep has no operand for some parameter.
    pub fn calls(&self, size: &Size) -> Vec<Call> {
        let arguments: Option<Vec<_>> = self.parameters.iter().map(|name| self.argument(name, size)).collect();
        let arguments = self.own_arguments(size).or(arguments);
        let Some(arguments) = arguments.filter(|arguments| !arguments.is_empty()) else {
            return vec![Call { label: self.example.clone(), expression: self.example.clone() }];
        };
        let call = |option: Option<&String>| {
            let spell = |list: &[String]| {
                format!("{}({})", self.name, Vec::from_iter(list.iter().chain(option).cloned()).join(", "))
            };
            Call { label: spell(&self.parameters), expression: spell(&arguments) }
        };
        std::iter::once(None).chain(self.variants.iter().map(Some)).map(call).collect()
    }
}
