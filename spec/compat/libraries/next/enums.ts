import { StrEnum } from 'pyenum';

export const Status = StrEnum.create('Status', 'NEW PAID');
export type Status = InstanceType<typeof Status>;
