#!/usr/bin/env bash
# Marks one submission. Gradescope runs a copy of this script, as root, from /autograder.
set -uo pipefail

here=$(cd "$(dirname "$0")" && pwd)
for root in "${AUTOGRADER_ROOT:-$here}" "$here/.." "$PWD" /autograder; do
  [ -f "$root/source/release.json" ] && break
done
[ -f "$root/source/release.json" ] || root=${AUTOGRADER_ROOT:-$here}

# This stands unless the marker finishes and replaces it.
mkdir -p "$root/results"
printf '{"score": 0, "output": %s, "stdout_visibility": "hidden"}\n' '@FAILED@' >"$root/results/results.json"

# Students' code runs as a user to whom the bundle and the results are closed.
chmod 700 "$root/source" "$root/results"
confine=(--low-memory)
if [ "$(id -u)" = 0 ]; then
  if id pagelab >/dev/null 2>&1; then confine+=(--run-code-as pagelab); else confine+=(--run-code-as nobody); fi
fi

# The heap leaves room for a student's 256 MB within 768 MB, and the time is within ten minutes.
LC_ALL=C.UTF-8 timeout --kill-after=10 560 java -Xmx192m -XX:+UseSerialGC -XX:TieredStopAtLevel=1 -XX:-UsePerfData \
  -jar "$root/source/pagelab.jar" autograde gradescope "$root" "$root/source/release.json" "${confine[@]}"
exit 0
