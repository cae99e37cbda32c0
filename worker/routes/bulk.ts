import { importOnce } from '../../engine/on-demand.ts';
import { MAX_UPLOAD_BYTES } from '../http/body.ts';
import { CLUSTER_PARAMETERS, type Route } from '../http/route.ts';
import { checkRefresh, showWritten, statusOf } from '../search/actions.ts';

const loadBulkBody = importOnce(() => import('../search/bulk-body.ts'));
const loadIndexing = importOnce(() => import('../search/indexing.ts'));

export const bulkRoutes: Route[] = [
  {
    summary: 'Indexes, creates, updates and deletes many documents, with a result for each.',
    methods: ['POST', 'PUT'],
    paths: ['/_bulk', '/{index}/_bulk', '/{index}/{type}/_bulk'],
    parameters: [...CLUSTER_PARAMETERS, 'refresh', 'routing'],
    access: 'write',
    async handle(exchange) {
      const start = Date.now();
      checkRefresh(exchange.query);
      const { parseBulk } = await loadBulkBody();
      const { perform } = await loadIndexing();
      const actions = parseBulk(await exchange.text(MAX_UPLOAD_BYTES), exchange.part('index'));
      const done = await perform(exchange, actions);
      const items = done.map(({ index, outcome }, i) => {
        const { kind, id } = actions[i];
        if ('result' in outcome) return { [kind]: { ...showWritten(index, id, outcome), status: statusOf(outcome) } };
        const { status, ...error } = outcome;
        return { [kind]: { _index: index, _id: id, status, error } };
      });
      return { took: Date.now() - start, errors: done.some(({ outcome }) => 'reason' in outcome), items };
    },
  },
];
