<!-- A link to a recipe, with a small copy that runs only while it shows. -->
<script setup lang="ts">
import { withBase } from "vitepress";
import { onMounted, onUnmounted, ref } from "vue";
import { useInView } from "./in_view.ts";

defineProps<{ name: string; title: string; summary: string }>();
const preview = ref<Element>();
const inView = useInView(preview, "100px");
const width = ref(0);
let observer: ResizeObserver | undefined;
onMounted(() => {
  observer = new ResizeObserver(([entry]) => {
    width.value = entry.contentRect.width;
  });
  observer.observe(preview.value!);
});
onUnmounted(() => observer?.disconnect());
</script>

<template>
  <li>
    <div ref="preview" class="preview" inert>
      <iframe
        v-if="inView"
        :src="withBase(`/live/${name}/index.html`)"
        :title="title"
        :style="{ scale: width / 640 }"
      ></iframe>
    </div>
    <a :href="withBase(`/recipes/${name}.html`)">{{ title }}</a>
    <p>{{ summary }}</p>
  </li>
</template>
