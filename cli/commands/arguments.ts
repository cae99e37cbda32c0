import { parseArgs } from 'node:util';
import { didYouMean, quote } from '../../engine/errors.ts';
import { type Command, type Options, UsageError, type Values } from './command.ts';

const HELP: Options = { help: { type: 'boolean', short: 'h', help: 'Show this help' } };

export interface Arguments {
  readonly values: Values<Options>;
  readonly positionals: string[];
}

/** Checks more than `parseArgs` does by itself, which lets a repeated option hide the first. */
export function parseArguments(command: Command, args: string[]): Arguments {
  const options = { ...command.options, ...HELP };
  const { values, positionals, tokens } = parseArgs({ args, options, strict: false, tokens: true });
  const seen = new Set<string>();
  for (const token of tokens) {
    if (token.kind !== 'option') continue;
    const { name, rawName, value, inlineValue } = token;
    if (!Object.hasOwn(options, name)) {
      const flags = Object.keys(options).map((known) => `--${known}`);
      const typed = args[token.index].split('=')[0];
      const mend = didYouMean(typed, flags) || '; put -- before an argument that starts with a dash';
      throw new UsageError(`unknown option ${quote(typed)}${mend}`);
    }
    const { type, multiple } = options[name];
    if (type === 'boolean') {
      if (value !== undefined) throw new UsageError(`${rawName} takes no value`);
    } else if (value === undefined || (!inlineValue && /^-./.test(value))) {
      throw new UsageError(`${rawName} needs a value`);
    } else if (seen.has(name) && !multiple) {
      throw new UsageError(`--${name} may be given only once`);
    }
    seen.add(name);
  }
  return { values, positionals };
}

export function helpOf(name: string, { summary, usage, options, details }: Command): string {
  const rows = Object.entries({ ...options, ...HELP }).map(([flag, { type, short, value = 'VALUE', help }]) => [
    `${short ? `-${short},` : '   '} --${flag}${type === 'string' ? ` ${value}` : ''}`,
    help,
  ]);
  const parts = [summary, `Usage: edge-analyze ${name} ${usage}`, `Options:\n${listed(rows)}`, details?.trim()];
  return `${parts.filter(Boolean).join('\n\n')}\n`;
}

/** Names and what they mean, in two columns. */
export function listed(rows: readonly (readonly string[])[]): string {
  const width = Math.max(...rows.map(([name]) => name.length));
  return rows.map(([name, meaning]) => `  ${name.padEnd(width)}  ${meaning}`).join('\n');
}
