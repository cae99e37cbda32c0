// For tests that call synchronous code which reads the catalogue: importing this loads all of it.
import { ANALYZERS, CHAR_FILTERS, FILTERS, TOKENIZERS } from '../../engine/catalog.ts';

await Promise.all([ANALYZERS, CHAR_FILTERS, FILTERS, TOKENIZERS].map((table) => table.loadAll()));
