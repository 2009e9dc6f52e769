import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';
import { messages } from '@remise/contracts/identity/messages';
import { sms } from '@remise/contracts/identity/sms';
import { users } from '@remise/contracts/identity/users';
import { OwnInstallation, eventually } from '@remise/testing';
import { dialled } from './sms.rules';

test.each([
  ['079 123 45 67', '+41791234567'],
  ['+41 (0)79 123 45 67', '+41791234567'],
  ['0049 151/2345678', '+491512345678'],
  ['79 123 45 67', ''],
  ['fragen', ''],
])('%s is dialled as "%s"', (written, number) => expect(dialled(written, 41)).toBe(number));

test('an SMS reaches the provider after an outage, and a refused one can be sent again', async () => {
  const accepted: object[] = [];
  let requests = 0;
  const provider = createServer((request, response) => {
    void text(request).then((body) => {
      const form = Object.fromEntries(new URLSearchParams(body));
      if (++requests === 1) return response.writeHead(503).end();
      if (form['To'] === '+41790000000')
        return response.writeHead(400).end('{"code":21211,"message":"Invalid number"}');
      accepted.push({ url: request.url, authorization: request.headers.authorization, ...form });
      return response.writeHead(201).end('{"status":"queued"}');
    });
  });
  await new Promise<void>((resolve) => provider.listen(0, '127.0.0.1', resolve));
  const installation = await OwnInstallation.start({
    SMS_URL: `http://127.0.0.1:${(provider.address() as AddressInfo).port}`,
    SMS_ACCOUNT: 'AC1',
    SMS_TOKEN: 'geheim',
    SMS_FROM: 'Remise',
  });
  try {
    const api = installation.superadmin;
    const { id } = await api.call(users.create, {
      firstName: 'A',
      lastName: 'B',
      mobile: '079 000 00 00',
    });
    await api.call(messages.send, { userIds: [id], subject: 'Abfahrt früher', bySms: true });
    const logged = (expected: object) =>
      eventually(async () => {
        const { items } = await api.call(sms.list, {});
        expect(items).toMatchObject([expected]);
        return items[0];
      });
    const failed = await logged({ status: 'failed', attempts: 2, error: '400 Invalid number' });
    await api.call(users.updateDetails, { id, version: 1, mobile: '079 123 45 67' });
    await api.call(sms.resend, { id: failed.id });
    await logged({ status: 'sent' });
    expect(accepted).toEqual([
      {
        url: '/2010-04-01/Accounts/AC1/Messages.json',
        authorization: `Basic ${btoa('AC1:geheim')}`,
        To: '+41791234567',
        From: 'Remise',
        Body: 'Verein: Abfahrt früher\nErste Person',
      },
    ]);
  } finally {
    await installation.stop();
    provider.close();
  }
}, 180_000);
