import { distance } from 'fastest-levenshtein';

/** Where in the settings a fault lies. */
export interface FaultLocation {
  /** Such as `filter [my_synonyms]`. */
  readonly component?: string;
  /** The line of a rule file, or the place in an inline list, counted from 1. */
  readonly line?: number;
  /** The file that the line is in, as the settings spell its path. */
  readonly file?: string;
  /** The text of the line, if it is a rule that stands or falls alone. */
  readonly rule?: string;
  /** The line of an earlier rule that this one repeats. */
  readonly repeats?: number;
}

/** What the caller has to supply, and how that is done on the service. Other hosts have other ways. */
export const SERVICE_MENDS = {
  file: 'upload it with PUT /_files/{path}',
  fileInFolder: 'add one to the config folder, which on a server is PUT /_files/{path}',
  charset: 'save it as UTF-8, or name its encoding with [charset]',
} as const;

export type Lack = keyof typeof SERVICE_MENDS;

/** A refusal that the caller can act on. It carries the `type` and status of Elasticsearch's matching error. */
export class AnalysisError extends Error {
  override readonly name = 'AnalysisError';
  readonly type: string;
  readonly status: number;
  readonly location: FaultLocation;
  /** If there is one, the message ends with its entry in `SERVICE_MENDS`. */
  readonly lack: Lack | undefined;

  constructor(type: string, reason: string, status = 400, location: FaultLocation = {}, lack?: Lack) {
    super(reason);
    this.type = type;
    this.status = status;
    this.location = location;
    this.lack = lack;
  }
}

/** The usual refusal. The reason names the option or line at fault, and the mend. */
export function invalid(reason: string, location?: FaultLocation): AnalysisError {
  return new AnalysisError('illegal_argument_exception', reason, 400, location);
}

/** A refusal for want of something that each host takes in its own way. */
export function lacking(lack: Lack, fault: string, location?: FaultLocation): AnalysisError {
  return new AnalysisError('illegal_argument_exception', `${fault}; ${SERVICE_MENDS[lack]}`, 400, location, lack);
}

/** A refusal of a body that cannot be parsed, or that has a key or a value of the wrong kind. */
export function unreadable(reason: string): AnalysisError {
  return new AnalysisError('x_content_parse_exception', reason);
}

/** A refusal of a request whose parts are missing, or do not fit together. */
export function failedValidation(reason: string): AnalysisError {
  return new AnalysisError('action_request_validation_exception', reason);
}

const LIMIT_EXCEEDED = 'limit_exceeded_exception';

/** A refusal of input that is well formed but too large or too costly. The reason names the limit. */
export function overLimit(reason: string, status = 400): AnalysisError {
  return new AnalysisError(LIMIT_EXCEEDED, reason, status);
}

export function isOverLimit(error: unknown): boolean {
  return error instanceof AnalysisError && error.type === LIMIT_EXCEEDED;
}

/** For code that forgives bad input (`lenient`), but must still stop at limits and at failures of storage. */
export function isBadInput(error: unknown): error is AnalysisError {
  return error instanceof AnalysisError && error.status === 400 && !isOverLimit(error);
}

/** A passing fault of storage. The same request may be sent again. */
export function unavailable(reason: string): AnalysisError {
  return new AnalysisError('service_unavailable_exception', reason, 503);
}

/** Prefixes a refusal with the component it came from. Other errors pass unchanged. */
export function within(component: string, error: unknown): unknown {
  if (!(error instanceof AnalysisError)) return error;
  const { type, message, status, location, lack } = error;
  return new AnalysisError(type, `${component}: ${message}`, status, { component, ...location }, lack);
}

const MAX_QUOTED_LENGTH = 200;

/** A user's text in brackets, cut short so that a huge value cannot make a huge message. */
export function quote(text: string): string {
  return `[${text.length > MAX_QUOTED_LENGTH ? `${text.slice(0, MAX_QUOTED_LENGTH)}…` : text}]`;
}

/** `; did you mean [standard]?` when a candidate is close to the name, and nothing otherwise. */
export function didYouMean(name: string, candidates: Iterable<string>): string {
  if (name.length > MAX_QUOTED_LENGTH) return '';
  let best: string | undefined;
  let bestDistance = Math.max(1, Math.floor(name.length / 3)) + 1;
  for (const candidate of candidates) {
    const edits = distance(name.toLowerCase(), candidate.toLowerCase());
    if (edits < bestDistance) [best, bestDistance] = [candidate, edits];
  }
  return best === undefined ? '' : `; did you mean ${quote(best)}?`;
}

/** A refusal in Elasticsearch's shape. */
export function errorBody({ type, message: reason, status }: AnalysisError) {
  return { error: { root_cause: [{ type, reason }], type, reason }, status };
}
