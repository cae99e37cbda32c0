/** Takes a note for the `Warning` header. It may quote a user's text, so the host escapes it. */
export type Warn = (message: string) => void;

export function renamed(old: string, current: string): string {
  return `${old} is an old spelling; use [${current}]`;
}

export function ignored(old: string): string {
  return `${old} is from an older version and is ignored`;
}

const MAX_WARNINGS = 20;

/** Gives the first warnings, each once, and remembers whether there was any: no rewrite happens without one. */
export function noting(warn: Warn): { readonly warn: Warn; readonly warnings: ReadonlySet<string> } {
  const warnings = new Set<string>();
  return {
    warnings,
    warn(message) {
      if (warnings.size === MAX_WARNINGS || warnings.has(message)) return;
      warnings.add(message);
      warn(message);
    },
  };
}
