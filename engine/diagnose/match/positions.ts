// Why a phrase fails although the text has its terms.
import { quote } from '../../errors.ts';
import type { AnalyzedToken } from '../../pipeline/analyze.ts';
import type { PhraseQuery } from '../../search/query.ts';
import { type Finding, finalTokens, listTokens, nameStage, type Trace, type Traces, tokensAt } from './side.ts';

type Pair = readonly [AnalyzedToken, AnalyzedToken];

const distanceOf = ([first, second]: Pair): number => second.position - first.position;

/** The two tokens, one of each list of terms, whose distance is nearest to the wanted one. */
function nearestPair(trace: Trace, terms: readonly (readonly string[])[], wanted: number): Pair | undefined {
  const [firsts, seconds] = terms.map((list) => finalTokens(trace).filter(({ token }) => list.includes(token)));
  let best: Pair | undefined;
  let next = 0;
  for (const first of firsts) {
    while (next < seconds.length && seconds[next].position < first.position + wanted) next++;
    for (const second of seconds.slice(Math.max(0, next - 1), next + 1)) {
      const isNearer = !best || Math.abs(distanceOf([first, second]) - wanted) < Math.abs(distanceOf(best) - wanted);
      if (first !== second && isNearer) best = [first, second];
    }
  }
  return best;
}

/** The last filter that moved two tokens, or else that removed what stood between them. */
function spacedBy(trace: Trace, pair: Pair): { place: number; words: string } | undefined {
  const views = trace.stages.map((stage) => {
    const [first, second] = pair.map((token) => {
      const sources = tokensAt(stage, token);
      return sources.find((source) => source.token === token.token) ?? sources[0];
    });
    if (!first || !second) return undefined;
    const between = stage.tokens?.filter(({ position }) => position > first.position && position < second.position);
    return { distance: distanceOf([first, second]), between: between ?? [] };
  });
  for (let place = views.length - 1; place > 0; place--) {
    const [before, after] = [views[place - 1], views[place]];
    if (!before || !after) continue;
    const name = nameStage(trace, place);
    if (before.distance !== after.distance)
      return { place, words: `${name} changed their distance from ${before.distance} to ${after.distance}` };
    if (before.between.length > 0 && after.between.length === 0)
      return { place, words: `${name} removed ${listTokens(before.between)} and left a gap` };
  }
  return undefined;
}

function relation(distance: number): string {
  if (distance === 0) return 'at the same position as';
  const direction = distance > 0 ? 'after' : 'before';
  return Math.abs(distance) === 1 ? `right ${direction}` : `${Math.abs(distance)} positions ${direction}`;
}

function areInOneValue({ values }: Trace, pair: Pair): boolean {
  const [start, end] = pair.map(({ start_offset }) => start_offset).sort((a, b) => a - b);
  let boundary = 0;
  return values.slice(0, -1).every(({ length }) => {
    boundary += length + 1;
    return boundary <= start || boundary > end;
  });
}

/** `matches` runs a variant of the phrase, so that a slop is advised only if it works. */
export function misplaced(phrase: PhraseQuery, traces: Traces, matches: (query: PhraseQuery) => boolean): Finding {
  const { places } = phrase;
  for (let i = 1; i < places.length; i++) {
    const terms = [places[i - 1].terms, places[i].terms];
    const wanted = places[i].position - places[i - 1].position;
    const pair = nearestPair(traces.index, terms, wanted);
    if (!pair) return { reason: `The phrase wants ${quote(terms[0][0])} twice, but the text has it once.` };
    if (distanceOf(pair) === wanted) continue;
    const asked = nearestPair(traces.search, terms, wanted);
    const [left, right] = [spacedBy(traces.index, pair), asked && spacedBy(traces.search, asked)];
    const causes = [left?.words, right?.words].filter((words) => words !== undefined);
    if (!areInOneValue(traces.index, pair))
      causes.push('they are in different values, which [position_increment_gap] keeps apart');
    const slop = Math.abs(distanceOf(pair) - wanted);
    const [first, second] = pair.map(({ token }) => quote(token));
    const reason =
      `The phrase wants ${second} ${relation(wanted)} ${first}, but the text has it ${relation(distanceOf(pair))} ${first}` +
      `${causes.length > 0 ? `: ${causes.join(', and ')}` : ''}.` +
      (matches({ ...phrase, slop }) ? ` A [slop] of ${slop} would match.` : '');
    return { reason, index: left?.place, search: right?.place };
  }
  return outOfLine(traces);
}

/** For a phrase that no one pair of terms explains, as one over a token graph. */
export function outOfLine({ index, search }: Traces): Finding {
  const opening = "The text has the phrase's terms, but not all in a row at the positions that the query wants";
  for (const trace of [index, search]) {
    const place = trace.stages.findIndex(({ tokens }) => tokens?.some(({ positionLength }) => positionLength));
    if (place < 0) continue;
    const effect = trace === index ? 'whose position lengths an index does not keep' : 'and no path through it fits';
    return { reason: `${opening}: ${nameStage(trace, place)} makes a token graph, ${effect}.`, [trace.role]: place };
  }
  return { reason: `${opening}.` };
}
