import type { IndexState, State } from './state.ts';

const EXAMPLE: IndexState = {
  settings: `{
  "settings": {
    "analysis": {
      "filter": {
        "garden": {
          "type": "synonym_graph",
          "synonyms": [
            "spade, shovel",
            "weed and feed, lawn treatment"
          ]
        },
        "short": { "type": "length", "max": 20 }
      },
      "analyzer": {
        "tools": {
          "tokenizer": "standard",
          "filter": ["lowercase", "stop", "garden"]
        }
      }
    }
  },
  "mappings": {
    "properties": {
      "name": { "type": "text", "analyzer": "tools" }
    }
  }
}`,
  files: [],
};

/** What the Lint view checks. Its example is faulty, so it stays out of the settings that all views share. */
export function lintedIndex({ index, lint }: State): IndexState {
  return lint.example && index.settings === '' && index.files.length === 0 ? EXAMPLE : index;
}
