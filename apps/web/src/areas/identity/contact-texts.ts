import { LABELS } from '@remise/contracts/core/labels';
import { texts } from '../../kit';

export const CONTACT = texts({
  street: LABELS.street,
  postcode: LABELS.postcode,
  town: LABELS.town,
  country: LABELS.country,
  phone: LABELS.phone,
});
