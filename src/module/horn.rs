//! Propositional Horn clauses, and unit resolution on them that keeps every derivation and can be undone.

use smallvec::SmallVec;

use crate::ontology::{AxiomId, id};

id! {
    /// A proposition.
    Atom
}

impl Atom {
    /// Holds from every start.
    pub const ALWAYS: Self = Self(0);
    /// Is never derived.
    pub const NEVER: Self = Self(1);
}

pub type Atoms = SmallVec<[Atom; 4]>;

const NONE: u32 = u32::MAX;

/// Why a clause is there.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Origin {
    /// It says what an axiom says.
    Axiom(AxiomId),
    /// It defines its head as a conjunction or disjunction of conditions.
    Gate,
    /// It takes apart the expression that the first atom of its body stands for.
    Unfolding,
}

/// `body → head`
#[derive(Clone, Copy, Debug)]
pub struct Clause {
    pub head: Atom,
    pub origin: Origin,
    start: u32,
    end: u32,
}

/// Collects clauses.
pub struct Builder {
    atoms: u32,
    clauses: Vec<Clause>,
    bodies: Vec<Atom>,
}

impl Builder {
    /// Starts with the atoms below `atoms` taken.
    pub fn new(atoms: u32) -> Self {
        Self { atoms, clauses: Vec::new(), bodies: Vec::new() }
    }

    pub fn fresh(&mut self) -> Atom {
        self.atoms += 1;
        Atom(self.atoms - 1)
    }

    /// Adds `body → head`, unless it can never fire.
    pub fn clause(&mut self, body: &[Atom], head: Atom, origin: Origin) {
        if body.contains(&Atom::NEVER) {
            return;
        }
        let start = self.bodies.len();
        self.bodies.extend(body.iter().filter(|&&atom| atom != Atom::ALWAYS));
        if self.bodies.len() == start {
            self.bodies.push(Atom::ALWAYS);
        }
        self.clauses.push(Clause { head, origin, start: start as u32, end: self.bodies.len() as u32 });
    }

    /// An atom that is derived when all of `atoms` are.
    pub fn all(&mut self, atoms: &[Atom]) -> Atom {
        match distinct(atoms, Atom::ALWAYS)[..] {
            [] => Atom::ALWAYS,
            [only] | [only @ Atom::NEVER, ..] => only,
            ref body => {
                let gate = self.fresh();
                self.clause(body, gate, Origin::Gate);
                gate
            }
        }
    }

    /// An atom that is derived when one of `atoms` is. Each stays a derivation of it, even beside [`Atom::ALWAYS`].
    pub fn any(&mut self, atoms: &[Atom]) -> Atom {
        match distinct(atoms, Atom::NEVER)[..] {
            [] => Atom::NEVER,
            [only] => only,
            ref inputs => {
                let gate = self.fresh();
                inputs.iter().for_each(|&input| self.clause(&[input], gate, Origin::Gate));
                gate
            }
        }
    }

    /// An atom that is derived when those at two positions of `atoms` are. A balanced tree keeps this linear in size.
    pub fn two_of(&mut self, atoms: &[Atom]) -> Atom {
        let mut level = atoms.to_vec();
        let mut pairs = Atoms::new();
        while level.len() > 1 {
            pairs.extend(level.chunks_exact(2).map(|pair| self.all(pair)));
            level = if level.len() == 2 { Vec::new() } else { level.chunks(2).map(|pair| self.any(pair)).collect() };
        }
        self.any(&pairs)
    }

    /// Files each clause under the rarest atom of its body, so that a popular role wakes up few clauses.
    pub fn finish(self) -> Program {
        let Self { atoms, clauses, bodies } = self;
        let mut uses = vec![0u32; atoms as usize];
        bodies.iter().for_each(|atom| uses[atom.index()] += 1);
        let rarest = |clause: &Clause| {
            let body = &bodies[clause.start as usize..clause.end as usize];
            body.iter().min_by_key(|atom| uses[atom.index()]).map_or(0, |atom| atom.index())
        };
        let watched: Vec<usize> = clauses.iter().map(rarest).collect();
        let mut first_watch = vec![0u32; atoms as usize + 1];
        watched.iter().for_each(|&atom| first_watch[atom] += 1);
        for atom in 1..first_watch.len() {
            first_watch[atom] += first_watch[atom - 1];
        }
        let mut sorted = clauses.clone();
        for (clause, atom) in clauses.into_iter().zip(watched).rev() {
            first_watch[atom] -= 1;
            sorted[first_watch[atom] as usize] = clause;
        }
        Program { clauses: sorted, bodies, first_watch }
    }
}

fn distinct(atoms: &[Atom], neutral: Atom) -> Atoms {
    let mut atoms: Atoms = atoms.iter().copied().filter(|&atom| atom != neutral).collect();
    atoms.sort_unstable();
    atoms.dedup();
    atoms
}

/// A fixed set of clauses, sorted by the atom that watches each.
#[derive(Debug)]
pub struct Program {
    clauses: Vec<Clause>,
    bodies: Vec<Atom>,
    first_watch: Vec<u32>,
}

impl Program {
    pub fn atom_count(&self) -> usize {
        self.first_watch.len() - 1
    }

    #[inline]
    pub fn body(&self, clause: &Clause) -> &[Atom] {
        &self.bodies[clause.start as usize..clause.end as usize]
    }
}

/// An entry in one of the per-atom linked lists, which share an arena so that undoing is popping.
#[derive(Clone, Copy)]
struct Link {
    clause: u32,
    previous: u32,
}

/// A point that [`Propagation::undo`] can return to. Earlier ones are less.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Level {
    pub derived: usize,
    pub fired: usize,
    waiting: usize,
}

#[derive(Clone, Copy)]
struct AtomState {
    is_derived: bool,
    last_fired: u32,
    last_waiting: u32,
}

/// The state of unit resolution on one [`Program`].
#[derive(Clone)]
pub struct Propagation {
    atoms: Vec<AtomState>,
    derived: Vec<Atom>,
    /// The clauses that have fired, linked by head.
    fired: Vec<Link>,
    /// Woken clauses, each with the position in `Program::bodies` of the atom that it waits for, and linked by that.
    waiting: Vec<(Link, u32)>,
}

impl Propagation {
    /// Derives what follows from no assumption.
    pub fn new(program: &Program) -> Self {
        let atoms = vec![AtomState { is_derived: false, last_fired: NONE, last_waiting: NONE }; program.atom_count()];
        let mut propagation = Self { atoms, derived: Vec::new(), fired: Vec::new(), waiting: Vec::new() };
        propagation.assume(program, Atom::ALWAYS);
        propagation
    }

    /// Adds a fact and resolves to the end.
    pub fn assume(&mut self, program: &Program, fact: Atom) {
        let mut next = self.derived.len();
        self.derive(fact);
        while let Some(atom) = self.derived.get(next).map(|atom| atom.index()) {
            next += 1;
            for clause in program.first_watch[atom]..program.first_watch[atom + 1] {
                self.wake(program, clause, program.clauses[clause as usize].start);
            }
            let mut entry = self.atoms[atom].last_waiting;
            while let Some(&(link, position)) = self.waiting.get(entry as usize) {
                self.wake(program, link.clause, position + 1);
                entry = link.previous;
            }
        }
    }

    #[inline]
    fn derive(&mut self, atom: Atom) {
        if !std::mem::replace(&mut self.atoms[atom.index()].is_derived, true) {
            self.derived.push(atom);
        }
    }

    /// Fires the clause, or lets it wait for the first atom from position `from` on that is missing.
    #[inline]
    fn wake(&mut self, program: &Program, clause: u32, from: u32) {
        let Clause { head, end, .. } = program.clauses[clause as usize];
        if let Some(position) = (from..end).find(|&position| !self.holds(program.bodies[position as usize])) {
            let last = &mut self.atoms[program.bodies[position as usize].index()].last_waiting;
            let previous = std::mem::replace(last, self.waiting.len() as u32);
            self.waiting.push((Link { clause, previous }, position));
        } else {
            let previous = std::mem::replace(&mut self.atoms[head.index()].last_fired, self.fired.len() as u32);
            self.fired.push(Link { clause, previous });
            self.derive(head);
        }
    }

    #[inline]
    pub fn holds(&self, atom: Atom) -> bool {
        self.atoms[atom.index()].is_derived
    }

    /// The atoms that hold, in the order of their derivation.
    pub fn derived(&self) -> &[Atom] {
        &self.derived
    }

    /// The clauses that have fired, in order, without the first `skip`.
    pub fn fired<'a>(&'a self, program: &'a Program, skip: usize) -> impl Iterator<Item = &'a Clause> {
        self.fired[skip..].iter().map(|link| &program.clauses[link.clause as usize])
    }

    /// The axioms of [`Propagation::fired`], some more than once.
    pub fn fired_axioms<'a>(&'a self, program: &'a Program, skip: usize) -> impl Iterator<Item = AxiomId> {
        self.fired(program, skip).filter_map(|clause| match clause.origin {
            Origin::Axiom(axiom) => Some(axiom),
            _ => None,
        })
    }

    /// Every fired clause with this head, the latest first.
    pub fn derivations<'a>(&'a self, program: &'a Program, head: Atom) -> impl Iterator<Item = &'a Clause> {
        let link = |entry: u32| self.fired.get(entry as usize);
        std::iter::successors(link(self.atoms[head.index()].last_fired), move |it| link(it.previous))
            .map(|it| &program.clauses[it.clause as usize])
    }

    pub fn level(&self) -> Level {
        Level { derived: self.derived.len(), fired: self.fired.len(), waiting: self.waiting.len() }
    }

    /// Takes back everything since `level`, in time that depends only on how much that is.
    pub fn undo(&mut self, program: &Program, level: Level) {
        for atom in self.derived.drain(level.derived..) {
            self.atoms[atom.index()].is_derived = false;
        }
        for link in self.fired.drain(level.fired..).rev() {
            self.atoms[program.clauses[link.clause as usize].head.index()].last_fired = link.previous;
        }
        for (link, position) in self.waiting.drain(level.waiting..).rev() {
            self.atoms[program.bodies[position as usize].index()].last_waiting = link.previous;
        }
    }
}
