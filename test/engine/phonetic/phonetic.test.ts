import { expectRefusals, expectTerms, expectTokens } from '../../support/examples.ts';

const encode = (options, ...text) => ({ tokenizer: 'keyword', filter: [{ type: 'phonetic', ...options }], text });

expectTerms([
  [
    'is metaphone by default',
    encode({}, 'Knight', 'thumb', 'Whistle', 'badger', 'Xavier', '7', '42'),
    ['NT', '0M', 'WSTL', 'BJR', 'SFR', '7', '42'],
  ],
  [
    'soundex keeps a word with a letter that it cannot map',
    encode({ encoder: 'soundex' }, 'Ashcroft', 'Lee', 'Müller', 'Blackstoné', 'Straße'),
    ['A261', 'L000', 'Müller', 'B423', 'S362'],
  ],
  [
    'refined_soundex writes vowels and skips other scripts',
    encode({ encoder: 'refined_soundex' }, 'Harbour', 'Жук', '12'),
    ['H09109', 'Ж', '12'],
  ],
  [
    'caverphone1 pads to six',
    encode({ encoder: 'caverphone1' }, 'Roughwood', 'Whyte', 'lamb', '12'),
    ['RFWT11', 'WT1111', 'LM1111', '111111'],
  ],
  [
    'caverphone2 keeps a last vowel',
    encode({ encoder: 'caverphone2' }, 'Trough', 'Yardley', 'Miller', 'curlew'),
    ['TRF1111111', 'YTLA111111', 'MLA1111111', 'KLA1111111'],
  ],
  [
    'cologne reads C by its neighbours',
    encode({ encoder: 'cologne' }, 'Clärchen', 'Szcuka', 'Hexe', 'Phuket'),
    ['45746', '84', '048', '342'],
  ],
  [
    'nysiis respells both ends',
    encode({ encoder: 'nysiis' }, 'MacKnight', 'Schubert', 'Stevens', 'Holloway', 'as'),
    ['MCNAGT', 'SABAD', 'STAFAN', 'HALY', 'as'],
  ],
  [
    'koelnerphonetik joins the codes of parts and of variants in capitals',
    encode({ encoder: 'koelnerphonetik' }, 'BRAUNBERG', 'Braunberg', 'Ober-Ursel'),
    ['176174_1736174', '176174', '01785_017_0785'],
  ],
  [
    'haasephonetik has its own variants and first vowel',
    encode({ encoder: 'haasephonetik' }, 'ANNA', 'CHRIS', 'MARSEILLE'),
    ['96_967', '48_8', '6785_678'],
  ],
  [
    'double_metaphone gives one code or two',
    encode({ encoder: 'double_metaphone' }, 'Schneider', 'cabrillo', 'laughter', 'San Juan', 'Raj', 'PRT'),
    ['XNTR', 'SNTR', 'KPRL', 'KPR', 'LFTR', 'SNHN', 'RJ', 'R ', 'PRT'],
  ],
  [
    'double_metaphone takes a longer code',
    encode({ encoder: 'double_metaphone', max_code_len: 7 }, 'Kowalewski', 'transcendental'),
    ['KLSK', 'KLFSK', 'TRNSNTN'],
  ],
  [
    'daitch_mokotoff branches',
    encode({ encoder: 'daitch_mokotoff' }, 'Jackowski', 'Kleinman', 'Łódź', '12'),
    ['157450', '145745', '457450', '445745', '586660', '840000', '000000'],
  ],
  ['beider_morse is approximate by default', encode({ encoder: 'beider_morse' }, 'Lind'), ['ln', 'lnt']],
  [
    'beider_morse guesses the language',
    encode({ encoder: 'beider_morse', rule_type: 'exact' }, 'Szabó', 'Чехов', '12'),
    ['Sabo', 'Sabu', 'sabo', 'tSexof', '12'],
  ],
  [
    'beider_morse takes languages',
    encode({ encoder: 'beider_morse', rule_type: 'exact', languageset: ['french', 'german'] }, 'Jaches'),
    ['ZaSes', 'Zaxes', 'jaSes', 'jaxes'],
  ],
  [
    'beider_morse reads a name without its particle and joined to it',
    encode({ encoder: 'beider_morse', rule_type: 'exact', languageset: 'italian' }, "d'Orso", 'de la Pont'),
    ['orso', 'orzo', 'dorso', 'dorzo', 'lapont', 'pont', 'delapont'],
  ],
  [
    'beider_morse drops Ashkenazi particles',
    encode({ encoder: 'beider_morse', rule_type: 'exact', name_type: 'ashkenazi' }, 'ben Tov'),
    ['tof'],
  ],
  [
    'beider_morse drops Sephardic particles',
    encode({ encoder: 'beider_morse', rule_type: 'exact', name_type: 'sephardic' }, "el d'Toro"),
    ['toro'],
  ],
  [
    'beider_morse always replaces',
    encode({ encoder: 'beider_morse', rule_type: 'exact', replace: false }, 'Tom'),
    ['tom', 'ton'],
  ],
  ['takes the spelling refinedsoundex', encode({ encoder: 'refinedsoundex' }, 'Timm'), ['T608']],
  ['takes the spelling Caverphone', encode({ encoder: 'Caverphone' }, 'Timm'), ['TM11111111']],
  ['takes the spelling doubleMetaphone', encode({ encoder: 'doubleMetaphone' }, 'Timm'), ['TM']],
  ['takes the spelling BM', encode({ encoder: 'BM' }, 'Timm'), ['tim', 'tnm']],
  ['takes the spelling beidermorse', encode({ encoder: 'beidermorse' }, 'Timm'), ['tim', 'tnm']],
  [
    'ignores the options of other encoders',
    encode({ encoder: 'soundex', rule_type: 'loose', max_code_len: 0 }, 'Timm'),
    ['T500'],
  ],
  ['passes an empty term', encode({ encoder: 'caverphone2' }, ''), ['']],
]);

expectTokens([
  [
    'puts a single code before its term',
    encode({ encoder: 'soundex', replace: false }, 'elm', 'E450'),
    ['E450 0-3 word @0', 'elm 0-3 word @0', 'E000 4-8 word @101', 'E450 4-8 word @101'],
  ],
  [
    'puts double_metaphone codes after their term',
    encode({ encoder: 'double_metaphone', replace: false }, 'smith'),
    ['smith 0-5 word @0', 'SM0 0-5 word @0', 'XMT 0-5 word @0'],
  ],
  [
    'puts daitch_mokotoff codes after their term',
    encode({ encoder: 'daitch_mokotoff', replace: false }, 'cedar'),
    ['cedar 0-5 word @0', '439000 0-5 word @0', '539000 0-5 word @0'],
  ],
]);

expectRefusals([
  ['refuses an unknown encoder', encode({ encoder: 'soundx' }, 'a'), 'did you mean [soundex]'],
  [
    'refuses an empty code',
    encode({ encoder: 'double_metaphone', max_code_len: 0 }, 'a'),
    '[max_code_len] must be at least 1',
  ],
  ['refuses an unknown rule type', encode({ encoder: 'bm', rule_type: 'loose' }, 'a'), '[rule_type] cannot be [loose]'],
  [
    'refuses a language that the name type lacks',
    encode({ encoder: 'bm', name_type: 'sephardic', languageset: 'polish' }, 'a'),
    '[languageset] cannot be [polish]',
  ],
  ['refuses a term that is too long for beider_morse', encode({ encoder: 'bm' }, 'a'.repeat(10_001)), 'at most 10000'],
  ['stops variants that double without end', encode({ encoder: 'koelnerphonetik' }, 'RB'.repeat(40)), 'work limit'],
  ['stops a term of very many words', encode({ encoder: 'haasephonetik' }, '1111111111-'.repeat(1000)), 'work limit'],
]);
