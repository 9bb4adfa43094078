import type { Billing } from '../story';

export const COURTROOM_STORIES: readonly Billing[] = [];
