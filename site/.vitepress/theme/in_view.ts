import { onMounted, onUnmounted, type Ref, ref } from "vue";

/** Whether any of an element shows, within `margin` of the view. */
export function useInView(
  element: Ref<Element | undefined>,
  margin: string,
): Ref<boolean> {
  const inView = ref(false);
  let observer: IntersectionObserver | undefined;
  onMounted(() => {
    observer = new IntersectionObserver((entries) => {
      inView.value = entries.at(-1)!.isIntersecting;
    }, { rootMargin: margin });
    observer.observe(element.value!);
  });
  onUnmounted(() => observer?.disconnect());
  return inView;
}
