import { defineJob } from '@remise/workers';
import { fieldsOf } from './pdf-form';

export const formFieldsJob = defineJob<null, string[] | undefined>({
  name: 'form-fields',
  label: { de: 'Das Lesen des Formulars', en: 'Reading the form', fr: 'La lecture du formulaire' },
  seconds: 30,
  run: (_, { content }) => fieldsOf(content),
});
