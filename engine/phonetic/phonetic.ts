import { defineFilter } from '../component/define.ts';
import { boolean, choice, integer, list, type Option } from '../component/options.ts';
import type { Settings } from '../component/settings.ts';
import { expandTokens } from '../pipeline/filter-shapes.ts';
import type { Filter, Run } from '../pipeline/stage.ts';
import { copyToken } from '../pipeline/token.ts';
import { beiderMorse, NAME_TYPES, RULE_TYPES } from './beider-morse/encoder.ts';
import { caverphone1 } from './caverphone1.ts';
import { caverphone2 } from './caverphone2.ts';
import { cologne } from './cologne.ts';
import { daitchMokotoff } from './daitch-mokotoff.ts';
import { doubleMetaphone } from './double-metaphone.ts';
import { haasePhonetik } from './haasephonetik.ts';
import { koelnerPhonetik } from './koelnerphonetik.ts';
import { metaphone } from './metaphone.ts';
import { nysiis } from './nysiis.ts';
import { refinedSoundex } from './refined-soundex.ts';
import { soundex } from './soundex.ts';

/** The encoders that give one code, which is empty for a term that they cannot encode. */
const SINGLE_CODE = {
  metaphone,
  soundex,
  refined_soundex: refinedSoundex,
  caverphone1,
  caverphone2,
  cologne,
  nysiis,
  koelnerphonetik: koelnerPhonetik,
  haasephonetik: haasePhonetik,
};
type EncoderName = keyof typeof SINGLE_CODE | 'double_metaphone' | 'beider_morse' | 'daitch_mokotoff';

const OTHER_SPELLINGS: Readonly<Record<string, EncoderName>> = {
  refinedSoundex: 'refined_soundex',
  caverphone: 'caverphone2',
  doubleMetaphone: 'double_metaphone',
  beidermorse: 'beider_morse',
  bm: 'beider_morse',
};

const spelling = choice(
  [...Object.keys(SINGLE_CODE), 'double_metaphone', 'beider_morse', 'daitch_mokotoff', ...Object.keys(OTHER_SPELLINGS)],
  'metaphone',
);

function readEncoder(settings: Settings): EncoderName {
  const name = spelling.read(settings, 'encoder');
  return OTHER_SPELLINGS[name] ?? (name as EncoderName);
}

/** The reference does not look at the options of other encoders, so a fault in them is no fault. */
function onlyFor<Value>(encoder: EncoderName, option: Option<Value>): Option<Value> {
  return {
    ...option,
    read: (settings, name) => option.read(readEncoder(settings) === encoder ? settings : new Map(), name),
  };
}

const STEPS_PER_TERM = 80;
const STEPS_PER_UNIT = 8;

/** Stacks the terms in their token's place. A token for which there are none stays as it is. */
function stackTerms(termsFor: (term: string, run: Run) => readonly string[]): Filter {
  return expandTokens((token, emit, run) => {
    run.budget.spend(STEPS_PER_TERM + token.term.length * STEPS_PER_UNIT);
    const terms = token.term === '' ? [] : termsFor(token.term, run);
    if (terms.length > 0) {
      run.budget.makeText(Math.max(0, terms[0].length - token.term.length));
      token.term = terms[0];
    }
    emit(token);
    for (let i = 1; i < terms.length; i++) emit(copyToken(token, terms[i], 0));
  });
}

export const phonetic = defineFilter({
  name: 'phonetic',
  summary: 'Turns terms into codes for how they sound.',
  options: {
    encoder: { ...spelling, read: readEncoder },
    replace: boolean(true),
    max_code_len: onlyFor('double_metaphone', integer(4, { min: 1 })),
    rule_type: onlyFor('beider_morse', choice(RULE_TYPES, 'approx')),
    name_type: onlyFor('beider_morse', choice(NAME_TYPES, 'generic')),
    languageset: onlyFor('beider_morse', list([])),
  },
  synonymRules: 'refuse',
  create({ encoder, replace, max_code_len, rule_type, name_type, languageset }) {
    const afterTerm = (term: string, codes: string[]): string[] => (replace ? codes : [term, ...codes]);
    switch (encoder) {
      case 'beider_morse': {
        // A quirk: it always replaces.
        const options = { nameType: name_type, ruleType: rule_type, languages: [...new Set(languageset)] };
        return stackTerms((term, run) => beiderMorse(term, options, run));
      }
      case 'double_metaphone':
        return stackTerms((term) => afterTerm(term, doubleMetaphone(term, max_code_len)));
      case 'daitch_mokotoff':
        return stackTerms((term, run) => afterTerm(term, daitchMokotoff(term, run)));
      default: {
        const encode = SINGLE_CODE[encoder];
        return stackTerms((term, run) => {
          const code = encode(term, run);
          if (code === '' || code === term) return [];
          return replace ? [code] : [code, term];
        });
      }
    }
  },
});
