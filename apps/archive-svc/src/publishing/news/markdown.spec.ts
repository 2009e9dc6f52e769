import MarkdownIt from 'markdown-it';
import { fitsAsHtml, htmlOf } from './markdown';

const sparseTable = (size: number) =>
  `${'|a'.repeat(size)}|\n${'|-'.repeat(size)}|\n${'|x\n'.repeat(size)}\n`;

afterEach(() => jest.restoreAllMocks());

test('a large table that fits is shown whole', () => {
  expect(htmlOf(sparseTable(95)).match(/<td>/g)).toHaveLength(95 * 95);
});

test('the longest list fits', () => {
  expect(fitsAsHtml('- a\n'.repeat(2500))).toBe(true);
});

test('sparse tables are given up before all their cells are built', () => {
  const push = jest.spyOn(new MarkdownIt().block.State.prototype, 'push');
  expect(fitsAsHtml(sparseTable(250).repeat(5))).toBe(false);
  expect(push.mock.calls.length).toBeGreaterThan(0);
  expect(push.mock.calls.length).toBeLessThan(40_000);
});
