import { declarePart } from './plan.js';

await declarePart(4);
