import type { Billing } from '../story';

export const COMPLIANCE_STORIES: readonly Billing[] = [];
