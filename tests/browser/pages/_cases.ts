import { elements } from "./_elements.ts";
import { pairs } from "./_pairs.ts";
import { styles } from "./_styles.ts";
import { transforms } from "./_transforms.ts";

export const cases = { ...transforms, ...styles, ...elements, ...pairs };
