//! What comes from the operating system's packages.

use crate::shell::{Shell, run};
use anyhow::{Result, bail};
use std::env;

/// Installs Debian packages if that needs no password. Otherwise it gives the command to run.
pub fn install(shell: &Shell, purpose: &str, packages: &str, elsewhere: &str) -> Result<()> {
    if shell.find("apt-get").is_none() {
        bail!("Nuptia needs {purpose}. {elsewhere}");
    }
    let prefix = match shell.output("id -u").as_deref() {
        Some("0") => "",
        _ if shell.output("sudo -n true").is_some() => "sudo -n ",
        _ => bail!(
            "Nuptia needs {purpose}, and installing that needs root. Run this, then try again:\n\n    \
             sudo apt-get update && sudo apt-get install -y {packages}"
        ),
    };
    shell.step("Updating the list of system packages", &format!("{prefix}apt-get update -qq"))?;
    let mut install = shell.command(&format!("{prefix}apt-get install -y -qq {packages}"));
    run(&format!("Installing {purpose}"), install.env("DEBIAN_FRONTEND", "noninteractive"))
}

/// A browser that the tests find on the search path, or in a variable.
pub struct Browser {
    name: &'static str,
    variable: &'static str,
    /// Any one of these will do.
    programs: &'static [&'static str],
    packages: &'static str,
}

pub const CHROMIUM: Browser = Browser {
    name: "Chromium",
    variable: "NUPTIA_CHROMIUM",
    programs: &["chromium", "google-chrome"],
    packages: "chromium fonts-liberation fonts-noto-cjk",
};

pub const FIREFOX: Browser = Browser {
    name: "Firefox",
    variable: "NUPTIA_FIREFOX",
    programs: &["firefox-esr", "firefox"],
    packages: "firefox-esr",
};

impl Browser {
    pub fn ensure(&self, shell: &Shell) -> Result<()> {
        let Self { name, variable, programs, packages } = self;
        if env::var_os(variable).is_some() || programs.iter().any(|name| shell.find(name).is_some())
        {
            return Ok(());
        }
        install(shell, name, packages, &format!("Install it, and set {variable} to its program."))
    }
}

/// WebKitGTK and a display for it. They exist only on Linux, and elsewhere their test is skipped.
pub fn webkit(shell: &Shell) -> Result<()> {
    let has = |program| shell.find(program).is_some();
    if !cfg!(target_os = "linux") || (has("WebKitWebDriver") && has("Xvfb")) {
        return Ok(());
    }
    install(shell, "WebKit", "webkit2gtk-driver xvfb", "Install WebKitWebDriver and Xvfb.")
}
