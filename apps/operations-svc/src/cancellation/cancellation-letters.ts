import { defineTexts, fill, formatDay, translate, type ClubInfo } from '@remise/contracts';
import { RUN_LABELS } from '@remise/contracts/operations/run-names';
import { formatSpan } from '@remise/contracts/operations/run-times';
import type { NamedDuty } from '../crew/staffing.service';
import { type Letter } from '../reservations/reservation-papers';
import type { RunEntity } from '../runs/run.entity';

const TEXTS = defineTexts({
  greeting: RUN_LABELS.greeting,
  subject: {
    de: 'Abgesagt: {title}, {day}',
    en: 'Cancelled: {title}, {day}',
    fr: 'Annulé : {title}, {day}',
  },
  toCrew: {
    de: '«{title}» am {day} ist abgesagt. Damit entfällt für Sie:',
    en: '“{title}” on {day} is cancelled. You are no longer needed for:',
    fr: '« {title} » du {day} n’aura pas lieu. Vous êtes libéré·e de :',
  },
  toGuest: {
    de: 'Leider müssen wir «{title}» am {day} absagen. Ihre Reservation entfällt.',
    en: 'We are sorry to cancel “{title}” on {day}. Your reservation no longer holds.',
    fr: 'Nous devons malheureusement annuler « {title} » du {day}. Votre réservation est caduque.',
  },
});

function letter(club: ClubInfo, run: RunEntity, paragraphs: readonly string[]): Letter {
  return {
    subject: fill(TEXTS.subject[club.language], valuesOf(run)),
    text: paragraphs.filter(Boolean).join('\n\n'),
  };
}

const valuesOf = ({ title, day }: RunEntity): { title: string; day: string } => ({
  title,
  day: formatDay(day),
});

export function letterToCrew(club: ClubInfo, run: RunEntity, duties: readonly NamedDuty[]): Letter {
  const lines = duties.map(
    ({ functionName, startTime, endTime }) => `- ${formatSpan(startTime, endTime)} ${functionName}`,
  );
  return letter(club, run, [
    [fill(TEXTS.toCrew[club.language], valuesOf(run)), ...lines].join('\n'),
    run.statusReason,
    run.statusChangedBy,
  ]);
}

/** Without the run's reason, which is written for the club and may name someone's illness. */
export function letterToGuest(
  club: ClubInfo,
  run: RunEntity,
  name: string,
  message: string,
): Letter {
  const t = translate(TEXTS, club.language);
  return letter(club, run, [
    fill(t.greeting, { name }),
    fill(t.toGuest, valuesOf(run)),
    message,
    club.name,
  ]);
}
