//! Builds the `groth` command into `OUT_DIR`, from where maturin puts it among the wheel's scripts.
//!
//! Maturin builds a module or a program, and not both. A Python script that called into the module
//! would start slowly, and under the interpreter's signal handlers.

use std::env::{var, var_os};
use std::error::Error;
use std::path::PathBuf;
use std::process::{Command, Stdio};

fn main() -> Result<(), Box<dyn Error>> {
    println!("cargo::rerun-if-changed=build.rs");
    if var_os("CARGO_FEATURE_COMMAND").is_none() {
        return Ok(());
    }
    for source in ["src", "grammar", "Cargo.toml", "Cargo.lock"] {
        println!("cargo::rerun-if-changed=../{source}");
    }
    let (out, target, profile) = (PathBuf::from(var("OUT_DIR")?), var("TARGET")?, var("PROFILE")?);
    // The outer build has locked its own folder. One inside that outlives this `OUT_DIR`.
    let folder = out.ancestors().nth(3).unwrap_or(&out).join("command");
    let status = Command::new(var("CARGO")?)
        .args(["build", "--locked", "--manifest-path", "../Cargo.toml", "--bin", "groth"])
        .args(["--target", &target])
        .args((profile == "release").then_some("--release"))
        .env("CARGO_TARGET_DIR", &folder)
        .env("CARGO_BUILD_BUILD_DIR", &folder)
        .stdout(Stdio::null())
        .status()?;
    if !status.success() {
        return Err("the groth command did not build".into());
    }
    let name = if target.contains("windows") { "groth.exe" } else { "groth" };
    std::fs::copy(folder.join(target).join(profile).join(name), out.join(name))?;
    Ok(())
}
