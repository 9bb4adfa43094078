import { readDate, UnreadableTable, UnreadableValue, type DateStyle } from '@courtroll/tables';

const SWAPPED = { MDY: 'DMY', DMY: 'MDY' } as const;

function isDate(text: string, style: DateStyle): boolean {
  try {
    return Boolean(readDate(text, style));
  } catch (error) {
    if (error instanceof UnreadableValue) return false;
    throw error;
  }
}

/**
 * A file whose days and months are the other way round would have some rows rejected and the rest
 * loaded with wrong dates. The dates that can be read only one way show which kind of file it is.
 */
export class DateOrderCheck {
  private agreeing = 0;
  private contrary = 0;
  private example: string | undefined;

  constructor(private readonly style: DateStyle) {}

  see(text: string, column: string, line: number): void {
    const { dateOrder } = this.style;
    const [, first, second] = /^(\d\d?)\D(\d\d?)\D/.exec(text) ?? [];
    if (!dateOrder || dateOrder === 'YMD' || Number(first) > 12 === Number(second) > 12) return;
    if (Number(first) > 12 === (dateOrder === 'DMY')) this.agreeing += 1;
    else if (isDate(text, { ...this.style, dateOrder: SWAPPED[dateOrder] })) {
      this.contrary += 1;
      this.example ??= `"${text}" in ${column} on line ${line}`;
    }
  }

  /** Throws `UnreadableTable`. */
  conclude(): void {
    if (this.contrary <= this.agreeing) return;
    throw new UnreadableTable(
      `Its dates are not in the order ${this.style.dateOrder} that the mapping declares: see ${this.example}. Correct source.dateOrder, or the dates.`,
    );
  }
}
