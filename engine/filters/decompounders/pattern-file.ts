// Apache FOP's format for hyphenation patterns: <classes>, <exceptions> and <patterns>, each a list of words.
import type { Budget } from '../../budget.ts';
import type { StoredFile } from '../../component/context.ts';
import { overLimit } from '../../errors.ts';
import { buildTrie } from '../../text/trie.ts';
import { isDigit, isWhitespace } from '../../text/unicode.ts';
import type { Hyphenator } from './hyphenator.ts';
import { readXml, type XmlHandler } from './xml.ts';

const SECTIONS = ['classes', 'exceptions', 'patterns'];
/** For the sake of memory. The largest real files have a tenth of it. */
const MAX_FILE_BYTES = 4 * 1024 * 1024;
const STEPS_PER_BYTE = 10;

export function readPatternFile(file: StoredFile, path: string, budget: Budget): Hyphenator {
  if (file.bytes.length > MAX_FILE_BYTES) throw overLimit('a file of hyphenation patterns may have at most 4 MiB');
  budget.spend(STEPS_PER_BYTE * file.bytes.length);
  const collector = new PatternCollector();
  readXml(file, path, collector);
  return collector.build();
}

class PatternCollector implements XmlHandler {
  readonly #letters = new Map<string, string>();
  readonly #patterns = new Map<string, number>();
  readonly #weights: number[] = [];
  readonly #exceptions = new Map<string, number[]>();
  #hyphenSign = '-';
  #section?: string;
  /** The word so far, since a comment or a CDATA section may stand in the middle of one. */
  #word = '';
  /** The exception so far, which <hyphen> elements interrupt. */
  #exception = newException();

  open(name: string, attributes: ReadonlyMap<string, string>): void {
    if (name === 'hyphen') {
      this.#extendException(this.#word);
      // A quirk: these letters are part of the word, but are not counted in the places of later hyphens.
      this.#exception.word += attributes.get('no') ?? '';
    } else if (name === 'hyphen-char') {
      const sign = attributes.get('value');
      if (sign?.length === 1) this.#hyphenSign = sign;
    } else if (SECTIONS.includes(name)) {
      this.#section = name;
      this.#exception = newException();
    }
    this.#word = '';
  }

  text(text: string): void {
    let start = 0;
    for (let i = 0; i < text.length; i++) {
      if (!isWhitespace(text.charCodeAt(i))) continue;
      this.#word += text.slice(start, i);
      this.#endWord();
      start = i + 1;
    }
    this.#word += text.slice(start);
  }

  close(name: string): void {
    if (name === 'hyphen') return;
    this.#endWord();
    this.#section = undefined;
  }

  build(): Hyphenator {
    return {
      letters: this.#letters,
      patterns: buildTrie(this.#patterns),
      weights: Uint8Array.from(this.#weights),
      exceptions: this.#exceptions,
    };
  }

  #endWord(): void {
    const word = this.#word;
    this.#word = '';
    if (word === '') return;
    if (this.#section === 'classes') {
      for (let i = 0; i < word.length; i++) this.#letters.set(word[i], word[0]);
    } else if (this.#section === 'patterns') {
      this.#addPattern(word);
    } else if (this.#section === 'exceptions') {
      this.#extendException(word);
      this.#exceptions.set(this.#exception.word, this.#exception.hyphens);
      this.#exception = newException();
    }
  }

  #extendException(text: string): void {
    const exception = this.#exception;
    const syllables = text.split(this.#hyphenSign);
    if (syllables.at(-1) === '') syllables.pop();
    for (const syllable of syllables) {
      exception.word += syllable;
      exception.hyphens.push((exception.hyphens.at(-1) ?? 0) + syllable.length);
    }
  }

  #addPattern(pattern: string): void {
    const hasDigit = (index: number): boolean => index < pattern.length && isDigit(pattern.charCodeAt(index));
    const letters = pattern.split('').filter((_, index) => !hasDigit(index));
    this.#patterns.set(letters.join(''), this.#weights.length);
    // A quirk: what follows a digit is taken for a letter even when it is a digit, which moves the later weights on.
    for (let gap = 0, index = 0; gap <= letters.length; gap++, index++) {
      this.#weights.push(hasDigit(index) ? pattern.charCodeAt(index++) & 0xf : 0);
    }
  }
}

function newException(): { word: string; hyphens: number[] } {
  return { word: '', hyphens: [] };
}
