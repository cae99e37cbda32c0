import type { Element } from '../model.ts';

/** The level on which two things first differ. A lower number is a stronger difference. */
export const Level = { primary: 0, secondary: 1, tertiary: 2, quaternary: 3, identical: 4 } as const;
export type Level = (typeof Level)[keyof typeof Level];

export function weightOn(level: Level, { primary, secondary, tertiary, quaternary }: Element): number {
  return [primary, secondary, tertiary, quaternary][level];
}
