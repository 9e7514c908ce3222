// Apart from the schema, so that the worker need not load the validator.

export const MOST_STEPS = 2000;
export const MOST_PEN_CALLS = 20_000;
