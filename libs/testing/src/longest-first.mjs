import Sequencer from '@jest/test-sequencer';

/** These take minutes. One that started last would leave the other worker idle. */
const LONGEST = [
  'every-page',
  'careless-input',
  'hidden-tabs',
  'foreign-ids',
  'faults',
  'main-job',
  'hosting',
  'backup',
];

const rank = ({ path }) => {
  const index = LONGEST.findIndex((name) => path.includes(`/${name}.`));
  return index === -1 ? LONGEST.length : index;
};

/** Jest orders by earlier runs, and in a fresh clone by the size of the files. */
export default class LongestFirst extends Sequencer {
  sort(tests) {
    return super.sort(tests).toSorted((a, b) => rank(a) - rank(b));
  }
}
