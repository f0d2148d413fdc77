#!/usr/bin/env bash
# Fuzzes the readers and the rules with Jazzer. The corpus and any crash stay in protocol/traces/target/fuzz.
#   protocol/traces/fuzz.sh [SECONDS] [FOLDER OF MORE SEED CAPTURES]...
set -euo pipefail

root=$(cd -- "$(dirname -- "$0")/../.." && pwd)
work=$root/protocol/traces/target/fuzz
version=0.30.0
seconds=${1:-60}
mkdir -p "$work/corpus"

# Short recordings, so that one input holds whole advertisements with chains and fragments.
for format in pcapng btsnoop; do
  "$root/meshaudit" trace record --out "$work/corpus/named.$format" --minutes 0.6 --devices 2 --fault name --seed 1
done
mvn -B -q -f "$root/pom.xml" -Dquick -pl protocol/traces -am test-compile
classes=$root/cli/target/meshaudit.jar:$root/protocol/traces/target/test-classes
java -cp "$classes" org.meshaudit.traces.internal.check.FuzzSeeds "$work/corpus"
for artifact in jazzer jazzer-api; do
  [ -f "$work/$artifact-$version.jar" ] ||
    mvn -B -q -f "$root/pom.xml" -N org.apache.maven.plugins:maven-dependency-plugin:2.8:copy \
      -Dartifact="com.code-intelligence:$artifact:$version" -DoutputDirectory="$work"
done

exec java -Xmx256m -XX:+UseSerialGC \
  -cp "$work/*:$classes" \
  com.code_intelligence.jazzer.Jazzer --target_class=org.meshaudit.traces.internal.check.CaptureFuzzer \
  --instrumentation_includes='org.meshaudit.traces.**' --reproducer_path="$work" \
  -artifact_prefix="$work/" -max_total_time="$seconds" -max_len=2048 -timeout=10 -print_final_stats=1 \
  "$work/corpus" "$root/protocol/traces/fixtures" "${@:2}"
