name: Test and build

on: [push, pull_request]

permissions:
  contents: read

jobs:
  build:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-24.04, windows-latest, macos-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 60
    defaults:
      run:
        shell: bash
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-python@v5
        with:
          python-version: "3.11"
      - name: Qt's system libraries, and a screen
        if: runner.os == 'Linux'
        run: sudo python3 scripts/bootstrap.py libraries
      - name: Lint
        if: runner.os == 'Linux'
        run: python scripts/bootstrap.py lint
      # The public data are not here, so the tests that read them skip, as they do unless CI is true.
      - name: Test
        run: CI=false python scripts/bootstrap.py test
      - name: Build and self-test
        run: python scripts/bootstrap.py build --self-test
      - name: Installer
        if: runner.os == 'Windows'
        shell: pwsh
        run: |
          choco install innosetup --no-progress --yes
          & "${env:ProgramFiles(x86)}\Inno Setup 6\ISCC.exe" scripts\standalone\windows.iss
      - uses: actions/upload-artifact@v4
        with:
          name: fracepi-${{ runner.os }}
          path: dist/fracepi-*
