//! `tafel watch`, with and without its server.

use std::fs;
use std::io::{Read, Write};
use std::net::TcpStream;

use crate::browser::{Browser, eventually};
use crate::harness::{Folder, Running};

struct Watch {
    _process: Running,
    folder: Folder,
}

impl Watch {
    fn start(folder: Folder, flags: &[&str]) -> Self {
        Self { _process: folder.start(&[&["watch", "in.tafel"], flags].concat()), folder }
    }

    fn serve(folder: Folder) -> Self {
        Self::start(folder, &["--serve", "--port", "0"])
    }

    /// As the command prints it.
    fn address(&self) -> String {
        eventually("the address", || {
            Some(self.folder.read("log").split_once("http://")?.1.split_once('/')?.0.to_owned())
        })
    }

    fn request(&self, line: &str, host: &str) -> String {
        let mut stream = TcpStream::connect(self.address()).unwrap();
        write!(stream, "{line} HTTP/1.1\r\nHost: {host}\r\nConnection: close\r\n\r\n").unwrap();
        let mut response = String::new();
        stream.read_to_string(&mut response).unwrap();
        response
    }

    #[track_caller]
    fn page_with(&self, text: &str) -> String {
        eventually(text, || Some(self.request("GET /", "localhost")).filter(|page| page.contains(text)))
    }

    fn save_by_renaming(&self, name: &str, content: &str) {
        fs::write(self.folder.path("swap"), content).unwrap();
        fs::rename(self.folder.path("swap"), self.folder.path(name)).unwrap();
    }
}

#[test]
fn each_save_builds_again() {
    let watch = Watch::start(Folder::with_source("text \"Alpha\""), &[]);
    let built =
        |text: &str| eventually(text, || fs::read_to_string(watch.folder.path("build/in.tex")).ok()?.find(text));
    built("Alpha");
    watch.save_by_renaming("in.tafel", "text \"Beta\"");
    built("Beta");
    fs::write(watch.folder.path("in.tafel"), "text \"Gamma\"").unwrap();
    built("Gamma");
}

#[test]
fn included_files_are_followed_even_before_they_exist() {
    let watch = Watch::serve(Folder::with_source("include \"parts/a.tafel\""));
    watch.page_with("cannot read");
    fs::create_dir(watch.folder.path("parts")).unwrap();
    for text in ["Alpha", "Beta"] {
        watch.save_by_renaming("parts/a.tafel", &format!("text \"{text}\""));
        assert!(!watch.page_with(text).contains("cannot read"));
    }
}

#[test]
fn an_error_is_shown_and_the_last_good_output_stays() {
    let watch = Watch::serve(Folder::with_source("text \"Alpha\""));
    eventually("the first build", || watch.folder.read("log").find("wrote"));
    watch.save_by_renaming("in.tafel", "text \"Beta\"\nshow Missing # <b>");
    let page = watch.page_with("in.tafel:2:6");
    assert!(page.contains("Alpha") && page.contains("# &lt;b&gt;") && !page.contains("Beta"), "{page}");
    assert!(watch.folder.read("log").contains("in.tafel:2:6") && watch.folder.read("build/in.html").contains("Alpha"));
}

#[test]
fn the_server_gives_only_its_page_and_only_to_this_machine() {
    let watch = Watch::serve(Folder::with_source("text \"Alpha\""));
    watch.page_with("Alpha");
    assert!(watch.address().starts_with("127.0.0.1:"));
    for path in ["/in.tafel", "/../in.tafel", "/build/in.tex", "/%2e%2e/log"] {
        assert!(watch.request(&format!("GET {path}"), "127.0.0.1").starts_with("HTTP/1.1 404"), "{path}");
    }
    assert!(watch.request("GET /", "other.example").starts_with("HTTP/1.1 403"));
    assert!(watch.request("POST /", "127.0.0.1").starts_with("HTTP/1.1 405"));

    let address = watch.address();
    let taken = watch.folder.run(&["watch", "in.tafel", "--serve", "--port", address.split_once(':').unwrap().1]);
    assert!(taken.fails_with(2).contains("--port"));
}

#[test]
fn a_missing_file_ends_the_command() {
    assert!(Folder::new().run(&["watch", "in.tafel"]).fails_with(2).contains("cannot read"));
}

#[test]
#[ignore = "needs chromium"]
fn the_page_reloads_by_itself_and_stays_on_its_step() {
    let source = |text: &str| format!("{}text \"{text}\"\nsteps D\n", crate::html::SOURCE);
    let (watch, mut browser) = (Watch::serve(Folder::with_source(&source("Alpha"))), Browser::new());
    watch.page_with("Alpha");
    browser.open(&format!("http://{}/", watch.address()));
    browser.press("ArrowRight");
    browser.press("ArrowRight");
    let mut shows = |text: &str| {
        browser.wait_for(&format!("['{text}', 'Step 3 of'].every(t => document.body.innerText.includes(t))"))
    };
    shows("Alpha");
    watch.save_by_renaming("in.tafel", "show Missing");
    shows("in.tafel:1:6");
    watch.save_by_renaming("in.tafel", &source("Beta"));
    shows("Beta");
    assert!(!browser.text().contains("in.tafel"));
    browser.assert_no_error_and_no_repeated_id();
}
