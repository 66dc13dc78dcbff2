export function HierarchySidebar() {
  return null;
}
