import { type AnalysisError, overLimit, quote } from '../errors.ts';
import { isBlank, trimControls } from '../text/strings.ts';
import type { RuleLine } from './rule-source.ts';

/** A rule before parsing: a line in Solr's format, or the lines of a WordNet synset. */
export type WrittenRule = RuleLine | { readonly synset: RuleLine[] };

/** One or more words of a rule, before analysis. */
export interface Term {
  readonly text: string;
  readonly line: RuleLine;
}

export type ParsedRule =
  | { readonly kind: 'equivalent'; readonly terms: readonly Term[] }
  | { readonly kind: 'explicit'; readonly terms: readonly Term[]; readonly replacements: readonly Term[] }
  | { readonly kind: 'malformed'; readonly line: RuleLine; readonly cause: string };

// A WordNet line is a Prolog fact, such as s(100000001,1,'lamp',n,1,0). Its synset's id is known by its columns alone.
const SYNSET_ID_START = 2;
const SYNSET_ID_END = 11;
/** All the terms of a rule are in memory at once. */
const MAX_TERMS = 100_000;
const ESCAPE = /\\(.)/gs;

/** The reference refuses a line of spaces, and in WordNet's format any blank line or comment. We pass over them all. */
export function solrRules(lines: readonly RuleLine[]): RuleLine[] {
  return lines.filter(({ text }) => !isBlank(text) && !text.startsWith('#'));
}

/** Only neighbouring lines make a synset. */
export function wordnetRules(lines: readonly RuleLine[]): WrittenRule[] {
  const rules: { synset: RuleLine[] }[] = [];
  let lastId: string | undefined;
  for (const line of solrRules(lines)) {
    const id = line.text.slice(SYNSET_ID_START, SYNSET_ID_END);
    if (id === lastId) rules[rules.length - 1].synset.push(line);
    else rules.push({ synset: [line] });
    lastId = id;
  }
  return rules;
}

export function parseRule(rule: WrittenRule): ParsedRule {
  return 'synset' in rule ? parseSynset(rule.synset) : parseSolrLine(rule);
}

function parseSolrLine(line: RuleLine): ParsedRule {
  const termsOf = (side: string): Term[] =>
    splitUnescaped(side, ',').map((written) => ({ text: trimControls(written.replace(ESCAPE, '$1')), line }));
  const sides = splitUnescaped(line.text, '=>');
  if (sides.length > 2) return { kind: 'malformed', line, cause: 'it has more than one [=>]; give each a line' };
  if (sides.length === 2) return { kind: 'explicit', terms: termsOf(sides[0]), replacements: termsOf(sides[1]) };
  // A quirk: an arrow with nothing on one side is part of a term.
  return { kind: 'equivalent', terms: termsOf(line.text) };
}

/** The pieces between separators, with their escapes still in them. Empty pieces are left out. */
function splitUnescaped(text: string, separator: string): string[] {
  const pieces: string[] = [];
  let start = 0;
  for (let i = 0; i < text.length; i++) {
    if (text[i] === '\\') {
      i++;
    } else if (text[i] === separator[0] && text.startsWith(separator, i)) {
      if (i > start) pieces.push(text.slice(start, i));
      if (pieces.length >= MAX_TERMS) throw tooManyTerms(text);
      start = i + separator.length;
      i = start - 1;
    }
  }
  if (start < text.length) pieces.push(text.slice(start));
  return pieces;
}

function tooManyTerms(rule: string): AnalysisError {
  return overLimit(`the rule ${quote(rule)} lists more than ${MAX_TERMS} terms; split it`);
}

function parseSynset(lines: readonly RuleLine[]): ParsedRule {
  if (lines.length > MAX_TERMS) throw tooManyTerms(lines[0].text);
  const terms: Term[] = [];
  for (const line of lines) {
    const opening = line.text.indexOf("'");
    const closing = line.text.lastIndexOf("'");
    if (opening === closing || line.text.length < SYNSET_ID_END) {
      return { kind: 'malformed', line, cause: "each line of WordNet must look like [s(100000001,1,'word',n,1,0).]" };
    }
    terms.push({ text: line.text.slice(opening + 1, closing).replaceAll("''", "'"), line });
  }
  // A word alone in its synset is checked like any other, but maps to nothing, even without `expand`.
  return terms.length > 1 ? { kind: 'equivalent', terms } : { kind: 'explicit', terms, replacements: [] };
}
