import { EmptyState } from "../../kit";

export function DecompositionView() {
  return <EmptyState title="This view is not built yet" />;
}
