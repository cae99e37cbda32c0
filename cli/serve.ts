// `npm start`.
import { command } from './commands/serve.ts';

try {
  await command.run({}, []);
} catch (error) {
  console.error(`edge-analyze did not start: ${error instanceof Error ? error.message : error}`);
  process.exitCode = 1;
}
