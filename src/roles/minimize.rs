//! Makes a role's automaton small, since each state becomes a concept in every label that the role reaches.

use indexmap::IndexSet;
use rustc_hash::FxBuildHasher;

use super::{Automaton, RoleBox, TOP, Transition};

/// The smaller of the automaton and its deterministic form, each with bisimilar states merged.
pub(super) fn minimize(rbox: &RoleBox, automaton: Automaton) -> Automaton {
    let merged = merge_bisimilar(rbox, &automaton);
    let deterministic = determinize(rbox, &merged).map(|it| merge_bisimilar(rbox, &it));
    deterministic.filter(|it| it.accepting.len() <= merged.accepting.len()).unwrap_or(merged)
}

/// The subset construction, given up once it grows.
fn determinize(rbox: &RoleBox, automaton: &Automaton) -> Option<Automaton> {
    let mut subsets: IndexSet<Vec<u32>, FxBuildHasher> = IndexSet::from_iter([vec![0]]);
    let mut result = Automaton::default();
    while let Some(subset) = subsets.get_index(result.accepting.len()) {
        if subsets.len() > 64 + 8 * automaton.accepting.len() {
            return None;
        }
        result.accepting.push(subset.iter().any(|&state| automaton.accepting[state as usize]));
        let moves = sorted(subset.iter().flat_map(|&state| &automaton.transitions[state as usize]).copied());
        let transitions = sorted(moves.iter().map(|it| it.role)).into_iter().map(|role| {
            let targets = sorted(moves.iter().filter(|it| rbox.is_sub_role(role, it.role)).map(|it| it.to));
            Transition { role, to: subsets.insert_full(targets).0 as u32 }
        });
        result.transitions.push(transitions.collect());
    }
    Some(result)
}

/// Partition refinement over the reachable states.
fn merge_bisimilar(rbox: &RoleBox, automaton: &Automaton) -> Automaton {
    let mut reachable: IndexSet<u32, FxBuildHasher> = IndexSet::from_iter([0]);
    let mut next = 0;
    while let Some(&state) = reachable.get_index(next) {
        next += 1;
        reachable.extend(automaton.transitions[state as usize].iter().map(|it| it.to));
    }
    let mut block = vec![0; automaton.accepting.len()];
    let mut count = 0;
    loop {
        let mut blocks: IndexSet<_, FxBuildHasher> = IndexSet::default();
        let mut refined = block.clone();
        for state in reachable.iter().map(|&state| state as usize) {
            let moves = automaton.transitions[state].iter().map(|it| Transition { to: block[it.to as usize], ..*it });
            let behaviour = (block[state], automaton.accepting[state], without_subsumed(rbox, sorted(moves)));
            refined[state] = blocks.insert_full(behaviour).0 as u32;
        }
        // Blocks are numbered by their first state, so an unchanged partition keeps its numbers.
        if blocks.len() == count {
            let (accepting, transitions) = blocks.into_iter().map(|(_, accepting, moves)| (accepting, moves)).unzip();
            return Automaton { transitions, accepting };
        }
        (block, count) = (refined, blocks.len());
    }
}

/// Drops a step that a step by a super-role takes too. The top property stays: it needs no edge.
fn without_subsumed(rbox: &RoleBox, moves: Vec<Transition>) -> Vec<Transition> {
    let covers =
        |wide: &Transition, it: &Transition| wide != it && wide.to == it.to && rbox.is_sub_role(it.role, wide.role);
    moves.iter().filter(|it| it.role == TOP || !moves.iter().any(|wide| covers(wide, it))).copied().collect()
}

fn sorted<T: Ord>(items: impl Iterator<Item = T>) -> Vec<T> {
    let mut items: Vec<T> = items.collect();
    items.sort_unstable();
    items.dedup();
    items
}
