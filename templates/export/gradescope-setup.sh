#!/usr/bin/env bash
# Gradescope runs this once, as root, when it builds the image.
set -euo pipefail
export DEBIAN_FRONTEND=noninteractive
apt-get update
apt-get install -y --no-install-recommends openjdk-17-jdk-headless util-linux ||
  apt-get install -y --no-install-recommends default-jdk-headless util-linux
id pagelab >/dev/null 2>&1 || useradd --system --no-create-home --shell /usr/sbin/nologin pagelab
