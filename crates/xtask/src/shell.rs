//! Running programs, with the search path and variables that setting up has gathered.

use anyhow::{Context, Result, ensure};
use std::ffi::OsString;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::{env, fs};

pub struct Shell {
    /// The top of the checkout.
    pub root: PathBuf,
    /// Where installed programs are kept, by version, for every checkout to share.
    pub cache: PathBuf,
    path: Vec<PathBuf>,
    variables: Vec<(&'static str, Option<OsString>)>,
}

impl Shell {
    pub fn new() -> Result<Self> {
        let variable =
            |name| env::var_os(name).filter(|value| !value.is_empty()).map(PathBuf::from);
        let manifest = variable("CARGO_MANIFEST_DIR").context("Run this as `cargo xtask`.")?;
        let root = manifest.ancestors().nth(2).context("The checkout is incomplete.")?.to_owned();
        let caches = variable("XDG_CACHE_HOME").or(variable("LOCALAPPDATA"));
        let caches = caches.or(variable("HOME").map(|home| home.join(".cache")));
        let cache =
            caches.context("Set XDG_CACHE_HOME to a folder for installed tools.")?.join("nuptia");
        fs::create_dir_all(&cache).with_context(|| format!("Cannot create {}", cache.display()))?;
        let path = env::split_paths(&env::var_os("PATH").unwrap_or_default()).collect();
        // Trunk reads NO_COLOR as a flag of its own, and refuses the usual value of 1.
        let variables =
            Vec::from_iter(variable("NO_COLOR").map(|_| ("NO_COLOR", Some("true".into()))));
        Ok(Self { root, cache, path, variables })
    }

    pub fn prefer(&mut self, folder: PathBuf) {
        self.path.insert(0, folder);
    }

    /// Sets a variable for every later command, or with `None` removes it.
    pub fn set(&mut self, name: &'static str, value: Option<OsString>) {
        self.variables.push((name, value));
    }

    pub fn find(&self, program: &str) -> Option<PathBuf> {
        let endings: &[&str] = if cfg!(windows) { &[".exe", ".cmd"] } else { &[""] };
        let names = |folder: &PathBuf| {
            endings.iter().map(|end| folder.join(format!("{program}{end}"))).collect::<Vec<_>>()
        };
        self.path.iter().flat_map(names).find(|file| file.is_file())
    }

    /// A command from words between spaces. Add paths, which may hold spaces, with `arg`.
    pub fn command(&self, line: &str) -> Command {
        let mut words = line.split(' ');
        let program = words.next().unwrap_or_default();
        let mut command = Command::new(self.find(program).unwrap_or(Path::new(program).into()));
        command
            .args(words)
            .current_dir(&self.root)
            .env("PATH", env::join_paths(&self.path).unwrap_or_default());
        for (name, value) in &self.variables {
            match value {
                Some(value) => command.env(name, value),
                None => command.env_remove(name),
            };
        }
        command
    }

    /// What a command prints, if it runs and succeeds.
    pub fn output(&self, line: &str) -> Option<String> {
        let output = self.command(line).stdin(Stdio::null()).output().ok()?;
        output.status.success().then(|| String::from_utf8_lossy(&output.stdout).trim().into())
    }

    pub fn step(&self, what: &str, line: &str) -> Result<()> {
        run(what, &mut self.command(line))
    }
}

/// Says what a command is for, and runs it.
pub fn run(what: &str, command: &mut Command) -> Result<()> {
    println!("==> {what}");
    let program = command.get_program().display().to_string();
    let status = command.status().with_context(|| format!("{what}: cannot run {program}"))?;
    ensure!(status.success(), "{what}: failed ({status}).");
    Ok(())
}
