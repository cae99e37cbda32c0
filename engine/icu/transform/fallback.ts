// How ICU finds a transform for an ID that is not registered as it stands.
import { lowerCase } from '../../text/strings.ts';
import type { TransformPlan } from './plan.ts';
import { type BasicId, formatId, type Registry, type ScriptTarget } from './registry.ts';

/** More than any registered name has. It bounds the work on a name of very many parts. */
const MAX_SUBTAGS = 4;

export function looseName(name: string): string {
  return lowerCase(name).replaceAll('_', '');
}

function scriptOfLocale([language, ...rest]: readonly string[], registry: Registry): string | undefined {
  // These languages mix scripts, and ICU takes the same one whatever the locale says.
  if (language === 'ja' || language === 'ko') return registry.scriptOfLocale(language);
  const hasScript = rest[0]?.length === 4;
  if (hasScript) return registry.scriptNamed(/^han[st]$/.test(rest[0]) ? 'han' : rest[0]);
  return registry.scriptOfLocale(`${language}_${rest[0]}`) ?? registry.scriptOfLocale(language);
}

/** From the most exact name to the least: ru_RU, ru and Cyrillic, or Cyrl and Cyrillic. */
function* broaderNames(name: string, registry: Registry): Generator<string> {
  yield name;
  const script = registry.scriptNamed(looseName(name));
  if (script) return yield script;
  const subtags = lowerCase(name).split('_', MAX_SUBTAGS);
  for (let count = subtags.length; count > 0; count--) yield subtags.slice(0, count).join('_');
  // A quirk: Any is a language's code too, so Any-ASCII is Latin-ASCII.
  const likelyScript = scriptOfLocale(subtags, registry);
  if (likelyScript) yield likelyScript;
}

export interface Found {
  readonly id: BasicId;
  readonly entry: TransformPlan | ScriptTarget;
}

function* candidates(id: BasicId, registry: Registry): Generator<BasicId> {
  if (id.variant !== '') yield id;
  for (const target of broaderNames(id.target, registry)) {
    for (const source of broaderNames(id.source, registry)) yield { source, target, variant: '' };
  }
}

/** An unknown variant is dropped. Then the source grows broader, and last the target. */
export function findTransform(wanted: BasicId, registry: Registry): Found | undefined {
  for (const id of candidates(wanted, registry)) {
    const entry = registry.entry(lowerCase(formatId(id)));
    if (entry) return { id, entry };
  }
  return undefined;
}
