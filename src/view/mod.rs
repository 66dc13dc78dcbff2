//! What the page and the command line show: plain data in the words of the user.

pub mod counting;
pub mod decomposition;
pub mod editor;
pub mod explanation;
pub mod files;
pub mod hierarchy;
pub mod lesson;
pub mod logic;
pub mod modules;
pub mod normal_form;
pub mod report;
pub mod session;
pub mod split;
pub mod tableau;
