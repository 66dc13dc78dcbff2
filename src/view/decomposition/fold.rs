//! Chooses the bags of a tree that are shown, and puts them in rows.

use std::collections::VecDeque;

use super::words::Words;
use super::{BagName, BagRow, SketchedBag};
use crate::decompose::{Tree, holds};
use crate::normalize::Name;

/// A bag shows about this many names; the only bag of a context shows three times as many.
const NAMES: usize = 8;
/// The most bags in a sketch.
const SKETCHED: usize = 32;

/// A tree, hung from its root, and the bags of it that are shown. With a bag, all above it are shown.
pub(super) struct Folding<'a> {
    tree: &'a Tree,
    parents: Vec<Option<u32>>,
    children: Vec<Vec<u32>>,
    /// Every bag, nearest to the root first.
    order: Vec<u32>,
    shown: Vec<bool>,
}

impl<'a> Folding<'a> {
    /// Shows only the root.
    pub fn new(tree: &'a Tree) -> Self {
        let count = tree.bags.len();
        let (mut parents, mut children) = (vec![None; count], vec![Vec::new(); count]);
        for &[parent, child] in &tree.edges {
            parents[child as usize] = Some(parent);
            children[parent as usize].push(child);
        }
        // Large bags say most about the width, so they are the first to be shown.
        children.iter_mut().for_each(|list| list.sort_by_key(|&bag| std::cmp::Reverse(tree.bags[bag as usize].len())));
        let root = parents.iter().position(Option::is_none).unwrap_or(0) as u32;
        let mut folding = Self { tree, parents, children, order: Vec::new(), shown: vec![false; count] };
        folding.order = folding.below(root);
        folding.show(root);
        folding
    }

    pub fn order(&self) -> &[u32] {
        &self.order
    }

    fn below(&self, top: u32) -> Vec<u32> {
        let (mut found, mut queue) = (Vec::new(), VecDeque::from([top]));
        while let Some(bag) = queue.pop_front() {
            found.push(bag);
            queue.extend(&self.children[bag as usize]);
        }
        found
    }

    pub fn show(&mut self, bag: u32) {
        let mut next = Some(bag as usize).filter(|&bag| bag < self.shown.len());
        while let Some(bag) = next.filter(|&bag| !self.shown[bag]) {
            self.shown[bag] = true;
            next = self.parents[bag].map(|parent| parent as usize);
        }
    }

    /// Shows the bags nearest to the root until `count` are shown, or all if few would be left.
    pub fn fill(&mut self, count: usize) {
        let count = if self.order.len() <= count + count / 2 { self.order.len() } else { count };
        let missing = count.saturating_sub(self.shown.iter().filter(|&&shown| shown).count());
        self.show_hidden(self.order.clone(), missing);
    }

    /// Shows `count` more of the bags that are folded into one.
    pub fn unfold(&mut self, top: u32, count: usize) {
        let Some(children) = self.children.get(top as usize) else { return };
        let hidden = children.iter().filter(|&&child| !self.shown[child as usize]);
        let mut bags: Vec<_> = hidden.flat_map(|&child| self.below(child).into_iter().enumerate()).collect();
        bags.sort_by_key(|&(rank, _)| rank);
        self.show_hidden(bags.into_iter().map(|(_, bag)| bag).collect(), count);
    }

    /// Shows the first `count` bags that hold a name.
    pub fn show_holders(&mut self, name: Name, count: usize) {
        let holders = self.order.iter().copied().filter(|&bag| holds(&self.tree.bags[bag as usize], [name]));
        self.show_hidden(holders.take(count).collect(), count);
    }

    fn show_hidden(&mut self, mut bags: Vec<u32>, count: usize) {
        bags.retain(|&bag| !self.shown[bag as usize]);
        bags.into_iter().take(count).for_each(|bag| self.show(bag));
    }

    /// The rows. Each lists those of `wanted` that it holds, whatever else it leaves out.
    pub fn rows(&self, words: &Words<'_>, wanted: &[Name], is_pending: impl Fn(u32) -> bool) -> Vec<BagRow> {
        // For each bag, how many of its subtree there are, and how many of those are shown.
        let mut sizes: Vec<[usize; 2]> = self.shown.iter().map(|&shown| [1, usize::from(shown)]).collect();
        for &bag in self.order.iter().rev() {
            if let Some(parent) = self.parents[bag as usize] {
                sizes[parent as usize] = [0, 1].map(|at| sizes[parent as usize][at] + sizes[bag as usize][at]);
            }
        }
        let (mut rows, mut stack) = (Vec::new(), vec![(self.order[0], 0)]);
        while let Some((bag, lane)) = stack.pop() {
            let children = self.children[bag as usize].iter().copied();
            let (mut shown, hidden): (Vec<u32>, Vec<u32>) = children.partition(|&child| self.shown[child as usize]);
            shown.sort_by_key(|&child| sizes[child as usize][1]);
            // The largest branch comes last and keeps the lane, unless it is one leaf among several.
            let trunk = shown.last().copied().filter(|&last| shown.len() == 1 || sizes[last as usize][1] > 1);
            stack.extend(shown.iter().rev().map(|&child| (child, lane + u32::from(Some(child) != trunk))));

            let parent = self.parents[bag as usize];
            let above = parent.map_or(&[][..], |parent| &self.tree.bags[parent as usize]);
            let listed = |name| BagName {
                inherited: holds(above, [name]),
                needed: wanted.contains(&name),
                ..words.bag_name(name)
            };
            let names = self.names(bag, above, wanted).map(listed).collect();
            let folded = hidden.iter().map(|&child| sizes[child as usize][0]).sum();
            let size = self.tree.bags[bag as usize].len();
            rows.push(BagRow { bag, parent, lane, names, size, folded, pending: is_pending(bag) });
        }
        rows
    }

    /// The bags nearest to the root, shown or not.
    pub fn sketch(&self, lit: Option<Name>) -> Vec<SketchedBag> {
        let bags = &self.order[..self.order.len().min(SKETCHED)];
        let sketch = |&bag: &u32| {
            let names = &self.tree.bags[bag as usize];
            let parent = bags.iter().position(|&other| Some(other) == self.parents[bag as usize]);
            SketchedBag { parent, bag, size: names.len(), holds_lit_name: lit.is_some_and(|name| holds(names, [name])) }
        };
        bags.iter().map(sketch).collect()
    }

    /// The names that a row lists: first those that the bag above lacks.
    fn names(&self, bag: u32, above: &[Name], wanted: &[Name]) -> impl Iterator<Item = Name> {
        let mut names = self.tree.bags[bag as usize].to_vec();
        names.sort_by_key(|&name| holds(above, [name]));
        let room = if self.order.len() == 1 { 3 * NAMES } else { NAMES };
        let room = if names.len() > room + 1 { room } else { names.len() };
        names.into_iter().enumerate().filter(move |(at, name)| *at < room || wanted.contains(name)).map(|(_, it)| it)
    }
}
