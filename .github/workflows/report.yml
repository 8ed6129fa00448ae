# Runs the suite in shards, merges them and publishes the report, red or green.
# Publishing needs Settings > Pages > Source set to "GitHub Actions".
name: Conformance report

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

# Runs on main take turns, since each hands the next its baseline and only one may deploy at a time.
concurrency:
  group: ${{ github.workflow }}-${{ github.ref }}
  cancel-in-progress: ${{ github.ref != 'refs/heads/main' }}

env:
  # A re-run keeps this id, so shards that passed the first time still count.
  BOOKCHECK_RUN_ID: ${{ github.run_id }}

jobs:
  checks:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-node@v7
        with: { node-version: 20, cache: npm }
      - run: bash .ci/run

  shard:
    runs-on: ubuntu-latest
    strategy:
      fail-fast: false
      matrix:
        shard: [1, 2]
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-node@v7
        with: { node-version: 20, cache: npm }
      - run: npm ci
      - run: npx bookcheck run --no-report --shard ${{ matrix.shard }}/2 --out shard
      - if: ${{ !cancelled() }}
        uses: actions/upload-artifact@v7
        with:
          name: shard-${{ matrix.shard }}
          path: shard/results.json
          if-no-files-found: error
          overwrite: true

  report:
    needs: shard
    if: ${{ !cancelled() }}
    runs-on: ubuntu-latest
    outputs:
      site: ${{ steps.site.outputs.name }}
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-node@v7
        with: { node-version: 20, cache: npm }
      - run: npm ci
      - uses: actions/download-artifact@v8
        with: { pattern: shard-*, path: shards }
      - name: Restore the trend, and the last passing results on main as the baseline
        uses: actions/cache/restore@v5
        with:
          path: carried
          key: bookcheck-${{ github.run_id }}-${{ github.run_attempt }}
          restore-keys: bookcheck-
      - name: Merge and gate
        run: |
          mkdir -p carried
          [ ! -f carried/trend.json ] || cp carried/trend.json reports/
          gate=()
          [ ! -f carried/results.json ] || gate=(--baseline carried/results.json)
          status=0
          npx bookcheck merge shards/* "${gate[@]}" || status=$?
          [ ! -f reports/trend.json ] || cp reports/trend.json carried/
          [ "$status" -ne 0 ] || cp reports/results.json carried/
          exit "$status"
      - name: Show the summary, red or green
        if: ${{ !cancelled() && hashFiles('reports/summary.md') != '' }}
        run: cat reports/summary.md >> "$GITHUB_STEP_SUMMARY"
      - name: Name the site, if there is a page
        id: site
        if: ${{ !cancelled() && hashFiles('reports/index.html') != '' }}
        # Pages refuses to deploy if a run has two artifacts of one name.
        run: |
          echo "name=site-$GITHUB_RUN_ATTEMPT" >> "$GITHUB_OUTPUT"
          echo "main=$(git ls-remote origin refs/heads/main | cut -f1)" >> "$GITHUB_OUTPUT"
      - if: ${{ !cancelled() && steps.site.outputs.name }}
        uses: actions/upload-pages-artifact@v5
        with:
          name: ${{ steps.site.outputs.name }}
          path: reports
      - if: ${{ !cancelled() && github.ref == 'refs/heads/main' && steps.site.outputs.main == github.sha }}
        uses: actions/cache/save@v5
        with:
          path: carried
          key: bookcheck-${{ github.run_id }}-${{ github.run_attempt }}

  publish:
    needs: report
    if: ${{ !cancelled() && github.ref == 'refs/heads/main' && needs.report.outputs.site }}
    runs-on: ubuntu-latest
    permissions:
      contents: read
      pages: write
      id-token: write
    environment:
      name: github-pages
      url: ${{ steps.pages.outputs.page_url }}
    steps:
      - name: Find the head of main, so that a re-run of an older commit does not replace its report
        id: main
        env:
          GH_TOKEN: ${{ github.token }}
        run: |
          sha=$(gh api "repos/$GITHUB_REPOSITORY/commits/main" --jq .sha)
          echo "sha=$sha" >> "$GITHUB_OUTPUT"
      - id: pages
        if: ${{ steps.main.outputs.sha == github.sha }}
        uses: actions/deploy-pages@v5
        with:
          artifact_name: ${{ needs.report.outputs.site }}
