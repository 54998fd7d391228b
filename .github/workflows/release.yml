# For a tag such as v0.2.0: wheels and commands for three systems, and the page.
name: release

on:
  push:
    tags: ["v*"]
  workflow_dispatch:

permissions:
  contents: read

jobs:
  build:
    strategy:
      fail-fast: false
      matrix:
        include:
          - { os: ubuntu-latest, name: linux-x86_64, flags: --zig --compatibility manylinux2014 }
          - { os: macos-latest, name: macos-arm64, flags: "" }
          - { os: windows-latest, name: windows-x86_64, flags: "" }
    runs-on: ${{ matrix.os }}
    defaults:
      run:
        shell: bash
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-python@v5
        with:
          python-version: "3.11"
      - run: rustup update stable --no-self-update && rustup default stable
      - run: pip install 'maturin>=1.16,<2' ziglang cargo-zigbuild
      - name: Build the wheel, with the command inside it
        run: pip wheel --no-deps --no-build-isolation --wheel-dir dist .
        env:
          MATURIN_PEP517_ARGS: ${{ matrix.flags }}
      - name: Try both, and pack the command
        run: |
          pip install --no-index dist/*.whl
          python -c 'import groth; assert groth.Pair("456123", "145236").h_vector() == [1, 4, 1]'
          test "$(groth hilbert examples/example-5-5.ladder --only multiplicity)" = 7728
          python -m zipfile -e dist/*.whl unpacked
          chmod +x unpacked/*.data/scripts/*
          cp LICENSE-* unpacked/*.data/scripts/
          tar -czf "dist/groth-$NAME.tar.gz" -C unpacked/*.data/scripts .
        env:
          NAME: ${{ matrix.name }}
      - uses: actions/upload-artifact@v4
        with:
          name: release-${{ matrix.name }}
          path: dist/*

  page:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
      - run: rustup update stable --no-self-update && rustup default stable
      - run: web/build && cp web/dist/index.html groth.html
      - uses: actions/upload-artifact@v4
        with:
          name: release-page
          path: groth.html
      - uses: actions/upload-pages-artifact@v3
        with:
          path: web/dist

  publish:
    if: github.ref_type == 'tag'
    needs: [build, page]
    runs-on: ubuntu-latest
    permissions:
      contents: write
      pages: write
      id-token: write
    environment: github-pages
    steps:
      - uses: actions/download-artifact@v4
        with:
          pattern: release-*
          merge-multiple: true
          path: dist
      - run: gh release create "$GITHUB_REF_NAME" dist/* --repo "$GITHUB_REPOSITORY" --generate-notes
        env:
          GH_TOKEN: ${{ github.token }}
      - uses: actions/deploy-pages@v4
