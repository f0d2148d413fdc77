name: release

on:
  push:
    tags: ["v*"]
  workflow_dispatch:

permissions:
  contents: read

jobs:
  release:
    runs-on: ubuntu-latest
    timeout-minutes: 180
    steps:
      - uses: actions/checkout@v5
        with:
          persist-credentials: false
          # .ci/compatibility builds the released commit.
          fetch-depth: 0
      - uses: actions/setup-java@v5
        with:
          distribution: temurin
          java-version: "17"
          cache: maven
      - name: Compare the public API with the last release
        run: .ci/compatibility
      - name: Audit hardened with the release profile
        run: ./meshaudit audit --profile release --label "$GITHUB_REF_NAME $GITHUB_SHA"
      - name: Show the summary
        if: ${{ !cancelled() && hashFiles('meshaudit-out/summary.md') != '' }}
        run: cat meshaudit-out/summary.md >> "$GITHUB_STEP_SUMMARY"
      - uses: actions/upload-artifact@v5
        if: ${{ !cancelled() }}
        with:
          name: release-report
          path: meshaudit-out
