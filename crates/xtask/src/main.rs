//! `cargo xtask dev | serve | test | dist | bench`. Each installs what it lacks first.

mod dev;
mod serve;
mod shell;
mod system;
mod tools;
mod wasm_target;

use anyhow::{Context, Result, bail};
use shell::Shell;
use std::{env, fs, process::ExitCode};

const USAGE: &str = "Usage: cargo xtask COMMAND

  dev [PORT]    set up, serve a debug build, and reload the page after each change
  serve [PORT]  set up, build, and serve the site on this computer
  test          set up, build, and run every check
  dist          set up, and write the site to dist/
  bench         set up, build, and measure it beside its peers";

fn main() -> ExitCode {
    match run() {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            eprintln!("\n{error:#}");
            ExitCode::FAILURE
        }
    }
}

fn run() -> Result<()> {
    let arguments: Vec<String> = env::args().skip(1).collect();
    match arguments.iter().map(String::as_str).collect::<Vec<_>>()[..] {
        ["dist"] => dist(&set_up()?),
        ["dev"] => dev::watch(&set_up()?, None),
        ["dev", port] => dev::watch(&set_up()?, Some(port.parse().context(USAGE)?)),
        ["serve"] => serve(None),
        ["serve", port] => serve(Some(port.parse().context(USAGE)?)),
        ["test"] => test(),
        ["bench"] => bench(),
        ["help" | "--help" | "-h"] => {
            println!("{USAGE}");
            Ok(())
        }
        _ => bail!(USAGE),
    }
}

fn set_up() -> Result<Shell> {
    let mut shell = Shell::new()?;
    tools::node(&mut shell)?;
    wasm_target::ensure(&mut shell)?;
    tools::trunk_and_bindgen(&mut shell)?;
    Ok(shell)
}

fn dist(shell: &Shell) -> Result<()> {
    shell.step(
        "Building the site into dist/, in about five minutes the first time",
        "trunk build --release --offline --locked",
    )
}

fn serve(port: Option<u16>) -> Result<()> {
    let shell = set_up()?;
    dist(&shell)?;
    serve::folder(&shell.root.join("dist"), port)
}

fn test() -> Result<()> {
    let shell = set_up()?;
    system::CHROMIUM.ensure(&shell)?;
    system::FIREFOX.ensure(&shell)?;
    system::webkit(&shell)?;
    check_format(&shell)?;
    for (what, command) in [
        (
            "Checking the format of the JavaScript, CSS and HTML",
            "prettier --check --log-level warn .",
        ),
        ("Linting the JavaScript", "eslint --max-warnings 0"),
        ("Checking the types of the JavaScript", "tsc"),
        (
            "Linting the Rust for this computer",
            "cargo clippy --locked --workspace --all-targets -- -D warnings",
        ),
        (
            "Linting the Rust for wasm",
            "cargo clippy --locked -p nuptia-web -p nuptia-js --target wasm32-unknown-unknown -- -D warnings",
        ),
        ("Testing the Rust", "cargo test --locked --workspace"),
    ] {
        shell.step(what, command)?;
    }
    dist(&shell)?;
    shell.step("Testing the API, and the site in browsers", "node scripts/test.js")
}

fn check_format(shell: &Shell) -> Result<()> {
    shell.step("Checking the format of the Rust", "cargo fmt --all --check")?;
    // A macro declares the figures' modules, and `cargo fmt` does not look inside it.
    let mut rustfmt = shell.command("rustfmt --check --edition 2024");
    for entry in fs::read_dir(shell.root.join("crates/figures/src/figures"))? {
        rustfmt.args(Some(entry?.path()).filter(|path| path.is_file()));
    }
    shell::run("Checking the format of the figures", &mut rustfmt)
}

fn bench() -> Result<()> {
    let shell = set_up()?;
    system::CHROMIUM.ensure(&shell)?;
    dist(&shell)?;
    shell.step("Measuring, which takes a few minutes", "node bench/index.js")
}
