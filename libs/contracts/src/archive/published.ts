import * as z from 'zod';
import {
  Day,
  Download,
  Id,
  Instant,
  byId,
  defineOperations,
  defineProblems,
  listFields,
  pageOf,
} from '..';
import { ItemSummary, contentFields } from './items';
import { pictureFields } from './news';

export const PublicPost = z.object({
  id: Id,
  title: z.string(),
  html: z.string(),
  day: Day,
  updatedAt: Instant,
  pictures: z.array(z.string()).describe('Their addresses.'),
});
export type PublicPost = z.infer<typeof PublicPost>;

/** Without what is the club's own business: where the original lies, and who gave it. */
export const PublicItem = ItemSummary.pick({
  id: true,
  title: true,
  code: true,
  kind: true,
  dating: true,
  tags: true,
  rightsHolder: true,
}).extend({
  description: z.string(),
  fileUrl: z.string().nullable(),
  thumbnailUrl: z.string().nullable(),
});
export type PublicItem = z.infer<typeof PublicItem>;

const PATH = '/clubs/{club}/public';
const { q, sort, limit, offset } = listFields('firstDay', 'title');
const file = { permission: 'public', transfer: 'download', output: Download } as const;
const ofClub = { clubName: z.string() };

export const published = defineOperations('archive', 'published', {
  pages: {
    summary: 'Which of its news and archive the club shows without sign-in',
    route: 'GET /clubs/{club}/public-pages',
    permission: 'signed-in',
    input: {},
    output: z.object({ news: z.boolean(), archive: z.boolean() }),
  },
  news: {
    summary: 'The news that a club has published',
    route: `GET ${PATH}/news`,
    permission: 'public',
    input: { limit, offset },
    output: pageOf(PublicPost).extend(ofClub),
  },
  newsFeed: {
    ...file,
    summary: 'Published news as an Atom feed',
    route: `GET ${PATH}/news.atom`,
    input: {},
  },
  picture: {
    ...file,
    summary: 'A picture of a published post',
    route: `GET ${PATH}/news/{id}/pictures/{number}`,
    input: pictureFields,
  },
  archive: {
    summary: 'The archive items that a club has published',
    route: `GET ${PATH}/archive`,
    permission: 'public',
    input: { q, sort, limit, offset },
    output: pageOf(PublicItem).extend(ofClub),
  },
  archiveFeed: {
    ...file,
    summary: 'Newly published items as an Atom feed',
    route: `GET ${PATH}/archive.atom`,
    input: {},
  },
  content: {
    ...file,
    summary: 'The current file of a published item',
    route: `GET ${PATH}/archive/{id}/content`,
    input: { ...byId, size: contentFields.size },
  },
});

export const publishedProblems = defineProblems('published', {
  nothing: {
    status: 404,
    de: 'Dieser Verein veröffentlicht das nicht.',
    en: 'This club does not publish this.',
    fr: 'Cette association ne publie pas cela.',
  },
});
