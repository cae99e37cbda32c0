import { unionOf } from '../../engine/text/code-point-set.ts';
import { encodeIntegers, writeGenerated } from '../generated.ts';
import { ADDRESS_LITERAL, ADDRESS_OPENING, AFTER_HOST, IP_ADDRESS } from '../grammars/addresses.ts';
import { classicGrammar } from '../grammars/classic.ts';
import { compileGrammar } from '../grammars/compile.ts';
import { pastUnicode } from '../grammars/past-unicode.ts';
import { oneOf } from '../grammars/pattern.ts';
import { WORDS_UNICODE, wordGrammar } from '../grammars/words.ts';
import { exportRows } from '../java.ts';

const FOLDER = 'engine/tokenizers/words';

export function build(): void {
  writeGenerated(`${FOLDER}/words.generated.ts`, 'words', { WORDS: compileGrammar(wordGrammar()) });
  writeGenerated(`${FOLDER}/classic.generated.ts`, 'words', { CLASSIC: compileGrammar(classicGrammar()) });

  const wordCharacters = pastUnicode(WORDS_UNICODE, { letter: 'Alphabetic', mark: 'M', digit: 'Nd', connector: 'Pc' });
  const hostSpoilers = unionOf([...Object.values(wordCharacters), oneOf('-')]);
  const domains = exportRows('TopLevelDomains', { jars: ['lucene-core', 'lucene-analysis-common'] });
  writeGenerated(`${FOLDER}/addresses.generated.ts`, 'words', {
    ADDRESS_OPENING: compileGrammar(ADDRESS_OPENING),
    IP_ADDRESS: compileGrammar(IP_ADDRESS),
    AFTER_HOST: compileGrammar(AFTER_HOST),
    ADDRESS_LITERAL: compileGrammar(ADDRESS_LITERAL),
    HOST_SPOILERS: encodeIntegers(hostSpoilers),
    TOP_LEVEL_DOMAINS: domains.flat().join(' '),
  });
}
