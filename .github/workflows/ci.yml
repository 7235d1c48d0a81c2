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
      - run: git config --global --add safe.directory '*' && rustup component add clippy rustfmt
      - run: .ci/run
      - uses: actions/upload-pages-artifact@v3
        with:
          path: playground/dist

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
