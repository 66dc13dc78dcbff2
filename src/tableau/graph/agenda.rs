//! Work that waits. Tasks are never overwritten, so a few numbers restore any earlier state.

use super::Node;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Task {
    /// Block a new node, or start to expand it.
    Admit(Node),
    /// Apply the `≤` that leave no choice.
    Recount(Node),
    /// Come back to the node before its successors.
    Resume(Node),
    /// Apply the rules that choose or generate.
    Visit(Node),
    /// The subtree is complete, and may be cached.
    Finish(Node),
}

/// A stack of tasks, and behind it a queue.
#[derive(Clone, Debug)]
pub struct Agenda {
    /// Each task, with the height of the stack below it.
    stack: Vec<(Task, u32)>,
    /// One more than the position of the task on top.
    top: u32,
    queue: Vec<Task>,
    front: u32,
    /// Whether new tasks go on the stack.
    pub is_depth_first: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct AgendaMark {
    stacked: u32,
    top: u32,
    queued: u32,
    front: u32,
}

impl Agenda {
    pub fn new(is_depth_first: bool) -> Self {
        Self { stack: Vec::new(), top: 0, queue: Vec::new(), front: 0, is_depth_first }
    }

    #[inline]
    fn on_top(&self) -> Option<(Task, u32)> {
        self.stack.get((self.top as usize).wrapping_sub(1)).copied()
    }

    #[inline]
    pub fn peek(&self) -> Option<Task> {
        self.on_top().map(|(task, _)| task).or_else(|| self.queue.get(self.front as usize).copied())
    }

    #[inline]
    pub fn pop(&mut self) -> Option<Task> {
        let task = self.peek()?;
        match self.on_top() {
            Some((_, below)) => self.top = below,
            None => self.front += 1,
        }
        Some(task)
    }

    #[inline]
    pub fn push(&mut self, task: Task) {
        if self.peek() == Some(task) {
            return;
        }
        if self.is_depth_first {
            self.stack.push((task, self.top));
            self.top = self.stack.len() as u32;
        } else if self.queue[self.front as usize..].last() != Some(&task) {
            self.queue.push(task);
        }
    }

    pub fn mark(&self) -> AgendaMark {
        AgendaMark {
            stacked: self.stack.len() as u32,
            top: self.top,
            queued: self.queue.len() as u32,
            front: self.front,
        }
    }

    pub fn restore(&mut self, mark: AgendaMark) {
        self.stack.truncate(mark.stacked as usize);
        self.queue.truncate(mark.queued as usize);
        (self.top, self.front) = (mark.top, mark.front);
    }
}
