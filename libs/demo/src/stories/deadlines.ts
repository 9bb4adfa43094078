import type { Billing } from '../story';

export const DEADLINE_STORIES: readonly Billing[] = [];
