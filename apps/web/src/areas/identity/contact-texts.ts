import { texts } from '../../kit';

export const CONTACT = texts({
  street: { de: 'Strasse', en: 'Street', fr: 'Rue' },
  postcode: { de: 'PLZ', en: 'Postcode', fr: 'NPA' },
  town: { de: 'Ort', en: 'Town', fr: 'Localité' },
  country: { de: 'Land', en: 'Country', fr: 'Pays' },
  phone: { de: 'Telefon', en: 'Phone', fr: 'Téléphone' },
});
