import { RESOURCES, pageName } from '.';

test.each(['de', 'en', 'fr'] as const)('every page has a name of its own in %s', (language) => {
  expect(new Set(RESOURCES.map((resource) => pageName(resource)[language])).size).toBe(89);
});
