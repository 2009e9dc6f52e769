import { defineTexts, fill, formatDay, translate, type ClubInfo } from '@remise/contracts';
import { RUN_LABELS } from '@remise/contracts/operations/run-names';
import { formatSpan } from '@remise/contracts/operations/run-times';
import { linesOf, postOf, type DutyNews, type StatedDuty } from '../../crew/duties/duty-news.rules';
import type { BookingNews } from '../../planning/reservations/booking-news.rules';
import { confirmationMail, type Letter } from '../../planning/reservations/reservation-papers';
import type { RunEntity } from '../../planning/runs/run.entity';
import { takesPlace } from '../../planning/runs/runs.rules';

const TEXTS = defineTexts({
  greeting: RUN_LABELS.greeting,
  added: { de: 'Neu oder geändert:', en: 'New or changed:', fr: 'Nouveau ou modifié :' },
  dropped: { de: 'Entfällt:', en: 'No longer:', fr: 'Supprimé :' },
  duties: { de: 'Ihre Dienste:', en: 'Your duties:', fr: 'Vos services :' },
  assigned: {
    de: 'Ihr Dienst: {title}, {day}',
    en: 'Your duty: {title}, {day}',
    fr: 'Votre service : {title}, {day}',
  },
  changed: {
    de: 'Änderung: {title}, {day}',
    en: 'Changed: {title}, {day}',
    fr: 'Modification : {title}, {day}',
  },
  cancelled: {
    de: 'Abgesagt: {title}, {day}',
    en: 'Cancelled: {title}, {day}',
    fr: 'Annulé : {title}, {day}',
  },
  several: {
    de: 'Ihre Dienste: Änderungen an {count} Anlässen',
    en: 'Your duties: changes to {count} runs',
    fr: 'Vos services : modifications de {count} courses',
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

const joined = (paragraphs: readonly string[]): string => paragraphs.filter(Boolean).join('\n\n');

const list = (title: string, lines: readonly string[]): string =>
  lines.length === 0 ? '' : [title, ...lines].join('\n- ');

const valuesOf = ({ title, day }: RunEntity): { title: string; day: string } => ({
  title,
  day: formatDay(day),
});

/** A person's duties, and what has changed in them. */
export function dutiesText(
  { language }: ClubInfo,
  { duties, added, dropped }: Pick<DutyNews, 'duties' | 'added' | 'dropped'>,
): string {
  const t = translate(TEXTS, language);
  return joined([
    list(t.dropped, dropped),
    // When all are new, the list of duties says it already.
    list(t.added, added.length < duties.length ? linesOf(added) : []),
    list(t.duties, linesOf(duties)),
  ]);
}

export function letterToCrew(
  club: ClubInfo,
  run: RunEntity,
  news: DutyNews,
  duties: readonly StatedDuty[],
  message: string,
): Letter {
  const t = translate(TEXTS, club.language);
  const values = valuesOf(run);
  if (run.status !== 'cancelled') {
    const subject = fill(news.told.length > 0 ? t.changed : t.assigned, values);
    return { subject, text: joined([dutiesText(club, news), message]) };
  }
  const own = duties
    .filter(({ userId }) => userId === news.userId)
    .map((duty) => `${formatSpan(duty.startTime, duty.endTime)} ${postOf(duty, club.language)}`);
  // Someone who has missed an earlier change knows their duty by its old day or time.
  const isAsTold = own.length === news.dropped.length;
  return {
    subject: fill(t.cancelled, values),
    text: joined([
      list(fill(t.toCrew, values), isAsTold ? own : news.dropped),
      run.statusReason,
      message,
      run.statusChangedBy,
    ]),
  };
}

/** One letter for a person whom a change to many runs concerns several times. */
export function letterAboutMany(
  club: ClubInfo,
  all: readonly { run: RunEntity; news: DutyNews }[],
  message: string,
): Letter {
  const news = {
    duties: all.flatMap((one) => one.news.duties),
    added: all.flatMap((one) => one.news.added),
    dropped: all.flatMap((one) => one.news.dropped),
  };
  const reasons = new Set(
    all.flatMap(({ run }) => (run.status === 'cancelled' ? run.statusReason : [])),
  );
  return {
    subject: fill(TEXTS.several[club.language], { count: all.length }),
    text: joined([dutiesText(club, news), ...reasons, message]),
  };
}

/** Without the run's reason, which is written for the club and may name someone's illness. */
export function letterToGuest(
  club: ClubInfo,
  run: RunEntity,
  news: BookingNews,
  message: string,
): Letter {
  if (takesPlace(run)) return confirmationMail(club, run.title, news, message);
  const t = translate(TEXTS, club.language);
  const { name, told } = news.reservation;
  const values = valuesOf({ ...run, day: told?.day ?? run.day });
  return {
    subject: fill(t.cancelled, values),
    text: joined([fill(t.greeting, { name }), fill(t.toGuest, values), message, club.name]),
  };
}
