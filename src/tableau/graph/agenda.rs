//! Work that waits. Tasks are never overwritten, so two numbers restore any earlier state.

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

/// A stack or a queue of tasks.
#[derive(Clone, Debug)]
pub struct Agenda {
    /// Each task, with the cursor that follows it.
    tasks: Vec<(Task, u32)>,
    /// One more than the position of the next task.
    cursor: u32,
    is_stack: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct AgendaMark {
    len: u32,
    cursor: u32,
}

impl Agenda {
    pub fn new(is_stack: bool) -> Self {
        Self { tasks: Vec::new(), cursor: u32::from(!is_stack), is_stack }
    }

    #[inline]
    pub fn peek(&self) -> Option<Task> {
        self.tasks.get((self.cursor as usize).wrapping_sub(1)).map(|&(task, _)| task)
    }

    #[inline]
    pub fn pop(&mut self) -> Option<Task> {
        let &(task, next) = self.tasks.get((self.cursor as usize).wrapping_sub(1))?;
        self.cursor = next;
        Some(task)
    }

    #[inline]
    pub fn push(&mut self, task: Task) {
        let next = self.peek();
        if next == Some(task) {
            return;
        }
        let position = self.tasks.len() as u32 + 1;
        if self.is_stack {
            self.tasks.push((task, self.cursor));
            self.cursor = position;
        } else if next.is_none() || self.tasks.last().is_none_or(|&(last, _)| last != task) {
            self.tasks.push((task, position + 1));
        }
    }

    pub fn mark(&self) -> AgendaMark {
        AgendaMark { len: self.tasks.len() as u32, cursor: self.cursor }
    }

    pub fn restore(&mut self, mark: AgendaMark) {
        self.tasks.truncate(mark.len as usize);
        self.cursor = mark.cursor;
    }
}
