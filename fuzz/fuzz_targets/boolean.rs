#![no_main]

libfuzzer_sys::fuzz_target!(|data: &[u8]| rootbound_fuzz::boolean(data));
