//! Two of Trunk's watchers: one builds the Rust, and the other serves the page and reloads it.

use crate::shell::Shell;
use anyhow::{Context, Result, bail};
use std::net::TcpListener;
use std::process::Child;
use std::time::Duration;
use std::{fs, thread};

/// A program that is stopped when this is dropped.
struct Running(Child);

impl Drop for Running {
    fn drop(&mut self) {
        _ = self.0.kill();
    }
}

/// Serves until interrupted: on `port`, or else on 8080 or any that is free.
pub fn watch(shell: &Shell, port: Option<u16>) -> Result<()> {
    // scripts/package.js fills this folder after each build.
    let modules = shell.root.join("target/dev/modules");
    _ = fs::remove_dir_all(&modules);
    fs::create_dir_all(&modules)?;

    println!(
        "==> Building the Rust, in about two minutes the first time, and again after each change"
    );
    let mut rust = shell.command("trunk watch --offline --dist target/dev/build");
    let mut rust = Running(rust.spawn().context("Cannot run trunk")?);
    while fs::read_dir(&modules)?.next().is_none() {
        if let Some(status) = rust.0.try_wait()? {
            bail!("Building the Rust: failed ({status}).");
        }
        thread::sleep(Duration::from_millis(200));
    }

    let free = |port| TcpListener::bind(("127.0.0.1", port))?.local_addr();
    let address = port.map_or_else(|| free(8080).or_else(|_| free(0)), free);
    let address = address.context("Cannot serve on that port")?;
    shell.step(
        &format!("Nuptia is at http://{address}/  (Ctrl+C stops it)"),
        &format!("trunk serve --offline --config web/dev/Trunk.toml --port {}", address.port()),
    )
}
