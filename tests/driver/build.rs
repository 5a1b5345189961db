//! Gives the library the driver's own name. A process that has loaded it then gets it again when it
//! asks for NVIDIA's, and a program that was linked with it runs on NVIDIA's.

fn main() {
    if std::env::var("CARGO_CFG_TARGET_OS").is_ok_and(|system| system == "linux") {
        println!("cargo::rustc-link-arg-cdylib=-Wl,-soname,libcuda.so.1");
    }
}
