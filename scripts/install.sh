#!/usr/bin/env bash
# Installs whichever of the named tools are missing: Debian packages with apt, dotnet tools and npm packages into .tools/.
set -euo pipefail
cd "$(dirname "$0")/.."

dotnet_tool() { # command, package, version
  [ -x ".tools/$1" ] || dotnet tool install --tool-path .tools "$2" --version "$3"
}

# Debian has no Nushell. This npm package, which Nushell's own guide names, holds its released binary for each system.
nushell() {
  [ ! -x .tools/nu ] || return 0
  scripts/install.sh npm
  npm install --prefix .tools/nushell --ignore-scripts --no-audit --no-fund nushell@0.115.1
  (cd .tools && ln -sf nushell/node_modules/@nushell/*/bin/nu nu && chmod +x nu)
}

# The outside parsers, validators and clients that the tests compare with.
node_packages() {
  local wanted="ajv@8.21.0 vscode-json-languageservice@5.7.2 jsonc-parser@3.3.1 smol-toml@1.9.1 yaml@2.9.1"
  wanted+=" @modelcontextprotocol/sdk@1.32.3"
  [ "$(cat .tools/node-packages 2>/dev/null)" != "$wanted" ] || return 0
  scripts/install.sh npm
  npm install --prefix .tools/node --ignore-scripts --no-audit --no-fund $wanted
  echo "$wanted" > .tools/node-packages
}

installed() {
  case $1 in
    zlib1g-dev) [ -f /usr/include/zlib.h ] || [ "$(uname)" = Darwin ] ;;
    bash-completion) [ -f /usr/share/bash-completion/bash_completion ] || [ "$(uname)" = Darwin ] ;;
    afl++) command -v afl-fuzz >/dev/null ;;
    wine64) [ -x /usr/lib/wine/wine64 ] || command -v wine64 >/dev/null ;;
    *) command -v "$1" >/dev/null ;;
  esac
}

missing=()
for tool in "$@"; do
  case $tool in
    pwsh) dotnet_tool pwsh PowerShell 7.6.10 ;;
    nu) nushell ;;
    node-packages) node_packages ;;
    sharpfuzz) dotnet_tool sharpfuzz SharpFuzz.CommandLine 2.3.0 ;;
    stryker) dotnet_tool dotnet-stryker dotnet-stryker 5.1.0 ;;
    *) installed "$tool" || missing+=("$tool") ;;
  esac
done
[ ${#missing[@]} -gt 0 ] || exit 0

if ! command -v apt-get >/dev/null; then
  echo "Install these with your package manager, then try again: ${missing[*]}" >&2
  exit 1
fi
as_root=()
[ "$(id -u)" = 0 ] || as_root=(sudo)
"${as_root[@]}" apt-get update -qq
"${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "${missing[@]}"
