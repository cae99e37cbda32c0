// IP addresses as terms: the 32 hexadecimal digits of their IPv6 form.
import { invalid, quote } from '../../errors.ts';

const IPV4_PREFIX = '00000000000000000000ffff';
const OCTET = /^(0|[1-9]\d{0,2})$/;
const GROUP = /^[\da-f]{1,4}$/i;

export function addressTerm(text: string): string {
  const term = text.includes(':') ? ipv6Digits(text.split('%')[0]) : ipv4Digits(text)?.padStart(32, IPV4_PREFIX);
  if (term === undefined) throw invalid(`${quote(text)} is not an IP address`);
  return term;
}

/** The first and last term of a block such as `10.0.0.0/8`. A plain address is a block of one. */
export function addressBlock(text: string): [first: string, last: string] {
  const [address, prefix, ...rest] = text.split('/');
  const term = addressTerm(address);
  if (prefix === undefined) return [term, term];
  const free = (address.includes(':') ? 128 : 32) - Number(prefix);
  if (rest.length > 0 || !/^\d+$/.test(prefix) || free < 0) throw invalid(`${quote(text)} is not a block of addresses`);
  const mask = (1n << BigInt(free)) - 1n;
  const last = BigInt(`0x${term}`) | mask;
  return [(last ^ mask).toString(16).padStart(32, '0'), last.toString(16).padStart(32, '0')];
}

export function showAddress(term: string): string {
  const numbers = (digits: string, group: RegExp) => (digits.match(group) ?? []).map((part) => Number(`0x${part}`));
  if (term.startsWith(IPV4_PREFIX)) return numbers(term.slice(IPV4_PREFIX.length), /../g).join('.');
  const groups = numbers(term, /..../g).map((group) => group.toString(16));
  for (let length = 8; length > 1; length--) {
    for (let start = 0; start + length <= 8; start++) {
      if (groups.slice(start, start + length).some((group) => group !== '0')) continue;
      return `${groups.slice(0, start).join(':')}::${groups.slice(start + length).join(':')}`;
    }
  }
  return groups.join(':');
}

function ipv4Digits(text: string): string | undefined {
  const octets = text.split('.');
  if (octets.length !== 4 || !octets.every((octet) => OCTET.test(octet) && Number(octet) < 256)) return undefined;
  return octets.map((octet) => Number(octet).toString(16).padStart(2, '0')).join('');
}

function ipv6Digits(text: string): string | undefined {
  const lastGroup = text.lastIndexOf(':') + 1;
  const tail = ipv4Digits(text.slice(lastGroup));
  const plain = tail === undefined ? text : `${text.slice(0, lastGroup)}${tail.slice(0, 4)}:${tail.slice(4)}`;
  const halves = plain.split('::').map((half) => (half === '' ? [] : half.split(':')));
  const given = halves.flat();
  const fits = halves.length === 1 ? given.length === 8 : halves.length === 2 && given.length < 8;
  if (!fits || !given.every((group) => GROUP.test(group))) return undefined;
  const groups = [...halves[0], ...Array<string>(8 - given.length).fill('0'), ...(halves[1] ?? [])];
  return groups.map((group) => group.toLowerCase().padStart(4, '0')).join('');
}
