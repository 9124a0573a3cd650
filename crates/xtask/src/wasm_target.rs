//! Rust's standard library for wasm: from rustup where it can be had, and otherwise built from the
//! source in Debian's packages, which works where only package registries are reachable.

use crate::shell::{Shell, run};
use crate::system;
use anyhow::{Context, Result};
use std::path::{Path, PathBuf};
use std::{env, fs};

const TARGET: &str = "wasm32-unknown-unknown";
const DEBIAN_RUST: &str = "rustc-web cargo-web rust-web-src rust-web-clippy rustfmt-web";

pub fn ensure(shell: &mut Shell) -> Result<()> {
    let installed = |shell: &Shell| {
        let folder = shell.output(&format!("rustc --print target-libdir --target {TARGET}"));
        folder.is_some_and(|folder| Path::new(&folder).is_dir())
    };
    if installed(shell) {
        return Ok(());
    }
    let added =
        shell.step("Asking rustup for the wasm target", &format!("rustup target add {TARGET}"));
    if added.is_ok() && installed(shell) {
        return Ok(());
    }
    println!("==> rustup cannot supply the wasm target, so Debian's Rust will build it");
    from_debian(shell)
}

fn from_debian(shell: &mut Shell) -> Result<()> {
    let advice = format!("Install rustup, and run: rustup target add {TARGET}");
    let programs =
        ["rustc", "cargo", "rustdoc", "rustfmt", "cargo-fmt", "cargo-clippy", "clippy-driver"];
    let system_path = |program: &str| Path::new("/usr/bin").join(program);
    if !programs.iter().all(|program| system_path(program).exists())
        || !Path::new("/usr/lib/rustlib/src").exists()
    {
        system::install(shell, "Rust with its library source", DEBIAN_RUST, &advice)?;
    }
    let about = shell.output("/usr/bin/rustc -vV").context("Debian's rustc does not run.")?;
    let field = |name| {
        about
            .lines()
            .find_map(|line| line.strip_prefix(name))
            .context("Debian's rustc gives no version.")
    };
    let (release, llvm) =
        (field("release: ")?, field("LLVM version: ")?.split('.').next().unwrap_or_default());
    let linker = format!("wasm-ld-{llvm}");
    if shell.find(&linker).is_none() {
        system::install(shell, "a linker for wasm", &format!("lld-{llvm}"), &advice)?;
    }

    // Only the Rust programs go ahead of rustup's: all of /usr/bin would hide a newer Node too.
    let sysroot = shell.cache.join(format!("sysroot-{release}"));
    fs::create_dir_all(sysroot.join("bin"))?;
    #[cfg(unix)]
    for program in
        programs.into_iter().filter(|program| !sysroot.join("bin").join(program).exists())
    {
        std::os::unix::fs::symlink(system_path(program), sysroot.join("bin").join(program))?;
    }
    // Cargo takes clippy and rustfmt from its own home first, unless that has a place on the path.
    let home = env::var_os("CARGO_HOME").map(PathBuf::from);
    if let Some(home) = home.or(env::home_dir().map(|home| home.join(".cargo"))) {
        shell.prefer(home.join("bin"));
    }
    shell.prefer(sysroot.join("bin"));
    for inherited in ["RUSTC", "RUSTDOC", "CARGO", "RUSTUP_TOOLCHAIN", "LD_LIBRARY_PATH"] {
        shell.set(inherited, None);
    }
    // Debian 12's cargo cannot fetch a git dependency, so the test of one uses the Rust that ran this.
    shell.set("NUPTIA_FIRST_PATH", env::var_os("PATH"));
    // Apart from rustup's builds, so that the two compilers do not keep redoing each other's work.
    shell.set("CARGO_TARGET_DIR", Some(shell.root.join("target/debian").into()));

    let library = sysroot.join("lib/rustlib").join(TARGET).join("lib");
    if !library.is_dir() {
        build_library(shell, &sysroot, &library)?;
    }
    shell.set(
        "CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_RUSTFLAGS",
        Some(format!("--sysroot {}", sysroot.display()).into()),
    );
    shell.set("CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_LINKER", Some(linker.into()));
    Ok(())
}

/// Builds the standard library as a dependency of an empty crate, and moves it into `library`.
fn build_library(shell: &Shell, sysroot: &Path, library: &Path) -> Result<()> {
    let work = sysroot.join("work");
    fs::create_dir_all(work.join("src"))?;
    fs::write(
        work.join("Cargo.toml"),
        "[package]\nname = \"empty\"\nedition = \"2021\"\n[workspace]\n",
    )?;
    fs::write(work.join("src/lib.rs"), "")?;
    let mut build = shell.command(&format!(
        "cargo build --release --target {TARGET} --target-dir target -Zbuild-std=std,panic_abort,panic_unwind,test,proc_macro"
    ));
    build
        .current_dir(&work)
        .env("RUSTC_BOOTSTRAP", "1")
        .env("RUSTFLAGS", "-Cembed-bitcode=yes -Zforce-unstable-if-unmarked");
    run("Building the standard library for wasm, once, in about a minute", &mut build)?;

    let built = work.join("target").join(TARGET).join("release/deps");
    for file in fs::read_dir(&built)? {
        let file = file?;
        let name = file.file_name().display().to_string();
        if name.starts_with("libempty") || !(name.ends_with(".rlib") || name.ends_with(".rmeta")) {
            fs::remove_file(file.path())?;
        }
    }
    // One rename, so that an interrupted build never looks finished.
    fs::create_dir_all(library.parent().unwrap_or(sysroot))?;
    fs::rename(built, library)?;
    Ok(fs::remove_dir_all(work)?)
}
