import { defineJob } from '@remise/workers';
import { fillForm, type FieldValue } from './pdf-form';

export const fillFormJob = defineJob<
  { values: Map<string, FieldValue>; isSample: boolean },
  Buffer
>({
  name: 'fill-form',
  label: {
    de: 'Das Ausfüllen des Formulars',
    en: 'Filling in the form',
    fr: 'Le remplissage du formulaire',
  },
  seconds: 30,
  run: ({ values, isSample }, { content }) => fillForm(content, values, { isSample }),
});
