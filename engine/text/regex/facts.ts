// What the compiler needs to know of a tree.
import { type CodePointSet, intersection, NO_CODE_POINTS, rangeSet, unionOf } from '../code-point-set.ts';
import { codePointAt } from '../strings.ts';
import type { Allowance } from './allowance.ts';
import { Assertion } from './program.ts';
import { verticalSpaceSet } from './properties.ts';
import { type Node, type Tree, UNBOUNDED } from './tree.ts';

function childrenOf(node: Node): readonly Node[] {
  return 'items' in node ? node.items : 'body' in node ? [node.body] : [];
}

/** Answers each node once, so that asking at every level of a tree stays linear. */
function remembered(test: (node: Node) => boolean): (node: Node) => boolean {
  const answers = new WeakMap<Node, boolean>();
  return (node) => {
    if (!('items' in node || 'body' in node)) return test(node);
    const answer = answers.get(node) ?? test(node);
    answers.set(node, answer);
    return answer;
  };
}

export function hasNode(node: Node, test: (node: Node) => boolean): boolean {
  return test(node) || childrenOf(node).some((child) => hasNode(child, test));
}

/** Whether Java takes a node to match in one way only, and so repeats it without ever going back into a round. */
export const isDeterministic: (node: Node) => boolean = remembered((node) => {
  if (node.kind === 'lookAhead' || node.kind === 'lookBehind') return true;
  if (node.kind === 'choice' || node.kind === 'grapheme') return false;
  return (node.kind !== 'repeat' || node.min === node.max) && childrenOf(node).every(isDeterministic);
});

const captures: (node: Node) => boolean = remembered(
  (node) => (node.kind === 'group' && node.number !== undefined) || childrenOf(node).some(captures),
);

/**
 * A quirk: Java never undoes a capture inside a part that it cannot go back into. So even an attempt that fails may
 * leave a capture behind, and a shortcut that skipped the attempt would change the answer.
 */
function leaksCaptures(node: Node): boolean {
  if (node.kind === 'atomic' || node.kind === 'lookAhead' || node.kind === 'lookBehind') return captures(node);
  if (node.kind !== 'repeat') return false;
  const { body, mode } = node;
  return body.kind === 'group' && mode !== 'possessive' ? isDeterministic(body) && captures(body.body) : captures(body);
}

interface Opening {
  /** The characters that the node can take first. */
  readonly set: CodePointSet;
  /** Whether it can also match without taking any. */
  readonly passable: boolean;
}

const TAKES_NOTHING: Opening = { set: NO_CODE_POINTS, passable: true };

/** Undefined where the next character alone cannot rule an attempt out. */
function openingOf(node: Node, allowance: Allowance): Opening | undefined {
  allowance.work(node.kind === 'set' ? node.set.length : 1);
  switch (node.kind) {
    case 'set':
      return { set: node.set, passable: false };
    case 'text':
      return { set: rangeSet(codePointAt(node.text, 0)), passable: false };
    case 'lineBreak':
      return { set: verticalSpaceSet(), passable: false };
    case 'grapheme':
    case 'backReference':
      return undefined;
    case 'assertion':
      return TAKES_NOTHING;
    case 'lookAhead':
    case 'lookBehind':
      if (leaksCaptures(node)) return undefined;
      return (node.kind === 'lookAhead' && !node.negated && requiredOpening(node.body, allowance)) || TAKES_NOTHING;
    case 'sequence':
    case 'choice':
      return openingOfItems(node.items, node.kind === 'sequence', allowance);
    default: {
      const opening = openingOf(node.body, allowance);
      if (!opening || (opening.passable && leaksCaptures(node))) return undefined;
      return node.kind === 'repeat' && node.min === 0 ? { ...opening, passable: true } : opening;
    }
  }
}

function openingOfItems(items: readonly Node[], inSequence: boolean, allowance: Allowance): Opening | undefined {
  const openings: Opening[] = [];
  for (const item of items) {
    const opening = openingOf(item, allowance);
    if (!opening) return undefined;
    openings.push(opening);
    allowance.work(opening.set.length);
    if (inSequence && !opening.passable) break;
  }
  const passable = inSequence ? openings.every((each) => each.passable) : openings.some((each) => each.passable);
  return { set: unionOf(openings.map(({ set }) => set)), passable };
}

function requiredOpening(node: Node, allowance: Allowance): Opening | undefined {
  const opening = openingOf(node, allowance);
  return opening?.passable ? undefined : opening;
}

/** A set that the next character must be in for the node to match, if one is known. */
export function firstSetOf(node: Node, allowance: Allowance): CodePointSet | undefined {
  return requiredOpening(node, allowance)?.set;
}

function leadingNode(node: Node): Node {
  if (node.kind === 'group') return leadingNode(node.body);
  return node.kind === 'sequence' && node.items.length > 0 ? leadingNode(node.items[0]) : node;
}

export function isAnchored(root: Node): boolean {
  const first = leadingNode(root);
  return first.kind === 'assertion' && first.assertion === Assertion.TextStart;
}

/** The set of an unbounded run that opens the pattern, provided that the rest cannot tell where the run started. */
export function leadingRunOf({ root, byCodePoint }: Tree): CodePointSet | undefined {
  const first = leadingNode(root);
  if (first.kind !== 'repeat' || first.max !== UNBOUNDED || first.body.kind !== 'set') return undefined;
  if (hasNode(root, (node) => node.kind === 'backReference' || leaksCaptures(node))) return undefined;
  // A search that starts inside surrogate pairs reaches places that the run stepped over.
  return byCodePoint ? first.body.set : intersection(first.body.set, rangeSet(0, 0xffff));
}
