import { encodeUtf8 } from '../../engine/encoding.ts';
import { MODEL_CHUNK, type ModelArrays, Outcome } from '../../engine/languages/thai/model.ts';
import { encodeArrays } from '../../engine/packs/arrays.ts';
import { encodeRuns } from '../generated.ts';
import { exportRows, rowsByKind } from '../java.ts';
import { publishPack } from '../pack.ts';
import { checkSource } from '../sources.ts';
import { buildGraph } from '../word-graph.ts';

const IS_WORD = 1;

export async function build(): Promise<void> {
  const rows = exportRows('ThaiBreaks', { jvmOptions: ['--add-opens=java.base/sun.text=ALL-UNNAMED'] });
  const rowsOf = rowsByKind(rows);
  checkSource('jdk-localedata', Buffer.concat(rowsOf('file').map(([file]) => Buffer.from(file, 'base64'))));

  // Characters that the rules ignore come as -1. They get one more class, which leaves every state as it is.
  const isThai = [...rowsOf('class').map(([flag]) => flag === 'true'), false];
  const classes = rowsOf('classes')[0].map((kind) => (kind === '-1' ? isThai.length - 1 : Number(kind)));
  const states = rowsOf('state');
  if (Math.max(states.length, isThai.length) > 0x100) throw new Error('the rules do not fit their arrays');

  const arrays: ModelArrays = {
    ...buildGraph(new Map(rowsOf('word').map(([word]) => [word, IS_WORD]))),
    moves: Uint8Array.from(states.flatMap(([, , ...moves], state) => [...moves.map(Number), state])),
    outcomes: Uint8Array.from(states, ([accepts, looksAhead]) => outcomeOf(accepts === 'true', looksAhead === 'true')),
    isThai: Uint8Array.from(isThai, Number),
    classRuns: encodeUtf8(encodeRuns(classes)),
    alphabet: Uint16Array.from(rowsOf('alphabet')[0][0], (letter) => letter.charCodeAt(0)),
  };
  await publishPack(
    'thai',
    { meta: null, chunks: [[MODEL_CHUNK, encodeArrays(arrays)]] },
    { builder: 'thai', module: 'engine/languages/thai/pack.generated.ts' },
  );
}

function outcomeOf(accepts: boolean, looksAhead: boolean): number {
  if (looksAhead) return accepts ? Outcome.confirm : Outcome.propose;
  return accepts ? Outcome.accept : Outcome.none;
}
