name: CI

on: [push, pull_request]

jobs:
  ci:
    runs-on: ubuntu-latest
    container: rust:1.95-bookworm
    steps:
      - uses: actions/checkout@v4
      - run: git config --global --add safe.directory '*' && rustup component add clippy rustfmt
      - run: .ci/run
