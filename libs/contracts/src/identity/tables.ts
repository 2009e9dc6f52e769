import type { Tables } from '..';
import { ACCOUNT_TABLES } from './account.tables';
import { ADDRESS_TABLES } from './addresses.tables';
import { API_TOKEN_TABLES } from './api-tokens.tables';
import { CERTIFICATE_TABLES } from './certificates.tables';
import { CLUB_TABLES } from './clubs.tables';
import { FUNCTION_TABLES } from './functions.tables';
import { GROUP_TABLES } from './groups.tables';
import { ID_DOCUMENT_TABLES } from './id-documents.tables';
import { MAIL_TABLES } from './mail.tables';
import { MESSAGE_TABLES } from './messages.tables';
import { QUALIFICATION_TABLES } from './qualifications.tables';
import { ROLE_TABLES } from './roles.tables';
import { SMS_TABLES } from './sms.tables';
import { SYSTEM_TABLES } from './system.tables';
import { TERMS_TABLES } from './terms.tables';
import { TIME_TABLES } from './time.tables';
import { USER_TABLES } from './users.tables';

export const IDENTITY_TABLES: Tables = {
  ...ACCOUNT_TABLES,
  ...ADDRESS_TABLES,
  ...API_TOKEN_TABLES,
  ...CERTIFICATE_TABLES,
  ...CLUB_TABLES,
  ...FUNCTION_TABLES,
  ...GROUP_TABLES,
  ...ID_DOCUMENT_TABLES,
  ...MAIL_TABLES,
  ...MESSAGE_TABLES,
  ...QUALIFICATION_TABLES,
  ...ROLE_TABLES,
  ...SMS_TABLES,
  ...SYSTEM_TABLES,
  ...TERMS_TABLES,
  ...TIME_TABLES,
  ...USER_TABLES,
};
