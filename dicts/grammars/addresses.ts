// The parts of URLs (RFC 1738, RFC 3986) and e-mail addresses (RFC 5321), as far as the reference follows them.
// Names that must end in a known top-level domain are left to the engine, where the list is a small trie.
import { difference, union } from '../../engine/text/code-point-set.ts';
import {
  any,
  anyCase,
  either,
  type Grammar,
  joined,
  oneOf,
  optional,
  type Pattern,
  sequence,
  some,
  spans,
  times,
} from './pattern.ts';

const digit = spans('09');
const hexDigit = spans('09', 'af', 'AF');
const alphanumeric = spans('09', 'az', 'AZ');

const octet = either(
  times(1, 2, digit),
  sequence(oneOf('01'), digit, digit),
  sequence('2', spans('04'), digit),
  sequence('25', spans('05')),
);
const ipv4 = sequence(octet, times(3, 3, '.', octet));

const IPV6_GROUPS = 8;
const group = times(1, 4, hexDigit);

/** The last groups of an IPv6 address, of which the final two may be written as IPv4. */
function lastGroups(count: number): Pattern {
  if (count < 2) return times(count, count, group);
  return sequence(times(count - 2, count - 2, group, ':'), either(sequence(group, ':', group), ipv4));
}

/** `::` stands for one group at least. */
function shortenedIpv6(groupsAfter: number): Pattern {
  const room = IPV6_GROUPS - 1 - groupsAfter;
  return sequence(room > 0 ? optional(group, times(0, room - 1, ':', group)) : '', '::', lastGroups(groupsAfter));
}

const ipv6 = either(lastGroups(IPV6_GROUPS), ...Array.from({ length: IPV6_GROUPS }, (_, i) => shortenedIpv6(i)));
const bracketedIpv6 = sequence('[', ipv6, ']');
const label = joined(some(alphanumeric), some('-'));
const anyHost = either(joined(label, '.'), bracketedIpv6);

/** Unreserved and percent-encoded characters, and these others. */
const urlText = (others: string): Pattern =>
  any(either(union(alphanumeric, oneOf(`-._~${others}`)), sequence('%', hexDigit, hexDigit)));

const SUB_DELIMITERS = "!$&'()*+,;=";
const credential = urlText(SUB_DELIMITERS);
const port = optional(':', times(1, 5, digit));
const server = sequence(optional(credential, optional(':', credential), '@'), anyHost, port);
const query = optional('?', urlText(`${SUB_DELIMITERS}:@/?`));
const fragment = optional('#', urlText(`${SUB_DELIMITERS}:@/?`));
const webResource = sequence(optional('/', urlText('/;:@&=')), query, fragment);
const filePath = sequence('/', urlText('/?:@&='));

const urlWithScheme = either(
  sequence(anyCase('http'), optional(anyCase('s')), '://', server, webResource),
  sequence(anyCase('ftp://'), server, filePath, optional(anyCase(';type='), oneOf('adiADI')), fragment),
  sequence(anyCase('file://'), optional(anyHost), filePath, fragment),
);

/** ASCII without NUL, tabs, line ends and these characters, or any ASCII character after a backslash. */
const escapedText = (barred: string): Pattern =>
  any(either(difference(spans('\x01\x7f'), oneOf(`\t\n\r\\${barred}`)), sequence('\\', spans('\x00\x7f'))));

// A quirk: commas and stray dots pass in a mailbox.
const atom = some(union(alphanumeric, oneOf(",.!#$%&'*+-/=?^_`{|}~")));
const mailbox = sequence(joined(either(atom, sequence('"', escapedText('"\x7f'), '"')), '.'), '@');

/** How an address begins, which tells what else to look for. */
export const ADDRESS_OPENING: Grammar = {
  url: urlWithScheme,
  mailto: sequence(anyCase('mailto:'), mailbox),
  mailbox,
  host: either(sequence(label, '.', alphanumeric), bracketedIpv6),
};

export const IP_ADDRESS: Grammar = { ip: either(ipv4, bracketedIpv6) };

/** What may follow the host in a URL without a scheme. */
export const AFTER_HOST: Grammar = { rest: sequence(port, webResource) };

/** What an e-mail address may have in place of a domain. */
export const ADDRESS_LITERAL: Grammar = { literal: sequence('[', escapedText('[]'), ']') };
