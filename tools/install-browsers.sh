#!/bin/sh
# Makes sure that the tests have a Chromium and a Firefox. Usage: install-browsers.sh [PYTHON]
# Without PYTHON it installs only what the system's own packages give.
set -eu

has() {
  for name in "$@"; do
    if command -v "$name" > /dev/null; then return 0; fi
  done
  return 1
}
has_chromium() { has chromium-headless-shell chromium chromium-browser google-chrome; }
has_firefox() { has firefox-esr firefox; }

if has_chromium && has_firefox; then exit 0; fi

if [ "$(id -u)" = 0 ] && grep -qsx "ID=debian" /etc/os-release; then
  apt-get update -qq
  chromium=chromium-headless-shell
  apt-cache show "$chromium" > /dev/null 2>&1 || chromium=chromium
  set -- fonts-liberation
  has_chromium || set -- "$@" "$chromium"
  has_firefox || set -- "$@" firefox-esr
  echo "Installing Debian's $*"
  DEBIAN_FRONTEND=noninteractive apt-get install -qq --no-install-recommends "$@" > /dev/null
elif [ $# -gt 0 ]; then
  has_chromium || "$1" -m playwright install --only-shell chromium
  has_firefox || echo "Firefox is not on PATH, so its tests will be skipped."
fi
