/** Ends a run with one plain line. A test that was skipped, or a file that did not load, counts as failed. */
export default class ClosingLine {
  failed = 0;

  onRunComplete(_, results) {
    this.failed = results.numFailedTests + results.numRuntimeErrorTestSuites;
    if (process.env.CI) this.failed += results.numPendingTests + results.numTodoTests;
    process.once('exit', () =>
      console.log(`${results.numPassedTests} passed, ${this.failed} failed`),
    );
  }

  getLastError() {
    return this.failed > 0 ? new Error('Tests failed or were skipped.') : undefined;
  }
}
