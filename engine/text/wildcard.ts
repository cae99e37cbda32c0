/** Whether the text fits a pattern in which `*` stands for any run of characters. */
export function matchesWildcard(pattern: string, text: string): boolean {
  const parts = pattern.split('*');
  return parts.length === 1 ? pattern === text : matchesParts(parts, text);
}

/** The same for a pattern that has been split at its stars, of which it had at least one. */
export function matchesParts(parts: readonly string[], text: string): boolean {
  const first = parts[0];
  const last = parts[parts.length - 1];
  if (!text.startsWith(first)) return false;
  let position = first.length;
  for (const part of parts.slice(1, -1)) {
    position = text.indexOf(part, position);
    if (position < 0) return false;
    position += part.length;
  }
  return text.length - position >= last.length && text.endsWith(last);
}
