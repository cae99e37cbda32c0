import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { readIndex } from '../index-body.ts';
import type { IndexFile, IndexState, ViewProps } from '../state.ts';
import { Notice, TextArea, TextField } from './controls.tsx';
import { counted } from './counted.ts';

const PLACEHOLDER = `PUT /products
{
  "settings": { "analysis": { … } },
  "mappings": { … }
}`;

/** The index settings and files that all views share. It is folded away while empty, unless it is to start `open`. */
export function IndexEditor({ state, update, open }: ViewProps & { readonly open?: boolean }): VNode {
  const { index } = state;
  const { error } = readIndex(index);
  const [startsOpen] = useState(open || error !== undefined);
  const change = (part: Partial<IndexState>): void => update({ index: { ...index, ...part } });
  const changeFile = (at: number, part: Partial<IndexFile>): void =>
    change({ files: index.files.map((file, place) => (place === at ? { ...file, ...part } : file)) });

  return (
    <details class="card index-editor" open={startsOpen}>
      <summary>
        <h2>Index settings</h2>
        <span class={error ? 'badge error' : 'badge'}>{error ? 'unreadable' : summaryOf(index)}</span>
      </summary>
      <div class="stack">
        <TextArea
          code
          label="Settings and mappings"
          hint="Paste a PUT request from Kibana, or the answer to GET /index. Comments are fine."
          rows={open ? 22 : 12}
          placeholder={PLACEHOLDER}
          value={index.settings}
          onChange={(settings) => change({ settings })}
        />
        <Notice kind="error">{error}</Notice>
        {index.files.map((file, at) => (
          <div class="stack index-file" key={at}>
            <div class="row bottom">
              <TextField
                label="File path"
                placeholder="analysis/synonyms.txt"
                value={file.path}
                onChange={(path) => changeFile(at, { path })}
              />
              <button
                type="button"
                class="quiet"
                aria-label={`Remove the file ${file.path}`}
                onClick={() => change({ files: index.files.toSpliced(at, 1) })}
              >
                Remove
              </button>
            </div>
            <TextArea code label="File text" rows={4} value={file.text} onChange={(text) => changeFile(at, { text })} />
          </div>
        ))}
        <div class="row">
          <button type="button" onClick={() => change({ files: [...index.files, { path: '', text: '' }] })}>
            Add a file
          </button>
        </div>
      </div>
    </details>
  );
}

function summaryOf({ settings, files }: IndexState): string {
  const parts = [settings.trim() && 'in use', files.length > 0 && counted(files.length, 'file')];
  return parts.filter(Boolean).join(', ') || 'none';
}
