export interface Place {
  file: string;
  line: number;
}

/** Something wrong with a program, as data. The sentences for each code are in the i18n folder. */
export interface Fault {
  code: string;
  values: Record<string, string>;
  place?: Place | undefined;
  /** The compiler's or the browser's own words. */
  detail?: string | undefined;
}

/** Carries a fault up through the student's code. Without a place, the stack trace gives one. */
export class FaultError extends Error {
  readonly fault: Fault;

  constructor(code: string, values: Record<string, string> = {}, place?: Place) {
    super(code);
    this.fault = { code, values, place };
  }
}
