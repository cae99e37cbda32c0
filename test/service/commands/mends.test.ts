import { expect, onTestFinished, test, vi } from 'vitest';
import { inLocalTerms, serverReasonInLocalTerms } from '../../../cli/commands/mends.ts';
import { Remote } from '../../../cli/commands/push/remote.ts';
import { Workspace } from '../../../engine/diagnose/workspace.ts';
import { errorBody, invalid, SERVICE_MENDS } from '../../../engine/errors.ts';
import { noSuchFile } from '../../../engine/settings/resources.ts';
import { resourcesOf } from '../../support/engine.ts';

const FILES = { 'latin.txt': Buffer.from('café', 'latin1'), 'nul.txt': Buffer.from('ash\0elm') };
const USE_CONFIG_DIR = 'paths start at the folder that --config-dir names';
const USE_UTF8 = 'save it as UTF-8 (only the text to analyze can be read in another encoding, with --charset)';

const keep = (path) => ({ type: 'keep', keep_words_path: path });
const refusalOf = (mine) =>
  new Workspace(resourcesOf(FILES), () => {})
    .analyze({ settings: { analysis: { filter: { mine } } }, text: 'ash' })
    .catch((error) => error);

test.each([
  ['file', keep('gone.txt'), `there is no file [gone.txt]; ${USE_CONFIG_DIR}`],
  ['fileInFolder', { type: 'hunspell', locale: 'xx' }, `there is no .aff file in [hunspell/xx]; ${USE_CONFIG_DIR}`],
  ['charset', keep('latin.txt'), `file [latin.txt] is not valid utf-8 at line 1; ${USE_UTF8}`],
  ['charset', keep('nul.txt'), `file [nul.txt] has a NUL at line 1, so it is not utf-8 text; ${USE_UTF8}`],
])('a lack of %s gets the mend of a command line, whether met here or on a server', async (lack, filter, local) => {
  const error = await refusalOf(filter);
  expect(error.lack).toBe(lack);
  expect(inLocalTerms(error)).toBe(`filter [mine]: ${local}`);
  expect(serverReasonInLocalTerms(errorBody(error).error.reason)).toBe(`filter [mine]: ${local}`);
});

test('a push that a server refuses for want of a file points to --config-dir', async () => {
  const refusal = Response.json(errorBody(noSuchFile('gone.txt')), { status: 400 });
  const fetching = vi.spyOn(globalThis, 'fetch').mockResolvedValue(refusal);
  onTestFinished(() => fetching.mockRestore());
  await expect(new Remote('http://shop.invalid', undefined).send('PUT', '/shop', {})).rejects.toThrow(
    `refused PUT /shop (status 400): there is no file [gone.txt]; ${USE_CONFIG_DIR}`,
  );
});

test('other refusals stay as they are, even if they quote a mend', () => {
  const reason = `there is no analyzer named [${SERVICE_MENDS.file}]`;
  expect([inLocalTerms(invalid(reason)), serverReasonInLocalTerms(reason)]).toEqual([reason, reason]);
});
