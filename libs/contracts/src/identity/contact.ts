import { Email, because, line } from '..';

/** An address to write to, or `''`. */
export const ContactEmail = line(254)
  .toLowerCase()
  .refine(
    (email) => email === '' || Email.safeParse(email).success,
    because({
      de: 'Das ist keine E-Mail-Adresse.',
      en: 'This is not an e-mail address.',
      fr: 'Ce n’est pas une adresse e-mail.',
    }),
  )
  .meta({ examples: ['anna@verein.example'] });

export const postalFields = {
  street: line(),
  postcode: line(12),
  town: line(100),
  country: line(60),
};
