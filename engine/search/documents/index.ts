export { newMappings } from './dynamic-mapping.ts';
export { invertDocument } from './invert.ts';
export { parseSource } from './source.ts';
export { shownSource } from './synthetic-source.ts';
export {
  readStatistics,
  type StatisticsSource,
  type TermStatistics,
  termVectors,
  type WantedStatistics,
} from './term-vectors.ts';
export { valuesOf } from './walk.ts';
