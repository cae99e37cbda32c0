import { together } from '../../packs/reader.ts';
import { type ShardMeta, shardName, shardsFor } from '../../packs/shards.ts';
import type { Run } from '../../pipeline/stage.ts';
import { codePointAt, unitCount } from '../../text/strings.ts';
import { normalizerFor } from '../normalization/index.ts';
import { ATTACHES } from './characters.ts';
import { divideByCost } from './cheapest-path.ts';
import { PACK } from './pack.generated.ts';
import { characterTraits } from './traits.ts';
import { WORD_COSTS } from './word-costs.ts';

/** Loads the words of a text's Han and kana. `isUnstable` says that NFKC may change some of them. */
export function wantIdeographs(text: string, isUnstable: boolean, run: Run): void {
  if (!isUnstable) {
    shardsFor(run.packs, PACK, text, WORD_COSTS);
    return;
  }
  // Only the normalizer can tell which shards are needed, and waiting for it would take another round of reads.
  const everyShard = () =>
    run.packs.chunks(
      PACK,
      run.packs.meta<ShardMeta>(PACK).shardStarts.map((_, shard) => shardName(shard)),
      WORD_COSTS,
    );
  together<() => unknown, unknown>([everyShard, () => normalizerFor(run, 'nfkc', 'compose')], (load) => load());
}

/** Adds the boundaries inside a run of Han and kana that stands at `offset`. Words are sought in its NFKC form. */
export function divideIdeographs(
  text: string,
  offset: number,
  isUnstable: boolean,
  run: Run,
  boundaries: number[],
): void {
  const form = isUnstable ? normalForm(text, run) : undefined;
  if (!form || form.text === text) {
    divideByCost(text, offset, shardsFor(run.packs, PACK, text, WORD_COSTS), boundaries);
    return;
  }

  const places: number[] = [];
  divideByCost(form.text, 0, shardsFor(run.packs, PACK, form.text, WORD_COSTS), places);
  let last = 0;
  for (const place of places) {
    if (form.origins[place] === last) continue;
    last = form.origins[place];
    boundaries.push(offset + last);
  }
}

interface NormalForm {
  readonly text: string;
  /** For each unit, where the characters that gave it start. A boundary inside an expansion so moves to its start. */
  readonly origins: readonly number[];
}

function normalForm(source: string, run: Run): NormalForm {
  const normalizer = normalizerFor(run, 'nfkc', 'compose');
  const traits = characterTraits();
  const origins: number[] = [];
  let text = '';
  for (let start = 0, end = 0; start < source.length; start = end) {
    do end += unitCount(codePointAt(source, end));
    while (end < source.length && (traits.get(codePointAt(source, end)) & ATTACHES) !== 0);
    text += normalizer.normalize(source.slice(start, end));
    while (origins.length < text.length) origins.push(start);
  }
  return { text, origins };
}
