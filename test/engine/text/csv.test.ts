import { expect, test } from 'vitest';
import { splitCsvLine } from '../../../engine/text/csv.ts';

test.each([
  ['keeps empty fields', 'a,,b,', ['a', '', 'b', '']],
  ['reads commas and doubled quotes within quotes', '"a,b","c""d",""', ['a,b', 'c"d', '']],
  ['gives nothing for an open quote', 'a,"b,c', []],
])('%s', (_, line, fields) => expect(splitCsvLine(line)).toEqual(fields));
