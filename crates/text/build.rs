//! Joins the files of `locales/en` into the catalogue that `Words::english` carries.

use std::{env, fs, io, path::Path};

fn main() -> io::Result<()> {
    let folder = "../../locales/en";
    println!("cargo::rerun-if-changed={folder}");
    let mut files =
        fs::read_dir(folder)?.map(|file| Ok(file?.path())).collect::<io::Result<Vec<_>>>()?;
    files.retain(|file| file.extension().is_some_and(|ending| ending == "ftl"));
    files.sort();
    let texts = files.iter().map(fs::read_to_string).collect::<io::Result<Vec<_>>>()?;
    let out = env::var_os("OUT_DIR").ok_or(io::ErrorKind::NotFound)?;
    fs::write(Path::new(&out).join("en.ftl"), texts.join("\n"))
}
