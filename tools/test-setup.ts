import fc from 'fast-check';

// Property tests repeat exactly. FLOWATLAS_TEST_SEED explores other cases.
fc.configureGlobal({ seed: Number(process.env.FLOWATLAS_TEST_SEED ?? 20_110_913), numRuns: 50 });
