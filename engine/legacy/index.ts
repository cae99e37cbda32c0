// The door: request forms of older Elasticsearch versions are rewritten here, so that nothing behind it knows them.
// These functions read components' options, so they run through `withCode`.
export { modernizeAnalyzeRequest } from './analyze-request.ts';
export { definedIn, type IsDefined } from './components.ts';
export { modernizeIndexBody } from './index-body.ts';
export { modernizeMappings } from './mappings.ts';
export type { ComponentKind } from './renames.ts';
export { modernizeSettingsUpdate } from './settings.ts';
export type { Warn } from './warn.ts';
