const BLOCK_OR_HEADING = /^```(\w*).*\n([\s\S]*?)^```$|^#+ .*/gm;
const BEFORE_REQUEST_LINE = /^(?=(?:GET|HEAD|POST|PUT|DELETE) \/)/m;
/** Quotes and backslashes carry a command over a line's end. */
const SHELL_COMMAND = /^[^#\s](?:'[^']*'|"(?:\\[\s\S]|[^"\\])*"|\\[\s\S]|[ \t]#.*|[^\n])*/gm;
const ANSWER_LANGUAGES = ['json', 'text'];

function requestsIn(code) {
  return code.split(BEFORE_REQUEST_LINE).map((text) => {
    const [title, ...lines] = text.trimEnd().split('\n');
    const [method, path] = title.split(' ');
    return { title, request: { method, path, body: lines.map((line) => `${line}\n`).join('') } };
  });
}

function commandsIn(code) {
  const commands = code.replace(/^\$ /gm, '').match(SHELL_COMMAND) ?? [];
  return commands.map((command) => ({ title: command.split('\n')[0], command }));
}

const scriptsIn = (script) => [{ title: script.split('\n')[0], script }];
const READERS = new Map([
  ['http', requestsIn],
  ['js', scriptsIn],
  ...['sh', 'bash', 'shell', 'console'].map((language) => [language, commandsIn]),
]);

/**
 * A page's examples in order: each `request` of an `http` block, each `command` of a shell block, and the `script` of a
 * `js` block. A `json` or `text` block right after an example is its whole `answer`. Later in the section, after prose, a
 * `json` block is one of the answer's `excerpts`.
 */
export function examplesIn(markdown) {
  const examples = [];
  let latest = null;
  let end = 0;
  for (const { 0: whole, 1: language, 2: code, index } of markdown.matchAll(BLOCK_OR_HEADING)) {
    const isAdjacent = markdown.slice(end, index).trim() === '';
    end = index + whole.length;
    if (READERS.has(language)) {
      const found = READERS.get(language)(code);
      examples.push(...found.map((example) => ({ ...example, excerpts: [] })));
      latest = examples.at(-1);
    } else if (latest && isAdjacent && ANSWER_LANGUAGES.includes(language)) latest.answer = { language, code };
    else if (latest && language === 'json') latest.excerpts.push(code);
    else latest = null;
  }
  return examples;
}
