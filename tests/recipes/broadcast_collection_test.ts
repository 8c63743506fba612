import { assertEquals } from "@std/assert";
import { createKeyedSet } from "@lissom/lissom";
import { from } from "rxjs";

type Note = { id: string; version: number; text?: string };

const note = (id: string, version = 1): Note => ({ id, version });

function watchNotes() {
  const notes = createKeyedSet(
    (note: Note) => note.id,
    (a, b) => a.version === b.version,
  );
  const log: string[] = [];
  from(notes.elements).subscribe((all) =>
    log.push(`[${all.map(({ id, version }) => id + version)}]`)
  );
  from(notes.changes).subscribe(({ type, id }) => log.push(`${type} ${id}`));
  assertEquals(log.splice(0), ["[]"]);
  return { notes, heard: () => log.splice(0) };
}

Deno.test("elements are put, updated and removed by id", () => {
  const { notes, heard } = watchNotes();
  notes.put(note("a"));
  notes.put(note("a", 2));
  assertEquals([notes.get("a"), notes.has("b"), notes.size], [
    note("a", 2),
    false,
    1,
  ]);
  notes.remove("a");
  notes.remove("a");
  assertEquals(heard(), [
    "create a",
    "[a1]",
    "update a",
    "[a2]",
    "delete a",
    "[]",
  ]);
});

Deno.test("an element that is equal by the set's own measure changes nothing", () => {
  const { notes, heard } = watchNotes();
  notes.put(note("a"));
  heard();
  notes.put({ ...note("a"), text: "the same version" });
  assertEquals([heard(), notes.get("a")], [[], note("a")]);
});

Deno.test("a bulk call tells of each id once, before one emission of the elements", () => {
  const { notes, heard } = watchNotes();
  notes.putAll([note("a"), note("b"), note("c"), note("a", 2)]);
  assertEquals(heard(), ["create a", "create b", "create c", "[a2,b1,c1]"]);
  notes.replaceAll([note("d"), note("b"), note("a", 3)]);
  assertEquals(heard(), ["delete c", "create d", "update a", "[d1,b1,a3]"]);
  notes.clear();
  assertEquals(heard(), ["delete d", "delete b", "delete a", "[]"]);
});

Deno.test("an update carries the element that it replaces", () => {
  const { notes } = watchNotes();
  notes.put(note("a"));
  const changes: object[] = [];
  notes.changes.subscribe((change) => changes.push(change));
  notes.put(note("a", 2));
  assertEquals(changes, [
    { type: "update", id: "a", element: note("a", 2), previous: note("a") },
  ]);
});
