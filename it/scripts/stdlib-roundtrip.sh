#!/bin/sh
# Passes snapshots between variate and the real @stdlib/random, each way, and compares the values.
# Needs node and npm. STDLIB=folder uses the node_modules there instead of installing.
set -eu

root=$(cd "$(dirname "$0")/../.." && pwd)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

if [ -z "${STDLIB:-}" ]; then
  npm install --prefix "$work" --no-audit --no-fund --loglevel=error @stdlib/random@0.4.1
fi
NODE_PATH="$(cd "${STDLIB:-$work}" && pwd)/node_modules" node - "$root/variate" "$work" <<'END'
const assert = require('node:assert');
const { execFileSync } = require('node:child_process');
const fs = require('node:fs');
const path = require('node:path');
const base = require('@stdlib/random/base');
const reviver = require('@stdlib/random/base/reviver');

const [variate, work] = process.argv.slice(2);
const file = path.join(work, 'snapshot.json');
const SEED = 20240229;
const BEFORE = 101;
const AFTER = 700; // enough to cross a refill of the Mersenne Twister

const cases = [
  ['invgamma', base.invgamma, 2, 5],
  ['normal', base.normal, -1, 3],
  ['pareto', base.pareto1, 2, 5],
  ['t', base.t, 5],
  ['poisson', base.poisson, 50],
  ['discrete-uniform', base.discreteUniform, 1, 6],
  ['improved-ziggurat', base.improvedZiggurat],
];

function sample(...args) {
  const text = execFileSync(variate, ['sample', ...args.map(String)], { encoding: 'utf8' });
  return text.trim().split('\n').map(Number);
}

function draw(generator, count) {
  return Array.from({ length: count }, () => generator());
}

for (const [name, peer, ...params] of cases) {
  const generator = peer.factory(...params, { seed: SEED });
  const before = draw(generator, BEFORE);
  const theirs = JSON.stringify(generator.toJSON());
  const after = draw(generator, AFTER);

  const ours = sample(
    name, ...params, '--profile', 'stdlib', '--seed', SEED, '-n', BEFORE, '--snapshot', file);
  assert.deepStrictEqual(ours, before, `${name}: the seeded values differ`);
  const revived = JSON.parse(fs.readFileSync(file, 'utf8'), reviver);
  assert.strictEqual(typeof revived, 'function', `${name}: stdlib did not revive our snapshot`);
  assert.deepStrictEqual(draw(revived, AFTER), after, `${name}: stdlib continues differently`);

  fs.writeFileSync(file, theirs);
  const resumed = sample('--state', file, '-n', AFTER);
  assert.deepStrictEqual(resumed, after, `${name}: variate continues differently`);
  console.log(`ok ${name}`);
}
END
