import { ApiTokenEntity } from '../../sign-in/api-tokens/api-token.entity';

/** How a token appears in logs, beside people's names. */
export const tokenName = ({ name }: ApiTokenEntity): string => `API: ${name}`;
