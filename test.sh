#!/usr/bin/env bash
# Installs what the tests need, runs them all, and ends on "N passed, N failed". Arguments go to `dotnet test`.
# With --quick, it installs nothing and runs only the tests that start no other program.
set -euo pipefail
cd "$(dirname "$0")"

if [ "${1-}" = --quick ]; then
  dotnet test tests/Optline.Tests "${@:2}"
  dotnet test tests/Optline.Packages.Tests "${@:2}"
  dotnet test tests/Optline.Cloud.Tests "${@:2}"
  exec dotnet test tests/Optline.Generator.Tests "${@:2}"
fi

scripts/install.sh tmux zsh fish mandoc cmark-gfm ffmpeg clang zlib1g-dev bash-completion pwsh nu jq node-packages

results=$(mktemp -d)
trap 'rm -rf "$results"' EXIT
status=0
dotnet build
# One project at a time: several of them build and pack the library, and would trip over each other's files.
OPTLINE_TEST_ALL=1 dotnet test --no-build -m:1 --logger trx --results-directory "$results" "$@" || status=$?

count() { cat "$results"/*.trx | { grep -c "<UnitTestResult .*outcome=\"$1\"" || true; }; }
skipped=$(count NotExecuted)
echo "$(count Passed) passed, $(count Failed) failed$([ "$skipped" = 0 ] || echo ", $skipped skipped")"
exit $status
