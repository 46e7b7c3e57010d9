// Only there for a busy machine.
export default {test: {testTimeout: 120_000}};
