import { didYouMean, invalid, quote } from '../../engine/errors.ts';
import { reply } from '../http/reply.ts';
import { CLUSTER_PARAMETERS, type Route } from '../http/route.ts';
import { callIndex } from '../indices/call-index.ts';
import { namedIndices } from './index-requests.ts';

const COLUMNS = ['health', 'status', 'index', 'uuid', 'pri', 'rep', 'docs.count'] as const;
type Column = (typeof COLUMNS)[number];

function column(name: string): Column {
  const found = COLUMNS.find((candidate) => candidate === name);
  if (!found)
    throw invalid(`unknown column ${quote(name)}${didYouMean(name, COLUMNS) || `; use ${COLUMNS.join(', ')}`}`);
  return found;
}

function alignColumns(rows: readonly (readonly string[])[]): string {
  const widths = rows[0]?.map((_, i) => Math.max(...rows.map((row) => row[i].length))) ?? [];
  const align = (row: readonly string[]): string => row.map((cell, i) => cell.padEnd(widths[i])).join(' ');
  return rows.map((row) => `${align(row).trimEnd()}\n`).join('');
}

export const catRoutes: Route[] = [
  {
    summary: 'Lists indices, as a table or with `format=json`.',
    methods: ['GET'],
    paths: ['/_cat/indices', '/_cat/indices/{index}'],
    parameters: [...CLUSTER_PARAMETERS, 'v', 'h', 's', 'expand_wildcards', 'bytes'],
    access: 'read',
    async handle(exchange) {
      const columns = exchange.query.get('h')?.split(',').map(column) ?? COLUMNS;
      const orders = exchange.query.get('s')?.split(',').reverse() ?? [];
      const counts = [...columns, ...orders].some((name) => name.startsWith('docs.count'));
      const rows: Record<Column, string>[] = [];
      for (const entry of await namedIndices(exchange)) {
        const { name, uuid, closed } = entry;
        const count =
          counts && !closed ? await callIndex(exchange.env, entry, (object) => object.countDocuments()) : '';
        rows.push({
          health: 'green',
          status: closed ? 'close' : 'open',
          index: name,
          uuid,
          pri: '1',
          rep: '0',
          'docs.count': String(count),
        });
      }
      for (const order of orders) {
        const [name, direction] = order.split(':');
        const key = column(name);
        rows.sort((a, b) => a[key].localeCompare(b[key], 'en', { numeric: true }) * (direction === 'desc' ? -1 : 1));
      }
      if ((exchange.query.get('format') ?? 'text') !== 'text') {
        return rows.map((row) => Object.fromEntries(columns.map((name) => [name, row[name]])));
      }
      const table = rows.map((row) => columns.map((name) => row[name]));
      return reply(
        exchange,
        alignColumns(exchange.flag('v') ? [columns, ...table] : table),
        'text/plain; charset=UTF-8',
      );
    },
  },
];
