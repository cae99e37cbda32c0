// A user's CSV in IPADIC's columns: surface, left id, right id, cost, four levels of the part of speech, inflection
// type, inflection form, base form, reading and pronunciation.
import { Budget, RUN_LIMITS } from '../budget.ts';
import type { CompileContext } from '../component/context.ts';
import { MAX_WORD_COST, readMecabFile, readMecabRow } from '../component/mecab-rows.ts';
import { badRule, type Rule } from '../component/rules.ts';
import { didYouMean, quote } from '../errors.ts';
import type { PackReference } from '../packs/format.ts';
import type { PackContent } from '../packs/writer.ts';
import {
  CUSTOM_SHARDS,
  MODEL,
  MODEL_CHUNK,
  type Model,
  openDictionary,
  wordChunks,
} from '../text/lattice/dictionary.ts';
import { inLexiconOrder } from '../text/lattice/lexicon.ts';
import { PACK } from './pack.generated.ts';
import { type ListedWord, priceWords } from './word-costs.ts';
import { encodeDetails, type Grammar, type KuromojiMeta, kindOf } from './word-details.ts';

/** The number goes up whenever the same file would compile to something else. */
const RECIPE = `kuromoji-mecab-1-${PACK.id}`;

/** Pricing has a budget of its own, so that a request's outcome does not depend on whether the pack was stored. */
const PRICING_LIMITS = { ...RUN_LIMITS, steps: 5 * RUN_LIMITS.steps };

const keyOf = (grammar: Grammar): string => grammar.join('\n');

/** The context id for each grammar. A part of speech without its last levels stands for the commonest that has them. */
function idsByGrammar({ kinds }: KuromojiMeta): Map<string, number> {
  const ids = new Map(kinds.map(({ grammar, id }) => [keyOf(grammar), id]));
  for (const { grammar, id } of kinds) {
    const [partOfSpeech, ...inflection] = grammar;
    for (let cut = partOfSpeech.indexOf('-'); cut >= 0; cut = partOfSpeech.indexOf('-', cut + 1)) {
      const key = keyOf([partOfSpeech.slice(0, cut), ...inflection]);
      if (!ids.has(key)) ids.set(key, id);
    }
  }
  return ids;
}

function whyNoId([partOfSpeech, type, form]: Grammar, { kinds }: KuromojiMeta): string {
  const known = kinds.map(({ grammar }) => grammar);
  const alike = known.filter(([name]) => `${name}-`.startsWith(`${partOfSpeech}-`));
  const lead = `its ids cannot be derived, since no system word has the part of speech ${quote(partOfSpeech)}`;
  if (alike.length === 0) {
    const names = known.map(([name]) => name);
    return lead + (didYouMean(partOfSpeech, names) || '; use one of IPADIC, such as [名詞,一般], or fill in both ids');
  }
  const show = (...inflection: (string | null)[]): string => quote(inflection.map((part) => part ?? '*').join());
  const [, ...example] = alike.find((grammar) => grammar[1] === type) ?? alike[0];
  return `${lead} with the inflection ${show(type, form)}; use one such as ${show(...example)}, or fill in both ids`;
}

function wordReader(model: Model, meta: KuromojiMeta): (rule: Rule) => ListedWord {
  const ids = idsByGrammar(meta);
  return (rule) => {
    const { surface, features, cost, ...given } = readMecabRow(rule, model);
    const levels = features.slice(0, 4).filter((level) => level !== null);
    if (levels.length === 0)
      throw badRule(rule, 'it has no part of speech; give one after the cost, such as [名詞,一般]');
    const [type = null, form = null, baseForm = null, reading = null, pronunciation = null] = features.slice(4);
    const grammar: Grammar = [levels.join('-'), type, form];

    const key = keyOf(grammar);
    const { leftId = ids.get(key), rightId = ids.get(key) } = given;
    if (leftId === undefined || rightId === undefined) throw badRule(rule, whyNoId(grammar, meta));
    const ownGrammar = key === keyOf(kindOf(meta, leftId).grammar) ? undefined : grammar;
    const details = encodeDetails(surface, { grammar: ownGrammar, baseForm, reading, pronunciation });
    return { surface, leftId, rightId, cost: cost ?? MAX_WORD_COST, needsCost: cost === undefined, ...details };
  };
}

async function readWords(context: CompileContext, path: string): Promise<ListedWord[]> {
  const readWord = await context.withPacks(({ packs }) =>
    wordReader(packs.chunk(PACK, MODEL_CHUNK, MODEL), packs.meta(PACK)),
  );
  return inLexiconOrder((await readMecabFile(context, path)).map(readWord));
}

async function buildPack(context: CompileContext, path: string): Promise<PackContent> {
  const words = await readWords(context, path);
  const toPrice = words.map(({ surface, needsCost }) => (needsCost ? surface : '')).join('');
  if (toPrice !== '') {
    await context.withPacks(({ packs }) =>
      priceWords(words, openDictionary(packs, toPrice, PACK), packs.meta(PACK), new Budget(PRICING_LIMITS)),
    );
  }
  const { shardStarts, chunks } = wordChunks(words, CUSTOM_SHARDS);
  return { meta: { shardStarts }, chunks };
}

export function compileMecabDictionary(context: CompileContext, path: string): Promise<PackReference> {
  return context.derivePack(path, RECIPE, () => buildPack(context, path));
}
