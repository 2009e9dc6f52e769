import * as z from 'zod';
import {
  Day,
  Download,
  StoredFile,
  byId,
  byIdAndVersion,
  deactivateAndRestore,
  defineOperations,
  defineProblems,
} from '..';
import { listFields, optional, pageOf, prose, recordFields, requiredLine } from '..';

const fields = {
  title: requiredLine(),
  body: prose(10_000).describe('Markdown. HTML in it stays text.'),
  pinned: z.boolean(),
  showFrom: Day.nullable(),
  showUntil: Day.nullable(),
  published: z.boolean().describe('Shown without sign-in, if the club has public news.'),
};

export const Post = z
  .object({
    ...recordFields,
    ...fields,
    html: z.string(),
    authorName: z.string(),
    forAllClubs: z.boolean().describe('Posted by the association.'),
    pictures: z.array(z.object({ number: z.int(), name: z.string() })),
  })
  .meta({ id: 'NewsPost' });
export type Post = z.infer<typeof Post>;

const PATH = '/clubs/{club}/news';
export const pictureFields = { ...byId, number: z.int().min(1).max(1_000_000) };

export const news = defineOperations('archive', 'news', {
  list: {
    summary: 'List news, pinned ones first',
    route: `GET ${PATH}`,
    permission: 'news:view',
    input: {
      ...listFields('-day'),
      period: z
        .enum(['current', 'future', 'past'])
        .default('current')
        .describe('`future` needs the right to edit.'),
    },
    output: pageOf(Post),
  },
  create: {
    summary: 'Post news',
    route: `POST ${PATH}`,
    permission: 'news:create',
    input: { ...optional(fields), title: fields.title, forAllClubs: z.boolean().default(false) },
    output: Post,
  },
  update: {
    summary: 'Change a post',
    route: `PATCH ${PATH}/{id}`,
    permission: 'news:edit',
    input: { ...byIdAndVersion, ...optional(fields) },
    output: Post,
  },
  preview: {
    summary: 'Format a text without saving it',
    route: 'POST /clubs/{club}/news-preview',
    permission: 'news:edit',
    input: { body: fields.body },
    output: z.object({ html: z.string() }),
  },
  addPicture: {
    summary: 'Add a picture to a post',
    route: `POST ${PATH}/{id}/pictures`,
    permission: 'news:edit',
    transfer: 'upload',
    input: { ...byId, file: StoredFile },
    output: Post,
  },
  removePicture: {
    summary: 'Take a picture out of a post',
    route: `DELETE ${PATH}/{id}/pictures/{number}`,
    permission: 'news:edit',
    input: pictureFields,
    output: Post,
  },
  picture: {
    summary: 'Download a post’s picture',
    route: `GET ${PATH}/{id}/pictures/{number}`,
    permission: 'news:view',
    transfer: 'download',
    input: pictureFields,
    output: Download,
  },
  ...deactivateAndRestore(PATH, 'news', Post),
});

export const newsProblems = defineProblems('news', {
  tooLong: {
    status: 422,
    de: 'Mit allen Links und Tabellen wäre der Text länger als {limit} Zeichen. Bitte wiederholen Sie lange Links weniger oft, oder verkleinern Sie die Tabelle.',
    en: 'With all its links and tables, the text would be longer than {limit} characters. Please repeat long links less often, or make the table smaller.',
    fr: 'Avec tous ses liens et tableaux, le texte dépasserait {limit} caractères. Veuillez répéter moins souvent les liens longs ou réduire le tableau.',
  },
  period: {
    status: 422,
    de: 'Die Anzeige endet vor ihrem Beginn.',
    en: 'The period of display ends before it begins.',
    fr: 'La période d’affichage se termine avant de commencer.',
  },
});
