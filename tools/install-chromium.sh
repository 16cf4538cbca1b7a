#!/bin/sh
# Makes sure that the tests have a Chromium. Usage: install-chromium.sh PYTHON
set -eu

for name in chromium chromium-browser google-chrome; do
  if command -v "$name" > /dev/null; then exit 0; fi
done

if [ "$(id -u)" = 0 ] && grep -qsx "ID=debian" /etc/os-release; then
  echo "Installing Debian's chromium package"
  apt-get update -qq
  DEBIAN_FRONTEND=noninteractive apt-get install -qq --no-install-recommends chromium fonts-liberation > /dev/null
else
  "$1" -m playwright install --only-shell chromium
fi
