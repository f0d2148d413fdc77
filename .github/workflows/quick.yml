name: quick

on:
  push:
    branches: ["**"]
  pull_request:

permissions:
  contents: read

concurrency:
  group: quick-${{ github.ref }}
  cancel-in-progress: true

jobs:
  quick:
    runs-on: ubuntu-latest
    # Debian, because .ci/run installs tshark and Chromium under their Debian names.
    container: debian:bookworm
    timeout-minutes: 45
    steps:
      - name: Install the toolchain
        run: |
          apt-get update
          apt-get install -y --no-install-recommends ca-certificates git maven nodejs npm openjdk-17-jdk-headless
          git config --global --add safe.directory "$GITHUB_WORKSPACE"
      - uses: actions/checkout@v5
        with:
          persist-credentials: false
          # .ci/compatibility builds the released commit.
          fetch-depth: 0
      - name: Test, audit hardened, and hold paper to its expected failures
        run: .ci/run
        env:
          # The public captures and vectors are not in the repository.
          MESHAUDIT_WITHOUT_SHARED: "true"
      - name: Show the summaries
        if: ${{ !cancelled() }}
        run: find . -path '*/meshaudit-out/*' -name summary.md -exec cat {} + >> "$GITHUB_STEP_SUMMARY"
      - uses: actions/upload-artifact@v5
        if: ${{ !cancelled() }}
        with:
          name: quick-reports
          path: meshaudit-out
