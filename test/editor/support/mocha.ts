import Mocha from 'mocha';

/** Imports one test file. */
export type Loader = () => Promise<unknown>;

interface Totals {
  passed: number;
  failed: number;
}

/** Runs the tests, printing each as it ends and the failures in full afterwards. */
export async function runTests(loaders: Loader[], afterEach: () => Promise<void>): Promise<Totals> {
  const mocha = new Mocha({ timeout: 170_000 });
  // Both `describe`/`it` and `suite`/`test` are defined.
  for (const ui of ['bdd', 'tdd']) mocha.ui(ui);
  mocha.suite.emit('pre-require', globalThis, '', mocha);
  mocha.suite.afterEach(afterEach);
  for (const load of loaders) await load();

  const failures: string[] = [];
  let passed = 0;
  const fail = (test: Mocha.Test, reason: string) => {
    console.log(`  ✗ ${test.fullTitle()}`);
    failures.push(`\nFAILED ${test.fullTitle()}\n${reason}`);
  };
  mocha.reporter(function (runner: Mocha.Runner) {
    runner.on('pass', (test) => {
      passed++;
      console.log(`  ✓ ${test.fullTitle()}`);
    });
    runner.on('pending', (test) => console.log(`  SKIPPED ${test.fullTitle()}`));
    runner.on('fail', (test, error) => fail(test, describe(error)));
  });
  return new Promise((resolve) =>
    mocha.run(() => {
      for (const failure of failures) console.log(failure);
      resolve({ passed, failed: failures.length });
    }),
  );
}

function describe(error: Error): string {
  const frames = (error.stack ?? '').split('\n').filter((line) => /^\s+at /.test(line));
  return [error.message, ...frames.slice(0, 5)].join('\n');
}
