name: CI

on:
  push:
    branches: [main]
  pull_request:
  workflow_call:

permissions:
  contents: read

# The runner's image has both, and Ubuntu's own packages of them are snaps.
env:
  CHROMIUM_PATH: /usr/bin/google-chrome
  FIREFOX_PATH: /usr/bin/firefox

jobs:
  npm-only:
    name: With npm alone
    runs-on: ubuntu-24.04
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 20
          cache: npm
      - run: .ci/run

  jsr:
    name: With the real @std and dnt
    runs-on: ubuntu-24.04
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 24
          cache: npm
      - run: .ci/install
      - run: npm ci
      - run: npx deno task test
      - run: npx deno check scripts/npm/build_dnt.ts
      - run: npx deno task build:npm
      - run: npm run check:package -- --package npm
      - uses: actions/upload-artifact@v4
        with:
          name: npm-package
          path: npm/
          if-no-files-found: error
