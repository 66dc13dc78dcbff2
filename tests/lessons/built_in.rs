//! The reasoner bears out every claim and every answer in `www/lessons`.

use std::fs;

use alcove::budget::Budget;
use alcove::notation::Style;
use alcove::view::lesson::{Lesson, LessonInput};

fn lessons() -> Vec<(String, Lesson)> {
    let folder = fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/www/lessons")).unwrap();
    let files = folder.map(|entry| entry.unwrap().path()).filter(|path| path.extension().is_some_and(|it| it == "md"));
    let lessons = Vec::from_iter(files.map(|path| {
        let name = path.file_name().unwrap().to_string_lossy().into_owned();
        let lesson = Lesson::read(&fs::read_to_string(&path).unwrap());
        (name.clone(), lesson.unwrap_or_else(|error| panic!("{name}, {error}")))
    }));
    assert_eq!(lessons.len(), 12);
    lessons
}

#[test]
fn every_claim_is_true() {
    let mut errors = Vec::new();
    for (name, lesson) in lessons() {
        errors.extend(lesson.check(&Budget::default()).iter().map(|error| format!("{name}, {error}")));
    }
    assert!(errors.is_empty(), "{}", errors.join("\n"));
}

#[test]
fn every_exercise_takes_its_model_answer_and_explains_a_wrong_one() {
    for (name, lesson) in lessons() {
        assert!(lesson.exercises().count() >= 3, "{name}");
        for (screen, exercise) in lesson.exercises() {
            let place = format!("{name}, line {}", exercise.line);
            let mark = |attempt| exercise.mark(screen, attempt, Style::Dl, &Budget::default()).expect(&place);
            assert!(mark(&exercise.answer).is_right, "{place}");
            let wrong = mark(exercise.wrong.as_ref().expect(&place));
            assert!(!wrong.is_right && !wrong.message.contains("cannot be read"), "{place}: {}", wrong.message);
            // An answer that is wrong only in its form has no counter-model.
            if exercise.input == LessonInput::Concept && !wrong.message.contains("right meaning") {
                assert!(wrong.example.is_some(), "{place}: {}", wrong.message);
            }
        }
    }
}
