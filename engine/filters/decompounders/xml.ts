// As much XML as pattern files need. It fetches nothing, and expands no entity that a document declares.
import type { StoredFile } from '../../component/context.ts';
import { decodeUtf8 } from '../../encoding.ts';
import { type AnalysisError, invalid, quote } from '../../errors.ts';
import { decodeRuleFile, lineNumberAt } from '../../text/rule-file.ts';

/** Names come without their namespace prefix. An empty element is opened and closed. */
export interface XmlHandler {
  open(name: string, attributes: ReadonlyMap<string, string>): void;
  text(text: string): void;
  close(name: string): void;
}

const DECLARATION_BYTES = 200;
const MAX_DEPTH = 100;
const DECLARED_ENCODING = /^<\?xml\s[^>]*?encoding\s*=\s*["']([^"']+)["']/;
const TAG_START = /<(\/?)([^\s<>/=!"']+)/y;
const ATTRIBUTE = /\s+([^\s<>/="']+)\s*=\s*(?:"([^"<]*)"|'([^'<]*)')/y;
const TAG_END = /\s*(\/?)>/y;
const REFERENCE = /&([^\s&;]*)(;?)/g;
const ENTITIES: Readonly<Record<string, string>> = { lt: '<', gt: '>', amp: '&', quot: '"', apos: "'" };

/** Refuses a file that is not well formed, with the line at fault. */
export function readXml({ bytes, charset }: StoredFile, path: string, handler: XmlHandler): void {
  const declared = DECLARED_ENCODING.exec(decodeUtf8(bytes.subarray(0, DECLARATION_BYTES)))?.[1];
  new XmlReader(decodeRuleFile(bytes, path, charset ?? declared), path, handler).read();
}

class XmlReader {
  readonly #source: string;
  readonly #path: string;
  readonly #handler: XmlHandler;
  readonly #open: string[] = [];
  #index = 0;
  #hasRoot = false;

  constructor(source: string, path: string, handler: XmlHandler) {
    this.#source = source;
    this.#path = path;
    this.#handler = handler;
  }

  read(): void {
    while (this.#index < this.#source.length) {
      if (!this.#isAt('<')) this.#readText();
      else if (this.#isAt('<![CDATA[')) this.#handler.text(this.#enclosed('<![CDATA[', ']]>'));
      else if (this.#isAt('<!DOCTYPE')) this.#skipDoctype();
      else if (!this.#skipRemark()) this.#readTag();
    }
    if (this.#open.length > 0) throw this.#fault(`the element ${quote(this.#open.at(-1) as string)} is never closed`);
    if (!this.#hasRoot) throw this.#fault('there is no element');
  }

  #readText(): void {
    const next = this.#source.indexOf('<', this.#index);
    const text = this.#source.slice(this.#index, next < 0 ? undefined : next);
    const content = text.search(/\S/);
    if (this.#open.length > 0) this.#handler.text(this.#resolve(text));
    else if (content >= 0) throw this.#fault('text stands outside the root element', content);
    this.#index += text.length;
  }

  #readTag(): void {
    const [, endMark, name] = this.#match(TAG_START) ?? [];
    const attributes = new Map<string, string>();
    for (let found = this.#match(ATTRIBUTE); found; found = this.#match(ATTRIBUTE)) {
      attributes.set(found[1], this.#resolve(found[2] ?? found[3]));
    }
    const [, emptyMark] = this.#match(TAG_END) ?? [];
    if (name === undefined || emptyMark === undefined) throw this.#fault('a tag is malformed');

    const localName = name.slice(name.indexOf(':') + 1);
    if (!endMark) {
      if (this.#hasRoot && this.#open.length === 0) throw this.#fault('there is a second root element');
      if (this.#open.push(name) > MAX_DEPTH) throw this.#fault(`elements nest more than ${MAX_DEPTH} deep`);
      this.#hasRoot = true;
      this.#handler.open(localName, attributes);
    }
    if (endMark || emptyMark) {
      if (this.#open.pop() !== name)
        throw this.#fault(`the end tag of ${quote(name)} does not match the last start tag`);
      this.#handler.close(localName);
    }
  }

  /** Declarations may stand inside it, and quotes and comments there may hold any bracket. */
  #skipDoctype(): void {
    let depth = 0;
    do {
      const character = this.#source[this.#index];
      if (character === undefined) throw this.#fault('the DOCTYPE is never closed');
      if (character === '"' || character === "'") {
        this.#enclosed(character, character);
      } else if (!this.#skipRemark()) {
        if (character === '<') depth++;
        if (character === '>') depth--;
        this.#index++;
      }
    } while (depth > 0);
  }

  /** Skips a comment or a processing instruction, and tells whether there was one. */
  #skipRemark(): boolean {
    if (this.#isAt('<!--')) this.#enclosed('<!--', '-->');
    else if (this.#isAt('<?')) this.#enclosed('<?', '?>');
    else return false;
    return true;
  }

  #enclosed(opening: string, closing: string): string {
    const start = this.#index + opening.length;
    const end = this.#source.indexOf(closing, start);
    if (end < 0) throw this.#fault(`${quote(opening)} has no ${quote(closing)}`);
    this.#index = end + closing.length;
    return this.#source.slice(start, end);
  }

  #resolve(text: string): string {
    return text.replace(REFERENCE, (reference, name: string, semicolon: string, offset: number) => {
      if (semicolon && Object.hasOwn(ENTITIES, name)) return ENTITIES[name];
      const codePoint = /^#(\d+|x[\da-fA-F]+)$/.test(name) ? Number(`0${name.slice(1)}`) : 0;
      if (semicolon && codePoint > 0 && codePoint <= 0x10ffff) return String.fromCodePoint(codePoint);
      throw this.#fault(`${quote(reference)} is no character or built-in entity; write out its text`, offset);
    });
  }

  #isAt(text: string): boolean {
    return this.#source.startsWith(text, this.#index);
  }

  #match(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.#index;
    const found = pattern.exec(this.#source);
    if (found) this.#index = pattern.lastIndex;
    return found;
  }

  #fault(cause: string, ahead = 0): AnalysisError {
    const line = lineNumberAt(this.#source, this.#index + ahead);
    return invalid(`line ${line} of ${quote(this.#path)} is not XML that can be read: ${cause}`, {
      line,
      file: this.#path,
    });
  }
}
