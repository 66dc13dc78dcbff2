//! The figures that a live view gives, such as the clashes of a run, so that what a lesson says of them can be checked.

use std::cmp::Ordering;
use std::error::Error;

use serde::de::{DeserializeOwned, IntoDeserializer, value};

use super::blocks::Located;
use super::{LessonError, LessonScreen, LessonView, PATIENCE};
use crate::budget::Budget;
use crate::profile::Expressivity;
use crate::split::Mode;
use crate::view::modules::ModuleMethod;
use crate::view::session::Session;
use crate::view::split::{SplitChoice, SplitStart};
use crate::view::tableau::{TableauRequest, TableauSettings};
use crate::view::{counting, decomposition, split, tableau};

const UNDECIDED: &str = "undecided";

type Figures = Vec<(&'static str, String)>;
type Measured<T> = Result<T, Box<dyn Error>>;

/// `clashes = 16`, `nodes > 2` or `answer = satisfiable`
#[derive(Clone, Debug)]
pub struct Expectation {
    name: Located,
    ordering: Ordering,
    value: String,
}

impl Expectation {
    pub fn read(field: Located) -> Result<Self, LessonError> {
        let signs = [('=', Ordering::Equal), ('<', Ordering::Less), ('>', Ordering::Greater)];
        let found = signs.into_iter().find_map(|(sign, ordering)| Some((field.text.split_once(sign)?, ordering)));
        let ((name, value), ordering) =
            found.ok_or_else(|| field.error("expected a figure, =, < or >, and a value"))?;
        Ok(Self { name: Located { line: field.line, text: name.trim().into() }, ordering, value: value.trim().into() })
    }

    fn is_met_by(&self, figure: &str) -> bool {
        match (figure.parse::<u64>(), self.value.parse()) {
            (Ok(figure), Ok(value)) => figure.cmp(&value) == self.ordering,
            _ => self.ordering.is_eq() && figure == self.value,
        }
    }
}

fn find<'a>(figures: &'a Figures, name: &Located) -> Result<&'a str, LessonError> {
    let found = figures.iter().find(|it| it.0 == name.text).map(|it| it.1.as_str());
    found.ok_or_else(|| {
        let known = Vec::from_iter(figures.iter().map(|it| it.0)).join(", ");
        name.error(format!("the view has no figure \"{}\". It has: {known}", name.text))
    })
}

impl LessonView {
    /// That its params make sense, and that it gives the expected figures.
    pub(super) fn check(&self, screen: &LessonScreen, budget: &Budget) -> Result<(), LessonError> {
        let figures = self.measure(screen, &budget.within(PATIENCE)).map_err(|it| LessonError::at(self.line, it))?;
        for expectation in &self.expectations {
            let figure = find(&figures, &expectation.name)?;
            if !expectation.is_met_by(figure) {
                return Err(expectation.name.error(format!("the view gives {} = {figure}", expectation.name.text)));
            }
        }
        Ok(())
    }

    pub(super) fn figure(&self, screen: &LessonScreen, name: &Located, budget: &Budget) -> Result<String, LessonError> {
        let figures = self.measure(screen, budget).map_err(|error| LessonError::at(self.line, error))?;
        find(&figures, name).map(str::to_owned)
    }

    fn param(&self, name: &str) -> Option<&str> {
        self.params.iter().find(|it| it.0 == name).map(|it| it.1.as_str())
    }

    /// A param that is one of the words of an enumeration.
    fn word<T: DeserializeOwned>(&self, name: &str) -> Result<Option<T>, value::Error> {
        self.param(name).map(|word| T::deserialize(word.into_deserializer())).transpose()
    }

    fn measure(&self, screen: &LessonScreen, budget: &Budget) -> Measured<Figures> {
        let session = &mut Session::from_axioms(&screen.axioms)?;
        let class = self.param("class").map(|name| session.class(name)).transpose()?;
        self.param("why").map(|text| session.axioms(text)).transpose()?;
        self.param("concept").map(|text| session.concept(text)).transpose()?;
        let question = |name| self.param(name).or(self.param("class"));
        let mut figures = vec![("logic", Expressivity::of(session.ontology()).name())];
        match self.name.as_str() {
            "tableau" => figures.extend(self.tableau(session, question("query").unwrap_or_default(), budget)?),
            "split" => figures.extend(self.split(session, question("question"), budget)?),
            "counting" => {
                let effort =
                    question("count").map(|text| counting::by_inequations(session, text, budget)).transpose()?;
                if let Some(effort) = effort.map(|run| run.effort) {
                    let word = |it| if it { "satisfiable" } else { "unsatisfiable" };
                    figures.push(("answer", effort.is_satisfiable.map_or(UNDECIDED, word).into()));
                    figures.push(("nodes", effort.nodes.to_string()));
                }
            }
            "decomposition" => {
                let method = self.word("method")?.unwrap_or_default();
                if let Some(it) = decomposition::class_width(session, class, method, budget)? {
                    figures.extend([("width", it.width.to_string()), ("contexts", it.contexts.to_string())]);
                }
            }
            "modules" => {
                let method: ModuleMethod = self.word("method")?.unwrap_or_default();
                let module = class.map(|it| method.extract(session.reasoner(), &[it.into()], budget));
                figures.extend(module.map(|it| ("axioms", it.len().to_string())));
            }
            _ => {}
        }
        Ok(figures)
    }

    fn tableau(&self, session: &mut Session, query: &str, budget: &Budget) -> Measured<Figures> {
        let switches = |name| -> Measured<Vec<String>> {
            let names = self.param(name).into_iter().flat_map(|list| list.split(','));
            let known = |it: &str| TableauSettings::switch_names().contains(&it).then(|| it.to_owned());
            names.map(|it| known(it).ok_or_else(|| format!("the tableau has no switch \"{it}\"").into())).collect()
        };
        let (preset, blocking, counting) = (self.word("preset")?, self.word("blocking")?, self.word("counting")?);
        let settings = TableauSettings { preset, on: switches("on")?, off: switches("off")?, blocking, counting };
        let request = TableauRequest { query: query.into(), settings, ..TableauRequest::default() };
        let run = tableau::measure(session, &request, budget)?;
        let counts = [("nodes", run.nodes), ("choices", run.branches), ("clashes", run.clashes)];
        let answer = ("answer", run.answer.as_deref().unwrap_or(UNDECIDED).to_lowercase());
        Ok([answer].into_iter().chain(counts.map(|(name, count)| (name, count.to_string()))).collect())
    }

    fn split(&self, session: &mut Session, question: Option<&str>, budget: &Budget) -> Measured<Figures> {
        let moved = self.param("moved").unwrap_or_default().split_whitespace().map(str::parse);
        let start = self.word("start")?.unwrap_or(SplitStart::Found);
        let choice = SplitChoice { start, moved: moved.collect::<Result<_, _>>()? };
        let mut figures = vec![("shared", split::scores(session, &choice, budget)?.shared_count.to_string())];
        if let Some(question) = question {
            let run = split::run(session, &choice, question, self.word("mode")?.unwrap_or(Mode::Parallel), 0, budget)?;
            figures.extend([("answer", run.verdict), ("messages", run.messages.to_string())]);
        }
        Ok(figures)
    }
}
