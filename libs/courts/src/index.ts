import { domainOf } from '@courtroll/kernel';
import * as commands from './commands';
import * as events from './events';

export * from './assignment-tables';
export * from './calendar-tables';
export * from './clock-times';
export * from './closed-days';
export * from './commands';
export * from './paper-tables';
export * from './bail-tables';
export * from './deadline-tables';
export * from './compliance-tables';
export * from './courtroom-tables';
export * from './events';
export * from './masks';
export { fundShares, priority, type FundShare } from './fee-tables';
export * from './money-tables';
export * from './money-vocabulary';
export * from './number-format';
export * from './profile';
export * from './profile-file';
export { setRows } from './rows';
export * from './settings';
export * from './tables';
export * from './vocabulary';

export const courts = domainOf(events, commands, commands.tableCommands);
