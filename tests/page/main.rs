//! What the frame of the page and its Hierarchy view are given.
#![cfg(not(target_arch = "wasm32"))]

mod hierarchy;
mod session;
