import { errPerField, type ErrPerField } from 'err-per-field/macro';

interface User extends ErrPerField<{ email: 'maybeNone' }> {
  id: number;
  email?: string;
  nickname?: string;
}

export const toUser = errPerField<User>();
