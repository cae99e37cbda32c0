// What the normalizing components share: their options, as plain data and then as a normalizer.
import type { CompileContext } from '../../component/context.ts';
import { choice, type Option } from '../../component/options.ts';
import { within } from '../../errors.ts';
import type { Run } from '../../pipeline/stage.ts';
import { CodePointLookup, type CodePointSet, setOf, union } from '../../text/code-point-set.ts';
import { codePointAt } from '../../text/strings.ts';
import { buildTrie, type Trie } from '../../text/trie.ts';
import { parseUnicodeSet } from '../unicode-set/index.ts';
import { normalizerFor, tablesFor } from './index.ts';
import { Normalizer } from './normalizer.ts';
import { StringSetNormalizer } from './string-set.ts';
import type { Form, Mode } from './tables.ts';

/** The forms that ICU itself knows by name. */
export function formOption(): Option<Form> {
  return choice(['nfc', 'nfkc', 'nfkc_cf', 'nfkc_scf', 'uts46'], 'nfkc_cf');
}

export interface NormalizationPlan {
  readonly form: Form;
  readonly mode: Mode;
  /** The code points of `unicode_set_filter`. */
  readonly members?: CodePointSet;
  /** Its strings, if it has any, and the members together with their code points. */
  readonly strings?: { readonly trie: Trie; readonly candidates: CodePointSet };
}

export async function planNormalization(
  form: Form,
  mode: Mode,
  setPattern: string | undefined,
  context: CompileContext,
): Promise<NormalizationPlan> {
  if (setPattern === undefined) return { form, mode };
  const { codePoints: members, strings } = await context
    .withPacks((run) => parseUnicodeSet(setPattern, run))
    .catch((error: unknown) => Promise.reject(within('[unicode_set_filter]', error)));
  const keys = strings.filter((string) => string !== '');
  if (keys.length === 0) return { form, mode, members };

  const characters = new Set(keys.flatMap((key) => [...key]));
  const candidates = union(members, setOf(Array.from(characters, (character) => codePointAt(character, 0))));
  return { form, mode, members, strings: { trie: buildTrie(new Map(keys.map((key) => [key, 0]))), candidates } };
}

export function linkNormalizer({ form, mode, members, strings }: NormalizationPlan): (run: Run) => Normalizer {
  if (!members) return (run) => normalizerFor(run, form, mode);
  const lookup = new CodePointLookup(members);
  if (!strings) return (run) => new Normalizer(tablesFor(run, form), mode, run.budget, lookup);
  const set = { members: lookup, strings: strings.trie, candidates: new CodePointLookup(strings.candidates) };
  return (run) => new StringSetNormalizer(tablesFor(run, form), mode, run.budget, set);
}
