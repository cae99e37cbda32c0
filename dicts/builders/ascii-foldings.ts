import { writeGenerated } from '../generated.ts';
import { exportRows } from '../java.ts';

export function build(): void {
  const sources = new Map<string, string>();
  for (const [unit, ascii] of exportRows('AsciiFoldings', { jars: ['lucene-core', 'lucene-analysis-common'] })) {
    sources.set(ascii, (sources.get(ascii) ?? '') + String.fromCharCode(Number(unit)));
  }
  writeGenerated('engine/filters/asciifolding.generated.ts', 'ascii-foldings', {
    FOLDINGS: [...sources].map(([ascii, units]) => `${ascii}\t${units}`).join('\n'),
  });
}
