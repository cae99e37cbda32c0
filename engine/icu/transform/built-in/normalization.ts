// The normalization forms, with the two of Unicode Technical Note #5.
import type { Run } from '../../../pipeline/stage.ts';
import { codePointAt, unitCount } from '../../../text/strings.ts';
import { TextBuilder } from '../../../text/text-builder.ts';
import { type Form, type Mode, normalizerFor } from '../../normalization/index.ts';
import { codePointBefore } from '../../normalization/normalizer.ts';
import { perRequest } from '../per-request.ts';
import { type BuiltIn, rewriteWhole } from './rewrite.ts';

const STEPS_PER_UNIT = 20;

/** "Fast C or D": decomposes only the stretches whose marks would then be out of order. */
function toFcd(text: string, run: Run): string {
  run.budget.spend(text.length * STEPS_PER_UNIT);
  const nfd = normalizerFor(run, 'nfc', 'decompose');
  const output = new TextBuilder();
  let copied = 0;
  let stretchStart = 0;
  let lastClass = 0;
  for (let at = 0; at < text.length; ) {
    const codePoint = codePointAt(text, at);
    const parts = nfd.normalize(String.fromCodePoint(codePoint));
    const firstClass = nfd.combiningClass(codePointAt(parts, 0));
    if (firstClass === 0) stretchStart = at;
    at += unitCount(codePoint);
    if (firstClass !== 0 && firstClass < lastClass) {
      at = nfd.findBoundary(text, at, text.length);
      output.append(text.slice(copied, stretchStart) + nfd.normalize(text.slice(stretchStart, at)));
      copied = at;
    }
    lastClass = nfd.combiningClass(codePointBefore(parts, parts.length));
    // No mark moves before one of class 1.
    if (lastClass <= 1) stretchStart = at;
  }
  return output.toString() + text.slice(copied);
}

/** "Fast C Contiguous": composes only characters that stand side by side. */
function toFcc(text: string, run: Run): string {
  run.budget.spend(text.length * STEPS_PER_UNIT);
  const nfc = normalizerFor(run, 'nfc', 'compose');
  const output = new TextBuilder();
  let last = '';
  for (const next of normalizerFor(run, 'nfc', 'decompose').normalize(text)) {
    const joined = nfc.normalize(last + next);
    const isOneCharacter = joined.length === unitCount(codePointAt(joined, 0));
    if (!isOneCharacter) output.append(last);
    last = isOneCharacter ? joined : next;
  }
  return output.toString() + last;
}

function standardForm(form: Form, mode: Mode): BuiltIn {
  const load = perRequest((run) => normalizerFor(run, form, mode));
  return { transform: rewriteWhole((text, run) => load(run).normalize(text)), load };
}

export function normalizationTransforms(): Record<string, BuiltIn> {
  const nfc = standardForm('nfc', 'compose');
  return {
    'Any-NFC': nfc,
    'Any-NFD': standardForm('nfc', 'decompose'),
    'Any-NFKC': standardForm('nfkc', 'compose'),
    'Any-NFKD': standardForm('nfkc', 'decompose'),
    'Any-FCD': { ...nfc, transform: rewriteWhole(toFcd) },
    'Any-FCC': { ...nfc, transform: rewriteWhole(toFcc) },
  };
}
