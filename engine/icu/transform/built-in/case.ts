// Lower, Upper, Title and CaseFold: Unicode's full mappings, with no language's own rules.
import { decodeUtf8 } from '../../../encoding.ts';
import type { ChunkDecoder } from '../../../packs/cache.ts';
import type { Run } from '../../../pipeline/stage.ts';
import { CodePointLookup } from '../../../text/code-point-set.ts';
import { unitCount } from '../../../text/strings.ts';
import { PACK } from '../pack.generated.ts';
import { perRequest } from '../per-request.ts';
import type { Transform, TransformText, Window } from '../text.ts';
import { CASE_CHUNK, type CaseMapping, SIMPLE_CASE, type StoredCases } from './case-tables.ts';
import { type BuiltIn, type CodePointRule, rewriteCodePoints } from './rewrite.ts';

interface Cases {
  readonly cased: CodePointLookup;
  readonly ignorable: CodePointLookup;
  readonly differences: Readonly<Record<CaseMapping, ReadonlyMap<number, string>>>;
}

const CASES: ChunkDecoder<Cases> = {
  decode(bytes) {
    const { cased, ignorable, differences }: StoredCases = JSON.parse(decodeUtf8(bytes));
    const { lower, upper, title, fold } = differences;
    return {
      cased: new CodePointLookup(cased),
      ignorable: new CodePointLookup(ignorable),
      differences: { lower: new Map(lower), upper: new Map(upper), title: new Map(title), fold: new Map(fold) },
    };
  },
  growth: 6,
};

const casesFor = perRequest(({ packs }) => packs.chunk(PACK, CASE_CHUNK, CASES));

const CAPITAL_SIGMA = 0x3a3;

function mapping(name: CaseMapping): CodePointRule {
  const simple = SIMPLE_CASE[name];
  return (codePoint, _text, _window, run) => {
    const full = codePoint < 0x80 ? undefined : casesFor(run).differences[name].get(codePoint);
    if (full !== undefined) return full;
    const mapped = simple(codePoint);
    return mapped === codePoint ? undefined : String.fromCodePoint(mapped);
  };
}

/** Whether the nearest character on one side of the window's first unit is cased, case-ignorable ones aside. */
function hasCasedNeighbour(text: TransformText, window: Window, side: 1 | -1, run: Run): boolean {
  const { cased, ignorable } = casesFor(run);
  for (let at = window.start + side; at >= window.contextStart && at < window.contextLimit; ) {
    const codePoint = text.codePointAt(at);
    if (!ignorable.has(codePoint)) return cased.has(codePoint);
    at += side * unitCount(codePoint);
  }
  return false;
}

const lowerAlone = mapping('lower');
const titleAlone = mapping('title');

const lower: CodePointRule = (codePoint, text, window, run) => {
  const isFinalSigma =
    codePoint === CAPITAL_SIGMA && hasCasedNeighbour(text, window, -1, run) && !hasCasedNeighbour(text, window, 1, run);
  return isFinalSigma ? 'ς' : lowerAlone(codePoint, text, window, run);
};

/** A quirk: a case-ignorable character counts as cased, so the word in 'quotes' gets no capital. */
const title: Transform = (text, window, run) => {
  const { cased, ignorable } = casesFor(run);
  const continuesWord = (codePoint: number): boolean => cased.has(codePoint) || ignorable.has(codePoint);
  let inWord = window.start > window.contextStart && continuesWord(text.codePointAt(window.start - 1));
  rewriteCodePoints((codePoint) => {
    const rule = inWord ? lower : titleAlone;
    inWord = continuesWord(codePoint);
    return rule(codePoint, text, window, run);
  })(text, window, run);
};

export const caseTransforms = (): Record<string, BuiltIn> => ({
  'Any-Lower': { transform: rewriteCodePoints(lower), load: casesFor },
  'Any-Upper': { transform: rewriteCodePoints(mapping('upper')), load: casesFor },
  'Any-Title': { transform: title, load: casesFor },
  'Any-CaseFold': { transform: rewriteCodePoints(mapping('fold')), load: casesFor },
});
