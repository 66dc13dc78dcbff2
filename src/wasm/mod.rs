//! The boundary to JavaScript. It holds no logic.

mod counting;
mod decomposition;
mod editor;
mod explanation;
mod files;
mod hierarchy;
mod lesson;
mod logic;
mod modules;
mod normal_form;
mod report;
pub mod session;
mod split;
mod tableau;
