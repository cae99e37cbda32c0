import type { ChainPlace } from '../../component/context.ts';
import { readOptions } from '../../component/options.ts';
import type { Settings } from '../../component/settings.ts';
import { quote } from '../../errors.ts';
import { compileSynonyms, isLenient, SYNONYM_FILTER, type SynonymPlan } from '../../synonyms/options.ts';
import { badTerm } from '../../synonyms/rule-compiler.ts';
import { badLine } from '../../synonyms/rule-source.ts';
import type { Subject } from './subject.ts';

/** How to keep a tokenizer from giving a compound beside its parts. */
const UNSTACKING = new Map([
  ['nori_tokenizer', "; setting the tokenizer's [decompound_mode] to discard or none mends all such rules"],
  ['kuromoji_tokenizer', "; setting the tokenizer's [discard_compound_token] to true mends all such rules"],
]);

/** Compiles a synonym filter's sound rules in its place in the analyzer `owner`, and reports all others. */
export async function checkSynonyms(
  label: string,
  owner: string,
  definition: Settings,
  place: ChainPlace,
  { context, problems }: Subject,
): Promise<SynonymPlan> {
  const values = readOptions(SYNONYM_FILTER.options, definition);
  const lenient = isLenient(values);
  const forgiving: ChainPlace = {
    ...place,
    synonymRules(stage) {
      const forRules = place.synonymRules(stage);
      if (forRules !== 'refuse') return forRules;
      const message =
        `in ${owner}, filter ${quote(stage.name)} comes before it but cannot analyze synonym rules; ` +
        'move that filter after the synonyms, or name a [synonym_analyzer] for the rules';
      problems.add('filter_before_synonyms', label, message);
      return 'skip';
    },
  };
  const table = await compileSynonyms(values, context, forgiving, (failure) => {
    if (failure.malformed) return problems.add('malformed_rule', label, failure.error.message, failure.error.location);
    for (const term of failure.terms) {
      const unstack = (term.tokenizerStacks && UNSTACKING.get(place.before.tokenizer.type)) || '';
      if (lenient) {
        const { message, location } = badLine(term.line, `${term.cause}; ${term.mends.join(', or ')}`);
        problems.add('dropped_synonym', label, `in ${owner}, [lenient] drops a term of ${message}${unstack}`, location);
      } else {
        const { message, location } = badTerm(term);
        problems.add('invalid_synonym', label, `in ${owner}, ${message}${unstack}`, location);
      }
    }
  });
  return { table, updateable: values.updateable };
}
