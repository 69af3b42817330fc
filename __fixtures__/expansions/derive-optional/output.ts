import type { ErrPerField } from 'err-per-field/macro';

interface User extends ErrPerField<{ email: 'maybeNone' }> {
  id: number;
  email?: string;
  nickname?: string;
}

export const toUser = (wrapper) => {
  const email = wrapper.email;
  if (email == null) return { ok: false, error: wrapper };
  const value = { id: wrapper.id, email };
  if ("nickname" in wrapper) value.nickname = wrapper.nickname;
  return { ok: true, value };
};
