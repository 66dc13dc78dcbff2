//! Reading and writing files.

use wasm_bindgen::prelude::*;

use super::session::{Session, budget};
use crate::syntax::File;
use crate::view::session;

#[wasm_bindgen]
impl Session {
    /// Adds a file for the next `load`, perhaps as the answer to an import.
    #[wasm_bindgen(js_name = addFile)]
    pub fn add_file(&mut self, name: String, bytes: Vec<u8>, satisfies: Option<String>) {
        self.files.add(File { name, bytes }, satisfies);
    }

    /// Reads the added files as the session's ontology. If it throws, the ontology is as it was.
    pub fn load(&mut self) -> Result<(), JsError> {
        let files = std::mem::take(&mut self.files);
        let style = self.view.style;
        self.view = session::Session::new(files.read(&budget())?);
        self.view.style = style;
        Ok(())
    }
}
