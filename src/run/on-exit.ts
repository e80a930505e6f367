// A signal ends Node without running its "exit" handlers. Ours remove temporary files and end the graded programs.
import { constants } from "node:os";

const SIGNALS = (["SIGINT", "SIGTERM", "SIGHUP", "SIGQUIT", "SIGBREAK"] as const).filter(
  (signal) => signal in constants.signals,
);

const interruptHandlers: (() => void)[] = [];
let users = 0;

function handleSignal(signal: (typeof SIGNALS)[number]): void {
  const handler = signal === "SIGINT" ? interruptHandlers.pop() : undefined;
  if (handler) handler();
  else process.exit(128 + constants.signals[signal]);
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

/** While `exitOnSignals` is in force, the next Ctrl-C calls this instead of ending the process. */
export function onInterrupt(handler: () => void): void {
  interruptHandlers.push(handler);
}
