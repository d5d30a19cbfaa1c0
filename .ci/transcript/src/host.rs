//! What differs between platforms: arguments, printing, and saying which one this is.

pub use system::{print, settings};

#[cfg(not(target_arch = "wasm32"))]
mod system {
    /// The seed, and the factor on the number of cases.
    pub fn settings() -> [u32; 2] {
        [1, 2].map(|index| {
            let argument = std::env::args().nth(index);
            argument.map_or(1, |text| text.parse().expect("a whole number"))
        })
    }

    pub fn print(line: &str) {
        print!("{line}");
    }
}

/// The functions of `run-wasm.mjs`.
#[cfg(target_arch = "wasm32")]
mod system {
    #[link(wasm_import_module = "host")]
    unsafe extern "C" {
        safe fn seed() -> u32;
        safe fn effort() -> u32;
        /// The host checks the range, and only reads it.
        safe fn write(stream: u32, start: *const u8, length: usize);
    }

    pub fn settings() -> [u32; 2] {
        std::panic::set_hook(Box::new(|panic| {
            let message = format!("{panic}\n");
            write(2, message.as_ptr(), message.len());
        }));
        [seed(), effort()]
    }

    pub fn print(line: &str) {
        write(1, line.as_ptr(), line.len());
    }
}

/// The architecture, and on x86-64 the best instruction set that the library can choose.
pub fn name() -> String {
    let architecture = std::env::consts::ARCH;
    if !cfg!(feature = "std") {
        return format!("{architecture} no_std");
    }
    #[cfg(target_arch = "x86_64")]
    for (is_there, name) in [
        (is_x86_feature_detected!("avx512vl"), "AVX-512"),
        (is_x86_feature_detected!("avx2"), "AVX2"),
        (true, "SSE2"),
    ] {
        if is_there {
            return format!("{architecture} {name}");
        }
    }
    architecture.into()
}
