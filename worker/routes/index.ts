import type { Route } from '../http/route.ts';
import { analyzeRoutes } from './analyze.ts';
import { archiveRoutes } from './archive.ts';
import { bulkRoutes } from './bulk.ts';
import { catRoutes } from './cat.ts';
import { diagnoseRoutes } from './diagnose.ts';
import { documentRoutes } from './documents.ts';
import { fileRoutes } from './files.ts';
import { indexRoutes } from './indices.ts';
import { playgroundRoutes } from './playground.ts';
import { searchRoutes } from './search.ts';
import { serviceRoutes } from './service.ts';
import { synonymRoutes } from './synonyms.ts';
import { tenantRoutes } from './tenants.ts';

/** The whole API. Where two routes fit a request, the first answers. */
export const ROUTES: readonly Route[] = [
  ...analyzeRoutes,
  ...diagnoseRoutes,
  ...serviceRoutes,
  {
    summary: 'Describes the whole API as an OpenAPI 3.1 document.',
    methods: ['GET'],
    paths: ['/_openapi.json'],
    access: 'public',
    handle: async () => (await import('../openapi/document.ts')).describeApi(ROUTES),
  },
  ...playgroundRoutes,
  ...tenantRoutes,
  ...archiveRoutes,
  ...fileRoutes,
  ...synonymRoutes,
  ...catRoutes,
  ...indexRoutes,
  ...searchRoutes,
  ...bulkRoutes,
  ...documentRoutes,
];
