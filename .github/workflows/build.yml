name: Build

on:
  push:
    branches: [main]
    tags: ["v*"]
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

defaults:
  run:
    shell: bash

jobs:
  test:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, windows-latest, macos-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-java@v4
        with:
          distribution: temurin
          java-version: 17
          cache: maven
      - name: Run every test
        if: runner.os == 'Linux'
        run: .ci/run
      # These runners lack OpenGL 3.3, an X server and the sound encoders. With CI set, that would fail tests.
      - name: Run the tests that this runner can
        if: runner.os != 'Linux'
        run: |
          unset CI
          mvn -B --no-transfer-progress verify
      - name: Keep the release jar
        if: runner.os == 'Linux'
        uses: actions/upload-artifact@v4
        with:
          name: rille-jar
          path: module-lua/target/rille.jar
          if-no-files-found: error
      - name: Keep the reports
        if: failure()
        uses: actions/upload-artifact@v4
        with:
          name: reports-${{ matrix.os }}
          path: |
            **/target/surefire-reports
            **/hs_err_pid*.log

  # The jar that Linux built, and the launcher, on each system. The case reads no pixel, so it needs no OpenGL.
  release:
    needs: test
    if: ${{ !cancelled() }}
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, windows-latest, macos-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 15
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-java@v4
        with:
          distribution: temurin
          java-version: 17
          cache: maven
      - uses: actions/download-artifact@v4
        with:
          name: rille-jar
      - run: java -jar rille.jar test .github/smoke
      - if: runner.os != 'Windows'
        run: ./rille test .github/smoke
      - if: runner.os == 'Windows'
        shell: cmd
        env:
          RILLE_JAVA_OPTS: -Xss2m
        run: .\rille.cmd test .github\smoke
