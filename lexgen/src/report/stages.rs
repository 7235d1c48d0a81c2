//! Runs a construction up to the stage that is asked for, and describes the result.

use common::index::IdVec;

use super::diagram::{self, DEAD, Diagram, Meaning, Refinement, State, Working};
use super::{Construction, Stage, Subject};
use crate::dfa::derivatives::derivatives;
use crate::dfa::rounds::rounds;
use crate::dfa::{self, Dfa, DfaState, Members};
use crate::interpret::tokens_of_rules;
use crate::limits::Limits;
use crate::nfa::berry_sethi::{Positions, positions};
use crate::nfa::{self, Nfa, NfaState};
use crate::regex::{Overflow, RuleId, RuleSet};

/// The rounds of a long chain of states are quadratic in size. They stop after this many names.
const MOST_NAMES_IN_ROUNDS: usize = 100_000;

/// A DFA, with a name and a meaning for each state.
struct Named {
    title: &'static str,
    dfa: Dfa,
    names: IdVec<DfaState, String>,
    meanings: IdVec<DfaState, Meaning>,
    unreachable: Vec<String>,
}

/// Derivatives have no NFA, and give their DFA in its place.
pub(crate) fn diagram(
    subject: Subject<'_>,
    stage: Stage,
    construction: Construction,
    limits: &Limits,
) -> Result<Diagram, Overflow> {
    let numbers = |nfa: &Nfa| nfa.states().map(|state| state.to_string()).collect();
    let named = match (subject, construction) {
        (Subject::Given(given), _) if stage == Stage::Nfa => {
            let diagram = nfa_diagram(subject, "Automaton", &given.nfa, &given.states);
            return Ok(Diagram { is_deterministic: given.nfa.is_deterministic(), ..diagram });
        }
        (Subject::Given(given), _) => {
            keep_names(by_subsets(&given.nfa, &given.states, limits)?, &given.states)
        }
        (Subject::Rules(spec, _), Construction::Thompson) => {
            let nfa = nfa::thompson(&spec.written_rules(), dfa::operator_nfa, limits)?;
            if stage == Stage::Nfa {
                return Ok(nfa_diagram(subject, "Thompson NFA", &nfa, &numbers(&nfa)));
            }
            by_subsets(&nfa, &numbers(&nfa), limits)?
        }
        (Subject::Rules(spec, _), Construction::BerrySethi) => {
            let positions = positions(&spec.written_rules(), dfa::operator_nfa, limits)?;
            let names = positions.nfa.states().map(|it| (it.index() + 1).to_string()).collect();
            if stage == Stage::Nfa {
                return Ok(positions_diagram(subject, &positions, &names));
            }
            Named { title: "DFA of positions", ..by_subsets(&positions.nfa, &names, limits)? }
        }
        (Subject::Rules(spec, _), Construction::Derivatives) => {
            by_derivatives(&spec.written_rules(), limits)?
        }
    };
    Ok(if stage == Stage::Minimal {
        minimal_diagram(subject, named)
    } else {
        dfa_diagram(subject, named)
    })
}

fn by_subsets(
    nfa: &Nfa,
    names: &IdVec<NfaState, String>,
    limits: &Limits,
) -> Result<Named, Overflow> {
    let subsets = dfa::subsets(nfa, Members::All, limits)?;
    let subset = |state| subsets.members(state).iter().map(|&it| names[it].clone()).collect();
    let meanings = subsets.dfa.accepts.ids().map(|state| Meaning::Subset(subset(state))).collect();
    Ok(lettered("DFA of subsets", subsets.dfa, meanings))
}

fn by_derivatives(rules: &RuleSet, limits: &Limits) -> Result<Named, Overflow> {
    let derivatives = derivatives(rules, limits)?;
    let meaning = |state| {
        let expressions = derivatives.expressions(state);
        Meaning::Expressions(expressions.map(|(rule, text)| (rule.number(), text)).collect())
    };
    let meanings = derivatives.dfa.accepts.ids().map(meaning).collect();
    Ok(lettered("DFA of derivatives", derivatives.dfa, meanings))
}

/// Names the states `A` to `Z`, then `AA` and so on, so that none looks like an NFA's.
fn lettered(title: &'static str, dfa: Dfa, meanings: IdVec<DfaState, Meaning>) -> Named {
    let letters = |state: DfaState| {
        let (mut name, mut number) = (String::new(), state.index());
        while number > 0 {
            name.insert(0, char::from(b'A' + ((number - 1) % 26) as u8));
            number = (number - 1) / 26;
        }
        name
    };
    let names = std::iter::once(DEAD.to_owned()).chain(dfa.live_states().map(letters)).collect();
    Named { title, dfa, names, meanings, unreachable: Vec::new() }
}

/// An automaton that was deterministic already keeps the user's names.
fn keep_names(named: Named, given: &IdVec<NfaState, String>) -> Named {
    let name = |meaning: &Meaning| match meaning {
        Meaning::Subset(members) if members.len() <= 1 => {
            Some(members.first().map_or(DEAD, String::as_str).to_owned())
        }
        _ => None,
    };
    let Some(names) = named.meanings.iter().map(name).collect::<Option<IdVec<_, _>>>() else {
        return named;
    };
    let reached: rustc_hash::FxHashSet<&String> = names.iter().collect();
    let unreachable = given.iter().filter(|name| !reached.contains(name)).cloned().collect();
    Named { names, unreachable, ..named }
}

fn nfa_diagram(
    subject: Subject<'_>,
    title: &'static str,
    nfa: &Nfa,
    names: &IdVec<NfaState, String>,
) -> Diagram {
    let state = |id: NfaState| {
        let edges = nfa.edges(id).iter();
        State {
            name: names[id].clone(),
            starts: Vec::new(),
            accepts: nfa.accepts[id].map(RuleId::number).into_iter().collect(),
            meaning: Meaning::Itself,
            edges: edges
                .map(|edge| (edge.label.map(|it| nfa.labels[it]), edge.target.index()))
                .collect(),
        }
    };
    let entries = nfa.starts.iter().map(|states| states.iter().map(|it| it.index()).collect());
    assemble(subject, title, nfa.states().map(state).collect(), entries.collect())
}

fn positions_diagram(
    subject: Subject<'_>,
    positions: &Positions,
    names: &IdVec<NfaState, String>,
) -> Diagram {
    let mut diagram = nfa_diagram(subject, "Berry-Sethi NFA", &positions.nfa, names);
    for (state, symbol) in diagram.states.iter_mut().zip(&positions.symbols) {
        state.meaning = Meaning::Position(match symbol.map(|bytes| bytes.to_string()) {
            Some(symbol) if symbol == "#" => "[#]".to_owned(),
            symbol => symbol.unwrap_or_else(|| "#".to_owned()),
        });
    }
    let named = |set: &[NfaState]| set.iter().map(|&position| names[position].clone()).collect();
    let ends = positions.ends.iter().map(|ends| diagram::Ends {
        nullable: ends.nullable,
        first: named(&ends.first),
        last: named(&ends.last),
    });
    Diagram { working: Working::Ends(ends.collect()), ..diagram }
}

fn dfa_diagram(subject: Subject<'_>, Named { title, dfa, names, meanings, .. }: Named) -> Diagram {
    let described = dfa.live_states().zip(names.into_iter().zip(meanings).skip(1));
    let states = described.map(|(id, (name, meaning))| State {
        name,
        starts: Vec::new(),
        accepts: dfa.accepts[id].iter().map(|rule| rule.number()).collect(),
        meaning,
        edges: dfa.edges(id).into_iter().map(|(bytes, to)| (Some(bytes), to.index() - 1)).collect(),
    });
    let entries = dfa.starts.iter().map(|start| Vec::from_iter(start.index().checked_sub(1)));
    Diagram {
        is_deterministic: true,
        ..assemble(subject, title, states.collect(), entries.collect())
    }
}

fn minimal_diagram(
    subject: Subject<'_>,
    Named { mut dfa, names, unreachable, .. }: Named,
) -> Diagram {
    if !matches!(subject, Subject::Rules(spec, _) if spec.uses.reject) {
        dfa.accepts.iter_mut().for_each(|rules| rules.truncate(1));
    }
    let minimal = dfa::minimise(&dfa);
    let mut classes = IdVec::<DfaState, _>::filled(Vec::new(), minimal.dfa.len());
    dfa.live_states()
        .for_each(|state| classes[minimal.merged_into[state]].push(names[state].clone()));

    let named =
        |block: Vec<DfaState>| block.into_iter().map(|state| names[state].clone()).collect();
    let mut all = rounds(&dfa)
        .map(|round| (round.blocks.into_iter().map(named).collect(), round.told_apart_by));
    let rounds = all.by_ref().take(1 + MOST_NAMES_IN_ROUNDS / dfa.len()).collect();
    let dead = classes[DfaState::DEAD].clone();
    let refinement = Refinement { rounds, is_complete: all.next().is_none(), dead, unreachable };
    // A class goes by the name of its first member.
    let named = Named {
        title: "Minimal DFA",
        dfa: minimal.dfa,
        names: classes.iter().map(|class| class.first().cloned().unwrap_or_default()).collect(),
        meanings: classes.into_iter().map(Meaning::Class).collect(),
        unreachable: Vec::new(),
    };
    Diagram { working: Working::Refinement(refinement), ..dfa_diagram(subject, named) }
}

/// `entries` has the indices of the start states for each entry of the automaton.
fn assemble(
    subject: Subject<'_>,
    title: &'static str,
    mut states: Vec<State>,
    entries: Vec<Vec<usize>>,
) -> Diagram {
    let (conditions, rules, symbols) = match subject {
        Subject::Given(given) => (vec!["INITIAL"], Vec::new(), given.symbols.clone()),
        Subject::Rules(spec, source) => {
            let patterns = spec.rules.iter().filter_map(|rule| rule.span);
            let conditions = spec.conditions.iter().map(|condition| condition.name.as_str());
            (
                conditions.collect(),
                patterns.map(|span| source.slice(span).to_owned()).collect(),
                None,
            )
        }
    };
    let mut names_starts = conditions.len() > 1;
    for (name, entries) in conditions.into_iter().zip(entries.chunks(2)) {
        for (entry, mark) in entries.iter().zip(["", "^"]) {
            for &state in entry {
                let starts = &mut states[state].starts;
                if starts.last().is_none_or(|last| last != name) {
                    starts.push(format!("{mark}{name}"));
                    names_starts |= !mark.is_empty();
                }
            }
        }
    }
    let tokens = match subject {
        Subject::Rules(spec, _) => tokens_of_rules(spec),
        Subject::Given(_) => Vec::new(),
    };
    Diagram {
        title,
        rules,
        tokens,
        entries,
        is_deterministic: false,
        names_starts,
        symbols,
        states,
        working: Working::None,
    }
}
