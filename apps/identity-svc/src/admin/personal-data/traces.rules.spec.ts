import { Traces } from '@remise/personal-data';
import { apartFrom, knownFrom } from './traces.rules';

const known = knownFrom([
  { firstName: 'Zoë', lastName: 'O’Brien', street: 'Weg 1', mobile: '+41 79 111 22 33' },
  { lastName: 'Müller', street: 'Bahnweg 1', email: 'z+a@post.example' },
]);

test.each([
  ['Gruss, ZOË MÜLLER.', 'Gruss, Ex.'],
  ['Müller, Zoë und Zoë O’Brien', 'Ex und Ex'],
  ['Zoë Müllerin und Herr Müller', 'Zoë Müllerin und Herr Müller'],
  ['Bahnweg 1, nicht Bahnweg 12 oder Weg 1', '…, nicht Bahnweg 12 oder Weg 1'],
  ['Tel. +41791112233', 'Tel. …'],
  ['z+a@post.example', ''],
])('“%s” becomes “%s”', (text, expected) => {
  expect(new Traces(known.names, known.contacts, 'Ex').removedFrom(text)).toBe(expected);
});

test('a table names someone where one line has all the parts of their name', () => {
  const traces = new Traces(known.names);
  expect(traces.areInTable('Nr;Name;Ort;Vorname\n7;Müller;Au;Zoë')).toBe(true);
  expect(traces.areInTable('Müller;Hans\nMeier;Zoë')).toBe(false);
});

test('what another member has too is not the person’s alone', () => {
  const other = { firstName: 'Zoë', lastName: 'Müller-Egli', street: 'BAHNWEG 1' };
  const { sharedNames, contacts } = apartFrom([other], known);
  expect(sharedNames).toEqual(['Zoë Müller']);
  expect(contacts).toEqual(['+41 79 111 22 33', '+41791112233', 'z+a@post.example']);
});

test('a street without a number is no trace', () => {
  expect(knownFrom([{ street: 'Bahnhof' }, { street: 'Bahnhof 2' }]).contacts).toEqual([
    'bahnhof 2',
  ]);
});
