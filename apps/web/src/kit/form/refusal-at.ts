import { ApiError, requestProblems } from '@remise/contracts';
import { LANGUAGE } from '../core/preferences';

/** For a form's `save` to throw, where only the form can judge what was typed into a field. */
export function refusalAt(field: string, message: string): ApiError {
  return new ApiError({
    ...requestProblems.invalid().details(LANGUAGE),
    detail: message,
    errors: { [field]: message },
  });
}
