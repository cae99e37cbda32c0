import { app } from './app.ts';

export { Index } from './indices/index-object.ts';
export { Tenant } from './tenants/tenant-object.ts';

export default app;
