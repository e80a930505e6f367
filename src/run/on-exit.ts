// A signal ends Node without running its "exit" handlers. Ours remove temporary files and end the graded programs.
import { constants } from "node:os";

const SIGNALS = (["SIGINT", "SIGTERM", "SIGHUP", "SIGQUIT", "SIGBREAK"] as const).filter(
  (signal) => signal in constants.signals,
);

let onFirstSignal: ((exitCode: number) => void) | undefined;
let users = 0;

function handleSignal(signal: (typeof SIGNALS)[number]): void {
  const handle = onFirstSignal ?? process.exit;
  onFirstSignal = undefined;
  handle(128 + constants.signals[signal]);
}

/**
 * Makes a signal end the process through `process.exit`, so that the "exit" handlers run. Such a signal cannot cut
 * synchronous code short: it waits for the next `await`. Call the result, at most once, to undo this.
 */
export function exitOnSignals(): () => void {
  if (users++ === 0) for (const signal of SIGNALS) process.on(signal, handleSignal);
  return () => {
    if (--users === 0) for (const signal of SIGNALS) process.off(signal, handleSignal);
  };
}

/** The next signal calls this instead of ending the process, with the exit code that a shell would report. */
export function onInterrupt(handler: (exitCode: number) => void): void {
  exitOnSignals();
  onFirstSignal = handler;
}
