#!/usr/bin/env bash
# Reproduces every figure in docs/performance.md, and redraws its chart. Name parts to run only those: tool, cloud, startup, size, warm, scale, threads, settings, rows, mcp.
set -euo pipefail
cd "$(dirname "$0")/.."

parts=("$@")
[ $# -gt 0 ] || parts=(tool cloud startup size warm scale threads settings rows mcp)
scripts/install.sh clang zlib1g-dev
dotnet run -c Release --project benchmarks/Optline.Benchmarks -- "${parts[@]}"
