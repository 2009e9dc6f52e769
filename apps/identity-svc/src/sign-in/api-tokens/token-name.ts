import { ApiTokenEntity } from './api-token.entity';

/** How a token appears in logs, beside people's names. */
export const tokenName = ({ name }: ApiTokenEntity): string => `API: ${name}`;
