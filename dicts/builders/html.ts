import { encodeRuns, writeGenerated } from '../generated.ts';
import { exportRows, runExporter } from '../java.ts';

const JARS = ['lucene-core', 'lucene-analysis-common'];

export function build(): void {
  const entities = exportRows('HtmlTables', { jars: JARS, args: ['entities'] });
  entities.sort(([first], [second]) => (first < second ? -1 : 1));
  writeGenerated('engine/char-filters/html/tables.generated.ts', 'html', {
    ENTITY_NAMES: entities.map(([name]) => name).join(' '),
    ENTITY_CHARACTERS: entities.map(([, unit]) => String.fromCharCode(Number(unit))).join(''),
    CHARACTER_ROLES: encodeRuns(runExporter('HtmlTables', { jars: JARS, args: ['roles'] })),
  });
}
