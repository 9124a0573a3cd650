//! Sets `cfg(samples)` where publishers' files are at hand. Without them their tests count as ignored.

fn main() {
    println!("cargo::rustc-check-cfg=cfg(samples)");
    println!("cargo::rerun-if-env-changed=NUPTIA_SAMPLES");
    if std::env::var_os("NUPTIA_SAMPLES").is_some_and(|folder| !folder.is_empty()) {
        println!("cargo::rustc-cfg=samples");
    }
}
