import { charsetOf, MAX_UPLOAD_BYTES, readBody } from '../http/body.ts';
import type { Exchange } from '../http/exchange.ts';
import { reply } from '../http/reply.ts';
import type { Route } from '../http/route.ts';
import { FILE_PREFIX, resourcesUnder } from '../storage/resources.ts';
import { fileKey, fileUpload } from '../tenants/uploads.ts';

function keyOf(exchange: Exchange): string {
  return fileKey(exchange.part('path') as string);
}

export const fileRoutes: Route[] = [
  {
    summary: "Lists the tenant's files.",
    methods: ['GET'],
    paths: ['/_files'],
    access: 'read',
    async handle(exchange) {
      const { resources } = await exchange.requireTenant().directory();
      const files = resourcesUnder(resources, FILE_PREFIX).map(([path, { size, hash, charset }]) => ({
        path,
        size,
        sha256: hash,
        charset,
      }));
      return { files };
    },
  },
  {
    summary: 'Stores a file. Every index that uses it takes the new version, or the change is refused.',
    methods: ['PUT'],
    paths: ['/_files/{path}'],
    parameters: ['charset'],
    access: 'write',
    async handle(exchange) {
      const bytes = new Uint8Array(await readBody(exchange.request, MAX_UPLOAD_BYTES));
      const charset = exchange.query.get('charset') ?? charsetOf(exchange.request);
      const upload = fileUpload(exchange.part('path') as string, bytes, charset);
      const { created, indices } = await exchange.requireTenant().change({ kind: 'add', uploads: [upload] });
      const path = upload.key.slice(FILE_PREFIX.length);
      return {
        acknowledged: true,
        result: created ? 'created' : 'updated',
        path,
        size: bytes.length,
        reloaded_indices: indices,
      };
    },
  },
  {
    summary: 'Returns a file, byte for byte as it was stored.',
    methods: ['GET'],
    paths: ['/_files/{path}'],
    access: 'read',
    async handle(exchange) {
      const bytes = await exchange.requireTenant().read(keyOf(exchange));
      const response = reply(exchange, bytes, 'application/octet-stream');
      response.headers.set('x-content-type-options', 'nosniff');
      return response;
    },
  },
  {
    summary: 'Deletes a file that no index uses.',
    methods: ['DELETE'],
    paths: ['/_files/{path}'],
    access: 'write',
    async handle(exchange) {
      await exchange.requireTenant().change({ kind: 'delete-resource', key: keyOf(exchange) });
      return { acknowledged: true };
    },
  },
];
