// All that the engine takes from its host beyond ECMAScript: web standards that Workers, Node and browsers share.

export interface Decoder {
  readonly encoding: string;
  decode(bytes?: Uint8Array, options?: { stream: boolean }): string;
}

export interface InPlaceReader {
  read(into: Uint8Array, options: { min: number }): Promise<{ value?: Uint8Array }>;
}

export interface ByteTransform {
  readonly readable: {
    getReader(): { read(): Promise<{ done: true } | { done: false; value: Uint8Array }> };
    getReader(options: { mode: 'byob' }): InPlaceReader;
  };
  readonly writable: { getWriter(): { write(bytes: Uint8Array): Promise<void>; close(): Promise<void> } };
}

export const host = globalThis as unknown as {
  readonly TextDecoder: new (label: string, options: { fatal: boolean; ignoreBOM: boolean }) => Decoder;
  readonly TextEncoder: new () => { encode(text: string): Uint8Array<ArrayBuffer> };
  readonly DecompressionStream: new (format: 'gzip') => ByteTransform;
  readonly crypto: { readonly subtle: { digest(algorithm: 'SHA-256', bytes: Uint8Array): Promise<ArrayBuffer> } };
};
