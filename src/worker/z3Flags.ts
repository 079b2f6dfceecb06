/** For V8. Z3 is 35 MB of code, and most checks end before validating or optimising it all would pay. */
export const Z3_FLAGS = '--wasm-lazy-validation --wasm-tiering-budget=50000000';
