import type { VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { currentKey, messageOf, setKey } from '../api.ts';
import type { ViewProps } from '../state.ts';
import {
  createIndex,
  type Holdings,
  listHoldings,
  loadFile,
  loadIndex,
  type StoredFile,
  saveFile,
  updateIndex,
} from '../tenant.ts';
import { Card, Notice, type NoticeKind, TextField } from '../ui/controls.tsx';
import { IndexEditor } from '../ui/index-editor.tsx';

export function IndicesView({ state, update }: ViewProps): VNode {
  const { index } = state;
  const [key, setTypedKey] = useState(currentKey);
  const [name, setName] = useState('');
  const [holdings, setHoldings] = useState<Holdings>();
  const [outcome, setOutcome] = useState<{ kind: NoticeKind; message: string }>();
  const [busy, setBusy] = useState(false);

  // A local service needs no key. Elsewhere this fails until there is one, which is no fault to report.
  useEffect(() => void listHoldings().then(setHoldings, () => setHoldings(undefined)), []);

  const perform = async (message: string, action: () => Promise<void>): Promise<void> => {
    setBusy(true);
    try {
      await action();
      setHoldings(await listHoldings());
      setOutcome({ kind: 'success', message });
    } catch (error) {
      setOutcome({ kind: 'error', message: messageOf(error) });
    }
    setBusy(false);
  };

  const connect = (event: Event): Promise<void> => {
    event.preventDefault();
    return perform('Connected.', async () => {
      setHoldings(undefined);
      if (/[^ -~]/.test(key.trim())) throw new Error('A key has only ASCII characters. Paste it again.');
      setKey(key.trim());
      await listHoldings().catch((error: unknown) => {
        // A wrong key would fail the public routes too, which the other views use.
        setKey('');
        throw error;
      });
    });
  };

  const openIndex = (stored: string): Promise<void> =>
    perform(`Loaded ${stored}. The other views now use its settings.`, async () => {
      update({ index: { ...index, settings: JSON.stringify(await loadIndex(stored), null, 2) } });
      setName(stored);
    });

  const openFile = (stored: StoredFile): Promise<void> =>
    perform(`Loaded ${stored.path}.`, async () => {
      const others = index.files.filter(({ path }) => path !== stored.path);
      update({ index: { ...index, files: [...others, await loadFile(stored)] } });
    });

  const exists = holdings?.indices.includes(name);
  const saveIndex = (): Promise<void> =>
    exists
      ? perform(`Updated ${name}. Documents already in it keep their tokens.`, () => updateIndex(name, index.settings))
      : perform(`Created ${name}.`, () => createIndex(name, index.settings));

  const entry = (label: string, verb: string, act: () => void): VNode => (
    <div class="entry" key={label}>
      <code>{label}</code>
      <button type="button" disabled={busy} aria-label={`${verb} ${label}`} onClick={act}>
        {verb}
      </button>
    </div>
  );

  return (
    <div class="columns">
      <div class="stack">
        <Card title="Tenant">
          <form class="row bottom" onSubmit={connect}>
            <TextField secret label="API key" value={key} onChange={setTypedKey} />
            <button type="submit" class="primary" disabled={busy}>
              Connect
            </button>
          </form>
          <small>The key is forgotten when you leave this page. It is never part of a link or a copied command.</small>
        </Card>
        <Notice kind={outcome?.kind}>{outcome?.message}</Notice>
        {holdings && (
          <>
            <Card title="Stored indices">
              {holdings.indices.map((stored) => entry(stored, 'Load', () => openIndex(stored)))}
              {holdings.indices.length === 0 && <p class="muted">None yet.</p>}
            </Card>
            <Card title="Stored files">
              {holdings.files.map((stored) => entry(stored.path, 'Load', () => openFile(stored)))}
              {holdings.files.length === 0 && <p class="muted">None yet.</p>}
            </Card>
            <Card title="Save from the editor">
              {index.files
                .filter(({ path }) => path !== '')
                .map((file) =>
                  entry(file.path, holdings.files.some(({ path }) => path === file.path) ? 'Replace' : 'Save', () =>
                    perform(`Saved ${file.path}.`, () => saveFile(file)),
                  ),
                )}
              <div class="row bottom">
                <TextField label="Index name" value={name} onChange={setName} suggestions={holdings.indices} />
                <button type="button" disabled={busy || name === ''} onClick={saveIndex}>
                  {exists ? 'Update index' : 'Create index'}
                </button>
              </div>
              <small>Save files before the index that names them.</small>
            </Card>
          </>
        )}
      </div>
      <IndexEditor state={state} update={update} open />
    </div>
  );
}
