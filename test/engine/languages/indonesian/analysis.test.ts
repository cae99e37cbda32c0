import { expectTokens } from '../../../support/examples.ts';
import { expectStems } from '../../../support/stems.ts';

expectStems('stemmer', 'indonesian', [
  ['removes particles and possessives', 'rumahnya bukumukah bukunya', 'rumah buku buku'],
  ['removes confixes', 'membacakan kebersihan mempermainkan dicintai berlari', 'baca bersih main cinta lari'],
  ['restores first letters', 'menyapu penulis memukul pemerasan', 'sapu tulis ukul eras'],
  ['knows irregular prefixes', 'belajar pelajar pelajaran bekerja', 'ajar ajar lajar kerja'],
  ['leaves two syllables, and -si', 'makan diri televisi', 'makan diri televisi'],
]);

expectStems('snowball', 'Indonesian', [
  ['removes particles and possessives', 'rumahnya bukumukah bukunya', 'rumah buku buku'],
  ['removes confixes', 'membacakan kebersihan mempermainkan dicintai berlari', 'baca bersih main cinta lari'],
  ['restores first letters', 'menyapu penulis memukul pemerasan', 'sapu ulis pukul peras'],
  ['knows irregular prefixes', 'belajar pelajar pelajaran bekerja', 'ajar ajar ajar kerja'],
  ['leaves two syllables, and -si', 'makan diri televisi', 'makan diri televisi'],
]);

expectTokens([
  [
    'the indonesian analyzer drops stop words and stems the rest',
    { analyzer: 'indonesian', text: 'Anak-anak sedang membacakan cerita di perpustakaan' },
    [
      'anak 0-4 <ALPHANUM> @0',
      'anak 5-9 <ALPHANUM> @1',
      'baca 17-27 <ALPHANUM> @3',
      'cerita 28-34 <ALPHANUM> @4',
      'pustaka 38-50 <ALPHANUM> @6',
    ],
  ],
]);
