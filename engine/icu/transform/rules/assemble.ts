import { Buckets } from './buckets.ts';
import { refuseMaskedRules } from './masking.ts';
import type { Item, Node, Rule } from './model.ts';
import { COMPUTED_OUTPUT, NodeKind, type RulePass } from './pass.ts';
import type { Scanner } from './scanner.ts';

/** The memory of a number of the code while it is written, in units of text. */
const WORD_SIZE = 2;

/** Checks the rules of a pass, and lays them out as `RulePass` describes. */
export function assemblePass(rules: readonly Rule[], scanner: Scanner): RulePass {
  refuseMisplacedNodes(rules, scanner);
  const buckets = new Buckets(rules.length, scanner.run.budget);
  const bucketsOfRules = rules.map((rule) => buckets.of(rule));
  refuseMaskedRules(rules, bucketsOfRules, scanner);
  const { code, functions, offsets } = writeCode(rules, scanner);

  const bucketStarts = new Uint32Array(buckets.count + 1);
  for (const list of bucketsOfRules) for (const bucket of list) bucketStarts[bucket]++;
  for (let bucket = 1; bucket <= buckets.count; bucket++) bucketStarts[bucket] += bucketStarts[bucket - 1];
  // Each entry is now its bucket's end, and filling from the back brings it to the start.
  const bucketRules = new Uint32Array(bucketStarts[buckets.count]);
  for (let index = rules.length - 1; index >= 0; index--) {
    for (const bucket of bucketsOfRules[index]) bucketRules[--bucketStarts[bucket]] = offsets[index];
  }
  return { functions, code, bucketStarts, bucketRules };
}

function refuseMisplacedNodes(rules: readonly Rule[], scanner: Scanner): void {
  const seen = { input: new Set<Node>(), output: new Set<Node>() };
  for (const rule of rules) {
    for (const side of ['input', 'output'] as const) {
      const lists = [rule[side]];
      for (const items of lists) {
        scanner.run.budget.spend(items.length);
        for (const item of items) {
          if (typeof item === 'number' || seen[side].has(item)) continue;
          seen[side].add(item);
          const cause = misuseOf(item, side);
          if (cause) throw scanner.fault(cause, rule.position);
          if (item.kind !== 'set' && (side === 'input' || item.kind === 'call')) lists.push(item.items ?? []);
        }
      }
    }
  }
}

function misuseOf(node: Node, side: 'input' | 'output'): string | undefined {
  if (node.kind === 'segment') return node.items ? undefined : 'a variable refers to a segment that it does not hold';
  if (node.kind === 'call') return side === 'input' ? 'a function may stand only in the output' : undefined;
  return side === 'output' ? 'the output cannot have a set or a quantifier' : undefined;
}

function writeCode(rules: readonly Rule[], { run }: Scanner) {
  const code: number[] = [];
  const functions = new Map<string, number>();
  /** The places in the code that wait for each node's offset. */
  const references = new Map<Node, number[]>();
  const write = (items: readonly Item[]): void => {
    run.budget.makeText(items.length * WORD_SIZE);
    for (const item of items) {
      if (typeof item !== 'number') {
        if (!references.has(item)) references.set(item, []);
        references.get(item)?.push(code.length);
      }
      code.push(typeof item === 'number' ? item : 0);
    }
  };

  const offsets = rules.map(({ input, keyStart, keyEnd, anchors, output, cursor }) => {
    const offset = code.length;
    const flags = anchors | (output.some((item) => typeof item !== 'number') ? COMPUTED_OUTPUT : 0);
    write([flags, cursor, keyStart, keyEnd - keyStart, input.length - keyEnd, output.length]);
    write(input);
    write(output);
    return offset;
  });

  const nodeOffsets: number[] = [];
  // The loop also meets the nodes that it adds, so nesting takes no recursion.
  for (const node of references.keys()) {
    nodeOffsets.push(code.length);
    if (node.kind === 'set') {
      write([NodeKind.set, node.codePoints.length, node.strings.length]);
      write(node.codePoints);
      for (const text of node.strings) write([text.length, ...text.split('').map((unit) => unit.charCodeAt(0))]);
      continue;
    }
    if (node.kind === 'call' && !functions.has(node.id)) functions.set(node.id, functions.size);
    const items = node.items ?? [];
    const detail = node.kind === 'call' ? (functions.get(node.id) as number) : 0;
    write([NodeKind[node.kind === 'repeat' ? node.quantifier : node.kind], items.length, detail]);
    write(items);
  }
  for (const [index, places] of [...references.values()].entries()) {
    for (const place of places) code[place] = ~nodeOffsets[index];
  }
  return { code: Int32Array.from(code), functions: [...functions.keys()], offsets };
}
