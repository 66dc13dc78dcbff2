import { EmptyState } from "../../kit";

export function HierarchyView() {
  return <EmptyState title="This view is not built yet" />;
}
