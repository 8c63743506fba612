/**
 * Shared with other Lissom members. Not for users: any release may change it.
 *
 * @module
 */
export * from "./_invalid.ts";
