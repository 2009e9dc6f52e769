import * as z from 'zod';
import {
  Download,
  Option,
  StoredFile,
  Version,
  byId,
  byIdAndVersion,
  deactivateAndRestore,
  defineCalls,
  defineOperations,
  defineProblems,
} from '..';
import {
  line,
  listFields,
  optional,
  pageOf,
  prose,
  recordFields,
  reference,
  requiredLine,
} from '..';
import { PRINT_SUBJECTS } from './print-fields';

const letterheadFields = {
  sender: prose(400).describe('Lines under the club’s name, such as its address.'),
  footer: line(200),
  showLogo: z.boolean(),
};

export const Letterhead = z.object({ ...letterheadFields, version: Version });
export type Letterhead = z.infer<typeof Letterhead>;

const LETTERHEAD = '/clubs/{club}/letterhead';

export const letterhead = defineOperations('archive', 'letterhead', {
  get: {
    summary: 'The letterhead of the club’s PDFs',
    route: `GET ${LETTERHEAD}`,
    permission: 'print-templates:view',
    input: {},
    output: Letterhead,
  },
  update: {
    summary: 'Change the letterhead',
    route: `PATCH ${LETTERHEAD}`,
    permission: 'print-templates:edit',
    input: { version: Version, ...optional(letterheadFields) },
    output: Letterhead,
  },
  sample: {
    summary: 'A page that shows the letterhead',
    route: `GET ${LETTERHEAD}/sample`,
    permission: 'print-templates:view',
    transfer: 'download',
    input: {},
    output: Download,
  },
});

export const letterheadCalls = defineCalls('archive', 'letterhead', {
  forPrint: {
    input: {},
    output: z.object({
      sender: z.string(),
      footer: z.string(),
      logo: StoredFile.nullable(),
    }),
    timeoutMs: 3000,
  },
});

export const MAX_FORM_MB = 10;

const Mapping = z.strictObject({
  field: z.string().max(500),
  source: line(40).describe('A key of the subject’s fields, or empty.'),
});
export type Mapping = z.infer<typeof Mapping>;

const Subject = z.enum(PRINT_SUBJECTS);

export const PrintTemplate = z
  .object({
    ...recordFields,
    name: z.string(),
    subject: Subject,
    fileName: z.string(),
    mappings: z.array(Mapping),
  })
  .meta({ id: 'PrintTemplate' });
export type PrintTemplate = z.infer<typeof PrintTemplate>;

const PATH = '/clubs/{club}/print-templates';

export const printTemplates = defineOperations('archive', 'printTemplates', {
  list: {
    summary: 'List the club’s PDF forms',
    route: `GET ${PATH}`,
    permission: 'print-templates:view',
    input: { ...listFields('name', 'subject'), subject: Subject.optional() },
    output: pageOf(PrintTemplate),
  },
  create: {
    summary: 'Add a fillable PDF form. Fields with a telling name are mapped at once',
    route: `POST ${PATH}`,
    permission: 'print-templates:create',
    transfer: 'upload',
    input: { subject: Subject, name: requiredLine().optional(), file: StoredFile },
    output: PrintTemplate,
  },
  update: {
    summary: 'Rename a form, or map its fields',
    route: `PATCH ${PATH}/{id}`,
    permission: 'print-templates:edit',
    input: {
      ...byIdAndVersion,
      ...optional({ name: requiredLine(), mappings: z.array(Mapping).max(1000) }),
    },
    output: PrintTemplate,
  },
  filled: {
    summary: 'A form filled in for a record; without one, with the names of its fields',
    route: `GET ${PATH}/{id}/filled`,
    permission: 'print-templates:view',
    transfer: 'download',
    input: {
      ...byId,
      ...optional({
        runId: reference('/runs'),
        vehicleId: reference('/vehicles'),
        workId: reference('/works/open'),
        personId: reference('/users'),
      }),
    },
    output: Download,
  },
  recordOptions: {
    summary: 'Names of the records of a kind that one may view',
    route: `GET ${PATH}/options/records`,
    permission: 'print-templates:view',
    input: { ...listFields('name'), subject: Subject },
    output: pageOf(Option),
  },
  ...deactivateAndRestore(PATH, 'print-templates', PrintTemplate),
});

export const printProblems = defineProblems('print', {
  noRecord: {
    status: 422,
    de: 'Wählen Sie, wofür das Formular ausgefüllt wird.',
    en: 'Choose what the form is filled in for.',
    fr: 'Choisissez pour quoi le formulaire est rempli.',
  },
  noForm: {
    status: 422,
    de: '«{name}» ist kein lesbares PDF, oder es ist mit einem Passwort geschützt.',
    en: '“{name}” is not a readable PDF, or it is protected by a password.',
    fr: '« {name} » n’est pas un PDF lisible, ou il est protégé par un mot de passe.',
  },
  noFields: {
    status: 422,
    de: '«{name}» hat keine ausfüllbaren Felder. Solche lassen sich etwa mit LibreOffice anlegen.',
    en: '“{name}” has no fillable fields. LibreOffice, for one, can add them.',
    fr: '« {name} » n’a pas de champs à remplir. LibreOffice, par exemple, permet d’en ajouter.',
  },
  unknownField: {
    status: 422,
    de: 'Das Feld «{name}» gibt es hier nicht.',
    en: 'There is no field “{name}” here.',
    fr: 'Le champ « {name} » n’existe pas ici.',
  },
  otherSubject: {
    status: 422,
    de: 'Dieses Formular gilt für: {subject}.',
    en: 'This form is for: {subject}.',
    fr: 'Ce formulaire concerne : {subject}.',
  },
});
