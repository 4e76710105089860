#!/usr/bin/env bash
# Times whole processes: the command line beside stdlib's random-cauchy, NumPy and a Java hello-world.
# Run it on an idle machine. docs/performance.md gives the method; --update rewrites its figures.
# Needs node and npm, and python3 with NumPy; a job whose peer is missing is left out.
# STDLIB=folder uses the node_modules there instead of installing.
#
# usage: it/scripts/cli-benchmark.sh [--update]
set -euo pipefail
if [[ $# -gt 0 && $* != --update ]]; then
  echo "usage: it/scripts/cli-benchmark.sh [--update]" >&2
  exit 2
fi
stdlib=${STDLIB:+$(cd "$STDLIB" && pwd)}
cd "$(dirname "$0")/../.."
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
bin=${JAVA_HOME:+$JAVA_HOME/bin/}
jdk=$("${bin}java" -XshowSettings:properties -version 2>&1 | awk '/java.specification.version/ { print $3 }')

# best RUNS COMMAND...: the shortest wall time in milliseconds. The output is thrown away.
best() {
  local runs=$1 run TIMEFORMAT=%3R
  shift
  : >"$work/times"
  for ((run = 0; run < runs; run++)); do
    { time "$@" >/dev/null 2>&3; } 3>&2 2>>"$work/times" || {
      echo "failed: $*" >&2
      return 1
    }
  done
  tr -d '.,' <"$work/times" | sort -n | awk 'NR == 1 { print $1 + 0 }'
}

# compare JOB PEER PEER_TIME TARGET RUNS JVM_FLAG ARGUMENT...: rows for the launcher and the bare jar.
compare() {
  local job=$1 peer=$2 peer_time=$3 target=$4 runs=$5 flag=$6 launcher jar
  shift 6
  launcher=$(JAVA_OPTS=$flag best "$runs" ./variate "$@")
  jar=$(best "$runs" "${bin}java" ${flag:+"$flag"} -jar cli/target/variate.jar "$@")
  printf 'cli\t%s\t%s\t%s\t%s\t%s\t%s\n' \
    "$jdk" "$job, ./variate" "$launcher" "$peer" "$peer_time" "$target" \
    "$jdk" "$job, java -jar" "$jar" "$peer" "$peer_time" "$target" | tee -a "$work/rows" >&2
}

# Both builds come before any timing.
./variate --version >/dev/null
it/benchmarks/run.sh Benchmarks --help >/dev/null

if command -v node >/dev/null; then
  if [[ -z $stdlib ]]; then
    stdlib=$work
    npm install --prefix "$work" --no-audit --no-fund --loglevel=error @stdlib/random@0.4.1 >&2
  fi
  cauchy=$stdlib/node_modules/@stdlib/random/streams/cauchy/bin/cli
  # It is slow, so it gets one timed run, after a short one that brings its files into the cache.
  node "$cauchy" 0 1 -n 1 >/dev/null
  peer=$(best 1 node "$cauchy" 0 1 -n 5000000 --seed 1)
  compare "5e6 Cauchy values as text" "stdlib's random-cauchy" "$peer" 3 3 "" \
    sample cauchy 0 1 -n 5000000 --seed 1
else
  echo "node is not installed, so stdlib is left out" >&2
fi

if python3 -c 'import numpy' 2>/dev/null; then
  cat >"$work/uniforms.py" <<'END'
import sys
import numpy as np

rng = np.random.Generator(np.random.SFC64(1))
chunk = np.empty(50_000)
for _ in range(10**9 // len(chunk)):
    rng.random(out=chunk)
    sys.stdout.buffer.write(chunk.data)
END
  peer=$(best 2 python3 "$work/uniforms.py")
  compare "1e9 uniforms as f64, -Xmx64m" "NumPy's SFC64, in chunks" "$peer" 2 3 -Xmx64m \
    sample uniform -n 1000000000 --seed 1 --format f64
else
  echo "python3 has no NumPy, so it is left out" >&2
fi

echo 'class Hello { public static void main(String[] a) { System.out.println("hello"); } }' >"$work/Hello.java"
"${bin}javac" -d "$work" "$work/Hello.java"
peer=$(best 10 "${bin}java" -cp "$work" Hello)
compare "cold start for five values" "Java hello-world" "$peer" 0.1 10 "" sample normal -n 5 --seed 1

it/benchmarks/run.sh Benchmarks --rows "$work/rows" "$@"
