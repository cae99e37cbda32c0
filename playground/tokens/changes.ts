import type { Token } from './token.ts';

type Change = 'same' | 'new' | 'changed' | 'removed';

export interface MarkedToken {
  readonly token: Token;
  readonly change: Change;
  /** What a changed token was. */
  readonly was?: Token;
}

const spanOf = (token: Token): string => `${token.start_offset}-${token.end_offset}`;
const spanAndTermOf = (token: Token): string => `${spanOf(token)} ${token.token}`;

/**
 * Marks tokens against earlier ones, and puts the removed ones where they stood. A token is known by its span in the
 * source, since one synonym shifts the positions of all that follows it.
 */
export function markChanges(tokens: readonly Token[], before: readonly Token[] = tokens): MarkedToken[] {
  const unpaired = new Set(before);
  const partners = new Map<Token, Token>();
  for (const keyOf of [spanAndTermOf, spanOf]) {
    const waiting = Map.groupBy([...unpaired].reverse(), keyOf);
    for (const token of tokens) {
      const partner = partners.has(token) ? undefined : waiting.get(keyOf(token))?.pop();
      if (!partner) continue;
      partners.set(token, partner);
      unpaired.delete(partner);
    }
  }

  const removed = [...unpaired].reverse();
  const marked: MarkedToken[] = [];
  const addRemovedUpTo = (offset: number): void => {
    while (removed.length > 0 && removed[removed.length - 1].start_offset <= offset) {
      marked.push({ token: removed.pop() as Token, change: 'removed' });
    }
  };
  for (const token of tokens) {
    addRemovedUpTo(token.start_offset);
    const was = partners.get(token);
    if (!was) marked.push({ token, change: 'new' });
    else marked.push(was.token === token.token ? { token, change: 'same' } : { token, change: 'changed', was });
  }
  addRemovedUpTo(Number.POSITIVE_INFINITY);
  return marked;
}
