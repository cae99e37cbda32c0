/** IK's token types, under its own uneven names. */
export type SpanType =
  'ENGLISH' | 'ARABIC' | 'LETTER' | 'CN_WORD' | 'CN_CHAR' | 'OTHER_CJK' | 'COUNT' | 'TYPE_CNUM' | 'TYPE_CQUAN';

/** A stretch of the text that may become a token. Lists of them are ordered by start, and then longest first. */
export interface Span {
  readonly start: number;
  readonly end: number;
  readonly type: SpanType;
}
