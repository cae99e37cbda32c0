/**
 * A collation element, with ICU's own weights. A weight is a string of bytes, left-aligned in its number and padded
 * with zeros, so numbers compare as the bytes do. A weight of 0 means that the element is ignored on that level.
 */
export interface Element {
  /** Up to 4 bytes, unsigned. */
  readonly primary: number;
  /** Up to 2 bytes. */
  readonly secondary: number;
  /** Up to 2 bytes of 6 bits each (0x3f3f). */
  readonly tertiary: number;
  /** 0 to 3. It is 0 throughout the root. */
  readonly quaternary: number;
  /** 0 for lower case or none, 1 for mixed, 2 for upper. It takes no part in the order of the root's elements. */
  readonly letterCase: number;
}

export type Elements = readonly Element[];

/** The secondary and tertiary weight of a plain letter. */
export const COMMON = 0x0500;

/** The primary of U+FFFE, which separates the fields of a text and sorts below everything else. */
export const SEPARATOR_PRIMARY = 0x02000000;

export function plainElement(primary: number): Element {
  return { primary, secondary: COMMON, tertiary: COMMON, quaternary: 0, letterCase: 0 };
}

/** From two words of the pack. `rest` is secondary (16 bits), case (2), tertiary (6), quaternary (2), tertiary (6). */
export function unpackElement(primary: number, rest: number): Element {
  return {
    primary,
    secondary: rest >>> 16,
    tertiary: rest & 0x3f3f,
    quaternary: (rest >>> 6) & 3,
    letterCase: (rest >>> 14) & 3,
  };
}

/** For a code point that the root does not list: the lead byte 0xfe, then the code point in mixed radix. */
export function unassignedElement(codePoint: number): Element {
  const rank = codePoint + 1;
  const second = 4 + Math.floor(rank / (18 * 254));
  const third = 2 + (Math.floor(rank / 18) % 254);
  return plainElement(0xfe000000 + (second << 16) + (third << 8) + 2 + (rank % 18) * 14);
}
