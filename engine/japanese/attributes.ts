// What `explain` shows of a Japanese token. A filter lists the ones it reads, which are null after another tokenizer.
import { lazy } from '../lazy.ts';
import type { Attribute } from '../pipeline/attributes.ts';
import { japaneseMorphology } from './morphology.ts';
import { hepburn } from './romaji.ts';
import { INFLECTION_FORMS, INFLECTION_TYPES, PARTS_OF_SPEECH } from './tables.generated.ts';

type Feature = 'partOfSpeech' | 'reading' | 'pronunciation' | 'inflectionType' | 'inflectionForm';
type Translate = (japanese: string) => string | undefined;

function glossary(encoded: string): Translate {
  const names = lazy(() => new Map(encoded.split('\n').map((row) => row.split('\t') as [string, string])));
  return (japanese) => names().get(japanese);
}

/** Shows each feature, and its English form beside it. */
function bilingual(...features: (readonly [Feature, Translate])[]): Attribute {
  return (token) =>
    Object.fromEntries(
      features.flatMap(([feature, translate]) => {
        const value = japaneseMorphology(token)?.[feature] ?? null;
        return [
          [feature, value],
          [`${feature} (en)`, value === null ? null : (translate(value) ?? null)],
        ];
      }),
    );
}

export const BASE_FORM: Attribute = (token) => ({ baseForm: japaneseMorphology(token)?.baseForm ?? null });
export const PART_OF_SPEECH = bilingual(['partOfSpeech', glossary(PARTS_OF_SPEECH)]);
export const READING = bilingual(['reading', hepburn], ['pronunciation', hepburn]);
const INFLECTION = bilingual(
  ['inflectionType', glossary(INFLECTION_TYPES)],
  ['inflectionForm', glossary(INFLECTION_FORMS)],
);

export const JAPANESE_ATTRIBUTES: readonly Attribute[] = [BASE_FORM, PART_OF_SPEECH, READING, INFLECTION];
