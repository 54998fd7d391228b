# For a tag such as v1.2.3: wheels and commands for three systems, the source distribution, and the page.
# Started by hand on a branch, it builds them and publishes nothing. Every job may be run again.
name: release

on:
  push:
    tags: ["v*"]
  workflow_dispatch:

permissions:
  contents: read

jobs:
  version:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v6
      - if: github.ref_type == 'tag'
        run: .ci/check-version "$GITHUB_REF_NAME"

  build:
    needs: version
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
      - uses: actions/checkout@v6
      - uses: actions/setup-python@v6
        with:
          python-version: "3.11"
      - run: rustup update stable --no-self-update && rustup default stable
      - run: pip install 'maturin>=1.16,<2'
      - if: runner.os == 'Linux'
        run: pip install ziglang cargo-zigbuild
      - name: Build the wheel, with the command inside it
        run: pip wheel --no-deps --no-build-isolation --wheel-dir dist .
        env:
          MATURIN_PEP517_ARGS: ${{ matrix.flags }}
          # Otherwise the command needs VCRUNTIME140.dll, which Windows does not come with.
          CARGO_TARGET_X86_64_PC_WINDOWS_MSVC_RUSTFLAGS: -C target-feature=+crt-static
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
      - uses: actions/upload-artifact@v7
        with:
          name: release-${{ matrix.name }}
          path: dist/*
          if-no-files-found: error
          overwrite: true

  source:
    needs: version
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v6
      - uses: actions/setup-python@v6
        with:
          python-version: "3.11"
      - run: rustup update stable --no-self-update && rustup default stable
      - run: pip install 'maturin>=1.16,<2' && maturin sdist --out dist
      - name: Install from it, and try the command
        run: |
          pip install dist/*.tar.gz
          test "$(groth hilbert examples/example-5-5.ladder --only multiplicity)" = 7728
      - uses: actions/upload-artifact@v7
        with:
          name: release-source
          path: dist/*
          if-no-files-found: error
          overwrite: true

  page:
    needs: version
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v6
      - run: rustup update stable --no-self-update && rustup default stable
      - run: web/build && cp web/dist/index.html groth.html
      - uses: actions/upload-artifact@v7
        with:
          name: release-page
          path: groth.html
          if-no-files-found: error
          overwrite: true

  release:
    if: github.ref_type == 'tag'
    needs: [build, source, page]
    runs-on: ubuntu-latest
    permissions:
      contents: write
    steps:
      - uses: actions/download-artifact@v8
        with:
          pattern: release-*
          merge-multiple: true
          path: dist
      - name: Create the release, or complete the one that exists
        run: |
          if gh release view "$GITHUB_REF_NAME" > /dev/null; then
            gh release upload "$GITHUB_REF_NAME" dist/* --clobber
            gh release edit "$GITHUB_REF_NAME" --draft=false
          else
            gh release create "$GITHUB_REF_NAME" dist/* --verify-tag --generate-notes
          fi
        env:
          GH_REPO: ${{ github.repository }}
          GH_TOKEN: ${{ github.token }}

  # The environment refuses tags until its settings allow them, so the release does not wait for this job.
  deploy:
    if: github.ref_type == 'tag'
    needs: page
    runs-on: ubuntu-latest
    permissions:
      pages: write
      id-token: write
    environment:
      name: github-pages
      url: ${{ steps.deployment.outputs.page_url }}
    concurrency: pages
    steps:
      - uses: actions/download-artifact@v8
        with:
          name: release-page
          path: site
      - run: mv site/groth.html site/index.html
      # A run keeps the artifacts of its earlier attempts, and deploy-pages refuses two of one name.
      - uses: actions/upload-pages-artifact@v5
        with:
          name: site-${{ github.run_attempt }}
          path: site
      - id: deployment
        uses: actions/deploy-pages@v5
        with:
          artifact_name: site-${{ github.run_attempt }}
