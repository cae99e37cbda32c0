// `edge-analyze/worker`: the API as a Hono app, and its Durable Objects, for another Worker to mount and export.
export { app } from './app.ts';
export type { Env } from './env.ts';
export { Index } from './indices/index-object.ts';
export { Tenant } from './tenants/tenant-object.ts';
