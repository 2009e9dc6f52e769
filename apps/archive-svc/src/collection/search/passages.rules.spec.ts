import { passageOf, patternOf } from './passages.rules';

const marked = (query: string, text: string, cut = false) =>
  passageOf(text, patternOf(query), { start: cut, end: cut })
    .map((part) => (part.isMatch ? `[${part.text}]` : part.text))
    .join('');

test.each([
  ['muller', 'Herr Müller und Frau MUELLER', 'Herr [Müller] und Frau [MUELLER]'],
  ['geneve lokomotive', 'Dampflokomotive in Genève', 'Dampf[lokomotive] in [Genève]'],
  ['Strasse', 'Bahnhofstraße', 'Bahnhof[straße]'],
  ['Ae 6/6', 'Die Ae 6/6 am Gotthard', 'Die Ae [6/6] am Gotthard'],
  ['(.*)[', 'a <b> c', 'a <b> c'],
])('%s is marked in "%s"', (query, text, expected) => expect(marked(query, text)).toBe(expected));

test('cut words give way to an ellipsis', () => {
  expect(marked('kessel', 'ung des Kessels wur', true)).toBe('… des [Kessel]s …');
});
