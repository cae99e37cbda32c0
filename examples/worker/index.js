import { appAt } from 'edge-analyze/worker';
import { Hono } from 'hono';

export { Index, Tenant } from 'edge-analyze/worker';

const site = new Hono();
site.get('/', (context) => context.text('My own site'));
site.route('/', appAt('/search'));

export default site;
