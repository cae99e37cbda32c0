// Syllables and their letters are related by arithmetic (The Unicode Standard, section 3.12).
const FIRST_SYLLABLE = 0xac00;
const FIRST_LEAD = 0x1100;
const FIRST_VOWEL = 0x1161;
/** One before the first tail, since the first of a syllable's tails is none at all. */
const NO_TAIL = 0x11a7;
const LEADS = 19;
const VOWELS = 21;
const TAILS = 28;

export function isSyllable(codePoint: number): boolean {
  return codePoint >= FIRST_SYLLABLE && codePoint < FIRST_SYLLABLE + LEADS * VOWELS * TAILS;
}

export function pushLetters(syllable: number, output: number[]): void {
  const tail = (syllable - FIRST_SYLLABLE) % TAILS;
  const open = (syllable - FIRST_SYLLABLE - tail) / TAILS;
  output.push(FIRST_LEAD + Math.floor(open / VOWELS), FIRST_VOWEL + (open % VOWELS));
  if (tail > 0) output.push(NO_TAIL + tail);
}

/** The syllable of a lead and a vowel, or of an open syllable and a tail. It is 0 for any other pair. */
export function joinLetters(first: number, second: number): number {
  if (first >= FIRST_LEAD && first < FIRST_LEAD + LEADS && second >= FIRST_VOWEL && second < FIRST_VOWEL + VOWELS) {
    return FIRST_SYLLABLE + ((first - FIRST_LEAD) * VOWELS + second - FIRST_VOWEL) * TAILS;
  }
  const isOpen = isSyllable(first) && (first - FIRST_SYLLABLE) % TAILS === 0;
  return isOpen && second > NO_TAIL && second < NO_TAIL + TAILS ? first + second - NO_TAIL : 0;
}
