import { errPerField, type ErrPerField } from 'err-per-field/macro';

interface Dashboard extends ErrPerField<{
  user: 'settled';
  orders: 'settled';
  discount: 'maybeNone';
}> {
  user: { name: string };
  orders: { item: string }[];
  discount: number;
}

export const loadDashboard = errPerField.async<Dashboard>();
export const splitDashboard = errPerField.partition<Dashboard>();
