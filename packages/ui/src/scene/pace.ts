/** Milliseconds that a frame of a moving picture should take at most. */
const FRAME_TIME = 45;
const FEWEST_POINTS = 15_000;
const FIRST_POINTS = 400_000;
const MOST_POINTS = 20_000_000;

/** Finds how many line points this machine can draw while the picture moves, from how long the frames take. */
export class Pace {
  pointBudget = FIRST_POINTS;

  /** Takes the milliseconds from one frame of a movement until the browser was ready for the next. */
  record(milliseconds: number): void {
    if (milliseconds > FRAME_TIME) this.pointBudget *= Math.max(0.3, FRAME_TIME / milliseconds);
    else if (milliseconds < FRAME_TIME / 2) this.pointBudget *= 1.1;
    this.pointBudget = Math.min(MOST_POINTS, Math.max(FEWEST_POINTS, this.pointBudget));
  }
}
