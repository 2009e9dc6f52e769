import { PDFBool, PDFDocument, PDFName } from '@cantoo/pdf-lib';
import { letterhead, printTemplates } from '@remise/contracts/archive/print-templates';
import { roles } from '@remise/contracts/identity/roles';
import { users } from '@remise/contracts/identity/users';
import { vehicles } from '@remise/contracts/maintenance/vehicles';
import { runs } from '@remise/contracts/operations/runs';
import { TestClub, pdfText, refusal } from '@remise/testing';

let club: TestClub;
beforeAll(async () => (club = await TestClub.create()));

async function formWith(name: string, ...fields: string[]) {
  const pdf = await PDFDocument.create();
  const page = pdf.addPage();
  fields.forEach((field, index) =>
    pdf
      .getForm()
      .createTextField(field)
      .addToPage(page, { y: 60 * index }),
  );
  return new File([await pdf.save()], `${name}.pdf`);
}

async function valuesIn(response: Response) {
  const fields = (await PDFDocument.load(new Uint8Array(await response.arrayBuffer())))
    .getForm()
    .getFields();
  return Object.fromEntries(fields.map((field) => [field.getName(), field['getText']() ?? '']));
}

test('the letterhead is on the PDFs of every service, with names intact', async () => {
  await club.superadmin.call(letterhead.update, {
    version: 1,
    sender: 'Petrović, \u202aŞahin 🚂 und Dvořák',
    footer: 'Seit 1891',
  });
  const { id } = await club.superadmin.call(runs.create, {
    title: 'Fest',
    day: '2027-07-10',
    kind: 'event',
  });
  for (const response of [
    await club.superadmin.send(letterhead.sample),
    await club.superadmin.send(runs.papers, { id }),
  ]) {
    const text = await pdfText(response);
    expect(text).toContain('Petrović, Şahin 🚂 und Dvořák');
    expect(text).toContain('Seit 1891');
  }
});

test('a form is filled in from a record, with only the fields that the person may view', async () => {
  const form = await club.superadmin.upload(
    printTemplates.create,
    { subject: 'vehicle' },
    await formWith('Blatt', 'Name', 'Text1', 'Notiz'),
  );
  expect(form.mappings.map(({ source }) => source)).toEqual(['name', '', '']);
  await club.superadmin.call(printTemplates.update, {
    id: form.id,
    version: 1,
    mappings: [{ field: 'Text1', source: 'weight' }],
  });
  const { id: vehicleId } = await club.superadmin.call(vehicles.create, {
    name: 'Šibenik 🚂',
    weightKg: 42_500,
  });
  const print = async () =>
    valuesIn(await (await club.as(10)).send(printTemplates.filled, { id: form.id, vehicleId }));
  expect(await print()).toEqual({ Name: 'Šibenik [?]', Text1: '42.5 t', Notiz: '' });

  const { version } = await club.superadmin.call(roles.matrix, {});
  await club.superadmin.call(roles.change, {
    version,
    changes: [{ resource: 'vehicles.technical', role: 10, mark: '' }],
  });
  expect((await print()).Text1).toBe('');
});

test('a form for a person needs the right to view people', async () => {
  const { id } = await club.superadmin.upload(
    printTemplates.create,
    { subject: 'person' },
    await formWith('Ausweis', 'Nachname'),
  );
  const { id: personId } = await club.superadmin.call(users.create, {
    firstName: 'Ana',
    lastName: 'Petrović',
  });
  expect(
    await valuesIn(await (await club.as(3)).send(printTemplates.filled, { id, personId })),
  ).toEqual({ Nachname: 'Petrović' });
  expect(
    (await refusal((await club.as(10)).call(printTemplates.filled, { id, personId }))).permission,
  ).toBe('users:view');
  const mappings = [{ field: 'Nachname', source: 'passwordHash' }];
  expect(
    (await refusal(club.superadmin.call(printTemplates.update, { id, version: 1, mappings }))).code,
  ).toBe('print.unknown-field');
});

test.each([
  ['print.no-form', async () => new File(['%PDF-1.7 kaputt'], 'a.pdf')],
  ['print.no-form', async () => new File(['Text'], 'a.pdf')],
  ['print.no-fields', () => formWith('Leer')],
])('what is no form is refused with %s', async (code, make) => {
  expect(
    (await refusal(club.superadmin.upload(printTemplates.create, { subject: 'run' }, await make())))
      .code,
  ).toBe(code);
});

test('a locked form that relies on the viewer’s fonts prints rare letters, and a long value whole', async () => {
  const pdf = await PDFDocument.create();
  const [page, fields] = [pdf.addPage(), pdf.getForm()];
  const field = fields.createTextField('Name');
  field.addToPage(page, { width: 90, height: 16 });
  field.setFontSize(12);
  fields.createCheckBox('Bezahlt').addToPage(page, { y: 100 });
  fields.acroForm.dict.set(PDFName.of('NeedAppearances'), PDFBool.True);
  pdf.encrypt({ ownerPassword: 'geheim', permissions: { fillingForms: true } });
  const { id } = await club.superadmin.upload(
    printTemplates.create,
    { subject: 'vehicle' },
    new File([await pdf.save()], 'Karte.pdf'),
  );
  const vehicle = await club.superadmin.call(vehicles.create, { name: 'Ed 3/3 401 «Zoë Đurić»' });
  const formOf = async (response: Response) =>
    (await PDFDocument.load(new Uint8Array(await response.arrayBuffer()))).getForm();

  const filled = await formOf(
    await club.superadmin.send(printTemplates.filled, { id, vehicleId: vehicle.id }),
  );
  const { acroField } = filled.getTextField('Name');
  const [, font, size] = /\/(\S+) ([\d.]+) Tf/.exec(acroField.getDefaultAppearance());
  const { dict } = filled.acroForm;
  expect(filled.getTextField('Name').getText()).toBe(vehicle.name);
  expect(Number(size)).toBeLessThan(9);
  expect(dict.has(PDFName.of('NeedAppearances'))).toBe(false);
  expect(String(dict.lookup(PDFName.of('DR')))).toContain(`/${font}`);

  const sample = await club.superadmin.send(printTemplates.filled, { id });
  expect(sample.headers.get('content-disposition')).toContain('Sample');
  expect((await formOf(sample)).getCheckBox('Bezahlt').isChecked()).toBe(false);
});
