import { AnalysisError, invalid, overLimit, quote } from '../../engine/errors.ts';
import { decodeText } from '../../engine/text/rule-file.ts';
import { readUtf8 } from './utf8.ts';

const MIB = 1024 * 1024;
export const MAX_BODY_BYTES = 4 * MIB;
export const MAX_UPLOAD_BYTES = 16 * MIB;

function tooLarge(limit: number): AnalysisError {
  return overLimit(`the body is over the limit of ${limit / MIB} MiB, counted after decompression`, 413);
}

/** The body's bytes, decompressed. It stops reading at the limit, so a small bomb never unfolds. */
export function readBody(request: Request, limit: number): Promise<ArrayBuffer> {
  const { headers } = request;
  const encoding = headers.get('content-encoding')?.toLowerCase() ?? 'identity';
  const length = headers.get('content-length');
  if (Number(length) > limit) throw tooLarge(limit);
  if (encoding === 'identity' && length !== null) return request.arrayBuffer();
  if (!request.body || length === '0') return Promise.resolve(new ArrayBuffer(0));
  return encoding === 'identity' ? collect(request.body, limit) : inflate(request.body, encoding, limit);
}

async function inflate(body: ReadableStream<Uint8Array>, encoding: string, limit: number): Promise<ArrayBuffer> {
  if (encoding !== 'gzip' && encoding !== 'x-gzip' && encoding !== 'deflate') {
    throw new AnalysisError(
      'illegal_argument_exception',
      `Content-Encoding ${quote(encoding)} is not supported; use gzip`,
      415,
    );
  }
  try {
    const inflater = new DecompressionStream(encoding === 'deflate' ? 'deflate' : 'gzip');
    return await collect(body.pipeThrough(inSlices()).pipeThrough(inflater), limit);
  } catch (error) {
    throw error instanceof AnalysisError ? error : invalid(`the body is not valid ${encoding}`);
  }
}

/** The runtime inflates a whole chunk at once, up to a thousandfold, so it is fed small ones. */
function inSlices(): TransformStream<Uint8Array, Uint8Array> {
  const sliceLength = 4096;
  return new TransformStream({
    transform(chunk, controller) {
      for (let i = 0; i < chunk.length; i += sliceLength) controller.enqueue(chunk.subarray(i, i + sliceLength));
    },
  });
}

async function collect(stream: ReadableStream<Uint8Array>, limit: number): Promise<ArrayBuffer> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of stream) {
    size += chunk.length;
    if (size > limit) throw tooLarge(limit);
    chunks.push(chunk);
  }
  return new Blob(chunks).arrayBuffer();
}

export function charsetOf(request: Request): string | undefined {
  return request.headers.get('content-type')?.match(/;\s*charset="?([^";\s]+)/i)?.[1];
}

/** UTF-8 whatever the Content-Type says, as clients often mislabel it; failing that, decoded like a file. */
export function decodeBody(bytes: Uint8Array, request: Request): string {
  const text = bytes[0] !== 0 && bytes[1] !== 0 ? readUtf8(bytes) : undefined;
  // The slower decoder knows more encodings, and says where the text breaks.
  return text ?? decodeText(bytes, 'the body', charsetOf(request));
}
