// Apart from result.ts, so that solving a model builds none of the result's schemas.
export const RESULT_VERSION = 1;
