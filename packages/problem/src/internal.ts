// For mblp's own packages, which pin this one's version. No promise covers these names.
export { caseFiguresOf, type CaseFigures } from './case-figures.js';
export { verdictOn } from './check/check-layout.js';
export { visitGaps } from './check/gaps.js';
export { layoutOf, measure } from './describe-layout.js';
export { DistanceRules, type DistanceBounds } from './distance-rules.js';
export { changesSince, MODEL_PREFIX } from './fingerprint.js';
export { headroom, mountedHeight } from './faces.js';
export { inCase } from './mass-cases.js';
export type * from './measures/form.js';
export { limitsOf, type Limit } from './measures/limits-of.js';
export type { Measured } from './measures/measure.js';
export { CRITERION_SPECS, type CriterionName } from './measures/registry.js';
export { mountingsOf, placementOf, poseOf, type Mounting } from './mountings.js';
export { aimsOf, isMaximised, isPareto, isWeighted, namedCriteria } from './objective.js';
export * from './readings.js';
export { resolve, type Resolved } from './resolved.js';
export { pathText, valueAt, type Path } from './schema/findings.js';
export {
  isRound,
  isUprightProblem,
  isUprightShape,
  type UprightObject,
  type UprightProblem,
} from './upright.js';
export { faceTitle, panelBays, verticalFacesOf, type MountFace } from './vertical-faces.js';
export * from './wording.js';
