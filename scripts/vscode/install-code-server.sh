#!/usr/bin/env bash
# Installs code-server, a real VS Code that comes from npm, and prints the path of its package.
# Needs ripgrep, python3, make and g++. A finished installation is reused.
set -euo pipefail

# Pinned, because the test runner relies on hooks inside the workbench.
readonly version=4.100.3
# Native modules are built for one Node ABI. The folder is outside the clone so that clones share it.
abi=$(node -p process.versions.modules)
readonly prefix="${XDG_CACHE_HOME:-$HOME/.cache}/loopless/code-server-$version-abi$abi"
readonly package="$prefix/node_modules/code-server"
readonly workbench="$package/lib/vscode"

require_tools() {
  for tool in rg python3 make g++; do
    if ! command -v "$tool" >/dev/null; then
      echo "Cannot install code-server: $tool is not on the PATH."
      exit 2
    fi
  done
}

# code-server's install scripts download binaries, so they stay off and the few that matter are built.
add_packages() {
  (cd "$1" && npm install --ignore-scripts --omit=dev --no-audit --no-fund --loglevel=error "${@:2}")
}

compile() {
  (cd "$1" && JOBS=2 npm_config_build_from_source=true npm rebuild "${@:2}")
}

install_code_server() {
  echo "Installing code-server $version into $prefix"
  rm -rf "$prefix"
  mkdir -p "$prefix"
  echo '{ "private": true }' >"$prefix/package.json"

  add_packages "$prefix" --save-exact "code-server@$version"
  add_packages "$workbench"
  add_packages "$workbench/extensions"
  compile "$prefix" argon2
  compile "$workbench" @vscode/spdlog native-watchdog

  ln -s node_modules "$workbench/node_modules.asar"
  mkdir -p "$workbench/node_modules/@vscode/ripgrep/bin"
  ln -s "$(command -v rg)" "$workbench/node_modules/@vscode/ripgrep/bin/rg"
  touch "$prefix/complete"
}

if [[ ! -e "$prefix/complete" ]]; then
  require_tools >&2
  install_code_server >&2
fi
echo "$package"
