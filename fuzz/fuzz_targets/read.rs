//! Any bytes are read or refused, and what is read can be written. The content picks the reader.
#![no_main]

use alcove::syntax::{self, Syntax};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    if let Ok(loaded) = syntax::read("file", bytes) {
        let syntax = Syntax::WRITABLE[bytes.len() % Syntax::WRITABLE.len()];
        // A writer may refuse what its syntax cannot say.
        let _ = syntax::write(&loaded.ontology, syntax, std::io::sink());
    }
});
