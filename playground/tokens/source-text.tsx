import type { VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import '../styles/tokens.css';
import type { Token } from './token.ts';

/** Of a long text, only this much is laid out on each side of the lit span. */
const REACH = 1500;

/** A text, with the span of one token lit and scrolled into sight. */
export function SourceText({ text, lit }: { readonly text: string; readonly lit?: Token }): VNode {
  const mark = useRef<HTMLElement>(null);
  useLayoutEffect(() => {
    const box = mark.current?.parentElement;
    if (mark.current && box) box.scrollTop = mark.current.offsetTop - box.clientHeight / 3;
  }, [lit]);

  const start = lit?.start_offset ?? 0;
  const end = lit?.end_offset ?? 0;
  return (
    <p class="source-text" dir="auto">
      {start > REACH && '…'}
      {text.slice(Math.max(0, start - REACH), start)}
      {lit && <mark ref={mark}>{text.slice(start, end)}</mark>}
      {text.slice(end, end + REACH)}
      {end + REACH < text.length && '…'}
    </p>
  );
}
