import type { Problem } from '@remise/contracts';
import { checkPlausible, type Details } from './details.rules';

function refusedFields(before: Details, given: Details): string[] {
  try {
    checkPlausible(before, given, '2030-03-10');
    return [];
  } catch (error) {
    return Object.keys((error as Problem).data.fields ?? { unplaced: true });
  }
}

test.each<[string, Details, Details, string[]]>([
  ['a birth today', {}, { bornOn: '2030-03-10' }, []],
  ['a birth tomorrow', {}, { bornOn: '2030-03-11' }, ['bornOn']],
  ['joining before birth', { bornOn: '1990-01-01' }, { joinedOn: '1989-12-31' }, ['joinedOn']],
  ['a birth after joining', { joinedOn: '1989-12-31' }, { bornOn: '1990-01-01' }, ['bornOn']],
  [
    'joining as the birthday is cleared',
    { bornOn: '1990-01-01' },
    { bornOn: null, joinedOn: '1980-01-01' },
    [],
  ],
  ['a number of letters', {}, { mobile: 'abc' }, ['mobile']],
  ['a number of two digits', {}, { phone: '12' }, ['phone']],
  ['an extension with a remark', {}, { phone: '123 (Büro)' }, []],
  ['a number that is cleared', { mobile: '079 111 22 33' }, { mobile: '' }, []],
  [
    'what is stored already',
    { bornOn: '2090-01-01', mobile: 'abc' },
    { bornOn: '2090-01-01', mobile: 'abc' },
    [],
  ],
])('the fields that are refused for %s', (_, before, given, fields) => {
  expect(refusedFields(before, given)).toEqual(fields);
});
