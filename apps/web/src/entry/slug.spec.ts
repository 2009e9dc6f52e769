import { slugOf } from './slug';

test.each([
  ['Dampfbahn Zürich', 'dampfbahn-zuerich'],
  [' Chemin de fer-musée (Léman) ', 'chemin-de-fer-musee-leman'],
  ['«»', ''],
])('the short name for %s is %s', (name, slug) => expect(slugOf(name)).toBe(slug));
