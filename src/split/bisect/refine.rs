//! Fiduccia–Mattheyses refinement: move each vertex at most once, best gain first and even at a loss, then go back
//! to the best bisection seen.

use std::collections::BinaryHeap;

use super::Graph;
use crate::budget::{Budget, Stopped};

/// A pass ends after this many moves that found nothing better.
const PATIENCE: usize = 400;

pub(super) struct Bisection<'a> {
    graph: &'a Graph,
    most: usize,
    sides: Vec<bool>,
    weights: [usize; 2],
    /// For each net, how many of its vertices are on each side.
    pins: Vec<[u32; 2]>,
    cut: usize,
}

impl<'a> Bisection<'a> {
    pub fn new(graph: &'a Graph, sides: Vec<bool>, most: usize) -> Self {
        let mut weights = [0; 2];
        let mut pins = vec![[0; 2]; graph.nets.len()];
        for (vertex, &side) in sides.iter().enumerate() {
            weights[usize::from(side)] += graph.weights[vertex];
            graph.incident[vertex].iter().for_each(|&net| pins[net as usize][usize::from(side)] += 1);
        }
        let cut = pins.iter().filter(|pins| !pins.contains(&0)).count();
        Self { graph, most, sides, weights, pins, cut }
    }

    /// What is minimised, in order: the weight above the limit, the nets cut, the heavier side.
    pub fn cost(&self) -> (usize, usize, usize) {
        let heavier = self.weights[0].max(self.weights[1]);
        (heavier.saturating_sub(self.most), self.cut, heavier)
    }

    pub fn into_sides(self) -> Vec<bool> {
        self.sides
    }

    pub fn refined(mut self, budget: &Budget) -> Result<Self, Stopped> {
        loop {
            budget.check()?;
            let (excess, cut, _) = self.cost();
            self.pass();
            if matches!(self.cost(), (left, now, _) if (left, now) == (excess, cut)) {
                return Ok(self);
            }
        }
    }

    fn side(&self, vertex: usize) -> usize {
        usize::from(self.sides[vertex])
    }

    fn pass(&mut self) {
        let graph = self.graph;
        let mut gains = vec![0; self.sides.len()];
        let mut queues = [BinaryHeap::new(), BinaryHeap::new()];
        for (vertex, nets) in graph.incident.iter().enumerate() {
            gains[vertex] = nets.iter().map(|&net| gain(self.pins[net as usize], self.side(vertex))).sum();
            queues[self.side(vertex)].push((gains[vertex], 0, vertex));
        }
        let mut locked = vec![false; gains.len()];
        let (mut moves, mut best, mut kept) = (Vec::new(), self.cost(), 0);
        while moves.len() - kept < PATIENCE {
            for queue in &mut queues {
                while queue.peek().is_some_and(|&(gain, _, vertex)| locked[vertex] || gains[vertex] != gain) {
                    queue.pop();
                }
            }
            // A side may overflow by one vertex; then only it may give.
            let givers = (0..2).filter(|&from| self.weights[1 - from] <= self.most);
            let heads = givers.filter_map(|from| queues[from].peek().map(|head| (head.0, self.weights[from], head.2)));
            let Some((_, _, vertex)) = heads.max() else { break };
            locked[vertex] = true;
            moves.push(vertex);
            let from = self.side(vertex);
            self.flip(vertex);
            for &net in &graph.incident[vertex] {
                let after = self.pins[net as usize];
                let before = moved(after, 1 - from);
                let changes = [0, 1].map(|side| gain(after, side) - gain(before, side));
                if changes == [0, 0] {
                    continue;
                }
                for other in graph.nets[net as usize].iter().map(|&other| other as usize) {
                    let side = self.side(other);
                    if !locked[other] && changes[side] != 0 {
                        gains[other] += changes[side];
                        // Among equal gains the latest goes first, which moves a cluster as a whole.
                        queues[side].push((gains[other], moves.len(), other));
                    }
                }
            }
            if self.cost() < best {
                (best, kept) = (self.cost(), moves.len());
            }
        }
        moves[kept..].iter().for_each(|&vertex| self.flip(vertex));
    }

    fn flip(&mut self, vertex: usize) {
        let from = self.side(vertex);
        self.sides[vertex] ^= true;
        self.weights[from] -= self.graph.weights[vertex];
        self.weights[1 - from] += self.graph.weights[vertex];
        for &net in &self.graph.incident[vertex] {
            let pins = &mut self.pins[net as usize];
            self.cut = self.cut.wrapping_add_signed(-gain(*pins, from) as isize);
            *pins = moved(*pins, from);
        }
    }
}

/// By how much the cut shrinks, for one net, when one of its vertices leaves this side.
fn gain(pins: [u32; 2], side: usize) -> i32 {
    i32::from(pins[side] == 1) - i32::from(pins[1 - side] == 0)
}

fn moved(mut pins: [u32; 2], from: usize) -> [u32; 2] {
    pins[from] -= 1;
    pins[1 - from] += 1;
    pins
}
