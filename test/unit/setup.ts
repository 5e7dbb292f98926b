import fc from 'fast-check';
import { startParser } from '../../src/go/parser';

// Seeded and short by default. For a long fuzz run: FUZZ_RUNS=100000 FUZZ_SEED=7 npm run test:unit
fc.configureGlobal({
  seed: Number(process.env.FUZZ_SEED ?? 1),
  numRuns: Number(process.env.FUZZ_RUNS ?? 200),
});

await startParser();
