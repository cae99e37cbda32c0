export const STRENGTHS = ['primary', 'secondary', 'tertiary', 'quaternary', 'identical'] as const;

/** The settings of UTS #35, part 5. Locales and rules give defaults, and the filter's options override them. */
export interface CollationSettings {
  strength: (typeof STRENGTHS)[number];
  /** `[alternate shifted]`: variable elements count on the quaternary level only. */
  shifted: boolean;
  /** The highest variable primary. `lastPrimaryOf` gives it for `[maxVariable …]`. */
  variableTop: number;
  /** `[backwards 2]`. */
  backwards: boolean;
  caseLevel: boolean;
  caseFirst: 'off' | 'lower' | 'upper';
  /** `[normalization on]`. */
  normalization: boolean;
  /** `[numericOrdering on]`. */
  numeric: boolean;
  /** For each of the root's script ranges, what is added to its lead bytes; empty for none. See `reorderScripts`. */
  reordering: readonly number[];
}
