#!/bin/sh
# Fetches the originals, verifies the data against them, and adds anything that needs a person to one issue.
# Usage: weekly-check.sh FOLDER, with tariff-archive and GitHub's gh on PATH.
set -eu

title="Weekly check of the utilities' documents"
report=$(mktemp)
trap 'rm -f "$report" "$report.md"' EXIT
needs_a_person=

tariff-archive fetch --into "$1" > "$report" 2>&1 || needs_a_person=yes
if grep -qE '^(Failed|Changed|New link):' "$report"; then needs_a_person=yes; fi
if ls "$1"/*.pdf > /dev/null 2>&1; then
  tariff-archive verify --filings "$1" --partial >> "$report" 2>&1 || needs_a_person=yes
fi
# verify has recorded that an original confirms a second-hand sheet.
git diff --quiet -- tariffs/verified.txt || needs_a_person=yes
cat "$report"
[ -n "$needs_a_person" ] || exit 0

{
  echo "To repeat this, run \`tariff-archive fetch --into DIR\`, then \`tariff-archive verify --filings DIR --partial\`."
  echo
  # Indented, other people's words stay text. A comment holds 65,536 characters.
  grep -vE '^(Unchanged|Saved):' "$report" | head -n 150 | cut -c 1-400 | sed 's/^/    /'
  echo
  echo "The whole report is in the log of ${RUN_URL:-the workflow}."
} > "$report.md"

issue=$(gh issue list --state all --app github-actions --search "\"$title\" in:title" --json number --jq '.[0].number // empty')
if [ -n "$issue" ]; then
  gh issue reopen "$issue"
  gh issue comment "$issue" --body-file "$report.md"
else
  gh issue create --title "$title" --body-file "$report.md"
fi
