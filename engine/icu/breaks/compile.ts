import type { Budget } from '../../budget.ts';
import { isOverLimit, overLimit, quote } from '../../errors.ts';
import type { Run } from '../../pipeline/stage.ts';
import { type Alphabet, buildAlphabet } from './alphabet.ts';
import { type BreakAutomaton, DEAD, MATCH, START } from './automaton.ts';
import { checkLimit } from './limits.ts';
import { END, type Place, RuleNetwork } from './network.ts';
import { parseRules } from './parser.ts';
import type { BreakRules } from './syntax.ts';

const STEPS_PER_MOVE = 10;

/** Compiles the text of a rule file. Refusals name the `path`. Its sets may need packs. */
export function compileBreakRules(source: string, path: string, run: Run): BreakAutomaton {
  try {
    return buildAutomaton(parseRules(source, path, run), run.budget);
  } catch (error) {
    throw isOverLimit(error) ? overLimit(`${quote(path)}: ${(error as Error).message}`) : error;
  }
}

/** The subset construction: a state is all the places that matches can have reached. */
function buildAutomaton({ rules, dictionary }: BreakRules, budget: Budget): BreakAutomaton {
  const network = new RuleNetwork(budget);
  const entries = rules.map((rule) => network.addRule(rule));
  const alphabet = buildAlphabet(network.sets, dictionary, budget);
  const classCount = alphabet.table.inDictionary.length;
  const chainEntries = entries.filter((_, index) => rules[index].chainsIn);
  const chained = nodesByClass(network, network.placesFrom(chainEntries), alphabet, budget);

  const states: number[][] = [[], startingPlaces(network, entries)];
  const numbers = new Map<string, number>();
  let placeCount = 0;
  const stateOf = (places: number[]): number => {
    const key = places.join();
    if (!numbers.has(key)) {
      numbers.set(key, states.push(places) - 1);
      placeCount += places.length;
      checkLimit('states', states.length);
      checkLimit('transitions', states.length * classCount);
      checkLimit('partial matches', placeCount);
    }
    return numbers.get(key) as number;
  };

  const moves = new Array<number>(classCount).fill(DEAD);
  for (let state = START; state < states.length; state++) {
    nodesByClass(network, states[state], alphabet, budget).forEach((nodes, kind) => {
      let places = nodes.length > 0 ? network.placesFrom(nodes) : [];
      // Chaining: the character that ends a match may also be the first of another, which then extends it.
      if (places[0] === END && chained[kind].length > 0) places = network.placesFrom(places.concat(chained[kind]));
      moves.push(places.length > 0 ? stateOf(places) : DEAD);
    });
  }
  const meanings = describeStates(states.map((places) => places.map((node) => network.placeAt(node))));
  return { ...alphabet.table, moves: Uint16Array.from(moves), ...meanings };
}

/** A quirk: `{bof}` matches at the start of every segment, not just at that of the text. */
function startingPlaces(network: RuleNetwork, entries: readonly number[]): number[] {
  const nodes = network.placesFrom(entries).flatMap((node) => {
    const place = network.placeAt(node);
    return place.kind === 'read' && place.set.strings.includes('bof') ? [node, place.next] : [node];
  });
  return network.placesFrom(nodes);
}

/** For each class, the nodes that reading it leads to from these places. */
function nodesByClass(network: RuleNetwork, places: readonly number[], alphabet: Alphabet, budget: Budget): number[][] {
  const nodes = Array.from(alphabet.table.inDictionary, (): number[] => []);
  budget.spend(nodes.length * STEPS_PER_MOVE);
  for (const node of places) {
    const place = network.placeAt(node);
    if (place.kind !== 'read') continue;
    const classes = alphabet.classesOf.get(place.set) ?? [];
    budget.spend(classes.length * STEPS_PER_MOVE);
    for (const kind of classes) nodes[kind].push(place.next);
  }
  return nodes;
}

function describeStates(states: readonly Place[][]): Pick<BreakAutomaton, 'outcomes' | 'slots' | 'statuses'> {
  const slashes = states.map((places) => places.flatMap((place) => (place.kind === 'slash' ? [place.rule] : [])));
  // A state fills one slot, so rules whose slashes meet in a state share theirs.
  const slotOfRule = new Map<number, number>();
  let lastSlot = MATCH;
  for (const rules of slashes.filter(({ length }) => length > 0)) {
    const slot = rules.map((rule) => slotOfRule.get(rule)).find(Boolean) ?? ++lastSlot;
    for (const rule of rules) slotOfRule.set(rule, slot);
  }
  const outcomeOf = (places: readonly Place[]): number =>
    places.map((place) => (place.kind === 'look-ahead end' ? slotOfRule.get(place.rule) : 0)).find(Boolean) ??
    (places[0]?.kind === 'end' ? MATCH : 0);
  const statusOf = (places: readonly Place[]): number =>
    places.reduce((highest, place) => (place.kind === 'status' ? Math.max(highest, place.status) : highest), 0);
  return {
    outcomes: Uint16Array.from(states, outcomeOf),
    slots: Uint16Array.from(slashes, (rules) => slotOfRule.get(rules.at(-1) ?? 0) ?? 0),
    statuses: Int32Array.from(states, statusOf),
  };
}
