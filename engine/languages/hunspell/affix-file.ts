// Reads the directives of an .aff file that bear on stems (see hunspell(5)). The others serve spell checking alone.
// So do KEEPCASE and FORBIDDENWORD in the reference, which stems such words like any other.
import type { Budget } from '../../budget.ts';
import type { Rule } from '../../component/rules.ts';
import { invalid, overLimit, quote } from '../../errors.ts';
import { trimControls } from '../../text/strings.ts';
import { ConditionTable, type Side } from './conditions.ts';
import { type FlagReader, flagReader, NO_FLAG } from './flags.ts';
import { atLine, type Charset, charsetNamed, linesOf, type SourceFile } from './source-file.ts';
import { buildConversions, type Conversions, innerSpelling, type Spelling } from './spelling.ts';

export interface AffixRule {
  readonly flag: number;
  /** It may stand with other affixes. */
  readonly combines: boolean;
  /** What the stem loses, and what it gains. */
  readonly strip: string;
  readonly affix: string;
  /** The flags of the affixed word. */
  readonly continuation: string;
  readonly condition: number;
}

const DEFAULT_CHARSET = 'ISO8859-1';
const SPACES = /[ \t\v\f]+/;
const STEPS_PER_LINE = 50;
/** For the sake of memory. It counts rules, aliases and conversions. */
const MAX_ITEMS = 300_000;

/** An .aff file, parsed. The constructor refuses a bad one, with the line at fault. */
export class AffixFile {
  readonly rules: Record<Side, AffixRule[]> = { prefix: [], suffix: [] };
  readonly conditions: ConditionTable;
  readonly special = { circumfix: NO_FLAG, needsAffix: NO_FLAG, onlyInCompound: NO_FLAG };
  charset: Charset = charsetNamed(DEFAULT_CHARSET);
  spelling: Spelling;
  complexPrefixes = false;
  fullStrip = false;

  readonly #budget: Budget;
  readonly #aliases: { AF?: string[]; AM?: string[] } = {};
  readonly #declared = new Map<string, string>();
  #readFlags: FlagReader = flagReader(undefined, this.charset);
  #lines: Iterator<Rule, void>;
  #line: Rule;
  #itemCount = 0;

  constructor(file: SourceFile, ignoreCase: boolean, budget: Budget) {
    this.#budget = budget;
    this.conditions = new ConditionTable(budget);
    this.spelling = { ignoreCase, turkic: false, sharpS: false };
    this.#line = { text: '', line: 0, path: file.path };
    try {
      // These two hold for the whole file, wherever they stand.
      this.charset = charsetNamed(this.#declaration(file, 'SET') ?? DEFAULT_CHARSET);
      this.#readFlags = flagReader(this.#declaration(file, 'FLAG'), this.charset);
      this.#lines = linesOf(file, this.charset);
      for (let fields = this.#nextLine(); fields; fields = this.#nextLine()) this.#readDirective(fields);
    } catch (error) {
      throw atLine(this.#line, error);
    }
  }

  /** The flags that follow a slash, in a rule or in a .dic file. */
  flagsOf(spelling: string): string {
    const aliases = this.#aliases.AF;
    return this.#readFlags(aliases?.length && spelling !== '' ? aliasOf(aliases, 'AF', spelling) : spelling);
  }

  /** The morphological fields that follow a word in a .dic file. */
  morphologyOf(text: string): string {
    const aliases = this.#aliases.AM;
    const number = trimControls(text);
    return aliases?.length && isWholeNumber(number) ? aliasOf(aliases, 'AM', number) : text;
  }

  #declaration(file: SourceFile, name: string): string | undefined {
    this.#lines = linesOf(file, this.charset);
    for (let fields = this.#nextLine(); fields; fields = this.#nextLine()) {
      if (fields[0] !== name) continue;
      this.#declared.set(name, onlyArgument(fields));
      break;
    }
    return this.#declared.get(name);
  }

  #nextLine(): string[] | undefined {
    const next = this.#lines.next();
    if (next.done) return undefined;
    this.#line = next.value;
    this.#budget.spend(STEPS_PER_LINE + next.value.text.length);
    return trimControls(next.value.text).split(SPACES);
  }

  #readDirective(fields: string[]): void {
    const [name] = fields;
    switch (name) {
      case 'PFX':
      case 'SFX':
        this.#readRules(name === 'PFX' ? 'prefix' : 'suffix', fields);
        break;
      case 'AF':
      case 'AM':
        this.#readAlias(name, fields);
        break;
      case 'CIRCUMFIX':
        this.special.circumfix = this.#oneFlag(onlyArgument(fields));
        break;
      case 'NEEDAFFIX':
      case 'PSEUDOROOT':
        this.special.needsAffix = this.#oneFlag(onlyArgument(fields));
        break;
      case 'ONLYINCOMPOUND':
        this.special.onlyInCompound = this.#oneFlag(onlyArgument(fields));
        break;
      case 'COMPLEXPREFIXES':
        // A quirk: anything else on its line, even a comment, voids it.
        this.complexPrefixes ||= fields.length === 1;
        break;
      case 'FULLSTRIP':
        this.fullStrip = true;
        break;
      case 'SET':
      case 'FLAG':
        if (looseName(onlyArgument(fields)) !== looseName(this.#declared.get(name) ?? '')) {
          throw invalid(`an earlier ${name} says otherwise; keep one of them`);
        }
        break;
      default: {
        const change = this.#readSpelling(fields);
        if (change) this.spelling = { ...this.spelling, ...change };
      }
    }
  }

  #readSpelling(fields: string[]): Partial<Spelling> | undefined {
    switch (fields[0]) {
      case 'IGNORE': {
        const units = new Set(onlyArgument(fields).split(''));
        return { ignored: buildConversions(new Map(Array.from(units, (unit) => [unit, '']))) };
      }
      case 'ICONV':
        return { input: this.#readConversions(fields) };
      case 'OCONV':
        return { output: this.#readConversions(fields) };
      case 'LANG':
        return { turkic: /^(tr|az)(_|$)/.test(onlyArgument(fields)) };
      case 'CHECKSHARPS':
        return { sharpS: true };
      default:
        return undefined;
    }
  }

  #readRules(side: Side, [name, flagName, combines, count]: string[]): void {
    for (const fields of this.#table(count, `${name} A Y 2`)) {
      if (fields.length < 4 || fields[1] !== flagName) {
        throw invalid(
          `a rule is due here, as in [${name} A y ies [^aeiou]y], with the flag ${quote(flagName)}; ` +
            'mend it, or the count in its header',
        );
      }
      const [, , stripped, added, condition = '.'] = fields;
      const slash = added.lastIndexOf('/');
      const strip = zeroAsNothing(stripped);
      this.rules[side].push({
        flag: this.#oneFlag(flagName),
        combines: combines === 'Y',
        strip,
        // A quirk: only the directives above a rule respell it, and they leave its strip and condition alone.
        affix: innerSpelling(zeroAsNothing(slash < 0 ? added : added.slice(0, slash)), this.spelling, this.#budget),
        continuation: slash < 0 ? '' : this.flagsOf(added.slice(slash + 1)),
        condition: this.conditions.add(side, strip, condition),
      });
    }
  }

  #readConversions([name, count]: string[]): Conversions {
    const pairs = new Map<string, string>();
    for (const fields of this.#table(count, `${name} 2`)) {
      if (!hasFields(fields, 3)) {
        throw invalid(`a pair is due here, as in [${name} œ oe]; mend it, or the count in its header`);
      }
      if (pairs.has(fields[1])) throw invalid(`${quote(fields[1])} has a conversion already; keep one of them`);
      pairs.set(fields[1], fields[2]);
    }
    return buildConversions(pairs);
  }

  #readAlias(name: 'AF' | 'AM', fields: string[]): void {
    const aliases = this.#aliases[name];
    this.#countItem();
    if (aliases) aliases.push(name === 'AF' ? (fields[1] ?? '') : fields.slice(1).join(' '));
    else if (isWholeNumber(fields[1])) this.#aliases[name] = [];
    else throw invalid(`the first ${name} line gives the number of aliases, as in [${name} 2]`);
  }

  /** The lines that a header announces. */
  *#table(count: string | undefined, exampleHeader: string): Generator<string[]> {
    if (!isWholeNumber(count)) {
      throw invalid(`a header is due here, as in [${exampleHeader}]; mend it, or the count in the header before`);
    }
    const header = this.#line;
    for (let read = 0; read < Number(count); read++) {
      const fields = this.#nextLine();
      if (!fields) {
        this.#line = header;
        throw invalid(`the file ends after ${read} of this table's lines; mend the count`);
      }
      this.#countItem();
      yield fields;
    }
  }

  #oneFlag(spelling: string): number {
    const flags = this.#readFlags(spelling);
    if (flags === '') throw invalid(`${quote(spelling)} is no flag in the format that FLAG names`);
    return flags.charCodeAt(0);
  }

  #countItem(): void {
    if (++this.#itemCount > MAX_ITEMS) {
      throw overLimit(`an affix file may have at most ${MAX_ITEMS} rules, aliases and conversions`);
    }
  }
}

/** A comment may follow them. */
function hasFields(fields: readonly string[], count: number): boolean {
  return fields.length === count || (fields.length > count && fields[count].startsWith('#'));
}

function onlyArgument(fields: readonly string[]): string {
  if (!hasFields(fields, 2)) throw invalid(`${fields[0]} takes exactly one value`);
  return fields[1];
}

function isWholeNumber(text: string | undefined): boolean {
  return /^[+-]?\d+$/.test(text ?? '');
}

function looseName(name: string): string {
  return name.replace(/[^A-Za-z\d]/g, '').toLowerCase();
}

function zeroAsNothing(text: string): string {
  return text === '0' ? '' : text;
}

function aliasOf(aliases: readonly string[], directive: string, number: string): string {
  const alias = isWholeNumber(number) ? aliases[Number(number) - 1] : undefined;
  if (alias === undefined) {
    throw invalid(`${quote(number)} is not the number of an ${directive} alias, from 1 to ${aliases.length}`);
  }
  return alias;
}
