# Builds the files of a release, and keeps them as the artifact `release` of the run. It publishes nothing.
name: Release

on:
  push:
    tags: ["v*"]

permissions:
  contents: read

jobs:
  # Each platform builds its own executable, because only there can it be given a code cache and be tried.
  build:
    strategy:
      matrix:
        include:
          - { os: ubuntu-24.04, platform: linux-x64, program: somesy-linux-x64 }
          - { os: ubuntu-24.04-arm, platform: linux-arm64, program: somesy-linux-arm64 }
          - { os: macos-15-intel, platform: darwin-x64, program: somesy-darwin-x64 }
          - { os: macos-15, platform: darwin-arm64, program: somesy-darwin-arm64 }
          - { os: windows-2025, platform: win32-x64, program: somesy-windows-x64.exe }
    runs-on: ${{ matrix.os }}
    defaults:
      run:
        shell: bash
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-node@v5
        with:
          node-version: 24
      - run: npm ci
      - run: npm run package -- ${{ matrix.platform }}
      - run: node .ci/try-executable.js release/${{ matrix.program }}
      - name: Leave the tarball to one runner
        if: matrix.platform != 'linux-x64'
        run: rm release/*.tgz
      - uses: actions/upload-artifact@v4
        with:
          name: part-${{ matrix.platform }}
          path: release/somesy*

  gather:
    needs: build
    runs-on: ubuntu-24.04
    steps:
      - uses: actions/download-artifact@v5
        with:
          pattern: part-*
          path: release
          merge-multiple: true
      - run: sha256sum somesy* > SHA256SUMS
        working-directory: release
      - uses: actions/upload-artifact@v4
        with:
          name: release
          path: release
