/** One option of a select or a segmented control. */
export interface Choice<Value> {
  value: Value;
  label: string;
  disabled?: boolean;
  /** Shown on hover; for a disabled option, why. */
  hint?: string;
}
