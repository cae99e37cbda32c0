import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { componentReference, REFERENCE_PAGE } from '../../../cli/component-reference.ts';
import { ANALYZERS, CHAR_FILTERS, FILTERS, TOKENIZERS } from '../../../engine/catalog.ts';
import { describeCatalog } from '../../../engine/diagnose/catalog.ts';
import { emptyWorkspace } from '../../support/workspace.ts';

const catalog = await describeCatalog();
const TABLES = { char_filter: CHAR_FILTERS, tokenizer: TOKENIZERS, filter: FILTERS, analyzer: ANALYZERS };
const text = "The <b>Wi-Fi4 ferries</b> aren't at O'Neil's café, /pier/2/2 東京のサーバー 항구에서";
const files = {
  'hunspell/en_US/en_US.aff': 'SET UTF-8\nSFX S Y 1\nSFX S y ies y\n',
  'hunspell/en_US/en_US.dic': '1\nferry/S\n',
  'analysis/hyphenation_patterns.xml': '<hyphenation-info><patterns>r1r</patterns></hyphenation-info>',
};

/** The tokens of an analyzer that holds just this definition. */
async function tokensWith(kind, definition) {
  const chain = { tokenizer: 'standard', [kind]: kind === 'tokenizer' ? 'subject' : ['subject'] };
  const analysis = { analyzer: { subject: chain }, [kind]: { subject: definition } };
  return (await emptyWorkspace().analyze({ settings: { analysis }, files, analyzer: 'subject', text })).tokens;
}

test('describes options, defaults and use in normalizers', () => {
  expect(catalog.filter.find(({ name }) => name === 'length')).toEqual({
    name: 'length',
    summary: 'Keeps tokens whose length is within a range.',
    normalizer: false,
    options: [
      { name: 'min', type: 'integer', default: 0 },
      { name: 'max', type: 'integer', default: 2147483647 },
    ],
  });
});

test('docs/components.md is current; `npm run docs` rewrites it', () => {
  expect(readFileSync(REFERENCE_PAGE, 'utf8')).toBe(componentReference(catalog));
});

describe.each(Object.keys(TABLES))('%s', (kind) => {
  test('every one is listed', () => {
    expect(catalog[kind].map(({ name }) => name)).toEqual(TABLES[kind].keys().sort());
  });

  const withDefaults = catalog[kind].filter(({ options }) => options.some((option) => 'default' in option));
  test.each(withDefaults)('$name is the same with its defaults spelled out', async ({ name, options, example }) => {
    const defaults = options.filter((option) => 'default' in option).map((option) => [option.name, option.default]);
    const plain = { type: name, ...example };
    expect(await tokensWith(kind, { ...Object.fromEntries(defaults), ...plain })).toEqual(
      await tokensWith(kind, plain),
    );
  });
});

describe.each(['char_filter', 'filter'])('a normalizer', (kind) => {
  test.each(catalog[kind])(
    `takes the ${kind} $name only if the catalogue says so`,
    async ({ name, example, normalizer }) => {
      const analysis = {
        [kind]: { subject: { type: name, ...example } },
        normalizer: { subject: { [kind]: ['subject'] } },
      };
      const answer = emptyWorkspace().analyze({ settings: { analysis }, files, normalizer: 'subject', text });
      if (normalizer) expect((await answer).tokens).toHaveLength(1);
      else await expect(answer).rejects.toThrow('a normalizer may not use');
    },
  );
});
