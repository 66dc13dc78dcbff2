//! The one exported type, and what the blocks that add methods to it share.

use std::cell::RefCell;

use js_sys::Function;
use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use crate::budget::{Budget, Progress};
use crate::notation::Style;
use crate::view::files::Files;
use crate::view::session::{self, Named, Outcome, Summary};

/// A value for JavaScript, or an `Error` to throw there. `?` turns any Rust error into one with its message.
pub type Answer<T> = Result<Ts<T>, JsError>;

/// Hands a value to JavaScript.
pub fn answer<T: Tsify + Serialize>(value: T) -> Answer<T> {
    Ok(value.into_ts()?)
}

/// Hands a list to JavaScript.
pub fn answers<T: Tsify + Serialize>(values: impl IntoIterator<Item = T>) -> Result<Vec<Ts<T>>, JsError> {
    values.into_iter().map(answer).collect()
}

thread_local! {
    /// Who hears of progress, and who of a panic.
    static LISTENERS: RefCell<Option<(Function, Function)>> = const { RefCell::new(None) };
}

/// Names the functions that hear of progress, and of a panic, after which no session can be used again.
#[wasm_bindgen]
pub fn listen(
    #[wasm_bindgen(unchecked_param_type = "(stage: string, done: number, total: number) => void")] progress: Function,
    #[wasm_bindgen(unchecked_param_type = "(message: string) => void")] panic: Function,
) {
    LISTENERS.set(Some((progress, panic)));
    std::panic::set_hook(Box::new(|info| {
        console_error_panic_hook::hook(info);
        if let Some((_, listener)) = LISTENERS.with_borrow(Clone::clone) {
            // There is nobody left to tell if the listener fails too.
            let _ = listener.call1(&JsValue::NULL, &info.to_string().replace('\n', " ").into());
        }
    }));
}

/// A budget that reports to the listener. It has no limit: work is stopped by ending its worker.
pub fn budget() -> Budget {
    Budget::default().with_progress(|Progress { stage, done, total }| {
        if let Some((listener, _)) = LISTENERS.with_borrow(Clone::clone) {
            // A listener that throws must not end the work.
            let _ = listener.call3(&JsValue::NULL, &stage.into(), &(done as f64).into(), &(total as f64).into());
        }
    })
}

/// An open ontology and its reasoner.
#[wasm_bindgen]
#[derive(Default)]
pub struct Session {
    pub(super) view: session::Session,
    /// The files that have been added and not yet read.
    pub(super) files: Files,
}

#[wasm_bindgen]
impl Session {
    /// A session on the empty ontology.
    #[wasm_bindgen(constructor)]
    pub fn new() -> Self {
        Self::default()
    }

    /// Does nothing, and so tells a caller in another thread that earlier calls are done.
    pub fn ping(&self) {}

    /// Replaces the typed axioms that are added to the files. If it throws, nothing has changed.
    #[wasm_bindgen(js_name = setAxioms)]
    pub fn set_axioms(&mut self, text: &str) -> Result<(), JsError> {
        Ok(self.view.set_axioms(text)?)
    }

    /// Chooses how later answers write axioms and expressions.
    #[wasm_bindgen(js_name = setStyle)]
    pub fn set_style(&mut self, style: Ts<Style>) -> Result<(), JsError> {
        self.view.style = style.to_rust()?;
        Ok(())
    }

    /// The size of the ontology, and what was irregular in it.
    pub fn summary(&self) -> Answer<Summary> {
        answer(self.view.summary())
    }

    /// Computes the class hierarchy.
    pub fn classify(&self) -> Answer<Outcome> {
        answer(self.view.classify(&budget()))
    }

    /// The class with an IRI, a label or any other name, if there is one.
    #[wasm_bindgen(js_name = findClass)]
    pub fn find_class(&self, name: &str) -> Result<Option<Ts<Named>>, JsError> {
        self.view.class(name).ok().map(|class| answer(self.view.named(class))).transpose()
    }
}
