import { AnalysisError, errorBody, failedValidation, overLimit, unreadable } from '../errors.ts';
import { checkKeys, isJsonArray, isJsonObject, type JsonObject } from '../json.ts';
import type { Workspace } from './workspace.ts';

const MAX_REQUESTS = 1000;
const MAX_TOKENS = 200_000;

/** Many `_analyze` requests in one, with a result or an error for each. They share one budget. */
export async function batch(body: JsonObject, outer: Workspace): Promise<JsonObject> {
  const [workspace, rest] = await outer.with(body);
  checkKeys(rest, ['requests']);
  const { requests } = rest;
  if (!isJsonArray(requests)) {
    throw failedValidation('[requests] must be a list of _analyze bodies');
  }
  if (requests.length > MAX_REQUESTS) throw overLimit(`a batch may have at most ${MAX_REQUESTS} requests`);
  await workspace.index();

  const responses: JsonObject[] = [];
  let tokenCount = 0;
  for (const request of requests) {
    try {
      if (!isJsonObject(request)) throw unreadable('a request must be an object');
      const response = await workspace.analyze(request);
      if ('tokens' in response) tokenCount += response.tokens.length;
      if (tokenCount > MAX_TOKENS) throw overLimit(`a batch may give at most ${MAX_TOKENS} tokens in all`);
      responses.push(response);
    } catch (error) {
      if (!(error instanceof AnalysisError)) throw error;
      responses.push(errorBody(error));
    }
  }
  return { responses };
}
