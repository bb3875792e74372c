export type Tree = Record<string, string | Uint8Array>

/** A test repository whose code does not exist yet, a solution, and one that gets `double` wrong. */
export type Project = Record<'tests' | 'solution' | 'wrong', Record<string, string>>

export const node: Project = {
  tests: {
    'package.json': '{ "type": "module", "scripts": { "test": "node --test" } }\n',
    'test/calc.test.js': `import assert from 'node:assert/strict'
import { test } from 'node:test'
import { add, double } from '../src/calc.js'

test('adds', () => assert.equal(add(2, 3), 5))
test('doubles', () => assert.equal(double(4), 8))
`,
  },
  solution: {
    'src/calc.js': 'export const add = (a, b) => a + b\nexport const double = (a) => a * 2\n',
  },
  wrong: {
    'src/calc.js': 'export const add = (a, b) => a + b\nexport const double = (a) => a\n',
  },
}

export const pytest: Project = {
  tests: {
    'tests/test_calc.py': `from calc import add, double

def test_adds():
    assert add(2, 3) == 5

def test_doubles():
    assert double(4) == 8
`,
  },
  solution: { 'calc.py': 'def add(a, b): return a + b\ndef double(a): return a * 2\n' },
  wrong: { 'calc.py': 'def add(a, b): return a + b\ndef double(a): return a\n' },
}

export const cargo: Project = {
  tests: {
    'Cargo.toml': '[package]\nname = "calc"\nversion = "0.1.0"\nedition = "2021"\n',
    'tests/calc.rs': `#[test]
fn adds() { assert_eq!(calc::add(2, 3), 5); }

#[test]
fn doubles() { assert_eq!(calc::double(4), 8); }
`,
  },
  solution: {
    'src/lib.rs':
      'pub fn add(a: i32, b: i32) -> i32 { a + b }\npub fn double(a: i32) -> i32 { a * 2 }\n',
  },
  wrong: {
    'src/lib.rs':
      'pub fn add(a: i32, b: i32) -> i32 { a + b }\npub fn double(a: i32) -> i32 { a }\n',
  },
}

export const custom: Project = {
  tests: {
    'arkhai_tests.dockerfile': `FROM docker.io/library/busybox:latest
COPY test-repo/ /tests/
COPY source-repo/ /solution/
CMD ["sh", "/tests/check.sh"]
`,
    'check.sh': 'test "$(sh /solution/double.sh 4)" = 8\n',
  },
  solution: { 'double.sh': 'echo $(($1 * 2))\n' },
  wrong: { 'double.sh': 'echo $1\n' },
}
