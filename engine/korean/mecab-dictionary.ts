// A user's CSV in the format of mecab-ko-dic. After the surface, the ids and the cost, a row has: part of speech,
// semantic class, final consonant (T or F), reading, type, first and last part of speech, and morphemes.
import type { CompileContext } from '../component/context.ts';
import { type MecabRow, MIN_WORD_COST, readMecabFile, readMecabRow } from '../component/mecab-rows.ts';
import { badRule, type Rule } from '../component/rules.ts';
import { quote } from '../errors.ts';
import type { PackReference } from '../packs/format.ts';
import { CUSTOM_SHARDS, MODEL, MODEL_CHUNK, type Model, wordChunks } from '../text/lattice/dictionary.ts';
import type { LexiconEntry } from '../text/lattice/lexicon.ts';
import { upperCase } from '../text/strings.ts';
import { encodeDetails } from './details.ts';
import { type Features, type Morpheme, WORD_TYPES } from './morphology.ts';
import { PACK } from './pack.generated.ts';
import { findTag, notATag, type Tag } from './tags.ts';
import { type Contexts, contextsOf, endsInConsonant, type KindsMeta } from './word-kinds.ts';

/** Raise it whenever the same file would compile to something else. */
const VERSION = 1;

const MAX_ROW_LENGTH = 4096;

/** `form/tag/semantic class`, up to the next plus sign. The form may have either sign in it. */
const MORPHEME = /(.+?)\/([A-Za-z]+)(?:\/[^+]*)?(?:\+|$)/gsy;

/**
 * The system's nouns mostly cost 2,500 to 5,500, and its commonest words nothing or less. A longer word has more ways
 * to be split, so it costs less. One character cannot be split, and were it as cheap it would cut into other words.
 */
const ONE_CHARACTER_COST = 2000;
const COST_PER_FURTHER_CHARACTER = -1500;

function derivedCost({ length }: string): number {
  return length === 1 ? ONE_CHARACTER_COST : Math.max(MIN_WORD_COST, (length - 1) * COST_PER_FURTHER_CHARACTER);
}

function readTag(rule: Rule, name: string): Tag {
  const tag = findTag(name);
  if (!tag) throw badRule(rule, notATag(name));
  return tag;
}

function readMorphemes(rule: Rule, expression: string): Morpheme[] {
  const matches = [...expression.matchAll(MORPHEME)];
  if (matches.map(([written]) => written).join('') !== expression) {
    throw badRule(rule, `the morphemes ${quote(expression)} must be written as form/tag/*+form/tag/*`);
  }
  return matches.map(([, form, tag]) => ({ form, tag: readTag(rule, tag) }));
}

function readFeatures(rule: Rule, { surface, features }: MecabRow): Features {
  const [partOfSpeech, , , reading, typeName, firstTag, lastTag, expression] = features;
  if (!partOfSpeech) throw badRule(rule, 'the fifth column must be a part of speech, such as NNG or NNP');
  const tags = partOfSpeech.split('+').map((name) => readTag(rule, name));
  const type = WORD_TYPES.find((name) => name === upperCase(typeName ?? 'MORPHEME'));
  if (!type) throw badRule(rule, `the type must be *, Compound, Inflect or Preanalysis, not ${quote(typeName ?? '')}`);

  if (type === 'MORPHEME') {
    if (expression || tags.length > 1) {
      throw badRule(rule, 'a word of several morphemes needs the type Compound, Inflect or Preanalysis');
    }
    const [tag] = tags;
    return {
      type,
      leftTag: tag,
      rightTag: tag,
      reading: reading && reading !== surface ? reading : null,
      morphemes: [],
    };
  }

  if (!expression) throw badRule(rule, `the type ${typeName} needs the word's morphemes in the twelfth column`);
  const morphemes = readMorphemes(rule, expression);
  if (type !== 'INFLECT' && morphemes.map(({ form }) => form).join('') !== surface) {
    throw badRule(rule, 'the morphemes do not spell the word; mend them, or use the type Inflect');
  }
  if (type === 'COMPOUND') return { type, leftTag: tags[0], rightTag: tags[0], reading: null, morphemes };
  const leftTag = firstTag ? readTag(rule, firstTag) : tags[0];
  const rightTag = lastTag ? readTag(rule, lastTag) : tags[tags.length - 1];
  return { type, leftTag, rightTag, reading: null, morphemes };
}

function readEntry(rule: Rule, model: Model, kinds: ReadonlyMap<string, Contexts>): LexiconEntry {
  if (rule.text.length > MAX_ROW_LENGTH) throw badRule(rule, `a row may have at most ${MAX_ROW_LENGTH} characters`);
  const row = readMecabRow(rule, model);
  const features = readFeatures(rule, row);
  const { surface } = row;
  const [, semanticClass = null, flag, reading] = row.features;
  if (flag && flag !== 'T' && flag !== 'F') {
    throw badRule(rule, `the final consonant must be T, F or *, not ${quote(flag)}`);
  }
  const finalConsonant = flag ? flag === 'T' : endsInConsonant(reading ?? surface);
  const borrowed = (tag: Tag): Contexts => {
    const contexts = contextsOf(kinds, tag, semanticClass, finalConsonant);
    if (!contexts) throw badRule(rule, `the system dictionary has no ${tag} to take ids from; fill in both ids`);
    return contexts;
  };
  return {
    surface,
    leftId: row.leftId ?? borrowed(features.leftTag)[0],
    rightId: row.rightId ?? borrowed(features.rightTag)[1],
    cost: row.cost ?? derivedCost(surface),
    ...encodeDetails(features),
  };
}

/** The file's words as a pack, to be searched beside the system's. */
export function compileMecabDictionary(context: CompileContext, path: string): Promise<PackReference> {
  return context.derivePack(path, `nori-${VERSION}-${PACK.id}`, async () => {
    const { model, kinds } = await context.withPacks(({ packs }) => ({
      model: packs.chunk(PACK, MODEL_CHUNK, MODEL),
      kinds: new Map(packs.meta<KindsMeta>(PACK).kinds),
    }));
    const entries = (await readMecabFile(context, path)).map((rule) => readEntry(rule, model, kinds));
    const { shardStarts, chunks } = wordChunks(entries, CUSTOM_SHARDS);
    return { meta: { shardStarts }, chunks };
  });
}
