import { type ScaleLinear, scaleLinear } from 'd3-scale';

/** A quiet stretch, however long, takes as much room as this many steps with a move. */
const QUIET = 1;

/** Maps steps onto 0 to 1. With `activeSteps`, the stretches between them are folded. */
export function timeScale(
  end: number,
  activeSteps?: readonly number[],
): ScaleLinear<number, number> {
  const steps = [0];
  const places = [0];
  const add = (step: number, room: number): void => {
    steps.push(step);
    places.push(places[places.length - 1] + room);
  };
  for (const step of activeSteps ?? []) {
    if (step - 1 > steps[steps.length - 1]) add(step - 1, QUIET);
    if (step > steps[steps.length - 1]) add(step, 1);
  }
  if (end > steps[steps.length - 1] || steps.length === 1) add(Math.max(1, end), QUIET);
  const room = places[places.length - 1];
  return scaleLinear(
    steps,
    places.map((place) => place / room),
  ).clamp(true);
}
