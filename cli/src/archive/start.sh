#!/bin/sh
# Sourced by both start scripts: the archive's, and the launcher of a checkout.

# Java itself would exit with 1, which scripts read as a failed audit.
fail() {
  printf 'meshaudit: %s\n' "$1" >&2
  exit 2
}

java=${JAVA_HOME:+$JAVA_HOME/bin/}java
command -v "$java" >/dev/null || fail "cannot find $java. Install JDK 17 or later, or set JAVA_HOME."

# In an ASCII locale, or one that is not installed, Java misreads names and arguments such as "prüfung".
case $(locale charmap 2>&1) in
  *ANSI_X3* | *ASCII* | *locale*) export LC_ALL=C.UTF-8 ;;
esac

# Prints the width of the terminal on standard error, or 0 if that is none.
columns() {
  if [ ! -t 2 ] || [ "${TERM:-dumb}" = dumb ]; then
    echo 0
    return
  fi
  size=$(stty size <&2 2>/dev/null) || size=
  for width in "${COLUMNS:-}" "${size#* }" 80; do
    case $width in '' | 0* | *[!0-9]*) ;; *) break ;; esac
  done
  echo "$width"
}

# Takes the name of meshaudit's command, and then Java's arguments.
start() {
  tuning=
  # Trials run through much code for a short while, so deep inlining costs more time than it saves.
  case $1 in
    audit | selftest)
      tuning='-XX:MaxInlineLevel=6 -XX:FreqInlineSize=120 -XX:InlineSmallCode=1000 -XX:InitialRAMPercentage=6 -XX:NewRatio=1'
      ;;
    # Each real relay of a crowd has a record of each message. They live long, and are read at random.
    model)
      tuning='-XX:MaxRAMPercentage=75 -XX:InitialRAMPercentage=12 -XX:NewRatio=7'
      if grep -qs '\[madvise]' /sys/kernel/mm/transparent_hugepage/enabled; then
        tuning="$tuning -XX:+UseTransparentHugePages"
      fi
      ;;
  esac
  case "${JAVA_OPTS:-} ${JDK_JAVA_OPTIONS:-} ${JAVA_TOOL_OPTIONS:-}" in
    *+UseG1GC* | *+UseParallelGC* | *+UseZGC* | *+UseShenandoahGC*) ;;
    *) tuning="-XX:+UseSerialGC $tuning" ;;
  esac
  shift
  set -f
  # shellcheck disable=SC2086 # The options are lists of words.
  set -- $tuning "-Dmeshaudit.columns=$(columns)" ${JAVA_OPTS:-} "$@"
  complaint=$("$java" --dry-run "$@" 2>&1 </dev/null) ||
    fail "Java cannot start. It must be 17 or later, and accept JAVA_OPTS. It says:
$complaint"
  exec "$java" "$@"
}
