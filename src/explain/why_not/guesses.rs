//! Axioms that an author may have meant, made from what is told of the subject and what the class asks for.

use indexmap::IndexSet;
use rustc_hash::FxBuildHasher;

use super::{Cause, Subject};
use crate::explain::told::{Told, conjuncts};
use crate::ontology::{
    Axiom, Class, ClassExpression as Is, Composite, Concept, Entity, Individual, Ontology, Part, Role, Terms,
};
use crate::roles::RoleBox;
use crate::taxonomy::Taxonomy;

/// The most names of one kind that guesses are made about.
const NAMES: usize = 12;

type Set<T> = IndexSet<T, FxBuildHasher>;

/// The names in a class and in the definitions that it rests on.
#[derive(Default)]
struct Wanted {
    /// Each class, with whether something has to be in it or outside it.
    classes: Set<(Class, bool)>,
    roles: Set<Role>,
    individuals: Set<Individual>,
}

impl Wanted {
    fn new(terms: &Terms, told: &Told, class: Concept) -> Self {
        let mut wanted = Self::default();
        wanted.add(terms, class, true);
        let mut next = 0;
        while let Some(&(class, is_in)) = wanted.classes.get_index(next).filter(|_| next < NAMES) {
            // The conditions of the class in question count even where they were not made a definition.
            let is_primitive = next == 0 && is_in && told.sufficient(class).is_empty();
            let conditions = if is_primitive { told.necessary(class) } else { told.sufficient(class) };
            conditions.iter().for_each(|&condition| wanted.add(terms, condition, is_in));
            next += 1;
        }
        wanted.classes.truncate(NAMES);
        wanted
    }

    fn add(&mut self, terms: &Terms, concept: Concept, is_in: bool) {
        let flips = matches!(terms[concept], Is::Not(_) | Is::AtMost(..) | Is::Exactly(..));
        terms[concept].for_each_part(&mut |part| match part {
            Part::Entity(Entity::Class(class)) if class > Class::NOTHING => self.classes.extend([(class, is_in)]),
            Part::Entity(Entity::Individual(individual)) => self.individuals.extend([individual]),
            Part::Role(role) => self.roles.extend([role]),
            Part::Concept(inner) => self.add(terms, inner, is_in != flips),
            _ => {}
        });
    }

    fn classes(&self, is_in: bool) -> impl Iterator<Item = Class> {
        self.classes.iter().filter(move |it| it.1 == is_in).map(|it| it.0)
    }
}

/// The guesses, the likelier first within each cause.
pub fn guesses(ontology: &mut Ontology, taxonomy: &Taxonomy, subject: Subject, class: Concept) -> Vec<(Cause, Axiom)> {
    let told = Told::new(ontology);
    let wanted = Wanted::new(&ontology.terms, &told, class);
    let hierarchy = RoleBox::new(&ontology.terms, ontology.axioms());
    let own = description(ontology, subject);
    let inherited = told.inherited(&ontology.terms, &own);
    let successors = successors(&mut ontology.terms, &told, &inherited);

    // For a class that was meant to be unsatisfiable, any two of its classes may have been meant to clash.
    let wants_clash = class == Concept::BOTTOM;
    let is_wanted = |role| wants_clash || wanted.roles.iter().any(|&it| hierarchy.is_sub_role(role, it));
    let universals =
        inherited.iter().filter_map(|&it| if let Is::Forall(r, c) = ontology.terms[it] { Some((r, c)) } else { None });
    let mut fillers: Vec<_> =
        successors.iter().copied().chain(universals).filter(|it| is_wanted(it.0)).map(|it| it.1).collect();
    let mut individuals: Set<_> = fillers.iter().flat_map(|&filler| nominals(&ontology.terms, filler)).collect();
    individuals.truncate(NAMES);
    fillers.extend(individuals.iter().flat_map(|&it| description(ontology, Subject::Individual(it))));
    let terms = &mut ontology.terms;
    let mut rivals = classes_among(terms, &fillers);
    let near: Set<_> =
        rivals.iter().copied().chain(classes_among(terms, if wants_clash { &inherited } else { &own })).collect();
    if wants_clash {
        rivals.clone_from(&near);
    }
    let pairs = near.iter().flat_map(|&first| wanted.classes(false).map(move |second| (first, second)));
    let pairs = pairs.chain(rivals.iter().flat_map(|&first| rivals.iter().map(move |&second| (first, second))));
    individuals.extend(wanted.individuals.iter().take(NAMES));
    if let Subject::Individual(individual) = subject {
        individuals.insert(individual);
    }

    let mut guesses = Vec::new();
    guesses.extend(wanted.classes(true).filter_map(|it| definition(terms, &told, it)).map(|it| (Cause::Primitive, it)));
    for &role in &wanted.roles {
        let fillers = successors.iter().filter(|it| hierarchy.is_sub_role(it.0, role)).map(|it| it.1).collect();
        guesses.extend(closure(terms, role, fillers).map(|it| (Cause::NoClosure, subject.is_in(it))));
    }
    for (first, second) in unrelated(terms, &told, taxonomy, pairs) {
        guesses.push((Cause::NotDisjoint, Axiom::DisjointClasses([terms.named(first), terms.named(second)].into())));
    }
    for (position, &second) in individuals.iter().enumerate() {
        let pairs = individuals.iter().take(position).map(|&first| Axiom::DifferentIndividuals([first, second].into()));
        guesses.extend(pairs.map(|axiom| (Cause::NotDifferent, axiom)));
    }
    guesses
}

/// `A ≡ C₁ ⊓ … ⊓ Cₙ` for a primitive class, unless its conditions are mere superclasses.
fn definition(terms: &mut Terms, told: &Told, class: Class) -> Option<Axiom> {
    let conditions: Vec<_> = told.necessary(class).iter().flat_map(|&it| conjuncts(terms, it)).collect();
    let is_likely = told.sufficient(class).is_empty() && conditions.iter().any(|&it| terms.as_class(it).is_none());
    is_likely.then(|| Axiom::EquivalentClasses([terms.named(class), joined(terms, conditions, Is::And)].into()))
}

/// `∀R.(C₁ ⊔ … ⊔ Cₙ ⊔ {a₁, …, aₘ})`
fn closure(terms: &mut Terms, role: Role, fillers: Set<Concept>) -> Option<Concept> {
    let members: Box<[_]> = fillers.iter().flat_map(|&filler| nominals(terms, filler)).collect();
    let mut cases: Vec<_> = fillers.into_iter().filter(|&filler| nominals(terms, filler).is_empty()).collect();
    if !members.is_empty() {
        cases.push(terms.concept(Is::OneOf(members)));
    }
    let only = (!cases.is_empty()).then(|| joined(terms, cases, Is::Or))?;
    Some(terms.concept(Is::Forall(role, only)))
}

fn nominals(terms: &Terms, concept: Concept) -> Vec<Individual> {
    if let Is::OneOf(members) = &terms[concept] { members.to_vec() } else { Vec::new() }
}

/// The first few names among the concepts and their operands.
fn classes_among(terms: &Terms, concepts: &[Concept]) -> Set<Class> {
    let operands = concepts.iter().flat_map(|concept| match &terms[*concept] {
        Is::And(all) | Is::Or(all) => all,
        _ => std::slice::from_ref(concept),
    });
    let mut classes: Set<_> = operands.filter_map(|&operand| terms.as_class(operand)).collect();
    classes.truncate(NAMES);
    classes
}

/// The classes that the subject is said to be in. An edge counts as `∃R.{b}`.
fn description(ontology: &mut Ontology, subject: Subject) -> Vec<Concept> {
    let individual = match subject {
        Subject::Class(concept) => return vec![concept],
        Subject::Individual(individual) => individual,
    };
    let said = ontology.axioms().filter_map(|(_, axiom)| match *axiom {
        Axiom::ClassAssertion(concept, it) if it == individual => Some(ontology.terms[concept].clone()),
        Axiom::ObjectPropertyAssertion(role, from, to) if from == individual => Some(Is::HasValue(role, to)),
        Axiom::ObjectPropertyAssertion(role, from, to) if to == individual => Some(Is::HasValue(role.inverse(), from)),
        _ => None,
    });
    said.collect::<Vec<_>>().into_iter().map(|expression| ontology.terms.concept(expression)).collect()
}

/// The successors that the concepts are told to have, each as a role and a filler.
fn successors(terms: &mut Terms, told: &Told, inherited: &[Concept]) -> Vec<(Role, Concept)> {
    let successor = |concept: Concept| match terms[concept] {
        Is::Exists(role, filler) | Is::AtLeast(1.., role, filler) | Is::Exactly(1.., role, filler) => {
            Some((role, filler))
        }
        Is::HasValue(role, value) => Some((role, terms.concept(Is::OneOf([value].into())))),
        _ => None,
    };
    let mut found: Vec<_> = inherited.iter().copied().filter_map(successor).filter(|it| it.1 != Concept::TOP).collect();
    // `∃R.Topping` from a superclass adds nothing beside `∃R.Cheese`, and would blunt a closure axiom.
    let all = found.clone();
    found.retain(|&(_, filler)| {
        !all.iter().any(|it| it.1 != filler && told.inherited(terms, &[it.1]).contains(&filler))
    });
    found
}

/// The pairs of which neither is below the other. Disjointness is usually said of siblings, so each pair is first lifted
/// as far up the told hierarchy as it stays so.
fn unrelated(
    terms: &Terms,
    told: &Told,
    taxonomy: &Taxonomy,
    pairs: impl Iterator<Item = (Class, Class)>,
) -> Set<(Class, Class)> {
    let are_unrelated =
        |a, b| [a, b].iter().all(|&it| taxonomy.contains(it)) && !taxonomy.is_below(a, b) && !taxonomy.is_below(b, a);
    let lift = |mut class: Class, other: Class| {
        let parents = |class| {
            told.necessary(class).iter().flat_map(|&it| conjuncts(terms, it)).filter_map(|it| terms.as_class(it))
        };
        while let Some(parent) = parents(class).find(|&it| are_unrelated(it, other) && !taxonomy.is_below(it, class)) {
            class = parent;
        }
        class
    };
    let pairs: Vec<_> = pairs.filter(|&(first, second)| are_unrelated(first, second)).collect();
    let lifted = pairs.iter().map(|&(first, second)| {
        let first = lift(first, second);
        (first, lift(second, first))
    });
    lifted.chain(pairs.iter().copied()).map(|(first, second)| (first.min(second), first.max(second))).collect()
}

fn joined(terms: &mut Terms, operands: Vec<Concept>, join: fn(Box<[Concept]>) -> Is) -> Concept {
    if let [only] = operands[..] { only } else { terms.concept(join(operands.into())) }
}
