name: CI

on: [push, pull_request]

jobs:
  ci:
    runs-on: ubuntu-latest
    container: rust:1.95-bookworm
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 22
      - uses: mamba-org/setup-micromamba@v2
        with:
          init-shell: none
      - run: git config --global --add safe.directory '*' && rustup component add clippy rustfmt
      - run: .ci/run
      - uses: actions/upload-pages-artifact@v3
        with:
          path: playground/dist

  # These build everything several times more, for which .ci/run has no time.
  release:
    runs-on: ubuntu-latest
    container: rust:1.95-bookworm
    steps:
      - uses: actions/checkout@v4
      - run: git config --global --add safe.directory '*'
      - run: RUSTDOCFLAGS="-D warnings" cargo doc --workspace --no-deps --document-private-items
      - run: release/check

  # The README's test command. Both systems have Rust, and `cc` is Apple's Clang or MinGW's GCC.
  other-systems:
    strategy:
      fail-fast: false
      matrix:
        system: [macos-latest, windows-latest]
    runs-on: ${{ matrix.system }}
    defaults:
      run:
        shell: bash
    steps:
      - uses: actions/checkout@v4
      - if: runner.os == 'Windows'
        run: command -v cc || cp "$(command -v gcc).exe" "$(dirname "$(command -v gcc)")/cc.exe"
      - run: rustup toolchain install 1.95 --component clippy && rustup default 1.95
      - run: cargo test --workspace --locked --no-fail-fast

  # Publishes the playground that has just passed its tests. docs/playground.md says how to switch it on.
  playground:
    if: github.event_name == 'push' && github.ref_name == github.event.repository.default_branch && vars.PUBLISH_PLAYGROUND == 'true'
    needs: ci
    runs-on: ubuntu-latest
    concurrency: pages
    permissions:
      pages: write
      id-token: write
    environment:
      name: github-pages
      url: ${{ steps.deployment.outputs.page_url }}
    steps:
      - id: deployment
        uses: actions/deploy-pages@v4
