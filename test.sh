#!/usr/bin/env bash
# Installs what the tests need, runs them all, and ends on "N passed, N failed". Arguments go to `dotnet test`.
# With --portable, it installs nothing and runs only the tests that need no other program. With --quick, it also leaves
# out the slow ones among those, which are mostly random programs.
set -euo pipefail
cd "$(dirname "$0")"

if [ "${1-}" = --quick ] || [ "${1-}" = --portable ]; then
  # A --filter among the arguments replaces this one.
  [ "$1" = --portable ] || export VSTestTestCaseFilter='Speed!=Slow'
  exec dotnet test tests/Portable.slnf "${@:2}"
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
