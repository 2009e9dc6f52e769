import { LABELS } from '@remise/contracts/core/labels';
import { texts } from '../../../../kit';
import { SHOP } from '../../fleet/workshop/texts';

export const t = {
  ...SHOP,
  ...texts({
    state: { de: 'Betriebszustand', en: 'Service state', fr: 'État de service' },
    notices: { de: 'Bescheinigungen', en: 'Notices', fr: 'Attestations' },
    empty: {
      de: 'Dieses Fahrzeug wurde noch nie ausser Betrieb genommen.',
      en: 'This vehicle has never been taken out of service.',
      fr: 'Ce véhicule n’a jamais été mis hors service.',
    },
    reason: { de: 'Grund', en: 'Reason', fr: 'Motif' },
    restrictions: LABELS.restrictions,
    restrictionsHint: {
      de: 'Zum Beispiel «höchstens 40 km/h». Leer: keine.',
      en: 'For example “at most 40 km/h”. Empty: none.',
      fr: 'Par exemple « 40 km/h au plus ». Vide : aucune.',
    },
    changeRestrictions: {
      de: 'Einschränkungen ändern',
      en: 'Change restrictions',
      fr: 'Modifier les restrictions',
    },
    final: {
      de: 'Der Schritt wird in Ihrem Namen festgehalten und lässt sich nicht löschen.',
      en: 'The step is recorded in your name, and cannot be erased.',
      fr: 'L’étape est enregistrée à votre nom et ne peut pas être effacée.',
    },
    stepGoes: {
      de: 'Das Fahrzeug hat dann den Zustand, der aus den übrigen Schritten folgt.',
      en: 'The vehicle will be in the state that follows from the other steps.',
      fr: 'Le véhicule aura l’état qui découle des autres étapes.',
    },
    confirm: { de: 'Bestätigen', en: 'Confirm', fr: 'Confirmer' },
    commands: {
      takeOut: {
        de: 'Ausser Betrieb nehmen',
        en: 'Take out of service',
        fr: 'Mettre hors service',
      },
      release: {
        de: 'Betriebsfreigabe erteilen',
        en: 'Release to service',
        fr: 'Remettre en service',
      },
      returnToOperation: {
        de: 'Wieder in Betrieb nehmen',
        en: 'Return to operation',
        fr: 'Remettre en exploitation',
      },
    },
    next: {
      'in-service': {
        de: 'Das Fahrzeug ist in Betrieb. Für grössere Arbeiten nehmen Sie es ausser Betrieb.',
        en: 'The vehicle is in service. For larger works, take it out of service.',
        fr: 'Le véhicule est en service. Pour de gros travaux, mettez-le hors service.',
      },
      'out-of-service': {
        de: 'Sind die sperrenden Arbeiten erledigt, erteilt die Werkstatt die Betriebsfreigabe.',
        en: 'Once the blocking works are done, the workshop gives its release to service.',
        fr: 'Une fois les travaux bloquants terminés, l’atelier donne la remise en service.',
      },
      released: {
        de: 'Die Werkstatt hat freigegeben. Fahren darf das Fahrzeug nach der Wiederinbetriebnahme.',
        en: 'The workshop has released it. It may run once it is returned to operation.',
        fr: 'L’atelier l’a libéré. Il pourra circuler après sa remise en exploitation.',
      },
    },
  }),
};
