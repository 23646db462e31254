//! Calls every function on large operands, for its value and its full and short steps, in every format, at the default limits.
//! Then does the same for some extreme sources, and builds them. Each run must write its output or refuse with
//! status 2, within 1 GiB and five minutes of the processor.
//!
//! Needs GNU time. `cargo bench --bench sweep -- minimize pdf json huge` runs only these functions, formats and sizes.
//! `verbose` prints every run. `TAFEL_BINARY` names another binary to measure.

mod extremes;
mod operands;

use std::collections::HashSet;
use std::fs;
use std::hash::{DefaultHasher, Hasher};
use std::path::PathBuf;
use std::process::{Command, ExitCode};

use operands::{Call, SIZES};

const REFERENCE: &str = include_str!("../../examples/reference.tafel");
const MOST_MEGABYTES: f64 = 1024.0;
const MOST_SECONDS: u32 = 300;
/// Stops a faulty run before it endangers the machine.
const ABORT_AT: &str = "--data=6000000000";
/// A run that takes less than this, in seconds and in megabytes, is only counted.
const UNREMARKABLE: (f64, f64) = (3.0, 300.0);

/// JSON and text come first: they tell whether the other formats have anything new to do.
const FORMATS: [&str; 16] = [
    "json", "text", "svg", "dot", "tikz", "latex", "beamer", "pdf", "slides", "png", "typst", "markdown", "html",
    "tafel", "jff", "flaci",
];
/// It is chosen as a format is.
const BUILD: &str = "build";
const WITHOUT_STEPS: [&str; 3] = ["tafel", "jff", "flaci"];

/// The formats that are given the same document, so that a limit which it passes stops them all.
fn family(format: &'static str, has_steps: bool) -> &'static str {
    match format {
        "tikz" | "png" => "svg",
        "latex" | "markdown" => "text",
        "beamer" | "pdf" | "slides" | "typst" | "html" if has_steps => "text",
        "pdf" | "slides" | "typst" => "beamer",
        _ => format,
    }
}

struct Run {
    status: Option<i32>,
    /// Of the processor, so that a busy machine matters less.
    seconds: f64,
    megabytes: f64,
    written: usize,
    /// Of the files, without those in folders, or of the first line of the refusal.
    digest: u64,
}

struct Sweep {
    binary: PathBuf,
    folder: PathBuf,
    formats: Vec<&'static str>,
    /// The JSON and the text of what has been through all formats.
    seen: HashSet<[u64; 2]>,
    is_verbose: bool,
    runs: usize,
    refusals: usize,
    faults: usize,
    most_megabytes: f64,
    most_seconds: f64,
}

impl Sweep {
    fn render(&self, call: &Call, format: &str, detail: Option<&str>) -> Run {
        let mut arguments = vec!["render", "in.tafel", "-e", &call.expression, "-f", format, "-o", "out/x"];
        arguments.extend(detail.into_iter().flat_map(|detail| ["--steps", "--as", detail]));
        self.run(&arguments)
    }

    fn run(&self, arguments: &[&str]) -> Run {
        let out = self.folder.join("out");
        fs::remove_dir_all(&out).ok();
        let mut command = Command::new("time");
        command.args(["-f", "%U %S %M", "-o", "measure", "prlimit", &format!("--cpu={MOST_SECONDS}"), ABORT_AT]);
        command.arg(&self.binary).args(arguments);
        let output = command.current_dir(&self.folder).output().expect("GNU time runs");
        let measure = fs::read_to_string(self.folder.join("measure")).unwrap();
        let figures =
            Vec::from_iter(measure.lines().last().unwrap().split(' ').map(|figure| figure.parse::<f64>().unwrap()));
        let (mut digest, mut written) = (DefaultHasher::new(), 0);
        for file in fs::read_dir(out).into_iter().flatten() {
            let bytes = fs::read(file.unwrap().path()).unwrap_or_default();
            digest.write(&bytes);
            written += bytes.len();
        }
        if !output.status.success() {
            digest.write(output.stderr.split(|&byte| byte == b'\n').next().unwrap());
        }
        let (seconds, megabytes) = (figures[0] + figures[1], figures[2] / 1024.0);
        Run { status: output.status.code(), seconds, megabytes, written, digest: digest.finish() }
    }

    fn all_details(&mut self, size: &str, call: &Call) {
        for detail in [None, Some("full"), Some("short")] {
            self.all_formats(size, call, detail);
        }
    }

    /// Stops after two formats if both refuse alike, as the construction itself does, or if another call wrote the same.
    fn all_formats(&mut self, size: &str, call: &Call, detail: Option<&str>) {
        let (mut first, mut refused) = (Vec::new(), Vec::new());
        for format in self.formats.clone() {
            if detail.is_some() && WITHOUT_STEPS.contains(&format)
                || refused.contains(&family(format, detail.is_some()))
            {
                continue;
            }
            let run = self.render(call, format, detail);
            self.record(&run, &format!("{} | {size} | {format} {}", call.label, detail.unwrap_or_default()));
            refused.extend((run.status == Some(2)).then_some(format));
            first.push(run);
            if let ([json, text], ["json", "text", ..]) = (first.as_slice(), self.formats.as_slice()) {
                let is_refused = json.status != Some(0) && json.digest == text.digest;
                let is_repeated = json.status == Some(0) && !self.seen.insert([json.digest, text.digest]);
                if is_refused || is_repeated {
                    return;
                }
            }
        }
    }

    fn record(&mut self, run: &Run, what: &str) {
        let &Run { status, seconds, megabytes, written, .. } = run;
        let is_fault = !matches!(status, Some(0 | 2)) || megabytes > MOST_MEGABYTES;
        self.runs += 1;
        self.refusals += usize::from(status == Some(2));
        self.faults += usize::from(is_fault);
        self.most_megabytes = self.most_megabytes.max(megabytes);
        self.most_seconds = self.most_seconds.max(seconds);
        if is_fault || self.is_verbose || seconds > UNREMARKABLE.0 || megabytes > UNREMARKABLE.1 {
            let (status, written) = (status.unwrap_or(-1), written as f64 / 1e6);
            println!("| {what} | {status} | {seconds:.1} s | {megabytes:.0} MB | {written:.1} MB |");
        }
    }
}

fn main() -> ExitCode {
    let wanted = Vec::from_iter(std::env::args().skip(1));
    // Of each kind of name: those that are given, or else all.
    let chosen = |name: &str, all: &[&str]| {
        wanted.iter().any(|word| word == name) || !wanted.iter().any(|word| all.contains(&word.as_str()))
    };
    let binary = std::env::var_os("TAFEL_BINARY").unwrap_or_else(|| env!("CARGO_BIN_EXE_tafel").into());
    let formats = [&FORMATS[..], &[BUILD]].concat();
    let mut sweep = Sweep {
        binary: fs::canonicalize(binary).expect("the binary exists"),
        folder: std::env::temp_dir().join(format!("tafel-sweep-{}", std::process::id())),
        formats: FORMATS.into_iter().filter(|format| chosen(format, &formats)).collect(),
        seen: HashSet::new(),
        is_verbose: wanted.iter().any(|word| word == "verbose"),
        runs: 0,
        refusals: 0,
        faults: 0,
        most_megabytes: 0.0,
        most_seconds: 0.0,
    };
    let listing = Command::new(&sweep.binary).arg("functions").output().unwrap().stdout;
    let functions = operands::functions(&String::from_utf8(listing).unwrap());
    let names = Vec::from_iter(functions.iter().map(|function| function.name.as_str()));
    fs::create_dir(&sweep.folder).unwrap();

    println!("| call | size | format | status | CPU | memory | written |\n|---|---|---|---|---|---|---|");
    let sizes = Vec::from_iter(SIZES.iter().map(|size| size.name).chain([extremes::NAME]));
    for size in SIZES.iter().filter(|size| chosen(size.name, &sizes)) {
        let functions = functions.iter().filter(|function| chosen(&function.name, &names));
        for call in functions.flat_map(|function| function.calls(size)) {
            let source = REFERENCE.to_owned() + &size.definitions(&call.expression);
            fs::write(sweep.folder.join("in.tafel"), source).unwrap();
            sweep.all_details(size.name, &call);
        }
    }
    let are_all_functions = names.iter().all(|name| chosen(name, &names));
    if chosen(extremes::NAME, &sizes) && are_all_functions {
        for (label, source) in extremes::sources() {
            fs::write(sweep.folder.join("in.tafel"), &source).unwrap();
            if source.contains(" X ") {
                sweep.all_details(extremes::NAME, &Call { label: label.to_owned(), expression: "X".to_owned() });
            }
            if chosen(BUILD, &formats) {
                let run = sweep.run(&[BUILD, "in.tafel", "-o", "out"]);
                sweep.record(&run, &format!("{label} | {} | {BUILD}", extremes::NAME));
            }
        }
    }
    fs::remove_dir_all(&sweep.folder).ok();
    let Sweep { runs, refusals, faults, most_megabytes, most_seconds, .. } = sweep;
    println!(
        "\n{runs} runs, {refusals} refused, {faults} faults; at most {most_megabytes:.0} MB and {most_seconds:.0} s"
    );
    ExitCode::from(u8::from(faults > 0))
}
