// `npm run dicts [-- builder…]`: runs the named files of dicts/builders, or all of them.
import { readdirSync } from 'node:fs';
import { basename, join } from 'node:path';

const available = readdirSync(join(import.meta.dirname, 'builders'))
  .filter((file) => file.endsWith('.ts'))
  .map((file) => basename(file, '.ts'));
const wanted = process.argv.length > 2 ? process.argv.slice(2) : available;

for (const name of wanted) {
  if (!available.includes(name)) throw new Error(`no builder named ${name}; there are ${available.join(', ')}`);
  console.log(`building ${name}`);
  const builder: { build(): void | Promise<void> } = await import(`./builders/${name}.ts`);
  await builder.build();
}
