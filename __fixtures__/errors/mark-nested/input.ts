import { errPerField, type ErrPerField } from 'err-per-field/macro';

interface Order extends ErrPerField<{ user: { name: 'maybeNone' } }> {
  user: { name: string };
}
errPerField<Order>();
