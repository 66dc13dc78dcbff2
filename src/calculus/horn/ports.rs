//! The rules that go up an edge. A context works out its replies once for all predecessors with the same label.

use smallvec::SmallVec;

use super::{ContextId, Edge, Fact, Kinds, Label, Merge, Observer, State, Worker};
use crate::normalize::Name;

/// Where the edges with one label arrive.
#[derive(Clone)]
pub struct Port {
    pub label: Label,
    /// Whether the links are assertions, loops or the like, which are not among the edges of the predecessors.
    pub is_fixed: bool,
    /// Everyone who ever had such an edge.
    pub predecessors: SmallVec<[ContextId; 4]>,
    replies: Vec<Name>,
    /// The label that the edges must have, since successors were merged into the predecessors.
    widened: Label,
    /// The names before this position have been answered for.
    scanned: u32,
}

/// Replies on their way. They are sent once the context is unlocked.
#[derive(Default)]
pub(super) struct Outbox {
    names: Vec<Name>,
    recipients: Vec<ContextId>,
    /// For each port with news: its label, the ends of its names and recipients, and its wider label if that is new.
    letters: Vec<(Label, usize, usize, Option<Label>)>,
}

impl<O: Observer> Worker<'_, O> {
    /// Signs `from` up for the replies that come up an edge, and shows it those that there already are.
    fn subscribe(&mut self, from: ContextId, edge: Edge, is_fixed: bool, hear: impl FnOnce(&mut Self, &Port)) {
        let graph = self.graph;
        let mut state = graph.write(edge.target);
        let found = state.ports.iter().position(|port| port.label == edge.label && port.is_fixed == is_fixed);
        let position = found.unwrap_or_else(|| {
            let (label, replies) = (edge.label, self.rules.labels[edge.label].domain.to_vec());
            let port = Port { label, is_fixed, predecessors: SmallVec::new(), replies, widened: label, scanned: 0 };
            let room = state.ports.len().max(1);
            if state.ports.len() == state.ports.capacity() {
                state.ports.reserve_exact(room);
            }
            state.ports.push(port);
            self.awaited.extend((!std::mem::replace(&mut state.is_scheduled, true)).then_some(edge.target));
            state.ports.len() - 1
        });
        let port = &mut state.ports[position];
        if port.predecessors.last() != Some(&from) {
            port.predecessors.push(from);
        }
        hear(self, port);
    }

    /// Links the present context to the target of an edge.
    pub(super) fn listen(&mut self, edge: Edge, is_fixed: bool) {
        self.subscribe(self.id, edge, is_fixed, |worker, port| {
            port.replies.iter().for_each(|&name| _ = worker.turn.add(name));
            worker.observe_replies(worker.id, edge, &port.replies);
            if port.widened != edge.label {
                worker.linker.delayed.push(Merge::Widen(edge, port.widened));
            }
        });
    }

    #[inline]
    fn observe_replies(&mut self, from: ContextId, edge: Edge, replies: &[Name]) {
        for &name in replies {
            let is_copied = edge.label == Label::NONE || name == Name::BOTTOM;
            let premises = [Fact::Link(from, edge), Fact::Reply(edge, name)];
            let copied = is_copied.then_some(Fact::Subsumer(edge.target, name));
            self.observer.infer(Fact::Subsumer(from, name), None, premises.into_iter().chain(copied));
        }
    }

    /// Links any context to a target without giving it an edge, between turns.
    pub fn connect(&mut self, from: ContextId, edge: Edge) {
        let mut replies = Vec::new();
        self.subscribe(from, edge, true, |_, port| replies.clone_from(&port.replies));
        if !replies.is_empty() {
            self.observe_replies(from, edge, &replies);
            self.send(from, &replies, None);
        }
    }

    /// Links the individuals, both ways.
    pub fn assert_roles(&mut self) {
        for &(subject, label, object, clause) in &self.rules.assertions {
            let (subject, object) = (self.context_of(subject), self.context_of(object));
            let inverse = self.rules.labels.inverse(label);
            for (from, label, target) in [(subject, label, object), (object, inverse, subject)] {
                self.observer.infer(Fact::Link(from, Edge { label, target }), Some(clause), []);
                self.connect(from, Edge { label, target });
            }
        }
    }

    /// Brings the replies of every port up to date, and puts the new ones in the outbox.
    pub(super) fn reply(&mut self, state: &mut State) {
        let State { names, edges, ports, .. } = state;
        for port in ports {
            let (known, widened, unseen) = (port.replies.len(), port.widened, &names[port.scanned as usize..]);
            if state.is_unsatisfiable {
                // `K′ ⊑ ∃R.K` and `K ⊑ ⊥`  ⟹  `K′ ⊑ ⊥`
                port.replies.extend((port.replies.last() != Some(&Name::BOTTOM)).then_some(Name::BOTTOM));
            } else if port.label == Label::NONE {
                port.replies.extend_from_slice(unseen);
            } else {
                if state.kinds.has(Kinds::UP) {
                    self.reply_universals(port, unseen);
                }
                if self.turn.edges_changed || port.scanned == 0 {
                    self.reply_merges(port, edges);
                }
                self.drop_repeated(&mut port.replies, known);
            }
            port.scanned = names.len() as u32;
            if port.replies.len() > known || port.widened != widened {
                let outbox = &mut self.outbox;
                outbox.names.extend_from_slice(&port.replies[known..]);
                outbox.recipients.extend_from_slice(&port.predecessors);
                let wider = (port.widened != widened).then_some(port.widened);
                outbox.letters.push((port.label, outbox.names.len(), outbox.recipients.len(), wider));
            }
        }
    }

    /// `K′ ⊑ ∃R.K`, `K ⊑ A` and `A ⊑ ∀R⁻.B`  ⟹  `K′ ⊑ B`
    fn reply_universals(&mut self, port: &mut Port, names: &[Name]) {
        let (rules, roles) = (self.rules, &self.rules.labels[port.label]);
        let incoming = Edge { label: port.label, target: self.id };
        for &name in names.iter().filter(|&&name| rules.kinds(name).has(Kinds::UP)) {
            for &(role, filler, clause) in rules.up.get(name.0) {
                if roles.has(role) {
                    port.replies.push(filler);
                    self.observer.infer(Fact::Reply(incoming, filler), Some(clause), [Fact::Subsumer(self.id, name)]);
                }
            }
        }
    }

    /// `K′ ⊑ ∃R₁.K`, `K ⊑ ∃R₂.K″`, `R₁⁻ ⊑ S`, `R₂ ⊑ S` and `⊤ ⊑ ≤1 S`  ⟹  `K′ ⊑ K″ ⊓ ∃(R₁ ⊓ R₂⁻).K`
    fn reply_merges(&mut self, port: &mut Port, edges: &[Edge]) {
        let labels = &self.rules.labels;
        let back = &labels[port.label].inverse_functional;
        if back.is_empty() {
            return;
        }
        for edge in edges.iter().filter(|edge| labels[edge.label].functional.iter().any(|role| back.contains(role))) {
            let (incoming, link) = (Edge { label: port.label, target: self.id }, Fact::Link(self.id, *edge));
            for &name in self.graph.core(edge.target) {
                port.replies.push(name);
                self.observer.infer(Fact::Reply(incoming, name), None, [link]);
            }
            if !labels[edge.label].roles.iter().all(|role| labels[port.widened].has(role.inverse())) {
                let before = Fact::Widened(incoming, port.widened);
                port.widened = labels.union(port.widened, labels.inverse(edge.label));
                self.observer.infer(Fact::Widened(incoming, port.widened), None, [before, link]);
            }
        }
    }

    /// Drops the names from `known` on that occur earlier.
    fn drop_repeated(&mut self, names: &mut Vec<Name>, known: usize) {
        if names.len() > known {
            names.retain(|name| !self.marks.put(name.index()));
            names.iter().for_each(|name| self.marks.remove(name.index()));
        }
    }

    pub(super) fn deliver(&mut self) {
        let mut outbox = std::mem::take(&mut self.outbox);
        let (mut first_name, mut first_recipient) = (0, 0);
        for (label, names, recipients, wider) in outbox.letters.drain(..) {
            let (incoming, replies) = (Edge { label, target: self.id }, &outbox.names[first_name..names]);
            self.steps += recipients - first_recipient;
            for &recipient in &outbox.recipients[first_recipient..recipients] {
                self.observe_replies(recipient, incoming, replies);
                self.send(recipient, replies, wider.map(|label| Merge::Widen(incoming, label)));
            }
            (first_name, first_recipient) = (names, recipients);
        }
        outbox.names.clear();
        outbox.recipients.clear();
        self.outbox = outbox;
    }
}
