/**
 * Lissom in React 18 and later: scopes, followers and layout.
 *
 * ```tsx no-eval
 * import { useScope } from "@lissom/frameworks/react";
 *
 * export function Title() {
 *   const ref = useScope((scope, title) => scope.tween(title, { y: [24, 0] }));
 *   return <div ref={ref}>Hello</div>;
 * }
 * ```
 *
 * @module
 */
"use client";

// By name, since bundlers of server components refuse `export *` here.
export { Layout, type LayoutProps } from "./_react/layout.ts";
export { SchedulerProvider } from "./_react/scheduler.ts";
export { useFollow, useFollowStyle } from "./_react/use_follow.ts";
export { type ScopeRef, useScope } from "./_react/use_scope.ts";
