# Runs the suite in shards, merges them and publishes the report, red or green.
# Publishing needs Settings > Pages > Source set to "GitHub Actions".
name: Conformance report

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  checks:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with: { node-version: 20, cache: npm }
      - run: bash .ci/run

  shard:
    runs-on: ubuntu-latest
    strategy:
      fail-fast: false
      matrix:
        shard: [1, 2]
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with: { node-version: 20, cache: npm }
      - run: npm ci
      - run: npx bookcheck run --no-report --shard ${{ matrix.shard }}/2 --out shard
      - if: ${{ !cancelled() }}
        uses: actions/upload-artifact@v4
        with:
          name: shard-${{ matrix.shard }}
          path: shard/results.json

  report:
    needs: shard
    if: ${{ !cancelled() }}
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with: { node-version: 20, cache: npm }
      - run: npm ci
      - uses: actions/download-artifact@v4
        with: { pattern: shard-*, path: shards }
      - name: Restore the trend, and the last passing results on main as the baseline
        uses: actions/cache/restore@v4
        with:
          path: carried
          key: bookcheck-${{ github.run_id }}
          restore-keys: bookcheck-
      - name: Merge and gate
        run: |
          mkdir -p carried
          [ ! -f carried/trend.json ] || cp carried/trend.json reports/
          gate=()
          [ ! -f carried/results.json ] || gate=(--baseline carried/results.json)
          status=0
          npx bookcheck merge shards/* "${gate[@]}" || status=$?
          cp reports/trend.json carried/
          [ "$status" -ne 0 ] || cp reports/results.json carried/
          exit "$status"
      - if: ${{ !cancelled() && github.ref == 'refs/heads/main' }}
        uses: actions/cache/save@v4
        with:
          path: carried
          key: bookcheck-${{ github.run_id }}
      - if: ${{ !cancelled() }}
        uses: actions/upload-pages-artifact@v3
        with: { path: reports }

  publish:
    needs: report
    if: ${{ !cancelled() && github.ref == 'refs/heads/main' }}
    runs-on: ubuntu-latest
    permissions:
      pages: write
      id-token: write
    environment:
      name: github-pages
      url: ${{ steps.pages.outputs.page_url }}
    steps:
      - id: pages
        uses: actions/deploy-pages@v4
