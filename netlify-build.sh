#!/usr/bin/env bash
# Netlify's image may lack the right .NET, so this installs the SDK that netlify.toml pins.
set -euo pipefail

if ! dotnet --list-sdks 2>/dev/null | grep -q "^$DOTNET_SDK_VERSION "; then
  export DOTNET_ROOT="$HOME/.dotnet"
  curl -fsSL https://dot.net/v1/dotnet-install.sh | bash -s -- --version "$DOTNET_SDK_VERSION" --install-dir "$DOTNET_ROOT"
  export PATH="$DOTNET_ROOT:$PATH"
fi

export DOTNET_SYSTEM_GLOBALIZATION_INVARIANT=1
dotnet run --project generator/Cli -- build "$@"
