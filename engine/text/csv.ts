/** The fields of a line as they were written, quotes included. A line that leaves a quote open has none. */
export function rawCsvFields(line: string): string[] {
  if (!line.includes('"')) return line.split(',');
  const fields: string[] = [];
  let start = 0;
  let quoted = false;
  for (let i = 0; i < line.length; i++) {
    if (line[i] === '"') {
      quoted = !quoted;
    } else if (line[i] === ',' && !quoted) {
      fields.push(line.slice(start, i));
      start = i + 1;
    }
  }
  return quoted ? [] : [...fields, line.slice(start)];
}

/** What to tell the author of a line that has no fields. */
export const OPEN_QUOTE = 'a quote is left open; close it, and write a quote within quotes as ""';

/** The values of a line, by RFC 4180. A line that leaves a quote open has none. */
export function splitCsvLine(line: string): string[] {
  return rawCsvFields(line).map((field) =>
    field.startsWith('"') && field.endsWith('"') ? field.slice(1, -1).replaceAll('""', '"') : field,
  );
}
