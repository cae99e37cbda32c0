import { Budget } from '../../../engine/budget.ts';
import { type DiffResponse, diffSides, type Side } from '../../../engine/diagnose/diff.ts';
import { Workspace } from '../../../engine/diagnose/workspace.ts';
import { AnalysisError, within } from '../../../engine/errors.ts';
import type { AnalyzedToken } from '../../../engine/pipeline/analyze.ts';
import type { Line } from '../corpus.ts';
import { packReader } from '../inputs.ts';

export type Example = Line & { readonly left: AnalyzedToken[]; readonly right: AnalyzedToken[] };
export type Skipped = Omit<Line, 'text'> & { readonly reason: string };

export interface Summary {
  total: number;
  changed_count: number;
  unchanged_count: number;
  skipped_count: number;
  needs_reindex: boolean;
  reason: string;
  changed: Example[];
  skipped: Skipped[];
}

const MAX_SKIPPED_LISTED = 10;
const SAME = 'Both sides give the same tokens for the texts that were compared.';
const STALE =
  'Terms or positions differ, so queries can miss documents that were indexed before the change. A change of the search analyzer alone needs no reindex.';

/** Adds up the engine's diffs of one batch after another. */
export class Comparison {
  readonly summary: Summary;
  readonly #sides: readonly [Side, Side];
  readonly #maxExamples: number;
  /** Why the changes so far need no reindex. */
  readonly #harmless = new Set<string>();

  private constructor(sides: readonly [Side, Side], maxExamples: number) {
    this.#sides = sides;
    this.#maxExamples = maxExamples;
    const counts = { total: 0, changed_count: 0, unchanged_count: 0, skipped_count: 0 };
    this.summary = { ...counts, needs_reindex: false, reason: SAME, changed: [], skipped: [] };
  }

  /** Compiles each side once. A faulty one is refused here, so that any later refusal is a text's. */
  static async open(left: Side, right: Side, maxExamples: number): Promise<Comparison> {
    for (const [name, { workspace }] of Object.entries({ left, right })) {
      await workspace.index().catch((error) => Promise.reject(within(`[${name}]`, error)));
    }
    const sides = [left, right] as const;
    await diffOf(sides, ['']);
    return new Comparison(sides, maxExamples);
  }

  /** A batch that is refused is halved, until it passes or the text at fault stands alone. */
  async add(lines: readonly Line[]): Promise<void> {
    try {
      const texts = lines.map(({ text }) => text);
      this.#count(lines, await diffOf(this.#sides, texts));
    } catch (error) {
      if (!(error instanceof AnalysisError) || error.status >= 500) throw error;
      if (lines.length === 1) return this.#skip(lines[0], error.message);
      await this.add(lines.slice(0, lines.length >> 1));
      await this.add(lines.slice(lines.length >> 1));
    }
  }

  #count(lines: readonly Line[], response: DiffResponse): void {
    const { summary } = this;
    summary.total += response.total;
    summary.changed_count += response.changed_count;
    summary.unchanged_count += response.unchanged_count;
    if (response.changed_count === 0) return;
    summary.needs_reindex ||= response.needs_reindex;
    if (!summary.needs_reindex) this.#harmless.add(response.reason);
    summary.reason = summary.needs_reindex ? STALE : [...this.#harmless].join(' ');

    let at = 0;
    for (const { text, left, right } of response.changed.slice(0, this.#maxExamples - summary.changed.length)) {
      while (lines[at].text !== text) at++;
      summary.changed.push({ ...lines[at++], left, right });
    }
  }

  #skip({ file, line }: Line, reason: string): void {
    this.summary.total++;
    if (this.summary.skipped_count++ < MAX_SKIPPED_LISTED) this.summary.skipped.push({ file, line, reason });
  }
}

/** The same compiled index, with the budget and the pack reader of a new request. */
async function renewed({ workspace, choice }: Side): Promise<Side> {
  const { warn, definition } = workspace;
  const resources = { ...workspace.resources, budget: new Budget(), packs: packReader() };
  const prepared = { index: await workspace.index(), analyzer: workspace.analyzer.bind(workspace) };
  return { workspace: new Workspace(resources, warn, definition, prepared), choice };
}

async function diffOf([left, right]: readonly [Side, Side], texts: string[]): Promise<DiffResponse> {
  return diffSides(await renewed(left), await renewed(right), texts);
}
