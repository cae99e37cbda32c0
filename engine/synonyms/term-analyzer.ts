import type { ChainPlace } from '../component/context.ts';
import type { ChainPlan, StagePlan } from '../component/plan.ts';
import { AnalysisError, invalid, isBadInput, quote } from '../errors.ts';
import { type Observer, runAnalyzer } from '../pipeline/run.ts';
import type { LinkedChain, Run } from '../pipeline/stage.ts';
import type { Token } from '../pipeline/token.ts';
import { isBlank } from '../text/strings.ts';
import { WORD_SEPARATOR } from './phrase-tree.ts';

/** Why a term gives no words. */
export interface Diagnosis {
  /** The stage that broke it for good, and what it did. */
  readonly cause: string;
  /** Any one of them will do. */
  readonly mends: readonly string[];
  /** Whether the tokenizer of the filter's own analyzer is at fault, by putting several tokens at one position. */
  readonly tokenizerStacks: boolean;
}

const STACKS = 'puts several tokens at one position in';

/** Turns the terms of rules into words, and says why when it cannot. */
export class TermAnalyzer {
  readonly #plan: ChainPlan;
  readonly #chain: LinkedChain;
  readonly #isOwnChain: boolean;

  /** It uses the `named` analyzer, or else the stages before the filter. */
  constructor(place: ChainPlace, named?: ChainPlan) {
    this.#plan = named ?? chainForRules(place);
    this.#chain = place.link(this.#plan);
    this.#isOwnChain = named === undefined;
  }

  /** Undefined unless the term gives a plain row of words. */
  words(term: string, run: Run): string[] | undefined {
    const tokens = this.#analyze(term, run);
    if (tokens instanceof AnalysisError || flawOf(tokens) !== undefined) return undefined;
    const words = tokens.map((token) => token.term);
    const hasSeparator = words.some((word) => word.includes(WORD_SEPARATOR));
    return hasSeparator ? words.join(WORD_SEPARATOR).split(WORD_SEPARATOR) : words;
  }

  /** For a term that gives no words. */
  diagnose(term: string, run: Run): Diagnosis {
    if (term === '') {
      return { cause: 'it has an empty term', mends: ['remove the spare comma or spaces'], tokenizerStacks: false };
    }
    const { charFilters, tokenizer, filters } = this.#plan;
    const flaws: (string | undefined)[] = [];
    const outcome = this.#analyze(term, run, {
      text: (_, { text }) => flaws.push(isBlank(text) ? flawOf([]) : undefined),
      tokens: (_, stream) => flaws.push(flawOf(stream.tokens)),
    });
    const failed = outcome instanceof AnalysisError;
    const index = failed ? flaws.length : flaws.lastIndexOf(undefined) + 1;
    const kind = index < charFilters.length ? 'char_filter' : index === charFilters.length ? 'tokenizer' : 'filter';
    const stage = `${kind} ${nameOf([...charFilters, tokenizer, ...filters][index])}`;
    const deed = failed ? `fails on ${quote(term)} (${outcome.message})` : `${flaws[index]} ${quote(term)}`;
    const mends = ['reword the term'];
    if (!this.#isOwnChain)
      return { cause: `${stage} of the [synonym_analyzer] ${deed}`, mends, tokenizerStacks: false };
    if (kind === 'filter') mends.unshift('move that filter after the synonyms');
    return { cause: `${stage} ${deed}`, mends, tokenizerStacks: kind === 'tokenizer' && flaws[index] === STACKS };
  }

  /** A stage's refusal of the term is a result. Limits and missing chunks are not. */
  #analyze(term: string, run: Run, observer?: Observer): Token[] | AnalysisError {
    try {
      return runAnalyzer(this.#chain, term, run, observer).tokens;
    } catch (error) {
      if (isBadInput(error)) return error;
      throw error;
    }
  }
}

/** What keeps tokens from being a plain row of words, worded to stand between a stage and a term. */
function flawOf(tokens: readonly Token[]): string | undefined {
  if (tokens.length === 0) return 'leaves nothing of';
  for (const { term, positionIncrement } of tokens) {
    if (term === '') return 'makes an empty token of';
    if (positionIncrement < 1) return STACKS;
    if (positionIncrement > 1) return 'leaves a gap in';
  }
  return undefined;
}

function chainForRules({ before, synonymRules }: ChainPlace): ChainPlan {
  const filters = before.filters.flatMap((stage) => {
    const forRules = synonymRules(stage);
    if (forRules !== 'refuse') return forRules === 'skip' ? [] : forRules;
    throw invalid(
      `filter ${nameOf(stage)} cannot analyze synonym rules; ` +
        'move it after the synonyms, or name a [synonym_analyzer] for the rules',
    );
  });
  return { ...before, filters };
}

function nameOf({ name, type }: StagePlan): string {
  return quote(name === `__anonymous__${type}` ? type : name);
}
