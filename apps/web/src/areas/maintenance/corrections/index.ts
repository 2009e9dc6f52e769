import { CorrectionNotes } from './correction-notes';
import { EntryButtons } from './entry-buttons';

export { marked } from './correction-notes';
export { t as CORRECTING } from './texts';
export { VoidDialog, askingForReason } from './void-dialog';

/** What a list of entries imports. */
export const CORRECTIONS = [CorrectionNotes, EntryButtons] as const;
