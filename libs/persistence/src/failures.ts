import { Problem, recordProblems, requestProblems } from '@remise/contracts';
import { errorCode, errorMessage } from '@remise/runtime';

const DEADLOCK_OR_SERIALISATION = /^40(001|P01)$/;
const DISK_FULL = '53100';
const UNREACHABLE_CODE = /^(08...|57P0.|53300|57014|ECONNRE(FUSED|SET)|EPIPE|ETIMEDOUT)$/;
// The last follows when a connection breaks between the statements of a transaction.
const UNREACHABLE_MESSAGE =
  /^(Connection terminated|timeout exceeded when trying to connect|Client has encountered a connection error)/;

export function isRetryable(error: unknown): boolean {
  return DEADLOCK_OR_SERIALISATION.test(errorCode(error) ?? '');
}

export const isLockTimeout = (error: unknown): boolean => errorCode(error) === '55P03';

/** A unique index or constraint named `<table>__<column>` reports its violation at that field. */
function atField(problem: Problem, error: unknown): Problem {
  const column = (error as { constraint?: string }).constraint?.split('__')[1];
  if (!column) return problem;
  return problem.at(column.replace(/_(\w)/g, (_, letter: string) => letter.toUpperCase()));
}

/** Turns what PostgreSQL refuses into the problem that a caller should see. */
export function toProblem(error: unknown, service: string): unknown {
  if (error instanceof Problem) return error;
  const code = errorCode(error) ?? '';
  if (code === '23505') return atField(recordProblems.duplicate(), error);
  if (code === '23503') return atField(recordProblems.unknownReference(), error);
  if (code === '23P01' || isRetryable(error)) return atField(recordProblems.conflict(), error);
  // A failed check, or a number or date beyond what its column holds.
  if (code === '23514' || /^2200[3789]$/.test(code))
    return atField(requestProblems.invalid(), error);
  if (code === DISK_FULL) return requestProblems.diskFull();
  if (UNREACHABLE_CODE.test(code) || UNREACHABLE_MESSAGE.test(errorMessage(error))) {
    return requestProblems.serviceDown({ service: `${service} (PostgreSQL)` });
  }
  return error;
}
