import type { MixerTree } from "@lissom/interpolate";
import type { SpringPresetName } from "@lissom/spring";
import type {
  PerTarget,
  PlaybackOptions,
  PropOptions,
  Props,
  ScalarEnd,
  SpringSettings,
  TweenOptions,
} from "@lissom/timeline";

/** A selector, an element, the window, any other object, or a list of them. */
export type Targets = string | object;

/** The parts of a transform, which separate tweens can drive at once. */
export type TransformPart =
  | "x"
  | "y"
  | "z"
  | `${"x" | "y"}Percent`
  | `translate${"X" | "Y" | "Z"}`
  | `rotate${"" | "X" | "Y" | "Z"}`
  | `scale${"" | "X" | "Y"}`
  | `skew${"X" | "Y"}`;

/** The SVG attributes that can be named directly. Any can go under `attr`. */
export type SvgAttribute =
  | `${"c" | "r" | "d" | "f"}${"x" | "y"}`
  | `${"x" | "y"}${1 | 2}`
  | "r"
  | "d"
  | "points"
  | "viewBox"
  | "pathLength"
  | "startOffset"
  | "textLength"
  | "stdDeviation"
  | "baseFrequency";

/** The CSS properties, in camel case. */
export type StyleName = Exclude<
  {
    [Key in keyof CSSStyleDeclaration]: CSSStyleDeclaration[Key] extends string
      ? Key
      : never;
  }[keyof CSSStyleDeclaration & string],
  "cssText" | "cssFloat"
>;

/** A name in kebab case. */
export type Kebab<Name extends string, Done extends string = ""> = Name extends
  `${infer First}${infer Rest}` ? Kebab<
    Rest,
    `${Done}${First extends Lowercase<First> ? First : `-${Lowercase<First>}`}`
  >
  : Done;

/** The properties of elements themselves that are commonly animated. */
export type OwnProperty =
  | "textContent"
  | "innerText"
  | "value"
  | "valueAsNumber"
  | "volume"
  | "currentTime"
  | "playbackRate";

/** Every name that can be animated on an element. */
export type ElementProperty =
  | StyleName
  | Kebab<StyleName>
  | TransformPart
  | SvgAttribute
  | "scrollTop"
  | "scrollLeft"
  | OwnProperty
  | `--${string}`;

/** A setting for some properties of an element, and for attributes under `attr`. */
export type ByProperty<Setting> =
  & { readonly [Name in ElementProperty]?: Setting | undefined }
  & { readonly attr?: { readonly [name: string]: Setting | undefined } };

/** Where some properties of an element go. A number is in the usual unit. */
export type ElementProps<Target = HTMLElement> = ByProperty<
  PerTarget<ScalarEnd<number | string>, Target>
>;

/** The single targets in what was given. A selector is taken to find HTML. */
export type TargetIn<Given> = Given extends string | Window ? HTMLElement
  : Given extends Element | ArrayBufferView ? Given
  : Given extends readonly never[] ? HTMLElement
  : Given extends readonly number[] ? Given
  : Given extends NodeList
    ? Given[number] extends Element ? Given[number] : HTMLElement
  : Given extends readonly (infer Item)[] | ReadonlySet<infer Item>
    ? TargetIn<Item>
  : Given extends HTMLCollectionBase ? Given[number]
  : Given extends { current: infer Held } | { value: infer Held }
    ? unknown extends Held ? Given
    : [Extract<Held, Element>] extends [never] ? Given
    : Extract<Held, Element>
  : Given;

/** A tween's `value`: its one target, or an array of all. */
export type ValueFor<Given> = Given extends
  Element | Window | ArrayBufferView | readonly number[] ? TargetIn<Given>
  : Given extends
    | string
    | NodeList
    | HTMLCollectionBase
    | readonly unknown[]
    | ReadonlySet<unknown> ? TargetIn<Given>[]
  : Given;

/** The props for what was given: an element's, or an object's own. */
export type PropsFor<Given> = [Extract<TargetIn<Given>, Element>] extends
  [never] ? Props<TargetIn<Given>>
  : PerTarget<ElementProps<TargetIn<Given>>, TargetIn<Given>>;

/** The choice between the browser's animations and the scheduler. */
export interface NativeOptions {
  /**
   * `true` gives every style to Web Animations, and `false` none. By default
   * they get what the compositor can run, if the scheduler is the default.
   */
  native?: boolean | undefined;
}

/** What an animation leaves on its elements. */
export interface ClearOptions {
  /** Puts the inline style and attributes back as they were, as it finishes. */
  clear?: boolean | undefined;
}

/** Options of a tween of elements. `reducedMotion` is `"user"` by default. */
export interface ElementTweenOptions<Target = HTMLElement, Value = Target>
  extends
    Omit<PropOptions<Target>, "spring">,
    PlaybackOptions<Value>,
    ClearOptions {
  /** Start values. A property named only here goes to its present value. */
  from?: ElementProps<Target> | undefined;
  /** A custom interpolator for every property, or some for single ones. */
  // deno-lint-ignore no-explicit-any
  mix?: MixerTree<any> | undefined;
  /** Options for single properties, by the names that they have in props. */
  overrides?: ByProperty<PropOptions<Target>> | undefined;
  /** Moves by a spring, in place of `ease`. `true` is the default spring. */
  spring?:
    | SpringSettings<Record<ElementProperty, number>>
    | SpringPresetName
    | boolean
    | undefined;
}

/** The options of a tween of what was given. */
export type OptionsFor<Given> = [Extract<TargetIn<Given>, Element>] extends
  [never] ? TweenOptions<TargetIn<Given>, ValueFor<Given>>
  : ElementTweenOptions<TargetIn<Given>, ValueFor<Given>>;
