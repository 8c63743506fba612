/**
 * Shared with other Lissom members. Not for users: any release may change it.
 *
 * @module
 */
export * from "./_abort.ts";
export * from "./_clock.ts";
export * from "./_invalid.ts";
export * from "./_nearest.ts";
export * from "./_options.ts";
export * from "./_report.ts";
export * from "./_time.ts";
export * from "./_warn.ts";
