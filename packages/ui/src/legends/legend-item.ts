export interface LegendItem {
  label: string;
  /** A CSS colour. */
  color: string;
  /** Default `circle`. */
  shape?: 'circle' | 'square' | 'line' | 'dashed';
  /** Shown on hover, such as a count of lines. */
  detail?: string;
  /** Drawn faintly, as for something hidden. */
  muted?: boolean;
}
