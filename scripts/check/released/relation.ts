/**
 * Whether a type has kept its promises. TypeScript's own assignability would
 * pass a removed option, a dropped parameter and a narrowed method, and would
 * fail a new member of a type that is both returned and taken.
 */
import ts from "typescript";
import { bestFault, type Fault, firstFault, under } from "./faults.ts";

/** A program gives us what flows `in`, and is given what flows `out`. */
export type Flow = "in" | "out";

/** Only Lissom makes these, so a program that passes one has any new members. */
const HANDLES = ["Playback", "Timeline", "KeyedSet", "Path"];

const opposite = (flow: Flow): Flow => flow === "in" ? "out" : "in";
const membersOf = (type: ts.Type) => type.isUnion() ? type.types : [type];
const isOptional = (symbol: ts.Symbol) =>
  Boolean(symbol.flags & ts.SymbolFlags.Optional);
const isReadonly = (symbol: ts.Symbol) =>
  symbol.declarations?.some((node) =>
    ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Readonly
  );
const isForeign = (symbol?: ts.Symbol) =>
  symbol?.declarations?.[0]?.getSourceFile().fileName.includes(
    "/node_modules/",
  );

function isObject(type: ts.Type): boolean {
  return type.isIntersection()
    ? type.types.every((part) =>
      isObject(part) || part.flags & ts.TypeFlags.NonPrimitive
    )
    : Boolean(type.flags & ts.TypeFlags.Object);
}

export class Relation {
  readonly #checker: ts.TypeChecker;
  readonly #known = {
    in: new Map<ts.Type, Map<ts.Type, Fault>>(),
    out: new Map<ts.Type, Map<ts.Type, Fault>>(),
  };

  constructor(checker: ts.TypeChecker) {
    this.#checker = checker;
  }

  compare(old: ts.Type, now: ts.Type, flow: Flow): Fault {
    if (old === now) return;
    const known = this.#known[flow].get(old) ?? new Map<ts.Type, Fault>();
    this.#known[flow].set(old, known);
    if (!known.has(now)) {
      // A type that is met again inside itself counts as sound there.
      known.set(now, undefined);
      known.set(now, this.#compareTypes(old, now, flow));
    }
    return known.get(now);
  }

  #compareTypes(old: ts.Type, now: ts.Type, flow: Flow): Fault {
    const checker = this.#checker;
    const lost = (type: ts.Type): string =>
      `: ${flow === "in" ? "no longer takes" : "may now give"} ${
        checker.typeToString(type)
      }`;
    const [source, target] = flow === "in" ? [old, now] : [now, old];
    if (source.isUnion() || target.isUnion()) {
      return firstFault(
        membersOf(source),
        (given) =>
          membersOf(target).includes(given) ? undefined : bestFault(
            membersOf(target),
            (taken) =>
              flow === "in"
                ? this.compare(given, taken, flow)
                : this.compare(taken, given, flow),
            lost(given),
          ),
      );
    }
    if (source.flags & ts.TypeFlags.Any && flow === "in") {
      return target.flags & ts.TypeFlags.Unknown ? undefined : lost(source);
    }
    // What is in the type of an optional member that does not take `undefined`.
    const isAbsence = now.flags & ts.TypeFlags.Undefined;
    if (flow === "in" && isAbsence && old === checker.getUndefinedType()) {
      return lost(old);
    }
    // TypeScript leaves these open for some samples, and the others decide.
    const open = ts.TypeFlags.Conditional | ts.TypeFlags.IndexedAccess;
    if (old.flags & now.flags & open) return;
    if (this.#areOneGeneric(old, now, flow)) {
      const [before, after] = [old, now].map((type) =>
        checker.getTypeArguments(type as ts.TypeReference)
          .slice(0, (type as ts.TypeReference).target?.typeParameters?.length)
      );
      return firstFault(
        before!,
        (type, index) => under("<>", this.compare(type, after![index]!, flow)),
      );
    }
    if (this.#isOurs(old) && this.#isOurs(now)) {
      return this.#compareObjects(old, now, flow);
    }
    return checker.isTypeAssignableTo(source, target)
      ? undefined
      : lost(source);
  }

  /** Whether the two differ in their type arguments at most. */
  #areOneGeneric(old: ts.Type, now: ts.Type, flow: Flow): boolean {
    const [before, after] = [old, now].map((type) =>
      (type as ts.TypeReference).target
    );
    if (!isObject(old) || !isObject(now)) return false;
    const name = old.symbol?.name;
    if (flow === "in" && HANDLES.includes(name)) {
      return name === now.symbol?.name;
    }
    const isList = (type: ts.Type) => this.#checker.isArrayType(type);
    const taken = flow === "in" ? now : old;
    if (isList(old) && isList(now) && taken.symbol.name === "ReadonlyArray") {
      return true;
    }
    return Boolean(before) && before === after && !this.#isOurs(old);
  }

  /** Whether it is an object type whose members we spell out or map. */
  #isOurs(type: ts.Type): boolean {
    if (!isObject(type) || this.#checker.isTupleType(type)) return false;
    const isMapped = (type as ts.ObjectType).objectFlags &
      ts.ObjectFlags.Mapped;
    return type.isIntersection() || Boolean(isMapped) ||
      !isForeign(type.symbol);
  }

  #compareObjects(old: ts.Type, now: ts.Type, flow: Flow): Fault {
    const checker = this.#checker;
    const [before, after] = [old, now].map((type) =>
      new Map(type.getProperties().map((member) => [member.name, member]))
    ) as [Map<string, ts.Symbol>, Map<string, ts.Symbol>];
    return firstFault(
      [...before],
      ([name, member]) =>
        under(`.${name}`, this.#compareMembers(member, after.get(name), flow)),
    ) ??
      firstFault(
        [...after],
        ([name, member]) =>
          flow === "in" && !before.has(name) && !isOptional(member)
            ? `.${name}: is new and required`
            : undefined,
      ) ??
      firstFault(checker.getIndexInfosOfType(old), ({ keyType, type }) => {
        const index = checker.getIndexInfosOfType(now)
          .find((index) => checker.isTypeAssignableTo(keyType, index.keyType));
        return under(
          "[]",
          index ? this.compare(type, index.type, flow) : ": is gone",
        );
      }) ??
      firstFault(old.getCallSignatures(), (signature) =>
        bestFault(
          now.getCallSignatures(),
          (other) => this.#compareCalls(signature, other, flow),
          ": can no longer be called",
        ));
  }

  #compareMembers(
    old: ts.Symbol,
    now: ts.Symbol | undefined,
    flow: Flow,
  ): Fault {
    if (!now) return ": is gone";
    if (flow === "in" && isOptional(old) && !isOptional(now)) {
      return ": is now required";
    }
    // Those of a mapped element would lead through the whole DOM.
    if (isForeign(old) && old.name !== "then") return;
    const before = this.#checker.getTypeOfSymbol(old);
    const after = this.#checker.getTypeOfSymbol(now);
    const isWritten = flow === "out" && !isReadonly(old) &&
      old.flags & (ts.SymbolFlags.Property | ts.SymbolFlags.SetAccessor);
    if (!isWritten) return this.compare(before, after, flow);
    if (isReadonly(now)) return ": is now read-only";
    if (!isObject(before)) {
      return this.compare(before, after, "out") ??
        this.compare(before, after, "in");
    }
    // Options that can be replaced, such as a scope's defaults, may widen.
    const options = before.getProperties();
    const isOptions = options.length && options.every(isOptional);
    return this.compare(before, after, isOptions ? "in" : "out");
  }

  #compareCalls(old: ts.Signature, now: ts.Signature, flow: Flow): Fault {
    const checker = this.#checker;
    const nodesOf = ({ parameters }: ts.Signature) =>
      parameters.map((symbol) =>
        symbol.valueDeclaration as ts.ParameterDeclaration
      );
    const [before, after] = [nodesOf(old), nodesOf(now)];
    const required = (nodes: ts.ParameterDeclaration[]) =>
      nodes.filter((node) =>
        !node.dotDotDotToken && !checker.isOptionalParameter(node)
      ).length;
    if (flow === "out" && required(after) > required(before)) {
      return "(): needs more arguments";
    }
    const [given, taken] = [old.getReturnType(), now.getReturnType()];
    const isIgnored = (flow === "in" ? taken : given).flags & ts.TypeFlags.Void;
    return firstFault(before, ({ name, dotDotDotToken }, index) => {
      const isKept = after.at(-1)?.dotDotDotToken ||
        (index < after.length && !dotDotDotToken);
      const fault = isKept
        ? this.compare(
          old.getTypeParameterAtPosition(index),
          now.getTypeParameterAtPosition(index),
          opposite(flow),
        )
        : ": is gone";
      return under(`(${ts.isIdentifier(name) ? name.text : "options"})`, fault);
    }) ??
      (isIgnored ? undefined : under("()", this.compare(given, taken, flow)));
  }
}
