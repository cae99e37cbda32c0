import { expectTerms, expectTokens } from '../../../support/examples.ts';

const split = (text) => ({ tokenizer: 'thai', text });

expectTerms([
  ['divides a run into words', split('ชาวประมงลากเรือขึ้นฝั่ง'), ['ชาว', 'ประมง', 'ลาก', 'เรือ', 'ขึ้น', 'ฝั่ง']],
  ['goes back when the longest word leads nowhere', split('มากิน'), ['มา', 'กิน']],
  [
    'keeps a repeat mark or a short form with its word',
    split('เด็กๆไปกรุงเทพฯ ฯลฯ'),
    ['เด็ก', 'ๆ', 'ไป', 'กรุงเทพฯ', 'ฯลฯ'],
  ],
  ['joins unknown letters to a neighbour', split('แมวฃฃฃกินปลา กินปลาฅฅ'), ['แมวฃฃฃกินปลา', 'กิน', 'ปลาฅฅ']],
  ['lets an unknown first letter stand alone', split('ฃแมวกิน'), ['ฃ', 'แมว', 'กิน']],
  ['stops dividing at a format character', split('แมวกิน\u200bปลาทอด'), ['แมว', 'กิน\u200bปลาทอด']],
  [
    'splits other scripts by rule',
    split("Wi-Fi isn't 3,500.25% ๑๒ 東京タワー 𝒜b"),
    ['Wi-Fi', "isn't", '3,500.25%', '๑๒', '東京', 'タワ', 'ー', '𝒜b'],
  ],
  ['gives nothing for punctuation', split(['', '?! …']), []],
]);

expectTokens([
  [
    'analyzes a sentence',
    { analyzer: 'thai', text: 'แมวและ DOG ๒ ตัว' },
    ['แมว 0-3 word @0', 'dog 7-10 word @2', '2 11-12 word @3', 'ตัว 13-16 word @4'],
  ],
  [
    'cuts a word at the edge of its window',
    split(`${' '.repeat(1021)}แมวน้ำ`),
    ['แมว 1021-1024 word @0', 'น้ำ 1024-1027 word @1'],
  ],
  [
    'does not take in text that is deleted after the window',
    { ...split(`${' '.repeat(1021)}แมว_กิน_`), char_filter: [{ type: 'mapping', mappings: ['_ =>'] }] },
    ['แมว 1021-1024 word @0', 'กิน 1025-1029 word @1'],
  ],
]);
