// Apart from the code that reads them, since the table of routes needs them at start-up.
import { SOURCE_PARAMETERS } from './source.ts';

export const QUERY_OPTIONS = ['df', 'default_operator', 'analyzer', 'analyze_wildcard', 'lenient'];
export const SHARED_KEYS = ['from', 'size', 'sort', 'track_total_hits', 'track_scores'];
export const COUNT_PARAMETERS = ['q', ...QUERY_OPTIONS];
export const SEARCH_PARAMETERS = [...COUNT_PARAMETERS, ...SHARED_KEYS, ...SOURCE_PARAMETERS, 'rest_total_hits_as_int'];
