#!/usr/bin/env bash
# Writes into a file the licences of all that is compiled into the program, which ask to go with it.
set -euo pipefail
output=$(realpath -m "$1")
cd "$(dirname "$0")/.."

{
  printf '== Go\n\n'
  cat "$(go env GOROOT)/LICENSE"
  for system in linux darwin windows; do
    GOOS=$system go list -deps -f '{{with .Module}}{{if not .Main}}{{.Path}} {{.Dir}}{{end}}{{end}}' ./cmd/bellsat
  done | sort -u |
    while read -r module folder; do
      printf '\n== %s\n\n' "$module"
      find "$folder" -maxdepth 1 -type f \( -iname 'licen[cs]e*' -o -iname 'notice*' -o -iname 'copying*' \) -exec cat {} +
    done
  cat web/LICENSES
} >"$output"
