import { drives, firstUndriven } from './driver.rules';

const duty = (times: string, values = {}) => {
  const [startTime, endTime] = times.split('/');
  return {
    functionName: 'Lokführer',
    driving: false,
    trainee: false,
    startTime,
    endTime,
    ...values,
  };
};
const stop = (arrival: string | null, departure: string | null) => ({ arrival, departure });
const WITH_LUNCH = [stop(null, '10:00'), stop('11:00', '14:00'), stop('15:00', null)];
const UNTIMED = [stop(null, null), stop(null, null)];

test.each([
  ['one duty', {}, WITH_LUNCH, ['10:00/15:00'], undefined],
  ['a break while the train stands', {}, WITH_LUNCH, ['13:30/15:00', '09:00/11:00'], undefined],
  ['a relief on the way', {}, WITH_LUNCH, ['09:00/10:30', '10:30/16:00'], undefined],
  ['a late relief', {}, WITH_LUNCH, ['09:00/10:30', '10:45/16:00'], ['10:30', '10:45']],
  ['a late start', {}, WITH_LUNCH, ['10:10/16:00'], ['10:00', '10:10']],
  ['no way back', {}, WITH_LUNCH, ['09:00/12:00'], ['14:00', '15:00']],
  [
    'time in the shed',
    { startTime: '06:00', endTime: '18:00' },
    WITH_LUNCH,
    ['10:00/15:00'],
    undefined,
  ],
  [
    'only the run’s times',
    { startTime: '18:00', endTime: '00:30+1' },
    UNTIMED,
    ['18:00/24:00'],
    ['24:00', '00:30+1'],
  ],
  ['only a start', { startTime: '18:00' }, UNTIMED, ['08:00/12:00'], ['18:00', '18:00']],
  ['no times', {}, UNTIMED, ['08:00/12:00'], undefined],
])('the undriven stretch with %s', (_, run, stops, duties, expected) => {
  expect(
    firstUndriven(
      run,
      stops,
      duties.map((times) => duty(times)),
    ),
  ).toEqual(expected);
});

const named = (names: string) => names.split(/,\s+/);

test.each(
  named(`Führer, Lokfuehrer Dampf, LOKFÜHRERIN, Tramfahrer, Wagenführer/in, Strassenbahnfahrerin,
    Maschinist, Mécanicienne, Mecanicien vapeur, Conductrice de tram, Wattman, Engine driver,
    Motorman, Engineer, Macchinista`),
)('a %s drives', (functionName) => {
  expect(drives(duty('08:00/12:00', { functionName }))).toBe(true);
});

test.each(
  named(`Heizer, Chauffeur, Kondukteur, Conductor, Fahrdienstleiter, Fremdenführer, Führergehilfe,
    Lokführer-Anwärter, Aide-mécanicien, Mécanicien d’atelier, Bus driver, Lastwagenfahrer`),
)('a %s does not drive', (functionName) => {
  expect(drives(duty('08:00/12:00', { functionName }))).toBe(false);
});

test.each([
  [{}, true],
  [{ functionName: 'Regler', qualificationNames: ['Nothilfe', 'Triebfahrzeugführung'] }, true],
  [{ functionName: 'Zugchef', qualificationNames: ['Fahrdienst'] }, false],
  [{ functionName: 'Aspirant', qualificationNames: ['Triebfahrzeugführung'] }, false],
  [{ functionName: 'Triebfahrzeugführerin' }, true],
  [{ functionName: 'Zugführer' }, false],
  [{ functionName: 'Pilot', driving: true }, true],
  [{ driving: true, trainee: true }, false],
])('whether %j drives: %s', (values, expected) => {
  expect(drives(duty('08:00/12:00', values))).toBe(expected);
});
