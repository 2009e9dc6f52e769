import { outcomeOf } from '@remise/testing/outcome';
import { expand, type Piece } from './configurations.rules';

const pathOf = ({ parent, name }: Piece<unknown>): string =>
  parent ? `${pathOf(parent)}/${name}` : name;

test.each<[[name: string, depth: number, quantity: number][], string[] | string]>([
  [[], []],
  [
    [
      ['Achse', 0, 2],
      ['Rad', 1, 1],
    ],
    ['Achse 1', 'Achse 2', 'Achse 1/Rad', 'Achse 2/Rad'],
  ],
  [
    [
      ['Achse', 0, 1],
      ['Kessel', 0, 1],
      ['Ventil', 1, 2],
    ],
    ['Achse', 'Kessel', 'Kessel/Ventil 1', 'Kessel/Ventil 2'],
  ],
  [[['Rad', 1, 1]], 'configuration.skips-level'],
  [
    [
      ['Achse', 0, 1],
      ['Rad', 1, 1],
      ['Kessel', 0, 1],
      ['Feder', 2, 1],
    ],
    'configuration.skips-level',
  ],
  [
    [
      ['Rohr', 0, 50],
      ['Ring', 1, 40],
    ],
    'configuration.too-large',
  ],
])('the outline %j makes %j', (lines, outcome) => {
  const outline = lines.map(([name, depth, quantity]) => ({ name, depth, quantity }));
  expect(outcomeOf(() => expand(outline).map(pathOf))).toEqual(outcome);
});
