/** What writers of the Arabic script may leave out: the tatweel, and the vowel marks from fathatan to sukun. */
export const OPTIONAL_MARKS = '\u0640 \u064b \u064c \u064d \u064e \u064f \u0650 \u0651 \u0652';
