import { setImmediate } from 'node:timers/promises';

let turn: Promise<void> | undefined;

/**
 * Waits for the end of this turn of the event loop. The client writes what is sent at one moment in
 * one piece, and under load a system call for each message costs more than the message.
 */
export function sendTogether(): Promise<void> {
  turn ??= setImmediate().then(() => (turn = undefined));
  return turn;
}
