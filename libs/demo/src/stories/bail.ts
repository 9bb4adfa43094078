import type { Billing } from '../story';

export const BAIL_STORIES: readonly Billing[] = [];
