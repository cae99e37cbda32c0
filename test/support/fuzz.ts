// Every property test takes its seed and its number of runs from here. FUZZ_SCALE multiplies the runs, and FUZZ_SEED
// replaces the seeds, so the seed in a failure's report repeats it. `npm run fuzz` runs the files that import this one.

function numberFrom(variable, isValid, expected) {
  const text = process.env[variable];
  if (!text) return undefined;
  if (!isValid(Number(text))) throw new Error(`${variable} must be ${expected}, not "${text}"`);
  return Number(text);
}

const scale = numberFrom('FUZZ_SCALE', (value) => value > 0 && value < Infinity, 'a number above 0') ?? 1;
const chosenSeed = numberFrom('FUZZ_SEED', Number.isSafeInteger, 'a whole number');

/** Parameters for `fc.assert`, from the seed and the number of runs that `npm test` uses. */
export const fuzzRuns = (seed, runs = 100) => ({ seed: chosenSeed ?? seed, numRuns: Math.ceil(runs * scale) });
