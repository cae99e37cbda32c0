#!/bin/sh
# Puts the dictionaries into the Worker's bucket: upload-packs.sh BUCKET --local|--remote
# PACKS=kuromoji uploads only the packs whose names start so.
set -eu
bucket=$1
shift
for pack in node_modules/edge-analyze/dicts/packs/"${PACKS:-}"*.pack; do
  npx wrangler r2 object put "$bucket/packs/${pack##*/}" --file "$pack" "$@"
done
