//! The switches of the tableau. Each changes the work that is done, and none the answer.

use serde::{Deserialize, Serialize};

/// When a node is so like an earlier one that it needs no successors of its own.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub enum Blocking {
    /// The cheapest that the logic allows. The others may be too weak for it, and then give wrong answers.
    #[default]
    Auto,
    /// `L(x) ⊆ L(y)`
    Subset,
    /// `L(x) = L(y)`
    Equality,
    /// Equal labels, equal labels of the parents, and equal edges between them.
    Pairwise,
    /// Never: the graph may grow until a limit is reached.
    None,
}

/// How number restrictions are decided.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub enum Counting {
    /// Node by node, whichever is faster.
    #[default]
    Auto,
    /// By the ≥, choose and ≤ rules.
    Merging,
    /// By inequations, wherever they cover the node.
    Algebraic,
}

/// One switch for each optimisation.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase", default)]
pub struct Options {
    /// Flatten and sort `⊓` and `⊔`, drop `⊤` and `⊥`, and see a clash between any `C` and `¬C`.
    pub simplification: bool,
    /// Use `A ⊑ C` and `A ≡ C` only where `A` or `¬A` turns up.
    pub lazy_unfolding: bool,
    /// Rewrite general axioms to `A ⊑ C`, and take a name that is not in a label as false.
    pub absorption: bool,
    /// Also absorb into `A ⊓ B ⊑ C`.
    pub binary_absorption: bool,
    /// Absorb into domains and ranges, and `∃R.C ⊑ D` into `C ⊑ ∀R⁻.D`.
    pub role_absorption: bool,
    /// Absorb into `{a} ⊑ C`.
    pub nominal_absorption: bool,
    /// Add `¬C` once the disjunct `C` has failed.
    pub semantic_branching: bool,
    /// Add a disjunct without a choice as soon as the others are false.
    pub unit_propagation: bool,
    /// After a clash, skip the choices that had no part in it.
    pub backjumping: bool,
    /// Keep the cause of each clash as a no-good. This includes backjumping and semantic branching.
    pub learning: bool,
    /// Keep the labels of finished subtrees, and expand no node that one of them covers. This includes depth-first
    /// order and early blocking.
    pub caching: bool,
    /// Take a conjunction as satisfiable when the cached models of its conjuncts do not interact. This includes caching.
    pub model_merging: bool,
    /// Try cheap disjuncts first, turn to the disjunctions of recent clashes, and with learning start anew at times.
    pub heuristics: bool,
    /// Finish one subtree before the next, instead of going through the nodes from the oldest. The heuristics still
    /// begin with the oldest where inverses or nominals can carry facts back.
    pub depth_first: bool,
    /// Let any earlier node block, not only an ancestor.
    pub anywhere_blocking: bool,
    /// With [`Blocking::Auto`], block a node before it is expanded, by just the conditions that its label calls for.
    pub early_blocking: bool,
    /// The kind of blocking.
    pub blocking: Blocking,
    /// The way of counting.
    pub counting: Counting,
}

impl Options {
    /// The tableau of the textbook: no optimisation and no fresh name.
    pub const fn textbook() -> Self {
        Self::all(false, Counting::Merging)
    }

    const fn all(on: bool, counting: Counting) -> Self {
        Self {
            simplification: on,
            lazy_unfolding: on,
            absorption: on,
            binary_absorption: on,
            role_absorption: on,
            nominal_absorption: on,
            semantic_branching: on,
            unit_propagation: on,
            backjumping: on,
            learning: on,
            caching: on,
            model_merging: on,
            heuristics: on,
            depth_first: on,
            anywhere_blocking: on,
            early_blocking: on,
            blocking: Blocking::Auto,
            counting,
        }
    }

    /// Whether `C` and `¬C` clash for every `C`, and not only for names.
    pub(super) fn sees_complements(&self) -> bool {
        self.simplification || self.skips_false_disjuncts()
    }

    pub(super) fn skips_false_disjuncts(&self) -> bool {
        self.semantic_branching || self.unit_propagation || self.learning
    }

    pub(super) fn blocks_early(&self) -> bool {
        self.early_blocking && self.blocking == Blocking::Auto || self.caches()
    }

    pub(super) fn caches(&self) -> bool {
        (self.caching || self.model_merging) && self.blocking == Blocking::Auto
    }

    pub(super) fn goes_depth_first(&self) -> bool {
        self.depth_first || self.caches()
    }
}

impl Default for Options {
    fn default() -> Self {
        Self::all(true, Counting::Auto)
    }
}
