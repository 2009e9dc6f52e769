import { Matrix } from '@remise/authz';
import type { AuditEntry } from '@remise/contracts';
import { idsIn, visiblePart, withNames } from './changes.rules';

const [PLACE, GONE] = [
  '11111111-1111-4111-8111-111111111111',
  '22222222-2222-4222-8222-222222222222',
];
const rights = Matrix.standard.rightsOf([2]);

const changeOf = (after: AuditEntry['after'], seesRecord = true) =>
  visiblePart(
    { entity: 'place', recordId: PLACE, before: null, after } as AuditEntry,
    '1',
    rights,
    seesRecord,
  );

test.each([
  ['what is filled in', { name: 'Au', note: '', tags: [], km: 0 }, true, ['name', 'km'], false],
  ['no secret, and no hint of it', { tokenDigest: 'x' }, true, [], false],
  ['nothing of a record that the reader may not view', { name: 'Au' }, false, [], true],
])('a change shows %s', (_, after, seesRecord, shown, withheld) => {
  const change = changeOf(after, seesRecord);
  expect(change.fields.map(({ name }) => name)).toEqual(shown);
  expect(change).toMatchObject({ withheld, recordName: seesRecord ? PLACE : '' });
});

test.each([
  [PLACE, 'Au'],
  [
    [PLACE, GONE],
    ['Au', '…'],
  ],
  [
    { from: PLACE, km: 3 },
    { from: 'Au', km: 3 },
  ],
  [{ name: 'Plan.pdf', mediaType: 'application/pdf', sha256: 'ab' }, 'Plan.pdf'],
])('the value %j is shown as %j', (value, shown) => {
  expect(withNames(changeOf({ name: value }), new Map([[PLACE, 'Au']]))).toMatchObject({
    recordName: 'Au',
    fields: [{ after: shown }],
  });
});

test('names are asked for only for what is shown', () => {
  expect(idsIn([changeOf({ name: GONE })])).toEqual([PLACE, GONE]);
  expect(idsIn([changeOf({ name: GONE }, false)])).toEqual([]);
});
