#!/bin/sh
# Bundles the page's script into dist/, and copies the dictionaries to packs/.
set -eu
npx esbuild main.js --bundle --splitting --format=esm --minify --outdir=dist --log-level=warning
mkdir -p packs
cp node_modules/edge-analyze/dicts/packs/*.pack packs
