export interface BenchOptions {
  /** A folder of `en.txt`, `ja.txt` and so on, each with a sentence a line. */
  readonly corpus: string;
  /** A cluster on loopback that gets the same requests. */
  readonly peer?: string;
  /** How long each figure is measured for, after its warm-up. */
  readonly seconds: number;
}

/** What a file in bench/sections exports. */
export interface Section {
  run(options: BenchOptions): Promise<void>;
}

const NAME_WIDTH = 26;
const CELL_WIDTH = 14;

/** Prints a line of a Markdown table, so that figures can be pasted into the docs. */
export function printRow(name: string, cells: readonly string[]): void {
  console.log(`| ${[name.padEnd(NAME_WIDTH), ...cells.map((cell) => cell.padStart(CELL_WIDTH))].join(' | ')} |`);
}

export function printHead(title: string, columns: readonly string[]): void {
  console.log(`\n${title}\n`);
  printRow('workload', columns);
  printRow(
    '-'.repeat(NAME_WIDTH),
    columns.map(() => ':'.padStart(CELL_WIDTH, '-')),
  );
}

export function formatCount(count: number): string {
  return Math.round(count).toLocaleString('en-US');
}

export function formatMegabytes(bytes: number): string {
  return (bytes / 1e6).toFixed(1);
}
