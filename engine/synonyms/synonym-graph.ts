import { defineFilter } from '../component/define.ts';
import type { Filter } from '../pipeline/stage.ts';
import type { Token } from '../pipeline/token.ts';
import { Matcher } from './matcher.ts';
import { SYNONYM_FILTER } from './options.ts';
import type { SynonymTable } from './table.ts';

// A quirk: unlike `synonym`, it applies to the rules of a later synonym filter.
export const synonymGraph = defineFilter({
  name: 'synonym_graph',
  summary: 'Adds or substitutes synonyms, each as a path of its own through a token graph.',
  ...SYNONYM_FILTER,
  create: ({ table }) => branchSynonyms(table),
});

function branchSynonyms(table: SynonymTable): Filter {
  return (stream, { budget }) => {
    const { tokens } = stream;
    const matcher = new Matcher(table, stream, budget);
    for (let index = 0; index < tokens.length; ) {
      const match = matcher.matchAt(index);
      if (!match) {
        matcher.emit(tokens[index++]);
        continue;
      }
      const first = tokens[index];
      const last = tokens[index + match.length - 1];
      const paths = match.phrases.map((words) => words.map((word) => matcher.createSynonym(word, first, last)));
      if (match.keepsOriginal) paths.push(tokens.slice(index, index + match.length));
      emitPaths(paths, matcher);
      index += match.length;
    }
    stream.tokens = matcher.output;
    return stream;
  };
}

/**
 * Emits paths that part at one position and meet at another. The positions in between go to one path after another, so
 * all the first tokens come first, and then the rest of each path.
 */
function emitPaths(paths: readonly Token[][], matcher: Matcher): void {
  const meeting = paths.reduce((positions, path) => positions + path.length - 1, 1);
  // A quirk: the paths part where the previous token ends, so a gap before the match is lost.
  let increment = matcher.output.at(-1)?.positionLength ?? 1;
  let free = 1;
  for (const path of paths) {
    path[0].positionIncrement = increment;
    path[0].positionLength = path.length === 1 ? meeting : free;
    matcher.emit(path[0]);
    increment = 0;
    free += path.length - 1;
  }

  let position = 1;
  for (const path of paths) {
    for (let i = 1; i < path.length; i++, position++) {
      path[i].positionIncrement = 1;
      path[i].positionLength = i === path.length - 1 ? meeting - position : 1;
      matcher.emit(path[i]);
    }
  }
}
