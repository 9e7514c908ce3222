import { signal } from '@preact/signals';

export interface Notice {
  text: string;
  /** It goes away by itself. */
  isBrief?: boolean;
  /** Offers to open the course in a tab of its own. */
  offersOwnTab?: boolean;
  /** Text for the reader to carry to another address by hand. */
  carry?: { text: string; to: string };
  action?: { label: string; act: () => void };
}

/** A word to the reader about something that they just did. The page's layout shows it. */
export const notice = signal<Notice | undefined>(undefined);
