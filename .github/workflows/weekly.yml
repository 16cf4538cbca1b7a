# No deploy waits for this, so a publisher's site being down blocks nothing.
name: Weekly check of the originals

on:
  schedule:
    - cron: "23 14 * * 1"
  workflow_dispatch:

permissions: {}

concurrency:
  group: ${{ github.workflow }}

jobs:
  check:
    name: Fetch, verify and report
    runs-on: ubuntu-latest
    timeout-minutes: 120
    permissions:
      actions: read # to get what the last run saw
      contents: read
      issues: write # to report
    steps:
      - uses: actions/checkout@v6
        with:
          persist-credentials: false
      - uses: actions/setup-python@v6
        with:
          python-version: "3.11"
      - run: make install
      - name: Get what the last run saw
        run: |
          last=$(gh run list --workflow weekly.yml --status success --limit 1 --json databaseId --jq '.[0].databaseId // empty')
          [ -z "$last" ] || gh run download "$last" --name seen --dir "$RUNNER_TEMP/originals" || echo "Starting afresh."
        env:
          GH_TOKEN: ${{ github.token }}
      - name: Fetch, verify and report
        run: PATH="$PWD/.venv/bin:$PATH" tools/weekly-check.sh "$RUNNER_TEMP/originals"
        env:
          GH_TOKEN: ${{ github.token }}
          RUN_URL: ${{ github.server_url }}/${{ github.repository }}/actions/runs/${{ github.run_id }}
      # Checksums and addresses only. The documents are not ours to publish.
      - uses: actions/upload-artifact@v5
        with:
          name: seen
          path: ${{ runner.temp }}/originals/fetched.json
