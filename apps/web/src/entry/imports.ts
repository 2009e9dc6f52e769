import { TextField } from '../kit/fields/line-fields';
import { PasswordField } from '../kit/fields/password-field';
import { PageForm } from '../kit/form/page-form';

/** The entry pages do without the rest of the kit, so that they load quickly. */
export const ENTRY_KIT = [PageForm, PasswordField, TextField] as const;
