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
            "Installing the JavaScript tools",
            "npm ci --include=dev --ignore-scripts --no-audit --no-fund",
        )?;
        fs::write(stamp, lock)?;
    }
    shell.prefer(shell.root.join("node_modules/.bin"));
    Ok(())
}

/// Both are built from source, which works wherever crates can be fetched.
pub fn trunk_and_bindgen(shell: &mut Shell) -> Result<()> {
    let lock = fs::read_to_string(shell.root.join("Cargo.lock"))?;
    let mut entry = lock.lines().skip_while(|line| *line != "name = \"wasm-bindgen\"");
    let bindgen = entry
        .nth(1)
        .and_then(|line| line.split('"').nth(1))
        .context("Cargo.lock has no wasm-bindgen.")?;
    // wasm-bindgen must match the library exactly, and its own lock file does not always resolve.
    for (program, version, package, optimise) in [
        ("trunk", TRUNK, "--locked trunk", "0"),
        ("wasm-bindgen", bindgen, "wasm-bindgen-cli", "1"),
    ] {
        let folder = shell.cache.join(format!("{program}-{version}"));
        shell.prefer(folder.join("bin"));
        if shell.output(&format!("{program} --version")) != Some(format!("{program} {version}")) {
            let mut install =
                shell.command(&format!("cargo install {package}@{version} --bin {program} --root"));
            // Little optimisation: each runs for a second or two, and builds in a third of the time.
            install.arg(&folder).current_dir(&shell.cache).envs([
                ("CARGO_PROFILE_RELEASE_OPT_LEVEL", optimise),
                ("CARGO_PROFILE_RELEASE_LTO", "off"),
                ("CARGO_PROFILE_RELEASE_CODEGEN_UNITS", "256"),
            ]);
            run(&format!("Building {program} {version}, once, in a few minutes"), &mut install)?;
        }
    }
    Ok(())
}
