import { readdirSync, readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { expect, test } from 'vitest';

const ROOT = join(import.meta.dirname, '..', '..');
const FOLDERS = ['engine', 'worker', 'cli', 'dicts', 'playground', 'bench'];
const RELATIVE_IMPORT = /(?:^(?:import|export) [^;'=]*?from |^import |\bimport\()'(\.[^']+)'/gm;

/** Pairs of a source file and a file that it imports. Types and dynamic imports count too. */
const imports = FOLDERS.flatMap((folder) =>
  readdirSync(join(ROOT, folder), { recursive: true, encoding: 'utf8' })
    .filter((name) => /\.(tsx?|mjs)$/.test(name))
    .map((name) => posix.join(folder, name.replaceAll('\\', '/')))
    .flatMap((file) =>
      [...readFileSync(join(ROOT, file), 'utf8').matchAll(RELATIVE_IMPORT)].map(([, path]) => [
        file,
        posix.join(posix.dirname(file), path),
      ]),
    ),
);

/** Some cycle among the edges, with its first node at both ends. */
function findCycle(edges) {
  const targets = new Map();
  for (const [from, to] of edges) targets.set(from, (targets.get(from) ?? new Set()).add(to));
  const cleared = new Set();
  function visit(node, trail) {
    if (trail.includes(node)) return [...trail.slice(trail.indexOf(node)), node];
    if (cleared.has(node)) return undefined;
    for (const next of targets.get(node) ?? []) {
      const cycle = visit(next, [...trail, node]);
      if (cycle) return cycle;
    }
    cleared.add(node);
    return undefined;
  }
  return [...targets.keys()].map((node) => visit(node, [])).find(Boolean);
}

/** The two folders, side by side in one parent, that an import leads from and to. */
function siblingFolders(edge) {
  const [from, to] = edge.map((file) => file.split('/').slice(0, -1));
  const depth = from.findIndex((name, index) => name !== to[index]);
  return depth < 0 || depth === to.length ? [] : [[from, to].map((names) => names.slice(0, depth + 1).join('/'))];
}

test('the scan sees static and dynamic imports, and would find a cycle', () => {
  expect(imports).toContainEqual(['engine/filters/length.ts', 'engine/component/define.ts']);
  expect(imports).toContainEqual(['engine/catalog.ts', 'engine/filters/length.ts']);
  const backwards = [...imports, ['engine/component/define.ts', 'engine/filters/length.ts']];
  expect(findCycle(backwards)).toContain('engine/filters/length.ts');
  expect(findCycle(backwards.flatMap(siblingFolders))).toContain('engine/filters');
});

test('no files import each other in a circle', () => {
  expect(findCycle(imports)).toBeUndefined();
});

test('no folders import each other in a circle', () => {
  expect(findCycle(imports.flatMap(siblingFolders))).toBeUndefined();
});

test('the engine imports nothing of the rest of the project', () => {
  expect(imports.filter(([from, to]) => from.startsWith('engine/') && !to.startsWith('engine/'))).toEqual([]);
});
