import type { Billing } from '../story';

export const PAPER_STORIES: readonly Billing[] = [];
