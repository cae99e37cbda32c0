import { createAnalyzer, httpChunks } from 'edge-analyze';

const input = document.querySelector('input');
const list = document.querySelector('ol');
const fault = document.querySelector('[role=alert]');
const analyzer = await createAnalyzer({ analyzer: 'kuromoji', chunks: httpChunks('packs') });

async function show() {
  const text = input.value;
  try {
    const tokens = await analyzer.analyze(text);
    // A later text may have been answered while this one waited for the dictionary.
    if (text !== input.value) return;
    list.replaceChildren(
      ...tokens.map(({ token }) => Object.assign(document.createElement('li'), { textContent: token })),
    );
    fault.textContent = '';
  } catch (error) {
    fault.textContent = error.message;
  }
}

input.addEventListener('input', show);
await show();
