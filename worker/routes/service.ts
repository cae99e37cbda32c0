import { CLUSTER_PARAMETERS, type Route } from '../http/route.ts';
import { redirectBrowser } from './playground.ts';

const CLUSTER_NAME = 'edge-analyze';

export const serviceRoutes: Route[] = [
  {
    summary: 'Describes the service as a cluster would, for clients that check, and sends a browser to the playground.',
    methods: ['GET'],
    paths: ['/'],
    access: 'public',
    handle: (exchange) =>
      redirectBrowser(exchange) ?? {
        name: CLUSTER_NAME,
        cluster_name: CLUSTER_NAME,
        cluster_uuid: '_na_',
        version: {
          number: '9.0.0',
          build_flavor: 'default',
          build_type: 'edge-analyze',
          lucene_version: '10.5.0',
          minimum_wire_compatibility_version: '8.18.0',
          minimum_index_compatibility_version: '8.0.0',
        },
        tagline: 'You Know, for Search',
      },
  },
  {
    summary: 'Answers green whenever the Worker answers at all, for scripts that wait on a cluster.',
    methods: ['GET'],
    paths: ['/_cluster/health', '/_cluster/health/{index}'],
    parameters: [
      ...CLUSTER_PARAMETERS,
      'wait_for_status',
      'wait_for_nodes',
      'wait_for_events',
      'wait_for_no_relocating_shards',
      'wait_for_no_initializing_shards',
      'expand_wildcards',
      'level',
    ],
    access: 'public',
    handle: () => ({
      cluster_name: CLUSTER_NAME,
      status: 'green',
      timed_out: false,
      number_of_nodes: 1,
      number_of_data_nodes: 1,
    }),
  },
];
