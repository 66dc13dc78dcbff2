//! The normal form of Simančík, Motik and Krötzsch, which has three kinds of clause and no role axioms.

use super::{Clause, Name, NormalForm};

impl NormalForm {
    /// The same names with only [`Clause::Implies`], [`Clause::Exists`] and [`Clause::Forall`], where a universal is
    /// repeated for each sub-role that an existential uses, in either direction. `⊤` and `⊥` need no special care:
    /// if they occur as names, the clauses `⊤ ⊑ TOP` and `BOTTOM ⊑ ⊥` define them.
    ///
    /// It has the same consequences for the classes, unless an axiom is [weakened](NormalForm::weakened). Then it has
    /// fewer: `≥n` is read as `∃`, a nominal as a name, and the rest is left out.
    pub fn pure(&self) -> NormalForm {
        let existentials = |clause: Clause| match clause {
            Clause::Exists(a, role, b) | Clause::AtLeast(a, _, role, b) => [Some((a, role, b)), None],
            Clause::HasSelf(a, role) => [Some((a, role, a)), Some((a, role.inverse(), a))],
            _ => [None, None],
        };
        let mut used = vec![false; self.roles.roles().len()];
        for (_, role, _) in self.clauses.iter().flat_map(|&clause| existentials(clause)).flatten() {
            (used[role.index()], used[role.inverse().index()]) = (true, true);
        }
        let mut pure = NormalForm { clauses: Vec::new(), origins: Vec::new(), ..self.clone() };
        for (&clause, &origin) in self.clauses.iter().zip(&self.origins) {
            match clause {
                Clause::Implies(..) => pure.add(clause, origin),
                Clause::Forall(a, role, b) => {
                    let roles = self.roles.sub_roles(role).filter(|&sub| sub == role || used[sub.index()]);
                    roles.for_each(|sub| pure.add(Clause::Forall(a, sub, b), origin));
                }
                _ => {
                    let weaker = existentials(clause).into_iter().flatten();
                    weaker.for_each(|(a, role, b)| pure.add(Clause::Exists(a, role, b), origin));
                }
            }
        }
        for (name, body, head) in [(Name::TOP, &[][..], &[Name::TOP][..]), (Name::BOTTOM, &[Name::BOTTOM], &[])] {
            if let Some(first) = pure.clauses.iter().position(|&clause| pure.names_in(clause).any(|it| it == name)) {
                let origin = super::Origin { defines: Some(name), ..pure.origins[first] };
                pure.add_implication(body, head, origin);
            }
        }
        pure
    }
}
