// The engine words its mends for the service, and some of them are of no use at a command line.
import { type AnalysisError, type Lack, SERVICE_MENDS } from '../../engine/errors.ts';

const USE_CONFIG_DIR = 'paths start at the folder that --config-dir names';
const LOCAL_MENDS: Record<Lack, string> = {
  file: USE_CONFIG_DIR,
  fileInFolder: USE_CONFIG_DIR,
  charset: 'save it as UTF-8 (only the text to analyze can be read in another encoding, with --charset)',
};

export function inLocalTerms({ message, lack }: Pick<AnalysisError, 'message' | 'lack'>): string {
  return lack === undefined ? message : message.slice(0, -SERVICE_MENDS[lack].length) + LOCAL_MENDS[lack];
}

/** A server's refusal has Elasticsearch's shape, in which only the mend tells what was lacking. */
export function serverReasonInLocalTerms(reason: string): string {
  const lack = (Object.keys(SERVICE_MENDS) as Lack[]).find((each) => reason.endsWith(SERVICE_MENDS[each]));
  return inLocalTerms({ message: reason, lack });
}
