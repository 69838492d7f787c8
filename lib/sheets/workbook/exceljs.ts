// exceljs is CommonJS, and its types leave out parts that it has. Both are dealt with here.
import ExcelJS, { type DataValidation, type Worksheet } from 'exceljs';

export const { Workbook, ValueType } = ExcelJS;

/** A worksheet's data validations, by cell or range. */
export function validationsOf(worksheet: Worksheet): Record<string, DataValidation> {
  return (worksheet as unknown as { dataValidations: { model: Record<string, DataValidation> } }).dataValidations.model;
}

/** The parts of a worksheet that decide its place among the tabs and its highlighting. */
export function internalsOf(worksheet: Worksheet): {
  orderNo: number;
  conditionalFormattings: { rules: { formulae?: string[] }[] }[];
} {
  return worksheet as unknown as ReturnType<typeof internalsOf>;
}

export function removeNote(cell: ExcelJS.Cell): void {
  const internals = cell as unknown as { _comment?: unknown; _value: { model: { comment?: unknown } } };
  internals._comment = undefined;
  internals._value.model.comment = undefined;
}
