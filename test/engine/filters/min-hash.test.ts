import { expectRefusals, expectTerms, expectTokens } from '../../support/examples.ts';

const request = (text, options = {}, before = [], after = []) => ({
  tokenizer: 'whitespace',
  filter: [...before, { type: 'min_hash', bucket_count: 1, ...options }, ...after],
  text,
});

expectTokens([
  [
    'stacks its hashes over the whole value',
    request('low tide now ', { hash_set_size: 2 }),
    [
      '\u137b\u261d\ub187\u81a2\u8b69\ue9a2\ud0f3\uf903 0-12 MIN_HASH @0',
      '\u6c18\ua52d\u6daa\u3ee1\u3166\u7566\ub43c\uf4a4 0-12 MIN_HASH @0',
    ],
  ],
  [
    'reads to the end before a later limit',
    request(['low tide of ', 'ebb'], {}, ['stop'], ['limit']),
    [
      '\u137b\u261d\ub187\u81a2\u8b69\ue9a2\ud0f3\uf903 0-8 MIN_HASH @0',
      '\u231b\u5e5f\u30dc\u069b\u4b49\u7f3b\u16b7\u1e23 13-16 MIN_HASH @102',
    ],
  ],
]);

expectTerms([
  ['gives nothing for no tokens', request(' '), []],
  [
    'hashes terms of whole and partial blocks',
    request('seawater lighthousekeepers breakwaters', { hash_set_size: 3 }),
    [
      '\u1692\u1b61\u5aac\ud0e3\u8037\u582e\ue01f\u5196',
      '\u18f3\u3e05\u1a94\ube88\u1a93\udc6a\u9c3a\uafee',
      '\u213e\uaa9f\u1813\u6d59\ua14b\u3ba4\ub3c9\u8228',
    ],
  ],
  [
    'hashes a lone surrogate as the replacement character',
    request('x\ud800 x\ufffd', { hash_set_size: 2 }),
    ['\u5eab\uc383\uab16\u3256\u9777\ud909\u4379\ufb7c'],
  ],
  [
    'numbers its hash functions',
    request('low tide', { hash_count: 2 }),
    ['\u0000\u0000\u137b\u261d\ub187\u81a2\u8b69\ue9a2', '\u0000\u0001\u3471\u3614\u5172\u3b97\u834d\u8b5d'],
  ],
  [
    'fills empty buckets by rotation',
    request('low tide', { bucket_count: 5 }),
    [
      '\u137b\u261d\ub187\u81a2\u8b69\ue9a2\ud0f3\uf903',
      '\u6c18\ua52d\u6daa\u3ee1\u3166\u7566\ub43c\uf4a4',
      '\u6c18\ua52d\u6daa\u3ee1\u3166\u7566\ub43c\uf4a4',
      '\u137b\u261d\ub187\u81a2\u8b69\ue9a2\ud0f3\uf903',
      '\u137b\u261d\ub187\u81a2\u8b69\ue9a2\ud0f3\uf903',
    ],
  ],
  [
    'leaves them out without rotation',
    request('low tide', { bucket_count: 5, with_rotation: false }),
    ['\u137b\u261d\ub187\u81a2\u8b69\ue9a2\ud0f3\uf903', '\u6c18\ua52d\u6daa\u3ee1\u3166\u7566\ub43c\uf4a4'],
  ],
  [
    'loses the largest hash of a full set to a repeat',
    request('low tide low tide low', { hash_set_size: 2 }),
    ['\u137b\u261d\ub187\u81a2\u8b69\ue9a2\ud0f3\uf903'],
  ],
  [
    'keeps it when the largest is the last repeat',
    request('low tide low tide', { hash_set_size: 2 }),
    ['\u137b\u261d\ub187\u81a2\u8b69\ue9a2\ud0f3\uf903', '\u6c18\ua52d\u6daa\u3ee1\u3166\u7566\ub43c\uf4a4'],
  ],
]);

expectRefusals([
  ['refuses no buckets', request('a', { bucket_count: 0 }), '[bucket_count] must be at least 1'],
  ['refuses a huge number of buckets', request('a', { bucket_count: 2_000_000_000 }), 'tokens in one stage'],
  ['refuses a huge number of hashes', request('a', { hash_count: 2_000_000_000 }), 'work limit'],
]);
