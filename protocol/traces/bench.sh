#!/usr/bin/env bash
# Times `trace dump` against `tshark -T fields` on the same file, JVM start included.
#   traces/bench.sh            on a million simulated records
#   traces/bench.sh FILE N     on N copies of a capture of your own
#   traces/bench.sh gigabyte   dumps a file of over 1 GB in a heap of 128 MB
set -euo pipefail

root=$(cd -- "$(dirname -- "$0")/.." && pwd)
work=$(mktemp -d)
trap 'rm -rf -- "$work"' EXIT
TIMEFORMAT='  %R s wall, %U s user, %S s system'

# A pcapng file may hold many sections, so copies of one capture make a longer one.
repeat() {
  for ((i = 0; i < $1; i++)); do echo one; done | (cd "$work" && xargs cat >all)
  echo "$(wc -c <"$work/all") bytes"
}

# Not btsnoop: tshark's time on a log of many commands grows faster than the log, which would flatter us.
"$root/meshaudit" trace record --out "$work/one" --minutes 600 --seed 1 >/dev/null

if [ "${1:-}" = gigabyte ]; then
  repeat 110
  time JAVA_OPTS=-Xmx128m "$root/meshaudit" trace dump "$work/all" | wc -l
  exit
fi

if [ $# -gt 0 ]; then editcap -F pcapng "$1" "$work/one"; fi
repeat "${2:-12}"
echo meshaudit
time "$root/meshaudit" trace dump "$work/all" >/dev/null
echo tshark
time tshark -n -r "$work/all" -T fields -e frame.number -e btle.advertising_address \
  -e btcommon.eir_ad.entry.service_data >/dev/null 2>&1
