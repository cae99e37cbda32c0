import { writeGenerated } from '../generated.ts';
import { exportRows } from '../java.ts';

export function build(): void {
  const rows = exportRows('LongUpperCase', { jars: ['icu4j'] });
  writeGenerated('engine/text/full-case.generated.ts', 'full-case', {
    LONG_UPPERCASE: rows.map((row) => row.join('')).join(' '),
  });
}
