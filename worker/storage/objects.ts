import { unavailable } from '../../engine/errors.ts';
import { errorOf, type Refusal, refusalOf } from './refusal.ts';

/** An object's answer. A refusal travels as a value, since an exception would lose its type and break the stub. */
export type Outcome<Value> = { readonly value: Value } | { readonly refusal: Refusal };

/** In an object: runs the work and wraps its result or its refusal. */
export async function attempt<Value>(work: () => Value | Promise<Value>): Promise<Outcome<Value>> {
  try {
    return { value: await work() };
  } catch (error) {
    return { refusal: refusalOf(error) };
  }
}

const ATTEMPTS = 3;
const BACKOFF_MS = 25;

/**
 * Calls an object, and gives its value or throws its refusal. `call` makes a new stub each time, as the platform asks.
 * Only an idempotent call is tried again.
 */
export async function callObject<Value>(
  call: () => Promise<Outcome<Value>>,
  { idempotent }: { readonly idempotent: boolean },
): Promise<Value> {
  for (let tries = 1; ; tries++) {
    let outcome: Outcome<Value>;
    try {
      outcome = await call();
    } catch (error) {
      const { retryable, overloaded, durableObjectReset } = error as Record<string, boolean | undefined>;
      if (!retryable && !overloaded && !durableObjectReset) throw error;
      if (!idempotent)
        throw unavailable('storage was interrupted, and the change may or may not have been made; try again');
      if (overloaded || tries === ATTEMPTS) throw unavailable('storage is busy or restarting; try again');
      await scheduler.wait(BACKOFF_MS * 2 ** tries * Math.random());
      continue;
    }
    if ('value' in outcome) return outcome.value;
    throw errorOf(outcome.refusal);
  }
}
