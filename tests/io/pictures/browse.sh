#!/usr/bin/env bash
# Opens a page of geospanner in headless Chromium, calls one function of viewer_checks.js in it, and
# prints what that logs. The function `paintTimes` is the benchmark of the page.
# Usage: tests/io/pictures/browse.sh PAGE.html FUNCTION
set -euo pipefail

scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
{
  cat "${1:?give a page}"
  echo '<script>'
  cat "$(dirname "$0")/viewer_checks.js"
  echo "runCheck(${2:?give a function})</script>"
} >"$scratch/page.html"

flags=(--headless --disable-gpu --disable-quic --no-first-run --disable-sync
  --disable-background-networking --disable-component-update
  "--host-resolver-rules=MAP * ~NOTFOUND" "--user-data-dir=$scratch/profile" "--window-size=1280,900")
# Chromium does not start its sandbox as root.
if ((EUID == 0)); then flags+=(--no-sandbox); fi
if ! chromium "${flags[@]}" --dump-dom "file://$scratch/page.html" >"$scratch/dom" 2>"$scratch/log"; then
  cat "$scratch/log" >&2
  exit 1
fi
sed -n 's/.*<output>\(.*\)<.output>.*/\1/p' "$scratch/dom" | tail -n 1
