# Gates every push against the baseline, fuzzes every night, and keeps the report of each.
name: perlproof

on:
  push:
  pull_request:
  schedule:
    - cron: '17 3 * * *'
  workflow_dispatch:

permissions:
  contents: read

jobs:
  gate:
    if: github.event_name != 'schedule'
    runs-on: ubuntu-latest
    # Debian 12 has perl 5.36, with which the baseline was recorded.
    container: node:20-bookworm
    steps:
      - uses: actions/checkout@v4
      - run: npm ci
      - run: node dist/perlproof.js run --timeout 60s --reporter github --out report
      - run: node dist/perlproof.js fuzz --seed 1 --cases 1000 --append --reporter github --out report
        if: ${{ !cancelled() }}
      - uses: actions/upload-artifact@v4
        if: ${{ !cancelled() }}
        with:
          name: report
          path: report

  fuzz:
    if: github.event_name == 'schedule' || github.event_name == 'workflow_dispatch'
    runs-on: ubuntu-latest
    container: node:20-bookworm
    strategy:
      fail-fast: false
      matrix:
        shard: [1, 2, 3, 4]
    steps:
      - uses: actions/checkout@v4
      - run: npm ci
      - run: >-
          node dist/perlproof.js fuzz --seed ${{ github.run_id }} --shard ${{ matrix.shard }}/4
          --time 30m --reporter github --out shard
      - uses: actions/upload-artifact@v4
        if: ${{ !cancelled() }}
        with:
          name: shard-${{ matrix.shard }}
          path: shard

  fuzz-report:
    needs: fuzz
    if: ${{ !cancelled() && needs.fuzz.result != 'skipped' }}
    runs-on: ubuntu-latest
    container: node:20-bookworm
    steps:
      - uses: actions/checkout@v4
      - run: npm ci
      - uses: actions/download-artifact@v4
        with:
          pattern: shard-*
          path: shards
      - run: node dist/perlproof.js report shards/* --reporter github --out report
      - uses: actions/upload-artifact@v4
        if: ${{ !cancelled() }}
        with:
          name: fuzz-report
          path: report
