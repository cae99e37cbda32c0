import type { ComponentChildren, VNode } from 'preact';
import { useId } from 'preact/hooks';

interface CardProps {
  readonly title?: string;
  readonly actions?: ComponentChildren;
  readonly children: ComponentChildren;
}

export function Card({ title, actions, children }: CardProps): VNode {
  return (
    <section class="card">
      {(title || actions) && (
        <header class="card-header">
          <h2>{title}</h2>
          <div class="row">{actions}</div>
        </header>
      )}
      {children}
    </section>
  );
}

export type NoticeKind = 'error' | 'warning' | 'info' | 'success';

/** Shows nothing without children, so that an error which may be absent can be passed as it is. */
export function Notice({ kind = 'info', children }: { kind?: NoticeKind; children: ComponentChildren }): VNode | null {
  if (!children) return null;
  return (
    <div class={`notice ${kind}`} role={kind === 'error' ? 'alert' : 'status'}>
      {children}
    </div>
  );
}

interface FieldProps {
  readonly label: string;
  readonly hint?: string;
  readonly value: string;
  readonly onChange: (value: string) => void;
}

function Labelled({
  id,
  label,
  hint,
  children,
}: {
  id: string;
  label: string;
  hint?: string;
  children: ComponentChildren;
}): VNode {
  return (
    <div class="field">
      <label for={id}>{label}</label>
      {children}
      {hint && <small>{hint}</small>}
    </div>
  );
}

// The browser must not change the very text that is being studied.
const VERBATIM = { spellcheck: false, autocapitalize: 'off', autocomplete: 'off' } as const;

interface TextFieldProps extends FieldProps {
  readonly placeholder?: string;
  readonly suggestions?: readonly string[];
  readonly secret?: boolean;
}

export function TextField({ label, hint, value, onChange, placeholder, suggestions, secret }: TextFieldProps): VNode {
  const id = useId();
  const list = suggestions && `${id}-list`;
  const kind = secret ? ({ type: 'password' } as const) : ({ type: 'text', list } as const);
  return (
    <Labelled id={id} label={label} hint={hint}>
      <input
        {...VERBATIM}
        {...kind}
        id={id}
        dir="auto"
        value={value}
        placeholder={placeholder}
        onInput={(event) => onChange(event.currentTarget.value)}
      />
      {suggestions && (
        <datalist id={list}>
          {suggestions.map((suggestion) => (
            <option key={suggestion} value={suggestion} />
          ))}
        </datalist>
      )}
    </Labelled>
  );
}

interface TextAreaProps extends FieldProps {
  readonly placeholder?: string;
  readonly rows?: number;
  /** Monospaced, and left to right whatever it holds. */
  readonly code?: boolean;
}

export function TextArea({ label, hint, value, onChange, placeholder, rows = 3, code }: TextAreaProps): VNode {
  const id = useId();
  return (
    <Labelled id={id} label={label} hint={hint}>
      <textarea
        {...VERBATIM}
        id={id}
        class={code ? 'code' : undefined}
        dir={code ? 'ltr' : 'auto'}
        rows={rows}
        value={value}
        placeholder={placeholder}
        onInput={(event) => onChange(event.currentTarget.value)}
      />
    </Labelled>
  );
}

export function Select({
  label,
  hint,
  value,
  onChange,
  options,
}: FieldProps & { readonly options: readonly string[] }): VNode {
  const id = useId();
  return (
    <Labelled id={id} label={label} hint={hint}>
      <select id={id} value={value} onChange={(event) => onChange(event.currentTarget.value)}>
        {options.map((option) => (
          <option key={option} value={option}>
            {option}
          </option>
        ))}
      </select>
    </Labelled>
  );
}
