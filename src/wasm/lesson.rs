//! Lessons, for JavaScript. Each call brings the lesson's text, and none depends on the open ontology.

use tsify::Ts;
use wasm_bindgen::prelude::*;

use super::session::{Answer, Session, answer, budget};
use crate::view::lesson::{Attempt, Lesson, LessonMark};

#[wasm_bindgen]
impl Session {
    /// Reads a lesson file. An error names the line.
    #[wasm_bindgen(js_name = lessonRead)]
    pub fn lesson_read(&self, text: &str) -> Answer<Lesson> {
        answer(Lesson::read(text)?)
    }

    /// The claims and answers of a lesson that the reasoner does not bear out, each with its line.
    #[wasm_bindgen(js_name = lessonCheck)]
    pub fn lesson_check(&self, text: &str) -> Result<Vec<String>, JsError> {
        Ok(Lesson::read(text)?.check(&budget()).iter().map(ToString::to_string).collect())
    }

    /// Marks an answer to the exercise that starts at a line.
    #[wasm_bindgen(js_name = lessonMark)]
    pub fn lesson_mark(&self, text: &str, line: usize, attempt: Ts<Attempt>) -> Answer<LessonMark> {
        let lesson = Lesson::read(text)?;
        let found = lesson.exercises().find(|(_, exercise)| exercise.line == line);
        let (screen, exercise) = found.ok_or_else(|| JsError::new("there is no such exercise"))?;
        answer(exercise.mark(screen, &attempt.to_rust()?, self.view.style, &budget())?)
    }
}
