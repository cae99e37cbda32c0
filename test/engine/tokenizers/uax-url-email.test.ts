import { expectTerms, expectTokens } from '../../support/examples.ts';

const split = (text, options = {}) => ({ tokenizer: { type: 'uax_url_email', ...options }, text });
const whole = (behaviour, ...addresses) => [behaviour, split(`${addresses.join(' ')} `), addresses];

expectTerms([
  whole('keeps web URLs', 'HTTPS://ida:pw@mill:8443/a%20b?x=1#top', 'http://[fe80::1]/'),
  whole('keeps FTP and file URLs', 'ftp://mill/logs;type=a', 'file:///var/log'),
  whole('keeps URLs without a scheme', 'saw-mill.org/a_b', 'mill.xn--p1ai:80', '10.0.0.7?q', '[::1.2.3.4]'),
  whole('keeps e-mail addresses', 'ida+news@mill.co.uk', '"ida b"@mill.org', 'ida@[10.0.0.7]'),
  whole('lets a comma into a mailbox', 'jon,ida@mill.org'),
  ['needs a path after an FTP host', split('ftp://mill'), ['ftp', 'mill']],
  ['needs a known top-level domain', split('saw-mill.qqq ida@mill.qqq'), ['saw', 'mill.qqq', 'ida', 'mill.qqq']],
  ['ends an e-mail address inside a label', split('ida@mill.orgs'), ['ida@mill.org', 's']],
  ['takes no host that runs into a letter', split('saw-mill.orgé'), ['saw', 'mill.orgé']],
  ['falls back on a shorter host', split('saw-mill.org.qq'), ['saw-mill.org', 'qq']],
  ['keeps the dot after a host, but not at the end', split('mill.org. mill.org.'), ['mill.org.', 'mill.org']],
  ['cuts a long URL', split('http://mill.org/pine', { max_token_length: 16 }), ['http://mill.org/', 'pine']],
]);

expectTokens([
  [
    'types addresses beside words',
    split('see mill.org 3 🌲'),
    ['see 0-3 <ALPHANUM> @0', 'mill.org 4-12 <URL> @1', '3 13-14 <NUM> @2', '🌲 15-17 <EMOJI> @3'],
  ],
  [
    'parts mailto from its address',
    split('mailto:ida@mill.org'),
    ['mailto 0-6 <ALPHANUM> @0', 'ida@mill.org 7-19 <EMAIL> @1'],
  ],
  ['takes an IP address for a URL', split('10.0.0.7'), ['10.0.0.7 0-8 <URL> @0']],
  ['takes it for a number if the text ends on a longer octet', split('10.0.0.17'), ['10.0.0.17 0-9 <NUM> @0']],
]);
