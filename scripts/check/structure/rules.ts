/** The rules of the project's structure. Paths are from the root, with `/`. */
import { posix } from "node:path";
import { findImports, type Import } from "./imports.ts";
import { FOLDERS, MEMBERS, MOST_FILES_IN_A_FOLDER } from "./layers.ts";

export interface Project {
  /** The text of each TypeScript file, by path. */
  files: Record<string, string>;
  /** The path of each member's entry, by specifier. */
  entries: Record<string, string>;
}

const PEER = /^(react|svelte|vue)(\/|$)/;

const isTest = (path: string): boolean =>
  /_test\.tsx?$|(^|\/)(tests|testdata|fixtures)\//.test(path);
const memberOf = (path: string): string => path.split("/")[0]!;

function folderOf(path: string): string {
  const [, folder, below] = path.split("/");
  return below ? folder! : ".";
}

function findCrowds(paths: string[]): string[] {
  const folders = Object.groupBy(paths, posix.dirname);
  return Object.entries(folders)
    .filter(([, files]) => files!.length > MOST_FILES_IN_A_FOLDER)
    .map(([folder, files]) =>
      `${folder}/ has ${
        files!.length
      } source files, and may have ${MOST_FILES_IN_A_FOLDER}`
    );
}

/** A line for each member or folder that has no place in the order. */
function findUnplaced(paths: string[]): string[] {
  const places = paths.flatMap((path) => {
    const [member, folder] = [memberOf(path), folderOf(path)];
    if (!MEMBERS.includes(member)) return [member];
    return FOLDERS[member]?.includes(folder) === false
      ? [`${member}/${folder}`]
      : [];
  });
  return [...new Set(places)].map((place) => `${place}/ is not in layers.ts`);
}

/** Why a member's source file may not have this import, if it may not. */
function objectTo(
  path: string,
  { specifier, isType }: Import,
  target: string | undefined,
): string | undefined {
  const member = memberOf(path);
  if (!target) {
    const isPeer = member === "frameworks" && PEER.test(specifier);
    return isPeer ? undefined : "which is no entry of a member";
  }
  if (isTest(target)) return "which is not published";
  if (memberOf(target) !== member) {
    if (specifier.startsWith(".")) return "which is inside another member";
    if (member === "frameworks" && /\/(internal|host)$/.test(specifier)) {
      return "which is not public";
    }
    const isAbove = MEMBERS.indexOf(memberOf(target)) > MEMBERS.indexOf(member);
    return isAbove ? "which is a higher member" : undefined;
  }
  const order = FOLDERS[member];
  if (!order || path === `${member}/mod.ts`) return;
  // The public types are at the top, and every layer speaks of them.
  if (isType && folderOf(target) === ".") return;
  const isAbove =
    order.indexOf(folderOf(target)) > order.indexOf(folderOf(path));
  return isAbove && order.includes(folderOf(path))
    ? "which is in a higher folder"
    : undefined;
}

function findCycles(graph: Map<string, string[]>): string[] {
  const cycles: string[] = [];
  const seen = new Set<string>();
  function visit(path: string, trail: string[]): void {
    if (trail.includes(path)) {
      const ring = [...trail.slice(trail.indexOf(path)), path];
      cycles.push(`A cycle at run time: ${ring.join(" -> ")}`);
    } else if (!seen.has(path)) {
      seen.add(path);
      for (const next of new Set(graph.get(path))) {
        visit(next, [...trail, path]);
      }
    }
  }
  for (const path of graph.keys()) visit(path, []);
  return cycles;
}

/** A line for each rule that is broken. */
export function findFaults({ files, entries }: Project): string[] {
  const members = new Set(Object.values(entries).map(memberOf));
  const sources = Object.keys(files).filter((path) => !isTest(path));
  const published = sources.filter((path) => members.has(memberOf(path)));
  const faults = [...findCrowds(sources), ...findUnplaced(published)];
  const graph = new Map<string, string[]>();
  for (const [path, text] of Object.entries(files)) {
    graph.set(path, []);
    for (const found of findImports(text)) {
      const { specifier, isType } = found;
      const target = specifier.startsWith(".")
        ? posix.join(posix.dirname(path), specifier)
        : entries[specifier];
      if (target && !isType) graph.get(path)!.push(target);
      const objection = specifier === "@lissom/timeline/internal"
        ? "where the way in is @lissom/timeline/host"
        : published.includes(path) && objectTo(path, found, target);
      if (objection) faults.push(`${path} imports ${specifier}, ${objection}`);
    }
  }
  return [...new Set(faults), ...findCycles(graph)];
}
