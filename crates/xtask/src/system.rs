//! What comes from the operating system's packages.

use crate::shell::{Shell, run};
use anyhow::{Result, bail};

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

/// The tests find a browser on the search path, or in `NUPTIA_CHROMIUM` and `NUPTIA_FIREFOX`.
pub fn browsers(shell: &Shell, firefox_too: bool) -> Result<()> {
    let chromium =
        ("NUPTIA_CHROMIUM", "Chromium", "chromium fonts-liberation", ["chromium", "google-chrome"]);
    let firefox = ("NUPTIA_FIREFOX", "Firefox", "firefox-esr", ["firefox-esr", "firefox"]);
    for (variable, name, packages, programs) in
        [chromium].into_iter().chain(firefox_too.then_some(firefox))
    {
        if std::env::var_os(variable).is_none()
            && programs.iter().all(|program| shell.find(program).is_none())
        {
            install(
                shell,
                name,
                packages,
                &format!("Install it, and set {variable} to its program."),
            )?;
        }
    }
    Ok(())
}
