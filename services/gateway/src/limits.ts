export const MAX_BODY_BYTES = 2 ** 20;
export const MAX_PAGE = 500;

/**
 * The cost rule below reads only the text of a query, and page sizes can arrive as variables. So
 * a request also has this many records to spend as it runs.
 */
export const RECORDS_PER_REQUEST = 10_000;

export const QUERY_LIMITS = {
  maxDepth: { n: 12, ignoreIntrospection: true },
  maxTokens: { n: 5000 },
  maxAliases: { n: 50 },
  maxDirectives: { n: 50 },
  costLimit: { maxCost: 500_000, objectCost: 2, scalarCost: 1, depthCostFactor: 1.2 },
  // The schema is published, so a hint gives nothing away.
  blockFieldSuggestion: { enabled: false },
};
