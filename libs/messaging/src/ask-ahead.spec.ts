import { requestProblems } from '@remise/contracts';
import { answerTo, askAhead } from './ask-ahead';

const people = { id: 'people' };
const service = () => jest.fn(() => Promise.resolve(Buffer.from('[]')));

test('what was asked ahead is not asked again in the same request', async () => {
  const [request, ask] = [{}, service()];
  await askAhead(request, () => answerTo(request, people, { ids: ['a', 'b'] }, ask));
  await answerTo(request, people, { ids: ['b', 'a'] }, ask);
  expect(ask).toHaveBeenCalledTimes(1);
  await answerTo(request, people, { ids: ['a'] }, ask);
  await answerTo({}, people, { ids: ['a', 'b'] }, ask);
  expect(ask).toHaveBeenCalledTimes(3);
});

test('a request that asks nothing ahead keeps no answer', async () => {
  const [request, ask] = [{}, service()];
  await answerTo(request, people, {}, ask);
  await answerTo(request, people, {}, ask);
  expect(ask).toHaveBeenCalledTimes(2);
});

test('a refusal waits for the transaction, and a fault does not', async () => {
  const request = {};
  const down = requestProblems.serviceDown({ service: 'identity' });
  await askAhead(request, () => answerTo(request, people, {}, () => Promise.reject(down)));
  await expect(answerTo(request, people, {}, service())).rejects.toBe(down);
  await expect(askAhead(request, () => Promise.reject(new Error('Bug')))).rejects.toThrow('Bug');
});
