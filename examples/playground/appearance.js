// Follows the manual's switch between light and dark, before the first paint.
try {
  const chosen = localStorage.getItem("vitepress-theme-appearance");
  if (chosen === "light" || chosen === "dark") {
    document.documentElement.style.colorScheme = chosen;
  }
} catch {
  // Without storage there is no choice, and the system's setting holds.
}
