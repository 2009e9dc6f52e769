import { texts } from '../../../../kit';
import { SHOP } from '../../fleet/workshop/texts';

export const t = {
  ...SHOP,
  ...texts({
    add: { de: 'Neues Projekt', en: 'New project', fr: 'Nouveau projet' },
    project: { de: 'Projekt', en: 'Project', fr: 'Projet' },
    empty: {
      de: 'Noch keine Projekte. Ein Projekt bündelt die Arbeiten einer Revision oder Aufarbeitung.',
      en: 'No projects yet. A project gathers the works of an overhaul or a restoration.',
      fr: 'Aucun projet. Un projet regroupe les travaux d’une révision ou d’une restauration.',
    },
    lead: { de: 'Leitung', en: 'In charge', fr: 'Responsable' },
    period: { de: 'Zeitraum', en: 'Period', fr: 'Période' },
    works: { de: 'Arbeiten erledigt', en: 'Works done', fr: 'Travaux terminés' },
    estimate: { de: 'Geschätzt', en: 'Estimated', fr: 'Estimé' },
    booked: { de: 'Geleistet', en: 'Worked', fr: 'Effectué' },
    today: { de: 'Heute', en: 'Today', fr: 'Aujourd’hui' },
    schedule: { de: 'Terminplan', en: 'Schedule', fr: 'Calendrier' },
    addJob: { de: 'Neuer Auftrag', en: 'New job', fr: 'Nouvelle tâche' },
    noWorks: {
      de: 'Noch keine Arbeiten. Erfassen Sie Aufträge, oder planen Sie offene Arbeiten in dieses Projekt ein.',
      en: 'No works yet. Add jobs, or plan open works into this project.',
      fr: 'Aucun travail. Saisissez des tâches ou planifiez des travaux ouverts dans ce projet.',
    },
  }),
};
