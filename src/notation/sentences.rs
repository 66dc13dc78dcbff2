//! The grammar of axioms: `C ⊑ D`, `C SubClassOf D`, `a : C`, `r(a, b)` and `Trans(r)`.

use super::error::{Parsed, Span, excerpt};
use super::keywords::{self, Relation};
use super::parser::Parser;
use super::token::{Dialect, Kind, Token};
use super::tree::{Form, NodeId, Note, Sentence, Verb};

impl Parser<'_> {
    /// Reads the whole text.
    pub fn sentences(&mut self) -> Parsed<()> {
        loop {
            while self.eat(Kind::Semicolon) {}
            if self.peek().kind == Kind::End {
                return Ok(());
            }
            if self.frame()? {
                continue;
            }
            if self.symbols.dialect == Dialect::Document {
                return Err(self.expected("a keyword such as `Class:` or `SubClassOf:`"));
            }
            self.sentence()?;
            self.end_of_sentence()?;
        }
    }

    fn end_of_sentence(&mut self) -> Parsed<()> {
        let next = self.peek();
        let ended = matches!(next.kind, Kind::Semicolon | Kind::End) || next.starts_line;
        if ended || self.eat(Kind::Dot) || self.eat(Kind::Comma) {
            Ok(())
        } else {
            Err(self.expected("the end of the axiom"))
        }
    }

    pub fn say(&mut self, verb: Verb, operands: Vec<NodeId>, notes: Vec<Note>, first: Span) {
        let span = self.since(first);
        self.tree.sentences.push(Sentence { verb, operands, notes, span });
    }

    fn sentence(&mut self) -> Parsed<()> {
        let first = self.peek();
        let (verb, operands) = if let Some(verb) = self.predicate() {
            self.advance();
            (verb, self.predicate_operands(verb)?)
        } else if first.kind == Kind::Open && self.ahead(2).kind == Kind::Comma {
            self.pair_assertion()?
        } else if let Some(individual) = self.individual_before_colon()? {
            (Verb::Type, vec![individual, self.expression()?])
        } else {
            let subject = self.operand()?;
            if let Some(relation) = self.relation() {
                self.advance();
                return self.relation_objects(subject, relation, Some(first.span));
            }
            self.after_subject(subject)?
        };
        self.say(verb, operands, Vec::new(), first.span);
        Ok(())
    }

    fn predicate(&self) -> Option<Verb> {
        let verb = keywords::predicate(self.word(Kind::Word)).filter(|_| self.ahead(1).kind == Kind::Open)?;
        // A role may be called `ran`.
        (!matches!(verb, Verb::Domain | Verb::Range) || self.ahead(3).kind != Kind::Comma).then_some(verb)
    }

    fn predicate_operands(&mut self, verb: Verb) -> Parsed<Vec<NodeId>> {
        let mut operands = self.bracketed(Self::expression)?;
        if matches!(verb, Verb::Domain | Verb::Range) {
            if !self.eat(Kind::AtMost) {
                self.expect(Kind::Sub, "`⊑`")?;
            }
            operands.push(self.expression()?);
        }
        Ok(operands)
    }

    fn at_colon(&self) -> bool {
        self.peek().kind == Kind::Colon || self.on_same_line() && self.spelling(self.peek()).starts_with(':')
    }

    /// `(a, b) : r`
    fn pair_assertion(&mut self) -> Parsed<(Verb, Vec<NodeId>)> {
        let first = self.peek().span;
        let arguments = self.bracketed(Self::value)?;
        if !self.at_colon() {
            return Err(self.expected("`:` and a property"));
        }
        self.skip_past_colon();
        let predicate = self.expression()?;
        self.application(predicate, arguments, first)
    }

    /// The `a` of `a:C` and `a: C`, which look like a prefixed name and a heading.
    fn individual_before_colon(&mut self) -> Parsed<Option<NodeId>> {
        let token = self.peek();
        let spelling = self.spelling(token);
        if token.kind != Kind::Heading && (token.kind != Kind::Prefixed || self.symbols.is_prefixed_name(spelling)) {
            return Ok(None);
        }
        let next = self.ahead(1);
        let is_subject = matches!(next.kind, Kind::Sub | Kind::Super | Kind::Equivalent | Kind::Colon | Kind::Open)
            || keywords::relation(self.spelling(next)).is_some();
        if token.kind == Kind::Prefixed && is_subject && !next.starts_line {
            return Ok(None);
        }
        let span = Span { end: token.span.start + spelling.find(':').unwrap_or(0) as u32, ..token.span };
        let symbol = self.symbols.intern(Token { kind: Kind::Word, span, ..token })?;
        self.skip_past_colon();
        let node = self.node(Form::Name(symbol), span)?;
        self.tree.nodes[node].span = span;
        Ok(Some(node))
    }

    fn relation(&self) -> Option<Relation> {
        let word = self.word(Kind::Word);
        let on_this_line = keywords::relation(word).filter(|_| self.on_same_line());
        on_this_line
            .or_else(|| keywords::reserved_relation(word))
            .or_else(|| keywords::relation(self.word(Kind::Heading)))
    }

    /// What follows a word such as `SubClassOf`. The axioms start at `first`, or else each at its own place.
    pub fn relation_objects(&mut self, subject: NodeId, relation: Relation, first: Option<Span>) -> Parsed<()> {
        loop {
            let start = first.unwrap_or(self.peek().span);
            let notes = self.notes()?;
            let (verb, operands) = match relation {
                Relation::Each(verb) => (verb, vec![subject, self.operand()?]),
                Relation::Converse(verb) => (verb, vec![self.operand()?, subject]),
                Relation::All(verb) => (verb, self.all_objects(subject, verb)?),
                Relation::Characteristics => match keywords::predicate(self.word(Kind::Word)) {
                    Some(verb @ Verb::Is(_)) if self.eat(Kind::Word) => (verb, vec![subject]),
                    _ => return Err(self.expected("a characteristic such as `Transitive`")),
                },
                Relation::Facts => {
                    let verb = if self.eat(Kind::Not) { Verb::NegativeFact } else { Verb::Fact };
                    (verb, vec![self.role()?, subject, self.value()?])
                }
            };
            self.say(verb, operands, notes, start);
            if !self.eat(Kind::Comma) {
                return Ok(());
            }
        }
    }

    fn all_objects(&mut self, subject: NodeId, verb: Verb) -> Parsed<Vec<NodeId>> {
        let mut operands = vec![subject];
        if verb != Verb::HasKey {
            operands.extend(self.list(Self::expression)?);
            return Ok(operands);
        }
        // The properties of a key may come without commas.
        while self.eat(Kind::Comma) || self.on_same_line() && self.is_name(self.peek()) {
            operands.push(self.role()?);
        }
        Ok(operands)
    }

    fn after_subject(&mut self, subject: NodeId) -> Parsed<(Verb, Vec<NodeId>)> {
        let token = self.peek();
        if self.at_colon() {
            self.skip_past_colon();
            return Ok((Verb::Type, vec![subject, self.expression()?]));
        }
        let verb = match token.kind {
            Kind::Sub | Kind::AtMost | Kind::Super | Kind::AtLeast => Verb::Sub(None),
            Kind::Equivalent => Verb::Equivalent(None),
            Kind::Equals => Verb::Equals,
            Kind::Same => Verb::Same,
            Kind::Different => Verb::Different,
            Kind::Open if self.on_same_line() => {
                let arguments = self.bracketed(Self::value)?;
                return self.application(subject, arguments, token.span);
            }
            _ => return self.juxtaposition(subject),
        };
        self.advance();
        let mut operands = vec![subject, self.operand()?];
        while !matches!(verb, Verb::Sub(_) | Verb::Different) && self.on_same_line() && self.eat(token.kind) {
            operands.push(self.operand()?);
        }
        match (token.kind, &operands[..]) {
            (Kind::Super | Kind::AtLeast, _) => operands.reverse(),
            (Kind::Equivalent, &[first, second]) => {
                if let Form::Inverse(inner) = self.tree[second] {
                    return Ok((Verb::InverseOf, vec![first, inner]));
                }
            }
            _ => {}
        }
        Ok((verb, operands))
    }

    /// `C(a)`, `r(a, b)` or `¬r(a, b)`
    fn application(&self, predicate: NodeId, arguments: Vec<NodeId>, first: Span) -> Parsed<(Verb, Vec<NodeId>)> {
        match (&self.tree[predicate], &arguments[..]) {
            (_, &[individual]) => Ok((Verb::Type, vec![individual, predicate])),
            (&Form::Not(role), &[subject, object]) => Ok((Verb::NegativeFact, vec![role, subject, object])),
            (_, &[subject, object]) => Ok((Verb::Fact, vec![predicate, subject, object])),
            _ => Err(self.since(first).fault("a class takes one argument and a property two")),
        }
    }

    /// `a r b`
    fn juxtaposition(&mut self, subject: NodeId) -> Parsed<(Verb, Vec<NodeId>)> {
        let (token, next) = (self.peek(), self.ahead(1));
        let has_object = !next.starts_line && (self.is_name(next) || matches!(next.kind, Kind::Text | Kind::Number));
        if self.on_same_line() && self.is_name(token) {
            if has_object && matches!(self.tree[subject], Form::Name(_)) {
                return Ok((Verb::Juxtaposed, vec![self.role()?, subject, self.value()?]));
            }
            return Err(token.span.fault(not_a_relation(self.spelling(token))));
        }
        Err(self.expected("`⊑`, `≡`, `:` or a word such as `SubClassOf`"))
    }
}

pub(super) fn not_a_relation(word: &str) -> String {
    match keywords::nearest_relation(word) {
        Some(meant) => format!("`{}` is not a keyword; did you mean `{meant}`?", excerpt(word)),
        None => format!(
            "expected `⊑`, `≡`, `:` or a word such as `SubClassOf`, found `{}`; a name with spaces needs 'quotes'",
            excerpt(word)
        ),
    }
}
