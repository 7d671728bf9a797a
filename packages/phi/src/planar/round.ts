import { circleField, dot, edgesOf, linearField, polygonField } from '../smooth/field.js';
import { axisOf, FieldAtPoint, isRound, ORIGIN, type Figure, type Frame } from '../smooth/frame.js';
import { plus, type Expansion, type SmoothFunction } from '../smooth/smooth-function.js';

/** Makes d² − radius² about as large as d − radius near the circle. */
function likeADistance(radius: number): number {
  return radius > 0 ? 1 / (2 * radius) : 1;
}

/** At least 0 exactly where the origin of `point` is at least `gap` from the figure's outline. */
export function pointAwayFrom(point: Frame, figure: Figure, gap: number): SmoothFunction {
  return isRound(figure)
    ? new FieldAtPoint(circleField(ORIGIN, gap, likeADistance(gap)), axisOf(figure), ORIGIN, point)
    : new FieldAtPoint(polygonField(figure.outline, gap, 1), figure, ORIGIN, point);
}

/** All at least 0 exactly where the origin of `point` is at most `gap` from the figure's outline. */
export function pointNear(point: Frame, figure: Figure, gap: number): SmoothFunction[] {
  if (isRound(figure)) return withinCircle(figure, point, gap);
  // The distance has a kink at each corner, so the polygon itself is stated edge by edge.
  const fields =
    gap > 0
      ? [polygonField(figure.outline, gap, -1)]
      : edgesOf(figure.outline).map(({ from, normal }) =>
          linearField([-normal[0], -normal[1]], -dot(normal, from)),
        );
  return fields.map((field) => new FieldAtPoint(field, figure, ORIGIN, point));
}

/** One function a vertex: at least 0 where it is within `radius` of the origin of `centre`. */
export function withinCircle(figure: Figure, centre: Frame, radius: number): SmoothFunction[] {
  const field = circleField(ORIGIN, radius, -likeADistance(radius));
  return figure.outline.map((vertex) => new FieldAtPoint(field, axisOf(centre), vertex, figure));
}

/** One function a vertex: at least 0 where it is at least `radius` from the origin of `centre`. */
export function outsideCircle(figure: Figure, centre: Frame, radius: number): SmoothFunction[] {
  const field = circleField(ORIGIN, radius, likeADistance(radius));
  return figure.outline.map((vertex) => new FieldAtPoint(field, axisOf(centre), vertex, figure));
}

/**
 * One function a vertex: at least 0 where it is within `limit(x[variable])` of the fixed origin.
 * It is (limit·|limit| − d²)/(2·typicalLimit), so a negative limit admits no point.
 */
export function withinVariableCircle(
  figure: Figure,
  variable: number,
  limit: (value: number) => Expansion,
  typicalLimit: number,
): SmoothFunction[] {
  const factor = likeADistance(typicalLimit);
  const signedSquare = (at: number): Expansion => {
    const { value, slope, curvature } = limit(at);
    const signed = value < 0 ? -factor : factor;
    return {
      value: signed * value * value,
      slope: 2 * signed * value * slope,
      curvature: 2 * signed * (slope * slope + value * curvature),
    };
  };
  const field = circleField(ORIGIN, 0, -factor);
  return figure.outline.map((vertex) =>
    plus(new FieldAtPoint(field, {}, vertex, figure), variable, signedSquare),
  );
}
