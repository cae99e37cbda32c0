import type { VNode } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import '../styles/tokens.css';
import { type MarkedToken, markChanges } from './changes.ts';
import { directionOf, labelOf, type PointAt, type Token } from './token.ts';

/** A long text gives thousands of tokens in each stage, so a row draws this many at a time. */
const PAGE = 120;

interface TokenRowProps {
  readonly tokens: readonly Token[];
  /** The tokens to mark these against. */
  readonly against?: readonly Token[];
  readonly onPoint?: PointAt;
}

/** A row is one stop for the Tab key, and the arrow keys move within it. */
export function TokenRow({ tokens, against, onPoint }: TokenRowProps): VNode {
  const marked = useMemo(() => markChanges(tokens, against), [tokens, against]);
  const [limit, setLimit] = useState(PAGE);
  const [opened, setOpened] = useState<Token>();
  if (marked.length === 0) return <p class="muted">No tokens</p>;

  const shown = marked.slice(0, limit);
  const open = shown.find(({ token }) => token === opened);
  return (
    <div class="token-row">
      <ul class="tokens" dir={directionOf(shown.map(({ token }) => token))}>
        {shown.map(({ token, change }, at) => (
          <li key={at}>
            <button
              type="button"
              class={`token ${change}`}
              tabIndex={at === 0 ? 0 : -1}
              aria-label={`${labelOf(token.token)}, position ${token.position}${change === 'same' ? '' : `, ${change}`}`}
              aria-expanded={token === opened}
              onClick={() => setOpened(token === opened ? undefined : token)}
              onKeyDown={moveFocus}
              onPointerEnter={() => onPoint?.(token)}
              onPointerLeave={() => onPoint?.(open?.token)}
              onFocus={() => onPoint?.(token)}
              onBlur={() => onPoint?.(undefined)}
            >
              <bdi>{labelOf(token.token)}</bdi>
              <sub>{token.position}</sub>
            </button>
          </li>
        ))}
      </ul>
      {marked.length > limit && (
        <button type="button" class="quiet" onClick={() => setLimit(limit + 4 * PAGE)}>
          Show more ({marked.length - limit} left)
        </button>
      )}
      {open && <Attributes {...open} />}
    </div>
  );
}

function moveFocus(event: KeyboardEvent): void {
  if (event.altKey || event.metaKey || (event.key !== 'ArrowLeft' && event.key !== 'ArrowRight')) return;
  event.preventDefault();
  const item = (event.currentTarget as HTMLElement).closest('li');
  const forward = (event.key === 'ArrowRight') === (item?.parentElement?.dir === 'ltr');
  (forward ? item?.nextElementSibling : item?.previousElementSibling)?.querySelector('button')?.focus();
}

function Attributes({ token, was }: MarkedToken): VNode {
  const entries = Object.entries({ ...token, was: was?.token }).filter(([, value]) => value != null);
  return (
    <dl class="token-attributes">
      {entries.map(([name, value]) => (
        <div key={name}>
          <dt>{name}</dt>
          <dd>
            <bdi>{String(value)}</bdi>
          </dd>
        </div>
      ))}
    </dl>
  );
}
