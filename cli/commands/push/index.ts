import { modernizeIndexBody } from '../../../engine/legacy/index.ts';
import { withCode } from '../../../engine/on-demand.ts';
import { checkIndexName, parseIndexDefinition } from '../../../engine/settings/index-definition.ts';
import { settingsPath } from '../checked-index.ts';
import { defineCommand, EXIT, UsageError } from '../command.ts';
import { INDEX_OPTIONS, readIndexBody, warnOnce } from '../inputs.ts';
import { print, printable, report } from '../terminal.ts';
import { analysisFiles } from './analysis-files.ts';
import { planPush } from './plan.ts';
import { Remote } from './remote.ts';

const LOCAL_URL = 'http://127.0.0.1:9200';

export const command = defineCommand({
  summary: 'Uploads settings, and the analysis files that they use, to an edge-analyze server.',
  usage: '--index NAME --settings FILE [options]',
  options: {
    index: { type: 'string', short: 'i', value: 'NAME', help: 'The index to create or update' },
    ...INDEX_OPTIONS,
    url: { type: 'string', value: 'URL', help: `The server; ${LOCAL_URL} by default` },
    key: { type: 'string', value: 'KEY', help: 'A write key. Prefer EDGE_ANALYZE_KEY, since others can see arguments' },
    'dry-run': { type: 'boolean', short: 'n', help: 'Ask the server what would change, and change nothing' },
  },
  details: `
Only the files that the settings use are uploaded, and only if they have changed. A cluster's own
files, such as elasticsearch.yml, keystores and certificates, are refused even if the settings name
them. Without --config-dir no file is sent, and the server must have them already.

An index that exists keeps its documents, is never closed, and is opened if it was closed. Each
component in the settings replaces the one of its name, and new fields join the mappings. Nothing
is deleted. A push that stops halfway can be run again.

Examples:
  edge-analyze push --index shop --settings index.json --config-dir config --dry-run
  EDGE_ANALYZE_KEY=… edge-analyze push -i shop -s index.json -c config --url https://analyze.example.com`,

  async run({ index, settings, 'config-dir': configDir, url = LOCAL_URL, key, 'dry-run': isDry }, positionals) {
    if (index === undefined) throw new UsageError('name the index, as in --index shop');
    checkIndexName(index);
    // A stray argument may be a key that lost its flag, so it is not repeated.
    if (positionals.length > 0) throw new UsageError('push takes only options, such as --settings index.json');
    const path = settingsPath(settings, []);
    const remote = new Remote(url, (key ?? process.env.EDGE_ANALYZE_KEY)?.trim() || undefined);

    const warn = warnOnce();
    const given = await readIndexBody(path);
    const body = await withCode(() => modernizeIndexBody(given, warn));
    const definition = parseIndexDefinition(body);
    const files = configDir === undefined ? new Map() : await analysisFiles(definition, configDir, warn);
    const { steps, notes } = await planPush(remote, index, body, files);

    for (const { action, method, path, body } of steps) {
      if (!isDry) await remote.send(method, path, body);
      await print(`${isDry ? 'would' : 'done:'} ${printable(action)}\n`);
    }
    for (const note of notes) report(`note: ${note}`);
    const isPending = isDry && steps.length > 0;
    await print(isPending ? 'This was a dry run, so nothing changed.\n' : `${remote.url}/${index} is up to date.\n`);
    return EXIT.ok;
  },
});
