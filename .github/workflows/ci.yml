name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  ci:
    runs-on: ubuntu-latest
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v6
      - uses: actions/setup-dotnet@v5
        with:
          dotnet-version: 10.0.x
      - run: .ci/run
      - uses: actions/setup-dotnet@v5
        with:
          dotnet-version: 11.0.x
      - name: Pack
        run: |
          # The newest SDK packs, since it precompiles the library for every version of .NET up to its own.
          echo '{}' > global.json
          # The commit's date, in place of today's, makes the packages the same on every run.
          SOURCE_DATE_EPOCH=$(git log -1 --format=%ct) \
            dotnet pack -c Release -o artifacts/packages -p:RepositoryUrl="$GITHUB_SERVER_URL/$GITHUB_REPOSITORY"
      - uses: actions/upload-artifact@v7
        with:
          name: packages
          path: artifacts/packages

  # The tests that start other programs need a Linux; these need only the SDK.
  portable:
    strategy:
      fail-fast: false
      matrix:
        os: [windows-latest, macos-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 30
    defaults:
      run:
        shell: bash
    steps:
      - uses: actions/checkout@v6
      - uses: actions/setup-dotnet@v5
        with:
          dotnet-version: 10.0.x
      - run: ./test.sh --portable
      - run: dotnet run samples/build.cs -- -c:Release -p:A=1 --self-contained false
