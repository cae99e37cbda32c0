import { defineFilter } from '../../component/define.ts';
import { mapTerms } from '../../pipeline/filter-shapes.ts';
import { unitAt } from '../../text/code-units.ts';
import { TextBuilder } from '../../text/text-builder.ts';
import { letters } from '../stemming/letters.ts';

const [A, E, O, U, SHARP_S, A_UMLAUT, O_UMLAUT, U_UMLAUT] = Array.from('aeoußäöü', (letter) => letter.charCodeAt(0));

/** After these, "ue" is no umlaut: "Feuer", "Quelle". */
const BEFORE_PLAIN_U = letters('aeiouyäöüq');

function endsUmlaut(term: string, index: number): boolean {
  if (index === 0) return false;
  const vowel = unitAt(term, index - 1);
  if (vowel === U) return index === 1 || !BEFORE_PLAIN_U.has(unitAt(term, index - 2));
  return vowel === A || vowel === O;
}

function plainSpelling(letter: number): string | undefined {
  if (letter === A_UMLAUT) return 'a';
  if (letter === O_UMLAUT) return 'o';
  if (letter === U_UMLAUT) return 'u';
  return letter === SHARP_S ? 'ss' : undefined;
}

function normalizeGerman(term: string): string {
  let output: TextBuilder | undefined;
  let copied = 0;
  for (let i = 0, { length } = term; i < length; i++) {
    const letter = unitAt(term, i);
    if (letter < SHARP_S && (letter !== E || !endsUmlaut(term, i))) continue;
    const spelling = letter === E ? '' : plainSpelling(letter);
    if (spelling === undefined) continue;
    output ??= new TextBuilder();
    output.append(term.slice(copied, i) + spelling);
    copied = i + 1;
  }
  return output ? output.toString() + term.slice(copied) : term;
}

export const germanNormalization = defineFilter({
  name: 'german_normalization',
  summary: 'Writes ß as ss, and the umlauts, also when spelled ae, oe and ue, as a, o and u.',
  options: {},
  normalizer: true,
  create: () => mapTerms(normalizeGerman),
});
