import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

export const OWN_CORPUS = join(import.meta.dirname, 'text');

export function readSentences(corpus: string, language: string): string[] {
  const path = join(corpus, `${language}.txt`);
  const lines = existsSync(path) ? readFileSync(path, 'utf8').split(/\r?\n/) : [];
  const sentences = lines.filter((line) => line !== '');
  if (sentences.length === 0) throw new Error(`${path} is missing or empty; it needs a sentence a line`);
  return sentences;
}

/** One text for each sentence: it and those that follow, wrapping round at the end. */
export function passages(sentences: readonly string[], length: number): string[] {
  return sentences.map((_, start) =>
    Array.from({ length }, (_, i) => sentences[(start + i) % sentences.length]).join(' '),
  );
}
