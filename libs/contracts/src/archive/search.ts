import * as z from 'zod';
import { Id, defineOperations, line, listFields, pageOf, reference, requiredLine } from '..';
import { ITEM_KINDS, ItemSummary, reading } from './items';

/** A piece of text in parts, so that the matches can be marked without any HTML. */
export const Passage = z.array(z.object({ text: z.string(), isMatch: z.boolean() }));
export type Passage = z.infer<typeof Passage>;

export const Hit = ItemSummary.extend({ passage: Passage });
export type Hit = z.infer<typeof Hit>;

const Facet = z.array(z.object({ id: z.string(), name: z.string(), count: z.int() }));
const Year = z.int().min(1000).max(9999);

export const Hits = pageOf(Hit).extend({
  facets: z.object({ kind: Facet, decade: Facet, vehicleId: Facet, tag: Facet }),
});
export type Hits = z.infer<typeof Hits>;

export const archiveSearch = defineOperations('archive', 'archiveSearch', {
  list: {
    summary: 'Search descriptions and the text of files',
    route: 'GET /clubs/{club}/archive/search',
    permission: 'archive.search:view',
    input: {
      ...listFields('relevance', 'firstDay', 'title', 'createdAt'),
      kind: z.enum(ITEM_KINDS).optional(),
      tag: line(60).optional(),
      vehicleId: reference('/vehicles').optional(),
      placeId: reference('/places').optional(),
      parentId: reference('/archive/items')
        .optional()
        .describe('Items on any level below this one.'),
      decade: Year.optional().describe(
        'Items whose dating reaches into the ten years from this one.',
      ),
      fromYear: Year.optional().describe(
        'With `toYear`: items whose dating reaches into these years.',
      ),
      toYear: Year.optional(),
    },
    output: Hits,
  },
  ...reading('/clubs/{club}/archive/search', 'archive.search:view'),
});

export const FOUND_KINDS = ['vehicle', 'run', 'work', 'person', 'archive'] as const;

export const Found = z.object({
  kind: z.enum(FOUND_KINDS),
  id: Id,
  name: z.string(),
  detail: z.string(),
  link: z.string().describe('Its page in the app, within the club.'),
});
export type Found = z.infer<typeof Found>;

export const search = defineOperations('archive', 'search', {
  everything: {
    summary: 'Find vehicles, runs, works, people and archive items, as far as one may view them',
    route: 'GET /clubs/{club}/search',
    permission: 'signed-in',
    input: { q: requiredLine() },
    output: z.object({
      items: z.array(Found),
      unanswered: z.array(z.enum(FOUND_KINDS)).describe('Kinds whose service is down.'),
    }),
  },
});
