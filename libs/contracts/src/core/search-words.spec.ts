import { searchWords } from './search-words';

test.each([
  ['Bühler, Jürg', ['Bühler', 'Jürg']],
  ['Bühler,Jürg', ['Bühler', 'Jürg']],
  ['Meier-Müller (St. Gallen)', ['Meier', 'Müller', 'St', 'Gallen']],
  ['Ed 3/3 «Bauma»', ['Ed', '3/3', 'Bauma']],
  ['B.1; 12,5', ['B.1', '12,5']],
  ['100%', ['100%']],
  ['?', ['?']],
  ['', []],
])('"%s" has the words %j', (q, words) => expect(searchWords(q)).toEqual(words));
