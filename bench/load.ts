// A load generator on bare sockets. node:http spends more on a request than the server under test does.
import { connect, isIPv4 } from 'node:net';

interface Load {
  readonly url: string;
  /** JSON texts, which are posted in rotation. */
  readonly bodies: readonly string[];
  /** Each has one request in flight. */
  readonly connections: number;
  readonly seconds: number;
}

const SILENCE_LIMIT_MS = 10_000;
const HEAD_END = '\r\n\r\n';
const LAST_CHUNK = '\r\n0\r\n\r\n';
const CONTENT_LENGTH = /\r\ncontent-length: *(\d+)/i;

/** Load goes to this machine and nowhere else. */
export function loopbackUrl(text: string): URL {
  const url = URL.parse(text);
  const host = url?.hostname ?? '';
  const isLoopback = host === 'localhost' || host === '[::1]' || (isIPv4(host) && host.startsWith('127.'));
  if (url?.protocol === 'http:' && isLoopback) return url;
  throw new Error(`[${text}] is not an http address on loopback, such as http://127.0.0.1:9201`);
}

function encodeRequest({ host, pathname, search }: URL, body: string): Buffer {
  const head = [
    `POST ${pathname}${search} HTTP/1.1`,
    `Host: ${host}`,
    'Content-Type: application/json',
    `Content-Length: ${Buffer.byteLength(body)}`,
  ];
  return Buffer.from(head.join('\r\n') + HEAD_END + body);
}

/** `response` has a character for each byte. JSON holds no bare line breaks, so it cannot imitate the last chunk. */
function isComplete(response: string): boolean {
  const headLength = response.indexOf(HEAD_END);
  if (headLength < 0) return false;
  const declared = CONTENT_LENGTH.exec(response.slice(0, headLength));
  if (!declared) return response.endsWith(LAST_CHUNK);
  return response.length >= headLength + HEAD_END.length + Number(declared[1]);
}

/** Sends each request as soon as the last is answered, until `next` gives none. */
function converse(url: URL, next: () => Buffer | undefined): Promise<void> {
  return new Promise((resolve, reject) => {
    const host = url.hostname.replace(/^\[|\]$/g, '');
    const socket = connect({ host, port: Number(url.port || 80), noDelay: true, timeout: SILENCE_LIMIT_MS });
    const fail = (problem: string) => socket.destroy(new Error(`${url} ${problem}`));
    let response = '';
    const send = () => {
      response = '';
      const request = next();
      if (request) socket.write(request);
      else socket.destroy();
    };
    socket.on('connect', send);
    socket.on('data', (data: Buffer) => {
      response += data.toString('latin1');
      if (!isComplete(response)) return;
      if (response.startsWith('HTTP/1.1 200')) send();
      else fail(`answered ${response.slice(0, 600)}`);
    });
    socket.on('timeout', () => fail('stopped answering'));
    socket.on('end', () => fail('closed the connection'));
    socket.on('error', reject);
    socket.on('close', () => resolve());
  });
}

/** Requests answered a second. Any answer but a 200 is an error, so that refusals never count as speed. */
export async function measureLoad({ url, bodies, connections, seconds }: Load): Promise<number> {
  const target = loopbackUrl(url);
  const requests = bodies.map((body) => encodeRequest(target, body));
  const start = performance.now();
  const deadline = start + seconds * 1000;
  let sent = 0;
  const next = () => (performance.now() < deadline ? requests[sent++ % requests.length] : undefined);
  await Promise.all(Array.from({ length: connections }, () => converse(target, next)));
  return sent / ((performance.now() - start) / 1000);
}

/** Posts each path and body that `next` gives, until it gives none. */
export async function sendInTurn(
  server: string,
  connections: number,
  next: () => [path: string, body: string] | undefined,
): Promise<void> {
  const target = loopbackUrl(server);
  const encodeNext = (): Buffer | undefined => {
    const request = next();
    return request && encodeRequest(new URL(request[0], target), request[1]);
  };
  await Promise.all(Array.from({ length: connections }, () => converse(target, encodeNext)));
}
