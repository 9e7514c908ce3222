import { signal } from '@preact/signals';
import type { JSX } from 'preact';
import { csvText } from '#text/browser.ts';
import { csvOf, type Decimal, localDecimal, type Rows } from '../browser/csv.ts';
import { download } from '../browser/download.ts';

/** One choice for all the buttons on a page. */
const chosen = signal<Decimal | undefined>(undefined);

interface Props {
  label: string;
  fileName: string;
  isDisabled?: boolean;
  rows(): Rows;
}

/** Saves a table for the reader's own spreadsheet, or for the other kind if they choose. */
export function CsvButton({ label, fileName, isDisabled = false, rows }: Props): JSX.Element {
  const decimal = chosen.value ?? localDecimal();
  const choose = ({ currentTarget }: JSX.TargetedEvent<HTMLSelectElement>): void => {
    chosen.value = currentTarget.value as Decimal;
  };
  return (
    <span class="csv-button">
      <button
        type="button"
        class="link-button"
        disabled={isDisabled}
        onClick={() => download(fileName, 'text/csv', csvOf(rows(), decimal))}
      >
        {label}
      </button>
      <select aria-label={csvText.form} title={csvText.help} value={decimal} onChange={choose}>
        <option value=".">{csvText.point}</option>
        <option value=",">{csvText.comma}</option>
      </select>
    </span>
  );
}
