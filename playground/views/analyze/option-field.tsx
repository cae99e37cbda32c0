import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { OptionDescription } from '../../../engine/diagnose/catalog.ts';
import type { Json } from '../../../engine/json.ts';
import { Select, TextArea, TextField } from '../../ui/controls.tsx';

const UNSET = '(default)';

interface OptionFieldProps {
  readonly option: OptionDescription;
  readonly value: Json | undefined;
  readonly onChange: (value: Json | undefined) => void;
}

function textOf(value: Json | undefined): string {
  if (value === undefined || value === null) return '';
  if (Array.isArray(value)) return value.join('\n');
  return typeof value === 'object' ? JSON.stringify(value) : String(value);
}

/** What cannot be read is sent as it is, for the service to say what is wrong with it. */
function valueFrom(text: string, type: OptionDescription['type']): Json | undefined {
  if (text === '') return undefined;
  if (type === 'list') return text.split('\n').filter((line) => line !== '');
  if (type === 'text' || type === 'file' || type === 'choice') return text;
  try {
    return JSON.parse(text);
  } catch {
    return text;
  }
}

export function OptionField({ option, value, onChange }: OptionFieldProps): VNode {
  const { name, type } = option;
  // What was typed stays as it is, blank lines and all, for as long as it stands for the value.
  const [draft, setDraft] = useState('');
  const text = textOf(valueFrom(draft, type)) === textOf(value) ? draft : textOf(value);
  const change = (typed: string): void => {
    setDraft(typed);
    onChange(valueFrom(typed, type));
  };
  const label = option.required ? `${name} (required)` : name;
  const fallback = textOf(option.default);

  const choices = type === 'boolean' ? ['true', 'false'] : option.choices;
  if (choices) {
    const unset = fallback ? `(${fallback})` : UNSET;
    const options = [...new Set([unset, ...choices, text || unset])];
    return (
      <Select
        label={label}
        options={options}
        value={text || unset}
        onChange={(choice) => change(choice === unset ? '' : choice)}
      />
    );
  }
  const field = { label, value: text, placeholder: fallback, onChange: change };
  if (type === 'list') return <TextArea {...field} code rows={3} hint="One a line" />;
  if (type === 'group') return <TextArea {...field} code rows={2} hint="A JSON object" />;
  return <TextField {...field} hint={type === 'file' ? 'The path of a file under Index settings' : undefined} />;
}
