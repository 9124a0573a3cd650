//! Node and its packages, Trunk and wasm-bindgen.

use crate::shell::{Shell, run};
use crate::system;
use anyhow::{Context, Result};
use std::fs;

/// Later versions need a newer Rust than the project does.
const TRUNK: &str = "0.21.14";
/// The oldest Node that ESLint runs on.
const NODE: (u32, u32) = (20, 19);

fn node_is_recent(shell: &Shell) -> bool {
    let version = shell.output("node --version").unwrap_or_default();
    let mut numbers =
        version.trim_start_matches('v').split('.').map(|part| part.parse().unwrap_or(0));
    (numbers.next().unwrap_or(0), numbers.next().unwrap_or(0)) >= NODE
}

/// Node, and the packages of `package-lock.json`, which include wasm-opt.
pub fn node(shell: &mut Shell) -> Result<()> {
    if shell.find("npm").is_none() {
        system::install(
            shell,
            "Node.js",
            "nodejs npm",
            "Install version 20.19 or later from nodejs.org.",
        )?;
    }
    if !node_is_recent(shell) {
        let folder = shell.cache.join("node-22");
        shell.prefer(folder.join("node_modules/node/bin"));
        if !node_is_recent(shell) {
            let mut install = shell.command("npm install --no-audit --no-fund node@22 --prefix");
            run("Installing a recent Node.js into the cache", install.arg(folder))?;
        }
    }
    let (lock, stamp) = (
        fs::read(shell.root.join("package-lock.json"))?,
        shell.root.join("node_modules/.installed"),
    );
    if fs::read(&stamp).ok().as_ref() != Some(&lock) {
        shell.step(
            "Installing the JavaScript tools, in under a minute",
            "npm ci --include=dev --ignore-scripts --no-audit --no-fund",
        )?;
        fs::write(stamp, lock)?;
    }
    shell.prefer(shell.root.join("node_modules/.bin"));
    Ok(())
}

/// A program that is built from source, which works wherever crates can be fetched.
struct Tool<'a> {
    program: &'a str,
    package: &'a str,
    version: &'a str,
    /// Whether another version, already on the search path, will do.
    accepts: &'a dyn Fn(&str) -> bool,
    /// Of building it on two cores.
    minutes: u32,
    locked: bool,
    /// Little: each runs for a second or two, and builds in a third of the time.
    opt_level: &'a str,
}

impl Tool<'_> {
    fn ensure(&self, shell: &mut Shell) -> Result<()> {
        let Self { program, package, version, minutes, .. } = self;
        let folder = shell.cache.join(format!("{program}-{version}"));
        shell.prefer(folder.join("bin"));
        let found = shell.output(&format!("{program} --version")).unwrap_or_default();
        if found.split(' ').nth(1).is_some_and(self.accepts) {
            return Ok(());
        }
        // The default features are for downloading, which neither is asked to do.
        let mut install = shell.command(&format!(
            "cargo install {package}@{version} --bin {program} --no-default-features"
        ));
        install.args(self.locked.then_some("--locked")).arg("--root").arg(&folder);
        install.current_dir(&shell.cache).envs([
            ("CARGO_PROFILE_RELEASE_OPT_LEVEL", self.opt_level),
            ("CARGO_PROFILE_RELEASE_LTO", "off"),
            ("CARGO_PROFILE_RELEASE_CODEGEN_UNITS", "256"),
        ]);
        let what =
            format!("Building {program} {version}, once, in about {minutes} minutes on two cores");
        run(&what, &mut install)
    }
}

/// Whether a version of Trunk is ours, or a later patch of it.
fn is_compatible_trunk(version: &str) -> bool {
    let parts = |version: &str| {
        let (series, patch) = version.rsplit_once('.')?;
        Some((series.to_owned(), patch.parse::<u32>().ok()?))
    };
    parts(version)
        .zip(parts(TRUNK))
        .is_some_and(|((series, patch), (ours, least))| series == ours && patch >= least)
}

pub fn trunk_and_bindgen(shell: &mut Shell) -> Result<()> {
    let lock = fs::read_to_string(shell.root.join("Cargo.lock"))?;
    let mut entry = lock.lines().skip_while(|line| *line != "name = \"wasm-bindgen\"");
    let bindgen = entry
        .nth(1)
        .and_then(|line| line.split('"').nth(1))
        .context("Cargo.lock has no wasm-bindgen.")?;
    let trunk = Tool {
        program: "trunk",
        package: "trunk",
        version: TRUNK,
        accepts: &is_compatible_trunk,
        minutes: 5,
        locked: true,
        opt_level: "0",
    };
    // It must match the library exactly, and its own lock file does not always resolve.
    let wasm_bindgen = Tool {
        program: "wasm-bindgen",
        package: "wasm-bindgen-cli",
        version: bindgen,
        accepts: &|version| version == bindgen,
        minutes: 3,
        locked: false,
        opt_level: "1",
    };
    trunk.ensure(shell)?;
    wasm_bindgen.ensure(shell)
}

#[test]
fn only_later_patches_of_trunk_are_accepted() {
    let accepted =
        [TRUNK, "0.21.100", "0.21.2", "0.22.20", "0.21.15-rc.1", ""].map(is_compatible_trunk);
    assert_eq!(accepted, [true, true, false, false, false, false]);
}
