/** Text that is hard to split, in fonts that Debian has. */

const PROSE =
  "Typography is the craft of endowing human language with a durable visual form, and of keeping it so.";
const GRADIENT =
  "background:linear-gradient(100deg,#c00,#00c);background-clip:text;color:transparent";

/** By name: a style for the target, and what is in it. */
export const SAMPLES: Record<string, [style: string, html: string]> = {
  kerning: ["font:48px 'Noto Serif'", "AVATAR To Wave"],
  ligatures: ["font:40px 'Noto Serif'", "office waffle fjord flies"],
  "ligatures in italics": ["font:italic 40px 'Noto Serif'", "office affluent"],
  "Hebrew inside English": ["", "He said שלום (עולם) טוב, 12 times (twice)."],
  "English inside Hebrew": ["direction:rtl", "שלום (hello there) עולם 2024!"],
  Arabic: [
    "direction:rtl;font:32px 'Noto Naskh Arabic'",
    "السلام عليكم، لا بأس بِالعَرَبِيَّة",
  ],
  "Arabic in a fallback font": ["", "Say مرحبا بالعالم to all"],
  Devanagari: ["font:32px 'Noto Sans Devanagari'", "नमस्ते क्षत्रिय हिन्दी दुनिया"],
  emoji: ["", "Us 👨‍👩‍👧‍👦 and 🇯🇵 and 👍🏽 é"],
  Chinese: [
    "font:24px 'WenQuanYi Micro Hei';text-align:justify",
    "我们今天一起去图书馆学习中文，然后回家吃饭。",
  ],
  Thai: ["font:28px 'Noto Sans Thai'", "สวัสดีครับวันนี้อากาศดีมากเลยนะครับ"],
  justified: ["font-size:18px;text-align:justify;text-indent:2em", PROSE],
  balanced: ["font-size:18px;text-wrap:balance;text-align:center", PROSE],
  "links and emphasis": [
    "font-size:20px",
    `Read <a href="#">the whole manual</a>, <em>then</em> try <strong style="color:#a00">something bold that wraps</strong> un<b>believ</b>ably.`,
  ],
  "soft hyphens": [
    "width:220px",
    "An incom&shy;pre&shy;hen&shy;si&shy;bil&shy;i&shy;ty of sorts",
  ],
  "tight lines": ["font:44px/.85 'Liberation Serif'", "Ågjy Ågjy<br>Ẩfjy Ågjy"],
  gradient: [
    `font:bold 36px/1.2 'Noto Sans';${GRADIENT}`,
    "Still painted, in two lines",
  ],
  "a gradient word": [
    "font:bold 36px 'Noto Sans'",
    `Very <span style="${GRADIENT}">bright</span> idea`,
  ],
  "spacing and capitals": [
    "letter-spacing:.1em;word-spacing:.5em;text-transform:capitalize",
    "it's a fine day <span style='text-transform:uppercase'>street</span>",
  ],
  "sizes and scripts": [
    "",
    "E = mc<sup>2</sup>, H<sub>2</sub>O <small>small</small> <code style='padding:4px;background:#eee'>code</code>",
  ],
  "kept spaces": [
    "white-space:pre-wrap;font:18px 'DejaVu Sans Mono'",
    "a  b\tc\n   d -> e",
  ],
  blocks: [
    "font-size:18px",
    `<ul style="margin:0"><li>One item<li>Two <img width=20 height=12 style="background:teal"> items</ul>`,
  ],
  "a flex box": [
    "display:flex;gap:20px;justify-content:center",
    "Save <!-- -->now<b>please</b>",
  ],
  "an outline beside a gradient": [
    "font:bold 36px 'Noto Sans'",
    `<span style="${GRADIENT};-webkit-text-fill-color:transparent">Very</span>
    <span style="color:transparent;-webkit-text-stroke:1px red">bright</span> <i>idea</i>`,
  ],
  "a link in parts": ["", `<a href="#">the <b>whole</b> manual</a>`],
  "hyphens anywhere": [
    "width:150px;hyphens:auto",
    `<span lang="en">Uncharacteristically international</span>`,
  ],
  shadows: ["text-shadow:2px 2px #08f;-webkit-text-stroke:1px red", "Shadowed"],
};

export function sampleHtml(name: string): string {
  const [style, html] = SAMPLES[name];
  return `<section><div class="sample" style="${style}">${html}</div></section>`;
}

export const SAMPLE_STYLE = `<style>
body { margin: 0; display: grid; grid: repeat(4, 145px) / 395px 395px; font: 26px "Noto Sans" }
section { padding: 12px }
</style>`;
