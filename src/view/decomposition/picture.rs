//! Chooses the contexts and role edges that are shown.

use std::collections::{BTreeMap, BTreeSet};
use std::rc::Rc;

use rustc_hash::FxHashSet;

use super::fold::Folding;
use super::study::Study;
use super::words::Words;
use super::{BagPlace, ContextCard, DecompositionRequest, RoleEdge};
use crate::budget::{Budget, Stopped};
use crate::decompose::{Alci, Attachment, Tree, holds};
use crate::normalize::Name;

/// How many bags and role edges an open context shows at first, and how many more each time.
const BAGS: usize = 6;
const LINKS: usize = 4;
/// With no more names than this in all its contexts, a decomposition is open at first.
const FEW: usize = 16;
/// Closed contexts show what lies beyond them until there are this many in the picture.
const CONTEXTS: usize = 10;

/// What a step needs of the picture.
#[derive(Default)]
pub(super) struct Staging {
    /// Bags and links that must be in sight, and names that must be listed.
    pub bags: Vec<BagPlace>,
    pub links: Vec<u32>,
    pub names: Vec<Name>,
    /// Whether to leave out what is not needed.
    pub is_spare: bool,
    /// During the overestimation, the contexts so far, each as one bag.
    pub growth: Option<BTreeMap<u32, Rc<Tree>>>,
    /// During the elimination, the bags that are yet to be made.
    pub pending: FxHashSet<BagPlace>,
}

impl Staging {
    fn tree(&self, study: &mut Study, alci: &Alci, context: u32, budget: &Budget) -> Result<Rc<Tree>, Stopped> {
        self.growth.as_ref().map_or_else(|| study.tree(alci, context, budget), |growth| Ok(growth[&context].clone()))
    }
}

pub(super) fn draw(
    study: &mut Study,
    words: &Words<'_>,
    request: &DecompositionRequest,
    staging: &Staging,
    budget: &Budget,
) -> Result<(Vec<ContextCard>, Vec<RoleEdge>), Stopped> {
    let count = study.context_count();
    let exists =
        |context: u32| staging.growth.as_ref().map_or((context as usize) < count, |it| it.contains_key(&context));
    let is_small = (0..count as u32).map(|context| study.signature(context).len()).sum::<usize>() <= FEW;
    let at_first: BTreeSet<u32> = (0..if is_small && !staging.is_spare { count as u32 } else { 1 }).collect();
    let mut open = &at_first ^ &request.toggled.iter().copied().collect();
    open.extend(staging.bags.iter().map(|place| place.context));
    let mut trees = BTreeMap::new();
    for context in open.into_iter().filter(|&context| exists(context)) {
        trees.insert(context, staging.tree(study, words.alci, context, budget)?);
    }
    let mut foldings: BTreeMap<u32, Folding<'_>> = trees.iter().map(|(&at, tree)| (at, Folding::new(tree))).collect();

    let mut links: BTreeSet<u32> = staging.links.iter().copied().collect();
    for (&context, tree) in &trees {
        let room = if staging.is_spare { 0 } else { LINKS };
        let more = 2 * LINKS * request.widened.iter().filter(|&&widened| widened == context).count();
        links.extend(nearest_links(tree, &foldings[&context], room + more));
    }
    let ends = links.iter().flat_map(|&link| [study.link(link).predecessor, study.link(link).successor]);
    let mut shown: BTreeSet<u32> = ends.chain(trees.keys().copied()).chain([0]).collect();

    // A context that nothing leads to is given the way by which the class reaches it.
    let is_deeper = |link: &u32| {
        let link = study.link(*link);
        (study.ways[link.predecessor as usize].0 < study.ways[link.successor as usize].0).then_some(link.successor)
    };
    let mut reached: FxHashSet<u32> = links.iter().filter_map(is_deeper).collect();
    for mut context in shown.clone() {
        while let (true, Some(link)) = (reached.insert(context), study.ways[context as usize].1) {
            context = study.link(link).predecessor;
            if !exists(context) {
                break;
            }
            links.insert(link);
            shown.insert(context);
        }
    }

    let near = shown.clone();
    if !staging.is_spare && staging.growth.is_none() {
        look_beyond(study, &mut shown, &mut links, |context| !trees.contains_key(&context));
    }

    let mut edges = Vec::new();
    for &number in &links {
        let link = study.link(number);
        let mut end = |context: u32, attachments: fn(&Tree) -> &[Attachment]| {
            let attachments = attachments(trees.get(&context)?);
            let bag = attachments[attachments.binary_search_by_key(&number, |it| it.link).ok()?].bag;
            foldings.get_mut(&context)?.show(bag);
            Some(bag)
        };
        let edge = RoleEdge {
            role: words.role(words.alci.existentials[link.existential as usize].role),
            from: link.predecessor,
            from_bag: end(link.predecessor, |tree| &tree.to_successors),
            to: link.successor,
            to_bag: end(link.successor, |tree| &tree.to_predecessors),
        };
        if !edges.contains(&edge) {
            edges.push(edge);
        }
    }

    let lit = request.name.map(Name);
    let wanted: Vec<Name> = staging.names.iter().copied().chain(lit).collect();
    let card = |id: u32| {
        let here = |place: &&BagPlace| place.context == id;
        let rows = foldings.remove(&id).map(|mut folding| {
            staging.bags.iter().filter(here).for_each(|place| folding.show(place.bag));
            folding.fill(if staging.is_spare { 1 } else { BAGS });
            request.unfolded.iter().filter(here).for_each(|place| folding.unfold(place.bag, BAGS));
            request.bag.iter().filter(here).for_each(|place| folding.show(place.bag));
            lit.into_iter().for_each(|name| folding.show_holders(name, BAGS));
            folding.rows(words, &wanted, |bag| staging.pending.contains(&BagPlace { context: id, bag }))
        });
        let tree = staging.tree(study, words.alci, id, budget)?;
        let names = if staging.growth.is_some() { &tree.bags[0] } else { study.signature(id) };
        Ok(ContextCard {
            id,
            title: words.label(study.construction.core(id)),
            depth: study.ways[id as usize].0,
            is_far: !near.contains(&id),
            name_count: names.len(),
            holds_lit_name: lit.is_some_and(|name| holds(names, [name])),
            sketch: Folding::new(&tree).sketch(lit),
            bag_count: tree.bags.len(),
            width: tree.width(),
            rows,
            folded_links: tree.to_successors.iter().filter(|it| !links.contains(&it.link)).count(),
        })
    };
    Ok((shown.into_iter().map(card).collect::<Result<_, _>>()?, edges))
}

/// Adds up to two successors of each closed context, if they are new to the picture and one step further out.
fn look_beyond(study: &Study, shown: &mut BTreeSet<u32>, links: &mut BTreeSet<u32>, is_closed: impl Fn(u32) -> bool) {
    let closed: Vec<u32> = shown.iter().copied().filter(|&context| is_closed(context)).collect();
    for context in [closed.clone(), closed].concat() {
        let leads_on = |&link: &u32| {
            let successor = study.link(link).successor;
            study.ways[successor as usize].0 > study.ways[context as usize].0 && !shown.contains(&successor)
        };
        if let Some(link) = study.construction.links_from(context).find(leads_on).filter(|_| shown.len() < CONTEXTS) {
            links.insert(link);
            shown.insert(study.link(link).successor);
        }
    }
}

/// The `count` links that leave nearest to the root, or all if few would be left.
fn nearest_links(tree: &Tree, folding: &Folding<'_>, count: usize) -> impl Iterator<Item = u32> + use<> {
    let mut ranks = vec![0; tree.bags.len()];
    folding.order().iter().enumerate().for_each(|(rank, &bag)| ranks[bag as usize] = rank);
    let mut leaving = tree.to_successors.clone();
    leaving.sort_by_key(|attachment| ranks[attachment.bag as usize]);
    if leaving.len() > count + count / 2 {
        leaving.truncate(count);
    }
    leaving.into_iter().map(|attachment| attachment.link)
}
