#!/usr/bin/env bash
# Times `trace dump` against `tshark -T fields` on the same simulated captures, JVM start included.
#   traces/bench.sh [COPIES]   each copy is 10 simulated hours (default: 8)
#   traces/bench.sh gigabyte   dumps a file of over 1 GB in a heap of 128 MB
set -euo pipefail

root=$(cd -- "$(dirname -- "$0")/.." && pwd)
work=$(mktemp -d)
trap 'rm -rf -- "$work"' EXIT
TIMEFORMAT='  %R s wall, %U s user, %S s system'

# Repeats a recording. pcapng may hold many sections; btsnoop has one header of 16 bytes.
repeat() {
  local format=$1 copies=$2 from=1
  [ "$format" = btsnoop ] && from=17
  "$root/meshaudit" trace record --out "$work/one" --format "$format" --minutes 600 --seed 1 >/dev/null
  cp "$work/one" "$work/all"
  for ((i = 1; i < copies; i++)); do tail -c "+$from" "$work/one"; done >>"$work/all"
  echo "$format, $(wc -c <"$work/all") bytes"
}

if [ "${1:-}" = gigabyte ]; then
  repeat pcapng 100
  time JAVA_OPTS=-Xmx128m "$root/meshaudit" trace dump "$work/all" | wc -l
  exit
fi

for format in pcapng btsnoop; do
  repeat "$format" "${1:-8}"
  echo "meshaudit"
  time "$root/meshaudit" trace dump "$work/all" >/dev/null 2>&1
  address=btle.advertising_address
  [ "$format" = btsnoop ] && address=bthci_evt.bd_addr
  echo "tshark"
  time tshark -n -r "$work/all" -T fields -e frame.number -e "$address" \
    -e btcommon.eir_ad.entry.service_data >/dev/null 2>&1
done
