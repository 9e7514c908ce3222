import fc from 'fast-check';

fc.configureGlobal({ seed: 1986, numRuns: 100 });
