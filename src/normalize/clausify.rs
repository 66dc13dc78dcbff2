//! The structural transformation: from a disjunction of formulas to clauses, naming subexpressions by polarity.

use rustc_hash::FxHashSet;
use smallvec::SmallVec;

use super::chains::Universal;
use super::formula::{FormulaMap, Formulas, Shape, Term};
use super::{Clause, Feature, Formula, Meaning, Name, NormalForm, Origin, Values};
use crate::ontology::{AxiomId, Concept, ObjectProperty, Range, Role, Terms};

type NameList = SmallVec<[Name; 8]>;

pub(super) struct Normalizer<'a> {
    pub terms: &'a Terms,
    pub normal: NormalForm,
    /// The origin of the clauses being made.
    pub origin: Origin,
    /// Universals over roles that are not simple. They wait until it is known which roles label edges.
    pub along_chains: Vec<Universal>,
    /// The name of each formula where it is asserted, and where it is tested. `⊤` stands for none.
    names: [FormulaMap<u32>; 2],
    testable: FormulaMap<Option<bool>>,
    /// The names that have no definition yet. A list, because expressions nest deeper than a small stack allows.
    undefined: Vec<Name>,
}

impl<'a> Normalizer<'a> {
    pub fn new(terms: &'a Terms, normal: NormalForm) -> Self {
        Self {
            terms,
            normal,
            origin: Origin { axiom: AxiomId(0), defines: None },
            along_chains: Vec::new(),
            names: [FormulaMap::new(terms), FormulaMap::new(terms)],
            testable: FormulaMap::new(terms),
            undefined: Vec::new(),
        }
    }

    pub fn emit(&mut self, clause: Clause) {
        self.normal.add(clause, self.origin);
    }

    /// `K ⊑ M`, unless it is a tautology.
    pub fn implication(&mut self, body: &[Name], head: &[Name]) {
        let tidy = |names: &[Name], neutral: Name| {
            let mut names: NameList = names.iter().copied().filter(|&name| name != neutral).collect();
            names.sort_unstable();
            names.dedup();
            names
        };
        let (body, head) = (tidy(body, Name::TOP), tidy(head, Name::BOTTOM));
        let is_given = |name: &Name| *name == Name::TOP || body.binary_search(name).is_ok();
        if !body.contains(&Name::BOTTOM) && !head.iter().any(is_given) {
            self.normal.add_implication(&body, &head, self.origin);
        }
    }

    /// A name that implies the formula.
    pub fn asserted(&mut self, formula: Formula) -> Name {
        self.name(formula, false)
    }

    /// A name that the formula implies.
    pub fn tested(&mut self, formula: Formula) -> Name {
        self.name(formula, true)
    }

    fn name(&mut self, formula: Formula, is_tested: bool) -> Name {
        match formula.shape(self.terms) {
            Shape::Atom(atom) if atom.positive => self.atom(atom),
            Shape::And(parts) if parts.is_empty() => Name::TOP,
            Shape::Or(parts) if parts.is_empty() => Name::BOTTOM,
            _ => {
                let formula = formula.stripped(self.terms);
                let name = self.names[usize::from(is_tested)].slot(formula);
                if Name(*name) == Name::TOP {
                    *name =
                        self.normal.add_name(if is_tested { Meaning::Tested } else { Meaning::Asserted }(formula)).0;
                    self.undefined.push(Name(*name));
                }
                Name(*name)
            }
        }
    }

    fn atom(&self, atom: Formula) -> Name {
        match atom.term {
            Term::Nominal(individual) => Some(self.normal.nominal(individual)),
            Term::Concept(concept) => self.terms.as_class(concept).map(Name::from),
            _ => None,
        }
        .expect("an atom is a class or a nominal")
    }

    /// Adds the clauses of the names that were made since the last call.
    pub fn define_names(&mut self) {
        while let Some(name) = self.undefined.pop() {
            self.origin.defines = Some(name);
            match self.normal.meaning(name) {
                Meaning::Asserted(formula) => self.clause(&[name], &[], &[formula]),
                Meaning::Tested(formula) => self.clause(&[], &[name], &[!formula]),
                _ => unreachable!("only formulas wait for a definition"),
            }
        }
    }

    /// Whether Horn clauses can find every instance of the formula.
    fn is_testable(&mut self, formula: Formula) -> bool {
        match formula.shape(self.terms) {
            Shape::Atom(atom) => atom.positive,
            Shape::AtLeast(1, _, filler) => self.is_testable(filler),
            Shape::HasSelf(_) | Shape::DataAtLeast(1, _, Values::In(_) | Values::Only(_)) => true,
            Shape::And(parts) | Shape::Or(parts) => self.testable.slot(formula).unwrap_or_else(|| {
                let testable = parts.into_iter().all(|part| self.is_testable(part));
                *self.testable.slot(formula).insert(testable)
            }),
            _ => false,
        }
    }

    /// The disjuncts of the formulas at any depth.
    fn disjuncts(&self, formulas: &[Formula]) -> Formulas {
        let mut todo: Formulas = formulas.iter().rev().copied().collect();
        let (mut disjuncts, mut seen, mut opened) = (Formulas::new(), FxHashSet::default(), 0);
        while let Some(formula) = todo.pop() {
            let parts = match formula.shape(self.terms) {
                Shape::Or(parts) => parts,
                Shape::And(parts) if parts.len() == 1 => parts,
                _ => {
                    disjuncts.push(formula);
                    continue;
                }
            };
            // Shared subexpressions could be opened exponentially often. Most formulas are too small to need the set.
            opened += 1;
            if opened < 8 || seen.insert(formula) {
                todo.extend(parts.into_iter().rev());
            }
        }
        disjuncts
    }

    /// `body ⊑ head ⊔ formulas`
    pub fn clause(&mut self, body: &[Name], head: &[Name], formulas: &[Formula]) {
        let (mut body, mut head) = (NameList::from_slice(body), NameList::from_slice(head));
        let (mut tests, mut assertions) = (Formulas::new(), Formulas::new());
        for formula in self.disjuncts(formulas) {
            match formula.shape(self.terms) {
                Shape::And(parts) if parts.is_empty() => return,
                Shape::Atom(atom) if atom.positive => head.push(self.atom(atom)),
                Shape::Atom(atom) => body.push(self.atom(atom)),
                _ if self.is_testable(!formula) => tests.push(!formula),
                _ => assertions.push(formula),
            }
        }
        if let ([], [test], [], 0 | 1) = (&*body, &*tests, &*assertions, head.len()) {
            return self.test(*test, head.first().copied().unwrap_or(Name::BOTTOM));
        }
        body.extend(tests.into_iter().map(|test| self.tested(test)));
        if let (0 | 1, [], [assertion]) = (body.len(), &*head, &*assertions) {
            return self.assert(body.first().copied().unwrap_or(Name::TOP), *assertion);
        }
        let is_disjunction = head.len() + assertions.len() > 1;
        for assertion in assertions {
            if is_disjunction && let Some(guard) = self.guard(assertion, body.is_empty()) {
                body.push(self.tested(guard));
            }
            head.push(self.asserted(assertion));
        }
        self.implication(&body, &head);
    }

    /// A test without which an upper bound holds anyway. It confines a disjunction to where it can matter.
    fn guard(&self, bound: Formula, is_global: bool) -> Option<Formula> {
        match bound.shape(self.terms) {
            Shape::AtMost(n, role, filler) if n > 0 || is_global => {
                let class = self.disjuncts(&[!filler]).into_iter().find_map(|part| match (!part).shape(self.terms) {
                    Shape::Atom(Formula { term: Term::Concept(class), positive: true }) => Some(class),
                    _ => None,
                });
                Some(Term::AtLeast(1, role, class.unwrap_or(Concept::TOP)).into())
            }
            Shape::DataAtMost(_, property, _) => Some(Term::DataAtLeast(1, property, Range::TOP).into()),
            _ => None,
        }
    }

    /// `formula ⊑ name`, for a testable formula that is neither a name nor a conjunction.
    fn test(&mut self, formula: Formula, name: Name) {
        match formula.shape(self.terms) {
            Shape::Or(_) => self.disjuncts(&[formula]).into_iter().for_each(|part| self.clause(&[], &[name], &[!part])),
            Shape::AtLeast(_, role, filler) => {
                let filler = self.tested(filler);
                self.universal(filler, role.inverse(), name);
            }
            Shape::HasSelf(role) => {
                self.emit(Clause::IfSelf(role, name));
                self.require_simple(Name::TOP, role);
            }
            Shape::DataAtLeast(_, property, values) => self.emit(Clause::IfData(property, values, name)),
            _ => unreachable!("not a testable formula"),
        }
    }

    /// `name ⊑ formula`, for a formula that is neither a name nor a disjunction, and whose complement is not testable.
    fn assert(&mut self, name: Name, formula: Formula) {
        let bottom = ObjectProperty::BOTTOM.role();
        match formula.shape(self.terms) {
            Shape::And(_) => self.disjuncts(&[!formula]).into_iter().for_each(|it| self.clause(&[name], &[], &[!it])),
            Shape::AtLeast(_, role, _) | Shape::HasSelf(role) if self.normal.roles.is_sub_role(role, bottom) => {
                self.implication(&[name], &[]);
            }
            Shape::AtLeast(n, role, filler) => {
                let filler = self.asserted(filler);
                self.emit(if n == 1 {
                    Clause::Exists(name, role, filler)
                } else {
                    Clause::AtLeast(name, n, role, filler)
                });
                if n > 1 {
                    self.require_simple(name, role);
                }
            }
            Shape::AtMost(0, role, filler) => {
                let filler = self.asserted(!filler);
                self.universal(name, role, filler);
            }
            Shape::AtMost(n, role, filler) => {
                let filler = self.tested(filler);
                self.emit(Clause::AtMost(name, n, role, filler));
                self.require_simple(name, role);
            }
            Shape::HasSelf(role) => self.emit(Clause::HasSelf(name, role)),
            Shape::DataAtLeast(n, property, values) => self.emit(Clause::DataAtLeast(name, n, property, values)),
            Shape::DataAtMost(n, property, values) => self.emit(Clause::DataAtMost(name, n, property, values)),
            Shape::Atom(_) | Shape::Or(_) | Shape::NoSelf(_) => unreachable!("not a formula to assert"),
        }
    }

    pub fn require_simple(&mut self, name: Name, role: Role) {
        if !self.normal.roles.is_simple(role) {
            self.emit(Clause::Beyond(name, Feature::NotSimple));
        }
    }
}
