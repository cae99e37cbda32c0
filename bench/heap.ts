import type { Server } from '../cli/server.ts';

interface HeapUsage {
  readonly usedSize: number;
  readonly backingStorageSize: number;
}

interface HeapProbe {
  /** The isolate's heap plus its array buffers, in bytes, garbage included. */
  sample(): Promise<number>;
  /** The same after a full collection. */
  live(): Promise<number>;
  close(): void;
}

/** Reads the Worker's memory through the inspector. workerd's resident size says nothing of one isolate. */
export async function probeHeap({ miniflare }: Server): Promise<HeapProbe> {
  const inspector = await miniflare.getInspectorURL();
  const socket = new WebSocket(new URL('/core:user:edge-analyze', inspector));
  await new Promise((resolve, reject) => Object.assign(socket, { onopen: resolve, onerror: reject }));

  const waiting = new Map<number, (result: HeapUsage) => void>();
  socket.onmessage = ({ data }) => {
    const { id, result } = JSON.parse(data);
    waiting.get(id)?.(result);
  };
  const call = (method: string): Promise<HeapUsage> =>
    new Promise((resolve) => {
      const id = waiting.size + 1;
      waiting.set(id, resolve);
      socket.send(JSON.stringify({ id, method }));
    });
  const sample = async (): Promise<number> => {
    const { usedSize, backingStorageSize } = await call('Runtime.getHeapUsage');
    return usedSize + backingStorageSize;
  };
  // workerd does not answer `collectGarbage`, but a snapshot collects too.
  return { sample, live: () => call('HeapProfiler.takeHeapSnapshot').then(sample), close: () => socket.close() };
}
