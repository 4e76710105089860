#!/bin/sh
# Times fill under the profiles numpy, numpy-legacy, python and r beside those libraries, and prints
# the table of docs/porting.md. Needs python3 with NumPy, and Rscript. JAVA_HOME chooses the JDK.
exec "$(dirname "$0")/../benchmarks/run.sh" ProfileFills
