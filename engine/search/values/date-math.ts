// The dates of queries, which may count from `now` or from a date: `now-1d/d`, `2024-01-31||+1M`.
import { AnalysisError, quote } from '../../errors.ts';
import { floorDivide, NANOS_PER_MILLI, parseDate } from './dates.ts';

const STEP = /([-+/])(\d{0,9})([yMwdhHms])/g;
const DAY = 86_400_000;
const MILLIS: Readonly<Record<string, number>> = { w: 7 * DAY, d: DAY, h: 3_600_000, H: 3_600_000, m: 60_000, s: 1000 };
const FIRST_MONDAY = 4 * DAY;

export function evaluateDate(text: string, formats: string, roundUp: boolean): bigint {
  const refusal = () =>
    new AnalysisError('parse_exception', `failed to parse date field ${quote(text)} with format ${quote(formats)}`);
  const isNow = text.startsWith('now');
  const [anchor, steps, ...rest] = isNow ? ['', text.slice(3)] : text.split('||');
  const start = isNow
    ? BigInt(Date.now()) * NANOS_PER_MILLI
    : parseDate(anchor, formats, roundUp && steps === undefined);
  if (start === undefined || rest.length > 0 || steps?.replace(STEP, '')) throw refusal();
  if (!steps) return start;
  let millis = Number(floorDivide(start, NANOS_PER_MILLI));
  for (const [, operator, count, unit] of steps.matchAll(STEP)) {
    if (operator !== '/') millis = add(millis, Number(operator + (count || '1')), unit);
    else if (count !== '') throw refusal();
    else millis = roundUp ? add(startOf(millis, unit), 1, unit) - 1 : startOf(millis, unit);
  }
  if (!Number.isSafeInteger(millis)) throw refusal();
  return BigInt(millis) * NANOS_PER_MILLI;
}

function add(millis: number, count: number, unit: string): number {
  if (unit in MILLIS) return millis + count * MILLIS[unit];
  const date = new Date(millis);
  const day = date.getUTCDate();
  date.setUTCMonth(date.getUTCMonth() + count * (unit === 'y' ? 12 : 1));
  // A day that the month lacks has run over into the next.
  return date.getUTCDate() === day ? date.getTime() : date.setUTCDate(0);
}

function startOf(millis: number, unit: string): number {
  if (unit in MILLIS) return Math.floor((millis - FIRST_MONDAY) / MILLIS[unit]) * MILLIS[unit] + FIRST_MONDAY;
  const date = new Date(startOf(millis, 'd'));
  return date.setUTCMonth(unit === 'y' ? 0 : date.getUTCMonth(), 1);
}
