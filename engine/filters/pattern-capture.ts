import type { Budget } from '../budget.ts';
import { defineFilter } from '../component/define.ts';
import { boolean, type Option, required } from '../component/options.ts';
import { expandTokens } from '../pipeline/filter-shapes.ts';
import { copyToken } from '../pipeline/token.ts';
import { Allowance } from '../text/regex/allowance.ts';
import { compileRegex } from '../text/regex/compiler.ts';
import { Matcher } from '../text/regex/matcher.ts';
import { trimControls } from '../text/strings.ts';

/** Unlike other lists, one text is not split at its commas. */
const PATTERN_LIST: Option<readonly string[] | undefined> = {
  kind: 'list',
  read(settings, name) {
    const setting = settings.get(name);
    return typeof setting === 'string' ? [trimControls(setting)] : setting;
  },
};

/** Walks what one pattern captures in a term: match by match, and group by group. */
class Captures {
  readonly #matcher: Matcher;
  /** The length of a capture to pass over, besides the empty ones. */
  #unwantedLength = 0;
  #group = 0;
  /** Where the current capture starts, or infinity after the last. */
  start = 0;

  constructor(matcher: Matcher) {
    this.#matcher = matcher;
  }

  begin(term: string, skipsWholeTerm: boolean): void {
    this.#matcher.reset(term);
    this.#unwantedLength = skipsWholeTerm ? term.length : 0;
    this.#group = this.#matcher.groupCount;
    this.#advance();
  }

  take(): string {
    const capture = this.#matcher.group(this.#group);
    this.#advance();
    return capture;
  }

  #advance(): void {
    const matcher = this.#matcher;
    this.start = Number.POSITIVE_INFINITY;
    for (;;) {
      if (this.#group === matcher.groupCount) {
        if (matcher.groupCount === 0 || !matcher.find()) return;
        this.#group = 0;
      }
      this.#group++;
      const length = matcher.end(this.#group) - matcher.start(this.#group);
      if (length > 0 && length !== this.#unwantedLength) break;
    }
    this.start = matcher.start(this.#group);
  }
}

/** The capture that starts first among those next in line. The earlier pattern wins a tie. */
function takeEarliest(patterns: readonly Captures[], budget: Budget): string | undefined {
  budget.spend(patterns.length);
  let earliest: Captures | undefined;
  for (const captures of patterns) {
    if (captures.start < (earliest?.start ?? Number.POSITIVE_INFINITY)) earliest = captures;
  }
  return earliest?.take();
}

export const patternCapture = defineFilter({
  name: 'pattern_capture',
  summary: 'Gives a token for every group that some Java regular expressions capture in a term.',
  options: { patterns: required(PATTERN_LIST), preserve_original: boolean(true) },
  example: { patterns: ['(\\p{L}+)', '(\\d+)'] },
  compile({ patterns, preserve_original }) {
    const allowance = new Allowance();
    return { programs: patterns.map((pattern) => compileRegex(pattern, '', allowance)), preserve_original };
  },
  create:
    ({ programs, preserve_original }) =>
    (stream, run) => {
      const { budget } = run;
      const patterns = programs.map((program) => new Captures(new Matcher(program, budget)));
      return expandTokens((token, emit) => {
        for (const captures of patterns) captures.begin(token.term, preserve_original);
        if (!preserve_original) token.term = takeEarliest(patterns, budget) ?? token.term;
        emit(token);
        for (let term = takeEarliest(patterns, budget); term !== undefined; term = takeEarliest(patterns, budget)) {
          emit(copyToken(token, term, 0));
        }
      })(stream, run);
    },
});
