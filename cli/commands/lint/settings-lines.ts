import { visit } from 'jsonc-parser';
import { isCollection, isNode, isPair, LineCounter, parseDocument } from 'yaml';
import { labelOf, type Problem } from '../../../engine/diagnose/lint/problems.ts';
import { KINDS } from '../../../engine/diagnose/lint/subject.ts';
import { toPlainJson } from '../../../engine/settings/console-json.ts';
import { looksLikeJson } from '../../../engine/settings/document.ts';

/** A key or an item by its dotted path, and its line. */
type Mark = (path: string, line: number) => void;

const IN_COMPONENT = new RegExp(`(?:^|^settings\\.|analysis\\.)(${KINDS.join('|')})\\.([^.]+)(?:\\.[^.]+\\.(\\d+)$)?`);

/** Where the components, and the items of their lists, stand in the text of a settings file. */
export class SettingsLines {
  readonly #components = new Map<string, number>();
  /** Undefined where two lists of one component have an item of that number. */
  readonly #items = new Map<string, number | undefined>();

  static async of(text: string): Promise<SettingsLines> {
    const lines = new SettingsLines();
    const mark: Mark = (path, line) => lines.#mark(path, line);
    if (await looksLikeJson(text)) markJson(toPlainJson(text), mark);
    else markYaml(text, mark);
    return lines;
  }

  /** The line of the problem's rule, or else that of its component, or else the first. */
  lineOf({ component, line }: Problem): number {
    return this.#items.get(`${line} ${component}`) ?? this.#components.get(component) ?? 1;
  }

  #mark(path: string, line: number): void {
    const [, kind, name, index] = IN_COMPONENT.exec(path) ?? [];
    const label = kind === undefined ? path : labelOf(kind, name);
    if (!this.#components.has(label)) this.#components.set(label, line);
    if (index === undefined) return;
    const item = `${Number(index) + 1} ${label}`;
    this.#items.set(item, this.#items.has(item) ? undefined : line);
  }
}

function markJson(text: string, mark: Mark): void {
  visit(text, {
    onObjectProperty: (key, _offset, _length, line, _column, path) => mark([...path(), key].join('.'), line + 1),
    onLiteralValue(_value, _offset, _length, line, _column, path) {
      if (typeof path().at(-1) === 'number') mark(path().join('.'), line + 1);
    },
  });
}

function markYaml(text: string, mark: Mark): void {
  const lineCounter = new LineCounter();
  const walk = (node: unknown, prefix: string): void => {
    if (!isCollection(node)) return;
    node.items.forEach((item, index) => {
      const [name, start, value] = isPair(item) ? [String(item.key), item.key, item.value] : [index, item, item];
      if (isNode(start) && start.range) mark(prefix + name, lineCounter.linePos(start.range[0]).line);
      walk(value, `${prefix}${name}.`);
    });
  };
  walk(parseDocument(text, { lineCounter, uniqueKeys: false }).contents, '');
}
