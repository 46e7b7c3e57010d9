const {relative} = require('node:path');

/** Jest only counts the tests that it skips. This names them, as the other runners do. */
module.exports = class SkipsReporter {
  onTestResult({path}, {testResults}) {
    for (const {status, fullName} of testResults) {
      if (status === 'pending' && fullName.includes('(skipped: ')) {
        console.log(`Skipped: Jest: ${relative('.', path)}: ${fullName}`);
      }
    }
  }
};
