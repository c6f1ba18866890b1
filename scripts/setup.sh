# shellcheck shell=bash
# Shared by the other scripts. Each need_* function installs one thing if it is missing, and says so
# first. Build tools go into the user's cache, for all clones to share, and node_modules/. Both can be
# deleted at any time.

if [[ ${CARGO_TARGET_DIR:-/} != /* ]]; then export CARGO_TARGET_DIR="$PWD/$CARGO_TARGET_DIR"; fi
cd "$(dirname "${BASH_SOURCE[0]}")/.." || exit 1
TARGET=${CARGO_TARGET_DIR:-$PWD/target}
TOOLS=${XDG_CACHE_HOME:-$HOME/.cache}/seedscope
PATH="$PWD/node_modules/.bin:$PATH:${CARGO_HOME:-$HOME/.cargo}/bin"
# The command line that the browser tests compare with.
export SEEDSCOPE=${SEEDSCOPE:-$TARGET/debug/seedscope}

NODE_VERSION=20.20.2
TRUNK_VERSION=0.21.14
WASM=wasm32-unknown-unknown

say() { printf '==> %s\n' "$*" >&2; }
has() { command -v "$1" >/dev/null 2>&1; }

# give_up WHAT HOW
give_up() {
  printf 'Seedscope needs %s, and cannot install it on this system.\n%s\nThen run this again.\n' "$1" "$2" >&2
  exit 1
}

is_debian() { grep -qx 'ID=debian' /etc/os-release 2>/dev/null && has apt-get; }

# debian_install WHAT HOW_ELSEWHERE PACKAGE...
debian_install() {
  local what=$1 elsewhere=$2 as_root=(env DEBIAN_FRONTEND=noninteractive)
  shift 2
  is_debian || give_up "$what" "$elsewhere"
  if [ "$(id -u)" != 0 ]; then
    has sudo || give_up "$what" "As root, run: apt-get install $*"
    as_root=(sudo "${as_root[@]}")
  fi
  say "Installing $what with apt-get: $*"
  "${as_root[@]}" apt-get update -qq
  "${as_root[@]}" apt-get install -qq --yes --no-install-recommends "$@" >/dev/null
}

# at_least HAVE WANT: compares two dotted versions.
at_least() { [ "$(printf '%s\n' "$1" "$2" | sort -t. -k1,1n -k2,2n | head -n 1)" = "$2" ]; }

need_rust() {
  local wanted
  wanted=$(sed -n 's/^rust-version = "\(.*\)"/\1/p' Cargo.toml)
  has cc || debian_install "a C linker" "Install gcc or clang (on macOS: xcode-select --install)." gcc libc6-dev
  has cargo || debian_install "Rust" "Install it from https://rustup.rs." rustc-web cargo-web ca-certificates
  at_least "$(rustc --version | cut -d' ' -f2)" "$wanted" ||
    give_up "Rust $wanted or newer" "Run: rustup update stable (or install rustup from https://rustup.rs)."
}

need_rust_linters() {
  cargo fmt --version >/dev/null 2>&1 && cargo clippy --version >/dev/null 2>&1 && return
  if has rustup; then
    say "Installing rustfmt and clippy with rustup"
    rustup component add rustfmt clippy
  else
    debian_install "rustfmt and clippy" "Install them where your Rust came from." rustfmt-web rust-web-clippy
  fi
}

has_wasm_target() { [ -d "$(rustc --print target-libdir --target $WASM 2>/dev/null)" ]; }
has_debian_toolchain() {
  [ "$(dpkg-query -W -f '${db:Status-Status} ' cargo-web rust-web-src rust-web-llvm rust-web-clippy 2>/dev/null)" = \
    "installed installed installed installed " ] && [ -e /usr/bin/rust-lld ]
}

need_wasm_target() {
  has_wasm_target || has_debian_toolchain && return
  if has rustup; then
    say "Installing Rust's WebAssembly target with rustup"
    # Where its server is out of reach, rustup can wait for ever.
    if has timeout; then timeout 180 rustup target add $WASM; else rustup target add $WASM; fi && return
    say "rustup could not fetch it"
  fi
  debian_install "Rust's WebAssembly target" "Run: rustup target add $WASM" \
    rustc-web cargo-web rust-web-src rust-web-llvm rust-web-clippy
  # rust-lld is only a link, named after the package that holds the real linker.
  [ -e /usr/bin/rust-lld ] || debian_install "the WebAssembly linker" "" "$(readlink /usr/bin/rust-lld)"
}

# Runs a command with a toolchain that can build for the web.
for_web() {
  if has_wasm_target; then
    "$@"
    return
  fi
  # Debian ships no standard library for this target, so its compiler builds one from source.
  mkdir -p "$TOOLS/debian"
  ln -sf /usr/bin/{cargo,cargo-clippy,clippy-driver,rustc} "$TOOLS/debian/"
  PATH="$TOOLS/debian:$PATH" RUSTC_BOOTSTRAP=1 CARGO_UNSTABLE_BUILD_STD=std,panic_abort \
    CARGO_TARGET_DIR="$TARGET/debian" "$@"
}

# need_cargo_tool COMMAND VERSION CRATE [FLAG...]
need_cargo_tool() {
  local command=$1 version=$2
  shift 2
  PATH="$TOOLS/$command-$version/bin:$PATH"
  [ "$("$command" --version 2>/dev/null)" = "$command $version" ] && return
  say "Building $command $version into $TOOLS (once; it takes a few minutes)"
  cargo install --quiet --force --debug --root "$TOOLS/$command-$version" --version "$version" "$@"
}

need_node() {
  { has node && has npm; } || debian_install "Node.js" "Install Node.js 20 or newer from https://nodejs.org." nodejs npm
  at_least "$(node --version | tr -d v)" 20.9 && return
  # Debian 12 has Node.js 18, and Playwright needs 20. npm has Node.js itself as a package.
  local folder=$TOOLS/node-$NODE_VERSION
  if [ ! -x "$folder/node_modules/.bin/node" ]; then
    say "Installing Node.js $NODE_VERSION into $folder"
    npm install --prefix "$folder" "node@$NODE_VERSION" --no-audit --no-fund --loglevel=error >&2
  fi
  PATH="$folder/node_modules/.bin:$PATH"
}

need_node_modules() {
  need_node
  cmp -s package-lock.json node_modules/.installed-lock && return
  say "Installing the JavaScript tools into node_modules/"
  npm ci --no-audit --no-fund --loglevel=error >&2
  cp package-lock.json node_modules/.installed-lock
}

need_web_tools() {
  need_rust
  need_node_modules
  need_wasm_target
  need_cargo_tool trunk $TRUNK_VERSION trunk --locked
  need_cargo_tool wasm-bindgen "$(sed -n '/^name = "wasm-bindgen"$/{n;s/version = "\(.*\)"/\1/p;}' Cargo.lock)" \
    wasm-bindgen-cli --bin wasm-bindgen
}

# Sets CHROMIUM to the browser that the scripts drive.
need_chromium() {
  local name
  for name in "${CHROMIUM:-}" chromium google-chrome chromium-browser; do
    has "$name" && CHROMIUM=$(command -v "$name") && export CHROMIUM && return
  done
  debian_install "Chromium" "Install Chromium or Chrome, and set CHROMIUM to its path if it is not on PATH." chromium
  CHROMIUM=$(command -v chromium)
  export CHROMIUM
}

# Debian also has Chromium without its windows and toolbars, in which the tests are much quicker.
need_headless_chromium() {
  if [ -z "${CHROMIUM:-}" ] && is_debian; then
    CHROMIUM=chromium-headless-shell
    has $CHROMIUM || debian_install "Chromium's headless shell" "" chromium-headless-shell
  fi
  need_chromium
}

# For one short visit each to WebKit, Firefox and the native window. ENGINES=chromium leaves those out.
need_other_engines() {
  [ "${ENGINES:-}" = chromium ] && return
  { has WebKitWebDriver && has firefox-esr && has xvfb-run && has xauth && has xdotool; } ||
    debian_install "WebKit, Firefox and a virtual display" "Or set ENGINES=chromium, to test in Chromium alone." \
      webkit2gtk-driver firefox-esr xvfb xauth xdotool libgl1-mesa-dri
}

# The two readers of Tiled maps that Python's games use.
need_python_readers() {
  local folder=$TOOLS/python-readers-1
  export PYTHONPATH=$folder
  python3 -c "import pytmx, pytiled_parser" 2>/dev/null && return
  python3 -m pip --version >/dev/null 2>&1 || debian_install "Python" "Install Python 3 with pip." python3 python3-pip
  say "Installing pytmx and pytiled_parser into $folder"
  python3 -m pip install --quiet --upgrade --target "$folder" pytmx==3.32 pytiled_parser==2.2.9 >&2
}

# Tiled's own renderer, which the tests of the map export compare with.
need_tmxrasterizer() {
  has tmxrasterizer || debian_install "Tiled" "Install Tiled from https://www.mapeditor.org and put tmxrasterizer on PATH." tiled
}
