import fc from 'fast-check';

// Every run tries the same cases, so that a failure repeats. Set SEED to try others.
fc.configureGlobal({ seed: Number(process.env.SEED ?? 61025) });
