// From collation elements to ICU's sort key, byte for byte: steps S2.3 and S3 of UTS #10, with ICU's compression.
import type { Budget } from '../../budget.ts';
import { COMMON, type Element, SEPARATOR_PRIMARY } from './elements.ts';
import { KeyBytes, Level, type RunCode, runCode } from './key-bytes.ts';
import type { Root } from './pack.ts';
import { rangeOf } from './reordering.ts';
import { type CollationSettings, STRENGTHS } from './settings.ts';

export const LEVEL_SEPARATOR = 1;
const FIELD_SEPARATOR = 2;

const SECONDARY_RUNS = runCode(0x05, 0x45);
const QUATERNARY_RUNS = runCode(0x1c, 0xfc);
const TERTIARY_RUNS = { off: runCode(0x05, 0xc5), lower: runCode(0x05, 0x45), upper: runCode(0x85, 0xc5) };
/** Case weights are half bytes. With upper case first, nothing is higher than the common weight. */
const LOWER_FIRST_RUNS = runCode(1, 13);
const UPPER_FIRST_RUNS: RunCode = { low: 3, middle: 3, high: 15, stretch: 13 };

/** Takes the elements of one text after another. */
export class KeyWriter {
  readonly #settings: CollationSettings;
  readonly #root: Root;
  /** It holds the primaries until `finish` adds the other levels. */
  readonly #key: KeyBytes;
  readonly #secondaries?: Level;
  readonly #cases?: Level;
  readonly #tertiaries?: Level;
  readonly #quaternaries?: Level;
  /** How case enters the tertiary level, which it does not when it has a level of its own. */
  readonly #tertiaryCase: CollationSettings['caseFirst'];
  /** The secondaries of the current field, when they are to be written backwards. */
  readonly #held: number[] = [];
  /** The first primary of the current run under a compressible lead byte, or 0. */
  #runStart = 0;
  #afterVariable = false;

  constructor(settings: CollationSettings, root: Root, budget: Budget) {
    const { strength, caseLevel, caseFirst } = settings;
    const depth = STRENGTHS.indexOf(strength) + 1;
    this.#settings = settings;
    this.#root = root;
    this.#key = new KeyBytes(budget);
    this.#tertiaryCase = caseLevel ? 'off' : caseFirst;
    if (depth >= 2) this.#secondaries = new Level(SECONDARY_RUNS, budget);
    if (caseLevel) this.#cases = new Level(caseFirst === 'upper' ? UPPER_FIRST_RUNS : LOWER_FIRST_RUNS, budget);
    if (depth >= 3) this.#tertiaries = new Level(TERTIARY_RUNS[this.#tertiaryCase], budget);
    if (depth >= 4) this.#quaternaries = new Level(QUATERNARY_RUNS, budget);
  }

  /** Begins a key, in the bytes of the last one. */
  start(): void {
    this.#key.length = 0;
    this.#runStart = 0;
    this.#afterVariable = false;
  }

  add(element: Element): void {
    const { primary, secondary, tertiary, quaternary } = element;
    const { shifted, variableTop, strength } = this.#settings;
    if (primary !== 0) {
      this.#afterVariable = shifted && primary > SEPARATOR_PRIMARY && primary <= variableTop;
      if (!this.#afterVariable) this.#addPrimary(primary);
      else if (this.#quaternaries) this.#addVariable(this.#quaternaries, primary);
    }
    if (this.#afterVariable || tertiary === 0) return;

    if (this.#secondaries && secondary !== 0) this.#addSecondary(this.#secondaries, element);
    if (this.#cases && (strength === 'primary' ? primary : secondary) !== 0) this.#addCase(this.#cases, element);
    if (this.#tertiaries) this.#addTertiary(this.#tertiaries, element);
    if (quaternary === 0) this.#quaternaries?.addCommon();
    else this.#quaternaries?.add((QUATERNARY_RUNS.high + quaternary) << 24);
  }

  /** The key up to the quaternary level. */
  finish(): KeyBytes {
    if (this.#secondaries) {
      this.#releaseHeld(this.#secondaries);
      this.#append(this.#secondaries, false);
    }
    if (this.#cases) this.#appendCases(this.#cases);
    if (this.#tertiaries) this.#append(this.#tertiaries, false);
    if (this.#quaternaries) this.#append(this.#quaternaries, !this.#settings.shifted);
    return this.#key;
  }

  #reordered(primary: number): number {
    const { reordering } = this.#settings;
    return reordering.length === 0
      ? primary
      : primary + reordering[rangeOf(primary, this.#root.rangeStarts)] * 0x1000000;
  }

  /** A run under a compressible lead byte has that byte once, and ends in 3 or 255 by the way the next primary goes. */
  #addPrimary(original: number): void {
    const isCompressible = this.#root.compressible[original >>> 24] === 1;
    const primary = this.#reordered(original);
    const lead = primary >>> 24;
    if (!isCompressible || lead !== this.#runStart >>> 24) {
      if (this.#runStart !== 0 && lead !== FIELD_SEPARATOR) this.#key.push(primary < this.#runStart ? 0x03 : 0xff);
      this.#key.push(lead);
      this.#runStart = isCompressible ? primary : 0;
    }
    this.#key.pushWeight(primary << 8);
  }

  /** Variable primaries must stay below the common weight, even where they are reordered to high lead bytes. */
  #addVariable(level: Level, original: number): void {
    const primary = this.#reordered(original);
    const limit = QUATERNARY_RUNS.low - 1;
    level.endRun();
    if (primary >>> 24 >= limit) level.push(limit);
    level.pushWeight(primary);
  }

  #addSecondary(level: Level, { primary, secondary }: Element): void {
    if (!this.#settings.backwards) {
      writeSecondary(level, secondary);
    } else if (primary === SEPARATOR_PRIMARY) {
      this.#releaseHeld(level);
      level.add(FIELD_SEPARATOR << 24);
    } else {
      this.#held.push(secondary);
    }
  }

  #releaseHeld(level: Level): void {
    while (this.#held.length > 0) writeSecondary(level, this.#held.pop() as number);
  }

  #addCase(level: Level, { letterCase }: Element): void {
    if (letterCase === 0) level.addCommon();
    else if (this.#settings.caseFirst === 'upper') level.add((UPPER_FIRST_RUNS.low - letterCase) << 24);
    else level.add((LOWER_FIRST_RUNS.high + letterCase) << 24);
  }

  /** The top two bits of a weight put it below or above the bytes that stand for runs, and order it by case. */
  #addTertiary(level: Level, { secondary, tertiary, letterCase }: Element): void {
    const order = this.#tertiaryCase;
    const rank = order === 'off' ? 0 : letterCase;
    if (rank === 0 && tertiary === COMMON) {
      level.addCommon();
      return;
    }
    const isAbove = rank > 0 || tertiary > COMMON;
    let top: number;
    if (order === 'off') top = isAbove ? 3 : 0;
    else if (order === 'lower' || secondary === 0) top = isAbove ? rank + 1 : 0;
    else top = rank === 0 && isAbove ? 3 : 2 - rank;
    level.add((top << 30) | (tertiary << 16));
  }

  #append(level: Level, dropsAllCommon: boolean): void {
    level.close(dropsAllCommon);
    this.#key.push(LEVEL_SEPARATOR);
    for (let i = 0; i < level.length; i++) this.#key.push(level.bytes[i]);
    level.length = 0;
  }

  #appendCases(level: Level): void {
    level.close(this.#settings.caseFirst !== 'upper');
    this.#key.push(LEVEL_SEPARATOR);
    const { bytes, length } = level;
    for (let i = 0; i < length; i += 2) this.#key.push((bytes[i] << 4) | (i + 1 < length ? bytes[i + 1] : 0));
    level.length = 0;
  }
}

function writeSecondary(level: Level, secondary: number): void {
  if (secondary === COMMON) level.addCommon();
  else level.add(secondary << 16);
}
