name: CI
on: [push, pull_request]
permissions:
  contents: read
jobs:
  ci:
    runs-on: ubuntu-latest
    # Debian 12, for the versions of Singular, Neovim and Chromium that the tests were written with.
    container:
      image: node:20-bookworm
      options: --init --shm-size=1g
    timeout-minutes: 40
    steps:
      - uses: actions/checkout@v4
      - run: apt-get update -qq && apt-get install -qq -y openjdk-17-jdk-headless maven
      - run: .ci/run
      - uses: actions/upload-artifact@v4
        if: always()
        with:
          name: dist
          path: |
            dist
            vscode-extension/target/screenshots
