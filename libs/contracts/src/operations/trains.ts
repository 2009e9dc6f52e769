import * as z from 'zod';
import { Id, byId, defineOperations, defineProblems, defineTexts, fill, pageOf, prose } from '..';
import type { Language } from '..';
import { partOfRun } from './run-parts';
import { RunTime } from './run-times';
import { Told } from './telling';

const TrainStop = z.object({
  id: Id,
  name: z.string(),
  arrival: RunTime.nullable(),
  departure: RunTime.nullable(),
});
export type TrainStop = z.infer<typeof TrainStop>;

export const Train = z
  .object({
    id: Id.describe('It stays the same while the train keeps its number or its first stop.'),
    number: z.string().describe('Empty for a run without train numbers.'),
    cancelled: z.boolean(),
    stops: z.array(TrainStop),
  })
  .meta({
    id: 'Train',
    description: 'A stretch of a run’s route, from one train number to the next.',
  });
export type Train = z.infer<typeof Train>;

export const seatCounts = {
  seats: z.int().describe('On the section that has the fewest.'),
  booked: z.int().describe('On the fullest section.'),
};

const tellingInput = {
  ...partOfRun,
  crewMessage: prose(2000).default(''),
  guestMessage: prose(2000).default(''),
};

export const trains = defineOperations('operations', 'trains', {
  list: {
    summary: 'List a run’s trains with their stops',
    route: 'GET /clubs/{club}/runs/{id}/trains',
    permission: 'runs.route:view',
    input: byId,
    output: pageOf(Train),
  },
  cancel: {
    summary: 'Cancel one train of a run, and tell its guests and the crew',
    route: 'POST /clubs/{club}/runs/{runId}/trains/{id}/cancel',
    permission: 'runs.route:edit',
    input: tellingInput,
    output: Told,
  },
  reinstate: {
    summary: 'Let a cancelled train run after all, and tell its guests and the crew',
    route: 'POST /clubs/{club}/runs/{runId}/trains/{id}/reinstate',
    permission: 'runs.route:edit',
    input: tellingInput,
    output: Told,
  },
});

export const TRAIN_LABELS = defineTexts({
  train: { de: 'Zug', en: 'Train', fr: 'Train' },
  trains: { de: 'Züge', en: 'Trains', fr: 'Trains' },
  leaves: { de: '{name} ab {time}', en: '{name} dep. {time}', fr: '{name} dép. {time}' },
  arrives: { de: '{name} an {time}', en: '{name} arr. {time}', fr: '{name} arr. {time}' },
  trainCancelled: { de: 'Fällt aus', en: 'Cancelled', fr: 'Supprimé' },
});

/** "Zug 502", or nothing for a train without a number. */
export const trainName = (number: string, language: Language): string =>
  number && `${TRAIN_LABELS.train[language]} ${number}`;

/** "Bergdorf ab 10:40", or the place alone while there is no time. */
export function callName(
  { name, ...times }: Omit<TrainStop, 'id'>,
  end: 'arrival' | 'departure',
  language: Language,
): string {
  const text = TRAIN_LABELS[end === 'arrival' ? 'arrives' : 'leaves'][language];
  return times[end] ? fill(text, { name, time: times[end] }) : name;
}

/** "Zug 502, Bergdorf ab 10:40": how people choose and read a journey. */
export function trainLabel(
  { number, stops }: Pick<Train, 'number' | 'stops'>,
  language: Language,
  from = stops[0],
): string {
  const parts = [trainName(number, language), from && callName(from, 'departure', language)];
  return parts.filter(Boolean).join(', ');
}

export const trainProblems = defineProblems('train', {
  cancelled: {
    status: 409,
    de: '{train} fällt aus. Wählen Sie einen anderen Zug.',
    en: '{train} is cancelled. Choose another train.',
    fr: '{train} est supprimé. Choisissez un autre train.',
  },
  onlyOne: {
    status: 409,
    de: 'Das ist der letzte Zug dieses Anlasses, der noch fährt. Sagen Sie stattdessen den Anlass ab.',
    en: 'This is the run’s last train that still runs. Call off the run instead.',
    fr: 'C’est le dernier train de cette course qui circule encore. Annulez plutôt la course.',
  },
  notOnTrain: {
    status: 422,
    de: 'Der Einstieg liegt nicht auf dem gewählten Zug.',
    en: 'The stop to get on is not on the chosen train.',
    fr: 'L’arrêt de montée n’est pas desservi par le train choisi.',
  },
});
