/**
 * Shared with other Lissom members. Not for users: any release may change it.
 *
 * @module
 */
export {
  FOREIGN_SPRING_OPTIONS,
  readSpring,
  SPRING_OPTIONS,
} from "./_options.ts";
export { solveSpring } from "./_solve.ts";
