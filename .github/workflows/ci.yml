name: CI

on:
  push:
    branches: [main]
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

env:
  DOTNET_NOLOGO: "true"
  DOTNET_CLI_TELEMETRY_OPTOUT: "true"

defaults:
  run:
    shell: bash

jobs:
  check:
    runs-on: ubuntu-latest
    # .ci/run installs Debian's packages; Ubuntu has Chromium only as a snap.
    container: debian:12
    timeout-minutes: 90
    steps:
      - run: apt-get update -qq && apt-get install -y -qq --no-install-recommends ca-certificates curl git libicu72
      - uses: actions/checkout@v6
      - uses: actions/setup-dotnet@v5
        with:
          dotnet-version: 10.0.x
      - run: bash .ci/run

  test:
    strategy:
      fail-fast: false
      matrix:
        os: [windows-latest, macos-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v6
      - uses: actions/setup-dotnet@v5
        with:
          dotnet-version: 10.0.x
      - run: dotnet test

  # The SDK gives a macOS executable its ad-hoc signature on any system.
  publish:
    strategy:
      fail-fast: false
      matrix:
        platform: [win-x64, win-arm64, osx-x64, osx-arm64, linux-x64, linux-arm64]
    runs-on: ubuntu-latest
    timeout-minutes: 30
    env:
      PLATFORM: ${{ matrix.platform }}
    steps:
      - uses: actions/checkout@v6
      - uses: actions/setup-dotnet@v5
        with:
          dotnet-version: 10.0.x
      - run: bash scripts/publish "$PLATFORM"
      # An artifact is a zip that drops the execute bit, which only Windows can do without.
      - name: Pack with the samples and the licence
        run: |
          cp -r samples LICENSE "artifacts/dist/$PLATFORM"
          if [[ $PLATFORM == win-* ]]; then
            mv "artifacts/dist/$PLATFORM" upload
          else
            mkdir upload
            tar -czf upload/waspada.tar.gz -C "artifacts/dist/$PLATFORM" .
          fi
      - uses: actions/upload-artifact@v6
        with:
          name: waspada-${{ matrix.platform }}
          path: upload
          if-no-files-found: error

  run:
    needs: publish
    strategy:
      fail-fast: false
      matrix:
        include:
          - { platform: win-x64, os: windows-latest }
          - { platform: osx-arm64, os: macos-latest }
          - { platform: linux-x64, os: ubuntu-latest }
    runs-on: ${{ matrix.os }}
    timeout-minutes: 10
    steps:
      - uses: actions/download-artifact@v7
        with:
          name: waspada-${{ matrix.platform }}
      - if: runner.os != 'Windows'
        run: tar -xzf waspada.tar.gz
      - if: runner.os == 'macOS'
        run: codesign --verify --verbose waspada
      - name: Score, and write a report
        run: |
          ./waspada score samples/agriculture.csv
          ./waspada report samples/agriculture.csv --out study.docx
