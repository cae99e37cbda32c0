// The runtime takes longer to read a record of headers than to copy a `Headers`, and most answers differ from the last
// in their id alone. So one `Headers` is kept, and only what differs is written to it.

let kept: { readonly headers: Headers; readonly fields: Readonly<Record<string, string>> } | undefined;

/** Exactly these fields, until the next call. A `Response` takes a copy. */
export function headersOf(fields: Readonly<Record<string, string>>): Headers {
  const { headers, fields: earlier } = kept ?? { headers: new Headers(), fields: {} };
  // Should a value be refused, the half-written headers are dropped.
  kept = undefined;
  for (const name in earlier) if (fields[name] === undefined) headers.delete(name);
  for (const name in fields) if (fields[name] !== earlier[name]) headers.set(name, fields[name]);
  kept = { headers, fields };
  return headers;
}
