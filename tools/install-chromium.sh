#!/bin/sh
# Makes sure that the tests have a Chromium. Usage: install-chromium.sh PYTHON
set -eu

for name in chromium-headless-shell chromium chromium-browser google-chrome; do
  if command -v "$name" > /dev/null; then exit 0; fi
done

if [ "$(id -u)" = 0 ] && grep -qsx "ID=debian" /etc/os-release; then
  echo "Installing Debian's Chromium"
  apt-get update -qq
  package=chromium-headless-shell
  apt-cache show "$package" > /dev/null 2>&1 || package=chromium
  DEBIAN_FRONTEND=noninteractive apt-get install -qq --no-install-recommends "$package" fonts-liberation > /dev/null
else
  "$1" -m playwright install --only-shell chromium
fi
