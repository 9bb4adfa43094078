import { trackingSlice } from '@courtroll/cases';
import { domainOf, type Slice } from '@courtroll/kernel';
import { clocksSlice } from './clocks/clock';
import * as clockCommands from './clocks/commands';
import * as clockEvents from './clocks/events';
import * as commands from './commands';
import { deadlinesSlice } from './deadline';
import * as events from './events';
import * as limits from './limits';
import * as timers from './timers';

export * from './clocks/clock';
export * from './clocks/commands';
export * from './clocks/events';
export * from './commands';
export * from './deadline';
export * from './events';
export * from './keeping';
export * from './limits';
export * from './reckoning';

export const DEADLINES_SLICES: Record<string, Slice<unknown>> = {
  deadlines: deadlinesSlice,
  clocks: clocksSlice,
  outOfTime: limits.outOfTimeSlice,
  tracking: trackingSlice,
};

export const deadlines = domainOf(events, commands, timers, clockEvents, clockCommands, limits);
