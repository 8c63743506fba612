name: CI

on:
  push:
    branches: [main]
  pull_request:
  workflow_call:

permissions:
  contents: read

env:
  CHROMIUM_PATH: /usr/bin/google-chrome

jobs:
  npm-only:
    name: With npm alone
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 20
          cache: npm
      - run: .ci/run

  jsr:
    name: With the real @std and dnt
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 24
          cache: npm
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
