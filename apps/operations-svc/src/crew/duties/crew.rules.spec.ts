import { DEFAULT_OPERATING_RULES as LIMITS } from '@remise/contracts/operations/operating-rules';
import { workingTimeExcesses } from './crew.rules';
import { post } from './post.fixture';

it.each([
  ['ten hours', post(8, 18), [], []],
  ['more than ten', post(8, 18.5), [], ['longShift']],
  ['two duties on a day', post(6, 12), [post(15, 20)], ['longShift']],
  ['a break within a day', post(6, 9), [post(15, 20)], []],
  ['one shift across midnight', post(24.5, 27), [post(20, 24)], []],
  ['twelve hours of rest', post(32, 40), [post(12, 20)], []],
  ['less rest before', post(31, 40), [post(12, 20)], ['shortRest']],
  ['less rest after', post(14, 23), [post(30, 36)], ['shortRest']],
])('working time: %s', (_, duty, others, codes) => {
  expect(workingTimeExcesses(duty, others, LIMITS).map(({ code }) => code)).toEqual(codes);
});
