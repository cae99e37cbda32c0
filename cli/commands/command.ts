import type { ParseArgsOptionDescriptor, parseArgs } from 'node:util';

/** `problems` is for work that ran and found something; `failed` is for work that could not be done. */
export const EXIT = { ok: 0, problems: 1, failed: 2 } as const;
export type ExitCode = (typeof EXIT)[keyof typeof EXIT];

/** An option of `parseArgs`, with its line in `--help`. */
export interface Option extends ParseArgsOptionDescriptor {
  readonly help: string;
  /** What stands for its value in `--help`, such as `FILE`. */
  readonly value?: string;
}

export type Options = Readonly<Record<string, Option>>;
export type Values<Known extends Options> = ReturnType<typeof parseArgs<{ options: Known }>>['values'];

export interface Command<Known extends Options = Options> {
  readonly summary: string;
  /** What follows the command's name, such as `[options] [TEXT…]`. */
  readonly usage: string;
  readonly options: Known;
  /** The end of `--help`: remarks and examples. */
  readonly details?: string;
  /** Whatever it throws is printed as one message, and the exit code is then `EXIT.failed`. */
  run(values: Values<Known>, positionals: string[]): Promise<ExitCode>;
}

/** Gives `run` the types of the command's own options. */
export function defineCommand<const Known extends Options>(command: Command<Known>): Command<Known> {
  return command;
}

/** A fault in the command line itself. Its message is followed by a pointer to `--help`. */
export class UsageError extends Error {
  override readonly name = 'UsageError';
}
